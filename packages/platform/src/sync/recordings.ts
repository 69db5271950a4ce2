// Which recording an id stands for, from one sync to the next. Holders, links and plays belong to the recording.

export interface Entry {
  manifest: string;
  id: string;
  title: string;
  isrc: string | null;
  sha256: string;
  /** The masters that the vault says this one replaced. Only on an entry that is sent. */
  earlier_masters?: string[] | null;
}

export interface HeldEntry extends Entry {
  /** False if an earlier sync withdrew it. */
  live: boolean;
  /** Whether it has holders, links or plays. */
  followed: boolean;
}

export interface Move {
  from: Entry;
  /** Absent when another recording takes its id, and it has none. */
  to?: Entry;
}

const keyOf = ({ manifest, id }: Entry): string => `${manifest}/${id}`;

const marksOf = ({ sha256, isrc }: Entry): string[] => (isrc === null ? [sha256] : [sha256, isrc]);

const wordsOf = (title: string): string =>
  ` ${
    title
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join(' ') ?? title
  } `;

/** A live entry that keeps its title, or adds a version to it, has been remastered. A withdrawn one needs more proof. */
function continues(old: HeldEntry, now: Entry): boolean {
  if (marksOf(old).some((mark) => marksOf(now).includes(mark))) return true;
  if (now.earlier_masters?.includes(old.sha256)) return true;
  const versionless = (title: string): string => wordsOf(title.replace(/(?<=\S)\s*([([]|\s[-–—]\s).*$/s, ''));
  return old.live && versionless(old.title) === versionless(now.title);
}

/**
 * `sent` has the entries that a sync adds, revives or gives another master. `held` has the rows that they overwrite,
 * and every row that is withdrawn, now or earlier.
 */
export function movesOf(held: HeldEntry[], sent: Entry[]): Move[] {
  const sentByKey = new Map(sent.map((entry) => [keyOf(entry), entry]));
  const stays = (old: HeldEntry): boolean => {
    const now = sentByKey.get(keyOf(old));
    return now !== undefined && continues(old, now);
  };
  const taken = new Set(held.filter((old) => stays(old) && (old.live || old.followed)).map(keyOf));
  const newByMark = new Map<string, Entry[]>();
  for (const entry of sent) {
    for (const mark of marksOf(entry)) newByMark.set(mark, [...(newByMark.get(mark) ?? []), entry]);
  }

  const leaving = held
    .filter((old) => old.followed && !stays(old))
    .sort((a, b) => Number(b.live) - Number(a.live));
  return leaving.flatMap((from): Move[] => {
    const candidates = marksOf(from)
      .flatMap((mark) => newByMark.get(mark) ?? [])
      .filter((entry) => !taken.has(keyOf(entry)));
    const to = candidates.find(({ manifest }) => manifest === from.manifest) ?? candidates[0];
    if (to) taken.add(keyOf(to));
    return to || sentByKey.has(keyOf(from)) ? [{ from, to }] : [];
  });
}
