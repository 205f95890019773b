/** Whether a browser makes a listener passive if the page does not say. */
export function isPassiveByDefault(document: Document, target: EventTarget, type: string): boolean {
  const { defaultView, documentElement, body } = document;
  const tops: unknown[] = [defaultView, document, documentElement, body];
  return (type === 'touchstart' || type === 'touchmove') && tops.includes(target);
}
