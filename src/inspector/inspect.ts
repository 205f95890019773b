import { check, checkNames } from '../core/checks.js';
import { tracers } from '../core/trace.js';
import { probeFor, probeOn } from '../dom/hit-testing/probe.js';
import { together, windowOf } from '../dom/listen.js';
import { rootsOf } from '../dom/roots.js';
import { TouchWindow } from '../dom/touch-window.js';
import { contains, isElement, isPage } from '../dom/tree/flat-tree.js';
import { Journal } from '../testing/account/journal.js';
import { checkWindow } from '../testing/diagnosis/check-window.js';
import { make } from './elements.js';
import { makeFloatingPanel } from './floating-panel.js';
import { Overlay } from './overlay.js';
import { makeSection, renderRows, SECTION_NAMES, type Section } from './panel.js';
import { addStyles } from './styles.js';
import { TestDesk } from './test-desk.js';
import { ViewWatch } from './view-watch.js';

export interface InspectOptions {
  /** An element to lay the panel out in, in its colour scheme. Without one, the panel floats over the page. */
  container?: Element | undefined;
  /**
   * The parts of the panel, in order. If you list `'test'` yourself, it shows each gesture's test without Record.
   * @default ['account', 'hitPath', 'chain', 'timeline', 'test']
   */
  sections?: readonly Section[] | undefined;
  /**
   * Whether views and their slop are outlined.
   * @default true
   */
  outlines?: boolean | undefined;
}

export interface Inspector {
  /** The element that holds the overlay, in its open shadow root. */
  readonly element: HTMLElement;
  /** Takes the overlay away, as `detach()` on the window also does. */
  remove(): void;
}

const DEFAULT_SECTIONS: readonly Section[] = ['account', 'hitPath', 'chain', 'timeline', 'test'];

const NOTHING_ATTACHED = 'Nothing is attached, so no view or recognizer gets a touch. Call attach().';

/**
 * Shows a window's views, and what becomes of each gesture. It only watches. Given a document, it shows whichever
 * window is attached there at the time, and works with none.
 */
export function inspect(
  target: TouchWindow | Document = document,
  { container, sections = DEFAULT_SECTIONS, outlines = true }: InspectOptions = {},
): Inspector {
  const win = (target as Document | null)?.nodeType === 9 ? undefined : (target as TouchWindow);
  if (win !== undefined) checkWindow(win, 'inspect');
  check(container === undefined || isElement(container), 'container', 'an Element', container);
  const shown = [...new Set(checkNames('a section', sections, SECTION_NAMES))];
  const inspected = win?.element.ownerDocument ?? (target as Document);
  const { documentElement } = inspected;
  const page = windowOf(documentElement);

  // A page may replace its body, and the window then moves to the new one.
  const root = win && !isPage(win.element) ? win.element : documentElement;
  const desk = shown.includes('test') ? new TestDesk(root, sections !== DEFAULT_SECTIONS) : undefined;
  const notice = make('div', 'notice', NOTHING_ATTACHED);
  const bodies = new Map(shown.map((section) => [section, section === 'test' ? desk!.body : make('div', '')]));
  const list = make('div', 'sections', notice, ...Array.from(bodies, ([section, body]) => makeSection(section, body)));
  if (container) desk?.body.prepend(desk.buttons);
  const element = make('touchchain-inspector', '');
  const shadow = element.attachShadow({ mode: 'open' });
  addStyles(shadow);
  shadow.append(container ? make('div', 'panel', list) : makeFloatingPanel(list, desk?.buttons));
  (container ?? documentElement).append(element);

  let frame: number | undefined;
  let overlay: Overlay | undefined;
  const renderSoon = (): void => {
    frame ??= page.requestAnimationFrame(render);
  };
  const journal = new Journal(inspected, renderSoon);
  const views = new ViewWatch(journal);

  function render(): void {
    frame = undefined;
    const { story } = journal;
    const gesture = story && { story, account: journal.account()!, route: views.route };
    notice.hidden = rootsOf(inspected).length > 0;
    for (const [section, body] of bodies) if (section !== 'test') body.replaceChildren(...renderRows(section, gesture));
    if (story && journal.isOver) desk?.didFinish(story);
    if (outlines) outline(win ?? views.route?.view.window ?? firstWindowOf(inspected));
  }

  function outline(window: TouchWindow | undefined): void {
    if (overlay?.window !== window) {
      overlay?.dispose();
      overlay = window && new Overlay(window, renderSoon);
      if (overlay) shadow.prepend(overlay.element);
    }
    overlay?.render(views.route?.view);
  }

  journal.follow((touched) => {
    if (contains(element, touched)) return false;
    const touchedWindow = probeFor(touched)?.window;
    // A floating panel also tells of a touch that no window gets.
    return !win || touchedWindow === win || (!container && !touchedWindow);
  });
  tracers.add(views);
  render();

  const remove = together(
    views.listenTo(page),
    () => tracers.delete(views),
    () => journal.dispose(),
    () => desk?.dispose(),
    () => overlay?.dispose(),
    () => page.cancelAnimationFrame(frame ?? 0),
    () => element.remove(),
  );
  win?.onDetach(remove);
  return { element, remove };
}

/** The outlines need a window of this copy of the library. */
const firstWindowOf = (document: Document): TouchWindow | undefined =>
  rootsOf(document)
    .map((root) => probeOn(root)?.window)
    .find((window) => window instanceof TouchWindow);
