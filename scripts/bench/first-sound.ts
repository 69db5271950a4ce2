// From the tap to sound, and a seek: the listening page against a plain audio element with the same MP3.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';
import { mustRun, type Sandbox } from '@label-vault/sandbox';
import { fanSecret, tokenOf } from './fans.ts';
import { median, timeOnce, turns, type Row } from './measure.ts';
import { withPlatform, type BenchPlatform } from './platform.ts';
import { startSlowLink } from './slow-link.ts';
import { commitAlbums, entryFor, newVault, prepareAction } from './vaults.ts';

const line = { bitsPerSecond: 10e6, roundTripMs: 50 };
const seconds = 240;
/** Between the button's appearing and the tap, on both sides. */
const reactionMs = 500;

/** In milliseconds. */
interface Waits {
  sound: number;
  seek: number;
}

interface Visit {
  url: string;
  /** Whether the page has been open before, so that its worker is installed. No audio is cached either way. */
  isReturn: boolean;
}

/** Runs in both pages. Sound has begun when the clock moves. The seek follows at once, to a part that has not come yet. */
const stopwatch = `window.waits = new Promise((resolve) => addEventListener('click', async ({ timeStamp }) => {
  const media = document.querySelector('audio, video');
  const passes = async (time) => {
    while (media.seeking || media.currentTime <= time) await new Promise((next) => setTimeout(next, 2));
    return performance.now();
  };
  const sounded = await passes(0);
  media.currentTime = ${seconds * 0.75};
  resolve({ sound: sounded - timeStamp, seek: (await passes(${seconds * 0.75} + 0.001)) - sounded });
}, { capture: true, once: true }));`;

const plainPage = `<!doctype html><link rel="icon" href="data:,"><audio></audio>
<button onclick="const audio = document.querySelector('audio'); audio.src = 'a.mp3'; audio.play()">Play The song a</button>`;

function plainServer(mp3: Buffer): Server {
  return createServer(({ url, headers }, response) => {
    if (url !== '/a.mp3') return void response.writeHead(200, { 'content-type': 'text/html' }).end(plainPage);
    const start = Number(/\d+/.exec(headers.range ?? '') ?? 0);
    response.writeHead(206, {
      'content-type': 'audio/mpeg',
      'content-length': mp3.length - start,
      'content-range': `bytes ${start}-${mp3.length - 1}/${mp3.length}`,
    });
    response.end(mp3.subarray(start));
  }).listen(0, '127.0.0.1');
}

/** Prepares and syncs one track. Returns its label, and its listening copy, which the platform has then cached. */
async function publishTrack(
  sandbox: Sandbox,
  platform: BenchPlatform,
): Promise<{ label: string; mp3: Buffer }> {
  const master = join(sandbox.scratch(), 'a.wav');
  const noise = `anoisesrc=color=pink:amplitude=0.3:sample_rate=44100:seed=1:duration=${seconds}`;
  await mustRun('ffmpeg', ['-v', 'error', '-f', 'lavfi', '-i', noise, '-ac', '2', master]);
  const repository = newVault(sandbox);
  const asset = repository.releases.drop(repository.releases.create('album-v1'), 'a', await readFile(master));
  commitAlbums(repository, { album: [entryFor('a', asset)] });
  await platform.register(repository);
  await timeOnce(sandbox, () => prepareAction(sandbox, repository, 'prepare-media', {}));
  await timeOnce(sandbox, () =>
    prepareAction(sandbox, repository, 'sync-manifest', { 'api-url': platform.url }),
  );

  const reply = await fetch(`${platform.url}/v1/labels/${repository.name}/manifests/album/assets/a/stream`);
  if (reply.headers.get('content-type') !== 'audio/mpeg') throw new Error('No listening copy was made.');
  return { label: repository.name, mp3: Buffer.from(await reply.arrayBuffer()) };
}

async function timeVisit(browser: Browser, { url, isReturn }: Visit): Promise<Waits> {
  const context = await browser.newContext();
  try {
    await context.addInitScript(stopwatch);
    const page = await context.newPage();
    await page.goto(url);
    if (isReturn) {
      await page.evaluate('navigator.serviceWorker.ready.then(() => undefined)');
      await page.reload();
    }
    const button = page.getByRole('button', { name: 'Play The song a', exact: true });
    await button.waitFor();
    await page.waitForTimeout(reactionMs);
    await button.click();
    const waits = await page.evaluate<Waits | undefined>(
      'Promise.race([waits, new Promise((resolve) => setTimeout(resolve, 30000))])',
    );
    if (!waits) throw new Error(`No sound came. The page says:\n${await page.innerText('body')}`);
    return waits;
  } finally {
    await context.close();
  }
}

async function timeInTurns(visits: Visit[]): Promise<Waits[]> {
  const browser = await chromium.launch({
    executablePath: (await mustRun('which', ['chromium'])).trim(),
    args: ['--disable-gpu', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  try {
    const runs = visits.map((): Waits[] => []);
    // A browser's first sound also starts its audio process, so one turn is not counted.
    for (const visit of visits) await timeVisit(browser, visit);
    for (let turn = 0; turn < turns; turn++) {
      for (const [index, visit] of visits.entries()) runs[index]?.push(await timeVisit(browser, visit));
    }
    return runs.map((all) => ({
      sound: median(all.map(({ sound }) => sound)),
      seek: median(all.map(({ seek }) => seek)),
    }));
  } finally {
    await browser.close();
  }
}

function rowOf(work: string, ours = NaN, plain = NaN): Row {
  return {
    work,
    ours: `${ours.toFixed(0)} ms`,
    against: `${plain.toFixed(0)} ms`,
    result: `${(ours / plain).toFixed(2)}×`,
    target: '≤ 2×',
    met: ours <= 2 * plain,
  };
}

async function compare(sandbox: Sandbox, platform: BenchPlatform): Promise<Row[]> {
  const { label, mp3 } = await publishTrack(sandbox, platform);
  const token = await tokenOf('fan');
  const server = plainServer(mp3);
  await once(server, 'listening');
  const toPlain = await startSlowLink(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, line);
  const toPlatform = await startSlowLink(platform.url, line);
  try {
    const url = `${toPlatform.url}/listen/?label=${label}&release=album`;
    const [plain, first, later, signedIn] = await timeInTurns([
      { url: toPlain.url, isReturn: false },
      { url, isReturn: false },
      { url, isReturn: true },
      { url: `${url}#token=${token}`, isReturn: true },
    ]);
    return [
      rowOf('First sound on a first visit, against a plain `<audio>`', first?.sound, plain?.sound),
      rowOf('The same on a later visit', later?.sound, plain?.sound),
      rowOf('The same for a signed-in fan', signedIn?.sound, plain?.sound),
      rowOf('A seek to what has not come yet', later?.seek, plain?.seek),
    ];
  } finally {
    toPlain.close();
    toPlatform.close();
    server.close();
  }
}

export function firstSoundBenchmark(sandbox: Sandbox): Promise<Row[]> {
  return withPlatform(sandbox, (platform) => compare(sandbox, platform), { FAN_JWT_SECRET: fanSecret });
}
