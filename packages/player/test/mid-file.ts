// Ways to make something happen in the middle of a track.
import { makeWav } from '@label-vault/sandbox';

/** 200 seconds, in just over three windows of a MiB. */
export const longSound = makeWav({ seconds: 200 });

const startOf = (request) => Number(/\d+/.exec(request.headers.get('range')) ?? 0);

/** Requests beyond the first MiB wait until the returned function is called, with an `intercept` to answer them. */
export function holdAfterFirstWindow(platform) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  platform.intercept = async (request, pass, cut) =>
    startOf(request) >= 2 ** 20 ? (await released)(request, pass, cut) : pass();
  return (answer = (_, pass) => pass()) => release(answer);
}

/** An `intercept` that damages this byte of the file on its way. */
export const flipBitAt = (offset) => async (request, pass) => {
  const reply = await pass();
  const bytes = Buffer.from(await reply.arrayBuffer());
  bytes[offset - startOf(request)] ^= 1;
  return new Response(bytes, reply);
};

export const seek = (page, time) =>
  page.evaluate((to) => (document.querySelector('audio, video').currentTime = to), time);
