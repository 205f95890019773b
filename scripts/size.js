// Measures what an app pays for the built package, minified and gzipped, and fails if that is over a limit.
import { gzipSync } from 'node:zlib';
import { bundle, SMALL } from './app-bundle.js';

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
    limit: 18_700,
    absent: [],
  },
  { name: 'all of touchchain', imports: '*', limit: 53_500, absent: ['would not reach', 'touchchain-recording'] },
];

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
