// Which entry of a manifest a file belongs to.
import type { Slot } from '../catalog/model.ts';
import { groupBy } from '../group-by.ts';
import { nearest } from '../text/compare.ts';
import { extensionOf, nameOnGitHub, withoutExtension } from './names.ts';

const comparable = (name: string): string => name.normalize('NFC').toLowerCase();
const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

function index(slots: Slot[], keyOf: (slot: Slot) => string | undefined): (key: string) => Slot[] {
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
  const byFile = index(slots, ({ file }) => file && comparable(baseName(file)));
  const byGitHubName = index(slots, ({ file }) => file && comparable(nameOnGitHub(baseName(file))));
  const byId = index(slots, ({ asset, role }) => (role === 'preview' ? `${asset.id}-preview` : asset.id));

  // opening.jpg is not a new master for an entry that expects a WAV.
  const named = (name: string): Slot[] =>
    byId(comparable(withoutExtension(name))).filter(
      ({ format, file }) =>
        format === undefined || [format, extensionOf(file ?? '')].includes(extensionOf(name)),
    );

  return {
    local(path) {
      const sameName = byFile(comparable(baseName(path)));
      const fitting = sameName.filter(({ file = '' }) =>
        `/${comparable(path)}`.endsWith(`/${comparable(file)}`),
      );
      const longest = Math.max(...fitting.map(({ file = '' }) => file.length));
      const best = fitting.filter(({ file = '' }) => file.length === longest);
      const exact = best.filter(({ file = '' }) => path.normalize('NFC').endsWith(file.normalize('NFC')));
      return [exact, best].find((found) => found.length > 0) ?? named(baseName(path));
    },
    dropped: (name) => [...new Set([...byGitHubName(comparable(name)), ...named(name)])],
    nearest: (name) =>
      nearest(
        baseName(name),
        slots.flatMap(({ file, asset, role }) => file ?? (role === 'master' ? asset.id : [])),
        3,
      ),
  };
}
