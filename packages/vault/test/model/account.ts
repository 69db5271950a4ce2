// The model: what was ever a master, what a person has agreed to lose, and the promises that follow from those.
import { slotOf, tracks } from './small-vault.ts';

export class BrokenPromise extends Error {}

const hashesOf = (items) => new Set(items.map(({ hash }) => hash));

export class Account {
  masters = new Set();
  /** By hash. `successors` took its place, and one of them must be sound when it is deleted. */
  consents = new Map();
  /** By slot, the hashes that have been current there, with the latest last. */
  takes = new Map();
  /** By hash, every MANIFEST/ASSET that has had it. */
  names = new Map();
  /** The masters that the ledger has named since its branch was made. */
  inLedger = new Set();
  exported = new Set();

  constructor(vault, count) {
    this.vault = vault;
    this.count = count;
    this.observe();
  }

  /** Takes note of the vault as it is, and returns that. */
  observe() {
    const copies = this.vault.copies();
    const blocks = this.vault.blocksAt();
    this.noteMasters(blocks);
    for (const { slot, hash } of blocks.filter((block) => block.isCurrent)) {
      this.takes.set(slot, [...(this.takes.get(slot) ?? []).filter((other) => other !== hash), hash]);
    }
    return { copies, blocks, named: hashesOf(blocks), sound: hashesOf(copies.filter((one) => one.isSound)) };
  }

  noteMasters(blocks) {
    for (const { hash, name } of blocks) {
      this.masters.add(hash);
      this.names.set(hash, new Set(this.names.get(hash)).add(name));
    }
  }

  /** The hash that a track has or last had. With `earlier`, the one before that, if there was one. */
  takeOf(track, earlier = false) {
    const slot = slotOf(tracks[track]);
    const takes = this.takes.get(slot);
    const listed = this.vault.blocksAt().findLast((block) => block.slot === slot && !block.isCurrent);
    return (earlier && (listed?.hash ?? takes.at(-2))) || takes.at(-1);
  }

  /** Giving up one entry's use of a recording is no consent while `remaining` has it in another. */
  consent(hash, remaining, successors = []) {
    if (!hashesOf(remaining).has(hash)) this.consents.set(hash, { successors });
  }

  #isGivenUp = (hash, { named }) => this.consents.has(hash) && !named.has(hash);

  /** A successor that was given up in its turn passes the duty on to its own. */
  #hasSoundSuccessor(hash, now, seen = []) {
    const { successors } = this.consents.get(hash);
    const serves = (next) =>
      now.sound.has(next) ||
      seen.includes(next) ||
      (this.#isGivenUp(next, now) && this.#hasSoundSuccessor(next, now, [...seen, hash]));
    return successors.length === 0 || successors.some(serves);
  }

  /** `before` and `after` are observations on each side of one operation. */
  checkDeletions(before, after) {
    const { nameOf } = this.vault;
    const left = new Set(after.copies.map(({ file }) => file.id));
    for (const { file, hash } of before.copies) {
      if (!left.has(file.id)) {
        this.count(this.consents.has(hash) ? 'retired files deleted' : 'spare files deleted');
      }
    }
    for (const hash of before.sound) {
      if (!this.masters.has(hash) || after.sound.has(hash)) continue;
      if (!this.#isGivenUp(hash, after)) {
        throw new BrokenPromise(
          `The last sound copy of ${nameOf(hash)} was deleted, and nobody had retired it.`,
        );
      }
      if (!this.#hasSoundSuccessor(hash, after)) {
        throw new BrokenPromise(`${nameOf(hash)} was deleted while what took its place was not sound.`);
      }
    }
  }

  /** The masters that have left the catalogue without anyone's consent. */
  strayed({ named }) {
    return [...this.masters].filter((hash) => !named.has(hash) && !this.consents.has(hash));
  }

  /** A quick audit reads no bytes, so it need only notice what is gone. */
  checkAudit({ ok }, depth) {
    const { vault } = this;
    const now = this.observe();
    const found = depth === 'full' ? now.sound : hashesOf(now.copies);
    const current = now.blocks.find(({ hash, isCurrent }) => isCurrent && !found.has(hash));
    const former = this.strayed(now)
      .filter((hash) => !found.has(hash))
      .find((hash) => this.inLedger.has(hash) || vault.historyText().includes(hash));
    if (current) this.count('audits with a current master lost');
    if (former) this.count('audits with a former master lost');
    this.count(ok ? 'green audits' : 'red audits');
    if (ok && current) {
      throw new BrokenPromise(
        `The audit is green, and ${vault.nameOf(current.hash)} of ${current.name} is lost.`,
      );
    }
    if (ok && former) {
      const witness = this.inLedger.has(former) ? 'the ledger' : "git's history";
      throw new BrokenPromise(
        `The audit is green, and ${vault.nameOf(former)}, which ${witness} named, is lost.`,
      );
    }
    const ledger = vault.ledgerText() ?? '';
    for (const hash of this.masters) if (ledger.includes(hash.slice(0, 12))) this.inLedger.add(hash);
  }

  checkExport() {
    const now = this.vault.exported();
    const lost = [...this.exported].find((hash) => !now.has(hash));
    if (lost) throw new BrokenPromise(`The export has lost ${this.vault.nameOf(lost)}.`);
    this.exported = new Set([...this.masters].filter((hash) => now.has(hash)));
  }
}
