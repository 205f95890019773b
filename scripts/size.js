// Measures what an app pays for the built package, minified and gzipped, and fails if that is over a limit.
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

const SMALL = 'attach, View, TapGestureRecognizer, PanGestureRecognizer';

// The first limit may go no higher.
const BUNDLES = [
  {
    name: 'attach, View, tap and pan',
    imports: `{ ${SMALL} }`,
    limit: 31_500,
    absent: [
      'devicemotion',
      'mediaSession',
      'wheel',
      'touchDown',
      'scrollViewDidScroll',
      'prefers-reduced-motion',
      'scrollSnapStop',
      'isAtEnd:',
    ],
  },
  {
    name: 'what ScrollView adds to that',
    imports: `{ ${SMALL}, ScrollView }`,
    isExtra: true,
    limit: 18_500,
    absent: [],
  },
  { name: 'all of touchchain', imports: '*', limit: 53_900, absent: ['would not reach', 'touchchain-recording'] },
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

let smallSize;
for (const { name, imports, isExtra, limit, absent } of BUNDLES) {
  const code = await bundle(imports);
  const whole = gzipSync(code, { level: 9 }).length;
  smallSize ??= whole;
  const size = isExtra ? whole - smallSize : whole;
  const faults = [
    ...(size > limit ? ['over the limit'] : []),
    ...absent.filter((word) => code.includes(word)).map((word) => `holds "${word}"`),
  ];
  console.log(`${name}: ${size} bytes gzipped (limit ${limit}) ${faults.join(', ')}`);
  if (faults.length) process.exitCode = 1;
}
