// The random sequences in a browser, which plays them many times faster than jsdom does.
import { propertiesOf } from '../../src/dom/page-events/replay.js';
import { findFault } from './check.js';

// The scenarios aim at elements and not at places, so the library is shown no layout, as in jsdom.
const NO_BOX = new DOMRect();
delete Document.prototype.elementsFromPoint;
delete Element.prototype.checkVisibility;
Element.prototype.getBoundingClientRect = () => NO_BOX;
Object.assign(globalThis, { innerWidth, innerHeight, scrollX, scrollY });
Element.prototype.getClientRects = () => [];
for (const name of ['scrollLeft', 'scrollTop', 'scrollWidth', 'scrollHeight', 'clientWidth', 'clientHeight']) {
  Object.defineProperty(Element.prototype, name, { value: 0, writable: true });
}

// With no style sheet, the tag and the inline style settle every property. Reading a plain copy is far quicker.
const styles = new Map();
const computeStyle = getComputedStyle;
globalThis.getComputedStyle = (element) => {
  if (!element.isConnected) return computeStyle(element);
  const key = `${element.localName} ${element.getAttribute('style')}`;
  if (!styles.has(key)) styles.set(key, propertiesOf(computeStyle(element)));
  return styles.get(key);
};

globalThis.reportedErrors = [];
globalThis.reportError = (error) => globalThis.reportedErrors.push(error);
globalThis.findFault = findFault;
