import { isScalar, LineCounter, parseDocument } from 'yaml';
import { decodeText, errorAt, throwIfErrors, type Problem } from '@label-vault/manifest';
import { unlessAbsent, type GitHubApi } from '@label-vault/vault';
import type { DcoConfig } from './rules.ts';

const path = '.github/dco.yml';

export function parseConfig(text: string): DcoConfig {
  const lineCounter = new LineCounter();
  // YAML 1.1, as the DCO app reads it: yes and no are true and false.
  const document = parseDocument(text, { lineCounter, version: '1.1', prettyErrors: false });
  const problems: Problem[] = [];
  function report(offset: number | undefined, cause: string, advice: string): void {
    const remedy = `${advice} It is read from the default branch, so mend it there.`;
    problems.push(errorAt(path, lineCounter.linePos(offset ?? 0).line, { cause, remedy }));
  }
  const [error] = document.errors;
  if (error) report(error.pos[0], `This is not valid YAML: ${error.message}.`, 'Check its indentation.');

  // Each of these mistakes would otherwise turn a setting off in silence.
  for (const key of ['require', 'allowRemediationCommits', 'members', 'individual', 'thirdParty']) {
    const node = document.get(key, true);
    if (!isScalar(node) || node.value === null) continue;
    const advice =
      'Indent each setting under require or allowRemediationCommits, with a space after its colon.';
    report(node.range?.[0], `${key} has a value where none is read.`, advice);
  }

  function flag(keys: string[], fallback: boolean): boolean {
    const node = document.getIn(keys, true);
    if (node === undefined || (isScalar(node) && node.value === null)) return fallback;
    if (isScalar(node) && typeof node.value === 'boolean') return node.value;
    const offset = (node as { range?: number[] }).range?.[0];
    report(offset, `${keys.join('.')} is neither true nor false.`, 'Write true or false, with no quotes.');
    return fallback;
  }

  const config = {
    requireMembers: flag(['require', 'members'], true),
    individualRemediation: flag(['allowRemediationCommits', 'individual'], false),
    thirdPartyRemediation: flag(['allowRemediationCommits', 'thirdParty'], false),
  };
  throwIfErrors(problems);
  return config;
}

/** From the default branch, so that a pull request cannot loosen the rules that judge it. */
export async function fetchConfig(api: GitHubApi, defaultBranch: string): Promise<DcoConfig> {
  const file = await unlessAbsent(
    api.call({ to: `read ${path}`, needs: 'contents: read' }, () =>
      api.rest.repos.getContent({ ...api.repo, path, ref: defaultBranch }),
    ),
  );
  return parseConfig(
    file && 'content' in file ? decodeText(path, Buffer.from(file.content, 'base64')).text : '',
  );
}
