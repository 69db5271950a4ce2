import { makeWav } from '@label-vault/sandbox';
import { fanToken } from '@label-vault/testing/platform';
import { browserTest, newPage, play, playback, until, untilPlayback } from './browser.ts';
import { buttonOf, expectAccessible, focused, serveLabel } from './page.ts';
import { preparedCopy } from './prepared.ts';

const phone = { viewport: { width: 320, height: 640 }, reducedMotion: 'reduce' };
const embargo = { available_from: '2099-03-06T20:00:00+01:00' };
const ended = /^This link has ended/;
const untilAlert = (page, pattern) => untilPlayback(page, ({ alert }) => pattern.test(alert));
const width = (page) => page.evaluate(() => document.documentElement.scrollWidth);

async function start() {
  const served = await serveLabel();
  const { fan, team, pageOf } = served;
  async function teamPage(options) {
    const page = await newPage({ ...phone, ...options });
    await page.goto(`${pageOf('album')}#token=${await fanToken(team)}`);
    return page;
  }
  const counts = async () =>
    Object.fromEntries(
      (await fan(team, '/manifests/album/plays')).json.tracks.map((one) => [
        one.asset,
        [one.plays, one.previews],
      ]),
    );
  return { ...served, teamPage, counts };
}

/** Plays "Song a" near its end, and pauses it once the track after it has been fetched whole. */
async function pauseWithNextOpened(page, next) {
  const fetched = page.waitForResponse((reply) => reply.url().includes(`/assets/${next}/stream?`));
  await play(page, 'Song a');
  await (await fetched).finished();
  await buttonOf(page, 'Pause').click();
}

async function playToEnd(page) {
  await page.getByRole('slider').fill(String((await playback(page)).duration - 0.5));
  await buttonOf(page, 'Resume').click();
}

browserTest('a link made on the page plays under embargo, and stops when it is revoked', async () => {
  const { platform, track, image, publish, sync, teamPage } = await start();
  const name = '<img src=x> The Wire';
  await publish(
    track('a', 60, embargo),
    track('raw', 2, { visibility: 'label_only', playback: 'copy', prepared: undefined }),
    track('stem', 2, { ...embargo, kind: 'extra' }),
    image('cover', 40, embargo),
  );
  const team = await teamPage({
    permissions: ['clipboard-read', 'clipboard-write'],
    locale: 'en-GB',
    timezoneId: 'UTC',
  });
  await team.getByText('This release has no links yet.').waitFor();
  expect(await team.locator('.track .secrecy').allTextContents()).toEqual([
    'Under embargo until 6 Mar 2099, 19:00',
    'Label only',
    'Under embargo until 6 Mar 2099, 19:00',
  ]);
  await buttonOf(team, 'Make a private link').press('Enter');
  const dialog = team.getByRole('dialog');
  expect(await dialog.innerText()).toMatch(
    /leaves out “Song stem”[^]+1 track has no listening copy[^]+Prepare[^]+can still fetch the master of \d tracks?\./,
  );
  await expectAccessible(team);
  await team.keyboard.type(' \n');
  await dialog.getByText('Give the link a name').waitFor();
  await dialog.getByLabel('Song raw').uncheck();
  expect(await dialog.innerText()).not.toMatch(/Prepare/);
  await sync({ assets: [track('unseen', 2, embargo)] });
  await dialog.getByLabel('Name').fill(name);
  await buttonOf(team, 'Make the link').dblclick();
  await buttonOf(team, 'Copy the address').press('Enter');
  await dialog.getByText('Copied.').waitFor();
  const address = await team.evaluate(() => navigator.clipboard.readText());
  await expectAccessible(team);
  await team.keyboard.press('Escape');
  expect(await focused(team)).toBe('Make a private link');
  expect(
    await platform.rows(
      "select download, extract(day from expires_at - created_at + interval '1 hour') as days from label_vault.links",
    ),
  ).toEqual([{ download: false, days: 30 }]);

  const press = await newPage(phone);
  const sent = [];
  platform.intercept = (request, pass) => {
    sent.push(request.url, request.headers.get('referer'));
    return pass();
  };
  await press.goto(`${address}.`);
  expect(await play(press, 'Song a')).toMatchObject({ duration: 60, alert: '' });
  expect(await press.locator('main h3').allTextContents()).toEqual(['Song a']);
  expect(await press.getByRole('button', { name: /bump|code|Save|Make|Sign in/i }).count()).toBe(0);
  await press.getByText('The label sent you this private link').waitFor();
  await expectAccessible(press);

  await sync({ assets: [track('a', 59, embargo)] });
  await untilAlert(press, /has just been replaced/);
  await buttonOf(press, 'Hear the new version').click();
  await untilPlayback(press, ({ duration, time }) => duration === 59 && time > 0);
  await team.reload();
  const row = team.getByRole('list', { name: 'Private links' });
  await row.getByText('Replaced since this link was made: “Song a”').waitFor();
  await team.getByText('Plays', { exact: true }).click();
  expect(await team.getByRole('row', { name }).innerText()).toMatch(/By the link <img src=x> The Wire\s+2/);
  for (const colorScheme of ['dark', 'light']) {
    await team.emulateMedia({ colorScheme });
    await expectAccessible(team);
  }
  expect(await width(team)).toBe(320);

  await buttonOf(team, `Revoke ${name}`).press('Enter');
  await team.keyboard.press('Enter');
  expect(await platform.rows('select revoked_at from label_vault.links')).toEqual([{ revoked_at: null }]);
  await buttonOf(team, `Revoke ${name}`).click();
  await buttonOf(team, 'Revoke').click();
  await row.getByText('Revoked · 2 plays').waitFor();
  expect(await focused(team)).toBe(`“${name}” is revoked.`);

  expect(await untilAlert(press, ended)).toMatchObject({ paused: true, src: '' });
  await expectAccessible(press);
  await press.reload();
  await untilAlert(press, ended);
  expect([sent.join().includes('lvl_'), team.faults, press.faults]).toEqual([false, [], []]);
});

browserTest(
  'a link wins over a session, lasts from view to view, and leaves the session as it was',
  async () => {
    const { track, publish, makeLink, teamPage, pageOf } = await start();
    await publish(track('a', 5, { visibility: 'label_only' }), track('b', 5, { manifest: 'other' }));
    const { url } = await makeLink({ download: true });
    const page = await teamPage();
    await page.getByText('For the team').waitFor();

    await page.goto(url);
    await buttonOf(page, 'Private link').waitFor();
    await page.getByRole('link', { name: 'Midnight Records' }).click();
    await page.getByRole('link', { name: 'Album album' }).click();
    await page.reload();
    await buttonOf(page, 'Save Song a').waitFor();
    expect([page.url(), await page.getByText(/For the team|Label only/).count()]).toEqual([url, 0]);

    await page.goto(`${pageOf('album')}#link=lvl_cut`);
    await page.getByRole('alert').getByText(ended).waitFor();
    await buttonOf(page, 'See the label’s releases').click();
    await page.getByText('Label only').waitFor();
    expect(page.faults).toEqual([]);
  },
);

browserTest(
  'a track that was opened early does not start after a take-down, or once its link has ended',
  async () => {
    const { label, track, publish, sync, makeLink, pageOf, counts } = await start();
    await publish(track('a', 15), track('b', 16), track('c', 17));
    const page = await newPage();
    await page.goto(pageOf('album'));
    await pauseWithNextOpened(page, 'b');
    await sync({ withdrawals: [{ manifest: 'album', asset: 'b' }] });
    await playToEnd(page);
    expect(await untilPlayback(page, ({ duration, time }) => duration > 15 && time > 0)).toMatchObject({
      duration: 17,
      alert: '“Song b” was taken down, or is no longer open to you. It was skipped.',
    });
    await until(counts, ({ c }) => c);

    await page.goto('about:blank');
    await page.goto((await makeLink()).url);
    await pauseWithNextOpened(page, 'c');
    label.sandbox.advance(31 * 86_400_000);
    await playToEnd(page);
    expect(await untilAlert(page, ended)).toMatchObject({ paused: true, src: '' });
    expect([await counts(), page.faults]).toEqual([{ a: [2, 0], c: [1, 0] }, []]);
  },
);

for (const serviceWorkers of ['allow', 'block']) {
  browserTest(`a play counts once, when it sounds (service workers: ${serviceWorkers})`, async () => {
    const { platform, track, store, publish, pageOf, counts, requestsFor } = await start();
    const preview = { stored: store(makeWav({ seconds: 9 }), 'wav', 'preview') };
    await publish(track('a', 15), track('b', 16), track('c', 5, { visibility: 'bumped_only', preview }));
    const page = await newPage({ serviceWorkers });
    await page.goto(pageOf('album'));
    await pauseWithNextOpened(page, 'b');
    await page.getByRole('slider').fill('3');
    await buttonOf(page, 'Resume').click();
    await untilPlayback(page, ({ time }) => time > 3);
    await play(page, 'a preview of Song c');
    expect(await until(counts, ({ c }) => c)).toEqual({ a: [1, 0], c: [0, 1] });

    // Neither the count nor the question before the next track gets an answer.
    platform.intercept = (request, pass) => (request.method === 'GET' ? pass() : new Promise(() => {}));
    await pauseWithNextOpened(page, 'b');
    await playToEnd(page);
    expect(await untilPlayback(page, ({ duration, time }) => duration === 16 && time > 0)).toMatchObject({
      alert: '',
    });
    expect([requestsFor(/\/assets\/a\/plays$/).length, page.faults]).toEqual([2, []]);
  });
}

browserTest(
  'a track that carries on from its new listening copy is the same play, and hearing it again is another',
  async () => {
    const { label, asset, publish, makeLink, counts } = await start();
    const master = asset('a', { visibility: 'label_only' }, makeWav({ seconds: 50 }));
    await publish(master);
    const page = await newPage();
    await page.goto((await makeLink()).url);
    await play(page, 'Song a');
    await publish({ ...master, prepared: { master: preparedCopy(label, 'a', makeWav({ seconds: 51 })) } });
    await untilPlayback(page, ({ duration, time, paused }) => duration === 51 && time > 1 && !paused);
    await page.getByRole('slider').fill('50.5');
    await untilPlayback(page, (state) => state.ended);
    expect(await counts()).toEqual({ a: [1, 0] });
    await buttonOf(page, 'Resume').click();
    await until(counts, ({ a }) => a[0] === 2);
  },
);

browserTest('the team pages through the holders, and takes a bump back', async () => {
  const { platform, track, publish, bump, team, fan, teamPage } = await start();
  await publish(track('a', 2, { visibility: 'bumped_only' }));
  await bump(team, 'ada');
  await bump('ada', 'zoe');
  await platform.database.query(
    `insert into label_vault.holders (label_id, manifest, asset, user_id, bumped_by)
     select 'midnight-records', 'album', 'a', 'fan-' || n, 'ada' from generate_series(1, 100) n`,
  );
  const page = await teamPage();
  await page.getByText('Holders', { exact: true }).press('Enter');
  await page.getByText('102 holders').waitFor();
  await buttonOf(page, 'More holders').press('Enter');
  const rows = page.getByRole('list', { name: 'Holders' }).getByRole('listitem');
  expect(await rows.nth(101).innerText()).toMatch(/^Fan zoe\s+From ada/);

  platform.intercept = (request, pass) =>
    request.method === 'DELETE' ? new Response(null, { status: 503 }) : pass();
  await buttonOf(page, 'Take back from zoe').click();
  await buttonOf(page, 'Take back').click();
  await page.getByRole('dialog').getByText('That did not work.').waitFor();
  await expectAccessible(page);
  platform.intercept = (_, pass) => pass();
  await buttonOf(page, 'Take back').click();
  await page.getByText('101 holders').waitFor();
  expect([
    await rows.count(),
    (await fan('zoe', '/manifests/album')).status,
    await width(page),
    page.faults,
  ]).toEqual([101, 404, 320, []]);
});

browserTest('a cover that failed is tried again, as the release now describes it', async () => {
  const { platform, image, publish, sync, pageOf } = await start();
  await publish(image('cover', 40), image('cover', 30, { manifest: 'other' }));
  let resolve;
  const replaced = new Promise((done) => (resolve = done));
  platform.intercept = async (request, pass) => {
    if (request.url.includes('/album/assets/')) await replaced;
    return pass();
  };
  const page = await newPage();
  await page.goto(pageOf());
  const card = page.getByRole('link', { name: 'Album album' });
  await card.waitFor();
  await sync({ assets: [image('cover', 50)] });
  resolve();
  await card.getByText('Artwork not shown').waitFor();
  await card.locator('img').waitFor();
  expect(await card.innerText()).not.toMatch(/not shown/);
});
