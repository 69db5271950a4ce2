// Which refs a copy's git bundle must have, so that no commit that it once held is lost.
import { commitsBehind, hasAll, type Refs } from '../../adapters/git/bundle.ts';
import type { Git } from '../../adapters/git/git.ts';

const earlier = 'refs/earlier/';

/** `current`, and under refs/earlier/ each of `before` that a force push or a deletion has cut off. */
export async function refsToKeep(git: Git, current: Refs, before: Refs): Promise<Refs> {
  const refs = new Map(current);
  const reached = new Set([...current.values(), ...(await commitsBehind(git, current.values()))]);
  for (const [name, id] of before) {
    if (name === 'HEAD' || reached.has(id)) continue;
    reached.add(id);
    const short = name.replace(/^refs\/\w+\//, '');
    refs.set(name.startsWith(earlier) ? name : `${earlier}${id.slice(0, 12)}/${short}`, id);
  }
  return refs;
}

/** Of a damaged bundle's refs, those whose objects the clone has. Their names may have rotted, so they go. */
export async function salvageRefs(git: Git, refs: Refs): Promise<Refs> {
  const salvaged: Refs = new Map();
  for (const id of new Set(refs.values())) {
    if (await hasAll(git, [id])) salvaged.set(`${earlier}${id.slice(0, 12)}/salvaged`, id);
  }
  return salvaged;
}

export function sameRefs(a: Refs, b: Refs): boolean {
  return a.size === b.size && [...a].every(([name, id]) => b.get(name) === id);
}
