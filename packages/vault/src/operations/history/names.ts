// Who has had which id, as the history is read from its start.
import { hashKey } from '../../stored-files/master-file.ts';
import type { Finding, HistoryChange } from './changes.ts';
import type { CatalogState } from './follow.ts';
import { hashesOfTrack, Identity, nameOfTrack, type Track } from './identity.ts';

export class Names {
  /** By MANIFEST or MANIFEST/ASSET, all that have had it, with the latest last. */
  private readonly holders = new Map<string, Set<Identity>>();
  /** By name and hash key, the last track to have had both. */
  private readonly tracks = new Map<string, Track>();

  note({ releases, tracks }: CatalogState): void {
    for (const { manifest, identity } of releases.present) this.add(manifest.id, identity);
    for (const track of tracks.present) {
      this.add(nameOfTrack(track), track.identity);
      for (const hash of hashesOfTrack(track)) {
        this.tracks.set(`${nameOfTrack(track)} ${hashKey(hash)}`, track);
      }
    }
  }

  /** The latest comes last. */
  holdersOf(name: string): Identity[] {
    return [...(this.holders.get(name) ?? [])];
  }

  /** A retirement belongs to the song that had the hash, even if its id has passed to another since. */
  placeRetirement(change: HistoryChange): Finding {
    const name = `${change.manifest}/${change.asset ?? ''}`;
    const track = this.tracks.get(`${name} ${hashKey(change.sha256 ?? '')}`);
    if (track) {
      return {
        change: { ...change, title: track.asset.title },
        about: [track.identity, track.release.identity],
      };
    }
    // After a force push, a master can be retired that no commit has.
    const about = [name, change.manifest].map(
      (one) => this.holdersOf(one).at(-1) ?? this.add(one, new Identity()),
    );
    return { change, about };
  }

  private add(name: string, identity: Identity): Identity {
    const holders = this.holders.get(name) ?? new Set();
    holders.delete(identity);
    this.holders.set(name, holders.add(identity));
    return identity;
  }
}
