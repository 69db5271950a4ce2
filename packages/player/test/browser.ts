// What the tests in Chromium share: one browser for a file, a platform with the page, and a look at what is playing.
import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';
import { testWith } from '@label-vault/testing/tools';
import { addListeningPage } from '../../platform/src/listening-page.ts';
import { serve } from '../../platform/test/served.ts';

export const browserTest = testWith('chromium');

let launched;
const contexts = [];
afterEach(() => Promise.all(contexts.splice(0).map((context) => context.close())));
afterAll(async () => (await launched)?.close());

/** A first visit, with Playwright's options for a context. `page.faults` collects uncaught errors. */
export async function newPage(options = {}) {
  launched ??= chromium.launch({
    executablePath: execFileSync('which', ['chromium']).toString().trim(),
    args: ['--disable-gpu', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  const context = await (await launched).newContext(options);
  contexts.push(context);
  const page = await context.newPage();
  page.faults = [];
  page.on('pageerror', (error) => page.faults.push(error.message));
  return page;
}

/** `serve()`, with the listening page and sign-in. `pageOf()` is the address of the label's, and `pageOf(id)` of a release's. */
export async function serveWithPage(variables = {}) {
  const served = await serve(undefined, variables);
  const { platform, label } = served;
  Object.assign(platform.env, label.sandbox.authVariables(), variables);
  platform.restartWith({});
  addListeningPage(platform.app, undefined, platform.env.FAN_AUTH_URL);
  const pageOf = (release) =>
    `${served.platform.url}/listen/?label=midnight-records${release ? `&release=${release}` : ''}`;
  return { ...served, pageOf };
}

/** Resolves to the first result of `read` that `holds`. It polls from here: the page's policy forbids `eval`. */
export async function until(read, holds = Boolean) {
  for (const deadline = Date.now() + 40_000; ;) {
    const value = await read();
    if (holds(value)) return value;
    if (Date.now() > deadline) throw new Error(`Never ${holds}. The last value: ${JSON.stringify(value)}`);
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
}

/** The state of the page's media element, and the text of its alerts. */
export function playback(page) {
  return page.evaluate(() => {
    const elements = [...document.querySelectorAll('audio, video')];
    const media = elements.find((one) => one.getAttribute('src')) ?? elements[0] ?? {};
    const alerts = [...document.querySelectorAll('[role=alert]')].map((one) => one.textContent.trim());
    const { src, currentTime: time, duration, paused, seeking, ended, videoWidth } = media;
    return { src, time, duration, paused, seeking, ended, videoWidth, alert: alerts.join(' ').trim() };
  });
}

export const untilPlayback = (page, holds) => until(() => playback(page), holds);

/** Taps "Play TITLE", and waits for its sound or for an alert. */
export async function play(page, title) {
  const before = await playback(page);
  await page.getByRole('button', { name: `Play ${title}`, exact: true }).click();
  return untilPlayback(page, ({ src, time, alert }) => (src !== before.src && time > 0) || alert);
}
