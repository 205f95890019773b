import { PanGestureRecognizer, ScrollView, TapGestureRecognizer, View } from 'touchchain';
import { find } from '../page/elements.js';
import { moveFocus, tabKeysFor } from '../page/focus.js';
import { handleKeys, type Keys } from '../page/keys.js';
import { clamp, EVERY_POINTER, project } from '../page/motion.js';
import { Photo } from './photo.js';
import type { Place } from './places.js';
import './photo-viewer.css';

const KEY_SCALE = 1.5;
const KEY_PIXELS = 80;

/** The share of the screen past which a photo that is dragged down does not come back. */
const DISMISSAL = 0.25;

/** Photos that page, zoom and pan, over the rest of the app. A drag down puts them away. */
export class PhotoViewer {
  readonly #element: HTMLElement;
  readonly #behind: HTMLElement;
  readonly #pager: ScrollView;
  readonly #photos: readonly Photo[];
  #opener: HTMLElement | undefined;
  /** The page that a key or a flick has sent the pager to, unless a finger or a wheel has taken over since. */
  #destination: number | undefined;

  constructor(element: HTMLElement, behind: HTMLElement, places: readonly Place[]) {
    const view = View.for(element);
    this.#element = element;
    this.#behind = behind;
    this.#pager = new ScrollView(find(element, '#pager'), { isPagingEnabled: true });
    this.#photos = places.map((place) => new Photo(place, this.#pager.element, () => this.#showCaption()));
    this.#pager.panGestureRecognizer.allowedTouchTypes = EVERY_POINTER;
    this.#pager.delegate = {
      scrollViewDidScroll: () => this.#showCaption(),
      scrollViewWillEndDragging: (_pager, _velocity, target) => void (this.#destination = this.#pageAt(target.x)),
      scrollViewDidEndDecelerating: () => this.#resetOthers(),
      scrollViewDidEndScrollingAnimation: () => this.#resetOthers(),
    };
    for (const type of ['pointerdown', 'wheel']) {
      this.#pager.element.addEventListener(type, () => (this.#destination = undefined), { passive: true });
    }

    const singleTap = new TapGestureRecognizer(() => this.#toggleBars(), { name: 'hide bars' });
    for (const photo of this.#photos) singleTap.requireToFail(photo.doubleTap);
    const dismiss = new PanGestureRecognizer((pan) => this.#followDismissal(pan), {
      name: 'dismiss',
      axis: 'y',
      maximumNumberOfTouches: 1,
      delegate: { shouldBegin: (pan) => pan.translation().y > 0 && !this.#photo.isZoomed },
    });
    view.addGestureRecognizer(singleTap);
    view.addGestureRecognizer(dismiss);

    const keys = this.#makeKeys();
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
    for (const photo of this.#photos) photo.reset();
    this.#showCaption();
    moveFocus(this.#element);
  }

  close(): void {
    if (this.#element.inert) return;
    this.#show(false);
    moveFocus(this.#opener);
  }

  /** The page that the pager is on, or bound for. */
  get #page(): number {
    return this.#destination ?? this.#pageAt(this.#pager.contentOffset.x);
  }

  get #photo(): Photo {
    return this.#photos[this.#page]!;
  }

  #pageAt(offset: number): number {
    return clamp(Math.round(offset / this.#pager.bounds.width), 0, this.#photos.length - 1);
  }

  #makeKeys(): Keys {
    return {
      ...tabKeysFor(this.#element),
      '+': () => this.#photo.zoomBy(KEY_SCALE),
      '=': () => this.#photo.zoomBy(KEY_SCALE),
      '-': () => this.#photo.zoomBy(1 / KEY_SCALE),
      0: () => this.#photo.zoomTo(1),
      h: () => this.#toggleBars(),
      Escape: () => this.close(),
      ArrowLeft: () => this.#step(-1, 0),
      ArrowRight: () => this.#step(1, 0),
      ArrowUp: () => this.#step(0, -1),
      ArrowDown: () => this.#step(0, 1),
      PageUp: () => this.#turnTo(this.#page - 1),
      PageDown: () => this.#turnTo(this.#page + 1),
      Space: () => this.#turnTo(this.#page + 1),
      Home: () => this.#turnTo(0),
      End: () => this.#turnTo(this.#photos.length - 1),
    };
  }

  #show(isOpen: boolean): void {
    this.#element.inert = !isOpen;
    this.#behind.inert = isOpen;
    this.#element.style.setProperty('--drop', isOpen ? '0' : '1');
  }

  /** A button that is hidden would lose the focus to the page. */
  #toggleBars(): void {
    moveFocus(this.#element);
    this.#element.toggleAttribute('data-bare');
  }

  #followDismissal(pan: PanGestureRecognizer): void {
    const [{ y }, height] = [pan.translation(), this.#element.offsetHeight];
    const isDragging = pan.state === 'began' || pan.state === 'changed';
    if (pan.state === 'began') moveFocus(this.#element);
    this.#element.toggleAttribute('data-dragging', isDragging);
    this.#element.style.setProperty('--drop', String(isDragging ? Math.max(0, y / height) : 0));
    if (pan.state === 'ended' && project(y, pan.velocity().y) > DISMISSAL * height) this.close();
  }

  /** An arrow pans a photo that is zoomed in, and otherwise turns the page. */
  #step(x: number, y: number): void {
    const photo = this.#photo;
    photo.arrive();
    if (photo.isZoomed) photo.panBy({ x: x * KEY_PIXELS, y: y * KEY_PIXELS });
    else this.#turnTo(this.#page + x);
  }

  #turnTo(page: number, animated = true): void {
    this.#destination = clamp(page, 0, this.#photos.length - 1);
    this.#pager.setContentOffset({ x: this.#destination * this.#pager.bounds.width, y: 0 }, { animated });
  }

  #resetOthers(): void {
    for (const photo of this.#photos) if (photo !== this.#photo) photo.reset();
  }

  #showCaption(): void {
    const page = this.#pageAt(this.#pager.contentOffset.x);
    const { place, scale } = this.#photos[page]!;
    find(this.#element, 'h3').textContent = place.name;
    find(this.#element, '.readout').textContent = `${page + 1} of ${this.#photos.length} · ${scale.toFixed(1)}×`;
  }
}
