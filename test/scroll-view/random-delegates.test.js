// Random delegates do random things from every method, while random fingers drag, tap and pinch.
import fc from 'fast-check';
import { attach, ScrollView } from 'touchchain';
import { createSynthesizer } from 'touchchain/testing';
import { expect, test } from 'vitest';
import { $, element, MIDDLE, takeErrors } from '../support/mount.js';
import { setContent } from '../support/scroll-view.js';

const settings = { numRuns: Number(process.env.RUNS ?? 40), seed: Number(process.env.SEED ?? 1) };

const PAIRS = ['Dragging', 'Decelerating', 'Zooming'];
const METHODS = [
  ...PAIRS.flatMap((name) => [`scrollViewWillBegin${name}`, `scrollViewDidEnd${name}`]),
  'scrollViewDidScroll',
  'scrollViewDidZoom',
  'scrollViewWillEndDragging',
  'scrollViewDidEndScrollingAnimation',
  'viewForZooming',
];

/** Each gets the view and a share from 0 to 1. */
const DEEDS = {
  offset: (view, share) => (view.contentOffset = { x: 900 * share, y: 900 * share }),
  'same offset': (view) => Object.assign(view, { contentOffset: view.contentOffset }),
  stop: (view) => view.setContentOffset(view.contentOffset),
  scroll: (view, share) => view.setContentOffset({ x: 900 * share, y: 0 }, { animated: true }),
  scale: (view, share) => (view.zoomScale = 0.5 + 4 * share),
  'same scale': (view) => Object.assign(view, { zoomScale: view.zoomScale }),
  zoom: (view, share) => view.setZoomScale(0.5 + 4 * share, { animated: true }),
  rectangle: (view, share) => view.zoomToRect({ x: 0, y: 0, width: 400 * share, height: 0 }, { animated: true }),
  minimum: (view, share) => (view.minimumZoomScale = share < 0.5 ? 0.5 : Math.min(1, view.maximumZoomScale)),
  maximum: (view, share) => (view.maximumZoomScale = 1 + Math.round(3 * share)),
  inset: (view, share) => (view.contentInset = { top: Math.round(80 * share) }),
  disable: (view, share) => (view.isScrollEnabled = share > 0.5),
  read: (view) => [view.pinchGestureRecognizer, view.contentSize],
  dispose: (view, share) => share > 0.7 && view.dispose(),
};

const MOVES = {
  flick: (touch) => touch.swipe(MIDDLE, 'left', { distance: 60 }),
  pull: (touch) => touch.drag(MIDDLE, { by: { x: 0, y: 80 }, duration: 64 }),
  tap: (touch) => touch.tap(MIDDLE),
  spread: (touch) => touch.pinch(MIDDLE, { scale: 5, duration: 64 }),
  close: (touch) => touch.pinch(MIDDLE, { scale: 0.4, duration: 64 }),
  wait: (touch) => touch.wait(100),
};

const oneOf = (object) => fc.constantFrom(...Object.keys(object));
const deed = fc.record({ name: oneOf(DEEDS), share: fc.integer({ min: 0, max: 10 }).map((tenths) => tenths / 10) });

const plans = fc.record({
  options: fc.record({
    scrolling: fc.constantFrom('driven', 'driven', 'native'),
    isPagingEnabled: fc.boolean(),
    maximumZoomScale: fc.constantFrom(1, 3, 3),
  }),
  // Each call of a method uses up one of its deeds, so the delegate leaves the view alone in the end.
  deeds: fc.record(Object.fromEntries(METHODS.map((name) => [name, fc.array(deed, { maxLength: 3 })]))),
  steps: fc.array(fc.oneof(oneOf(MOVES), oneOf(MOVES), deed), { minLength: 2, maxLength: 7, size: 'max' }),
});

async function faultsIn({ options, deeds, steps }) {
  document.body.innerHTML = element(
    '#list',
    '0 0 400 600 overflow-x:auto;overflow-y:auto',
    element('#photo', '0 0 1200 900'),
  );
  setContent('list', 1200, 900);
  const win = attach();
  const touch = createSynthesizer(win);
  const view = new ScrollView($('list'), { decelerationRate: 0.99, ...options });
  const faults = [];
  const open = new Set();
  const heard = { scale: 1, offset: view.contentOffset };
  let isInReport = false;

  const hear = (method) => {
    const [, edge, pair] = /(WillBegin|DidEnd)(Dragging|Decelerating|Zooming)/.exec(method) ?? [];
    if (edge && open.has(pair) === (edge === 'WillBegin')) faults.push(`${method} out of turn`);
    if (edge && !open.delete(pair)) open.add(pair);
    if (method === 'scrollViewDidZoom') heard.scale = view.zoomScale;
    if (method === 'scrollViewDidScroll') heard.offset = view.contentOffset;
  };
  const methodFor = (method) => {
    const left = [...deeds[method]];
    const isReport = !/viewFor|WillEnd/.test(method);
    return () => {
      if (isReport && isInReport) faults.push(`${method} inside another report`);
      hear(method);
      const [next, wasInReport] = [left.shift(), isInReport];
      isInReport ||= isReport;
      if (next) DEEDS[next.name](view, next.share);
      isInReport = wasInReport;
      return method === 'viewForZooming' ? $('photo') : undefined;
    };
  };
  view.delegate = Object.fromEntries(METHODS.map((method) => [method, methodFor(method)]));

  for (const step of steps) await (step.name ? DEEDS[step.name](view, step.share) : MOVES[step](touch));
  await touch.wait(10_000);

  const { zoomScale, contentOffset, contentInset } = view;
  if (open.size) faults.push(`no end of ${[...open]}`);
  if (view.isDragging || view.isDecelerating || view.isZooming || view.isZoomBouncing) {
    faults.push('it is still moving');
  }
  if (Math.abs(contentOffset.y + contentInset.top - $('list').scrollTop) > 1) faults.push('it is still stretched');
  if (view.window) {
    if (zoomScale < view.minimumZoomScale || zoomScale > view.maximumZoomScale) faults.push(`a scale of ${zoomScale}`);
    if (heard.scale !== zoomScale) faults.push('the last scale was not reported');
    if (Math.hypot(heard.offset.x - contentOffset.x, heard.offset.y - contentOffset.y) > 0) {
      faults.push('the last offset was not reported');
    }
  } else if ($('photo').style.scale) faults.push('a disposed view is still zoomed');

  view.delegate = null;
  touch.dispose();
  view.dispose();
  win.detach();
  return [...faults, ...takeErrors()];
}

test('beginnings and ends pair up, and all comes to rest, whatever the delegate does', { timeout: 0 }, async () => {
  const property = fc.asyncProperty(plans, async (plan) => void expect(await faultsIn(plan)).toEqual([]));
  await fc.assert(property, { ...settings, includeErrorInReport: true });
});
