import { mountShowcase } from './app/showcase.js';
import { showTouches } from './fingers/discs.js';
import { enableSecondFinger } from './fingers/second-finger.js';
import { buttonUnderTap } from './lessons/button-under-tap.js';
import { flags } from './lessons/flags.js';
import { hitTesting } from './lessons/hit-testing.js';
import type { Lesson } from './lessons/lesson.js';
import { mountLesson } from './lessons/mount-lesson.js';
import { nullTarget } from './lessons/null-target.js';
import { pinchAndRotate } from './lessons/pinch-and-rotate.js';
import { responderChain } from './lessons/responder-chain.js';
import { scrolling } from './lessons/scrolling.js';
import { taps } from './lessons/taps.js';
import { followScrolling } from './page/contents.js';
import { find } from './page/elements.js';
import { yieldToVisitor } from './page/player.js';
import { highlight } from './page/text.js';

const LESSONS: Lesson[] = [
  hitTesting,
  responderChain,
  flags,
  taps,
  buttonUnderTap,
  nullTarget,
  scrolling,
  pinchAndRotate,
];

const FIRST_CODE = `import {
  attach, View, TapGestureRecognizer,
} from 'touchchain';

attach(document.body);

View.for(card).addGestureRecognizer(
  new TapGestureRecognizer(zoom, {
    numberOfTapsRequired: 2,
  }),
);`;

// Before any `attach`, so that their listeners run ahead of the library's.
yieldToVisitor();
enableSecondFinger();

const { application } = mountShowcase(find(document, '#app'));
showTouches(application);

const contents = find(document, '#contents');
LESSONS.forEach((lesson, index) => mountLesson(lesson, index + 1, find(document, 'main'), contents));
followScrolling(contents);
find(document, '#first-code').append(...highlight(FIRST_CODE));
