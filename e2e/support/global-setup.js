// Bundles the built package for the test pages, once for all workers. A request for each of its files would take most
// of every test.
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundle } from '../../scripts/bundle.js';

export default async function bundleLibrary() {
  const folder = await mkdtemp(join(tmpdir(), 'touchchain-'));
  process.env.LIBRARY_BUNDLE = join(folder, 'library.js');
  await writeFile(process.env.LIBRARY_BUNDLE, await bundle('e2e/support/library.js', { minify: false, format: 'es' }));
  return () => rm(folder, { recursive: true });
}
