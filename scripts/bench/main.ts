// `npm run bench [-- NAME...]`. The method is in docs/benchmarks.md.
import { cpus } from 'node:os';
import { runProcess, Sandbox } from '@label-vault/sandbox';
import { backupBenchmark } from './backup.ts';
import { catalogPagesBenchmark } from './catalog-pages.ts';
import { firstSoundBenchmark } from './first-sound.ts';
import { formatRow, turns, type Row } from './measure.ts';
import { proxyBenchmark } from './proxy.ts';
import { rushBenchmark } from './rush.ts';
import { scaleBenchmark } from './scale.ts';
import { transferBenchmarks } from './transfers.ts';

const benchmarks: Record<string, (sandbox: Sandbox) => Promise<Row[]>> = {
  ...transferBenchmarks,
  backup: backupBenchmark,
  scale: scaleBenchmark,
  proxy: proxyBenchmark,
  'first-sound': firstSoundBenchmark,
  'catalog-pages': catalogPagesBenchmark,
  rush: rushBenchmark,
};

async function versionOf(program: string, flag: string): Promise<string> {
  const { stdout } = await runProcess(program, [flag]).catch(() => {
    console.error(`The benchmark needs ${program} on the PATH.`);
    process.exit(2);
  });
  return `${program} ${/[\d.]+/.exec(stdout)?.[0] ?? ''}`;
}

const asked = process.argv.slice(2);
if (asked.some((name) => !(name in benchmarks))) {
  console.error(`Choose from: ${Object.keys(benchmarks).join(', ')}.`);
  process.exit(2);
}
const tools = await Promise.all([
  versionOf('gh', '--version'),
  versionOf('openssl', 'version'),
  versionOf('rclone', 'version'),
]);
console.log(
  `${cpus().length} × ${cpus()[0]?.model ?? ''}; Node ${process.versions.node}, ${tools.join(', ')}; medians of up to ${turns} turns.\n`,
);
console.log(
  '| Work | label-vault | Compared with | Result | Target | Met |\n| --- | --- | --- | --- | --- | --- |',
);

for (const [name, benchmark] of Object.entries(benchmarks)) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  const sandbox = await Sandbox.start();
  try {
    for (const row of await benchmark(sandbox)) console.log(formatRow(row));
  } finally {
    await sandbox.close();
  }
}
