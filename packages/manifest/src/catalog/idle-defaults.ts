// A manifest's default that no entry inherits looks like a switch for the release, and changes nothing.
import { warningAt, type Problem } from '../problem.ts';
import type { ReadDocument } from '../read/document.ts';
import type { Defaults, ManifestData } from '../schema/types.ts';

/** The access rules that are set, by their paths, such as `bump.max_total`. */
function rulesOf({
  visibility,
  download,
  playback,
  available_from,
  bump = {},
}: Defaults): Map<string, unknown> {
  const limits = Object.entries(bump).map(([name, value]): [string, unknown] => [`bump.${name}`, value]);
  const rules = [...Object.entries({ visibility, download, playback, available_from }), ...limits];
  return new Map(rules.filter(([, value]) => value !== undefined));
}

/** Entries that mostly repeat the default, as those drafted by version 1.0.0 do, mislead nobody. */
export function idleDefaults(path: string, { data, lineOf }: ReadDocument<ManifestData>): Problem[] {
  const entries = (data.assets ?? []).map(rulesOf);
  return [...rulesOf(data.defaults ?? {})].flatMap(([name, value]) => {
    const differing = entries.filter((rules) => rules.get(name) !== value).length;
    if (!entries.every((rules) => rules.has(name)) || differing * 2 <= entries.length) return [];
    return warningAt(path, lineOf(['defaults', ...name.split('.')]), {
      cause: `The default ${name}, ${String(value)}, has no effect: every entry overrides it.`,
      remedy: `Delete the entries' own ${name} lines. To close or open the release in one step, use \`label-vault take-down\` or \`publish\`, or the workflow "Manage release".`,
    });
  });
}
