/** A module bundled into the text of one expression, whose value is its default export. See `vite.config.ts`. */
declare module '*?expression' {
  const source: string;
  export default source;
}
