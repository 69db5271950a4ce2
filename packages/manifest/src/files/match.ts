// Which entry of a manifest a file belongs to.
import type { Slot } from '../catalog/model.ts';
import { groupBy } from '../group-by.ts';
import { nearest } from '../text/compare.ts';
import { baseName, extensionOf, nameOnGitHub, withoutExtension } from './names.ts';

const foldName = (name: string): string => name.normalize('NFC').toLowerCase();

function lookUpBy(slots: Slot[], keyOf: (slot: Slot) => string | undefined): (key: string) => Slot[] {
  const groups = groupBy(slots, keyOf);
  return (key) => groups.get(key) ?? [];
}

export interface Matcher {
  /** For a file on disk; `path` has forward slashes. More than one result means that it is ambiguous. */
  local(path: string): Slot[];
  /** For a file on a release, whose name GitHub has changed. */
  dropped(name: string): Slot[];
  /** The entries most like a name that matched none. */
  nearest(name: string): string[];
}

export function createMatcher(slots: Slot[]): Matcher {
  const byFile = lookUpBy(slots, ({ file }) => file && foldName(baseName(file)));
  const byGitHubName = lookUpBy(slots, ({ file }) => file && foldName(nameOnGitHub(baseName(file))));
  const byId = lookUpBy(slots, ({ asset, role }) => (role === 'preview' ? `${asset.id}-preview` : asset.id));
  const expectedNames = slots.flatMap(({ file, asset, role }) => file ?? (role === 'master' ? asset.id : []));

  // opening.jpg is not a new master for an entry that expects a WAV.
  const named = (name: string): Slot[] =>
    byId(foldName(withoutExtension(name))).filter(
      ({ format, file }) =>
        format === undefined || [format, extensionOf(file ?? '')].includes(extensionOf(name)),
    );

  return {
    local(path) {
      const sameName = byFile(foldName(baseName(path)));
      const fitting = sameName.filter(({ file = '' }) => `/${foldName(path)}`.endsWith(`/${foldName(file)}`));
      const longest = Math.max(...fitting.map(({ file = '' }) => file.length));
      const best = fitting.filter(({ file = '' }) => file.length === longest);
      const exact = best.filter(({ file = '' }) => path.normalize('NFC').endsWith(file.normalize('NFC')));
      if (exact.length > 0) return exact;
      return best.length > 0 ? best : named(baseName(path));
    },
    dropped: (name) => [...new Set([...byGitHubName(foldName(name)), ...named(name)])],
    nearest: (name) => nearest(baseName(name), expectedNames, 3),
  };
}
