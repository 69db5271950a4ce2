// A play's first byte while a crowd redeems bumps, against the same listeners alone.
import { randomBytes } from 'node:crypto';
import { addMember, connectPostgres, type Database } from '@label-vault/platform';
import type { Sandbox } from '@label-vault/sandbox';
import { addAlbums, addHolders, fanSecret, headersOf } from './fans.ts';
import { median, turns, type Row } from './measure.ts';
import { withPlatform, type BenchPlatform } from './platform.ts';
import { withPostgres } from './postgres.ts';
import { entryFor, newVault } from './vaults.ts';

const [listeners, atOnce, redemptions] = [1000, 100, 60];
/** Of ten tracks each, so 100,000 rows. */
const holders = 10_000;

type Headers = Record<string, string>;

class Crowd {
  failures = 0;
  private takers = 0;
  private readonly base: string;

  constructor(base: string) {
    this.base = base;
  }

  /** The milliseconds to each listener's first byte. */
  async listen(all: Headers[]): Promise<number[]> {
    const waiting = all.entries();
    const times: number[] = [];
    const inTurn = async (): Promise<void> => {
      for (const [index, headers] of waiting) {
        const started = performance.now();
        const url = `${this.base}/manifests/drop-1/assets/track-${(index % 10) + 1}/stream`;
        const reply = await fetch(url, { headers: { ...headers, range: 'bytes=0-65535' } });
        times.push(performance.now() - started);
        if ((await reply.arrayBuffer()).byteLength !== 65_536) this.failures++;
      }
    };
    await Promise.all(Array.from({ length: atOnce }, inTurn));
    return times;
  }

  /** Makes the codes, and returns the function that redeems them all at once. */
  async prepareBumps(): Promise<() => Promise<unknown>> {
    const bumps: [string, Headers][] = [];
    for (let count = 0; count < redemptions; count++) {
      const giver = await headersOf(count % 2 ? 'team' : `holder ${this.takers + 1}`);
      const reply = await fetch(`${this.base}/manifests/drop-1/bumps`, { method: 'POST', headers: giver });
      bumps.push([
        ((await reply.json()) as { code: string }).code,
        await headersOf(`taker ${this.takers++}`),
      ]);
    }
    const redeem = async ([code, headers]: [string, Headers]): Promise<void> => {
      const reply = await fetch(`${this.base}/bumps/${code}`, { method: 'POST', headers });
      await reply.arrayBuffer();
      if (!reply.ok) this.failures++;
    };
    return () => Promise.all(bumps.map(redeem));
  }
}

async function addDrop(sandbox: Sandbox, platform: BenchPlatform, database: Database): Promise<string> {
  const repository = newVault(sandbox);
  const { name, releases } = repository;
  const { stored } = entryFor(
    'track',
    releases.drop(releases.create('drop-v1'), 'track', randomBytes(7_200_000)),
  );
  if (!stored) throw new Error('The track was not stored.');
  await platform.register(repository);
  await addMember(database, name, 'team');
  const bump = { max_total: 2 * holders, max_per_holder: 3 };
  await addAlbums(database, name, {
    prefix: 'drop',
    count: 1,
    stored,
    rules: { visibility: 'bumped_only', bump },
  });
  await addHolders(database, name, 'drop-1', holders);
  await database.script('analyze');
  return `${platform.url}/v1/labels/${name}`;
}

const slowest = (times: number[]): number =>
  times.toSorted((a, b) => a - b)[Math.floor(times.length * 0.99)] ?? NaN;

async function rushRows(crowd: Crowd): Promise<Row[]> {
  const fans = await Promise.all(
    Array.from({ length: listeners }, (_, index) => headersOf(`holder ${index + 1}`)),
  );
  await crowd.listen(fans);
  const [alone, rushed]: [number[][], number[][]] = [[], []];
  const sides = [
    async () => alone.push(await crowd.listen(fans)),
    async () => {
      const redeemAll = await crowd.prepareBumps();
      rushed.push((await Promise.all([crowd.listen(fans), redeemAll()]))[0]);
    },
  ];
  for (let turn = 0; turn < turns; turn++) {
    for (const side of turn % 2 ? sides.toReversed() : sides) await side();
  }
  const row = (work: string, pick: (times: number[]) => number): Row => {
    const [ours, against] = [median(rushed.map(pick)), median(alone.map(pick))];
    const result = `${(ours / against).toFixed(2)}×`;
    return {
      work,
      ours: `${ours.toFixed(0)} ms`,
      against: `${against.toFixed(0)} ms`,
      result,
      target: '≤ 3×',
      met: ours / against <= 3,
    };
  };
  return [
    row('First byte for 1,000 listeners with 60 redemptions, against without', median),
    row('The same at the 99th percentile', slowest),
    { work: 'Failures in that', result: String(crowd.failures), target: '0', met: crowd.failures === 0 },
  ];
}

export function rushBenchmark(sandbox: Sandbox): Promise<Row[]> {
  return withPostgres(async (url) => {
    const database = connectPostgres(url);
    const rush = async (platform: BenchPlatform): Promise<Row[]> =>
      rushRows(new Crowd(await addDrop(sandbox, platform, database)));
    try {
      return await withPlatform(sandbox, rush, { DATABASE_URL: url, FAN_JWT_SECRET: fanSecret });
    } finally {
      await database.close();
    }
  });
}
