import { make } from './elements.js';

/** Its groups are the kinds of token, in the order of `TOKEN_CLASSES`. */
const TOKEN =
  /(\/\/.*)|('.*?')|\b(class|const|extends|from|import|new|return|super|this)\b|\b(true|false|null|\d+)\b|\b([A-Z]\w+)/g;

const TOKEN_CLASSES = ['comment', 'string', 'keyword', 'literal', 'type'];

/** Colours a few lines of JavaScript. */
export function highlight(code: string): (Node | string)[] {
  const stride = TOKEN_CLASSES.length + 1;
  return code.split(TOKEN).flatMap((part: string | undefined, index) => {
    const className = TOKEN_CLASSES[(index % stride) - 1];
    if (!part) return [];
    return className ? make('span', { className }, part) : part;
  });
}

/** Turns what stands between backticks into `code` elements. */
export const prose = (text: string): (Node | string)[] =>
  text.split('`').map((part, index) => (index % 2 ? make('code', {}, part) : part));
