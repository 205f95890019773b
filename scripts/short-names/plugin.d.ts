import type { Plugin } from 'vite';

export function shortNames(root: string): Plugin & { readonly checkForOtherCopies: (paths: string[]) => void };
