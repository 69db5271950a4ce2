// Finds recorded files on GitHub in as few requests as it can, and confirms an absence before it reports one.
import { parseStoredName, type Stored } from '@label-vault/manifest';
import type { Release, ReleaseFile, Releases } from '../adapters/github/releases.ts';
import { hashKey } from './master-file.ts';
import { isCopy } from './prepared/copy-files.ts';

export type Location =
  | {
      found: true;
      file: ReleaseFile;
      published: boolean;
      /** Absent for a draft that no list shows. */
      release?: Release;
    }
  | {
      found: false;
      /** Whether a release with the recorded tag can be seen. */
      releaseSeen: boolean;
      /** Another file that has the recorded name or hash. */
      substitute?: FileOnRelease;
    };

export interface FileOnRelease {
  file: ReleaseFile;
  release: Release;
}

/** Up to this many tags are looked up one by one. More are cheaper to list, 100 a request. */
const fewTags = 3;
/** Once this many files of a tag are gone by id as well as from its full list, the list is believed. */
const absencesToConfirm = 3;

/** The hash key that GitHub's record of a file tells, if it has a digest or one of our names. */
export function keyOfFile({ sha256, name }: ReleaseFile): string | undefined {
  return sha256 ? hashKey(sha256) : parseStoredName(name)?.hashPrefix;
}

function memoized<K, V>(cache: Map<K, V>, key: K, make: () => V): V {
  const value = cache.get(key) ?? make();
  cache.set(key, value);
  return value;
}

export class Inventory {
  private readonly byId = new Map<number, FileOnRelease>();
  /** By hash key, and then by id. */
  private readonly byHash = new Map<string, Map<number, FileOnRelease>>();
  private readonly byTag = new Map<string, Release[]>();
  private readonly lookUps = new Map<string, Promise<void>>();
  private readonly fullLists = new Map<number, Promise<ReleaseFile[]>>();
  private readonly absences = new Map<string, number>();
  private listing?: Promise<void>;
  private readonly releases: Releases;
  private readonly listFirst: boolean;

  constructor(releases: Releases, wanted: Stored[]) {
    this.releases = releases;
    this.listFirst = new Set(wanted.map(({ release_tag }) => release_tag)).size > fewTags;
  }

  /** Every file seen so far, which after `listAll` is nearly all of them. */
  get seen(): FileOnRelease[] {
    return [...this.byId.values()];
  }

  /** Whether locating it would cost no request. */
  hasSeen({ github_asset_id }: Stored): boolean {
    return this.byId.has(github_asset_id);
  }

  listAll(): Promise<void> {
    return (this.listing ??= this.releases
      .list()
      .then((all) => all.forEach((release) => this.note(release))));
  }

  /** A release's own record can lack files, so this asks each release for its list. */
  async listEveryFile(): Promise<void> {
    await this.listAll();
    for (const release of [...this.byTag.values()].flat()) await this.fullList(release);
  }

  /** The files seen so far whose digest or, failing that, whose name has this hash. A listening copy is never one. */
  copiesOf(sha256: string): FileOnRelease[] {
    return [...(this.byHash.get(hashKey(sha256))?.values() ?? [])];
  }

  /** Looks in the lists alone. `locate` also confirms an absence. */
  async find({
    github_asset_id: id,
    release_tag: tag,
  }: Pick<Stored, 'github_asset_id' | 'release_tag'>): Promise<FileOnRelease | undefined> {
    if (!this.byId.has(id)) await this.search(tag, id);
    return this.byId.get(id);
  }

  async locate(stored: Stored): Promise<Location> {
    const { github_asset_id: id, release_tag: tag } = stored;
    if (this.listFirst) await this.listAll();
    const located = await this.find(stored);
    if (located) return { found: true, ...located, published: !located.release.draft };

    const absences = this.absences.get(tag) ?? 0;
    const direct = absences < absencesToConfirm ? await this.releases.file(id) : undefined;
    if (direct?.file.complete) {
      await this.lookUp(direct.tag);
      const release = this.byTag.get(direct.tag)?.find(({ draft }) => !draft);
      return { found: true, file: direct.file, release, published: release !== undefined };
    }
    this.absences.set(tag, absences + 1);
    return { found: false, releaseSeen: this.byTag.has(tag), substitute: await this.substituteFor(stored) };
  }

  private async search(tag: string, id: number): Promise<void> {
    if (!this.byTag.has(tag)) await this.lookUp(tag);
    if (!this.byTag.has(tag)) await this.listAll();
    for (const release of this.byTag.get(tag) ?? []) {
      if (!this.byId.has(id)) await this.fullList(release);
    }
  }

  private async substituteFor({ release_tag, name, sha256 }: Stored): Promise<FileOnRelease | undefined> {
    let namesake: FileOnRelease | undefined;
    for (const release of this.byTag.get(release_tag) ?? []) {
      const files = (await this.fullList(release)).filter(({ complete }) => complete);
      const twin = files.find((file) => file.sha256 === sha256);
      if (twin) return { file: twin, release };
      const file = files.find((other) => other.name.toLowerCase() === name.toLowerCase());
      namesake ??= file && { file, release };
    }
    return this.copiesOf(sha256).findLast(({ file }) => file.sha256 === sha256) ?? namesake;
  }

  private lookUp(tag: string): Promise<void> {
    return memoized(this.lookUps, tag, async () => {
      const release = await this.releases.published(tag);
      if (release) this.note(release);
    });
  }

  private fullList(release: Release): Promise<ReleaseFile[]> {
    return memoized(this.fullLists, release.id, async () => {
      const files = await this.releases.files(release);
      this.note(release, files);
      return files;
    });
  }

  private note(release: Release, files = release.someFiles): void {
    const others = (this.byTag.get(release.tag) ?? []).filter(({ id }) => id !== release.id);
    this.byTag.set(release.tag, [...others, release]);
    for (const file of files.filter(({ complete }) => complete)) {
      this.byId.set(file.id, { file, release });
      const key = keyOfFile(file);
      if (key && !isCopy(file)) {
        memoized(this.byHash, key, () => new Map<number, FileOnRelease>()).set(file.id, { file, release });
      }
    }
  }
}
