// Measures what an app pays for the built package, minified and gzipped, and fails if that is over a limit.
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

// The limits hold the sizes where they are.
const BUNDLES = [
  {
    name: 'attach, View, tap and pan',
    imports: '{ attach, View, TapGestureRecognizer, PanGestureRecognizer }',
    limit: 32_200,
    absent: ['devicemotion', 'mediaSession', 'wheel', 'touchDown', 'scrollViewDidScroll', 'prefers-reduced-motion'],
  },
  { name: 'all of touchchain', imports: '*', limit: 41_100, absent: ['would not reach', 'touchchain-recording'] },
];

async function bundle(imports) {
  const entry = resolve('size-entry.js');
  const source = `export ${imports} from ${JSON.stringify(resolve('dist/index.js'))};`;
  const { output } = await build({
    configFile: false,
    logLevel: 'warn',
    plugins: [
      { name: 'entry', resolveId: (id) => (id === entry ? id : null), load: (id) => (id === entry ? source : null) },
    ],
    build: { write: false, target: 'es2022', rolldownOptions: { input: entry, preserveEntrySignatures: 'strict' } },
  });
  return output[0].code;
}

for (const { name, imports, limit, absent } of BUNDLES) {
  const code = await bundle(imports);
  const size = gzipSync(code, { level: 9 }).length;
  const faults = [
    ...(size > limit ? ['over the limit'] : []),
    ...absent.filter((word) => code.includes(word)).map((word) => `holds "${word}"`),
  ];
  console.log(`${name}: ${size} bytes gzipped, ${code.length} minified (limit ${limit}) ${faults.join(', ')}`);
  if (faults.length) process.exitCode = 1;
}
