import { check } from '../../core/checks.js';
import { viewportOf } from '../../dom/layout/frame.js';
import { TouchWindow } from '../../dom/touch-window.js';
import { isElement } from '../../dom/tree/flat-tree.js';
import { checkWindow } from '../diagnosis/check-window.js';
import type { Recording } from '../fingers/recording.js';
import { FingerWatch } from './finger-watch.js';
import { Tape } from './tape.js';

export interface Recorder {
  /** Ends the recording and returns it. A finger that is still down is recorded as cancelled. */
  stop(): Recording;
}

/**
 * Captures the touches that begin in a window, a document or an element from now on, as JSON for `replay` and
 * `writeTest`. The page need not use touchchain.
 */
export function record(target: TouchWindow | Window | Document | Element): Recorder {
  const root = rootOf(target);
  const win = target instanceof TouchWindow ? target : undefined;
  const tape = new Tape(viewportOf(root), root.ownerDocument.URL);
  const watch = new FingerWatch(
    root,
    (reading) => tape.add(reading),
    (type) => !win || win.pointerTypes.includes(type),
  );
  win?.onDetach(() => watch.stop());
  return {
    stop() {
      watch.stop();
      return tape.toRecording();
    },
  };
}

function rootOf(target: TouchWindow | Window | Document | Element): Element {
  if (target instanceof TouchWindow) {
    checkWindow(target, 'record');
    return target.element;
  }
  const page = (target as Partial<Window> | null)?.document ?? target;
  const root = isElement(target) ? target : (page as Partial<Document> | null)?.documentElement;
  const isShown = isElement(root) && root.ownerDocument.defaultView;
  check(isShown, 'the argument of record', 'a window, or a document or an element that a window shows', target);
  return root;
}
