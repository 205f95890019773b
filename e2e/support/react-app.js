// A React app that knows nothing of touchchain but its markup.
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

const names = [
  'onPointerDown',
  'onPointerUp',
  'onPointerCancel',
  'onTouchStart',
  'onTouchEnd',
  'onTouchCancel',
  'onClick',
];
const handlers = Object.fromEntries(names.map((name) => [name, () => globalThis.log(name)]));
const button = createElement('button', {
  id: 'go',
  'data-view': '',
  'data-hit-slop': 50,
  style: { width: 200, height: 100 },
  ...handlers,
});

createRoot(document.getElementById('root')).render(createElement('div', { id: 'card', 'data-view': '' }, button));
