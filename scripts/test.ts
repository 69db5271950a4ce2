// `npm test`, and `npm run test:fast`, `test:slow` and `test:all`. CONTRIBUTING.md says which tests each runs.
import { spawnSync } from 'node:child_process';
import { globSync } from 'tinyglobby';
import { freshBundles, root } from './bundle/freshness.ts';

const [tier = 'default', ...jestArguments] = process.argv.slice(2);

const isSlow = (path: string): boolean => path.endsWith('.slow.test.ts');
const isFast = (path: string): boolean =>
  !isSlow(path) && /^packages\/(manifest|media|protocol)\/|\.fast\.test\.ts$/.test(path);
const files = globSync(['test/**/*.test.ts', '{actions,packages}/*/test/**/*.test.ts'], { cwd: root }).sort();
const tiers: Partial<Record<string, (path: string) => boolean>> = {
  fast: isFast,
  default: (path) => !isSlow(path),
  slow: isSlow,
};
const leftOut = files.filter((path) => tiers[tier]?.(path) === false);

// A fast test that starts a bundle must fail rather than run a stale one.
const bundles =
  tier === 'fast' ? '/fast-tests-have-no-bundles' : (process.env.LABEL_VAULT_DIST ?? freshBundles());
const { status } = spawnSync(
  process.execPath,
  [
    '--experimental-vm-modules',
    '--disable-warning=ExperimentalWarning',
    // Optimising PGlite's WebAssembly costs more than it saves in the life of one test file.
    '--liftoff-only',
    'node_modules/jest/bin/jest.js',
    ...jestArguments,
    // Fast tests start few processes, so their workers need not be kept small.
    ...(tier === 'fast' ? ['--workerIdleMemoryLimit=1GB'] : []),
    ...leftOut.map((path) => `--testPathIgnorePatterns=${path}`),
  ],
  { cwd: root, env: { ...process.env, LABEL_VAULT_DIST: bundles }, stdio: 'inherit' },
);
if (tier === 'fast' || tier === 'slow') {
  console.error(`\nNot run: ${leftOut.length} test files. See \`npm test\`.`);
} else if (leftOut.length > 0) console.error(`\nLeft to \`npm run test:slow\`:\n  ${leftOut.join('\n  ')}`);
process.exitCode = status ?? 1;
