import { checkAppDelegate, type Application, type ApplicationDelegate } from '../core/application.js';
import { check, checkNames } from '../core/checks.js';
import { realClock, type Clock } from '../core/clock.js';
import { applyOptions, checkOnSet, checkOptionNames } from '../core/options.js';
import { rectContains, type Point, type Rect } from '../core/point.js';
import type { ResponderEvent } from '../core/responder-event.js';
import type { Responder } from '../core/responder.js';
import { TOUCH_TYPES, type TouchType } from '../core/touch.js';
import { tracers } from '../core/trace.js';
import { Router } from '../gestures/router.js';
import { noteWinner } from './clicks/ghost-click.js';
import { pickThrough } from './hit-testing/pick.js';
import { answerOlderCopies, probeFor } from './hit-testing/probe.js';
import { sceneOf } from './hit-testing/scene.js';
import type { Contacts } from './input/contacts.js';
import { listenForInput } from './input/input.js';
import { frameOf, viewportOf } from './layout/frame.js';
import { hasBounds } from './layout/geometry.js';
import { listen, together, windowOf, type CleanUp } from './listen.js';
import { claimRoot, windowOverlapping } from './roots.js';
import { veto } from './scrolling/gestures.js';
import { participantOf } from './scrolling/participant.js';
import { contains, describe, isElement, isPage } from './tree/flat-tree.js';
import { forgetMarkup } from './tree/markup-index.js';
import { entries, ownerOf, ViewOrigin, windowAround } from './tree/registry.js';
import { joinApplication, leaveApplication } from './views/application-lifecycle.js';
import { connectViews, syncAllListeners } from './views/connections.js';
import { FirstResponder } from './views/first-responder.js';
import { View, viewOf } from './views/view.js';

export interface AttachOptions {
  /**
   * A selector for further elements that are views, besides those with `data-view`.
   * @default ''
   */
  views?: string | undefined;
  /**
   * A selector for further widgets that keep their drags from the recognizers around them, besides those with
   * `data-keeps-drags`.
   * @default ''
   */
  keepsDrags?: string | undefined;
  /**
   * The app delegate. A document has one, shared by all its windows.
   * @default null
   */
  delegate?: ApplicationDelegate | null | undefined;
  /**
   * The kinds of pointer that make touches. The others are left to the page.
   * @default ['touch', 'pen', 'mouse']
   */
  pointerTypes?: readonly TouchType[] | undefined;
}

interface Attachment {
  readonly firstResponder: FirstResponder;
  readonly contacts: Contacts;
  readonly cleanUps: CleanUp[];
  /** Undoes what is tied to the present root. */
  leaveRoot: CleanUp;
}

// Inside the block below, `View` and `TouchWindow` are the core's names for these.
type RealView = View;
type RealWindow = TouchWindow;

declare module '../core/host.js' {
  interface Host {
    view: RealView;
    window: RealWindow;
    element: HTMLElement | SVGElement;
    keyboardEvent: KeyboardEvent;
  }
}

/** The windows that have followed the body. One gives way to an app that attaches afresh after each visit. */
const followers = new WeakSet<TouchWindow>();

/** The root view of a tree that takes touches. Its coordinates are the viewport's. */
export class TouchWindow extends View {
  declare readonly application: Application;
  /** A selector for further elements that are views. */
  declare views: string;
  /** The kinds of pointer that make touches. */
  declare pointerTypes: readonly TouchType[];
  /** @internal */ declare readonly arena: Router;
  /** @internal The clock for the touches that begin now. */
  clock: Clock = realClock;
  /** Present while the window is attached. */
  #attachment?: Attachment;
  #keepsDrags: string;

  /** The attached window that an element is in, whichever module or copy of the library attached it. */
  static of(element: Element = document.body): TouchWindow | null {
    check(isElement(element), 'the argument of TouchWindow.of', 'an Element', element);
    return probeFor(element)?.window ?? null;
  }

  /** Attaches to `root`, as `attach` does. Use it for a subclass. */
  constructor(root: Element = document.body, options: AttachOptions = {}) {
    const { views = '', keepsDrags = '', delegate, pointerTypes = TOUCH_TYPES } = options;
    checkRoot(root);
    // A subclass may have options of its own.
    if (new.target === TouchWindow) {
      checkOptionNames('attach', options, ['views', 'keepsDrags', 'delegate', 'pointerTypes']);
    }
    checkSelector('views', views, root);
    checkSelector('keepsDrags', keepsDrags, root);
    checkNames('pointerTypes', pointerTypes, TOUCH_TYPES);
    checkAppDelegate(delegate);
    super(root);
    this.arena = new Router(this, { veto, willWin: noteWinner });
    const firstResponder = new FirstResponder(this);
    applyOptions(this, { views, pointerTypes }, TouchWindow);
    this.#keepsDrags = keepsDrags;
    this.application = joinApplication(this);
    if (delegate !== undefined) this.application.delegate = delegate;
    entries.get(root)!.origin = ViewOrigin.Window;

    const [contacts, stopInput] = listenForInput(this);
    const cleanUps = [stopInput, () => this.arena.cancelAll('window-detached')];
    this.#attachment = { firstResponder, contacts, cleanUps, leaveRoot: this.#enterRoot(firstResponder) };
    cleanUps.push(connectViews(this));
    if (root === root.ownerDocument.body) cleanUps.push(this.#followBody());
  }

  /** A selector for further widgets that keep their drags from the recognizers around them. */
  get keepsDrags(): string {
    return this.#keepsDrags;
  }

  set keepsDrags(selector: string) {
    this.#keepsDrags = checkSelector('keepsDrags', selector, this.element);
  }

  /** Who gets key presses and actions with no target first: the focused element's view, or whoever asked to be. */
  get firstResponder(): Responder | null {
    return this.#attachment?.firstResponder.current ?? null;
  }

  /** The viewport if the root is the page's body, and otherwise the root's frame in it. */
  override get bounds(): Rect {
    return isPage(this.element) ? viewportOf(this.element) : frameOf(this.element);
  }

  /** True wherever the root or its content is, unless something outside the root covers it. */
  override pointInside(point: Point, _event?: ResponderEvent | null): boolean {
    if (isPage(this.element) || !hasBounds(this.element)) return true;
    const [top] = sceneOf(this, point).stack;
    if (top && contains(this.element, top)) return true;
    const isCovered = top !== undefined && !contains(top, this.element);
    return !isCovered && rectContains(this.bounds, point);
  }

  /** Routes an event to recognizers and responders. An override that skips `super` drops the event. */
  sendEvent(event: ResponderEvent): void {
    event.deliver?.();
  }

  /** Cancels live touches, and removes every listener, style and timer. Calling it again does nothing. */
  detach(): void {
    const attachment = this.#attachment;
    if (!attachment) return;
    this.#attachment = undefined;
    for (const cleanUp of attachment.cleanUps) cleanUp();
    attachment.leaveRoot();
    super.dispose();
    leaveApplication(this);
  }

  /** The same as `detach()`. */
  override dispose(): void {
    this.detach();
  }

  /** @internal The document's `ScrollView`, if any. It lies around the window, and its recognizers take part. */
  get documentView(): View | undefined {
    return participantOf(this.element.ownerDocument.documentElement)?.view;
  }

  /** @internal Whether any finger is on the screen. */
  get hasFingers(): boolean {
    return this.#attachment?.contacts.all.some(({ type }) => type === 'touch') ?? false;
  }

  /** @internal The view that an element is, or is content of. */
  viewAround(element: Element): View {
    return windowAround(element) === this ? viewOf(ownerOf(element)!) : this;
  }

  /** @internal */
  setFirstResponder(responder: Responder | null): void {
    this.#attachment?.firstResponder.set(responder);
  }

  /** @internal Runs `cleanUp` when the window is detached. */
  onDetach(cleanUp: CleanUp): void {
    this.#attachment?.cleanUps.push(cleanUp);
  }

  #enterRoot(firstResponder: FirstResponder): CleanUp {
    const root = this.element;
    return together(
      claimRoot(root, {
        window: this,
        pick: (point, hint) => pickThrough(this, point, null, hint),
        syncListeners: syncAllListeners,
        tracers,
        facts: {
          viewAround: (element) => this.viewAround(element),
          documentView: () => this.documentView,
          isDisabledControl: (view) => view.isDisabledControl?.(),
        },
      }),
      listen(root, 'focusin focusout', () => firstResponder.followFocus()),
      () => forgetMarkup(root),
    );
  }

  /** Turbo and its like replace the body on each visit. */
  #followBody(): CleanUp {
    const { ownerDocument } = this.element;
    const observer = new (windowOf(this.element).MutationObserver)(() => {
      const { body } = ownerDocument;
      const attachment = this.#attachment;
      if (!attachment || !body || body === this.element) return;
      // The app has attached to the new body itself.
      if (windowOverlapping(body)) return this.detach();
      attachment.leaveRoot();
      this.moveToElement(body);
      attachment.leaveRoot = this.#enterRoot(attachment.firstResponder);
      followers.add(this);
      this.arena.update();
    });
    observer.observe(ownerDocument.documentElement, { childList: true });
    return () => observer.disconnect();
  }

  /** @internal */
  protected override noticeFields(): void {
    super.noticeFields(TouchWindow.prototype);
  }

  /** @internal */
  override isSolidAt(): boolean {
    return true;
  }

  /** @internal */
  override toWindow(point: Point): Point {
    return point;
  }

  /** @internal */
  override fromWindow(point: Point): Point {
    return point;
  }
}

checkOnSet(TouchWindow.prototype, 'views', (selector, { element }) => checkSelector('views', selector, element));
checkOnSet(TouchWindow.prototype, 'pointerTypes', (types) => checkNames('pointerTypes', types, TOUCH_TYPES));
answerOlderCopies(TouchWindow.prototype);

/** Gives `root` and everything in it the touch semantics of iOS. `detach()` on the result undoes it. */
export function attach(root?: Element, options?: AttachOptions): TouchWindow {
  return new TouchWindow(root, options);
}

function checkRoot(root: Element): void {
  check(isElement(root) && root.ownerDocument.defaultView, 'the root', 'an Element of a loaded page', root);
  const other = windowOverlapping(root);
  if (other && followers.has(other)) other.detach();
  else if (other) {
    const byWhom = other instanceof TouchWindow ? '' : ' by another copy of touchchain';
    throw new Error(
      `touchchain: ${describe(root)} overlaps ${describe(other.element)}, which is already attached${byWhom}. Use that window, or detach() it first. TouchWindow.of(element) finds it, as after a hot reload.`,
    );
  }
}

function checkSelector(name: string, selector: string, root: Element): string {
  try {
    if (selector) root.matches(selector);
  } catch {
    check(false, name, 'a valid CSS selector', selector);
  }
  return selector;
}
