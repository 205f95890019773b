import type { Plugin } from 'vite';

export function compact(): Plugin;
