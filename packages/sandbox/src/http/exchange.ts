import type { IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';

export type OriginName = 'api' | 'uploads' | 'storage' | 'web' | 'auth';

export interface Exchange {
  origin: OriginName;
  method: string;
  url: URL;
  headers: IncomingMessage['headers'];
  body: AsyncIterable<Buffer>;
}

export interface Reply {
  status: number;
  headers?: Record<string, string>;
  json?: unknown;
  body?: string | Buffer | Generator<Buffer>;
}

/** Thrown from anywhere in a route, to answer as GitHub does. */
export class HttpError extends Error {
  readonly reply: Reply;

  constructor(status: number, message: string, more: object = {}, headers: Record<string, string> = {}) {
    super(message);
    this.reply = { status, headers, json: { message, ...more, status: String(status) } };
  }
}

/** The reply that an HttpError holds. Any other error is thrown again. */
export function replyFor(error: unknown): Reply {
  if (error instanceof HttpError) return error.reply;
  throw error;
}

export function notFound(): never {
  throw new HttpError(404, 'Not Found');
}

export function invalid(resource: string, field: string, code: string): never {
  throw new HttpError(422, 'Validation Failed', { errors: [{ resource, code, field }] });
}

export async function readJson<T>(exchange: Exchange): Promise<T> {
  const text = (await buffer(exchange.body)).toString();
  try {
    return JSON.parse(text || '{}') as T;
  } catch {
    throw new HttpError(400, 'Problems parsing JSON');
  }
}

/** 30 a page, 100 at most, with a Link header. */
export function pageOf<T>(
  { url }: Exchange,
  all: T[],
): { items: T[]; first: number; headers: Record<string, string> } {
  const size = Math.min(100, Number(url.searchParams.get('per_page')) || 30);
  const page = Number(url.searchParams.get('page')) || 1;
  const last = Math.ceil(all.length / size);
  const link = (number: number, relation: string): string => {
    const target = new URL(url);
    target.searchParams.set('page', String(number));
    return `<${target.href}>; rel="${relation}"`;
  };
  const first = (page - 1) * size;
  const headers: Record<string, string> =
    page < last ? { link: `${link(page + 1, 'next')}, ${link(last, 'last')}` } : {};
  return { items: all.slice(first, first + size), first, headers };
}

export function paged<T>(exchange: Exchange, all: T[], render: (item: T) => unknown): Reply {
  const { items, headers } = pageOf(exchange, all);
  return { status: 200, headers, json: items.map(render) };
}
