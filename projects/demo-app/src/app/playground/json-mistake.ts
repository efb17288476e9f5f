import { printParseErrorCode, visit } from 'jsonc-parser';

/** Where a text stops being JSON. The engine's own message often has no position. */
export function findJsonMistake(text: string): string | undefined {
  let mistake: string | undefined;
  visit(
    text,
    {
      onError: (code, _offset, _length, line, column) => {
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase();
        mistake ??= `Not JSON at line ${line + 1}, column ${column + 1}: ${cause}.`;
      },
    },
    { disallowComments: true },
  );
  return mistake;
}
