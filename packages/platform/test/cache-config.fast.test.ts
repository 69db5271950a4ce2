import { readConfig } from '../src/config.ts';

const cacheOf = (variables) => readConfig((name) => variables[name]).cache;
const keys = { AWS_ACCESS_KEY_ID: 'id', AWS_SECRET_ACCESS_KEY: 'secret' };

test.each([
  [{ AWS_REGION: 'eu-west-2' }, 'https://s3.eu-west-2.amazonaws.com/fans', 'eu-west-2'],
  [
    { AWS_ENDPOINT_URL: 's3.eu-central-003.b2.example' },
    'https://s3.eu-central-003.b2.example/fans',
    'eu-central-003',
  ],
  [{ AWS_ENDPOINT_URL: 'https://r2.example/fans/', AWS_REGION: 'auto' }, 'https://r2.example/fans', 'auto'],
])("a bucket is found from what its provider's page shows: %j", (variables, url, region) => {
  const { bucket } = cacheOf({ ...keys, ...variables, CACHE_BUCKET: 's3://fans/a/b/' });
  expect(bucket).toMatchObject({ url, origin: new URL(url).origin, region, prefix: 'a/b/' });
});

test('every mistake in the variables is named at once', () => {
  expect(() => cacheOf({ CACHE_MAX_GB: '10GB', CACHE_BUCKET: 'https://fans.example' })).toThrow(
    /^CACHE_MAX_GB must.*\nCACHE_BUCKET must.*\n.*AWS_ACCESS_KEY_ID.*\n.*AWS_ENDPOINT_URL/,
  );
  expect(() => cacheOf({ ...keys, CACHE_BUCKET: 'fans', AWS_ENDPOINT_URL: 'http://s3.example' })).toThrow(
    /https/,
  );
});
