// Bytes are added and confirmed first, the manifest moves second, and deletion comes last. The run may die
// at any point: running it again finishes the job.
import type { Stored, StoredRecord } from '@label-vault/manifest';
import type { Adapters } from '../../adapters/connect.ts';
import { openBranch, type Branch, type CommitOptions } from '../../commit/branch.ts';
import { land, wouldChange } from '../../commit/land.ts';
import { refusePublic } from '../../stored-files/public-repository.ts';
import { storeFiles, type Placements } from '../../stored-files/store-files.ts';
import { adoptDrops } from './dropped-files.ts';
import type { Measured } from './incoming.ts';
import { manifestChange } from './manifest-change.ts';
import { planUpload, type PlannedFile, type PlanRequest, type UploadPlan } from './plan.ts';
import { deleteReplaced, markReplaced } from '../../stored-files/replaced-files.ts';
import { reportOn, type UploadedFile, type UploadResult } from './result.ts';

export interface UploadRequest extends PlanRequest, CommitOptions {
  keepPrevious: boolean;
  allowPublic: boolean;
  dryRun: boolean;
}

const nothingDone: UploadResult = {
  ok: true,
  manifest: '',
  path: '',
  assets: [],
  changed: false,
  deleted: [],
};

const recordOf = ({ slot }: Measured, stored: Stored): StoredRecord => ({
  asset: slot.asset.id,
  role: slot.role,
  stored,
});

function blockOf({ sha256, size, duration }: Measured, id: number, name: string, tag: string): Stored {
  return { sha256, size, github_asset_id: id, release_tag: tag, name, duration };
}

/** Running the workflow with an empty form is how a new label tries its set-up. */
function isSetUpTest(
  { snapshot: { catalog } }: Branch,
  { manifest, releaseTag, paths }: UploadRequest,
): boolean {
  return !manifest && !releaseTag && paths.length + catalog.manifests.length + catalog.problems.length === 0;
}

/** Edits the manifest in memory, so that an edit which cannot be made stops the run before any write. */
async function simulate(
  adapters: Adapters,
  branch: Branch,
  { target, tag, files, addEntries }: UploadPlan,
): Promise<Pick<UploadResult, 'assets' | 'changed'>> {
  const trial = files.map((file) =>
    recordOf(file, file.unchanged ?? blockOf(file, Number.MAX_SAFE_INTEGER, file.storedName, tag)),
  );
  const assets = files.map((file) => {
    const { unchanged, sha256, size, storedName: name } = file;
    return reportOn(
      file,
      unchanged ? 'unchanged' : 'planned',
      unchanged ?? { sha256, size, name, release_tag: tag },
    );
  });
  return {
    assets,
    changed: await wouldChange(adapters, branch, manifestChange(target, addEntries, trial, [])),
  };
}

function place(adapters: Adapters, { release, tag, files: all }: UploadPlan): Promise<Placements> {
  const files = all.filter(({ unchanged }) => !unchanged);
  if (release) return adoptDrops(adapters, release, files);
  const outgoing = files.flatMap(({ incoming: { local }, sha256, storedName: name }) =>
    local ? { ...local, sha256, name } : [],
  );
  return storeFiles(adapters, { tag, title: files[0]?.slot.manifest.title ?? tag, files: outgoing });
}

/** The old block stays out of `previous` when its file is gone, is a damaged twin of the new one, or is about to go. */
async function freshRecord(
  adapters: Adapters,
  file: PlannedFile,
  stored: Stored,
  keepPrevious: boolean,
): Promise<StoredRecord> {
  const { old, slot } = file;
  const isWorthKeeping = old && slot.stored?.sha256 !== stored.sha256;
  const forgetsOld =
    !isWorthKeeping ||
    (!keepPrevious && old.id !== stored.github_asset_id && (await markReplaced(adapters, old, stored)));
  return { ...recordOf(file, stored), forget: forgetsOld ? slot.stored?.github_asset_id : undefined };
}

/** Returns a report on each file, and a record for each that a manifest may now name. */
async function store(
  adapters: Adapters,
  plan: UploadPlan,
  keepPrevious: boolean,
): Promise<{ assets: UploadedFile[]; fresh: StoredRecord[] }> {
  const placements = await place(adapters, plan);
  const assets: UploadedFile[] = [];
  const fresh: StoredRecord[] = [];
  for (const file of plan.files) {
    const placement = file.unchanged ? undefined : placements.get(file.storedName);
    if (!placement || placement.status === 'failed') {
      assets.push(reportOn(file, placement?.status ?? 'unchanged', placement ?? file.unchanged));
      continue;
    }
    const stored = blockOf(file, placement.file.id, placement.file.name, placement.tag);
    assets.push(
      reportOn(file, plan.release && placement.status === 'reused' ? 'adopted' : placement.status, stored),
    );
    if (placement.status !== 'held') fresh.push(await freshRecord(adapters, file, stored, keepPrevious));
  }
  return { assets, fresh };
}

export async function upload(adapters: Adapters, request: UploadRequest): Promise<UploadResult> {
  const { api, log } = adapters;
  const repository = await api.repository();
  refusePublic(repository, request.allowPublic);
  const branch = await openBranch(adapters, repository, request);
  if (isSetUpTest(branch, request)) return nothingDone;

  const plan = await planUpload(adapters, branch, request);
  const { target, files, addEntries } = plan;
  const result = { ...nothingDone, manifest: target.id, path: target.path };
  if (files.length === 0) return result;
  const trial = await simulate(adapters, branch, plan);
  if (request.dryRun) return { ...result, ...trial };

  const { assets, fresh } = await store(adapters, plan, request.keepPrevious);
  const unchanged = files.flatMap((file) => (file.unchanged ? recordOf(file, file.unchanged) : []));
  const ok = fresh.length + unchanged.length === files.length;
  if (!ok && fresh.length === 0) return { ...result, ok, assets };

  const { onDefaultBranch, ...landed } = await land(
    adapters,
    branch,
    manifestChange(target, addEntries, fresh, unchanged),
  );
  if (target.carried && landed.changed) {
    log.notice(
      `Your uncommitted edits to ${target.path} went into the commit, because the upload depends on them.`,
    );
  }
  const recorded = { ...result, ok, assets, ...landed };
  if (request.keepPrevious) return recorded;

  if (!onDefaultBranch) {
    log.notice(
      `Replaced files are kept until the change is on ${repository.defaultBranch}. Then \`label-vault prune\` deletes them.`,
    );
    return recorded;
  }
  const current = [...unchanged, ...fresh].map(({ stored }) => stored);
  const oldTags = files.flatMap(({ slot }) => slot.stored?.release_tag ?? []);
  return { ...recorded, deleted: await deleteReplaced(adapters, repository.defaultBranch, current, oldTags) };
}
