import type { View } from '../../core/host.js';
import { distance, rectContains, rectsOverlap, type Point } from '../../core/point.js';
import { MINIMUM_ALPHA } from '../../core/thresholds.js';
import { fragmentsOf, frameOf } from '../layout/frame.js';
import { comparePaintOrder, isRaisedOver } from '../layout/paint-order.js';
import { areBothPlaced, bearsOn } from '../layout/placed.js';
import { opacityOf, overlayOf } from '../layout/style.js';
import { remembered } from '../measuring.js';
import { contains, pathOf } from '../tree/flat-tree.js';
import { interactionFromMarkup } from '../tree/markup.js';
import { controlOf } from '../tree/native-controls.js';
import { entries, isView, outerViewOf, ownerOf, windowAround } from '../tree/registry.js';
import { elementsAt } from './element-stack.js';
import { outliersAt, type Outlier } from './outliers.js';

/**
 * All that lies under one point of the window, sorted into views. It lets `hitTest` ask the few
 * subviews that could answer, and tells it where plain content covers them.
 */
export interface Scene {
  readonly point: Point;
  /** The elements that the browser finds at the point, from front to back. */
  readonly stack: readonly Element[];
  /** The same, with the views that may reach the point by other means. */
  readonly layers: readonly Element[];
  /** The ancestors of those fixed and top-layer elements that hold a layer. */
  readonly aroundOverlays: ReadonlySet<Element>;
  /** For a view's element: the subviews to ask, from front to back. */
  readonly subviews: ReadonlyMap<Element, ReadonlySet<Element>>;
  /** For a view's element: the frontmost element of the stack that belongs to it. */
  readonly content: ReadonlyMap<Element, Element>;
  /** The element that an event was sent to, if the scene is for one. */
  readonly target?: Element;
}

/** What an event says of where it landed. */
export interface Hint {
  readonly target: Element;
  /**
   * - `browser`: the browser chose the target, and may have nudged a near miss onto it.
   * - `script`: a script chose it, and may have given no coordinates.
   * - `reader`: a screen reader may have chosen it, and then the coordinates mean nothing.
   */
  readonly source: 'browser' | 'script' | 'reader';
  /** The roots of windows above, which have let the touch through. */
  readonly passed?: readonly Element[];
}

const scenesOf = remembered((): Scene[] => []);

/** The scene at a point given in a view's coordinates. While `measuring`, the views of one window share it. */
export function sceneOf(view: View, local: Point, hint?: Hint): Scene {
  const { element } = view;
  const point = view.toWindow(local);
  const root = windowAround(element)?.element ?? element.ownerDocument.documentElement;
  const scenes = scenesOf(root);
  // A point that went into a view's coordinates and came back differs by a rounding error.
  let scene = scenes.find((each) => distance(each.point, point) < 0.01);
  if (scene) return scene;

  const stack = elementsAt(root, point);
  scene = hint ? buildFor(hint, root, point, stack) : build(point, stack, outliersAt(root, point, stack));
  scenes.push(scene);
  return scene;
}

function buildFor(hint: Hint, root: Element, point: Point, found: Element[]): Scene {
  const { target, passed = [] } = hint;
  const stack = found.filter((each) => bearsOn(each, target) && !passed.some((above) => contains(above, each)));
  if (isOffTarget(stack, hint, root)) return { ...build(point, pathOf(target), []), target };
  const outliers = outliersAt(root, point, stack).filter(({ element }) => bearsOn(element, target));
  return { ...build(point, withNearMiss(stack, hint), outliers), target };
}

/** Whether a view has content at a point outside its box: its own, or some that spills out of a view inside it. */
export function hasSpill({ content, point, target }: Scene, view: Element): boolean {
  if (target && !areBothPlaced(view, target) && contains(view, target)) return true;
  // The margin is for the browser, which finds a box a pixel or so from its edge.
  const isSpilling = (owner: Element): boolean => !rectContains(frameOf(owner), point, 2);
  return content.has(view) || [...content.keys()].some((owner) => contains(view, owner) && isSpilling(owner));
}

/** Whether an event's coordinates disagree with its target, which is then the one to believe. */
function isOffTarget(stack: Element[], { target, source }: Hint, root: Element): boolean {
  if (source === 'browser' || contains(target, root)) return false;
  return source === 'reader' ? stack[0] !== target : !stack.some((element) => contains(target, element));
}

/** Plain content keeps the browser's help with near misses. A view's area is exact. */
function withNearMiss(stack: Element[], { target, source }: Hint): Element[] {
  if (source !== 'browser' || stack.includes(target) || isView(controlOf(target) ?? target)) return stack;
  const index = stack.findIndex((element) => contains(ownerOf(element) ?? element, target));
  return index < 0 ? stack : [...stack.slice(0, index), target, ...stack.slice(index)];
}

function build(point: Point, stack: Element[], outliers: Outlier[]): Scene {
  const layers = interleave(stack, outliers);
  const lastIndex = new Map(layers.map((layer, index) => [layer, index]));
  const outlierOf = new Map(outliers.map((outlier) => [outlier.element, outlier]));
  const present = new Set(layers.map(ownerOf));

  const subviews = new Map<Element, Set<Element>>();
  const content = new Map<Element, Element>();
  const covered = new Set<Element>();
  layers.forEach((layer, index) => {
    const owner = ownerOf(layer);
    if (!owner) return;
    const outlier = outlierOf.get(layer);
    if (!outlier && !content.has(owner)) content.set(owner, layer);
    // Plain content covers the subviews behind it. So does a pseudo-element, for which its view is listed twice.
    if (layer !== owner || lastIndex.get(layer) !== index) covered.add(owner);

    // A layer brings its superviews forward with it, unless it will probably refuse the touch.
    const isDoubtful = outlier?.isMeasured === false || isUntouchable(owner);
    let view = owner;
    for (let superview = outerViewOf(view); superview && !covered.has(superview); superview = outerViewOf(view)) {
      const list = subviews.get(superview) ?? new Set();
      if (list.has(view)) break;
      subviews.set(superview, list.add(view));
      if (isDoubtful && present.has(superview)) break;
      view = superview;
    }
  });
  const aroundOverlays = new Set(layers.flatMap((layer) => pathOf(overlayOf(layer)).slice(1)));
  return { point, stack, layers, aroundOverlays, subviews, content };
}

/** Puts each outlier, given from back to front, behind the last element of the stack that is in its way. */
function interleave(stack: readonly Element[], outliers: readonly Outlier[]): Element[] {
  const before: Element[][] = [[], ...stack.map(() => [])];
  for (const { element } of outliers) {
    before[stack.findLastIndex((other) => isInTheWay(other, element)) + 1]!.push(element);
  }
  return before.flatMap((elements, index) => [...elements.reverse(), ...stack.slice(index, index + 1)]);
}

/** Ordinary content beside a view is not in its way, even if it is painted later. */
function isInTheWay(other: Element, view: Element): boolean {
  if (comparePaintOrder(other, view) <= 0) return false;
  const owner = ownerOf(other);
  if (isView(other) || (owner && !contains(owner, view)) || isRaisedOver(other, view)) return true;
  const fragments = fragmentsOf(other);
  return (fragments.length ? fragments : [frameOf(other)]).some((box) => rectsOverlap(box, frameOf(view)));
}

const isUntouchable: (view: Element) => boolean = remembered((view) => {
  const superview = outerViewOf(view);
  const isEnabled = entries.get(view)?.view.isUserInteractionEnabled ?? interactionFromMarkup(view);
  return !isEnabled || opacityOf(view) <= MINIMUM_ALPHA || (!!superview && isUntouchable(superview));
});
