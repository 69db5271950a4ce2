// What an operator does to labels, their tokens and their teams. Each is a single statement.
import { labelTokenPrefix } from '../auth/label-auth.ts';
import { hashOfSecret, randomHex } from '../auth/secrets.ts';
import { hasSqlState, select, type Queryable } from '../db/database.ts';
import { SetupError } from '../errors.ts';
import { areIds } from '../ids.ts';

export interface Registration {
  id: string;
  repository: string;
  repositoryId: string;
  ownerId: string;
  branch: string;
}

function checkRegistration({ id, repository, repositoryId, ownerId, branch }: Registration): void {
  const mistakes = [
    !areIds(id) && "The id is a-z, 0-9 and hyphens, as in the label's catalog.yml.",
    !/^[\w-]+\/(?!\.\.?$)[\w.-]+$/.test(repository) && '--repository is OWNER/NAME.',
    ![repositoryId, ownerId].every((value) => /^[1-9]\d{0,14}$/.test(value)) &&
      "--repository-id and --owner-id are numbers: see `gh api repos/OWNER/NAME --jq '.id, .owner.id'`.",
    !/^\w[^\s~^:?*[\\]*$/.test(branch) && '--branch is the name of a branch, such as main.',
  ].filter(Boolean);
  if (mistakes.length > 0) throw new SetupError(mistakes.join('\n'));
}

/** Registering an id again is refused unless nothing differs, or `replace` is set. */
export async function addLabel(db: Queryable, registration: Registration, replace = false): Promise<void> {
  checkRegistration(registration);
  const { id, repository, repositoryId, ownerId, branch } = registration;
  const columns = (row: string): string =>
    `(${['repository', 'repository_id', 'owner_id', 'branch'].map((name) => row + name).join()})`;
  const written = await db
    .query(
      `insert into label_vault.labels as held (id, name, repository, repository_id, owner_id, branch)
       values ($1, $1, $2, $3::text::bigint, $4::text::bigint, $5)
       on conflict (id) do update set ${columns('')} = ${columns('excluded.')}
       where $6 = 'true' or ${columns('held.')} = ${columns('excluded.')} returning 1`,
      [id, repository, repositoryId, ownerId, branch, String(replace)],
    )
    .catch((error: unknown) => {
      if (!hasSqlState(error, '23505')) throw error;
      throw new SetupError(`Another label has the repository id ${repositoryId}. See \`label list\`.`);
    });
  if (written.length === 0) {
    throw new SetupError(
      `The label ${id} is registered with another repository or branch. To move it, add --replace.`,
    );
  }
}

/** With `silentDays`, only the labels that have reported no audit for that long. */
export function listLabels(db: Queryable, silentDays?: number): Promise<object[]> {
  return select(
    db,
    `select id, repository, branch, left(commit, 7) as commit, synced_at, audited_at from label_vault.labels
     where $1::text is null or coalesce(audited_at, created_at) <= now() - $1::text::float8 * interval '1 day' order by id`,
    [silentDays === undefined ? null : String(silentDays)],
  );
}

export const noSuchLabel = (id: string): SetupError =>
  new SetupError(`There is no label ${id}. See \`label list\`, or register it with \`label add\`.`);

/** Runs an insert whose first parameter is a label's id. */
async function insertForLabel(db: Queryable, sql: string, parameters: [string, ...string[]]): Promise<void> {
  await db.query(sql, parameters).catch((error: unknown) => {
    if (!hasSqlState(error, '23503')) throw error;
    throw noSuchLabel(parameters[0]);
  });
}

/** The token shows its own id, so that one found in the open can be revoked. Only its hash is kept. */
export async function issueToken(db: Queryable, labelId: string): Promise<string> {
  const id = randomHex(4);
  const token = `${labelTokenPrefix}${id}_${randomHex(32)}`;
  const sql = 'insert into label_vault.label_tokens (label_id, id, sha256) values ($1, $2, $3)';
  await insertForLabel(db, sql, [labelId, id, hashOfSecret(token)]);
  return token;
}

export function listTokens(db: Queryable, labelId: string): Promise<object[]> {
  return select(
    db,
    'select id, created_at, revoked_at from label_vault.label_tokens where label_id = $1 order by created_at',
    [labelId],
  );
}

/** `which` is a token or its id. Without it, all of the label's are revoked. Gives how many were. */
export async function revokeTokens(db: Queryable, labelId: string, which?: string): Promise<number> {
  const id = which?.replace(labelTokenPrefix, '').split('_')[0] ?? null;
  const revoked = await db.query(
    'update label_vault.label_tokens set revoked_at = now() where label_id = $1 and revoked_at is null and id = coalesce($2, id) returning 1',
    [labelId, id],
  );
  if (revoked.length === 0) {
    throw new SetupError(`The label ${labelId} has no such token in use. See \`label tokens ${labelId}\`.`);
  }
  return revoked.length;
}

/** Those whom the operator added, by `user`, and then the `team` of the label's catalogue, by `email`. */
export async function listMembers(db: Queryable, labelId: string): Promise<object[]> {
  const [label] = await select<{ users: string[]; team: string[] | null }>(
    db,
    `select array(select user_id from label_vault.members where label_id = $1 order by 1) as users, team
     from label_vault.labels where id = $1`,
    [labelId],
  );
  if (!label) throw noSuchLabel(labelId);
  return [...label.users.map((user) => ({ user })), ...(label.team ?? []).map((email) => ({ email }))];
}

export async function addMember(db: Queryable, labelId: string, user: string): Promise<string> {
  const sql = 'insert into label_vault.members values ($1, $2) on conflict do nothing';
  await insertForLabel(db, sql, [labelId, user]);
  return `${user} is on the team of ${labelId}.`;
}

export async function removeMember(db: Queryable, labelId: string, user: string): Promise<string> {
  const sql = 'delete from label_vault.members where label_id = $1 and user_id = $2 returning 1';
  const removed = await db.query(sql, [labelId, user]);
  if (removed.length === 0) throw new SetupError(`${user} is not on the team of ${labelId}.`);
  return `${user} has left the team of ${labelId}.`;
}
