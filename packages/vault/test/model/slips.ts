// What people and time do to a vault without the product. Each step says what it does, or does nothing.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import {
  blankManifest,
  blocksIn,
  brokenLine,
  dataOf,
  holdersIn,
  pathOf,
  slotOf,
  tracks,
} from './small-vault.ts';

const textOf = (data) => stringify(data, { aliasDuplicateObjects: false });
const otherDigit = (digit) => (digit === '0' ? '1' : '0');

function commit({ vault, say }, { onBranch }, words, files) {
  const { repository } = vault.label;
  const branch = onBranch ? `edit-${repository.issues.length}` : 'main';
  say(onBranch ? `In a pull request: ${words}` : words);
  repository.commit({ files, branch });
  if (onBranch) repository.openPullRequest({ head: branch, base: 'main' });
}

/** `change` gets the manifest's text and path, and returns the files to commit. */
const fileEdit = (words, change) => (play, step) => {
  const path = pathOf(tracks[step.track].manifest);
  const text = play.vault.textsAt()[path];
  if (text) commit(play, step, words.replace('%', path), change(text, path, tracks[step.track]));
};

/** `change` edits a track's part of its manifest in place. */
const entryEdit = (words, change) => (play, step) => {
  const path = pathOf(tracks[step.track].manifest);
  const text = play.vault.textsAt()[path];
  const data = text && dataOf(text);
  const found = data && holdersIn(data).find(({ slot }) => slot === slotOf(tracks[step.track]));
  if (!found) return;
  const before = textOf(data);
  change(found, data);
  if (textOf(data) === before) return;
  const files = { [path]: textOf(data) + (text.includes(brokenLine) ? brokenLine : '') };
  commit(play, step, words.replace('%', step.track), files);
};

const mistype =
  (at) =>
  ({ holder: { stored } }) => {
    if (!stored) return;
    stored.sha256 = stored.sha256.slice(0, at) + otherDigit(stored.sha256[at]) + stored.sha256.slice(at + 1);
  };

export const handEdits = {
  deleteBlock: entryEdit('Delete the stored block of %', ({ holder }) => delete holder.stored),
  deletePrevious: entryEdit('Delete the previous list of %', ({ holder }) => delete holder.previous),
  deleteEntry: entryEdit('Delete the entry of %', ({ entry, holder }, data) => {
    if (holder === entry) data.assets.splice(data.assets.indexOf(entry), 1);
    else delete entry.preview;
  }),
  renameId: entryEdit('Rename the id of %', ({ entry }) => (entry.id += '-x')),
  renameFile: entryEdit(
    'Rename the file of %',
    ({ holder }) => (holder.file = `new-${holder.file ?? 'clip.wav'}`),
  ),
  mistypeHashStart: entryEdit('Mistype the start of the hash of %', mistype(3)),
  mistypeHashEnd: entryEdit('Mistype the end of the hash of %', mistype(60)),
  deleteManifest: fileEdit('Delete %', (_, path) => ({ [path]: null })),
  saveAsText: fileEdit('Save % as .yml.txt', (text, path) => ({ [path]: null, [`${path}.txt`]: text })),
  breakYaml: fileEdit('Break the YAML of %', (text, path) => ({
    [path]: text.replace(brokenLine, '') + brokenLine,
  })),
  pasteBlank(play, step) {
    const { manifest } = tracks[step.track];
    const path = pathOf(manifest);
    commit(play, step, `Paste a version with no blocks as ${path}`, { [path]: blankManifest(manifest) });
  },
};

/** Puts right what makes a manifest unreadable or untrue, and brings back nothing that was deleted. */
export function mend(play) {
  const { vault } = play;
  const texts = vault.textsAt();
  const files = {};
  for (const [path, text] of Object.entries(texts)) {
    const proper = path.replace(/\.txt$/, '');
    if (path !== proper) files[path] = null;
    if (path !== proper && texts[proper]) continue;
    const data = dataOf(text);
    const blocks = holdersIn(data).flatMap(({ holder }) => blocksIn(holder));
    const mistyped = blocks.filter((block) => block.sha256 !== vault.arrivedAs.get(block.github_asset_id));
    for (const block of mistyped) block.sha256 = vault.arrivedAs.get(block.github_asset_id);
    if (path !== proper || mistyped.length > 0 || text.includes(brokenLine)) files[proper] = textOf(data);
  }
  if (Object.keys(files).length > 0) commit(play, {}, 'Mend the manifests', files);
}

export const historyEdits = {
  /** Where later commits changed the same file, the conflict is settled for the old version. */
  revert(play, { back }) {
    const { git } = play.vault;
    const [reverted, parent] = [play.vault.ancestor(back - 1), play.vault.ancestor(back)];
    if (reverted === parent) return;
    const paths = git
      .run(['diff', '--name-only', '--no-renames', parent, reverted])
      .split('\n')
      .filter(Boolean);
    const old = git.readAll(paths, parent);
    const subject = git.run(['log', '-1', '--format=%s', reverted]);
    play.say(`Revert main~${back - 1}, “${subject}”`);
    const files = Object.fromEntries(paths.map((path) => [path, old.get(path) ?? null]));
    play.vault.label.repository.commit({ files, message: `Revert "${subject}"` });
  },
  forcePush({ vault, say }, { back }) {
    say(`Force-push main~${back}`);
    vault.git.run(['update-ref', 'refs/heads/main', vault.ancestor(back)]);
  },
  squash({ vault: { git }, say }) {
    say('Squash the history into one commit, and force-push it');
    const identity = ['-c', 'user.name=Label Manager', '-c', 'user.email=manager@label.example'];
    git.run([
      'update-ref',
      'refs/heads/main',
      git.run([...identity, 'commit-tree', 'main^{tree}', '-m', 'Start again']),
    ]);
  },
};

function closePull({ vault, say }) {
  const [issue] = vault.openPulls();
  if (!issue) return;
  say(`Close pull request ${issue.number}, and delete its branch`);
  issue.state = 'closed';
  rmSync(join(vault.git.path, 'refs/heads', issue.pull.head), { force: true });
}

export const pullRequests = {
  closePull,
  mergePull(play) {
    const [issue] = play.vault.openPulls();
    if (!issue) return;
    try {
      play.vault.label.repository.mergePullRequest(issue);
      play.say(`Merge pull request ${issue.number}`);
    } catch (error) {
      // Git exits with a status for a conflict, and for histories that a squash has parted.
      if (!error.status) throw error;
      closePull(play);
    }
  },
};

export const laptopSlips = {
  staleCopy({ vault, say }, { track, back }) {
    const path = pathOf(tracks[track].manifest);
    const text = vault.textsAt(vault.ancestor(back))[path];
    if (!text) return;
    // An upload commits a copy only if it has a new entry.
    const data = dataOf(text);
    const id = `bonus-${vault.originals.size}-${data.assets.length}`;
    data.assets.push({ id, title: id, file: `${id}.wav` });
    say(`On the laptop, save ${path} as it was at main~${back} with one more entry, and do not commit`);
    vault.neglect.staleCopy = { [path]: textOf(data) };
  },
  skipPull({ vault, say }) {
    say('Forget to pull on the laptop');
    vault.neglect.skipsPull = true;
  },
};

/** The file that a track's block names, or else the newest copy of that take. */
function fileOf({ vault, account }, { track, earlier }) {
  const hash = account.takeOf(track, earlier);
  const copies = vault.copies().filter((copy) => copy.hash === hash);
  const block = vault.blocksAt().find((one) => one.hash === hash && one.slot === slotOf(tracks[track]));
  return copies.find(({ file }) => file.id === block?.id) ?? copies.at(-1);
}

export const damage = {
  rot(play, step) {
    const copy = fileOf(play, step);
    if (!copy?.isSound) return;
    play.say(`File ${copy.file.id}, ${play.vault.nameOf(copy.hash)}, rots`);
    play.vault.label.releases.flipByte(copy.file);
  },
  deleteFile(play, step) {
    const copy = fileOf(play, step);
    if (!copy) return;
    play.say(`Delete file ${copy.file.id}, ${play.vault.nameOf(copy.hash)}, on GitHub`);
    play.vault.label.releases.removeAsset(copy.file);
  },
  deleteRelease(play, step) {
    const release = fileOf(play, step)?.file.release;
    if (!release) return;
    play.say(`Delete the release ${release.tag}`);
    play.vault.label.releases.remove(release);
  },
};

export const lostRecords = {
  deleteLedger({ vault, account, say }) {
    if (!vault.git.branch('audit-log')) return;
    say("Delete the ledger's branch");
    vault.git.run(['update-ref', '-d', 'refs/heads/audit-log']);
    account.inLedger.clear();
  },
  closeIssue({ vault, say }) {
    for (const issue of vault.openIssues()) {
      say("Close the audit's issue");
      issue.state = 'closed';
    }
  },
};
