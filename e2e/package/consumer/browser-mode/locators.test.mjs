import { createSynthesizer } from 'touchchain/testing';
import { expect, onTestFinished, test } from 'vitest';
import { page } from 'vitest/browser';

function open(html) {
  document.body.innerHTML = html;
  const touch = createSynthesizer();
  onTestFinished(() => touch.dispose());
  return touch;
}

test('a locator is waited for, tapped and scrolled to', async () => {
  const touch = open(
    '<div role="list" style="height:300px;overflow:auto"><div style="height:900px"></div><button>Last</button></div>',
  );
  const clicked = [];
  document.querySelector('[role=list]').onclick = ({ target }) => clicked.push(target.textContent);
  const tapping = touch.tap(page.getByRole('button', { name: 'Late' }), { timeout: 10_000 });
  document.querySelector('[role=list]').insertAdjacentHTML('afterbegin', '<button>Late</button>');
  await tapping;
  await touch.scrollUntilVisible(page.getByText('Last'), { within: page.getByRole('list') });
  await touch.tap(page.getByText('Last'));
  expect(clicked).toEqual(['Late', 'Last']);
});

test('a locator must match exactly one element', async () => {
  const touch = open('<button>One</button><button>Two</button>');
  await expect(touch.tap(page.getByRole('link'))).rejects.toThrow(/the locator .*link.* matches nothing/);
  await expect(touch.tap(page.getByRole('button'))).rejects.toThrow(/the locator .*button.* matches 2 elements/);
});
