import { fileURLToPath } from 'node:url';
import { build, type Alias, type Plugin, type Rolldown } from 'vite';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { compact } from './scripts/compact/plugin.js';
import { shortNames } from './scripts/short-names/plugin.js';

const inProject = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const PAGES = ['index.html', 'check.html'];

const ENTRIES = ['index', 'testing/index', 'playwright/index', 'inspector/index', 'react/index'];

const ONE_FILE_EACH = { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' };

/** Makes `import source from './file.ts?expression'` give that module, bundled, as the text of one expression. */
const expressions = (check?: (paths: string[]) => void): Plugin => ({
  name: 'expression',
  enforce: 'pre',
  async resolveId(id, importer) {
    const resolved = id.endsWith('?expression') && (await this.resolve(id.replace('?expression', ''), importer));
    return resolved ? resolved.id.replace(/\.ts$/, '.expression.js') : null;
  },
  async load(id) {
    if (!id.endsWith('.expression.js')) return null;
    const lib = { entry: id.replace('.expression.js', '.ts'), name: 'value', formats: ['iife' as const] };
    const [bundle] = (await build({
      configFile: false,
      logLevel: 'warn',
      build: { lib, write: false },
    })) as Rolldown.RolldownOutput[];
    check?.(bundle!.output[0].moduleIds);
    return `export default ${JSON.stringify(`(() => { ${bundle!.output[0].code}; return value; })()`)};`;
  },
});

/** Only the package has short names and compact forms. The demo and the unit tests run the source as it is. */
function packagePlugins(): Plugin[] {
  const shortening = shortNames(inProject('.'));
  return [expressions(shortening.checkForOtherCopies), shortening, compact()];
}

/** The tests whose outcome could depend on the device that makes the touches. */
const RULE_TESTS = ['test/rules/*.test.js'];

/** Those that could depend on the order of its events too. Recognizers get only the touches that those add up to. */
const ORDER_TESTS = ['test/rules/!(arbitration|recognizers).test.js'];

/** Runs some test files with the given options for their synthesizer. One group at a time keeps its jsdom. */
const testsOn = (
  groupOrder: number,
  name: string,
  device: object,
  include: string[],
): TestProjectInlineConfiguration => ({
  extends: true,
  test: { name, include, provide: { device }, sequence: { groupOrder } },
});

const aliasesTo = (folder: string, extension: string): Alias[] => [
  { find: /^touchchain$/, replacement: inProject(`${folder}/index.${extension}`) },
  { find: /^touchchain\/(\w+)$/, replacement: inProject(`${folder}/$1/index.${extension}`) },
];

// `vite build` makes the library, and `vite build --mode demo` the demo's site. `vitest --mode built` tests the former.
export default defineConfig(({ command, mode }) => ({
  base: './',
  plugins: command === 'build' && mode !== 'demo' ? packagePlugins() : [expressions()],
  resolve: { alias: mode === 'built' ? aliasesTo('dist', 'js') : aliasesTo('src', 'ts') },
  optimizeDeps: { entries: PAGES },
  build:
    mode === 'demo'
      ? { outDir: 'site', rolldownOptions: { input: PAGES } }
      : {
          target: 'es2022',
          minify: false,
          lib: {
            entry: Object.fromEntries(ENTRIES.map((name) => [name, inProject(`src/${name}.ts`)])),
          },
          rolldownOptions: {
            external: ['@playwright/test', 'react', /^node:/],
            // With a file for each module, the `'use client'` of the hooks' entry stays at its top.
            checks: { moduleLevelDirective: false, bundlerTimings: false },
            // A number in place of its name makes an app's bundle smaller.
            optimization: { inlineConst: { mode: 'all' } },
            // Jest cannot require an ES module. See `scripts/finish-build.js`.
            output: [
              { ...ONE_FILE_EACH, format: 'es' },
              { ...ONE_FILE_EACH, format: 'cjs', dir: 'dist/cjs' },
            ],
          },
        },
  test: {
    environment: 'jsdom',
    // Starting jsdom takes longer than most files' tests, so the files of one worker share it.
    isolate: false,
    maxWorkers: '100%',
    setupFiles: ['test/support/setup.js'],
    projects: [
      testsOn(0, 'chromium', {}, [...RULE_TESTS, 'test/*.test.{js,jsx}', 'test/scroll-view/*.test.js']),
      // Away from React, whose listeners on the shared page the model would count.
      testsOn(1, 'safari', { device: 'ios-safari' }, [...RULE_TESTS, 'test/safari/*.test.js']),
      testsOn(
        2,
        'safari, touch first',
        { device: 'ios-safari', eventOrder: 'touch-first', clickDelay: 120 },
        ORDER_TESTS,
      ),
    ],
  },
}));
