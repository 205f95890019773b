// Values as JavaScript source. All of the page's text goes through `quote`.

import type { Point } from '../../core/point.js';
import type { Query } from '../fingers/script.js';
import { round } from './tape.js';

/** Characters in a line, before a call's options get a line each. */
const LINE_LENGTH = 100;

/** Source for each option. One that is undefined is left out. */
export type Options = Readonly<Record<string, string | number | boolean | undefined>>;

/** What cannot be seen is escaped, and so is the `<` that could end a script element or open a comment in one. */
export function quote(text: string): string {
  const escaped = text
    .replace(/['\\]/g, '\\$&')
    .replace(/[\p{C}\p{Zl}\p{Zp}]|<(?=[/!])/gu, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`);
  return `'${escaped}'`;
}

export const pointSource = ({ x, y }: Point): string => `{ x: ${round(x, 0)}, y: ${round(y, 0)} }`;

export const locatorSource = (locator: readonly Query[]): string => `page${locator.map(querySource).join('')}`;

function querySource(query: Query): string {
  const { hasText, holdsText, nth, isFrame } = query;
  return [
    `.${finderSource(query)}`,
    hasText === undefined ? '' : `.filter({ hasText: ${quote(hasText)} })`,
    holdsText === undefined ? '' : `.filter({ has: ${locatorSource([{ by: 'text', value: holdsText }])} })`,
    nth === undefined ? '' : `.nth(${nth})`,
    isFrame ? '.contentFrame()' : '',
  ].join('');
}

function finderSource({ by, value, name }: Query): string {
  if (by === 'css') return `locator(${quote(value)})`;
  if (by === 'testId') return `getByTestId(${quote(value)})`;
  if (by !== 'role') return `getBy${by[0]!.toUpperCase()}${by.slice(1)}(${quote(value)}, { exact: true })`;
  return `getByRole(${quote(value)}${name === undefined ? '' : `, { name: ${quote(name)}, exact: true }`})`;
}

/** A statement that awaits a call. */
export function awaitCall(method: string, parameters: readonly string[] = [], options: Options = {}): string {
  const entries = Object.entries(options).flatMap(([name, value]) => (value === undefined ? [] : `${name}: ${value}`));
  const withOptions = (last: string[]): string => `await ${method}(${[...parameters, ...last].join(', ')});`;
  if (!entries.length) return withOptions([]);
  const line = withOptions([`{ ${entries.join(', ')} }`]);
  return line.length <= LINE_LENGTH ? line : withOptions([`{\n${entries.map((entry) => `  ${entry},\n`).join('')}}`]);
}

export const waitSource = (duration: number): string => awaitCall('touch.wait', [String(Math.round(duration))]);
