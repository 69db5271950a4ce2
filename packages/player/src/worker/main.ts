// The service worker. It answers a media element's requests with bytes that the page has fetched and checked. It knows
// no token, makes no request and keeps nothing, so the browser may stop it at any time.
import {
  claimMessage,
  streamFolder,
  type ReplyHead,
  type ReplyPart,
  type StreamQuestion,
} from './messages.ts';

declare const self: ServiceWorkerGlobalScope;

const streams = new URL(streamFolder, self.location.href).href;

function nextMessage<T>(port: MessagePort): Promise<T> {
  return new Promise((resolve) => (port.onmessage = ({ data }) => resolve(data as T)));
}

/** Asks for each part only when it is read, so a reply that is dropped costs nothing more. */
function bodyFrom(port: MessagePort): ReadableStream<Uint8Array> {
  return new ReadableStream(
    {
      async pull(controller) {
        port.postMessage('more');
        const part = await nextMessage<ReplyPart>(port);
        if (typeof part !== 'string') {
          controller.enqueue(part);
          return;
        }
        port.close();
        if (part === 'end') controller.close();
        else controller.error(new Error('The stream has ended early.'));
      },
      cancel: () => port.close(),
    },
    { highWaterMark: 0 },
  );
}

async function ask(page: Client, { url, headers }: Request): Promise<Response> {
  const { port1, port2 } = new MessageChannel();
  const question: StreamQuestion = { type: 'label-vault:stream', url, range: headers.get('range') };
  page.postMessage(question, [port2]);
  const head = await nextMessage<ReplyHead | null>(port1);
  if (!head) throw new Error('The page has no such stream.');
  return new Response(bodyFrom(port1), head);
}

async function answer({ clientId, request }: FetchEvent): Promise<Response> {
  // Not every browser says which page a media element's request came from.
  const sender = clientId ? await self.clients.get(clientId) : undefined;
  const pages = sender ? [sender] : await self.clients.matchAll();
  return Promise.any(pages.map((page) => ask(page, request))).catch(
    () => new Response(null, { status: 404 }),
  );
}

/** Where the browser has static routes, requests to the platform do not wait for the worker. */
async function routePlatformPast(
  event: ExtendableEvent & { addRoutes?(rules: object[]): Promise<void> },
): Promise<void> {
  const urlPattern = { protocol: '*', hostname: '*', port: '*', pathname: '*/v1/labels/*' };
  await event.addRoutes?.([{ condition: { urlPattern }, source: 'network' }]);
}

self.addEventListener('install', (event) => {
  event.waitUntil(routePlatformPast(event).catch(() => undefined));
  void self.skipWaiting();
});
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('message', (event) => {
  if (event.data === claimMessage) event.waitUntil(self.clients.claim());
});
self.addEventListener('fetch', (event) => {
  const { url, mode } = event.request;
  if (url.startsWith(streams) && mode !== 'navigate') event.respondWith(answer(event));
});
