import { join } from 'node:path';
import ts from 'typescript';
import { compilerOptions } from '../docs/compile';
import { root } from '../package/manifest';

/** What TypeScript's language service offers at each `‸` in this code. */
export function suggestionsAt(code: string): string[][] {
  const file = join(root, 'edited.ts').replaceAll('\\', '/');
  const parts = code.split('‸');
  const readFile = (name: string) => (name === file ? parts.join('') : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    getCompilationSettings: () => ({ ...compilerOptions, types: [] }),
    getCurrentDirectory: () => root,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFile(name) ?? ''),
    fileExists: ts.sys.fileExists,
    readFile,
  });
  return parts.slice(1).map((_, index) => {
    const position = parts.slice(0, index + 1).join('').length;
    const entries = service.getCompletionsAtPosition(file, position, {})?.entries ?? [];
    return entries.map(({ name }) => name).sort();
  });
}
