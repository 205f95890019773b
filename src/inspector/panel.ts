import { formatPoint, nameOfElement } from '../testing/diagnosis/names.js';
import { make } from './elements.js';
import type { Entry, Journal } from './journal.js';

/** The parts of the inspector's panel. */
export type Section = 'hitPath' | 'chain' | 'timeline' | 'log';

const MARKS = { hit: '●', 'passed on': '↓', missed: '×', elsewhere: '×' };

const label = ({ what, count, why }: Entry): string =>
  `${what}${count > 1 ? ` ×${count}` : ''}${why ? `: ${why}` : ''}`;

/** A run of subviews that are all somewhere else is folded into one row. */
function hitPath({ hitPath: steps }: Journal): HTMLElement[] {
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

function chain({ chain: links }: Journal): HTMLElement[] {
  const chips = links.map(({ name, isReached }) => make('span', isReached ? 'link reached' : 'link', name));
  return chips.length
    ? [make('div', 'chain', ...chips.flatMap((chip, index) => [index > 0 && make('span', 'dim', '→'), chip]))]
    : [];
}

/** A lane for each recognizer and touched view, with a dot for each entry, on one time scale. */
function timeline({ entries }: Journal): HTMLElement[] {
  const span = Math.max(1, entries.at(-1)?.time ?? 0);
  const lanes = [...new Set(entries.map((entry) => entry.source))].map((source) => {
    const own = entries.filter((entry) => entry.source === source);
    const dots = own.map(({ time, tone }) => {
      const dot = make('i', tone);
      dot.style.left = `${(100 * time) / span}%`;
      return dot;
    });
    const story = own.flatMap((entry, index) => [
      index > 0 && make('span', 'dim', ' → '),
      make('span', entry.tone, label(entry)),
    ]);
    return make(
      'div',
      'lane',
      make('b', '', own[0]!.name),
      make('div', 'track', ...dots),
      make('div', 'story', ...story),
    );
  });
  return lanes.length
    ? [...lanes, make('div', 'scale dim', make('span', '', '0'), make('span', '', `${Math.round(span)} ms`))]
    : [];
}

function log({ entries }: Journal): HTMLElement[] {
  return entries.map((entry) =>
    make(
      'div',
      'entry',
      make('span', 'dim', `${Math.round(entry.time)} ms`),
      make('span', '', make('b', '', entry.name), ' ', make('span', entry.tone, label(entry))),
    ),
  );
}

const SECTIONS: Record<Section, readonly [title: string, render: (journal: Journal) => HTMLElement[]]> = {
  hitPath: ['Hit path', hitPath],
  chain: ['Responder chain', chain],
  timeline: ['Timeline', timeline],
  log: ['Callbacks, in order', log],
};

export const SECTION_NAMES = Object.keys(SECTIONS) as Section[];

export function renderPanel(journal: Journal, sections: readonly Section[]): HTMLElement[] {
  return sections.map((section) => {
    const [title, render] = SECTIONS[section];
    const rows = render(journal);
    const empty = make('div', 'dim', journal.hit ? 'Nothing was called.' : 'Waiting for a touch.');
    return make('section', section, make('div', 'title', title), ...(rows.length ? rows : [empty]));
  });
}
