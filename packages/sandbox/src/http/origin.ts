// One loopback server: logs each request, applies faults and network conditions, and sends the reply.
import { once } from 'node:events';
import http, { type IncomingMessage, type ServerResponse } from 'node:http';
import https from 'node:https';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { replyFor, type Exchange, type OriginName, type Reply } from './exchange.ts';
import type { Fault, Faults } from './faults.ts';

export interface LoggedRequest {
  origin: OriginName;
  method: string;
  path: string;
  authorization: string | undefined;
  status?: number;
  /** Of a streamed reply. */
  bytesSent: number;
  open: boolean;
}

export interface Network {
  faults: Faults;
  requests: LoggedRequest[];
  conditions: { latencyMs: number; bytesPerSecond: number };
  handle(exchange: Exchange): Promise<Reply>;
}

export interface Origin {
  url: string;
  close(): Promise<void>;
}

export type Tls = Pick<https.ServerOptions, 'key' | 'cert'>;

// As a proxy for `gh`, the API origin is asked for these hosts by absolute URL.
const proxiedHosts: Partial<Record<string, OriginName>> = {
  'api.github.localhost': 'api',
  'uploads.github.localhost': 'uploads',
};

async function* applyFault(
  chunks: AsyncIterable<Buffer> | Iterable<Buffer>,
  fault: Fault,
  response: ServerResponse,
): AsyncGenerator<Buffer> {
  const started = performance.now();
  const limit = fault.cutAfter ?? fault.stallAfter ?? Infinity;
  let passed = 0;
  for await (const chunk of chunks) {
    if (fault.garble && passed === 0) chunk.writeUInt8(chunk.readUInt8(0) ^ 1, 0);
    const due = started + ((passed + chunk.length) / (fault.bytesPerSecond ?? Infinity)) * 1000;
    if (due > performance.now() + 1) await sleep(due - performance.now());
    yield chunk.subarray(0, limit - passed);
    passed += chunk.length;
    if (passed < limit) continue;
    // The pause lets what was written reach the client before the connection goes.
    await (fault.cutAfter === undefined ? once(response, 'close') : sleep(10));
    throw new Error('The connection was cut.');
  }
}

async function send(
  reply: Reply,
  response: ServerResponse,
  fault: Fault,
  entry: LoggedRequest,
): Promise<void> {
  const { status, headers, json, body } = reply;
  if (body === undefined || typeof body === 'string' || Buffer.isBuffer(body)) {
    const content = json === undefined ? (body ?? '') : JSON.stringify(json);
    response.statusCode = status;
    if (json !== undefined) response.setHeader('content-type', 'application/json; charset=utf-8');
    response.setHeaders(new Map(Object.entries(headers ?? {}))).end(content);
    return;
  }
  response.writeHead(status, headers).flushHeaders();
  let stopWaiting = (): void => undefined;
  response.on('close', () => stopWaiting());
  for await (const chunk of applyFault(body, fault, response)) {
    if (!entry.open) return;
    entry.bytesSent += chunk.length;
    // The chunk's buffer is used again, so it must have left before the next is asked for.
    await new Promise<void>((done) => {
      stopWaiting = done;
      response.write(chunk, () => done());
    });
  }
  response.end();
}

async function serve(
  network: Network,
  own: OriginName,
  base: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const url = new URL(request.url ?? '/', base);
  const { method = 'GET', headers } = request;
  const origin = proxiedHosts[url.host] ?? own;
  const entry: LoggedRequest = {
    origin,
    method,
    path: url.pathname + url.search,
    authorization: headers.authorization,
    bytesSent: 0,
    open: true,
  };
  network.requests.push(entry);
  response.on('close', () => {
    entry.open = false;
  });

  const exchange: Exchange = { origin, method, url, headers, body: request };
  const { bytesPerSecond, latencyMs } = network.conditions;
  const fault: Fault = { bytesPerSecond, ...network.faults.take(exchange) };
  if (origin === 'uploads') exchange.body = applyFault(request, fault, response);
  if (latencyMs > 0) await sleep(latencyMs);

  await fault.before?.();
  const reply = fault.reply ?? (await network.handle(exchange).catch(replyFor));
  await fault.after?.();
  entry.status = reply.status;
  if (fault.loseReply === 'reset') response.destroy();
  else if (!fault.loseReply) await send(reply, response, fault, entry);
}

export async function startOrigin(name: OriginName, network: Network, tls?: Tls): Promise<Origin> {
  const options = { requestTimeout: 0, keepAliveTimeout: 60_000 };
  const server = tls ? https.createServer({ ...options, ...tls }) : http.createServer(options);
  await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 2048 }), 'listening');
  const url = `${tls ? 'https' : 'http'}://127.0.0.1:${(server.address() as AddressInfo).port}`;
  server.on('request', (request: IncomingMessage, response: ServerResponse) => {
    serve(network, name, url, request, response).catch((error: unknown) => {
      const clientLeft = response.socket?.destroyed !== false || String(error).includes('was cut');
      if (!clientLeft) console.error('The sandbox failed:', error);
      response.destroy();
    });
  });
  return {
    url,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
