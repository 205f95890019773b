import { attach, View } from 'touchchain';
import { inspect } from 'touchchain/inspector';
import { find, make, parse } from '../page/elements.js';
import { connectPlayer } from '../page/player.js';
import { highlight, prose } from '../page/text.js';
import markup from './lesson.html?raw';
import type { Lesson } from './lesson.js';
import './lesson.css';

/** Adds a lesson to the end of `parent`, and its link to `contents`. */
export function mountLesson(lesson: Lesson, number: number, parent: Element, contents: Element): void {
  const section = parent.appendChild(find(parse(markup), 'section'));
  Object.assign(section, { id: lesson.id, ariaLabel: lesson.title });
  find(section, '.eyebrow').append(`Lesson ${number}`);
  find(section, 'h2').append(lesson.title);
  find(section, '.summary').append(...prose(lesson.summary));
  contents.append(make('a', { href: `#${lesson.id}` }, lesson.shortTitle));

  const root = find(section, '.stage');
  root.append(parse(lesson.markup));
  const win = attach(root);
  const view = (id: string): View => View.for(find(root, `#${id}`));
  const report = (outcome: string): void =>
    find(section, '.outcome').replaceChildren(make('span', {}, ...prose(outcome)));
  report(lesson.prompt);

  const on: Record<string, boolean> = {};
  for (const [name, [label, checked]] of Object.entries(lesson.switches)) {
    const input = make('input', { type: 'checkbox', role: 'switch', name, checked });
    on[name] = checked;
    input.addEventListener('change', () => {
      on[name] = input.checked;
      update();
    });
    find(section, '.switches').append(make('label', { className: 'switch' }, make('span', {}, ...prose(label)), input));
  }

  const resets: (() => void)[] = [];
  const applySwitches = lesson.mount({ win, view, report, beforePlay: (reset) => resets.push(reset) }, on);
  const update = (): void => {
    applySwitches?.();
    find(section, '.code code').replaceChildren(...highlight(lesson.code(on)));
  };
  update();

  inspect(win, { ...lesson.inspector, container: find(section, '.inspector') });
  connectPlayer(find(section, '.player'), win, lesson.steps, () => {
    for (const reset of resets) reset();
    report(lesson.prompt);
  });
}
