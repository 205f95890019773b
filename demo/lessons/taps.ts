import { TapGestureRecognizer } from 'touchchain';
import type { Lesson } from './lesson.js';
import { createTallies } from './tally.js';
import markup from './taps.html?raw';

export const taps: Lesson<'requireToFail'> = {
  id: 'taps',
  title: 'Single against double tap',
  shortTitle: 'Single or double',
  summary:
    'Every double tap starts as a single tap. Left alone, both recognizers fire. With `requireToFail` the single tap waits until no second tap can come, which costs it 350 ms.',
  prompt: 'Tap the tile once, then twice.',
  markup,
  switches: { requireToFail: ['`single.requireToFail(double)`', true] },
  inspector: { sections: ['timeline'], outlines: false },
  steps: [
    ['One tap.', (touch) => touch.tap('#tile').then(() => touch.wait(1200))],
    ['Two taps.', (touch) => touch.doubleTap('#tile')],
  ],

  code: (on) => `const Tap = TapGestureRecognizer;
const single = new Tap(open);
const double = new Tap(zoom, {
  numberOfTapsRequired: 2,
});
tile.addGestureRecognizer(single);
tile.addGestureRecognizer(double);
${on.requireToFail ? 'single.requireToFail(double);' : '// single fires at once, every time.'}`,

  mount(stage, on) {
    const count = createTallies(stage);
    const tile = stage.view('tile');
    const addTap = (name: string, numberOfTapsRequired: number): TapGestureRecognizer => {
      const tap = new TapGestureRecognizer(() => count(name), { name, numberOfTapsRequired });
      tile.addGestureRecognizer(tap);
      return tap;
    };

    // A requirement cannot be taken back, as in UIKit, so the switch makes both recognizers afresh.
    return () => {
      for (const recognizer of tile.gestureRecognizers) tile.removeGestureRecognizer(recognizer);
      const [single, double] = [addTap('single tap', 1), addTap('double tap', 2)];
      if (on.requireToFail) single.requireToFail(double);
    };
  },
};
