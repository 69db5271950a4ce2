// A catalogue page beside 35,000 assets, against the same page beside 350.
import {
  addLabel,
  addMember,
  connectPostgres,
  createApp,
  migrate,
  readConfig,
  type Database,
} from '@label-vault/platform';
import type { Sandbox } from '@label-vault/sandbox';
import { addAlbums, addHolders, fanSecret, headersOf, type Albums } from './fans.ts';
import { median, type Row } from './measure.ts';
import { withPostgres } from './postgres.ts';

const stored = { sha256: 'a'.repeat(64), size: 1, github_asset_id: 1, release_tag: 'v1', name: 'a.wav' };

const catalogues: Record<string, Albums['rules']> = {
  'label-only': { visibility: 'label_only' },
  gated: { visibility: 'bumped_only' },
  embargoed: { visibility: 'public', available_from: '2999-01-01T00:00:00Z' },
  public: { visibility: 'public' },
};

const pages = [
  { catalogue: 'gated', user: undefined, limit: 1 },
  { catalogue: 'embargoed', user: undefined, limit: 1 },
  { catalogue: 'gated', user: 'holder 1', limit: 2 },
  { catalogue: 'public', user: undefined, limit: 24 },
  { catalogue: 'label-only', user: 'team', limit: 24 },
];

const sizes = [35_000, 350];
const requests = 100;

/** The one public album sorts last, so a page must get past all the others. */
async function addCatalogues(database: Database): Promise<void> {
  let repositoryId = 0;
  for (const [name, rules] of Object.entries(catalogues)) {
    for (const size of sizes) {
      const id = `${name}-${size}`;
      const ids = { repositoryId: String(++repositoryId), ownerId: '1' };
      await addLabel(database, { id, repository: `bench/${id}`, branch: 'main', ...ids });
      await addMember(database, id, 'team');
      await addAlbums(database, id, { prefix: 'album', count: size / 10, stored, rules });
      await addAlbums(database, id, { prefix: 'last', count: 1, stored, rules: { visibility: 'public' } });
      await addHolders(database, id, 'album-9', 1);
    }
  }
  await database.script('analyze');
}

async function pageRows(sandbox: Sandbox, database: Database): Promise<Row[]> {
  let queries = 0;
  const counting: Database = {
    ...database,
    query(sql, parameters) {
      queries++;
      return database.query(sql, parameters);
    },
    transaction: () => Promise.reject(new Error('A transaction would hide its queries from the count.')),
  };
  const variables: Record<string, string> = {
    ...sandbox.platformVariables(),
    FAN_JWT_SECRET: fanSecret,
    RATE_LIMIT: '0',
  };
  const app = createApp({ database: counting, config: readConfig((name) => variables[name]) });

  const rows: Row[] = [];
  for (const { catalogue, user, limit } of pages) {
    const headers = await headersOf(user);
    const sides = sizes.map((size) => ({ size, times: [] as number[], queries: 0 }));
    for (let turn = 0; turn < requests; turn++) {
      for (const side of turn % 2 ? sides.toReversed() : sides) {
        const [started, before] = [performance.now(), queries];
        const reply = await app.request(`/v1/labels/${catalogue}-${side.size}/catalog?limit=${limit}`, {
          headers,
        });
        const { manifests } = (await reply.json()) as { manifests?: object[] };
        if (manifests?.length !== limit) {
          throw new Error(`The page is not full. Its status was ${reply.status}.`);
        }
        side.times.push(performance.now() - started);
        side.queries = Math.max(side.queries, queries - before);
      }
    }
    const [large = 0, small = 0] = sides.map(({ times }) => median(times));
    const [ours, against] = sides.map(
      ({ times, queries: count }) => `${median(times).toFixed(1)} ms, ${count} query`,
    );
    rows.push({
      work: `A ${user?.split(' ')[0] ?? 'stranger'}'s page of ${limit}: 35,000 ${catalogue} assets against 350`,
      ours,
      against,
      result: `${(large / small).toFixed(2)}×`,
      target: '≤ 2×',
      met: large / small <= 2 && sides[0]?.queries === sides[1]?.queries,
    });
  }
  return rows;
}

export function catalogPagesBenchmark(sandbox: Sandbox): Promise<Row[]> {
  return withPostgres(async (url) => {
    const database = connectPostgres(url);
    try {
      await migrate(database);
      await addCatalogues(database);
      return await pageRows(sandbox, database);
    } finally {
      await database.close();
    }
  });
}
