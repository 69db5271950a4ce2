// A served label whose platform has a cache.
import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { newBucket } from '@label-vault/testing/bucket';
import { createServices } from '../src/services.ts';
import { readConfig } from '../src/index.ts';
import { contentOf, serve } from './served.ts';

export async function until(holds) {
  while (!(await holds())) await sleep(10);
}

export const nameOf = ({ sha256 }, label = 'midnight-records') => `${label}.${sha256}.cached`;

export const streamOf = (id) => `/manifests/album/assets/${id}/stream`;

const opened = [];
afterEach(() => opened.splice(0).forEach((files) => files.close()));

/** `variablesOf` gets the sandbox. */
export async function serveCached(variablesOf) {
  const served = await serve();
  const { platform, label } = served;
  const { sandbox, releases } = label;
  Object.assign(platform.env, variablesOf(sandbox));
  const background = [];
  const urlOf = (path) => `${platform.url}/v1/labels/midnight-records${path}`;

  /** Puts a new server in the place of the last, and returns its `files`. */
  function restart(variables = {}) {
    const services = createServices({
      database: platform.database,
      config: readConfig((name) => ({ ...platform.env, ...variables })[name]),
      now: sandbox.now,
      log: (line) => platform.logged.push(line),
      keepAlive: (work) => background.push(work),
    });
    platform.restartWith(services);
    opened.push(services.files);
    return services.files;
  }

  async function settle() {
    while (background.length > 0) await background.shift();
  }

  async function add(id, size = 1000, fields = {}) {
    const bytes = randomBytes(size);
    const record = served.asset(id, fields, bytes);
    await served.publish(record);
    return { bytes, record, stored: record.stored, file: releases.assets.get(record.stored.github_asset_id) };
  }

  /** Plays a file, checks its bytes, and waits for what that set off. */
  async function expectPlays({ record, bytes }, user = null) {
    const reply = await served.fan(user, contentOf(record.id));
    expect([reply.status, reply.bytes.equals(bytes)]).toEqual([200, true]);
    await settle();
  }

  const downloads = () => sandbox.requests.filter(({ origin }) => origin === 'storage');
  return {
    ...served,
    sandbox,
    releases,
    files: restart(),
    restart,
    settle,
    add,
    expectPlays,
    downloads,
    urlOf,
  };
}

/** The bytes that came, and whether the reply broke off. */
export async function received(response) {
  const chunks = [];
  let brokeOff = false;
  try {
    for await (const chunk of response.body) chunks.push(chunk);
  } catch {
    brokeOff = true;
  }
  return { bytes: Buffer.concat(chunks), brokeOff };
}

/** A bucket, and in `variables` the key of its owner, which may delete. */
export async function cacheBucket() {
  const bucket = await newBucket();
  bucket.variables = {
    ...bucket.env,
    CACHE_BUCKET: bucket.settings.destination,
    AWS_ACCESS_KEY_ID: 'owner-key',
    AWS_SECRET_ACCESS_KEY: 'owner-secret',
  };
  return bucket;
}
