// Bytes are added and confirmed first, the manifest moves second, and deletion comes last. The run may die
// at any point: running it again finishes the job.
import type { Adapters } from '../../adapters/connect.ts';
import { authorOf, openBranch, type Branch, type CommitOptions } from '../../commit/branch.ts';
import { land, wouldChange, type Landed } from '../../commit/land.ts';
import { retirementFiles } from '../../stored-files/memory/retirements.ts';
import { isCopiesTag } from '../../stored-files/prepared/names.ts';
import { refusePublic } from '../../stored-files/public-repository.ts';
import { refuseExposedDrops } from './exposed-drops.ts';
import { manifestChange, type Recorded } from './manifest-change.ts';
import { planUpload, type PlanRequest, type UploadPlan } from './plan.ts';
import { deleteReplaced, noLongerUsed } from './replaced-files.ts';
import type { UploadResult } from './result.ts';
import { blockOf, isDoubtful, reportOnFile, reportsOnRelinks, store } from './store.ts';

export interface UploadRequest extends PlanRequest, CommitOptions {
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
  plan: UploadPlan,
): Promise<Pick<UploadResult, 'ok' | 'assets' | 'changed'>> {
  const { tag, files, relinks } = plan;
  const trial = files
    .filter((file) => !isDoubtful(file))
    .map((file) => ({
      file,
      stored: file.unchanged ?? blockOf(file, Number.MAX_SAFE_INTEGER, file.storedName, tag),
    }));
  const assets = files.map((file) => {
    const { unchanged, sha256, size, storedName: name } = file;
    return reportOnFile(
      file,
      unchanged ? 'unchanged' : 'planned',
      unchanged ?? { sha256, size, name, release_tag: tag },
    );
  });
  return {
    ok: trial.length === files.length,
    assets: [...assets, ...reportsOnRelinks(relinks, 'planned')],
    changed: await wouldChange(adapters, branch, manifestChange(plan, trial, [])),
  };
}

async function storeAndRecord(
  adapters: Adapters,
  branch: Branch,
  plan: UploadPlan,
  keepPrevious: boolean,
): Promise<Landed & Pick<UploadResult, 'ok' | 'assets' | 'path'> & { fresh: Recorded[] }> {
  const { target, files, relinks } = plan;
  const author = keepPrevious ? undefined : await authorOf(adapters, branch);
  const { assets, fresh } = await store(adapters, plan, keepPrevious);
  const unchanged = files.flatMap((file) => (file.unchanged ? { file, stored: file.unchanged } : []));
  const ok = fresh.length + unchanged.length === files.length;
  if (!ok && fresh.length + relinks.length === 0) {
    return { ok, assets, fresh, path: target.path, changed: false, onDefaultBranch: false };
  }

  const retirements = author && retirementFiles(noLongerUsed(plan, fresh), author, adapters.clock.now());
  const change = manifestChange(plan, fresh, unchanged, retirements);
  const landed = await land(adapters, branch, change);
  if (target.carried && landed.changed) {
    adapters.log.notice(
      `Your uncommitted edits to ${target.path} went into the commit, because the upload depends on them.`,
    );
  }
  const path = change.rewrites.has(target.path) ? target.path : [...change.rewrites.keys()].join(', ');
  return {
    ok,
    assets: [...assets, ...reportsOnRelinks(relinks, 'reused')],
    fresh,
    path: path || target.path,
    ...landed,
  };
}

export async function upload(adapters: Adapters, request: UploadRequest): Promise<UploadResult> {
  const { api, log } = adapters;
  const repository = await api.repository();
  await refuseExposedDrops(adapters, repository, request);
  if (request.startedByRelease && isCopiesTag(request.releaseTag ?? '')) {
    log.info('This release holds listening copies, which are no drops.');
    return nothingDone;
  }
  refusePublic(repository, request.allowPublic);
  const branch = await openBranch(adapters, repository, request);
  if (isSetUpTest(branch, request)) return nothingDone;

  const plan = await planUpload(adapters, branch, request);
  const result = { ...nothingDone, manifest: plan.target.id, path: plan.target.path };
  if (plan.files.length + plan.relinks.length === 0) {
    const hint =
      plan.target.manifest || request.addMissing
        ? ''
        : ` No manifest has the id ${plan.target.id}: to draft one from the masters there, set add-missing.`;
    log.notice(`The release ${plan.tag} has no new files.${hint}`);
    if (request.keepPrevious || request.dryRun || branch.mode === 'none') return result;
    return { ...result, deleted: await deleteReplaced(adapters, repository.defaultBranch, plan, []) };
  }
  const trial = await simulate(adapters, branch, plan);
  if (request.dryRun) return { ...result, ...trial };

  const { onDefaultBranch, fresh, ...recorded } = await storeAndRecord(
    adapters,
    branch,
    plan,
    request.keepPrevious,
  );
  if (request.keepPrevious) return { ...result, ...recorded };
  if (!onDefaultBranch) {
    if (fresh.length > 0) {
      log.notice(
        `Replaced files are kept until the change is on ${repository.defaultBranch}. Then \`label-vault prune\` deletes them.`,
      );
    }
    return { ...result, ...recorded };
  }
  const retirements = fresh.flatMap(({ retires }) => retires ?? []);
  return {
    ...result,
    ...recorded,
    deleted: await deleteReplaced(adapters, repository.defaultBranch, plan, retirements),
  };
}
