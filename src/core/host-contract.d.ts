// Stands in for `dom` when the core and the recognizers are compiled alone, by `tsconfig.core.json`.

import type { Application } from './application.js';
import type { Arena } from './attempt.js';
import type { Clock } from './clock.js';
import type { GestureRecognizer } from './gesture-recognizer.js';
import type { HostElement, TouchWindow, View } from './host.js';
import type { Point, Rect } from './point.js';
import type { ResponderEvent } from './responder-event.js';
import type { Responder } from './responder.js';
import type { ViewController } from './view-controller.js';

/** What the core and the recognizers need of a view. `View` supplies it from a real element, and documents it. */
interface CoreView extends Responder {
  readonly element: HostElement;
  readonly window: TouchWindow | null;
  readonly superview: View | null;
  readonly bounds: Rect;
  readonly isHidden: boolean;
  readonly alpha: number;
  readonly layoutDirection: 'ltr' | 'rtl';
  readonly isUserInteractionEnabled: boolean;
  readonly isMultipleTouchEnabled: boolean;
  readonly isExclusiveTouch: boolean;
  readonly gestureRecognizers: readonly GestureRecognizer[];
  owningController: ViewController | null;
  hitTest(point: Point, event: ResponderEvent | null): View | null;
  pointInside(point: Point, event: ResponderEvent | null): boolean;
  convertPoint(point: Point, toView?: View | null): Point;
  gestureRecognizerShouldBegin(recognizer: GestureRecognizer): boolean;
  subviewsAt(point: Point): readonly View[];
  hitTestOverlays(point: Point, event: ResponderEvent | null): View | null;
  isSolidAt(point: Point): boolean;
  fromWindow(point: Point): Point;
  vectorInSurroundings(vector: Point): Point;
  syncListeners(): void;
  representedView(): View;
}

/** What they need of a window. */
interface CoreWindow extends CoreView {
  readonly application: Application;
  readonly firstResponder: Responder | null;
  readonly hasFingers: boolean;
  readonly arena: Arena;
  readonly clock: Clock;
  readonly documentView: View | undefined;
  sendEvent(event: ResponderEvent): void;
  setFirstResponder(responder: Responder | null): void;
}

declare module './host.js' {
  interface Host {
    view: CoreView;
    window: CoreWindow;
    element: object;
    keyboardEvent: object;
  }
}
