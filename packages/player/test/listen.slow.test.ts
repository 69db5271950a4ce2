import { makeCover, makeWav } from '@label-vault/sandbox';
import { fanToken } from '@label-vault/testing/platform';
import { browserTest, newPage, play, serveWithPage, until } from './browser.ts';

const markup = '<img src=x onerror="document.title=1"><b>Bold</b>';

browserTest('a track plays, a tampered one is blocked, a bump unlocks one, and HTML stays text', async () => {
  const { label, platform, asset, publish, team, report, makeCode } = await serveWithPage();
  const wav = (pitch, seconds = 5) => makeWav({ seconds, pitch });
  const [sound, tampered] = [
    asset('sound', { title: markup, contributors: [{ name: markup, role: 'mixer' }] }, wav(220)),
    asset('tampered', {}, wav(330)),
  ];
  const gated = asset(
    'gated',
    { visibility: 'bumped_only', preview: { stored: label.store('v1', 'gated', wav(440, 15), 'preview') } },
    wav(440, 20),
  );
  await publish(
    sound,
    tampered,
    gated,
    asset('cover', { stored: label.store('v1', 'cover', makeCover(40), 'master', 'png') }),
  );
  await report(sound, 'ok');
  label.releases.flipByte(label.releases.assets.get(tampered.stored.github_asset_id));
  const page = await newPage();
  await page.goto(`${platform.url}/listen?label=midnight-records#token=${await fanToken('fan')}`);

  expect(await play(page, markup)).toMatchObject({ duration: 5, alert: '' });
  expect(await page.locator('h3').first().textContent()).toBe(markup);
  expect([await page.locator('b, .track img').count(), await page.title(), new URL(page.url()).hash]).toEqual(
    [0, 'Midnight Records', ''],
  );
  expect(await page.locator('.check').allTextContents()).toEqual([
    expect.stringMatching(/^Verified /),
    ...Array(3).fill('Not verified yet'),
  ]);
  expect(await until(() => page.locator('main .artwork img').evaluate((image) => image.naturalWidth))).toBe(
    40,
  );

  expect(await play(page, 'Song tampered')).toMatchObject({
    duration: NaN,
    alert: expect.stringMatching(
      /^Playback of “Song tampered” is blocked. The file that arrived is not the one/,
    ),
  });

  expect((await play(page, 'a preview of Song gated')).duration).toBe(15);
  await page.getByRole('button', { name: 'Get bumped' }).click();
  await page.getByLabel('Bump code').fill((await makeCode(team)).json.code);
  await page.getByRole('button', { name: 'Redeem' }).click();
  expect((await play(page, 'Song gated')).duration).toBe(20);
  expect(page.faults).toEqual([]);
});
