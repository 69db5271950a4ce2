import { randomUUID } from 'node:crypto';
import type { Git, Identity } from './git.ts';

export interface NewCommit {
  parent: string | undefined;
  /** Undefined deletes a file. */
  files: ReadonlyMap<string, Uint8Array | undefined>;
  message: string;
  author: Identity;
}

const quotedPath = (path: string): string => `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
const data = (content: Uint8Array | string): (Uint8Array | string)[] => [
  `data ${Buffer.byteLength(content)}\n`,
  content,
  '\n',
];

/** A signed-off commit that is on no branch. The working copy and what is staged play no part. */
export async function makeCommit(git: Git, { parent, files, message, author }: NewCommit): Promise<string> {
  const { name, email, startedBy } = author;
  const text = `${message}\n\n${startedBy ? `Started-by: ${startedBy}\n` : ''}Signed-off-by: ${name} <${email}>\n`;
  // fast-import needs a ref to commit to. Resetting it to nothing at the end leaves none behind.
  const ref = `refs/label-vault/${randomUUID()}`;
  const stream = [
    `commit ${ref}\nmark :1\ncommitter ${name} <${email}> now\n`,
    ...data(text),
    parent ? `from ${parent}\n` : '',
    ...[...files].flatMap(([path, content]) =>
      content ? [`M 100644 inline ${quotedPath(path)}\n`, ...data(content)] : `D ${quotedPath(path)}\n`,
    ),
    `\nget-mark :1\nreset ${ref}\n\ndone\n`,
  ];
  const [commit, signs] = await Promise.all([
    git.text(['fast-import', '--quiet', '--done', '--date-format=now'], {
      input: Buffer.concat(stream.map((part) => Buffer.from(part))),
    }),
    git.optional(['config', '--bool', 'commit.gpgSign']),
  ]);
  if (signs !== 'true') return commit;

  const env = {
    GIT_AUTHOR_NAME: name,
    GIT_AUTHOR_EMAIL: email,
    GIT_COMMITTER_NAME: name,
    GIT_COMMITTER_EMAIL: email,
  };
  return git.text(['commit-tree', '-S', ...(parent ? ['-p', parent] : []), `${commit}^{tree}`], {
    env,
    input: text,
  });
}
