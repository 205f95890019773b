import { build } from 'vite';

/** Bundles a module and all that it imports into the text of one script. */
export async function bundle(entry, { minify = true, format = 'iife', alias } = {}) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'warn',
    resolve: { alias },
    define: { 'process.env.NODE_ENV': '"production"' },
    // React components carry a "use client" that means nothing here.
    build: {
      rolldownOptions: { checks: { moduleLevelDirective: false } },
      write: false,
      minify,
      target: 'es2022',
      lib: { entry, name: 'bundle', formats: [format] },
    },
  });
  return output[0].code;
}
