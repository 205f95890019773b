import { find, make } from '../page/elements.js';
import type { Result } from './results.js';

const report = find<HTMLTextAreaElement>(document, '#report');
const copy = find(document, '#copy');

const inWords = (happenings: readonly string[]): string => happenings.join(', ') || 'nothing';

function rowOf({ name, verdict, expected, happened }: Result): HTMLElement {
  const row = make('li', {}, make('span', {}, name), make('b', { className: verdict }, verdict));
  if (verdict === 'failed') row.append(make('small', {}, `Expected ${inWords(expected)}. Got ${inWords(happened)}.`));
  return row;
}

/** Shows the verdicts, and offers the whole report as JSON to copy or to save. */
export function showReport(results: readonly Result[]): void {
  const browser = {
    userAgent: navigator.userAgent,
    maxTouchPoints: navigator.maxTouchPoints,
    viewport: { width: innerWidth, height: innerHeight, pixelRatio: devicePixelRatio },
  };
  const text = JSON.stringify({ browser, results }, null, 1);
  const count = (verdict: Result['verdict']): string =>
    `${results.filter((each) => each.verdict === verdict).length} ${verdict}`;
  const save = find<HTMLAnchorElement>(document, '#save');

  report.value = text;
  copy.textContent = 'Copy the report';
  URL.revokeObjectURL(save.href);
  save.href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  find(document, '#verdicts').replaceChildren(...results.map(rowOf));
  find(document, '#summary').textContent = [count('passed'), count('failed'), count('skipped')].join(', ');
  find(document, '#summary').focus();
}

copy.addEventListener('click', async () => {
  try {
    await navigator.clipboard.writeText(report.value);
    copy.textContent = 'Copied';
  } catch {
    // A page that is served to a phone over plain HTTP has no clipboard API.
    report.select();
    copy.textContent = document.execCommand('copy') ? 'Copied' : 'Copy the selected text';
  }
});
