import { TapGestureRecognizer } from 'touchchain';
import markup from './flags.html?raw';
import type { Lesson } from './lesson.js';
import { createTallies, onNewGesture } from './tally.js';

export const flags: Lesson<'cancelsTouchesInView' | 'delaysTouchesBegan' | 'delaysTouchesEnded'> = {
  id: 'flags',
  title: 'The three flags',
  shortTitle: 'Three flags',
  summary:
    'A recognizer hears each touch before the view does. Three flags decide what the view gets while the recognizer is undecided, and after it has won. The pad is lit for as long as it believes a finger is down.',
  prompt: 'Tap the pad once, then twice. Flip a flag and compare.',
  markup,
  switches: {
    cancelsTouchesInView: ['`cancelsTouchesInView`', true],
    delaysTouchesBegan: ['`delaysTouchesBegan`', false],
    delaysTouchesEnded: ['`delaysTouchesEnded`', true],
  },
  inspector: { sections: ['timeline', 'log'], outlines: false },
  steps: [
    [
      'One tap. The recognizer waits for another, then fails.',
      (touch) => touch.tap('#pad').then(() => touch.wait(1200)),
    ],
    ['Two taps. The recognizer wins.', (touch) => touch.doubleTap('#pad')],
  ],

  code: (on) => `pad.addGestureRecognizer(
  new TapGestureRecognizer(count, {
    numberOfTapsRequired: 2,
    cancelsTouchesInView: ${on.cancelsTouchesInView},
    delaysTouchesBegan: ${on.delaysTouchesBegan},
    delaysTouchesEnded: ${on.delaysTouchesEnded},
  }),
);`,

  mount(stage, on) {
    let heard: string[] = [];
    onNewGesture(stage.win, () => (heard = []));
    const report = (): void => stage.report(`The pad heard ${heard.slice(-6).join(', ') || 'nothing'}.`);
    const count = createTallies({ ...stage, report });
    const pad = stage.view('pad');
    const doubleTap = new TapGestureRecognizer(() => count('double tap'), {
      name: 'double tap',
      numberOfTapsRequired: 2,
    });
    pad.addGestureRecognizer(doubleTap);

    const hear = (phase: string, isDown: boolean) => (): void => {
      pad.element.toggleAttribute('data-highlighted', isDown);
      const word = `\`${phase}\``;
      if (phase !== 'moved' || heard.at(-1) !== word) heard.push(word);
      report();
    };
    pad.touchesBegan = hear('began', true);
    pad.touchesMoved = hear('moved', true);
    pad.touchesEnded = hear('ended', false);
    pad.touchesCancelled = hear('cancelled', false);

    return () => Object.assign(doubleTap, on);
  },
};
