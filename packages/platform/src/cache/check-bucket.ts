// The operator's check of a bucket. It does to one small object what the platform and a browser will do.
import { createHash, randomBytes } from 'node:crypto';
import { BucketError, fetchFromBucket, type Bucket } from './bucket.ts';
import { nameOf } from './files.ts';

/** Any origin, since a browser sends `Origin: null` after a redirect between two other hosts. The signature is the guard. */
const corsRule =
  '<CORSRule><AllowedOrigin>*</AllowedOrigin><AllowedMethod>GET</AllowedMethod><AllowedMethod>HEAD</AllowedMethod>' +
  '<AllowedHeader>*</AllowedHeader><ExposeHeader>Content-Range</ExposeHeader><ExposeHeader>Accept-Ranges</ExposeHeader>' +
  '<MaxAgeSeconds>3600</MaxAgeSeconds></CORSRule>';

const remedy =
  'Check CACHE_BUCKET and the AWS_ variables, and that the key may list, read, write and delete in this bucket.';

async function statusAndHeaders(url: string, headers = {}, method = 'GET'): Promise<Response> {
  const response = await fetchFromBucket(url, { doing: 'read from', method, headers });
  await response.body?.cancel();
  return response;
}

async function browsersMayRead(address: string): Promise<boolean> {
  const origin = 'null';
  const asking = {
    origin,
    'access-control-request-method': 'GET',
    'access-control-request-headers': 'range',
  };
  const preflight = await statusAndHeaders(address, asking, 'OPTIONS');
  const reply = await statusAndHeaders(address, { origin, range: 'bytes=0-1' });
  const allows = ({ ok, headers }: Response): boolean =>
    ok && ['*', origin].includes(headers.get('access-control-allow-origin') ?? '');
  const exposed = reply.headers.get('access-control-expose-headers') ?? '';
  return allows(preflight) && allows(reply) && /content-range|\*/i.test(exposed);
}

async function* problemsOf(bucket: Bucket, setCors: boolean): AsyncGenerator<string> {
  const bytes = randomBytes(16);
  const stored = { sha256: createHash('sha256').update(bytes).digest('hex'), size: bytes.length };
  const name = nameOf({ labelId: 'check-bucket', sha256: stored.sha256 });
  await bucket.put(name, stored, [bytes]);
  try {
    const address = await bucket.signedAddress(name, 'audio/mpeg');
    const { status } = await statusAndHeaders(address, { range: 'bytes=0-1' });
    if (status !== 206) throw new BucketError('use a signed address of', status);
    if ((await statusAndHeaders(bucket.urlOf(name))).ok) {
      yield "Anyone can read the cache's bucket, gated files too. Make it private.";
    }
    if (!(await browsersMayRead(address))) {
      if (setCors) await bucket.setCorsRules(corsRule + (await bucket.corsRules()));
      if (!setCors || !(await browsersMayRead(address))) {
        yield setCors
          ? 'The CORS rule is set, and has no effect yet. Check again in a minute.'
          : "The bucket's CORS settings keep browsers out, so the listening page cannot play. Run the command check-bucket --set-cors.";
      }
    }
    const tookWrongBytes = await bucket.put(name, stored, [randomBytes(16)]).then(
      () => true,
      () => false,
    );
    if (tookWrongBytes) {
      yield 'The bucket takes bytes that do not have their signed hash. Use another provider.';
    }
  } finally {
    await bucket.remove(name);
  }
  // Without the right to list, Amazon answers 403 for an object that is not there.
  await bucket.sizeOf(name);
}

/** Returns what is wrong, each with its remedy. `setCors` keeps the rules that the bucket has. */
export async function checkBucket(bucket: Bucket, { setCors }: { setCors: boolean }): Promise<string[]> {
  const problems: string[] = [];
  try {
    for await (const problem of problemsOf(bucket, setCors)) problems.push(problem);
  } catch (error) {
    if (!(error instanceof BucketError)) throw error;
    const aboutCors = error.message.includes('CORS');
    problems.push(
      `${error.message} ${aboutCors ? "Use a key of the bucket's owner for this one run." : remedy}`,
    );
  }
  return problems;
}
