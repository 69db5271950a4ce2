// Records that wait in open pull requests. Their files are stored already, so making them again would gain nothing.
import { differs } from '@label-vault/protocol';
import type { Adapters } from '../../adapters/connect.ts';
import { openPullRequests } from '../../adapters/github/pull-requests.ts';
import { proposalPrefix } from '../../commit/land.ts';
import { readPrepared, type PreparedRecords } from '../../stored-files/prepared/records.ts';
import { commitVerb } from './record-keeper.ts';
import { workFor, type Work } from './work.ts';

export interface Proposal {
  url: string;
  records: PreparedRecords;
}

export async function readProposals({ api, origin, git }: Adapters): Promise<Proposal[]> {
  const proposals: Proposal[] = [];
  for (const { head, url } of (await openPullRequests(api)) ?? []) {
    if (!head.startsWith(proposalPrefix(commitVerb))) continue;
    proposals.push({ url, records: await readPrepared(git, await origin.tip(head)) });
  }
  return proposals;
}

/** Whether merging it would do all of the work that this run could. */
export function covers({ records }: Proposal, work: Work, mayDecode: boolean): boolean {
  const { source, kept, earlier } = work;
  const record = records.get(source.sha256);
  const bad = [...earlier.values()].filter(({ isBad }) => isBad);
  const unusable = new Set(bad.map(({ stored }) => stored.github_asset_id));
  const left = workFor(source, record, { unusable, retries: false });
  const onlyLists = work.needsList && !mayDecode;
  return differs(record, kept) && !left.needsList && (onlyLists || !left.needsFfmpeg);
}
