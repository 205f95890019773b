let isUsingKeys = false;

addEventListener('keydown', () => (isUsingKeys = true), true);
addEventListener('pointerdown', () => (isUsingKeys = false), true);

/** Takes focus along to another part of the app. The browser would draw its ring even after a touch, so it is told when to. */
export function moveFocus(element: HTMLElement | undefined): void {
  const options = { preventScroll: true, focusVisible: isUsingKeys };
  element?.focus(options);
}
