// The page's side of the service worker: starting it, and answering what it asks for a media element.
import {
  claimMessage,
  streamFolder,
  type ReplyHead,
  type ReplyPart,
  type StreamQuestion,
} from '../worker/messages.ts';
import type { ChunkBuffer } from './chunk-buffer.ts';
import { partOf } from './chunks.ts';
import { planReply } from './ranges.ts';
import type { Source } from './source.ts';

/** A browser that blocks workers may say nothing at all. */
const startLimitMs = 5000;

interface Offered {
  source: Source;
  buffer: ChunkBuffer;
}

/** By address. */
const offered = new Map<string, Offered>();
let replies = 0;

/** Undefined in Node, in most browsers inside apps, and in a sandboxed frame, where asking throws. */
export function serviceWorkers(): ServiceWorkerContainer | undefined {
  try {
    return navigator.serviceWorker;
  } catch {
    return undefined;
  }
}

function reply(port: MessagePort, { source, buffer }: Offered, header: string | null): void {
  const { status, headers, range } = planReply(header, source.size);
  // A reply that begins and then fails is tried again for ever. A refusal is not.
  if (status !== 416 && buffer.isLost(range.start)) {
    port.postMessage(null);
    return;
  }

  const turn = ++replies;
  async function nextPart(): Promise<ReplyPart> {
    if (range.start >= range.end) return 'end';
    const chunk = await buffer.chunkAt(range.start, turn);
    if (!chunk) return 'failed';
    const part = partOf(chunk, range);
    range.start += part.length;
    return part;
  }
  port.onmessage = () => void nextPart().then((part) => port.postMessage(part));
  const common = { 'content-type': source.type, 'accept-ranges': 'bytes', 'cache-control': 'no-store' };
  port.postMessage({ status, headers: { ...common, ...headers } } satisfies ReplyHead);
}

function onMessage({ data, ports: [port] }: MessageEvent<StreamQuestion | null>): void {
  if (data?.type !== 'label-vault:stream' || !port) return;
  const stream = offered.get(data.url);
  if (stream) reply(port, stream, data.range);
  else port.postMessage(null);
}

/**
 * Resolves to whether the worker controls this page, which must be in the worker's folder or below it. `openStream`
 * calls this itself; call it when the page loads, and the first tap has no need to wait for it.
 */
export async function startWorker(worker: URL | string): Promise<boolean> {
  const container = serviceWorkers();
  if (!container) return false;
  container.addEventListener('message', onMessage);
  container.startMessages();
  const script = new URL(worker, location.href);
  const isInControl = (): boolean => container.controller?.scriptURL === script.href;
  if (isInControl()) return true;
  if (!location.href.startsWith(new URL('.', script).href)) return false;

  await new Promise((resolve) => {
    setTimeout(resolve, startLimitMs);
    container.addEventListener('controllerchange', resolve, { once: true });
    container
      .register(script)
      .then(({ active }) => active?.postMessage(claimMessage))
      .catch(resolve);
  });
  return isInControl();
}

/** Returns an address at which the worker gives the stream, until `signal` aborts. */
export function offerStream(worker: URL | string, stream: Offered, signal: AbortSignal): string {
  const url = new URL(streamFolder + crypto.randomUUID(), new URL(worker, location.href)).href;
  offered.set(url, stream);
  signal.addEventListener('abort', () => offered.delete(url));
  return url;
}
