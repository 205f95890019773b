// Forms that programs written for earlier releases use. They must go on compiling.
import {
  attach,
  enableRemoteControl,
  GestureRecognizer,
  PanGestureRecognizer,
  PinchGestureRecognizer,
  ScrollView,
  TapGestureRecognizer,
  View,
  type GestureAction,
  type GestureRecognizerDelegate,
  type GestureRecognizerOptions,
  type PanGestureRecognizerOptions,
  type Point,
  type TouchWindow,
} from 'touchchain';

const win = attach();
const parent: View | null = View.for(document.body).superview;
const owner: TouchWindow | null | undefined = parent?.window;
enableRemoteControl(owner ?? win);

const options: PanGestureRecognizerOptions = { delegate: { shouldBegin: (recognizer) => recognizer.isEnabled } };
const pan = new PanGestureRecognizer(null, options);
const pinch = new PinchGestureRecognizer(null, options);
const tap = new TapGestureRecognizer();
tap.delegate = pan.delegate;
pinch.delegate?.shouldBegin?.(tap);

class PanDelegate implements GestureRecognizerDelegate {
  shouldBegin(recognizer: PanGestureRecognizer): boolean {
    return recognizer.velocity().x > 0;
  }
}
pan.delegate = new PanDelegate();

class Sociable extends GestureRecognizer {
  override delegate: GestureRecognizerDelegate | null = { shouldRecognizeSimultaneously: () => true };

  constructor(action?: GestureAction<Sociable>, more?: GestureRecognizerOptions) {
    // oxlint-disable-next-line typescript/no-unnecessary-type-assertion -- It was once necessary.
    super(action as GestureAction<GestureRecognizer>, more);
  }
}
const all: GestureRecognizer[] = [pan, pinch, tap, new Sociable()];
for (const recognizer of all) win.addGestureRecognizer(recognizer);

class Pinned extends ScrollView {
  override bounces = false;

  override get contentOffset(): Point {
    return super.contentOffset;
  }

  override set contentOffset({ y }: Point) {
    super.contentOffset = { x: 0, y };
  }
}
new Pinned(document.documentElement).dispose();
