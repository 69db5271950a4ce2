// npm run mutate: removes each guard in turn, and checks that its test then fails. See docs/mutation.md.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { bundleFor, makeCopy, runTests, runWithout } from './copy.ts';
import { readGuards } from './guards.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));
const hasFailed = ({ status }) => status === 'failed';

function stop(lines) {
  console.error(lines.join('\n'));
  process.exit(2);
}

/** A test that fails, or is skipped, with the guard in place would show nothing without it. */
async function checkTests(copy, guards) {
  const results = await runTests(copy, guards);
  const failed = results.filter(hasFailed);
  const skipped = guards.filter(
    ({ testPattern }) => !results.some(({ fullName }) => new RegExp(testPattern).test(fullName)),
  );
  return [
    ...failed.map(({ fullName, failureMessages }) => `Fails as it is: ${fullName}\n${failureMessages[0]}`),
    ...skipped.map(({ name }) => `Its test does not run on this system: ${name}`),
  ];
}

async function outcomeOf(copy, guard, verbose) {
  const failures = (await runWithout(copy, guard)).flatMap(({ failureMessages }) => failureMessages);
  if (verbose && failures.length > 0) console.log(`${guard.name}\n${failures[0].split(/\n +at /)[0]}`);
  // A replacement that names something which has been renamed would fail any test.
  const mistake = /ReferenceError.*|\w+ is not (defined|a function)/.exec(failures.join('\n'));
  if (mistake) throw new Error(mistake[0]);
  if (failures.length > 0) return guard.survives ? 'KILLED, though listed as a survivor' : 'killed';
  return guard.survives ? 'explained' : 'SURVIVED';
}

/** Gives each copy a share of the test files. */
function shares(guards, count) {
  const files = [...new Set(guards.map(({ testFile }) => testFile))];
  return Array.from({ length: Math.min(count, files.length) }, (_, share) =>
    guards.filter(({ testFile }) => files.indexOf(testFile) % count === share),
  );
}

const { values, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    list: { type: 'boolean' },
    verbose: { type: 'boolean' },
    jobs: { type: 'string', default: String(availableParallelism()) },
  },
});
if (!/^[1-9]\d*$/.test(values.jobs)) stop([`--jobs is ${values.jobs}. Give a whole number from 1.`]);

const paths = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
  cwd: root,
  encoding: 'utf8',
})
  .split('\0')
  .filter((path) => path !== '' && !path.startsWith('dist/') && existsSync(join(root, path)));
const { guards: all, problems } = readGuards(root, paths);
if (problems.length > 0) stop([...problems, 'Bring test/mutation/guards.yml up to date with the code.']);

const fits = ({ name, source }, filter) => name.includes(filter) || source.includes(filter);
const unknown = filters.filter((filter) => !all.some((guard) => fits(guard, filter)));
if (unknown.length > 0) stop([`No guard's name or file has: ${unknown.join(', ')}. Try --list.`]);
const guards = all.filter((guard) => filters.length === 0 || filters.some((filter) => fits(guard, filter)));

if (values.list) {
  for (const { name, source, testFile } of guards) console.log(`${name}\n  ${source}\n  ${testFile}`);
} else {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'mutate-')));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  process.on('SIGINT', () => process.exit(130));

  console.log(`Running the tests of ${guards.length} guards with nothing removed.`);
  const jobs = shares(guards, Number(values.jobs)).map((share, index) => ({
    share,
    copy: makeCopy(root, paths, join(folder, String(index))),
  }));
  const unfit = await Promise.all(
    jobs.map(async ({ copy, share }) => {
      for (const path of paths.filter((one) => one.endsWith('/src/main.ts'))) await bundleFor(copy, path);
      return checkTests(copy, share);
    }),
  );
  if (unfit.flat().length > 0) stop(unfit.flat());

  const waiting = [...guards];
  const outcomes = [];
  await Promise.all(
    jobs.map(async ({ copy }) => {
      for (let guard = waiting.shift(); guard; guard = waiting.shift()) {
        const outcome = await outcomeOf(copy, guard, values.verbose).catch(
          (error) => `BROKEN (${error.message})`,
        );
        outcomes.push({ ...guard, outcome });
        console.log(`${outcome.padEnd(9)} ${guard.name}`);
      }
    }),
  );

  const others = outcomes.filter(({ outcome }) => outcome !== 'killed');
  console.log(`\n${outcomes.length - others.length} of ${outcomes.length} killed.`);
  for (const { outcome, name, source, survives } of others) {
    console.log(`${outcome}: ${name} (${source})${survives ? `\n  ${survives}` : ''}`);
  }
  process.exitCode = others.every(({ outcome }) => outcome === 'explained') ? 0 : 1;
}
