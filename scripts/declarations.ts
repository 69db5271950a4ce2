import { dirname, posix, relative, sep } from 'node:path';
import ts from 'typescript';

/** The .d.ts files that a library's entry reaches, by their path in its bundle's folder. */
export function declarationsOf(entry: string): Record<string, { source: string }> {
  const program = ts.createProgram([entry], {
    declaration: true,
    emitDeclarationOnly: true,
    strict: true,
    skipLibCheck: true,
    allowImportingTsExtensions: true,
    resolveJsonModule: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.ESNext,
    types: ['node'],
  });
  const files: Record<string, { source: string }> = {};

  function add(source: string, name: string): void {
    let text = '';
    program.emit(program.getSourceFile(source), (_, written) => (text = written));
    files[name] = { source: text.replaceAll(".ts';", ".js';") };
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      // The package has no dependencies, so their types would be missing wherever it is installed.
      if (!fileName.startsWith('.')) throw new Error(`The public types of ${source} depend on ${fileName}.`);
      const imported = posix.join(dirname(source).replaceAll(sep, '/'), fileName);
      const importedName = relative(dirname(entry), imported).replaceAll(sep, '/').replace(/\.ts$/, '.d.ts');
      if (!(importedName in files)) add(imported, importedName);
    }
  }

  add(entry, 'index.d.ts');
  return files;
}
