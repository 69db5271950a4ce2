import jsQR from 'jsqr';
import { PNG } from 'pngjs';
import { fanToken } from '@label-vault/testing/platform';
import { hashOfSecret } from '../../platform/src/auth/secrets.ts';
import { manifestRecord } from '../../platform/test/served.ts';
import { browserTest, newPage, play, playback, until } from './browser.ts';
import { buttonOf, expectAccessible, serveLabel } from './page.ts';
import { dialogOf, finishSignIn, signIn, typeInto } from './sign-in.ts';

const phone = { viewport: { width: 375, height: 667 }, isMobile: true, hasTouch: true };
const gated = { visibility: 'bumped_only' };

/** What a camera pointed at the screen reads. */
async function scan(page) {
  await page.getByRole('img', { name: 'QR code of the bump' }).waitFor();
  const { data, width, height } = PNG.sync.read(await page.screenshot());
  return jsQR(new Uint8ClampedArray(data), width, height, { inversionAttempts: 'dontInvert' }).data;
}

browserTest('one phone bumps another by its QR code, and the place is held while they sign in', async () => {
  const { label, track, sync, pageOf, makeCode, team } = await serveLabel();
  const { sandbox } = label;
  const assets = [track('a', 20, { ...gated, bump: { max_total: 1 } })];
  await sync(
    { assets, manifests: [manifestRecord('album', { order: ['a'] })] },
    { team: ['boss@example.com'] },
  );
  const giver = await newPage({
    ...phone,
    colorScheme: 'dark',
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await giver.clock.install();
  await giver.goto(pageOf('album'));
  await signIn(giver, sandbox.auth, 'boss@example.com');
  await buttonOf(giver, 'Bump someone for Album album').click();
  const first = await scan(giver);
  await expectAccessible(giver);
  await giver.clock.fastForward('02:00');
  await giver
    .getByRole('timer')
    .getByText(/^2:\d\d$/)
    .waitFor();
  await giver.clock.fastForward('03:00');
  await giver.getByText('That code has expired.').waitFor();
  await buttonOf(giver, 'Next bump').click();
  const url = await scan(giver);
  const shown = await giver.getByLabel('Bump code').inputValue();
  expect([shown, url === first]).toEqual([expect.stringMatching(/^[\dA-Z]{5}-[\dA-Z]{5}$/), false]);
  expect(url).toBe(`${pageOf()}#bump=${shown.replace('-', '').toLowerCase()}`);
  await buttonOf(giver, 'Copy link').click();
  expect(await until(() => giver.evaluate(() => navigator.clipboard.readText()))).toBe(url);

  const scanned = await newPage(phone);
  await scanned.goto(url);
  await scanned.getByText('Your bump is held for 15 minutes.').waitFor();
  expect([scanned.url(), (await makeCode(team)).status]).toEqual([pageOf(), 403]);
  await scanned.keyboard.press('Escape');
  await buttonOf(scanned, 'Take it').waitFor();
  await scanned.reload();
  await typeInto(scanned, 'E-mail address', 'fan@example.com');
  await scanned.getByLabel('Code from the mail').waitFor();
  sandbox.advance(10 * 60_000);

  // Back from the mail, the camera opens the same link again.
  const taker = await scanned.context().newPage();
  await taker.goto(url);
  await typeInto(taker, 'Code from the mail', sandbox.auth.lastMailTo('fan@example.com').code);
  await taker.getByText('You were bumped.').waitFor();
  expect(await play(taker, 'Song a')).toMatchObject({ duration: 20, alert: '' });
  expect([taker.url(), await taker.locator('#who').innerText()]).toEqual([
    pageOf('album'),
    'Holder of a bump',
  ]);
  await dialogOf(scanned, 'Sign in').waitFor({ state: 'detached' });

  await buttonOf(giver, 'Next bump').click();
  await giver.getByText('You have no bump to give').waitFor();
  expect([...giver.faults, ...scanned.faults]).toEqual([]);
});

browserTest('a typed code does the same, and each refusal is put in plain words', async () => {
  const { label, platform, track, publish, pageOf, makeCode, redeem, team } = await serveLabel();
  const { sandbox } = label;
  await publish(
    track('open', 60),
    track('a', 5, { download: 'requires_bump' }),
    track('b', 5, { ...gated, manifest: 'rare', bump: { max_total: 1 } }),
    track('c', 5, { ...gated, manifest: 'soon', available_from: '2999-01-01T00:00:00Z' }),
    track('d', 5, { ...gated, manifest: 'hidden' }),
  );
  const codeFor = async (manifest) => (await makeCode(team, manifest)).json.code;
  const page = await newPage(phone);
  const sees = (text) => page.getByText(text).waitFor();
  async function expectAnswer(code, text) {
    await typeInto(page, 'Bump code', code);
    await sees(text);
  }
  await page.goto(pageOf('album'));
  await buttonOf(page, 'Get bumped for Album album').click();
  await expectAnswer('../12', 'A bump code has ten letters and digits');
  await expectAnswer('AAAAA-AAAAA', 'That code is wrong, used or too old.');
  await expectAccessible(page);
  await expectAnswer((await codeFor('album')).toUpperCase().replace(/.{5}/, '$& – '), 'Your bump is held');
  sandbox.advance(16 * 60_000);
  await finishSignIn(page, sandbox.auth, 'fan@example.com');
  await sees('The place that was held for you has lapsed.');

  const long = '0123456789abcdef'.repeat(2);
  await codeFor('album');
  await platform.database.query('update label_vault.bump_codes set sha256 = $1', [hashOfSecret(long)]);
  await buttonOf(page, 'Get bumped for Album album').click();
  await expectAnswer(long, 'You were bumped.');
  await buttonOf(page, 'Bump someone for Album album').click();
  const own = await page.getByLabel('Bump link').inputValue();
  await page.keyboard.press('Escape');

  const { src } = await play(page, 'Song open');
  await page.evaluate((code) => (location.hash = `bump=${code}`), await codeFor('hidden'));
  await buttonOf(page, 'Play Song d').waitFor();
  expect([page.url(), (await playback(page)).src]).toEqual([pageOf('hidden'), src]);

  await buttonOf(page, 'Enter a code').click();
  await expectAnswer(own, 'This is your own code.');
  await expectAnswer(await codeFor('album'), 'You hold this already.');
  const late = await codeFor('rare');
  await redeem('quicker', await codeFor('rare'));
  await expectAnswer(late, 'This bump is sold out');
  await expectAnswer(await codeFor('soon'), 'It is not out yet');

  // The limit is counted by the minute, so one starts here.
  const token = await fanToken('guesser');
  sandbox.advance(60_000 - (sandbox.now() % 60_000));
  for (let tries = 0; tries < 10; tries++) await redeem({ token }, 'aaaaaaaaaa');
  await page.goto(`${pageOf()}#token=${token}&bump=aaaaaaaaaa`);
  await sees('Too many wrong codes. Wait a minute');
  expect(page.faults).toEqual([]);
});
