import ts from 'typescript';
import type { Example } from './pages';

type Producer = ts.ExpressionStatement | ts.VariableStatement;

/** A comment `// => expected`, and the statement before it. */
export interface StatedResult {
  place: string;
  statement: Producer;
  expected: string;
}

/** The marker, and the comment lines right below it, over which a long result may go on. */
const MARKER = /\/\/ =>(.*(?:\n[ \t]*\/\/(?! =>).*)*)/g;

export function statesResult({ code }: Example): boolean {
  return code.includes('// =>');
}

export function statedResultsOf({ page, code }: Example): StatedResult[] {
  const source = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  const producers = producersIn(source);
  return [...code.matchAll(MARKER)].map(({ index, 1: text }) => {
    const place = `${page}:${source.getLineAndCharacterOfPosition(index).line + 1}`;
    const statement = producers.find(({ end }) => end <= index && !code.slice(end, index).trim());
    if (!statement) throw new Error(`${place}: "// =>" must follow an expression or a variable`);
    const expected = firstExpression(text.split(/\n[ \t]*\/\//));
    if (!expected) throw new Error(`${place}: what follows "// =>" is not an expression`);
    return { place, statement, expected };
  });
}

function producersIn(node: ts.Node): Producer[] {
  const below = node.getChildren().flatMap(producersIn);
  return ts.isExpressionStatement(node) || ts.isVariableStatement(node) ? [node, ...below] : below;
}

/** As few lines as make an expression, joined into one and without comments. */
function firstExpression(lines: string[]): string | undefined {
  for (let count = 1; count <= lines.length; count++) {
    const { outputText, diagnostics } = ts.transpileModule(
      `(${lines.slice(0, count).join('\n')}\n)`,
      {
        reportDiagnostics: true,
        compilerOptions: { target: ts.ScriptTarget.ESNext, removeComments: true },
      },
    );
    if (!diagnostics?.length) return outputText.replace(/\r?\n/g, ' ').replace(/;\s*$/, '');
  }
  return undefined;
}
