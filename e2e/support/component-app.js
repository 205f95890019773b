// Real components under touchchain's hooks: a Radix dialog that slides, with a Radix slider and a `usePress` button.
import * as Dialog from '@radix-ui/react-dialog';
import * as Slider from '@radix-ui/react-slider';
import { usePress } from '@react-aria/interactions';
import { createElement as h, useRef } from 'react';
import { createRoot } from 'react-dom/client';
import { PanGestureRecognizer, TapGestureRecognizer } from '../../dist/index.js';
import { useGesture, useTouchWindow } from '../../dist/react/index.js';

const { log } = globalThis;

function Pressable() {
  const { pressProps } = usePress({ onPress: () => log('press') });
  return h('button', { id: 'press', style: { width: 200, height: 80 }, ...pressProps }, 'Press');
}

function App() {
  const ref = useRef(null);
  useTouchWindow();
  useGesture(ref, PanGestureRecognizer, ({ state }) => state === 'ended' && log('drawer'), { axis: 'x' });
  useGesture(ref, TapGestureRecognizer, () => log('double'), { numberOfTapsRequired: 2 });
  const track = {
    position: 'relative',
    display: 'flex',
    alignItems: 'center',
    width: 300,
    height: 30,
    touchAction: 'none',
  };
  const slider = h(
    Slider.Root,
    { defaultValue: [10], style: track, onValueCommit: ([value]) => log(`slider ${Math.round(value / 10)}`) },
    h(Slider.Track, { id: 'track', style: { flex: 1, height: 6 } }, h(Slider.Range)),
    h(Slider.Thumb, { id: 'thumb', style: { display: 'block', width: 20, height: 20 } }),
  );
  const content = { ref, style: { position: 'fixed', inset: 0 }, 'aria-describedby': undefined };
  return h(
    Dialog.Root,
    { open: true },
    h(Dialog.Portal, null, h(Dialog.Content, content, h(Dialog.Title, null, 'Drawer'), slider, h(Pressable))),
  );
}

createRoot(document.getElementById('root')).render(h(App));
