import { build } from 'vite';

/** Bundles a module and all that it imports into the text of one classic script. */
export async function bundle(entry, { minify = true, alias = {} } = {}) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'warn',
    define: { 'process.env.NODE_ENV': '"production"' },
    resolve: { alias },
    build: { write: false, minify, target: 'es2022', lib: { entry, name: 'bundle', formats: ['iife'] } },
  });
  return output[0].code;
}
