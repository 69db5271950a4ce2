// Everything that an upload checks before its first write.
import { isError, ProblemsError, throwIfErrors, type Problem, type Stored } from '@label-vault/manifest';
import type { Adapters } from '../../adapters/connect.ts';
import type { Branch } from '../../commit/branch.ts';
import type { Rewrite } from '../../commit/working-copy.ts';
import { Inventory } from '../../stored-files/inventory.ts';
import type { Release, ReleaseFile } from '../../adapters/github/releases.ts';
import { matchesMetadata } from '../../stored-files/soundness.ts';
import { checkTag, firstTag } from '../../stored-files/tags.ts';
import { findDrops, withoutStaleDrops } from './dropped-files.ts';
import type { Measured } from './incoming.ts';
import { findLocalFiles, type LocalPaths } from './local-files.ts';
import { blindReplacements, matchFiles, rivalFiles } from './match-files.ts';
import { measureFiles } from './measure.ts';
import { findTarget, type Target, type TargetRequest } from './target.ts';

export interface PlanRequest extends TargetRequest, LocalPaths {
  addMissing: boolean;
}

export interface PlannedFile extends Measured {
  /** The block in the manifest, when it names these same bytes on a published release. */
  unchanged?: Stored;
  /** The file that the manifest names now, if it is still on GitHub. */
  old?: ReleaseFile;
}

export interface UploadPlan {
  target: Target;
  tag: string;
  /** Set when the files were dropped on it. */
  release?: Release;
  files: PlannedFile[];
  addEntries: Rewrite;
}

async function compareWithStored({ releases }: Adapters, files: Measured[]): Promise<PlannedFile[]> {
  const inventory = new Inventory(
    releases,
    files.flatMap(({ slot }) => slot.stored ?? []),
  );
  const planned: PlannedFile[] = [];
  for (const file of files) {
    const { stored } = file.slot;
    const where = stored && (await inventory.locate(stored));
    const same =
      where?.found &&
      where.published &&
      stored?.sha256 === file.sha256 &&
      stored.size === file.size &&
      matchesMetadata(where.file, file);
    planned.push({
      ...file,
      unchanged: same ? stored : undefined,
      old: where?.found ? where.file : undefined,
    });
  }
  return planned;
}

export async function planUpload(
  adapters: Adapters,
  branch: Branch,
  request: PlanRequest,
): Promise<UploadPlan> {
  const { git, log, progress } = adapters;
  const { manifests, problems: catalogProblems } = branch.snapshot.catalog;
  const problems: Problem[] = [];
  if (request.releaseTag !== undefined) checkTag(request.releaseTag);
  const local = await findLocalFiles(request, progress, problems);

  let target: Target;
  try {
    target = findTarget(git.root, branch, request);
  } catch (error) {
    throw error instanceof ProblemsError ? new ProblemsError([...error.problems, ...problems]) : error;
  }
  const tag = request.releaseTag ?? firstTag(target.id);
  const drops = request.paths.length > 0 ? undefined : await findDrops(adapters, tag, manifests, target);

  const options = { addMissing: request.addMissing, otherIds: manifests.map(({ id }) => id) };
  const { matched: all, addEntries } = await matchFiles(target, drops?.incoming ?? local, options, problems);
  const matched = withoutStaleDrops(adapters, all);
  problems.push(...rivalFiles(matched), ...blindReplacements(matched));
  const measured = await measureFiles(log, matched, problems);
  throwIfErrors(problems);

  const broken = new Set(
    catalogProblems
      .filter((problem) => isError(problem) && problem.file !== target.path)
      .map(({ file }) => file),
  );
  if (broken.size > 0) {
    log.warning(
      `Nothing will sync until the errors in ${[...broken].join(', ')} are mended. \`label-vault validate\` lists them.`,
    );
  }
  if (measured[0]?.slot.manifest.listed === false) {
    log.warning(`The catalogue does not list ${target.path}, so it will not be synced.`);
  }
  return {
    target,
    tag,
    release: drops?.release,
    addEntries,
    files: await compareWithStored(adapters, measured),
  };
}
