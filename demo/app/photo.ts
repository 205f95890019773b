import { ScrollView, TapGestureRecognizer, View, type Point } from 'touchchain';
import { make } from '../page/elements.js';
import { EVERY_POINTER } from '../page/motion.js';
import { makePicture, type Place } from './places.js';

const LARGEST_SCALE = 5;
const DOUBLE_TAP_SCALE = 2.5;

/** Any scale below this reads as "1.0×", and looks it. */
const SMALLEST_ZOOM = 1.05;

const ANIMATED = { animated: true };

type Move = (options: { animated: boolean }) => void;

/** One page of the viewer: a picture in a frame that zooms and pans. */
export class Photo {
  readonly place: Place;
  readonly doubleTap: TapGestureRecognizer;
  readonly #frame: ScrollView;
  /** The latest animation, unless a finger or a wheel has taken over since. */
  #lastMove: Move | undefined;

  constructor(place: Place, parent: Element, onZoom: () => void) {
    const picture = View.for(makePicture(place));
    const element = parent.appendChild(make('div', { className: 'frame', tabIndex: -1 }, picture.element));
    this.place = place;
    this.#frame = new ScrollView(element, { maximumZoomScale: LARGEST_SCALE });
    this.#frame.panGestureRecognizer.allowedTouchTypes = EVERY_POINTER;
    this.#frame.delegate = {
      viewForZooming: () => picture,
      scrollViewDidZoom: onZoom,
      scrollViewDidEndZooming: () => {
        if (this.scale > 1 && !this.isZoomed) this.reset();
      },
    };
    this.doubleTap = new TapGestureRecognizer((tap) => this.#toggleZoom(tap.location(picture)), {
      name: 'double tap',
      numberOfTapsRequired: 2,
    });
    this.#frame.addGestureRecognizer(this.doubleTap);
    for (const type of ['pointerdown', 'wheel']) {
      element.addEventListener(type, () => (this.#lastMove = undefined), { passive: true });
    }
  }

  get scale(): number {
    return this.#frame.zoomScale;
  }

  get isZoomed(): boolean {
    return this.scale >= SMALLEST_ZOOM;
  }

  /** Skips to the end of an animation, so that keys in quick succession add up. */
  arrive(): void {
    this.#lastMove?.({ animated: false });
    this.#lastMove = undefined;
  }

  zoomBy(factor: number): void {
    this.arrive();
    this.zoomTo(this.scale * factor);
  }

  zoomTo(scale: number): void {
    this.#animate((options) => this.#frame.setZoomScale(scale, options));
  }

  panBy({ x, y }: Point): void {
    this.arrive();
    const from = this.#frame.contentOffset;
    this.#animate((options) => this.#frame.setContentOffset({ x: from.x + x, y: from.y + y }, options));
  }

  reset(): void {
    this.#lastMove = undefined;
    this.#frame.zoomScale = 1;
  }

  #toggleZoom({ x, y }: Point): void {
    if (this.isZoomed) return this.zoomTo(1);
    const width = this.#frame.bounds.width / DOUBLE_TAP_SCALE;
    this.#animate((options) => this.#frame.zoomToRect({ x: x - width / 2, y, width, height: 0 }, options));
  }

  #animate(move: Move): void {
    this.#lastMove = move;
    move(ANIMATED);
  }
}
