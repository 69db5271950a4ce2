// CACHE_DIR, CACHE_MAX_GB, and CACHE_BUCKET with the AWS_ variables.
import { isSecureUrl } from '@label-vault/protocol/wire';

export interface BucketConfig {
  /** Of the signed addresses. */
  origin: string;
  /** The bucket's own address, with no slash at its end. */
  url: string;
  /** Empty, or ending in a slash. */
  prefix: string;
  region: string;
  credentials: { accessKeyId: string; secretAccessKey: string; sessionToken?: string };
}

export interface CacheConfig {
  folder?: string;
  /** For the folder and for the bucket, each. With 0 there is no cache. */
  maxBytes: number;
  bucket?: BucketConfig;
}

type Variable = (name: string) => string | undefined;

/** No value is quoted in a mistake, in case a secret was pasted in the wrong place. */
function readBucket(typed: string, text: Variable, mistakes: string[]): BucketConfig | undefined {
  const before = mistakes.length;
  const [name = '', ...steps] = typed
    .replace(/^s3:\/\//i, '')
    .split('/')
    .filter(Boolean);
  if (![name, ...steps].every((step) => /^\w[\w.-]*$/.test(step))) {
    mistakes.push(
      "CACHE_BUCKET must be a bucket's name, or s3://BUCKET/PREFIX. Its address goes in AWS_ENDPOINT_URL.",
    );
  }
  const [accessKeyId = '', secretAccessKey = ''] = [text('AWS_ACCESS_KEY_ID'), text('AWS_SECRET_ACCESS_KEY')];
  if (![accessKeyId, secretAccessKey].every((key) => /^[!-~]+$/.test(key))) {
    mistakes.push('CACHE_BUCKET needs AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, with no spaces in them.');
  }
  const region = text('AWS_REGION')?.toLowerCase();
  const host = text('AWS_ENDPOINT_URL') ?? (region && `s3.${region}.amazonaws.com`) ?? '';
  // B2 shows its endpoint with no https://, and R2 shows its own with the bucket at the end.
  const endpoint = host.includes('://') ? host : `https://${host}`;
  if (!isSecureUrl(endpoint)) {
    mistakes.push(
      'CACHE_BUCKET needs AWS_ENDPOINT_URL, an https:// address, or for Amazon S3 just AWS_REGION.',
    );
  }
  if (mistakes.length > before) return undefined;

  const { origin, hostname, pathname } = new URL(endpoint);
  const path = pathname.replace(/\/+$/, '');
  return {
    origin,
    url: origin + (path.endsWith(`/${name}`) ? path : `${path}/${name}`),
    prefix: steps.map((step) => `${step}/`).join(''),
    region: region ?? /^s3\.([a-z]+-[a-z-]+\d+)\./.exec(hostname)?.[1] ?? 'us-east-1',
    credentials: { accessKeyId, secretAccessKey, sessionToken: text('AWS_SESSION_TOKEN') },
  };
}

/** Adds what is wrong to `mistakes`. */
export function readCacheConfig(text: Variable, mistakes: string[]): CacheConfig {
  const gigabytes = text('CACHE_MAX_GB') ?? '10';
  if (!/^\d{0,6}\.?\d+$/.test(gigabytes)) {
    mistakes.push('CACHE_MAX_GB must be a number, such as 10 or 0.5. With 0 there is no cache.');
  }
  const bucket = text('CACHE_BUCKET');
  return {
    folder: text('CACHE_DIR'),
    maxBytes: Math.round(Number(gigabytes) * 1e9),
    bucket: bucket === undefined ? undefined : readBucket(bucket, text, mistakes),
  };
}
