// What was expected, what was found, and a repair to paste.
import { quotedForAnyShell, quotedForSh, type Page } from '@label-vault/vault';
import type { CommitRange } from './commits.ts';
import {
  fold,
  hasAuthorAddress,
  linesOf,
  samePerson,
  signOffsOf,
  type Commit,
  type DcoConfig,
  type Person,
} from './rules.ts';

/** Keeps the summary under GitHub's limit. The output `failed` has them all. */
const maxShown = 300;

const nameAndEmail = ({ name, email }: Person): string => `${name.slice(0, 200)} <${email.slice(0, 200)}>`;

/** Spaces become dots, and what cannot be seen becomes its code. */
const visible = (line: string): string =>
  line
    .slice(0, 300)
    .replaceAll(' ', '·')
    .replace(
      /[\p{C}\p{Z}]/gu,
      (character) => `[U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}]`,
    );

export function causeOf(commit: Commit): string {
  const { author, account } = commit;
  if (!hasAuthorAddress(commit)) {
    return "The author's e-mail address is not an address. Set git's user.email, and make the commit again.";
  }
  const withoutSpaces = (text: string): string => fold(text).replace(/[\s\p{Cf}]/gu, '');
  const signOffs = signOffsOf(commit);
  const near = signOffs.find(({ email }) => withoutSpaces(email) === withoutSpaces(author.email));
  if (near && withoutSpaces(near.name) === withoutSpaces(author.name)) {
    return 'The sign-off has a stray or missing space.';
  }
  if (near) {
    return fold(near.name.replace('@', '')) === fold(account?.login ?? '')
      ? "The sign-off has a handle in place of the author's name."
      : "The sign-off's name is not the author's.";
  }
  if (signOffs.length > 0) return "No sign-off has the author's e-mail address.";
  return linesOf(commit).some((line) => /signed.?off.?by/i.test(line))
    ? 'The sign-off is not in the form Signed-off-by: NAME <EMAIL>.'
    : 'There is no sign-off.';
}

function comparison(commit: Commit): string {
  const found = linesOf(commit)
    .filter((line) => /^\W*signed.?off.?by/i.test(line))
    .slice(0, 3);
  const expected = `expected: ${visible(`Signed-off-by: ${nameAndEmail(commit.author)}`)}`;
  return [
    expected,
    ...(found.length > 0 ? found.map(visible) : ['nothing']).map((line) => `found:    ${line}`),
  ].join('\n');
}

/** A repair that was pasted by another identity than the one that it names has no effect. */
function failedRepair({ sha }: Commit, commits: Commit[]): string | undefined {
  const attempt = commits.findLast((other) =>
    linesOf(other).some((line) => line.includes(`to this commit: ${sha}`)),
  );
  return (
    attempt &&
    `Commit ${attempt.sha.slice(0, 7)} tries to add its sign-off, and does not count. It is by ${nameAndEmail(attempt.author)}: whoever says "I" must be its author, and .github/dco.yml must allow that kind of line.`
  );
}

function addRemediation(page: Page, failing: Commit[], config: DcoConfig): void {
  if (!config.individualRemediation) {
    page
      .paragraph(
        'To repair without rewriting any commit, and from the browser, first have this put in .github/dco.yml on the default branch:',
      )
      .code('allowRemediationCommits:\n  individual: true', 'yaml');
  }
  const authors = failing
    .map(({ author }) => author)
    .filter((author, index, all) => all.findIndex((other) => samePerson(author, other)) === index);
  for (const author of authors.slice(0, 50)) {
    const own = failing.filter((commit) => samePerson(commit.author, author));
    const lines = own
      .map(({ sha }) => `I, ${nameAndEmail(author)}, hereby add my Signed-off-by to this commit: ${sha}`)
      .join('\n');
    const portable = quotedForAnyShell(lines);
    page
      .paragraph(
        `For ${author.name.slice(0, 200)}, in the browser: make any small edit on this branch, and paste this under "Extended description" when you commit it.`,
      )
      .code(`${lines}\n\nSigned-off-by: ${nameAndEmail(author)}`)
      .paragraph(portable ? 'Or in a terminal:' : 'Or in a terminal (on Windows, in Git Bash):')
      .code(
        `git commit --allow-empty --signoff -m 'Add a sign-off' -m ${portable ?? quotedForSh(lines)}\ngit push`,
        'sh',
      );
  }
  const allowed = config.individualRemediation && config.thirdPartyRemediation;
  page.paragraph(
    `If you commit under another name or address than the one above, as the browser may, ${allowed ? '' : 'have thirdParty: true added to .github/dco.yml, and '}start each line with: On behalf of AUTHOR <EMAIL>, I, YOUR NAME <YOUR EMAIL>, hereby add…`,
  );
}

export function addAdvice(
  page: Page,
  { commits, landed }: CommitRange,
  failing: Commit[],
  config: DcoConfig,
): void {
  const shown = failing.slice(0, maxShown);
  for (const commit of shown) {
    page
      .heading(`${commit.sha.slice(0, 7)} ${linesOf(commit)[0]?.slice(0, 100) ?? ''}`, 3)
      .paragraph(causeOf(commit))
      .code(comparison(commit));
    const note = failedRepair(commit, commits);
    if (note) page.paragraph(note);
  }
  if (shown.length < failing.length) page.paragraph(`${failing.length - shown.length} more are not shown.`);

  page.heading('How to repair it');
  const [first] = commits;
  const isLinearByOneAuthor =
    first && commits.every(({ parents, author }) => parents === 1 && samePerson(author, first.author));
  if (isLinearByOneAuthor && !landed) {
    page
      .paragraph(
        'These commits are all by one person, who can sign them off in a terminal if nobody else has built on them:',
      )
      .code(`git rebase --signoff ${failing[0]?.sha ?? ''}~1\ngit push --force-with-lease`, 'sh');
  }
  addRemediation(page, shown.filter(hasAuthorAddress), config);
  page.paragraph(
    'From now on use `git commit -s`. For edits in the browser, turn on "Require contributors to sign off on web-based commits" under Settings, General.',
  );
}
