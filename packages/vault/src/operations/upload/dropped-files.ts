// Files that a person has dropped on a release in the browser.
import {
  entryFilesOf,
  errorAt,
  extensionOf,
  formatProblem,
  groupBy,
  parseStoredName,
  storedBlocksOf,
  verdictOnDrop,
  type Manifest,
  type Problem,
  type Verdict,
} from '@label-vault/manifest';
import { probeMedia } from '@label-vault/media';
import type { Adapters } from '../../adapters/connect.ts';
import { VaultError } from '../../errors.ts';
import type { Release, ReleaseFile } from '../../adapters/github/releases.ts';
import { tracking } from '../../reporting.ts';
import { keyOfFile, type FileOnRelease } from '../../stored-files/inventory.ts';
import { hashAndInspect } from '../../stored-files/look-inside.ts';
import { hashKey } from '../../stored-files/master-file.ts';
import { formerMasterIn, type Memory } from '../../stored-files/memory/memory.ts';
import { isCopy } from '../../stored-files/prepared/copy-files.ts';
import { isSetAside } from '../../stored-files/send-file.ts';
import { withTag } from '../../stored-files/open-release.ts';
import { nextTag } from '../../stored-files/tags.ts';
import { parseUnconfirmed } from '../../stored-files/unconfirmed.ts';
import { nameWhenDropped } from './adopt.ts';
import type { Target } from './target.ts';
import { once, type Incoming, type Matched } from './incoming.ts';

function hasStoredName({ name, sha256 }: ReleaseFile, manifest: Manifest | undefined): boolean {
  const parts = parseStoredName(name);
  if (!parts) return false;
  // take-202603061200.wav has the form by chance.
  const { stem, hashPrefix } = parts;
  const isEntry = manifest?.assets.some(({ id }) => stem === id || stem === `${id}-preview`) ?? false;
  return /[a-f]/.test(hashPrefix) || isEntry || (sha256?.startsWith(hashPrefix) ?? false);
}

function incomingOf({ downloads, progress }: Adapters, file: ReleaseFile, target?: Target): Incoming {
  const unconfirmed = parseUnconfirmed(file);
  const name = unconfirmed?.original ?? nameWhenDropped(file) ?? file.name;
  const link = {};
  return {
    shownAs: name,
    name,
    dropped: file,
    unconfirmed,
    isFor: unconfirmed?.manifest === target?.id ? unconfirmed?.stem : undefined,
    size: file.size,
    probe: once(() => probeMedia(downloads.byteSource(file, link))),
    fingerprint: once(async () => {
      const read = await tracking(progress, `Reading ${name}`, file.size, (onBytes) =>
        hashAndInspect({ name, size: file.size }, downloads.stream(file, { link }), onBytes),
      );
      if (read.size === file.size && read.sha256 === (file.sha256 ?? read.sha256)) return read;
      throw new VaultError(
        `The bytes of ${name} differ from what GitHub recorded when it was dropped. Run again; if it stays so, drop the file again.`,
      );
    }),
  };
}

export interface Drops {
  release: Release;
  incoming: Incoming[];
  /** The release's files that are no new drops. */
  others: FileOnRelease[];
  /** For the drops that are refused. */
  problems: Problem[];
}

export interface DropContext {
  manifests: Manifest[];
  target: Target;
  memory: Memory;
  /** Whether a manifest that has gone may be drafted again from the masters that it left behind. */
  redraft: boolean;
  startedByRelease?: boolean;
}

/** Tells a new drop from a file that an upload has had before. `again` is a copy of a master in the catalogue. */
function classifier({
  manifests,
  target,
  memory,
  startedByRelease,
}: DropContext): (file: ReleaseFile) => 'new' | 'again' | 'old' {
  const blocks = storedBlocksOf(manifests);
  const recorded = new Set(blocks.map(({ github_asset_id }) => github_asset_id));
  const former = new Set([...memory.former.values()].map(({ stored }) => stored.github_asset_id));
  const byHash = groupBy(blocks, ({ sha256 }) => hashKey(sha256));
  return (file) => {
    if (recorded.has(file.id) || former.has(file.id) || isSetAside(file) || isCopy(file)) return 'old';
    const unconfirmed = parseUnconfirmed(file);
    const key = keyOfFile(file) ?? unconfirmed?.hashPrefix ?? '';
    const twins = byHash.get(key)?.map(({ github_asset_id }) => github_asset_id) ?? [];
    const isOlderCopy = twins.length > 0 && twins.every((id) => id > file.id);
    if (file.id <= (memory.retired.get(key)?.github_asset_id ?? 0)) return 'old';
    if (unconfirmed) {
      // The upload that sent it has published this release, and has said what to do.
      const isReported = startedByRelease && unconfirmed.origin === 'uploaded' && !unconfirmed.confirmed;
      return isReported || !file.complete || twins.some((id) => id > file.id) ? 'old' : 'new';
    }
    if (nameWhenDropped(file) !== undefined) return isOlderCopy ? 'old' : 'new';
    if (!hasStoredName(file, target.manifest)) return isOlderCopy && file.complete ? 'old' : 'new';
    return twins.length > 0 && !isOlderCopy && file.complete ? 'again' : 'old';
  };
}

/** The masters that a manifest which has gone left on its release, under the names that they came with. */
function leftBehind(adapters: Adapters, files: FileOnRelease[], { memory }: DropContext): Incoming[] {
  return files.flatMap((found) => {
    const master = formerMasterIn(memory, found);
    if (!master?.wasCurrent || master.role !== 'master' || isSetAside(found.file)) return [];
    const name =
      master.file ??
      nameWhenDropped(found.file) ??
      `${master.asset}.${extensionOf(found.file.name) ?? 'bin'}`;
    return { ...incomingOf(adapters, found.file), name };
  });
}

/** The files under `tag` that no manifest has yet. */
export async function findDrops(adapters: Adapters, tag: string, context: DropContext): Promise<Drops> {
  const { releases, retrier, log } = adapters;
  const classify = classifier(context);
  const entryFiles = entryFilesOf(context.target.manifest);
  const verdictOf = (file: ReleaseFile): Verdict => verdictOnDrop(file, entryFiles);
  const isLitter = (file: ReleaseFile): boolean =>
    classify(file) !== 'old' && verdictOf(file).fate === 'litter';
  const isNew = (file: ReleaseFile): boolean => classify(file) !== 'old' && !isLitter(file);

  const lookUp = async (): Promise<Release[]> => {
    const published = await releases.published(tag);
    return published ? [published] : withTag(await releases.list(), tag);
  };
  // A release can be absent from look-ups for a moment after it is made.
  let candidates = await lookUp();
  if (candidates.length === 0) candidates = await retrier.pauseBriefly().then(lookUp);
  const withFiles = await Promise.all(
    candidates.map(async (release) => {
      const all = await releases.files(release);
      return { release, all, files: all.filter(isNew) };
    }),
  );
  const [chosen = withFiles[0], rival] = withFiles.filter(({ files }) => files.length > 0);
  if (!chosen) {
    throw new VaultError(
      `No release has the tag ${tag}. Draft one with that tag and drop your files on it, or name the files to upload.`,
    );
  }
  if (rival) {
    throw new VaultError(
      `Several drafts with the tag ${tag} have files. Give each a tag of its own, such as ${tag}-v2, and run again.`,
    );
  }

  const unfinished = chosen.files
    .filter(({ complete }) => !complete)
    .map(({ name }) => name)
    .join(', ');
  if (unfinished !== '') {
    const message = `${unfinished} did not finish uploading to ${tag}. Wait for it, or drop it again.`;
    if (chosen.release.draft) throw new VaultError(message);
    log.warning(message);
  }
  // GitHub has changed their names, so there is a little doubt, and they are named.
  const litter = chosen.all.filter(isLitter).map(({ name }) => name);
  if (litter.length > 0) log.notice(`Left out, as the litter of other programs: ${litter.join(', ')}.`);
  const copies = chosen.all.filter(isCopy).map(({ name }) => name);
  if (copies.length > 0) log.notice(`Left out, as listening copies and no masters: ${copies.join(', ')}.`);
  const problems: Problem[] = [];
  for (const file of chosen.files) {
    const verdict = verdictOf(file);
    if (verdict.fate !== 'refused') continue;
    const problem = errorAt(file.name, undefined, { cause: verdict.cause, remedy: verdict.remedy });
    // Nothing can be deleted from an immutable release, so a refusal would hold up its other files for good.
    if (!chosen.release.immutable) problems.push(problem);
    else {
      log.warning(formatProblem({ ...problem, remedy: 'Download it first, and drop it on a new release.' }));
    }
  }

  const others = chosen.all.filter((file) => !isNew(file)).map((file) => ({ file, release: chosen.release }));
  const incoming = [
    ...chosen.files
      .filter((file) => file.complete && verdictOf(file).fate === 'taken')
      .map((file) => ({
        ...incomingOf(adapters, file, context.target),
        onlyRepairs: classify(file) === 'again',
      })),
    ...(context.redraft && !context.target.manifest ? leftBehind(adapters, others, context) : []),
  ];
  if (incoming.length === 0) {
    const hidden = withTag(await releases.list(1), tag).find(
      (other) => other.id !== chosen.release.id && other.someFiles.some(isNew),
    );
    if (hidden) {
      throw new VaultError(
        `Your files are on a draft whose tag, ${tag}, is published already. Give the draft the tag ${nextTag(tag)}, and publish it.`,
      );
    }
  }
  return { release: chosen.release, incoming, others, problems };
}

const isConfirmed = ({ unconfirmed }: Incoming): boolean => unconfirmed?.confirmed === true;

/**
 * GitHub's ids rise with time. A drop that is older than the file in use must not roll it back, and one that an
 * earlier run left gives way to a newer one. A file that was confirmed by its name is meant, however old.
 */
export function withoutStaleDrops({ log }: Adapters, matched: Matched[]): Matched[] {
  return matched.filter(({ incoming, slot }) => {
    const { dropped, shownAs, unconfirmed } = incoming;
    if (!dropped || isConfirmed(incoming)) return true;
    const givesWay = matched.some(
      (other) =>
        other.slot === slot &&
        ((other.incoming.dropped?.id ?? 0) > dropped.id || isConfirmed(other.incoming)),
    );
    const stale =
      dropped.id < (slot.stored?.github_asset_id ?? 0) ||
      (givesWay && (unconfirmed ?? nameWhenDropped(dropped)) !== undefined);
    if (stale) {
      const name = unconfirmed ? dropped.name : shownAs;
      const remedy = unconfirmed ? ' To use it, change unconfirmed to confirmed in its name.' : '';
      log.notice(`${name} is older than the file that ${slot.asset.id} has, so it was left alone.${remedy}`);
    }
    return !stale;
  });
}
