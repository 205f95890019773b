// Random trees, recognizers, mischief and fingers, as plain data.
import fc from 'fast-check';

const KINDS = [
  ['Tap'],
  ['Tap', { numberOfTapsRequired: 2 }],
  ['Tap', { numberOfTouchesRequired: 2 }],
  ['LongPress'],
  ['LongPress', { numberOfTapsRequired: 1 }],
  ['Pan'],
  ['Pan', { axis: 'x', maximumNumberOfTouches: 1 }],
  ['Swipe'],
  ['Pinch'],
  ['Rotation'],
  ['Erratic'],
];

const index = fc.nat(11);
const rarely = (arbitrary) => fc.oneof({ arbitrary: fc.constant(null), weight: 3 }, arbitrary);
const mischief = fc.record({
  kind: fc.constantFrom('throw', 'remove', 'dispose', 'toggle', 'disable', 'drop', 'detach', 'lift', 'click'),
  target: index,
});
const trap = rarely(fc.record({ mischief, after: fc.nat(3) }));

/** Null stands for a script that sends bare pointer events. */
const deviceOptions = fc.oneof(
  fc.constant(null),
  fc.constant({ device: 'chromium' }),
  fc.record({
    device: fc.constant('ios-safari'),
    clickDelay: fc.constantFrom(0, 32, 350, 900),
    eventOrder: fc.constantFrom('pointer-first', 'touch-first'),
  }),
);

export const scenarios = (mostSteps) =>
  fc.record({
    deviceOptions,
    views: fc.array(
      fc.record({
        parent: index,
        kind: fc.constantFrom('view', 'view', 'view', 'control', 'native', 'driven'),
        isMultipleTouchEnabled: fc.boolean(),
        isExclusiveTouch: rarely(fc.constant(true)),
        trap,
      }),
      { minLength: 1, maxLength: 4 },
    ),
    recognizers: fc.array(
      fc.record({
        kind: fc.constantFrom(...KINDS),
        view: index,
        flags: fc.record({
          cancelsTouchesInView: fc.boolean(),
          delaysTouchesBegan: fc.boolean(),
          delaysTouchesEnded: fc.boolean(),
        }),
        plan: fc.array(fc.constantFrom('possible', 'began', 'changed', 'ended', 'cancelled', 'failed'), {
          maxLength: 5,
        }),
        requires: rarely(index),
        waitsFor: rarely(index),
        isSociable: rarely(fc.constant(true)),
        refuses: rarely(fc.constantFrom('shouldBegin', 'shouldReceiveTouch')),
        trap,
      }),
      { maxLength: 6, size: 'max' },
    ),
    steps: fc.array(
      fc.oneof(
        { weight: 4, arbitrary: fc.record({ kind: fc.constant('press'), finger: fc.nat(2), view: index }) },
        { weight: 2, arbitrary: fc.record({ kind: fc.constant('tap'), finger: fc.nat(2), view: index }) },
        {
          weight: 4,
          arbitrary: fc.record({
            kind: fc.constant('move'),
            finger: fc.nat(2),
            x: fc.integer({ min: -60, max: 60 }),
            y: fc.integer({ min: -60, max: 60 }),
          }),
        },
        {
          weight: 2,
          arbitrary: fc.record({ kind: fc.constant('wait'), duration: fc.constantFrom(0, 100, 400, 600, 2000) }),
        },
        fc.record({ kind: fc.constantFrom('cancel', 'down again', 'blur'), finger: fc.nat(2), view: index }),
        mischief,
      ),
      { maxLength: mostSteps, size: 'max' },
    ),
  });
