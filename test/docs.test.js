// Runs the guide’s custom recognizer. `npm run examples` type-checks every example.
import * as touchchain from 'touchchain';
import { expect, test } from 'vitest';
import { list, mount, recognize, take, view } from './support/mount.js';
import { recipeWith } from './support/recipe.js';

test('the guide’s check mark is recognized in a list, which other strokes still scroll', async () => {
  const script = await recipeWith('class CheckMark');
  // oxlint-disable-next-line typescript/no-implied-eval -- The code is this project's own documentation.
  const CheckMark = new Function('touchchain', script)(touchchain);

  const { touch } = mount(list('#list', view('#pad', '0 0 400 600')));
  recognize('pad', CheckMark, 'check mark');
  const stroke = (...points) => touch.drag({ x: 100, y: 300 }, { path: points.map(([x, y]) => ({ x, y })) });
  await stroke([140, 350], [240, 250]);
  expect(take()).toEqual(['check mark: ended']);
  await stroke([140, 350], [160, 320]);
  await stroke([140, 350], [40, 250]);
  await stroke([100, 200]);
  expect([take(), document.getElementById('list').scrollTop]).toEqual([[], 85]);
});
