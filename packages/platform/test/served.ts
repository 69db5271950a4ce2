// A platform with a label's catalogue in it, called directly over HTTP.
import { randomUUID } from 'node:crypto';
import { digestOfRecord } from '@label-vault/protocol';
import { Label } from '@label-vault/testing/label';
import { fanToken, startPlatform } from '@label-vault/testing/platform';
import { addMember, issueToken } from '../src/index.ts';
import { expectDocumented } from './contract.ts';

export async function call(
  url,
  { method = 'GET', token, json, body = JSON.stringify(json), headers = {} } = {},
) {
  const response = await fetch(url, {
    method,
    body,
    headers: { ...(token && { authorization: `Bearer ${token}` }), ...headers },
  });
  const bytes = Buffer.from(await response.arrayBuffer());
  const isJson = bytes.length > 0 && response.headers.get('content-type')?.includes('json');
  const reply = {
    status: response.status,
    headers: response.headers,
    bytes,
    json: isJson ? JSON.parse(bytes) : undefined,
  };
  expectDocumented(method, url, json, reply);
  return reply;
}

const sealed = (record) => ({ record, digest: digestOfRecord(JSON.parse(JSON.stringify(record))) });

export const manifestRecord = (id, fields = {}) => ({
  id,
  type: 'album',
  title: `Album ${id}`,
  artist: 'Owls',
  order: [],
  ...fields,
});

/** One label's way in to the platform, as its vault and as its fans. */
export async function tenant(platform, id, label) {
  const token = await issueToken(platform.database, id);
  const vault = (method, path, json, options = {}) =>
    call(`${platform.url}/v1${path}`, {
      method,
      json,
      token,
      headers: { 'x-repository-id': label.repository.id },
      ...options,
    });

  async function stage({ manifests = [], assets = [], withdrawals = [] }) {
    const sync = randomUUID();
    const { revision } = (await vault('GET', '/sync')).json;
    const staged = await vault('PUT', `/sync/${sync}/batches/0`, {
      manifests: manifests.map(sealed),
      assets: assets.map(sealed),
      withdrawals,
    });
    const body = {
      label: { id, name: 'Midnight Records' },
      commit: String(revision + 1).padEnd(40, 'c'),
      revision,
      batches: 1,
      allow_mass_withdrawal: false,
    };
    return { staged, commit: (fields = {}) => vault('POST', `/sync/${sync}/commit`, { ...body, ...fields }) };
  }

  async function sync(batch, fields) {
    const { staged, commit } = await stage(batch);
    expect([staged.json, (await commit(fields)).json]).toEqual([
      { number: 0 },
      { revision: expect.any(Number) },
    ]);
  }

  const asset = (assetId, fields = {}, bytes = Buffer.from(`master of ${assetId}`)) => ({
    manifest: 'album',
    id: assetId,
    title: `Song ${assetId}`,
    artist: 'Owls',
    visibility: 'public',
    download: 'stream_only',
    rights_holder: 'Midnight',
    contributors: [{ name: 'Owls', role: 'performer' }],
    stored: fields.stored ?? label.store('v1', assetId, bytes),
    ...fields,
  });

  /** Syncs these assets, with a manifest for each that they name. */
  function publish(...assets) {
    const ids = [...new Set(assets.map(({ manifest }) => manifest))];
    return sync({
      assets,
      manifests: ids.map((one) =>
        manifestRecord(one, {
          order: assets.filter(({ manifest }) => manifest === one).map((record) => record.id),
        }),
      ),
    });
  }

  /** `user` is null for a stranger, a name, or anything that has a `token`. */
  const fan = async (user, path, options = {}) =>
    call(`${platform.url}/v1/labels/${id}${path}`, {
      token: user && (user.token ?? (await fanToken(user))),
      ...options,
    });
  const makeLink = async (json = {}, manifest = 'album') =>
    (
      await fan(`team of ${id}`, `/manifests/${manifest}/links`, {
        method: 'POST',
        json: { name: 'Press', ...json },
      })
    ).json;
  const makeCode = (user, manifest = 'album') =>
    fan(user, `/manifests/${manifest}/bumps`, { method: 'POST' });
  const redeem = (user, code) => fan(user, `/bumps/${code}`, { method: 'POST' });
  const bump = async (from, to, manifest) => redeem(to, (await makeCode(from, manifest)).json.code);
  const report = (record, outcome, fields = {}) => {
    const { sha256, github_asset_id } = record.stored;
    return vault('POST', '/audits', {
      results: [
        {
          manifest: 'album',
          asset: record.id,
          role: 'master',
          outcome,
          sha256,
          github_asset_id,
          checked_at: new Date().toISOString(),
          ...fields,
        },
      ],
    });
  };
  await addMember(platform.database, id, `team of ${id}`);
  return {
    label,
    platform,
    token,
    team: `team of ${id}`,
    vault,
    stage,
    sync,
    asset,
    publish,
    fan,
    makeLink,
    makeCode,
    redeem,
    bump,
    report,
  };
}

export async function serve(engine, variables) {
  const label = await Label.start();
  return tenant(await startPlatform(label, engine, variables), 'midnight-records', label);
}

export const contentOf = (id, manifest = 'album') => `/manifests/${manifest}/assets/${id}/content`;

/** A copy with these bytes, and a stand-in for its list, which the platform does not read. */
export function preparedAs(label, text) {
  const copy = label.store('v1', 'copy', Buffer.from(text), 'master', 'mp3');
  const list = label.store('v1', 'list', Buffer.from(`list of ${text}`), 'master', 'bin');
  return { copy, chunks: { root: list.sha256, stored: list } };
}

/** Someone who signed in with a code that was mailed to this address. */
export async function mailedTo(email, claims = {}) {
  return {
    token: await fanToken(`id of ${encodeURI(email)}`, {
      email,
      phone: '',
      amr: [{ method: 'otp' }],
      ...claims,
    }),
  };
}
