// What a sync changes in the label's team.
import type { CatalogHeader } from '@label-vault/protocol';

export interface TeamChange {
  added: string[];
  removed: string[];
}

type HasTeam = Pick<CatalogHeader, 'team'>;

/** Returns undefined if the team stays as it is. */
export function teamChange({ team: old = [] }: HasTeam, { team: now = [] }: HasTeam): TeamChange | undefined {
  const added = now.filter((address) => !old.includes(address));
  const removed = old.filter((address) => !now.includes(address));
  return added.length + removed.length > 0 ? { added, removed } : undefined;
}

export function describeJoining(team: TeamChange | undefined): string[] {
  return (team?.added ?? []).map(
    (address) =>
      `${address} joins the team, and can hear everything, published or not, and make private links.`,
  );
}
