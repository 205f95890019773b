import { readFileSync } from 'node:fs';

const page = readFileSync('docs/troubleshooting.md', 'utf8');

/** What the first column of the page's tables quotes, each as its parts between ellipses. */
const QUOTES = [...page.matchAll(/^\| ([^|]+)\|/gm)]
  .flatMap(([, cell]) => [...cell.matchAll(/`([^`]+)`/g)])
  .map(([, quote]) => quote.split('…').map((part) => part.trim()));

/** Whether the troubleshooting page has a row for some words of a gesture's account. */
export const isExplained = (words) =>
  QUOTES.some((parts) => parts.join(' ').trim().includes(' ') && parts.every((part) => words.includes(part)));
