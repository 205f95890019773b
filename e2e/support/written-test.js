/** Runs the source that `writeTest` gives, with some fixtures. The page stays where it is. */
export function runWritten(source, { page, touch }) {
  let body;
  // oxlint-disable-next-line typescript/no-implied-eval -- The source is what is being tested.
  new Function('test', source.replace(/^import .*|.*page\.goto.*/gm, ''))((_title, given) => (body = given));
  return body({ page, touch });
}

/** The statements of a written test that touch the page, each on one line. */
export const statementsIn = (source) =>
  source
    .replace(/,\n {2}\}/g, ' }')
    .replace(/\n {4}/g, ' ')
    .split('\n')
    .filter((line) => /^ {2}(await|const) (?!page\.goto)/.test(line))
    .map((line) => line.trim().replace(/^await |;$/g, ''));
