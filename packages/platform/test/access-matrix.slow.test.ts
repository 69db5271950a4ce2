import { Label } from '@label-vault/testing/label';
import { onEachEngine, register } from '@label-vault/testing/platform';
import { mailedTo, manifestRecord, preparedAs, serve, tenant } from './served.ts';

// Written out from the design's table, not from the code. In each cell: what the catalogue shows (Full,
// Teaser or nothing), then the status of streaming, of saving, and of the preview. Each has several routes.
const hidden = '- 404 404 404';
const expectations = {
  'public allowed': { anyone: 'F 200 200 200', holder: 'F 200 200 200', team: 'F 200 200 200' },
  'public stream_only': { anyone: 'F 200 403 200', holder: 'F 200 403 200', team: 'F 200 403 200' },
  'public requires_bump': { anyone: 'F 403 403 200', holder: 'F 200 200 200', team: 'F 200 200 200' },
  'public disabled': { anyone: 'F 403 403 403', holder: 'F 403 403 403', team: 'F 403 403 403' },
  'bumped_only allowed': { anyone: 'T 403 403 200', holder: 'F 200 200 200', team: 'F 200 200 200' },
  'bumped_only stream_only': { anyone: 'T 403 403 200', holder: 'F 200 403 200', team: 'F 200 403 200' },
  'bumped_only requires_bump': { anyone: 'T 403 403 200', holder: 'F 200 200 200', team: 'F 200 200 200' },
  'bumped_only disabled': { anyone: 'T 403 403 403', holder: 'F 403 403 403', team: 'F 403 403 403' },
  'label_only allowed': { anyone: hidden, holder: hidden, team: 'F 200 200 200' },
  'label_only stream_only': { anyone: hidden, holder: hidden, team: 'F 200 403 200' },
  'label_only requires_bump': { anyone: hidden, holder: hidden, team: 'F 200 200 200' },
  'label_only disabled': { anyone: hidden, holder: hidden, team: 'F 403 403 403' },
};

/** Whatever the visibility or embargo. A link that allows no saving takes away none that a stranger has. */
function byLink({ visibility, download, embargo }, saves) {
  if (download === 'disabled') return 'F 403 403 403';
  const strangersSave = visibility === 'public' && download === 'allowed' && embargo !== 'ahead';
  return saves || strangersSave ? 'F 200 200 200' : 'F 200 403 200';
}

function byStanding({ visibility, download, embargo }, standing) {
  return embargo === 'ahead' && standing !== 'team'
    ? hidden
    : expectations[`${visibility} ${download}`][standing];
}

function expected({ hasPreview, ...rules }, standing) {
  const cell = standing.startsWith('link')
    ? byLink(rules, standing === 'link to save')
    : byStanding(rules, standing);
  if (hasPreview) return cell;
  return cell.startsWith('T') ? hidden : cell.replace(/\d+$/, '404');
}

/** What each right opens, and the bytes that come. */
const routes = {
  stream: { content: 'master', stream: 'copy', 'stream/chunks': 'list of copy' },
  save: { 'content?download=1': 'master' },
  preview: {
    preview: 'preview',
    'preview/stream': 'clip copy',
    'preview/stream/chunks': 'list of clip copy',
  },
};

const embargoes = { none: undefined, past: '2020-01-01T00:00:00+01:00', ahead: '2999-01-01T00:00:00-05:00' };
const cases = Object.keys(expectations).flatMap((row) =>
  Object.keys(embargoes).flatMap((embargo) =>
    [true, false].map((hasPreview) => {
      const [visibility, download] = row.split(' ');
      return {
        id: `${row} ${embargo} ${hasPreview}`.replace(/[ _]/g, '-'),
        visibility,
        download,
        embargo,
        hasPreview,
      };
    }),
  ),
);

onEachEngine((engine) => {
  test('every visibility, download permission, caller, embargo and route', async () => {
    const ours = await serve(engine);
    const { label, platform, fan, asset } = ours;
    const rival = new Label(label.sandbox, label.sandbox.createRepository('rival/records'));
    await register(platform.database, 'rival', rival.repository);
    const theirs = await tenant(platform, 'rival', rival);

    // Both labels use the same ids. Holders are made first, and the rules are tightened afterwards.
    const [stored, clip] = ['master', 'preview'].map((role) =>
      label.store('v1', 'x', Buffer.from(role), role),
    );
    const prepared = { master: preparedAs(label, 'copy'), preview: preparedAs(label, 'clip copy') };
    for (const [one, holder] of [
      [ours, 'holder'],
      [theirs, 'their holder'],
    ]) {
      await one.publish(...cases.map(({ id }) => asset(id, { stored, visibility: 'bumped_only' })));
      expect((await one.bump(one.team, holder)).json.assets).toHaveLength(72);
    }
    await ours.publish(
      ...cases.map(({ id, visibility, download, embargo, hasPreview }) =>
        asset(id, {
          stored,
          visibility,
          download,
          available_from: embargoes[embargo],
          preview: hasPreview ? { stored: clip } : undefined,
          prepared,
        }),
      ),
    );

    const team = { team: ['Ada@Midnight.example'] };
    await ours.sync({}, team);
    await theirs.sync({}, { team: ['bo@rival.example'] });
    await ours.sync(
      { manifests: [manifestRecord('other')], assets: [asset('a', { manifest: 'other', stored })] },
      team,
    );

    const callers = [
      [await ours.makeLink(), 'link'],
      [await ours.makeLink({ download: true }), 'link to save'],
      [await ours.makeLink({ download: true }, 'other'), 'anyone'],
      [await mailedTo('ada@midnight.example'), 'team'],
      [await mailedTo('bo@rival.example'), 'anyone'],
      [null, 'anyone'],
      ['their holder', 'anyone'],
      [theirs.team, 'anyone'],
      ['holder', 'holder'],
      [ours.team, 'team'],
    ];
    for (const [user, standing] of callers) {
      const { assets } = (await fan(user, '/catalog')).json.manifests[0];
      expect((await fan(user, '/manifests/album')).json.assets).toEqual(assets);
      const shown = new Map(assets.map((one) => [one.id, one]));
      const actual = {};
      for (const { id } of cases) {
        const { teaser, can = {}, stream, preview } = shown.get(id) ?? {};
        const statuses = Object.entries(routes).map(async ([right, bodies]) => {
          const replies = await Promise.all(
            Object.keys(bodies).map((route) => fan(user, `/manifests/album/assets/${id}/${route}`)),
          );
          const given = replies.filter(({ json }) => !json).map(({ bytes }) => String(bytes));
          expect(given).toEqual(can[right] ? Object.values(bodies) : []);
          return [...new Set(replies.map(({ status }) => status))].join('/');
        });
        actual[id] = [
          { true: 'T', false: 'F', undefined: '-' }[teaser],
          ...(await Promise.all(statuses)),
        ].join(' ');
        expect([!!stream, !!preview?.stream]).toEqual([!!can.stream, !!can.preview]);
      }
      expect({ user, ...actual }).toEqual({
        user,
        ...Object.fromEntries(cases.map((one) => [one.id, expected(one, standing)])),
      });
    }
  });
});
