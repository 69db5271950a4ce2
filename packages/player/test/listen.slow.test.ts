import { execFileSync } from 'node:child_process';
import { makeCover, makeWav } from '@label-vault/sandbox';
import { chromium } from 'playwright-core';
import { fanToken } from '@label-vault/testing/platform';
import { testWith } from '@label-vault/testing/tools';
import { readConfig, startServer } from '@label-vault/platform';
import { serve } from '../../platform/test/served.ts';

const markup = '<img src=x onerror="document.title=1"><b>Bold</b>';

testWith('chromium')(
  'in Chromium a track plays, a tampered one is blocked, a bump unlocks one, and HTML stays text',
  async () => {
    const { label, platform, asset, publish, team, report, makeCode } = await serve();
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

    const server = await startServer(
      { database: platform.database, config: readConfig((name) => platform.env[name]) },
      0,
    );
    const executablePath = execFileSync('which', ['chromium']).toString().trim();
    const browser = await chromium.launch({
      executablePath,
      args: ['--disable-gpu', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    });
    try {
      const page = await browser.newPage();
      // Polled from here, because the page's own policy lets no script be evaluated from text.
      const until = async (holds) => {
        while (!(await page.evaluate(holds))) await page.waitForTimeout(50);
      };
      const play = async (name) => {
        await page.getByRole('button', { name, exact: true }).click();
        await until(
          () =>
            document.querySelector('#player').currentTime > 0 || document.querySelector('#alert').textContent,
        );
        return page.evaluate(() => document.querySelector('#player').duration);
      };
      await page.goto(`${server.url}/listen?label=midnight-records#token=${await fanToken('fan')}`);

      expect(await play(`Play ${markup}`)).toBe(5);
      expect(await page.locator('h3').first().textContent()).toBe(markup);
      expect([
        await page.locator('main b, .track img').count(),
        await page.title(),
        new URL(page.url()).hash,
      ]).toEqual([0, 'Midnight Records', '']);
      expect(await page.locator('.track .check').allTextContents()).toEqual([
        expect.stringMatching(/^Verified /),
        'Not verified yet',
        'Not verified yet',
      ]);
      await until(() => document.querySelector('.artwork img').naturalWidth === 40);

      expect(await play('Play Song tampered')).toBeNaN();
      expect(await page.getByRole('alert').textContent()).toMatch(
        /^Playback of “Song tampered” is blocked. The file that arrived is not the one/,
      );

      expect(await play('Play a preview of Song gated')).toBe(15);
      await page.getByRole('button', { name: 'Get bumped' }).click();
      await page.getByLabel('Bump code').fill((await makeCode(team)).json.code);
      await page.getByRole('button', { name: 'Redeem' }).click();
      expect(await play('Play Song gated')).toBe(20);
    } finally {
      await browser.close();
      await server.close();
    }
  },
);
