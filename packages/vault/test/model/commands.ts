// The steps that run the product. Each tells the account what the person has agreed to by running it.
import { ProblemsError } from '@label-vault/manifest';
import { labelManager } from '@label-vault/sandbox';
import { sha256 } from '@label-vault/testing/label';
import { VaultError } from '../../src/index.ts';
import { BrokenPromise } from './account.ts';
import { tracks } from './small-vault.ts';

/**
 * Runs one operation, and checks what it deleted. `note` gets the blocks from before it and those of its commit,
 * which may be in a pull request. Returns undefined if the product refuses.
 */
async function operate({ vault, account, say, count }, words, operation, note = () => {}) {
  say(words);
  const before = account.observe();
  const result = await operation().catch((error) => {
    if (!(error instanceof VaultError || error instanceof ProblemsError)) throw error;
    say(`  refused: ${error.problems?.[0].cause ?? error.message}`);
    count('refusals');
  });
  const after = account.observe();
  const committed = result?.pullRequestUrl ? vault.blocksAt(result.commit) : after.blocks;
  account.noteMasters(committed);
  note(before.blocks, committed);
  account.checkDeletions(before, after);
  if (before.blocks.some(({ hash }) => !before.sound.has(hash) && after.sound.has(hash))) count('repairs');
  if (account.strayed(before).some((hash) => after.named.has(hash))) count('relinks');
  return result;
}

const currentIn = (blocks, slot) => blocks.find((block) => block.slot === slot && block.isCurrent)?.hash;

function runUpload(play, words, offered, step, operation) {
  const { keepPrevious = true, addMissing = false, onBranch = false } = step;
  const request = {
    manifest: tracks[step.track].manifest,
    keepPrevious,
    addMissing,
    commitMode: onBranch ? 'pull-request' : 'auto',
    author: labelManager,
  };
  const options = [
    !keepPrevious && 'keep-previous off',
    addMissing && 'add-missing',
    onBranch && 'by pull request',
  ];
  const note = (before, after) => {
    for (const { hash } of after) {
      const isBack = offered.includes(hash) && !before.some((block) => block.hash === hash);
      if (isBack) play.account.consents.delete(hash);
    }
    for (const { slot, hash, isCurrent } of keepPrevious ? [] : before) {
      const successor = currentIn(after, slot);
      if (isCurrent && offered.includes(successor)) play.account.consent(hash, after, [successor]);
    }
  };
  return operate(play, [words, ...options.filter(Boolean)].join(', '), () => operation(request), note);
}

/** The file that the person picks for a track, and what it is called. */
function pick({ vault, account }, { track, take, oddName }) {
  const others = Object.keys(tracks).filter((other) => other !== track);
  const hash = {
    new: () => sha256(vault.record(track)),
    same: () => account.takeOf(track),
    earlier: () => account.takeOf(track, true),
    wrong: () => account.takeOf(others[vault.originals.size % others.length]),
  }[take]();
  const ownName = vault.entryOf(track)?.holder.file ?? tracks[track].file;
  return { hash, bytes: vault.bytesOf(hash), name: oddName ? `bounce-${vault.arrivedAs.size}.wav` : ownName };
}

function adopt(play, step, releaseTag = `${tracks[step.track].manifest}-v1`) {
  const onRelease = play.vault.copies().filter(({ file }) => file.release.tag === releaseTag);
  const offered = onRelease.filter(({ file }) => play.dropped.has(file.id)).map(({ hash }) => hash);
  return runUpload(play, `Run Upload with the tag ${releaseTag}`, offered, step, async (request) =>
    (await play.vault.runner()).adopt({ ...request, releaseTag }),
  );
}

/** Returns the tag. Where the usual release is gone or has that name, the person drafts another. */
function drop(play, step) {
  const { releases, repository } = play.vault.label;
  const { hash, bytes, name } = pick(play, step);
  const { manifest } = tracks[step.track];
  let release;
  for (let version = 1; !release || release.assets.some((file) => file.name === name); version++) {
    const tag = `${manifest}-v${version}`;
    release = releases.all.find((one) => one.tag === tag) ?? releases.create(tag, { draft: true });
  }
  const file = releases.drop(release, name, bytes);
  if (!repository.settings.digests) file.digest = null;
  play.dropped.add(file.id);
  play.say(`Drop ${play.vault.nameOf(hash)} as ${name} on ${release.tag} (file ${file.id})`);
  return release.tag;
}

async function auditOnRunner({ vault }, depth, shards) {
  const { audit } = await vault.runner();
  if (!shards) return audit({ depth });
  const reports = {};
  for (let index = 1; index <= shards; index++) {
    reports[`${index}.json`] = JSON.stringify(await audit({ depth, shard: { index, count: shards } }));
  }
  return audit({ depth, mergeReports: ['*.json'], cwd: vault.label.folder(reports) });
}

export async function audit(play, { depth = 'full', shards = 0 } = {}) {
  const words = `Run a ${depth} audit${shards ? ` in ${shards} shards` : ''}`;
  const report = await operate(play, words, () => auditOnRunner(play, depth, shards));
  if (!report) return undefined;
  const failures = report.files.filter(({ outcome }) => outcome !== 'ok' && outcome !== 'present');
  const findings = [
    ...failures.map(
      ({ manifest, asset, use, outcome, name }) => `${use} ${manifest}/${asset} (${name}) is ${outcome}`,
    ),
    ...report.problems.filter(({ severity }) => severity === 'error').map(({ cause }) => cause),
    ...report.errors,
  ];
  play.say(report.ok ? '  green' : `  red: ${findings.join('; ')}`);
  play.account.checkAudit(report, depth);
  return report;
}

/** The consent covers what the person was shown, as far as the target has ever meant it. */
export function retireTarget(play, target, words = target) {
  const { vault, account } = play;
  const shown = [];
  const confirm = async (files) => shown.push(...files.map((file) => file.sha256.slice(0, 12))) > 0;
  const isMeant = (hash) => hash.startsWith(target.slice(0, 12)) || account.names.get(hash).has(target);
  const note = (before, after) => {
    const wasShown = (hash) =>
      shown.includes(hash.slice(0, 12)) ||
      before.some((block) => block.hash === hash && block.name === target);
    for (const hash of shown.length > 0 ? account.masters : []) {
      if (isMeant(hash) && wasShown(hash)) account.consent(hash, after);
    }
  };
  return operate(
    play,
    `Retire ${words}`,
    async () => (await vault.laptop()).retire(target, { confirm }),
    note,
  );
}

export function restore(play, { fromExport } = {}) {
  const { vault } = play;
  const originals = [...vault.originals.values()].map(({ name, bytes }) => [`${name}.wav`, bytes]);
  const folder = fromExport ? vault.exportFolder : vault.label.folder(Object.fromEntries(originals));
  return operate(play, `Restore from ${fromExport ? 'the export' : 'a folder of all originals'}`, async () =>
    (await vault.laptop()).restore(folder),
  );
}

export const commands = {
  upload(play, step) {
    const { hash, bytes, name } = pick(play, step);
    const words = `Upload ${play.vault.nameOf(hash)} as ${name} to ${tracks[step.track].manifest}`;
    return runUpload(play, words, [hash], step, async (request) =>
      (await play.vault.laptop()).upload({ [name]: bytes }, request),
    );
  },
  drop,
  adopt: (play, step) => adopt(play, step),
  dropAndAdopt: (play, step) => adopt(play, step, drop(play, step)),
  audit,
  restore,
  retireByName(play, { track }) {
    const { manifest, title } = tracks[track];
    return retireTarget(play, `${manifest}/${play.vault.entryOf(track)?.entry.id ?? title}`);
  },
  retireByHash(play, { track, earlier }) {
    const hash = play.account.takeOf(track, earlier);
    return retireTarget(play, hash, `the hash of ${play.vault.nameOf(hash)}`);
  },
  async prune(play, { previous }) {
    const { vault, account, count } = play;
    const now = account.observe();
    const isAtRisk = ({ slot, hash }) =>
      now.sound.has(hash) &&
      !now.blocks.some((block) => block.hash === hash && block.isCurrent) &&
      !now.sound.has(account.takes.get(slot)?.at(-1));
    const note = (before, after) => {
      const old = previous ? before.filter(({ isCurrent }) => !isCurrent) : [];
      for (const { hash } of old) {
        const slots = old.filter((block) => block.hash === hash).map(({ slot }) => slot);
        const successors = slots.flatMap((slot) => account.takes.get(slot)?.at(-1) ?? []);
        account.consent(
          hash,
          after,
          successors.filter((other) => other !== hash),
        );
      }
    };
    const words = previous ? 'Prune with --previous' : 'Prune';
    if (!(await operate(play, words, async () => (await vault.laptop()).prune({ previous }), note))) return;
    if (account.strayed(now).some((hash) => now.sound.has(hash))) count('prunes beside a former master');
    if (previous && now.blocks.some(isAtRisk)) count('prunes beside an unsound successor');
  },
  async export(play) {
    const { vault, account, count } = play;
    const now = account.observe();
    if ([...account.exported].some((hash) => !now.named.has(hash) || !now.sound.has(hash))) {
      count('exports over a file that the vault has lost');
    }
    const result = await operate(play, 'Export', async () =>
      (await vault.laptop()).exportTo(vault.exportFolder),
    );
    const exported = vault.exported();
    const absent = now.blocks.find(({ hash, isCurrent }) => isCurrent && !exported.has(hash));
    if (result?.ok && absent) {
      throw new BrokenPromise(`The export passed without ${vault.nameOf(absent.hash)}.`);
    }
  },
};
