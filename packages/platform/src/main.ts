// The operator's commands: `npm run -s platform -- --help`.
import { Command, CommanderError, InvalidArgumentError } from 'commander';
import { Bucket } from './cache/bucket.ts';
import { checkBucket } from './cache/check-bucket.ts';
import type { Queryable } from './db/database.ts';
import { SetupError } from './errors.ts';
import { installation } from './installation.ts';
import { eraseFan } from './operator/erase-fan.ts';
import * as labels from './operator/labels.ts';
import { openDatabase, readLocalConfig } from './operator/open.ts';
import { removeLabel } from './operator/remove-label.ts';
import { serve } from './operator/serve.ts';

/** Makes a command's action of `work`. A text result is printed as a line, and rows as JSON. */
function withDatabase<Args extends unknown[]>(
  work: (db: Queryable, ...args: Args) => Promise<string | object[]>,
): (...args: Args) => Promise<void> {
  return async (...args) => {
    const opened = await openDatabase();
    try {
      const result = await work('database' in opened ? opened.database : opened.borrowed, ...args);
      console.log(typeof result === 'string' ? result : JSON.stringify(result, null, 2));
    } finally {
      if ('database' in opened) await opened.database.close();
    }
  };
}

function parseNumber(typed: string): number {
  if (!/^\d+(\.\d+)?$/.test(typed)) throw new InvalidArgumentError('Give a number.');
  return Number(typed);
}

const program = new Command(installation.command)
  .description('Every command that uses the database migrates it first.')
  .exitOverride();

program
  .command('serve')
  .description('run the platform')
  .option('--port <n>', 'the port', parseNumber, 8787)
  .option('--host <address>', 'the address to listen on', '127.0.0.1')
  .action(serve);

program
  .command('migrate')
  .description('bring the database up to date, and do nothing else')
  .action(withDatabase(() => Promise.resolve('The database is up to date.')));

program
  .command('check-bucket')
  .description('check that CACHE_BUCKET can serve as the cache, also to browsers')
  .option('--set-cors', "first add the rule that browsers need to the bucket's CORS settings", false)
  .action(async (options: { setCors: boolean }) => {
    const { bucket } = readLocalConfig().cache;
    if (!bucket) throw new SetupError('Set CACHE_BUCKET and the AWS_ variables, as docs/cache.md says.');
    const problems = await checkBucket(new Bucket(bucket), options);
    for (const problem of problems) console.error(problem);
    if (problems.length > 0) process.exitCode = 1;
    else console.log('The bucket is ready.');
  });

const label = program.command('label').description('labels and their tokens');

label
  .command('add <id>')
  .description('register a label with its repository')
  .requiredOption('--repository <owner/name>')
  .requiredOption('--repository-id <n>')
  .requiredOption('--owner-id <n>')
  .option('--branch <name>', 'the branch that is synced', 'main')
  .option('--replace', 'move a label that is registered already', false)
  .action(
    withDatabase(async (db, id: string, options: labels.Registration & { replace: boolean }) => {
      await labels.addLabel(db, { ...options, id }, options.replace);
      return `Registered ${id} with ${options.repository}.`;
    }),
  );

label
  .command('list')
  .description('list the labels, with their last sync and audit')
  .action(withDatabase((db) => labels.listLabels(db)));

label
  .command('silent')
  .description('list the labels whose audits have stopped')
  .option('--days <n>', 'how long without an audit', parseNumber, 15)
  .action(withDatabase((db, { days }: { days: number }) => labels.listLabels(db, days)));

label
  .command('token <id>')
  .description('print a new token for the CLI; it is shown only once')
  .action(withDatabase(labels.issueToken));

label.command('tokens <id>').description("list a label's tokens").action(withDatabase(labels.listTokens));

label
  .command('revoke <id> [token]')
  .description("revoke one token, given whole or by its id, or else all of the label's")
  .action(
    withDatabase(
      async (db, id: string, token?: string) => `Revoked ${await labels.revokeTokens(db, id, token)}.`,
    ),
  );

label
  .command('remove <id>')
  .description('delete all that the platform has of a label; without --confirm, only say what that is')
  .option('--confirm <id>', "the label's id again")
  .action(
    withDatabase((db, id: string, { confirm }: { confirm?: string }) =>
      removeLabel(db, id, confirm, readLocalConfig().cache),
    ),
  );

const member = program.command('member').description("a label's team, who see everything");

member
  .command('list <id>')
  .description("list the members, and the addresses in the `team` of the label's catalogue")
  .action(withDatabase(labels.listMembers));

member
  .command('add <id> <user>')
  .description('add a user, by the `sub` of their fan token')
  .action(withDatabase(labels.addMember));

member
  .command('remove <id> <user>')
  .description('take a user off the team')
  .action(withDatabase(labels.removeMember));

program
  .command('fan')
  .description('what is kept about fans')
  .command('erase <user>')
  .description('forget a user in every label, by the `sub` of their fan token')
  .action(withDatabase(eraseFan));

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof SetupError) console.error(error.message);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
