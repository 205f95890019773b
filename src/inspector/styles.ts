/** The inspector's style sheet. Nothing in it takes pointer events, so it never changes a hit test. */
export const STYLES = `
:host { all: initial; display: block; color-scheme: inherit; }
:host, * { pointer-events: none !important; box-sizing: border-box; }

svg { position: fixed; inset: 0; width: 100%; height: 100%; z-index: 2147483646; }
polygon { fill: none; stroke: #0a84ff; stroke-width: 1; }
polygon.hit { fill: #30d15833; stroke: #28a745; stroke-width: 2; }
polygon.off { stroke: #8e8e93; stroke-dasharray: 2 3; }
polygon.slop { fill: #ff9f0a1a; stroke: #ff9f0a; stroke-dasharray: 5 3; }
text { font: 600 11px system-ui, sans-serif; fill: #fff; stroke: #14532d; stroke-width: 3; paint-order: stroke; }

.panel {
  --dim: light-dark(#5f5f68, #a5a5b0);
  --line: light-dark(#d8d8de, #3c3c44);
  --blue: light-dark(#0057c2, #6cb2ff);
  --green: light-dark(#13702f, #5bdc7f);
  --orange: light-dark(#9a4a00, #ffb454);
  --red: light-dark(#c0182b, #ff8a8a);
  --purple: light-dark(#7a2fc0, #d3a4ff);
  display: grid; gap: 14px;
  font: var(--touchchain-inspector-font-size, 12px)/1.5 ui-monospace, SFMono-Regular, Menlo, Consolas, monospace;
  color: light-dark(#1c1c1e, #f2f2f7); overflow-wrap: anywhere; direction: ltr;
}
.panel.floating {
  position: fixed; right: 8px; bottom: 8px; z-index: 2147483647; color-scheme: dark;
  width: min(400px, 100vw - 16px); max-height: calc(100vh - 16px); overflow: hidden; gap: 8px; padding: 10px;
  border-radius: 12px; background: #16161ae0; font-size: var(--touchchain-inspector-font-size, 10px); box-shadow: 0 4px 24px #0006;
}
.panel:empty { display: none; }
.title { margin-bottom: 4px; font: 600 11px system-ui, sans-serif; letter-spacing: .05em; text-transform: uppercase; color: var(--dim); }
b { font-weight: 600; }
.dim, .missed, .elsewhere { color: var(--dim); }
.began, .changed { color: var(--blue); }
.ended, .step.hit { color: var(--green); }
.cancelled { color: var(--orange); }
.failed { color: var(--red); }
.waiting { color: var(--purple); }

.step { display: flex; gap: 6px; }
div.chain { display: flex; flex-wrap: wrap; align-items: center; gap: 4px; }
.link { padding: 1px 7px; border: 1px dashed var(--line); border-radius: 9px; color: var(--dim); }
.link.reached { border: 1px solid var(--green); color: var(--green); }
.lane { display: grid; grid-template-columns: 38% 1fr; column-gap: 10px; align-items: center; margin-bottom: 6px; }
.track { position: relative; height: 2px; margin: 0 5px; background: var(--line); }
.track i { position: absolute; top: -4px; width: 10px; height: 10px; margin-left: -5px; border-radius: 50%; background: currentColor; }
.story { grid-column: 1 / -1; }
.scale { display: flex; justify-content: space-between; margin-left: calc(38% + 10px); }
.entry { display: grid; grid-template-columns: 7ch 1fr; gap: 10px; }
.entry > .dim { text-align: right; white-space: nowrap; }
`;
