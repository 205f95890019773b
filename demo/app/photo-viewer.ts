import { PanGestureRecognizer, ScrollView, TapGestureRecognizer, View, type TouchType } from 'touchchain';
import { find, make } from '../page/elements.js';
import { clamp, project } from '../page/motion.js';
import { moveFocus } from './focus.js';
import { handleKeys, type Keys } from './keys.js';
import { makePicture, type Place } from './places.js';
import './photo-viewer.css';

const LARGEST_SCALE = 5;
const DOUBLE_TAP_SCALE = 2.5;
const KEY_SCALE = 1.5;
const KEY_PIXELS = 80;

/** The share of the screen past which a photo that is dragged down does not come back. */
const DISMISSAL = 0.25;

const ANIMATED = { animated: true };
const EVERY_POINTER: readonly TouchType[] = ['touch', 'pen', 'mouse'];

/** Photos that page, zoom and pan, over the rest of the app. A drag down puts them away. */
export class PhotoViewer {
  readonly #element: HTMLElement;
  readonly #behind: HTMLElement;
  readonly #places: readonly Place[];
  readonly #pager: ScrollView;
  readonly #frames: readonly ScrollView[];
  #opener: HTMLElement | undefined;

  constructor(element: HTMLElement, behind: HTMLElement, places: readonly Place[]) {
    const view = View.for(element);
    const toggleBars = (): void => void element.toggleAttribute('data-bare');
    const singleTap = new TapGestureRecognizer(toggleBars, { name: 'hide bars' });
    this.#element = element;
    this.#behind = behind;
    this.#places = places;
    this.#pager = new ScrollView(find(element, '#pager'), { isPagingEnabled: true });
    this.#pager.panGestureRecognizer.allowedTouchTypes = EVERY_POINTER;
    this.#pager.delegate = {
      scrollViewDidScroll: () => this.#showCaption(),
      scrollViewDidEndDecelerating: () => this.#resetOthers(),
      scrollViewDidEndScrollingAnimation: () => this.#resetOthers(),
    };
    this.#frames = places.map((place) => this.#addFrame(place, singleTap));

    const shouldBegin = (pan: PanGestureRecognizer): boolean => pan.translation().y > 0 && this.#frame.zoomScale === 1;
    const dismiss = new PanGestureRecognizer((pan) => this.#followDismissal(pan), {
      name: 'dismiss',
      axis: 'y',
      maximumNumberOfTouches: 1,
      delegate: { shouldBegin },
    });
    view.addGestureRecognizer(singleTap);
    view.addGestureRecognizer(dismiss);

    const zoomBy = (factor: number) => (): void => this.#frame.setZoomScale(this.#frame.zoomScale * factor, ANIMATED);
    const keys: Keys = {
      '+': zoomBy(KEY_SCALE),
      '=': zoomBy(KEY_SCALE),
      '-': zoomBy(1 / KEY_SCALE),
      0: () => this.#frame.setZoomScale(1, ANIMATED),
      h: toggleBars,
      Escape: () => this.close(),
      ArrowLeft: () => this.#step(-1, 0),
      ArrowRight: () => this.#step(1, 0),
      ArrowUp: () => this.#step(0, -1),
      ArrowDown: () => this.#step(0, 1),
    };
    handleKeys(view, keys);
    for (const button of element.querySelectorAll<HTMLElement>('[data-key]')) {
      button.addEventListener('click', () => keys[button.dataset.key!]?.());
    }
  }

  open(index: number, opener: HTMLElement): void {
    this.#opener = opener;
    this.#element.removeAttribute('data-bare');
    this.#show(true);
    this.#turnTo(index, false);
    for (const frame of this.#frames) frame.zoomScale = 1;
    this.#showCaption();
    moveFocus(this.#element);
  }

  close(): void {
    if (this.#element.inert) return;
    this.#show(false);
    moveFocus(this.#opener);
  }

  get #page(): number {
    return clamp(Math.round(this.#pager.contentOffset.x / this.#pager.bounds.width), 0, this.#frames.length - 1);
  }

  get #frame(): ScrollView {
    return this.#frames[this.#page]!;
  }

  #addFrame(place: Place, singleTap: TapGestureRecognizer): ScrollView {
    const photo = View.for(makePicture(place));
    const element = this.#pager.element.appendChild(make('div', { className: 'frame', tabIndex: -1 }, photo.element));
    const delegate = { viewForZooming: (): View => photo, scrollViewDidZoom: (): void => this.#showCaption() };
    const frame = new ScrollView(element, { maximumZoomScale: LARGEST_SCALE, delegate });
    frame.panGestureRecognizer.allowedTouchTypes = EVERY_POINTER;

    const zoom = (tap: TapGestureRecognizer): void => {
      if (frame.zoomScale > 1) return frame.setZoomScale(1, ANIMATED);
      const { x, y } = tap.location(photo);
      const width = frame.bounds.width / DOUBLE_TAP_SCALE;
      frame.zoomToRect({ x: x - width / 2, y, width, height: 0 }, ANIMATED);
    };
    const doubleTap = new TapGestureRecognizer(zoom, { name: 'double tap', numberOfTapsRequired: 2 });
    singleTap.requireToFail(doubleTap);
    frame.addGestureRecognizer(doubleTap);
    return frame;
  }

  #show(isOpen: boolean): void {
    this.#element.inert = !isOpen;
    this.#behind.inert = isOpen;
    this.#element.style.setProperty('--drop', isOpen ? '0' : '1');
  }

  #followDismissal(pan: PanGestureRecognizer): void {
    const [{ y }, height] = [pan.translation(), this.#element.offsetHeight];
    const isDragging = pan.state === 'began' || pan.state === 'changed';
    this.#element.toggleAttribute('data-dragging', isDragging);
    this.#element.style.setProperty('--drop', String(isDragging ? Math.max(0, y / height) : 0));
    if (pan.state === 'ended' && project(y, pan.velocity().y) > DISMISSAL * height) this.close();
  }

  /** An arrow pans a photo that is zoomed in, and otherwise turns the page. */
  #step(x: number, y: number): void {
    const frame = this.#frame;
    const offset = frame.contentOffset;
    if (frame.zoomScale === 1) this.#turnTo(this.#page + x, true);
    else frame.setContentOffset({ x: offset.x + x * KEY_PIXELS, y: offset.y + y * KEY_PIXELS }, ANIMATED);
  }

  #turnTo(page: number, animated: boolean): void {
    this.#pager.setContentOffset({ x: page * this.#pager.bounds.width, y: 0 }, { animated });
  }

  #resetOthers(): void {
    for (const frame of this.#frames) if (frame !== this.#frame) frame.zoomScale = 1;
  }

  #showCaption(): void {
    const page = this.#page;
    find(this.#element, 'h3').textContent = this.#places[page]!.name;
    find(this.#element, '.readout').textContent =
      `${page + 1} of ${this.#frames.length} · ${this.#frame.zoomScale.toFixed(1)}×`;
  }
}
