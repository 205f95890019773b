import { resolve } from 'node:path';
import { build } from 'vite';

/** What an app with only taps and pans imports. */
export const SMALL = 'attach, View, TapGestureRecognizer, PanGestureRecognizer';

/** The code that an app gets for importing from the built package. */
export async function bundle(imports, { minify = true } = {}) {
  const entry = resolve('size-entry.js');
  const source = `export ${imports} from ${JSON.stringify(resolve('dist/index.js'))};`;
  const { output } = await build({
    configFile: false,
    logLevel: 'warn',
    plugins: [
      { name: 'entry', resolveId: (id) => (id === entry ? id : null), load: (id) => (id === entry ? source : null) },
    ],
    build: {
      write: false,
      minify,
      target: 'es2022',
      rolldownOptions: { input: entry, preserveEntrySignatures: 'strict' },
    },
  });
  return output[0].code;
}
