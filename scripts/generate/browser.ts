import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import ts from 'typescript';

/** The file without its types, so that public/ can be served as it is by any web host. */
export async function forBrowsers(path: string): Promise<string> {
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    rewriteRelativeImportExtensions: true,
    removeComments: true,
  };
  const { outputText } = ts.transpileModule(await readFile(path, 'utf8'), { compilerOptions });
  return `// Generated from src/${basename(path)} by \`npm run generate\`.\n${outputText}`;
}
