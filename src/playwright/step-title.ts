import { formatPoint } from '../testing/diagnosis/names.js';
import { isPoint } from '../testing/fingers/checks.js';

/** How many items of a list a title shows. */
const MOST_ITEMS = 4;

/** Options hold lists, and those hold targets. Anything deeper is a mistake, which the verb will name. */
const DEEPEST = 2;

/** Such as `touch.swipe #row left { velocity: 500 }`. */
export function stepTitle(verb: string, parameters: readonly unknown[]): string {
  // A recording may be millions of steps long.
  const shown = verb === 'replay' ? [] : parameters.map((each) => describe(each, 0));
  return [`touch.${verb}`, ...shown].filter(Boolean).join(' ');
}

function describe(value: unknown, depth: number): string {
  if (typeof value === 'number') return String(Number(value.toFixed(3)));
  if (typeof value === 'string' || typeof value === 'boolean') return String(value);
  if (typeof value !== 'object' || value === null) return '';
  if ('elementHandle' in value) return (value as { toString(): string }).toString();
  if (isPoint(value) && Number.isFinite(value.x) && Number.isFinite(value.y)) return formatPoint(value);
  if (depth >= DEEPEST) return '…';
  if (Array.isArray(value)) {
    const items = value.slice(0, MOST_ITEMS).map((each) => describe(each, depth + 1));
    return `[${items.join(', ')}${value.length > MOST_ITEMS ? ', …' : ''}]`;
  }
  const given = Object.entries(value).filter(([, each]) => each !== undefined);
  return given.length ? `{ ${given.map(([name, each]) => `${name}: ${describe(each, depth + 1)}`).join(', ')} }` : '';
}
