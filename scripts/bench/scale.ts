// The same work on a catalogue and on one ten times its size.
import { join } from 'node:path';
import type { AssetData } from '@label-vault/manifest';
import {
  cloneOf,
  projectRoot,
  runProcess,
  type Asset,
  type Repository,
  type Sandbox,
} from '@label-vault/sandbox';
import {
  inTurns,
  ratioRow,
  summarise,
  turns,
  type Contender,
  type Measurement,
  type Row,
} from './measure.ts';
import { withPlatform, type BenchPlatform } from './platform.ts';
import { commitAlbums, entryFor, newVault, prepareAction } from './vaults.ts';

const bareParse = `
  const { readdirSync, readFileSync } = require('node:fs');
  const { parse } = require('yaml');
  for (const name of readdirSync(process.argv[1])) parse(readFileSync(process.argv[1] + '/' + name, 'utf8'));`;

/** 347 releases with 3,503 files, `times` over. */
function stockedVault(sandbox: Sandbox, times: number): Repository {
  const repository = newVault(sandbox);
  const albums: Record<string, AssetData[]> = {};
  for (let album = 0; album < 347 * times; album++) {
    const release = repository.releases.create(`album-${album}-v1`);
    const tracks = Array.from({ length: album % 347 < 33 ? 11 : 10 }, (__, track) => `track-${track}`);
    const drop = (id: string): Asset => repository.releases.drop(release, id, Buffer.from(`${album} ${id}`));
    albums[`album-${album}`] = tracks.map((id) => entryFor(id, drop(id)));
  }
  commitAlbums(repository, albums);
  return repository;
}

type Work = 'parse' | 'validate' | 'firstSync' | 'edit' | 'audit';

/** A first sync needs an empty platform, so each turn has a new one. */
async function contenders(
  sandbox: Sandbox,
  times: number,
): Promise<(platform: BenchPlatform) => Record<Work, Contender>> {
  const repository = stockedVault(sandbox, times);
  const clone = await cloneOf(sandbox, repository);
  const path = 'manifests/releases/album-0.yml';
  const parse = ['-e', bareParse, join(clone.path, 'manifests/releases')];
  return (platform) => {
    const sync: Contender = () =>
      prepareAction(sandbox, repository, 'sync-manifest', { 'api-url': platform.url });
    return {
      parse: () =>
        Promise.resolve(async () => [await runProcess(process.execPath, parse, { cwd: projectRoot })]),
      validate: () => Promise.resolve(async () => [await clone.cli(['validate'])]),
      firstSync: () => platform.register(repository).then(sync),
      edit() {
        const text = String(repository.git.read(path));
        repository.commit({ files: { [path]: text.replace('The song', 'The song again') } });
        return sync();
      },
      audit: () => prepareAction(sandbox, repository, 'verify-hashes', { depth: 'quick' }),
    };
  };
}

export async function scaleBenchmark(sandbox: Sandbox): Promise<Row[]> {
  const sizes = [await contenders(sandbox, 1), await contenders(sandbox, 10)];
  const runs: Record<Work, Measurement>[][] = [[], []];
  for (let turn = 0; turn < Math.min(3, turns); turn++) {
    for (const [size, make] of sizes.entries()) {
      runs[size]?.push(await withPlatform(sandbox, (platform) => inTurns(sandbox, make(platform), 1)));
    }
  }
  const result = (size: 0 | 1, work: Work): Measurement =>
    summarise((runs[size] ?? []).map((run) => run[work]));
  const names = {
    validate: 'Validate',
    firstSync: 'First sync',
    edit: 'Sync of one edit',
    audit: 'Quick audit',
  };
  return [
    ratioRow('Validate 3,503 assets, against a bare parse', result(0, 'validate'), result(0, 'parse'), 1.6),
    ratioRow('Validate 35,030 assets, against a bare parse', result(1, 'validate'), result(1, 'parse'), 1.6),
    ...Object.entries(names).map(([work, name]) =>
      ratioRow(`${name}: 35,030 against 3,503 assets`, result(1, work as Work), result(0, work as Work), 12),
    ),
  ];
}
