// Gets text out of a page, also on a phone that has reached a dev server by plain HTTP.

/** Milliseconds for which a saved file's address stays good. Safari asks the user before it reads it. */
const URL_LIFETIME = 60_000;

/** Returns whether it worked. Call it from a click on `button`. */
export async function copyText(text: string, button: HTMLElement): Promise<boolean> {
  // Only a secure context has this.
  const clipboard = button.ownerDocument.defaultView!.navigator.clipboard as Clipboard | undefined;
  if (!clipboard) return copySelection(text, button);
  try {
    await clipboard.writeText(text);
    return true;
  } catch {
    return copySelection(text, button);
  }
}

function copySelection(text: string, button: HTMLElement): boolean {
  const { ownerDocument } = button;
  const field = Object.assign(ownerDocument.createElement('textarea'), { value: text, readOnly: true });
  // iOS Safari zooms in on a field with smaller type.
  Object.assign(field.style, { position: 'fixed', opacity: '0', fontSize: '16px' });
  button.after(field);
  field.focus({ preventScroll: true });
  field.setSelectionRange(0, text.length);
  // oxlint-disable-next-line typescript/no-deprecated -- Nothing else copies outside a secure context.
  const isCopied = ownerDocument.execCommand?.('copy') ?? false;
  field.remove();
  button.focus({ preventScroll: true });
  return isCopied;
}

export function saveFile(name: string, json: string, document: Document): void {
  const href = URL.createObjectURL(new Blob([json], { type: 'application/json' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFETIME);
}
