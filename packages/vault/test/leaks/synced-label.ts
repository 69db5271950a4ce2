// A label, its platform, and what a stranger gets from it.
import { issueToken } from '@label-vault/platform';
import { adaptersFor } from '@label-vault/testing/in-process';
import { Label } from '@label-vault/testing/label';
import { fanToken, startPlatform } from '@label-vault/testing/platform';
import { applySync, SyncRefused } from '../../src/index.ts';

export const catalogPath = 'manifests/catalog.yml';
export const pathOf = (id) => `manifests/releases/${id}.yml`;

/** Starts the label's platform. `sync` uses the label's own token. */
export async function connectPlatform(label) {
  const platform = await startPlatform(label);
  const token = await issueToken(platform.database, 'midnight-records');
  const adapters = await adaptersFor(label);
  const sync = (request = {}) =>
    applySync(adapters, {
      platform: { url: platform.url, credential: async () => token },
      allowMassWithdrawal: false,
      dryRun: false,
      ...request,
    });
  return { platform, token, adapters, sync };
}

/** Starts with `albums` public and synced. */
export async function syncedLabel(albums = {}) {
  const label = (await Label.start()).stock(albums, { defaults: { visibility: 'public' } });
  const { platform, token, adapters, sync } = await connectPlatform(label);
  const ask = (path, init = {}) =>
    platform.app.fetch(new Request(`${platform.url}/v1/labels/midnight-records${path}`, init));
  const bearing = (bearer) => ({ authorization: `Bearer ${bearer}`, 'content-type': 'application/json' });
  const signedIn = (email) => fanToken(`id-${email}`, { email, amr: [{ method: 'otp' }] });
  async function statusFor(bearer, key) {
    const reply = await ask(`/manifests/${key.replace('/', '/assets/')}/content`, {
      headers: bearing(bearer),
    });
    await reply.arrayBuffer();
    return reply.status;
  }
  await sync();

  return {
    label,
    platform,
    adapters,
    token,
    sync,
    /** What most requests to publish, take down or retire have. */
    usual: {
      commitMode: 'auto',
      dryRun: false,
      platform: { url: platform.url, credential: async () => token },
    },
    commit: (files) => label.repository.commit({ files }),
    async refusal(request) {
      const error = await sync(request).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(SyncRefused);
      return error;
    },
    memberHears: async (email, key) => statusFor(await signedIn(email), key),
    /** Returns a function that gives the status with which the link's holder is answered for an asset. */
    async makeLink(email, manifest) {
      const headers = bearing(await signedIn(email));
      const reply = await ask(`/manifests/${manifest}/links`, {
        method: 'POST',
        headers,
        body: '{"name":"Press"}',
      });
      expect(reply.status).toBe(201);
      const link = await reply.json();
      return (asset) => statusFor(link.token, `${manifest}/${asset}`);
    },
    async strangerSees() {
      const { manifests } = await (await ask('/catalog')).json();
      return manifests.flatMap(({ id, assets }) => assets.map((asset) => `${id}/${asset.id}`));
    },
    /** The bytes as text, or the status of a refusal. */
    async strangerHears(key, route = 'content') {
      const reply = await ask(`/manifests/${key.replace('/', '/assets/')}/${route}`);
      return reply.ok ? reply.text() : reply.status;
    },
  };
}
