import { Control, TapGestureRecognizer } from 'touchchain';
import markup from './button-under-tap.html?raw';
import type { Lesson } from './lesson.js';
import { createTallies } from './tally.js';
import './button-under-tap.css';

export const buttonUnderTap: Lesson<'cancelsTouchesInView' | 'ownTap'> = {
  id: 'button-under-tap',
  title: 'A button under an ancestor’s tap',
  shortTitle: 'Button under a tap',
  summary:
    'The card has a tap recognizer. A real button inside it still gets its click, as a `UIButton` does. A `Control` on a plain `div` loses, as a bare `UIControl` does.',
  prompt: 'Tap the card, the button and the control.',
  markup,
  switches: {
    cancelsTouchesInView: ['The card’s tap cancels touches', true],
    ownTap: ['The button has a tap of its own', false],
  },
  inspector: { sections: ['timeline'], outlines: false },
  steps: [
    ['A tap on the card.', (touch) => touch.tap('#card', { position: { x: 60, y: 40 } })],
    ['A tap on the control.', (touch) => touch.tap('#control')],
    ['A tap on the button.', (touch) => touch.tap('#button')],
  ],

  code: (on) =>
    `card.addGestureRecognizer(
  new TapGestureRecognizer(count, {
    cancelsTouchesInView: ${on.cancelsTouchesInView},
  }),
);
button.addEventListener('click', count);
control.addAction(count, 'touchUpInside');` +
    (on.ownTap
      ? `
View.for(button).addGestureRecognizer(
  new TapGestureRecognizer(beatTheClick),
);`
      : ''),

  mount(stage, on) {
    const { view, report } = stage;
    const count = createTallies(stage);
    const cardTap = new TapGestureRecognizer(() => count('card tap'), { name: 'card tap' });
    const ownTap = new TapGestureRecognizer(() => report('The button’s `own tap` won, so there was no click.'), {
      name: 'own tap',
    });
    view('card').addGestureRecognizer(cardTap);
    view('button').addGestureRecognizer(ownTap);
    view('button').element.addEventListener('click', () => count('button'));
    new Control(view('control').element).addAction(() => count('control'), 'touchUpInside');

    return () => {
      cardTap.cancelsTouchesInView = on.cancelsTouchesInView;
      ownTap.isEnabled = on.ownTap;
    };
  },
};
