// Bytes are added and confirmed first, the manifest moves second, and deletion comes last. The run may die
// at any point: running it again finishes the job.
import type { Role, Stored, StoredRecord } from '@label-vault/manifest';
import type { Adapters } from '../adapters.ts';
import { openBranch, type CommitOptions } from '../commit/branch.ts';
import { land, rehearse } from '../commit/land.ts';
import type { ReleaseFile } from '../github/releases.ts';
import { refusePublic } from '../store/public-repository.ts';
import type { Outgoing } from '../store/send-file.ts';
import { storeFiles, type Placement } from '../store/store-files.ts';
import { adoptDrops } from './dropped-files.ts';
import type { Measured } from './incoming.ts';
import { manifestChange } from './manifest-change.ts';
import { planUpload, type PlannedFile, type PlanRequest, type UploadPlan } from './plan.ts';
import { deleteReplaced, markReplaced } from './replaced-files.ts';

export interface UploadRequest extends PlanRequest, CommitOptions {
  keepPrevious: boolean;
  allowPublic: boolean;
  dryRun: boolean;
}

export interface UploadedFile extends Partial<Stored> {
  manifest: string;
  asset: string;
  role: Role;
  file: string;
  status: Placement['status'] | 'adopted' | 'unchanged' | 'planned';
  /** Why it failed. */
  reason?: string;
}

export interface UploadResult {
  /** False when a file was not recorded. */
  ok: boolean;
  manifest: string;
  path: string;
  assets: UploadedFile[];
  changed: boolean;
  commit?: string;
  pullRequestUrl?: string;
  /** The names of replaced files that were deleted. */
  deleted: string[];
}

function blockOf(
  { sha256, size, duration }: Measured,
  { id, name }: Pick<ReleaseFile, 'id' | 'name'>,
  tag: string,
): Stored {
  return { sha256, size, github_asset_id: id, release_tag: tag, name, duration };
}

const recordOf = ({ slot }: Measured, stored: Stored): StoredRecord => ({
  asset: slot.asset.id,
  role: slot.role,
  stored,
});

function reportOn(
  { slot, incoming }: Measured,
  status: UploadedFile['status'],
  details: Partial<UploadedFile>,
): UploadedFile {
  return {
    manifest: slot.manifest.id,
    asset: slot.asset.id,
    role: slot.role,
    file: incoming.shownAs,
    status,
    ...details,
  };
}

async function place(
  adapters: Adapters,
  { release, tag, files: all }: UploadPlan,
): Promise<Map<Measured, Placement>> {
  const files = all.filter(({ unchanged }) => !unchanged);
  if (release) return adoptDrops(adapters, release, files);
  const outgoing = new Map<Outgoing, Measured>();
  for (const file of files) {
    if (file.incoming.local)
      outgoing.set({ ...file.incoming.local, sha256: file.sha256, name: file.storedName }, file);
  }
  const placements = await storeFiles(adapters, {
    tag,
    title: files[0]?.slot.manifest.title ?? tag,
    files: [...outgoing.keys()],
  });
  return new Map(
    [...placements].flatMap(([sent, placement]) =>
      [outgoing.get(sent) ?? []].flat().map((file) => [file, placement] as const),
    ),
  );
}

/** The old block stays out of `previous` when its file is gone, is a damaged twin of the new one, or is about to go. */
async function freshRecord(
  adapters: Adapters,
  file: PlannedFile,
  stored: Stored,
  keepPrevious: boolean,
): Promise<StoredRecord> {
  const { old, slot } = file;
  const replaces = old && old.id !== stored.github_asset_id;
  const goes =
    !old ||
    slot.stored?.sha256 === stored.sha256 ||
    (replaces && !keepPrevious && (await markReplaced(adapters, old, stored)));
  return { ...recordOf(file, stored), forget: goes ? slot.stored?.github_asset_id : undefined };
}

export async function upload(adapters: Adapters, request: UploadRequest): Promise<UploadResult> {
  const { api, log } = adapters;
  const repository = await api.repository();
  refusePublic(repository, request.allowPublic);
  const branch = await openBranch(adapters, repository, request);
  // Running the workflow with an empty form is how a new label tries its set-up.
  const named = request.manifest ?? request.releaseTag ?? request.paths[0];
  const { manifests, problems } = branch.snapshot.catalog;
  if (named === undefined && manifests.length + problems.length === 0)
    return { ok: true, manifest: '', path: '', assets: [], changed: false, deleted: [] };

  const plan = await planUpload(adapters, branch, request);
  const { target, tag, files, addEntries } = plan;
  const outcome = { ok: true, manifest: target.id, path: target.path, deleted: [] };
  if (files.length === 0) return { ...outcome, assets: [], changed: false };

  const unchanged = files.flatMap((file) => (file.unchanged ? recordOf(file, file.unchanged) : []));
  const trial = files.map((file) =>
    recordOf(
      file,
      file.unchanged ?? blockOf(file, { id: Number.MAX_SAFE_INTEGER, name: file.storedName }, tag),
    ),
  );
  const wouldChange = await rehearse(adapters, branch, manifestChange(target, addEntries, trial, []));
  if (request.dryRun) {
    const planned = ({ sha256, size, storedName: name }: Measured): Partial<Stored> => ({
      sha256,
      size,
      name,
      release_tag: tag,
    });
    const assets = files.map((file) =>
      reportOn(file, file.unchanged ? 'unchanged' : 'planned', file.unchanged ?? planned(file)),
    );
    return { ...outcome, assets, changed: wouldChange };
  }

  const placements = await place(adapters, plan);
  const assets: UploadedFile[] = [];
  const fresh: StoredRecord[] = [];
  for (const file of files) {
    const placement = placements.get(file);
    if (!placement) assets.push(reportOn(file, 'unchanged', { ...file.unchanged }));
    else if (placement.status === 'failed')
      assets.push(reportOn(file, 'failed', { reason: placement.reason }));
    else {
      const stored = blockOf(file, placement.file, placement.tag);
      assets.push(
        reportOn(file, plan.release && placement.status === 'reused' ? 'adopted' : placement.status, stored),
      );
      if (placement.status !== 'held')
        fresh.push(await freshRecord(adapters, file, stored, request.keepPrevious));
    }
  }
  const ok = fresh.length + unchanged.length === files.length;
  if (!ok && fresh.length === 0) return { ...outcome, ok, assets, changed: false };

  const records = [...unchanged, ...fresh];
  const { onDefaultBranch, ...landed } = await land(
    adapters,
    branch,
    manifestChange(target, addEntries, fresh, unchanged),
  );
  if (target.carried && landed.changed)
    log.notice(
      `Your uncommitted edits to ${target.path} went into the commit, because the upload depends on them.`,
    );
  if (request.keepPrevious) return { ...outcome, ok, assets, ...landed };

  if (!onDefaultBranch)
    log.notice(
      `Replaced files are kept until the change is on ${repository.defaultBranch}. Then \`label-vault prune\` deletes them.`,
    );
  const oldTags = files.flatMap(({ slot }) => slot.stored?.release_tag ?? []);
  const deleted = onDefaultBranch
    ? await deleteReplaced(
        adapters,
        repository.defaultBranch,
        records.map(({ stored }) => stored),
        oldTags,
      )
    : [];
  return { ...outcome, ok, assets, ...landed, deleted };
}
