/** A root and every open shadow root inside it: the places where a selector has to be tried. */
export function scopesIn(root: Element): ParentNode[] {
  const scopes: ParentNode[] = root.shadowRoot ? [root, root.shadowRoot] : [root];
  for (const scope of scopes)
    for (const { shadowRoot } of scope.querySelectorAll('*')) if (shadowRoot) scopes.push(shadowRoot);
  return scopes;
}
