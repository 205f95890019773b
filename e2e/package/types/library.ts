// A library built on touchchain. It exports what the API hands out with no annotations, so each of those
// types needs a name that can be imported.
import {
  attach,
  Control,
  enableShake,
  GestureRecognizer,
  LongPressGestureRecognizer,
  PanGestureRecognizer,
  PinchGestureRecognizer,
  RotationGestureRecognizer,
  ScreenEdgePanGestureRecognizer,
  ScrollView,
  TapGestureRecognizer,
  View,
  ViewController,
  type GestureAction,
  type GestureRecognizerOptions,
  type Press,
  type ResponderEvent,
  type Touch,
} from 'touchchain';
import { inspect } from 'touchchain/inspector';
import { useGesture, useTouchWindow, useView } from 'touchchain/react';
import { createSynthesizer, record } from 'touchchain/testing';

declare const element: HTMLElement;
declare const touch: Touch;
declare const event: ResponderEvent;
declare const press: Press;

export const win = attach(element, { views: undefined, delegate: undefined, pointerTypes: undefined });
export const view = new View(element, { hitSlop: { top: undefined }, isExclusiveTouch: undefined });
export const pan = new PanGestureRecognizer(null, {
  axis: undefined,
  delegate: { shouldBegin: (each) => each.velocity().x > 0 },
});
pan.delegate = { shouldBegin: (each) => each.translation().y > 0 };

export const handedOut = {
  superview: view.superview,
  subviews: view.subviews,
  window: view.window,
  hit: view.hitTest({ x: 0, y: 0 }),
  touched: touch.view,
  element: touch.element,
  eventType: event.type,
  key: press.nativeEvent,
  panView: pan.view,
  axis: pan.axis,
  delegate: pan.delegate,
  edges: new ScreenEdgePanGestureRecognizer().edges,
  controlled: new ViewController(view).view,
  appDelegate: win.application.delegate,
  twoFingers: [new PinchGestureRecognizer(), new RotationGestureRecognizer()],
  scrollPan: new ScrollView(element, { delaysContentTouches: undefined }).panGestureRecognizer,
  sendActions: new Control(element, { isEnabled: undefined }).sendActions.bind(null),
  steps: record(win).stop().steps,
  step: record(win)
    .stop()
    .steps.map((step) => [step, step.action, step.fingers] as const),
  finger: createSynthesizer(win, { time: undefined }).down(view, { position: undefined }),
  inspector: inspect(win, { container: undefined }),
  shake: enableShake.bind(null),
};

export const useAll = (ref: { current: Element | null }) => ({
  window: useTouchWindow(ref),
  view: useView(ref),
  pan: useGesture(ref, PanGestureRecognizer, (each) => each.axis, {
    delegate: { shouldBegin: (each) => each.velocity().x > 0 },
  }),
});

export class Overlay extends View {
  override hitTest(...parameters: Parameters<View['hitTest']>) {
    return super.hitTest(...parameters);
  }
}

// A custom recognizer's action gets the subclass: from a type argument, an annotation or a constructor.
export class Circle extends GestureRecognizer<Circle> {
  radius = 0;
}
export class Square extends GestureRecognizer {
  side = 0;
}
export class SlowPress extends LongPressGestureRecognizer {
  patience = 0;
  constructor(action?: GestureAction<SlowPress>, options?: GestureRecognizerOptions) {
    super(action, options);
  }
}
view.addGestureRecognizer(
  new Circle((circle) => circle.radius, { delegate: { shouldBegin: (circle) => circle.radius > 0 } }),
);
view.addGestureRecognizer(new Square((square: Square) => square.side));
view.addGestureRecognizer(new SlowPress((slow) => slow.patience));

// `for` gives the class on which it is called, and can still be passed on by itself.
export const isOn: boolean = Control.for(document.body).isEnabled;
// oxlint-disable-next-line typescript/unbound-method -- It needs no `this`.
export const views: View[] = [document.body].map(View.for);

// @ts-expect-error -- A tap has no velocity.
new TapGestureRecognizer(null, { delegate: { shouldBegin: (tap) => tap.velocity().x > 0 } }).reset();
