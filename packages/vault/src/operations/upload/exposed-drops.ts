// Files that are dropped on a release of a public repository are open to anyone before an upload even starts.
// So a refusal is not enough: the release goes back to a draft, which hides its files and deletes none.
import { asId, parseStoredName, storedBlocksOf, type Manifest } from '@label-vault/manifest';
import { parse } from 'node:path';
import type { Adapters } from '../../adapters/connect.ts';
import type { RepositoryInfo } from '../../adapters/github/api.ts';
import type { Release, ReleaseFile } from '../../adapters/github/releases.ts';
import { openBranch, type CommitOptions } from '../../commit/branch.ts';
import { ignoreUnlessBug, reasonOf, VaultError } from '../../errors.ts';
import { isCopy } from '../../stored-files/prepared/copy-files.ts';
import { publicWarning } from '../../stored-files/public-repository.ts';
import { firstTag } from '../../stored-files/tags.ts';
import { counted } from '../../text/wording.ts';
import type { PlanRequest } from './plan.ts';

type DropRequest = PlanRequest & CommitOptions & { allowPublic: boolean; dryRun: boolean };

const maxNamed = 100;

/** This does without a readable manifest, since a typing mistake in one must not leave files exposed. */
function tagOf({ releaseTag, manifest }: DropRequest, manifests: Manifest[]): string | undefined {
  if (releaseTag || !manifest) return releaseTag;
  const { base } = parse(manifest);
  const atPath = manifests.find(({ path }) => parse(path).base === base);
  return firstTag(atPath?.id ?? asId(base.replace(/\.ya?ml$/i, '')));
}

/** An upload with allow-public publishes its files before it records them, so the name counts too. */
function isStored({ id, name, sha256 }: ReleaseFile, recordedIds: Set<number>): boolean {
  const hashPrefix = parseStoredName(name)?.hashPrefix;
  return recordedIds.has(id) || (hashPrefix !== undefined && (sha256?.startsWith(hashPrefix) ?? true));
}

function describeExposure({ tag, publishedAt = '' }: Release, files: ReleaseFile[]): string {
  const named = files.slice(0, maxNamed).map(({ name, createdAt = '', downloads = 0 }) => {
    const since = createdAt > publishedAt ? createdAt : publishedAt;
    return `${name} (since ${since.slice(0, 16).replace('T', ' ')} UTC, ${counted(downloads, 'download')})`;
  });
  if (files.length > maxNamed) named.push(`and ${files.length - maxNamed} more`);
  return `The release ${tag} has exposed ${counted(files.length, 'file')} to anyone: ${named.join(', ')}. If the repository became public later, count from then.`;
}

/** Returns what became of the release, and what to do next. */
async function withdraw(
  { releases }: Adapters,
  release: Release,
  stored: number,
  dryRun: boolean,
): Promise<string> {
  const stillExposed = `The files are STILL EXPOSED. Make the repository private now, then run Upload with the tag ${release.tag}.`;
  if (release.immutable) return `The release is immutable, so it cannot go back to a draft. ${stillExposed}`;
  if (dryRun) return `A dry run does not turn the release back into a draft. ${stillExposed}`;
  try {
    await releases.unpublish(release);
  } catch (error) {
    return `${reasonOf(error)} ${stillExposed}`;
  }
  const offline =
    stored > 0 ? ` Until then fans cannot play the ${counted(stored, 'file')} that it held before.` : '';
  return `The release is now a draft again, which strangers cannot see, and nothing was deleted. Once the repository is private, publish the draft under Releases, and Upload records its files.${offline}`;
}

/** Throws if the run is for files that were dropped on a published release of a public repository. */
export async function refuseExposedDrops(
  adapters: Adapters,
  repository: RepositoryInfo,
  request: DropRequest,
): Promise<void> {
  if (repository.isPrivate || request.allowPublic || request.paths.length > 0) return;
  const { releases, retrier } = adapters;
  const branch = await openBranch(adapters, repository, request).catch(ignoreUnlessBug);
  const manifests = branch?.snapshot.catalog.manifests ?? [];
  const tag = tagOf(request, manifests);
  if (!tag) return;

  let release: Release | undefined;
  let files: ReleaseFile[];
  try {
    // A release can be absent from look-ups for a moment after it is made.
    release =
      (await releases.published(tag)) ?? (await retrier.pauseBriefly().then(() => releases.published(tag)));
    files = release ? await releases.files(release) : [];
  } catch (error) {
    throw new VaultError(
      `${publicWarning(repository)} Any files on ${tag} may be exposed. ${reasonOf(error)}`,
    );
  }
  const recordedIds = new Set(storedBlocksOf(manifests).map(({ github_asset_id }) => github_asset_id));
  const stored = files.filter((file) => isStored(file, recordedIds) || isCopy(file)).length;
  if (!release || stored === files.length) return;

  const outcome = await withdraw(adapters, release, stored, request.dryRun);
  throw new VaultError(`${publicWarning(repository)} ${describeExposure(release, files)} ${outcome}`);
}
