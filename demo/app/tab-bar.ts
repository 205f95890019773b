import { Control, View, type Point, type ResponderEvent } from 'touchchain';
import { find } from '../page/elements.js';
import './tab-bar.css';

/** A round control, whose corners belong to what is behind it. */
class RoundButton extends Control {
  override pointInside({ x, y }: Point): boolean {
    const radius = this.bounds.width / 2;
    return Math.hypot(x - radius, y - radius) <= radius;
  }
}

/** A bar of tabs, with a button in the middle that rises above it. */
export class TabBar extends View {
  readonly raisedButton: Control;
  readonly #tabs: HTMLElement[];

  constructor(element: HTMLElement) {
    super(element);
    this.raisedButton = new RoundButton(find(element, '#add'));
    this.#tabs = [...element.querySelectorAll<HTMLElement>('[aria-controls]')];
    for (const tab of this.#tabs) tab.addEventListener('click', () => this.select(tab.getAttribute('aria-controls')!));
  }

  /** Without this, a touch on the part of the button above the bar would go to the list behind it. */
  override pointInside(point: Point, event?: ResponderEvent | null): boolean {
    return (
      super.pointInside(point, event) || this.raisedButton.pointInside(this.convertPoint(point, this.raisedButton))
    );
  }

  /** Shows the tab with this id, and hides the others. */
  select(id: string): void {
    for (const tab of this.#tabs) {
      const panel = find(document, `#${tab.getAttribute('aria-controls')}`);
      panel.hidden = panel.id !== id;
      tab.ariaPressed = String(panel.id === id);
    }
  }
}
