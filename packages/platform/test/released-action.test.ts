// Today's platform, called by the actions of version 1.0.0.
import { readFileSync } from 'node:fs';
import { call, serve } from './served.ts';

const conversation = JSON.parse(
  readFileSync(new URL('../../protocol/test/released/conversation.json', import.meta.url), 'utf8'),
);

test('the recorded requests get the recorded replies, with additions only at the top', async () => {
  const { platform, token, label } = await serve();
  const headers = { 'x-repository-id': label.repository.id };
  for (const { method, path, body, status, reply } of conversation) {
    const answer = await call(platform.url + path, { method, json: body, token, headers });
    expect({ path, status: answer.status, ...answer.json }).toEqual({
      ...answer.json,
      path,
      status,
      ...reply,
    });
  }
  expect(await platform.assets()).toEqual({
    opening: expect.objectContaining({ visibility: 'bumped_only', hash_verified_at: expect.any(String) }),
    middle: expect.objectContaining({ visibility: 'label_only' }),
  });
});

test('a caller is shown only the added fields that it names, with the digests of the whole records', async () => {
  const { platform, vault, asset, publish, label } = await serve();
  const names = ['asset.version', 'manifest.artist'];
  platform.restartWith({ addedFields: names.map((name) => ({ name })) });
  await publish(asset('a', { version: 'Live' }));
  const lookUp = async (options) =>
    (await vault('POST', '/sync/lookup', { manifests: ['album'] }, options)).json;

  const whole = await lookUp({
    headers: { 'x-repository-id': label.repository.id, 'x-understood-fields': `asset.newer, ${names}` },
  });
  expect([whole.assets[0].record.version, whole.manifests[0].record.artist]).toEqual(['Live', 'Owls']);
  delete whole.assets[0].record.version;
  delete whole.manifests[0].record.artist;
  expect(await lookUp()).toEqual(whole);
  expect((await vault('GET', '/sync')).json).toMatchObject({ fields: names, unfinished: false });
});

test('a caller that lacks a stored catalogue field is asked to commit, which is what clears it', async () => {
  const { platform, token, label } = await serve();
  platform.restartWith({ addedFields: [{ name: 'catalog.label.name' }] });
  const state = async (more) => {
    const headers = { authorization: `Bearer ${token}`, 'x-repository-id': label.repository.id, ...more };
    const reply = await (await fetch(`${platform.url}/v1/sync`, { headers })).json();
    return [Object.keys(reply.label), reply.unfinished];
  };
  expect(await state({})).toEqual([['id'], true]);
  expect(await state({ 'x-understood-fields': 'catalog.label.name' })).toEqual([['id', 'name'], false]);
});
