import { windowOf } from '../dom/listen.js';
import { make } from './elements.js';

/** Touches pass through all but the buttons, the test's text and a panel that has been expanded. */
const STYLES = `
:host { all: initial; display: block; color-scheme: inherit; }
:host, * { pointer-events: none !important; box-sizing: border-box; }
button, .expanded, .expanded *, .panel:not(.floating) pre { pointer-events: auto !important; }
[hidden] { display: none !important; }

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
.sections { display: grid; gap: inherit; align-content: start; min-height: 0; }

/* Upright, it is a strip along the bottom. On its side, or on a desktop, it is a column. Either way, a third at most. */
.panel.floating {
  position: fixed; right: 8px; bottom: 8px; z-index: 2147483647; color-scheme: dark; color: #f2f2f7;
  grid-template-rows: auto 1fr; gap: 6px; padding: 4px 10px 6px; overflow: hidden;
  width: calc(100vw - 16px); max-height: 30vh; max-height: 33svh;
  border-radius: 12px; background: #16161aee; font-size: var(--touchchain-inspector-font-size, 10px); box-shadow: 0 4px 24px #0006;
}
@media (orientation: landscape) {
  .panel.floating { width: min(400px, 33vw); max-height: calc(100% - 16px); }
}
.floating .sections { overflow: hidden; }
.panel.expanded { width: min(640px, 100vw - 16px); max-height: calc(100% - 16px); background: #16161a; }
.expanded .sections { overflow: auto; overscroll-behavior: contain; }
.panel.folded { width: auto; gap: 0; padding: 4px; }

.buttons { display: flex; flex-wrap: wrap; gap: 6px; }
.floating .buttons { display: contents; }
.toolbar { display: flex; flex-wrap: wrap; gap: 4px; }
.toolbar > :nth-last-child(2) { margin-left: auto; }
button {
  min-width: 44px; min-height: 44px; padding: 0 12px; border: 1px solid var(--line); border-radius: 8px;
  font: 600 13px system-ui, sans-serif; color: inherit; background: none; cursor: pointer; touch-action: manipulation;
}
.floating button { min-height: 32px; padding: 0 5px; font: 11px system-ui, sans-serif; }
.floating button:disabled { display: none; }
button:disabled { color: var(--dim); opacity: .6; cursor: default; }
button.recording { border-color: var(--red); color: var(--red); }
pre { margin: 6px 0; font: inherit; white-space: pre-wrap; -webkit-user-select: text; user-select: text; }
.notice { color: var(--orange); }
.sentence { padding-left: 2ch; text-indent: -2ch; }
.title { margin-bottom: 4px; font: 600 11px system-ui, sans-serif; letter-spacing: .05em; text-transform: uppercase; color: var(--dim); }
b { font-weight: 600; }
.dim, .missed, .elsewhere, .excluded { color: var(--dim); }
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

/** A strict Content-Security-Policy blocks a `<style>`, and allows a constructed sheet. Safari has those from 16.4. */
export function addStyles(root: ShadowRoot): void {
  if (!('adoptedStyleSheets' in (root as Partial<ShadowRoot>))) return root.append(make('style', '', STYLES));
  const sheet = new (windowOf(root.host).CSSStyleSheet)();
  sheet.replaceSync(STYLES);
  root.adoptedStyleSheets = [sheet];
}
