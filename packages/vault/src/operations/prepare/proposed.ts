// Records that wait in open pull requests. Their files are stored already, so making them again would gain nothing.
import type { Adapters } from '../../adapters/connect.ts';
import { openPullRequests } from '../../adapters/github/pull-requests.ts';
import { proposalPrefix } from '../../commit/land.ts';
import { readPrepared, type PreparedRecords } from '../../stored-files/prepared/records.ts';
import { commitVerb } from './record-keeper.ts';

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
