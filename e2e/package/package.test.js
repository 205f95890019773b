// Installs the package outside the checkout, as its users would, and uses it there. The git URL installs the last commit.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { launchOptions } from '../../scripts/chromium.js';
import { examplesIn } from '../../scripts/examples.js';
import { tutorialFiles } from '../../test/support/recipe.js';

const project = process.cwd();
const scratch = mkdtempSync(join(tmpdir(), 'touchchain-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

const env = { ...process.env, LAUNCH_OPTIONS: JSON.stringify(launchOptions()) };

function run(cwd, command, ...parameters) {
  try {
    return execFileSync(command, parameters, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${command} ${parameters.join(' ')} failed:\n${error.stdout}\n${error.stderr}`, { cause: error });
  }
}

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const RUNNERS = ['jest', 'jest-environment-jsdom', 'vitest', 'jsdom', 'happy-dom'];
const tools = [
  ...RUNNERS,
  'vite',
  '@playwright/test',
  'react',
  'react-dom',
  '@testing-library/react',
  '@testing-library/dom',
].map((name) => `${name}@${manifestOf(join('node_modules', name)).version}`);

const BROWSER_MODE = `@vitest/browser-playwright@${manifestOf('node_modules/vitest').version}`;

const VITEST = ['vitest', 'run', 'runners/vitest', '--globals', '--reporter=json', '--environment'];
const RUNS = {
  'Jest, with no configuration': ['jest', 'runners/jest', '--json'],
  'Vitest and jsdom': [...VITEST, 'jsdom'],
  'Vitest and happy-dom': [...VITEST, 'happy-dom'],
};
const CASES = 30;

run(project, 'npm', 'pack', '--pack-destination', scratch);
const tarball = join(scratch, readdirSync(scratch)[0]);

await test('publint finds nothing', () => assert.match(run(project, 'npx', 'publint', '--strict'), /All good/));

await test('the types resolve under every kind of module resolution', () =>
  assert.match(run(project, 'npx', 'attw', tarball), /No problems found/));

await test('installing the tarball prints no warning', () => {
  const app = mkdtempSync(join(scratch, 'bare-'));
  writeFileSync(join(app, 'package.json'), '{ "private": true }');
  const { status, stdout, stderr } = spawnSync('npm', ['install', '--offline', tarball], {
    cwd: app,
    encoding: 'utf8',
  });
  assert.equal(status, 0, stderr);
  assert.doesNotMatch(stdout + stderr, /warn/i);
});

await test('the tutorial’s project installs, builds and passes its test, and so do the manual’s other Vitest files', () => {
  const clone = join(mkdtempSync(join(scratch, 'tutorial-')), 'touchchain');
  const app = join(clone, '../inbox');
  mkdirSync(clone);
  cpSync(tarball, join(clone, basename(tarball)));
  const commands = examplesIn('docs/tutorial.md').filter(({ language }) => language === 'sh');
  const commandWith = (words) => commands.find(({ code }) => code.includes(words)).code;
  run(clone, 'sh', '-ec', commandWith('mkdir'));

  for (const [name, code] of Object.entries(tutorialFiles(5))) writeFileSync(join(app, name), code);
  const others = examplesIn('docs/jsdom.md').filter(({ code }) => code.includes("from 'vitest'"));
  for (const { name, code } of others) writeFileSync(join(app, name.replace('.ts', '.test.ts')), code);
  run(app, 'npx', 'vite', 'build');
  assert.match(stripVTControlCharacters(run(app, 'sh', '-ec', commandWith('vitest run'))), /Tests +3 passed \(3\)/);
});

for (const [name, source] of Object.entries({ tarball, git: `git+${pathToFileURL(project).href}` })) {
  await test(`installed from ${name}`, async (t) => {
    const app = join(scratch, name);
    cpSync('e2e/package/consumer', app, { recursive: true });
    writeFileSync(join(app, 'package.json'), '{ "private": true }');
    run(app, 'npm', 'install', '--prefer-offline', source, ...tools, BROWSER_MODE);

    await t.test('every entry imports in plain Node', () => {
      for (const entry of ['', '/testing', '/playwright', '/inspector', '/react']) {
        const count = run(
          app,
          'node',
          '--input-type=module',
          '-e',
          `console.log(String(Object.keys(await import('touchchain${entry}')).length))`,
        );
        assert.ok(Number(count) > 0, entry);
      }
    });

    await t.test('the hooks’ entry is marked for the client, in both module formats', () => {
      for (const file of ['dist/react/index.js', 'dist/cjs/react/index.js']) {
        assert.match(readFileSync(join(app, 'node_modules/touchchain', file), 'utf8'), /^["']use client["'];/, file);
      }
    });

    await t.test('a library built on it compiles, and its declarations name only what can be imported', () => {
      cpSync('e2e/package/types', join(app, 'types'), { recursive: true });
      writeFileSync(join(app, 'types/package.json'), '{ "type": "module" }');
      run(app, join(project, 'node_modules/.bin/tsc'), '-p', 'types');
      cpSync('e2e/package/matcher-types', join(app, 'matcher-types'), { recursive: true });
      for (const file of readdirSync(join(app, 'matcher-types'))) {
        const flags = ['--ignoreConfig', '--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext'];
        run(app, join(project, 'node_modules/.bin/tsc'), ...flags, join('matcher-types', file));
      }
      const declarations = readFileSync(join(app, 'types/out/library.d.ts'), 'utf8');
      assert.match(declarations, /superview: View \| null/);
      assert.match(declarations, /touched: View;/);
      assert.doesNotMatch(declarations, /dist\//);
    });

    await t.test('it runs a tap in jsdom', () => assert.equal(run(app, 'node', 'in-jsdom.mjs').trim(), 'tapped'));

    await t.test('require and import give one copy', () => {
      const script =
        "import('touchchain').then(({ View }) => console.log(String(View === require('touchchain').View)))";
      assert.equal(run(app, 'node', '-e', script).trim(), 'true');
    });

    // The two sources give the same files, and the runners are slow to start.
    const runs = name === 'tarball' ? Object.entries(RUNS) : [];
    for (const [runner, parameters] of runs) {
      await t.test(`it works under ${runner}`, () => {
        const { numPassedTests, numTotalTests } = JSON.parse(run(app, 'npx', ...parameters));
        assert.deepEqual([numPassedTests, numTotalTests], [CASES, CASES]);
      });
    }

    if (name === 'tarball') {
      await t.test('it takes the locators of Vitest’s browser mode', () => {
        const report = join(app, 'browser-mode/report.json');
        const config = 'browser-mode/vitest.config.mjs';
        run(app, 'npx', 'vitest', 'run', '--config', config, '--reporter=json', '--outputFile', report);
        const { numPassedTests, numTotalTests } = JSON.parse(readFileSync(report, 'utf8'));
        assert.deepEqual([numPassedTests, numTotalTests], [2, 2]);
      });
    }

    await t.test('it runs a tap in a Vite app and with no bundler, from a CommonJS Playwright project', () => {
      run(app, 'npx', 'vite', 'build', '--base', './');
      const { stats, suites } = JSON.parse(run(app, 'npx', 'playwright', 'test', 'app.test', '--reporter=json'));
      assert.deepEqual([stats.expected, stats.unexpected], [3, 0]);
      const { errors, steps } = suites[0].specs[2].tests[0].results[0];
      assert.equal(steps.length, 1);
      assert.match(errors[0].location.file, /app\.test\.js$/);
      assert.match(
        errors[0].message,
        /^Error: touchchain: .*matches nothing[^]*> +\d+ \| +await touch\.tap\('#missing'/,
      );
      assert.deepEqual(
        suites[0].specs[1].tests[0].results[0].steps.map((step) => step.title),
        ['touch.tap #card'],
      );
    });
  });
}
