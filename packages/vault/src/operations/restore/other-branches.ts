// An export's other branches, its ledger and its tags, pushed to a rebuilt vault. Nothing is ever forced.
import type { Adapters } from '../../adapters/connect.ts';
import { commitsBehind, refsUnder } from '../../adapters/git/bundle.ts';
import { gitMessage, type Identity } from '../../adapters/git/git.ts';
import { fetchedTags, trackingRef } from '../../adapters/git/origin.ts';
import { readBlobs } from '../../adapters/git/snapshot.ts';
import { reasonOf } from '../../errors.ts';
import { commitsKnownAt } from '../../stored-files/export-lineage.ts';
import { openLedger, saveLedger, usualLedgerBranch } from '../../stored-files/memory/ledger-branch.ts';
import { ledgerPath, parseLedger, type Ledger } from '../../stored-files/memory/ledger.ts';
import { counted } from '../../text/wording.ts';
import type { ExportedVault, History } from './exported-vault.ts';
import type { NotRestored } from './result.ts';

/** A command line has a limited length, above all on Windows. */
const tagsAtOnce = 50;

const under = (refs: History['refs'], prefix: string): [string, string][] =>
  [...refs].flatMap(([name, id]) => (name.startsWith(prefix) ? [[name.slice(prefix.length), id]] : []));

export async function exportedLedger({ git, clock, log }: Adapters, { refs }: History): Promise<Ledger> {
  const tip = refs.get(`refs/heads/${usualLedgerBranch}`);
  const [content] = (await readBlobs(git, tip ? [`${tip}:${ledgerPath}`] : [])).values();
  try {
    if (content) return parseLedger(content.toString(), clock.now());
  } catch (error) {
    log.warning(`The export's ledger cannot be used. ${reasonOf(error)}`);
  }
  return new Map();
}

/** A branch whose name is in use for other commits comes back as restored/NAME. */
async function pushBranches(
  adapters: Adapters,
  history: History,
  own: string | undefined,
): Promise<NotRestored[]> {
  const { git, origin, log } = adapters;
  await origin.fetchAllBranches();
  const present = await refsUnder(git, trackingRef(''), '');
  const notRestored: NotRestored[] = [];
  for (const [name, id] of under(history.refs, 'refs/heads/')) {
    const tip = present.get(name);
    if (name === own && (await git.isAncestor(id, history.head))) continue;
    if (tip && (await git.isAncestor(id, tip))) continue;
    const target = tip ? `restored/${name}` : name;
    const push = await origin.push(id, target, present.get(target));
    if (push.kind === 'pushed') {
      if (tip) log.notice(`This repository has its own ${name}, so the export's is on the branch ${target}.`);
      continue;
    }
    const cause = push.kind === 'refused' ? push.reason : 'It has moved meanwhile.';
    notRestored.push({
      what: `The branch ${name}`,
      reason: `${cause} To get it, ${history.firstStep ?? ''}run: git fetch "${history.bundle}" "${name}:exported/${name}"`,
      fails: true,
    });
  }
  return notRestored;
}

/** Before the releases are made, so that each gets the commit that it had. A tag that exists stays. */
async function pushTags(
  { git, origin }: Adapters,
  { refs, bundle, firstStep = '' }: History,
): Promise<NotRestored[]> {
  await origin.fetchAllTags();
  const present = await refsUnder(git, fetchedTags, '');
  const refspecs = under(refs, 'refs/tags/').flatMap(([name, id]) =>
    present.has(name) ? [] : `${id}:refs/tags/${name}`,
  );
  for (let first = 0; first < refspecs.length; first += tagsAtOnce) {
    const result = await git.attempt([
      'push',
      '--quiet',
      'origin',
      ...refspecs.slice(first, first + tagsAtOnce),
    ]);
    if (result.status === 0) continue;
    const reason = `${gitMessage(result)} To get them, ${firstStep}run: git fetch --tags "${bundle}"`;
    return [{ what: 'Some tags', reason, fails: false }];
  }
  return [];
}

/** A repository that has been audited has a ledger of its own, which gets the rows that it lacks. */
export async function mergeLedger(adapters: Adapters, rows: Ledger, author: Identity): Promise<void> {
  const branch = rows.size > 0 ? await openLedger(adapters, usualLedgerBranch) : undefined;
  if (!branch) return;
  await saveLedger(
    adapters,
    branch,
    (own) => ({ ...own, ledger: new Map([...rows, ...own.ledger]) }),
    author,
  );
}

/** `own` is the branch that the rebuild commits to. */
export async function pushOtherRefs(
  adapters: Adapters,
  history: History,
  own: { name: string; author: Identity },
  ledger: Ledger,
): Promise<NotRestored[]> {
  const notRestored = [
    ...(await pushBranches(adapters, history, own.name)),
    ...(await pushTags(adapters, history)),
  ];
  await mergeLedger(adapters, ledger, own.author);
  const earlier = under(history.refs, 'refs/earlier/');
  if (earlier.length > 0) {
    notRestored.push({
      what: `${counted(earlier.length, 'line')} of history that a force push or a deletion had cut off`,
      reason: `To get them as branches, ${history.firstStep ?? ''}run: git fetch "${history.bundle}" "refs/earlier/*:refs/heads/earlier/*"`,
      fails: false,
    });
  }
  return notRestored;
}

/** A rebuild in a workflow names the commit that it was made from, and leaves its history in the bucket. */
export async function pushHistoryLeftBehind(
  adapters: Adapters,
  { offSite }: ExportedVault,
  tip: string,
  dryRun: boolean,
): Promise<NotRestored[]> {
  const { git, origin, log } = adapters;
  if (!offSite) return [];
  await origin.fetchAllBranches();
  const present = await commitsBehind(git, [tip, ...(await refsUnder(git, trackingRef(''), '')).values()]);
  const notRestored: NotRestored[] = [];
  for (const commit of new Set(await commitsKnownAt(git, tip))) {
    const history = present.has(commit) ? undefined : await offSite.historyOf(commit);
    if (!history) continue;
    log.notice(`The history from before the rebuild ${dryRun ? 'would come' : 'comes'} back as branches.`);
    if (dryRun) continue;
    const refs = new Map([...history.refs].filter(([name]) => name !== `refs/heads/${usualLedgerBranch}`));
    notRestored.push(
      ...(await pushBranches(adapters, { ...history, refs }, undefined)),
      ...(await pushTags(adapters, history)),
    );
  }
  return notRestored;
}
