// Files that a person has dropped on a release in the browser.
import { parseStoredName, storedBlocksOf, type Manifest } from '@label-vault/manifest';
import { probeMedia } from '@label-vault/media';
import pLimit from 'p-limit';
import type { Adapters } from '../../adapters/connect.ts';
import { reasonOf, VaultError } from '../../errors.ts';
import { recentMessages } from '../../adapters/github/commit-messages.ts';
import { isRefusal } from '../../adapters/github/refusal.ts';
import type { Release, ReleaseFile } from '../../adapters/github/releases.ts';
import { tracking } from '../../reporting.ts';
import { withTag } from '../../stored-files/open-release.ts';
import {
  publishIfComplete,
  transfersAtOnce,
  type Placement,
  type Placements,
} from '../../stored-files/store-files.ts';
import { nextTag } from '../../stored-files/tags.ts';
import { mentionOf } from './manifest-change.ts';
import type { Target } from './target.ts';
import { once, type Incoming, type Matched, type Measured } from './incoming.ts';

// The rename comes before the commit, since publishing can freeze names. This label goes on in the same
// request, so a run that dies between the two leaves a file that the next run knows to finish.
const adoptedLabel = (droppedName: string): string => `${droppedName} (adopted)`;
const nameWhenDropped = ({ label }: ReleaseFile): string | undefined => /^(.+) \(adopted\)$/.exec(label)?.[1];

function hasStoredName({ name, sha256 }: ReleaseFile, manifest: Manifest | undefined): boolean {
  const parts = parseStoredName(name);
  if (!parts) return false;
  // take-202603061200.wav has the form by chance.
  const { stem, hashPrefix } = parts;
  const isEntry = manifest?.assets.some(({ id }) => stem === id || stem === `${id}-preview`) ?? false;
  return /[a-f]/.test(hashPrefix) || isEntry || (sha256?.startsWith(hashPrefix) ?? false);
}

function incomingOf({ downloads, progress }: Adapters, file: ReleaseFile): Incoming {
  const name = nameWhenDropped(file) ?? file.name;
  const link = {};
  return {
    shownAs: name,
    name,
    dropped: file,
    size: file.size,
    probe: once(() => probeMedia(downloads.byteSource(file, link))),
    fingerprint: once(async () => {
      const read = await tracking(progress, `Reading ${name}`, file.size, (onBytes) =>
        downloads.fingerprint(file, { link }, onBytes),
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
}

/** The files under `tag` that no manifest has yet. */
export async function findDrops(
  adapters: Adapters,
  tag: string,
  manifests: Manifest[],
  { manifest: target, path }: Target,
): Promise<Drops> {
  const { api, releases, retrier, log } = adapters;
  const recorded = new Set(storedBlocksOf(manifests).map(({ github_asset_id }) => github_asset_id));
  const isNew = (file: ReleaseFile): boolean =>
    !recorded.has(file.id) &&
    !file.name.startsWith('set-aside-') &&
    (nameWhenDropped(file) !== undefined || !hasStoredName(file, target));

  const lookUp = async (): Promise<Release[]> => {
    const published = await releases.published(tag);
    return published ? [published] : withTag(await releases.list(), tag);
  };
  // A release can be absent from look-ups for a moment after it is made.
  let candidates = await lookUp();
  if (candidates.length === 0) candidates = await retrier.pauseBriefly().then(lookUp);
  const withFiles = await Promise.all(
    candidates.map(async (release) => ({ release, files: (await releases.files(release)).filter(isNew) })),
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
  // A file that was adopted, recorded and then taken out again by a revert must not be adopted a second time.
  const history = chosen.files.some(nameWhenDropped) ? (await recentMessages(api, path)).join() : '';
  const wanted = chosen.files.filter(
    (file) => file.complete && !(nameWhenDropped(file) && history.includes(mentionOf(file.id))),
  );
  const incoming = wanted.map((file) => incomingOf(adapters, file));
  if (incoming.length === 0) {
    const hidden = withTag(await releases.list(1), tag).find(
      (other) => other.id !== chosen.release.id && other.someFiles.some(isNew),
    );
    if (hidden) {
      throw new VaultError(
        `Your files are on a draft whose tag, ${tag}, is published already. Give the draft the tag ${nextTag(tag)}, and publish it.`,
      );
    }
    log.notice(`The release ${tag} has no new files.`);
  }
  return { release: chosen.release, incoming };
}

/** GitHub's ids rise with time. A drop that is older than the file in use must not roll it back. */
export function withoutStaleDrops({ log }: Adapters, matched: Matched[]): Matched[] {
  return matched.filter(({ incoming: { dropped, shownAs }, slot }) => {
    if (!dropped) return true;
    const newerDrop = matched.some(
      (other) => other.slot === slot && (other.incoming.dropped?.id ?? 0) > dropped.id,
    );
    const stale =
      dropped.id < (slot.stored?.github_asset_id ?? 0) ||
      (newerDrop && nameWhenDropped(dropped) !== undefined);
    if (stale) {
      log.notice(`${shownAs} is older than the file that ${slot.asset.id} has, so it was left alone.`);
    }
    return !stale;
  });
}

async function rename(
  { releases }: Adapters,
  release: Release,
  file: ReleaseFile,
  name: string,
): Promise<ReleaseFile> {
  if (release.immutable || file.name === name) return file;
  try {
    return await releases.update(file, { name, label: adoptedLabel(nameWhenDropped(file) ?? file.name) });
  } catch (error) {
    // The name is taken or frozen. A manifest finds its file by id, so the dropped name serves.
    if (isRefusal(error, 422)) return file;
    throw error;
  }
}

/** Gives the drops their stored names, then publishes a draft. */
export async function adoptDrops(
  adapters: Adapters,
  release: Release,
  files: Measured[],
): Promise<Placements> {
  const placements: Placements = new Map();
  await pLimit(transfersAtOnce).map(files, async (measured) => {
    const { dropped } = measured.incoming;
    if (!dropped) return;
    const placement = await rename(adapters, release, dropped, measured.storedName).then(
      (file): Placement => ({ status: 'reused', file, tag: release.tag }),
      (error: unknown): Placement => ({ status: 'failed', reason: reasonOf(error) }),
    );
    placements.set(measured.storedName, placement);
  });
  await publishIfComplete(adapters, release, [...placements.values()]);
  return placements;
}
