import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { asId, folderSource, inWords, markdownText, quotedIfNeeded } from '@label-vault/manifest';
import { counted } from '@label-vault/vault';
import { defineCommand, parsedAs, perform } from '../command.ts';
import { expandHome } from '../home-folder.ts';
import template from '../template.json' with { type: 'json' };

interface Options {
  json?: boolean;
  label: string;
  name?: string;
  uses: { repository: string; ref: string };
}

const labelId = parsedAs({
  expected: 'a-z, 0-9 and hyphens, such as midnight-records',
  parse: (typed) => (asId(typed) === typed ? typed : undefined),
});

const labelName = parsedAs({
  expected: 'one line of up to 300 characters',
  parse: (typed) => /^\P{Cc}{1,300}$/u.exec(typed.trim())?.[0],
});

const source = parsedAs({
  expected: 'the repository and version of label-vault, as OWNER/REPO@REF',
  parse(typed) {
    const [, repository, ref] = /^([\w-]+\/[\w.-]+)@(\w[\w./-]*)$/.exec(typed) ?? [];
    return repository && ref ? { repository, ref } : undefined;
  },
});

function fillIn(path: string, text: string, { label, name = inWords(label), uses }: Options): string {
  const values: Record<string, string> = {
    'your-label': label,
    'Your Label': path.endsWith('.md') ? markdownText(name) : quotedIfNeeded(name),
  };
  return text.replace(
    /_OWNER_\/label-vault(\S*?[@/])v1\b|your-label|Your Label/g,
    (found, between: string | undefined) =>
      between === undefined ? (values[found] ?? found) : `${uses.repository}${between}${uses.ref}`,
  );
}

export const initCommand = defineCommand(
  'init',
  "Write a new label's repository; no file is overwritten",
  'midnight-records --label midnight-records --uses OWNER/label-vault@v1',
)
  .argument('[dir]', 'where to write it', expandHome, '.')
  .requiredOption('--label <id>', "the label's id", labelId)
  .requiredOption(
    '--uses <owner/repo@ref>',
    'the repository and version of label-vault that the workflows call',
    source,
  )
  .option('--name <name>', "the label's name (default: its id, in words)", labelName)
  .action((folder: string, options: Options) =>
    perform(options, async () => {
      const present = folderSource(folder);
      const written: string[] = [];
      const kept: string[] = [];
      for (const [path, text] of Object.entries(template)) {
        const exists = present.has(path) || present.has(path.replace(/\.yml$/, '.yaml'));
        if (exists) {
          kept.push(path);
          continue;
        }
        written.push(path);
        await mkdir(dirname(join(folder, path)), { recursive: true });
        await writeFile(join(folder, path), fillIn(path, text, options), { flag: 'wx' });
      }
      const next =
        'Commit them with `git add -A` and `git commit -s -m "Start the vault"`, and push to a private repository. README.md has the rest.';
      const lines = [
        ...kept.map((path) => `Kept your ${path}`),
        `Wrote ${counted(written.length, 'file')} in ${folder}.`,
        ...(written.length > 0 ? [next] : []),
      ];
      return { ok: true, json: { written, kept }, lines };
    }),
  );
