// `fan erase`: forgets a user in every label, in one statement.
import { userGuessing } from '../bumps/codes.ts';
import type { Queryable } from '../db/database.ts';
import { SetupError } from '../errors.ts';

/** Stands for the user in rows that are someone else's. */
const nobody = '(erased)';

const changes = {
  holdings: 'delete from label_vault.holders where user_id = $1',
  codes: 'delete from label_vault.bump_codes where made_by = $1',
  tries: 'delete from label_vault.wrong_codes where caller = $2',
  memberships: 'delete from label_vault.members where user_id = $1',
  given: 'update label_vault.holders set bumped_by = $3 where bumped_by = $1 and user_id <> $1',
  links: 'update label_vault.links set made_by = $3 where made_by = $1',
};

type Counts = Record<keyof typeof changes, number>;

export async function eraseFan(db: Queryable, user: string): Promise<string> {
  const steps = Object.entries(changes).map(([name, sql]) => `${name} as (${sql} returning 1)`);
  const counts = Object.keys(changes).map((name) => `(select count(*) from ${name})::integer as ${name}`);
  const [found] = await db.query<Counts>(`with ${steps.join()} select ${counts.join()}`, [
    user,
    userGuessing(user).key,
    nobody,
  ]);
  if (!found || Object.values(found).every((count) => count === 0)) {
    throw new SetupError(
      `Nothing is kept about ${user}. Give the user's id, which is the \`sub\` of their token, not their e-mail address.`,
    );
  }
  return [
    `Erased ${user}. Deleted: holdings ${found.holdings}, codes ${found.codes}, records of wrong codes ${found.tries}, memberships ${found.memberships}.`,
    `Still valid, without their id: holdings that they gave ${found.given}, private links that they made ${found.links}.`,
    'Delete their account in Supabase Auth too, and have the label take their address out of `team` if it is there.',
  ].join('\n');
}
