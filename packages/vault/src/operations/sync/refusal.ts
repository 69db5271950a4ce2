// How a sync that could not be applied whole says what it did.
import { isError, ProblemsError } from '@label-vault/manifest';
import { DetailedError, reasonOf, toVaultError, type VaultError } from '../../errors.ts';
import { counted } from '../../text/wording.ts';
import { describeChange } from './describe.ts';
import type { Restrictions } from './restrictions.ts';

export type Reason = ProblemsError | VaultError;

/** Rethrows a bug. */
export function asReason(error: unknown): Reason {
  return error instanceof ProblemsError ? error : toVaultError(error);
}

const takeDown = '`label-vault take-down MANIFEST[/ASSET]`, or the workflow "Manage release" with take-down';

function describeRestrictions({ restricted, left_team, links_ended = [] }: Restrictions): string[] {
  const team = left_team
    ? [`The team loses ${counted(left_team, 'address', 'addresses')} that the catalogue no longer has.`]
    : [];
  return [
    ...team,
    ...restricted.map(describeChange),
    ...links_ended.map((key) => `Private links to ${key} end.`),
  ];
}

function sentences(reasons: Reason[], restrictions: Restrictions): string[] {
  const { applied, waiting } = restrictions;
  const errors = problemsIn(reasons).filter(isError).length;
  const said = [applied ? 'Only restrictions were synced.' : 'Nothing was synced.'];
  if (describeRestrictions(restrictions).length > 0 && !applied) {
    said.push('A real run would sync only the restrictions.');
  }
  if (errors > 0) said.push(`${counted(errors, 'problem')} to mend first.`);
  said.push(...reasons.filter((reason) => !(reason instanceof ProblemsError)).map(reasonOf));
  if (waiting.length > 0) {
    said.push(
      `Fans can still reach ${counted(waiting.length, 'entry', 'entries')} that ${waiting.length === 1 ? 'was' : 'were'} removed or cannot be read. To close one at once, use ${takeDown}.`,
    );
  }
  return said;
}

function problemsIn(reasons: Reason[]): ProblemsError['problems'] {
  return reasons.flatMap((reason) => (reason instanceof ProblemsError ? reason.problems : []));
}

/** The sync was refused, and the platform has every restriction that could be read, unless it was a dry run. */
export class SyncRefused extends DetailedError {
  readonly restrictions: Restrictions;

  constructor(reasons: Reason[], restrictions: Restrictions) {
    const { applied, waiting } = restrictions;
    super(sentences(reasons, restrictions).join(' '), {
      problems: problemsIn(reasons),
      sections: [
        { title: applied ? 'Restricted' : 'Would be restricted', items: describeRestrictions(restrictions) },
        { title: 'Removed or unread, and still open to fans', items: waiting },
      ],
      json: restrictions,
    });
    this.restrictions = restrictions;
  }
}

/** The sync was refused, and `failure` stopped its restrictions too. */
export function restrictionsFailed(reasons: Reason[], failure: unknown): DetailedError {
  const nothing = { applied: false, restricted: [], waiting: [] };
  const cause = reasonOf(failure);
  const others = reasons.filter(({ message }) => message !== cause);
  const message = [
    ...sentences(others, nothing),
    `No restriction could be applied, so whatever was open to fans still is. ${cause}`,
  ];
  return new DetailedError(message.join(' '), { problems: problemsIn(reasons), sections: [], json: nothing });
}
