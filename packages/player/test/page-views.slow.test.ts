import { readFile } from 'node:fs/promises';
import { makeWav } from '@label-vault/sandbox';
import { fanToken } from '@label-vault/testing/platform';
import { addListeningPage } from '../../platform/src/listening-page.ts';
import { manifestRecord } from '../../platform/test/served.ts';
import { browserTest, newPage, play, playback, untilPlayback } from './browser.ts';
import { buttonOf, expectAccessible, focused, serveLabel } from './page.ts';

const phone = { viewport: { width: 320, height: 640 }, reducedMotion: 'reduce' };
const heading = (page, name) => page.getByRole('heading', { name, level: 1 }).waitFor();

/** Of text over the page and its wash, for every colour of cover. axe cannot judge text over a gradient. */
function lowestContrast() {
  const { style } = document.body;
  const canvas = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  function luminance(name) {
    style.outlineColor = `var(--${name})`;
    canvas.fillStyle = getComputedStyle(document.body).outlineColor;
    canvas.fillRect(0, 0, 1, 1);
    const [red, green, blue] = [...canvas.getImageData(0, 0, 1, 1).data].map((value) =>
      value <= 10 ? value / 3294 : ((value / 255 + 0.055) / 1.055) ** 2.4,
    );
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  }
  const tints = ['black', 'white', ...Array.from({ length: 24 }, (_, step) => `hsl(${step * 15} 100% 50%)`)];
  const ratios = tints.flatMap((tint) => {
    style.setProperty('--tint', tint);
    const [inks, grounds] = [['accent', 'quiet'].map(luminance), ['page', 'wash', 'raised'].map(luminance)];
    return inks.flatMap((ink) => grounds.map((ground) => Math.max(ink / ground, ground / ink)));
  });
  return Math.min(...ratios);
}

browserTest(
  'releases and covers load as they are needed, and the music plays on from page to page',
  async () => {
    const { label, track, image, publish, pageOf, requestsFor } = await serveLabel();
    const ids = Array.from({ length: 30 }, (_, index) => `r${index + 10}`);
    const covers = ids.map((manifest, index) => image('cover', 20 + index, { manifest }));
    await publish(...covers, track('a', 60, { manifest: 'r39' }));
    label.releases.flipByte(label.releases.assets.get(covers[1].stored.github_asset_id));
    const page = await newPage(phone);
    await page.goto(pageOf());
    const cards = page.getByRole('listitem');

    await cards.nth(0).locator('img').waitFor();
    await cards.nth(1).getByText('Artwork not shown').waitFor();
    expect([await cards.count(), requestsFor(/\/catalog$/).length]).toEqual([24, 1]);
    expect(requestsFor(/r2\d\/assets/)).toEqual([]);
    await expectAccessible(page);

    await cards.last().scrollIntoViewIfNeeded();
    const last = page.getByRole('link', { name: 'Album r39' });
    await last.scrollIntoViewIfNeeded();
    const scrolled = await page.evaluate(() => scrollY);
    await last.click();
    const { src } = await play(page, 'Song a');
    expect([page.url(), await page.title()]).toEqual([pageOf('r39'), 'Album r39 · Owls · Midnight Records']);

    await page.goBack();
    await heading(page, 'Midnight Records');
    expect([await page.evaluate(() => scrollY), await focused(page), await cards.count()]).toEqual([
      scrolled,
      expect.stringContaining('Album r39'),
      30,
    ]);
    expect(await playback(page)).toMatchObject({ src, paused: false });
    await page.getByRole('link', { name: 'Song a' }).click();
    await buttonOf(page, 'Pause Song a').waitFor();

    await page.reload();
    await heading(page, 'Album r39');
    expect([requestsFor(/\/catalog$/).length, page.faults]).toEqual([2, []]);
  },
);

browserTest(
  'a release shows all that it holds on a small phone, passes axe, and works by keyboard',
  async () => {
    const { asset, track, image, store, sync, pageOf, team } = await serveLabel();
    const booklet = Buffer.from('%PDF-1.4 booklet');
    const assets = [
      track('a', 60, { disc: 1, track: 1, explicit: true, visibility: 'bumped_only' }),
      track('b', 4, {
        disc: 2,
        track: 1,
        title: 'ليالي الشمال',
        contributors: [{ name: 'Ada', role: 'mixer' }],
      }),
      track('c', 4, { disc: 2, track: 2, title: 'Long'.repeat(40), download: 'disabled' }),
      image('cover', 40),
      image('back', 30, { title: 'Back' }),
      asset('booklet', { title: 'Booklet', download: 'allowed', stored: store(booklet, 'pdf') }),
    ];
    const header = {
      order: assets.map(({ id }) => id),
      release_date: '2026-03-01',
      description: 'One\n\nTwo',
    };
    await sync({ assets, manifests: [manifestRecord('album', header)] });
    const page = await newPage({ ...phone, locale: 'en-GB', timezoneId: 'America/Los_Angeles' });
    await page.goto(`${pageOf('album')}#token=${await fanToken(team)}`);
    await page.getByText('1 March 2026 · 3 tracks · 1:08').waitFor();
    expect(await page.locator('main h2').allTextContents()).toEqual([
      'Disc 1',
      'Disc 2',
      'Extras',
      'For the team',
      'About',
    ]);
    expect(await page.getByRole('img', { name: 'Explicit' }).count()).toBe(1);

    async function press(name, key, tab = 'Tab') {
      for (let tabs = 0; tabs < 30 && (await focused(page)) !== name; tabs++) await page.keyboard.press(tab);
      expect(await focused(page)).toBe(name);
      await page.keyboard.press(key);
    }
    await press('Play Song a', 'Enter');
    await untilPlayback(page, ({ time }) => time > 0);
    await press('Seek', 'Space', 'Shift+Tab');
    const slider = page.getByRole('slider', { name: 'Seek' });
    for (const key of ['Home', 'PageUp', 'ArrowRight', 'ArrowRight', 'ArrowLeft']) {
      await page.keyboard.press(key);
    }
    expect(await playback(page)).toMatchObject({ time: 35, paused: true });
    expect(await slider.getAttribute('aria-valuetext')).toBe('0:35 of 1:00');
    await slider.click({ position: { x: (await slider.boundingBox()).width / 4, y: 20 } });
    expect((await playback(page)).time).toBeCloseTo(15, 0);

    await press('Credits', 'Enter');
    expect(await page.locator('details[open]').innerText()).toMatch(/ليالي الشمال\s+Ada, mixer/);
    const tooSmall = await page
      .locator('a, button, summary, input')
      .evaluateAll((controls) =>
        controls
          .filter((one) => one.offsetWidth > 0 && Math.min(one.offsetWidth, one.offsetHeight) < 44)
          .map((one) => one.outerHTML),
      );
    expect([tooSmall, await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([[], 320]);
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      await expectAccessible(page);
      expect(await page.evaluate(lowestContrast)).toBeGreaterThanOrEqual(4.5);
    }

    const [download] = await Promise.all([page.waitForEvent('download'), press('Save Booklet', 'Enter')]);
    expect([download.suggestedFilename(), await readFile(await download.path())]).toEqual([
      'Booklet.pdf',
      booklet,
    ]);
    await press('View Back', 'Enter');
    await page.getByRole('dialog').getByRole('img', { name: 'Back' }).waitFor();
    await page.keyboard.press('Escape');
    await press('Bump someone for Album album', 'Enter');
    expect(await page.getByLabel('Bump code').inputValue()).not.toBe('');
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    expect([await focused(page), page.faults]).toEqual(['Bump someone for Album album', []]);
  },
);

browserTest('a wrong address, an empty label and an old token each say what to do', async () => {
  const { platform, sync, pageOf } = await serveLabel();
  await sync({});
  const page = await newPage(phone);
  for (const [address, text] of [
    [`${platform.url}/listen/`, 'Add ?label=ID to the address.'],
    [`${platform.url}/listen/?label=nobody`, 'No label is called nobody.'],
    [pageOf('missing'), 'It may have been taken down'],
    [`${pageOf()}#token=old`, 'Your sign-in has expired'],
  ]) {
    await page.goto(address);
    await page.getByText(text).waitFor();
  }
  await expectAccessible(page);
  await page.getByText('There is nothing to hear yet.').waitFor();
  expect(page.faults).toEqual([]);
});

browserTest('it plays from a platform of version 1.0.0, at the address in its meta tag', async () => {
  const { platform, asset, image, publish, pageOf, requestsFor } = await serveLabel();
  await publish(asset('a', {}, makeWav({ seconds: 5 })), image('cover', 40));
  const added = ['stream', 'kind', 'cover', 'waveform', 'loudness', 'preparing'];
  platform.intercept = async (request, pass) => {
    const { pathname, search } = new URL(request.url);
    if (pathname === '/listen/') {
      return new Response((await (await pass()).text()).replace('content=".."', 'content="/old/"'), {
        headers: { 'content-type': 'text/html' },
      });
    }
    if (pathname.startsWith('/listen/')) return pass();
    const reply = await platform.app.request(pathname.replace('/old', '') + search);
    if (pathname.endsWith('/content')) return reply;
    if (!pathname.endsWith('/catalog')) return platform.app.request('/v1/nothing');
    // In a catalogue, `stream` is also a field of `can`.
    const asReleased = (key, value) => (added.includes(key) && value !== true ? undefined : value);
    return Response.json(JSON.parse(await reply.text(), asReleased));
  };
  const page = await newPage();
  await page.goto(pageOf('album'));

  expect(await play(page, 'Song a')).toMatchObject({ duration: 5, alert: '' });
  await page.locator('main .artwork img').waitFor();
  expect([await page.locator('#seek.plain').count(), requestsFor(/^\/v1\/labels/), page.faults]).toEqual([
    1,
    [],
    [],
  ]);
});

test("the page's files are checked at each visit, and its policy admits the bucket", async () => {
  const { platform } = await serveLabel();
  const get = (headers) => platform.app.request('/listen/worker.js', { headers });
  const first = await get();
  const again = { 'if-none-match': first.headers.get('etag') };
  expect([first.headers.get('cache-control'), (await get(again)).status]).toEqual(['no-cache', 304]);
  expect((await platform.app.request('/listen/..%2Fpackage.json')).status).toBe(404);

  platform.restartWith({});
  addListeningPage(platform.app, 'https://bucket.example');
  const changed = await get(again);
  expect([changed.status, changed.headers.get('content-security-policy')]).toEqual([
    200,
    expect.stringContaining("connect-src 'self' https://bucket.example;"),
  ]);
});
