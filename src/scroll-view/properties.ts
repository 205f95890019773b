// How the properties that `ScrollView` declares in its interface are read and set.

import type { Sides } from '../core/point.js';
import { shadow } from '../core/shadow.js';
import type { Coordinator } from './coordinator.js';
import { checkInsets, checkScale, checkSetting, DEFAULT_SETTINGS, type ScrollViewSettings } from './settings.js';

interface Property {
  readonly get: (coordinator: Coordinator) => unknown;
  readonly set?: (coordinator: Coordinator, value: never, isSubclass: boolean) => void;
}

const setting = (name: keyof ScrollViewSettings): Property => ({
  get: ({ settings }) => settings[name],
  set(coordinator, value) {
    checkSetting(name, value);
    coordinator.settings[name] = value;
    coordinator.didChangeSetting();
  },
});

const SETTING_NAMES = Object.keys(DEFAULT_SETTINGS) as (keyof ScrollViewSettings)[];

export const PROPERTIES: Readonly<Record<string, Property>> = {
  ...Object.fromEntries(SETTING_NAMES.map((name) => [name, setting(name)])),

  contentInset: {
    get: ({ inset }) => ({ ...inset.sides }),
    set(coordinator, sides: Sides, isSubclass) {
      if (isSubclass && typeof sides !== 'object') shadow(coordinator.view, 'contentInset', sides);
      else coordinator.setInset(checkInsets(sides));
    },
  },

  zoomScale: {
    get: ({ zoom }) => zoom.unusedScale ?? zoom.scale,
    set({ zoom }, scale: number, isSubclass) {
      zoom.zoomTo(checkScale('zoomScale', scale), false);
      // A subclass that zooms by means of its own gets back what it has set.
      zoom.unusedScale = isSubclass && !zoom.content ? scale : undefined;
    },
  },

  contentSize: {
    get: ({ contentSize }) => ({ width: contentSize.x, height: contentSize.y }),
  },
  isTracking: { get: ({ pan }) => pan.numberOfTouches > 0 },
  pinchGestureRecognizer: { get: ({ zoom, pinch }) => (zoom.findContent() ? pinch : null) },
  isZooming: { get: ({ zoom }) => zoom.state.name === 'pinching' },
  isZoomBouncing: { get: ({ zoom }) => zoom.state.name === 'bouncing' },
};
