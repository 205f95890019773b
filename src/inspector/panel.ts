import type { GestureAccount } from '../testing/account/account.js';
import { wordsOf } from '../testing/account/no-scroll.js';
import type { Entry, Story } from '../testing/account/story.js';
import { formatPoint, nameOfElement } from '../testing/diagnosis/names.js';
import { make } from './elements.js';
import type { Route } from './view-watch.js';

/** The parts of the inspector's panel. */
export type Section = 'account' | 'hitPath' | 'chain' | 'timeline' | 'log' | 'test';

/** The latest gesture. */
export interface Gesture {
  readonly story: Story;
  readonly account: GestureAccount;
  /** Missing if the library made no touch of it. */
  readonly route: Route | undefined;
}

const MARKS = { hit: '●', 'passed on': '↓', missed: '×', elsewhere: '×' };

const label = ({ what, count, why }: Entry, story: Story): string =>
  `${what}${count > 1 ? ` ×${count}` : ''}${why ? `: ${wordsOf(why, story)}` : ''}`;

const account = ({ account: { text } }: Gesture): HTMLElement[] =>
  text.split('\n').map((sentence) => make('div', 'sentence', sentence));

/** A run of subviews that are all somewhere else is folded into one row. */
function hitPath({ route }: Gesture): HTMLElement[] {
  const steps = route?.hitPath ?? [];
  const continuesRun = (index: number): boolean =>
    steps[index]?.outcome === 'elsewhere' &&
    steps[index - 1]?.outcome === 'elsewhere' &&
    steps[index].depth === steps[index - 1]!.depth;

  return steps.flatMap(({ view, depth, point, outcome, reason }, index) => {
    if (continuesRun(index)) return [];
    let run = 1;
    while (continuesRun(index + run)) run++;
    const name = view === view.window ? 'window' : nameOfElement(view.element);
    const text =
      run > 1
        ? [`${run} subviews do not hold the point`]
        : [make('b', '', name), make('span', 'dim', ` ${formatPoint(point)} `), reason];
    const row = make(
      'div',
      `step ${outcome.replace(' ', '-')}`,
      make('span', 'mark', MARKS[outcome]),
      make('span', '', ...text),
    );
    row.style.paddingLeft = `${Math.min(depth, 8) * 12}px`;
    return row;
  });
}

function chain({ route }: Gesture): HTMLElement[] {
  const links = route?.chain ?? [];
  const chips = links.map(({ name, isReached }) => make('span', isReached ? 'link reached' : 'link', name));
  return chips.length
    ? [make('div', 'chain', ...chips.flatMap((chip, index) => [index > 0 && make('span', 'dim', '→'), chip]))]
    : [];
}

/** A lane for each recognizer and touched view, with a dot for each entry, on one time scale. */
function timeline({ story }: Gesture): HTMLElement[] {
  const { entries } = story;
  const span = Math.max(1, entries.at(-1)?.time ?? 0);
  const lanes = [...new Set(entries.map((entry) => entry.source))].map((source) => {
    const own = entries.filter((entry) => entry.source === source);
    const dots = own.map(({ time, tone }) => {
      const dot = make('i', tone);
      dot.style.left = `${(100 * time) / span}%`;
      return dot;
    });
    const states = own.flatMap((entry, index) => [
      index > 0 && make('span', 'dim', ' → '),
      make('span', entry.tone, label(entry, story)),
    ]);
    return make(
      'div',
      'lane',
      make('b', '', source.name),
      make('div', 'track', ...dots),
      make('div', 'story', ...states),
    );
  });
  return lanes.length
    ? [...lanes, make('div', 'scale dim', make('span', '', '0'), make('span', '', `${Math.round(span)} ms`))]
    : [];
}

function log({ story }: Gesture): HTMLElement[] {
  return story.entries.map((entry) =>
    make(
      'div',
      'entry',
      make('span', 'dim', `${Math.round(entry.time)} ms`),
      make('span', '', make('b', '', entry.source.name), ' ', make('span', entry.tone, label(entry, story))),
    ),
  );
}

const TITLES: Record<Section, string> = {
  account: 'What happened',
  hitPath: 'Hit path',
  chain: 'Responder chain',
  timeline: 'Timeline',
  log: 'Callbacks, in order',
  test: 'As a test',
};

const ROWS = { account, hitPath, chain, timeline, log };

export const SECTION_NAMES = Object.keys(TITLES) as Section[];

export const makeSection = (section: Section, body: HTMLElement): HTMLElement =>
  make('section', section, make('div', 'title', TITLES[section]), body);

/** The content of a section that tells of the latest gesture. */
export function renderRows(section: Exclude<Section, 'test'>, gesture: Gesture | undefined): HTMLElement[] {
  if (!gesture) return [make('div', 'dim', 'Waiting for a touch.')];
  const rows = ROWS[section](gesture);
  const isOfViews = section === 'hitPath' || section === 'chain';
  return rows.length ? rows : [make('div', 'dim', isOfViews ? 'No view was touched.' : 'Nothing was called.')];
}
