// When each release or entry was last taken down. A later time ends the private links to it, so these records
// outlast publishing again. The path says what was taken down.
import { collectingProblems, warningAt, type Problem } from '@label-vault/manifest';
import type { Snapshot } from '../adapters/git/snapshot.ts';

const folder = 'vault/taken-down';

const pathOf = (manifest: string, asset?: string): string =>
  `${folder}/${asset === undefined ? manifest : `${manifest}/${asset}`}.yml`;

/** These times sort as text. */
export const latestOf = (times: (string | undefined)[]): string | undefined =>
  times
    .filter((time) => time !== undefined)
    .sort()
    .at(-1);

/** Not parsed as YAML, so that the marks of a merge conflict lose neither side's time. */
function timeIn({ source }: Snapshot, path: string): string | undefined {
  const text = Buffer.from(collectingProblems([], () => source.read(path)) ?? []).toString();
  const times = text.match(/[12]\d{3}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z/g) ?? [];
  return latestOf(times.filter((time) => new Date(time).toJSON() === time));
}

export class TakeDownTimes {
  private readonly byPath: Map<string, string | undefined>;

  constructor(snapshot: Snapshot) {
    this.byPath = new Map(snapshot.source.list(folder).map((path) => [path, timeIn(snapshot, path)]));
  }

  /** The last take-down that named the asset, or its release. */
  readonly of = (manifest: string, asset: string): string | undefined =>
    latestOf([this.byPath.get(pathOf(manifest)), this.byPath.get(pathOf(manifest, asset))]);

  /** Later than every other record, whatever the clock says: a link follows its recording to a new id. */
  newRecord(manifest: string, asset: string | undefined, now: number): [path: string, bytes: Buffer] {
    const latest = latestOf([...this.byPath.values()]);
    const at = new Date(Math.max(now, latest ? Date.parse(latest) + 1 : 0)).toISOString();
    const text = `# The last take-down, which ended the private links made before it. Keep this file.\nformat: 1\nat: ${at}\n`;
    return [pathOf(manifest, asset), Buffer.from(text)];
  }

  get warnings(): Problem[] {
    const cause = 'This record of a take-down has no time that can be read, so it ends no private link.';
    const remedy =
      "Bring it back from git's history, or delete it and revoke the links on the listening page.";
    return [...this.byPath].flatMap(([path, time]) => (time ? [] : warningAt(path, 1, { cause, remedy })));
  }
}
