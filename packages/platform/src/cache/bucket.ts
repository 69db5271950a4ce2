// Signed requests to the cache's S3 bucket.
import { Buffer } from 'node:buffer';
import { createHash } from 'node:crypto';
import { request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { AwsV4Signer } from 'aws4fetch';
import type { BucketConfig } from './cache-config.ts';

/** Short, since a listener may be waiting, and GitHub can serve them instead. */
const replyTimeoutMs = 3000;
/** With a slow start of the request, a take-down still holds within 60 seconds. */
const addressLifeSeconds = 45;

/** Its message has the bucket's code, and not the bucket's own text, which can quote the key's id. */
export class BucketError extends Error {
  readonly code: string;

  constructor(doing: string, status?: number, body = '') {
    const code = /<Code>(\w{1,60})<\/Code>/.exec(body)?.[1] ?? '';
    const answer = status ? `it answered ${status}${code && ` ${code}`}` : 'no reply';
    super(`Could not ${doing} the cache's bucket: ${answer}.`);
    this.code = code;
  }

  get isWrongHash(): boolean {
    return ['XAmzContentSHA256Mismatch', 'BadDigest'].includes(this.code);
  }
}

interface BucketRequest {
  /** Completes "Could not … the cache's bucket". */
  doing: string;
  method?: string;
  headers?: Record<string, string>;
  body?: string;
}

/** Times out on waiting for the headers alone. */
export async function fetchFromBucket(
  url: URL | string,
  { doing, ...init }: BucketRequest,
): Promise<Response> {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), replyTimeoutMs);
  try {
    return await fetch(url, { ...init, redirect: 'manual', signal: controller.signal });
  } catch {
    throw new BucketError(doing);
  } finally {
    clearTimeout(timer);
  }
}

export class Bucket {
  private readonly config: BucketConfig;
  private readonly signingKeys = new Map<string, ArrayBuffer>();

  constructor(config: BucketConfig) {
    this.config = config;
  }

  urlOf(name: string): string {
    return `${this.config.url}/${this.config.prefix}${name}`;
  }

  /** Returns undefined if there is no such object. */
  async sizeOf(name: string): Promise<number | undefined> {
    const response = await this.send(this.urlOf(name), { doing: 'look in', method: 'HEAD' });
    return response && Number(response.headers.get('content-length'));
  }

  /** Returns undefined if there is no such object. */
  get(name: string, range: string): Promise<Response | undefined> {
    return this.send(this.urlOf(name), { doing: 'read from', headers: { range } });
  }

  async remove(name: string): Promise<void> {
    await (await this.send(this.urlOf(name), { doing: 'delete from', method: 'DELETE' }))?.body?.cancel();
  }

  /**
   * The signature covers the hash, so the bucket refuses other bytes. Not by fetch, which under Deno sends a stream
   * with no Content-Length, and S3 refuses that.
   */
  async put(
    name: string,
    { sha256, size }: { sha256: string; size: number },
    chunks: AsyncIterable<Uint8Array> | Uint8Array[],
    signal?: AbortSignal,
  ): Promise<void> {
    const url = this.urlOf(name);
    const headers = await this.sign(url, 'PUT', {
      'content-length': String(size),
      'x-amz-content-sha256': sha256,
      'x-amz-checksum-sha256': Buffer.from(sha256, 'hex').toString('base64'),
    });
    const request = (url.startsWith('https:') ? httpsRequest : httpRequest)(url, {
      method: 'PUT',
      headers,
      signal,
    });
    try {
      const response = await new Promise<IncomingMessage>((resolve, reject) => {
        const fail = (): void => reject(new BucketError('write to'));
        request.on('response', resolve).on('error', fail);
        pipeline(chunks, request).catch(fail);
      });
      const body = await text(response).catch(() => '');
      if (response.statusCode !== 200) throw new BucketError('write to', response.statusCode, body);
    } catch (error) {
      // A refusal can come before the body has been read.
      request.destroy();
      throw error;
    }
  }

  /** The type is given here and not stored, since two assets may have the same bytes under different names. */
  async signedAddress(name: string, mediaType: string): Promise<string> {
    const query = new URLSearchParams({
      'X-Amz-Expires': String(addressLifeSeconds),
      'response-content-type': mediaType,
      'response-cache-control': 'no-store',
    });
    const { url } = await this.signer({
      url: `${this.urlOf(name)}?${query.toString()}`,
      signQuery: true,
    }).sign();
    return url.href;
  }

  /** Returns the XML of the bucket's CORS rules, which is empty if it has none. */
  async corsRules(): Promise<string> {
    const response = await this.send(`${this.config.url}?cors`, { doing: 'read the CORS settings of' });
    return /<CORSRule>.*<\/CORSRule>/s.exec((await response?.text()) ?? '')?.[0] ?? '';
  }

  async setCorsRules(rules: string): Promise<void> {
    const body = `<CORSConfiguration>${rules}</CORSConfiguration>`;
    const headers = { 'content-md5': createHash('md5').update(body).digest('base64') };
    await this.send(`${this.config.url}?cors`, {
      doing: 'change the CORS settings of',
      method: 'PUT',
      headers,
      body,
    });
  }

  /** Returns undefined for a 404, and throws for any other failure. */
  private async send(url: string, request: BucketRequest): Promise<Response | undefined> {
    const { doing, method = 'GET', headers, body = '' } = request;
    const hash = { 'x-amz-content-sha256': createHash('sha256').update(body).digest('hex') };
    const signed = {
      ...(await this.sign(url, method, { ...headers, ...hash })),
      'accept-encoding': 'identity',
    };
    const response = await fetchFromBucket(url, { ...request, headers: signed });
    if (response.ok) return response;
    const error = new BucketError(doing, response.status, await response.text().catch(() => ''));
    if (response.status === 404 && error.code !== 'NoSuchBucket') return undefined;
    throw error;
  }

  private async sign(
    url: string,
    method: string,
    headers: Record<string, string>,
  ): Promise<Record<string, string>> {
    return Object.fromEntries((await this.signer({ url, method, headers }).sign()).headers);
  }

  private signer(request: {
    url: string;
    method?: string;
    headers?: Record<string, string>;
    signQuery?: boolean;
  }): AwsV4Signer {
    const { credentials, region } = this.config;
    return new AwsV4Signer({ ...request, ...credentials, region, service: 's3', cache: this.signingKeys });
  }
}
