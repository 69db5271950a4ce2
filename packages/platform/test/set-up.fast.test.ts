import { tlsFor } from '../src/db/tls.ts';
import { MinuteCounts } from '../src/http/rate-limit.ts';
import { readConfig } from '../src/config.ts';
import { setUpNotes } from '../src/operator/set-up-notes.ts';

const configOf = (variables) => readConfig((name) => variables[name]);
const node = { listeningUrl: 'http://127.0.0.1:1' };
const set = { PUBLIC_URL: 'https://a.example', FAN_AUTH_URL: 'https://b.example', FAN_AUTH_KEY: 'key' };

test.each([
  [{}, { ...node, embeddedIn: 'data' }, ['FAN_AUTH_URL', 'PUBLIC_URL', 'DATABASE_URL']],
  [{ ...set, CACHE_MAX_GB: '0' }, node, ['CACHE_MAX_GB', 'TRUSTED_PROXIES']],
  [{ ...set, TRUSTED_PROXIES: '1' }, node, []],
  [{ ...set, TRUSTED_PROXIES: '1' }, {}, ['CACHE_BUCKET']],
])('start-up names what is missing from %j', (variables, host, names) => {
  const notes = setUpNotes(configOf(variables), host);
  expect(notes.map((note) => note.split(' ')[0])).toEqual(['GITHUB_APP_ID', ...names]);
});

test('every limit that is not a whole number is refused', () => {
  expect(() => configOf({ RATE_LIMIT: 'off', TRUSTED_PROXIES: '10.0.0.1', DRAIN_SECONDS: '-1' })).toThrow(
    /RATE_LIMIT must.*\nTRUSTED_PROXIES must.*\nDRAIN_SECONDS must/,
  );
});

test('the counts of callers are bounded', () => {
  const counts = new MinuteCounts();
  for (let caller = 0; caller <= 100_000; caller++) counts.add(String(caller), 0);
  expect([counts.add('0', 0), counts.add('100000', 0)]).toEqual([1, 2]);
});

test.each([
  ['db.example/x', 'prefer'],
  ['127.0.0.1.example/x', 'prefer'],
  ['localhost/x?host=db.example', 'prefer'],
  ['localhost/x', false],
  ['127.0.0.1:5432/x', false],
  ['[::1]/x', false],
  ['db.example/x?sslmode=disable', undefined],
  ['localhost/x?sslmode=require', undefined],
])('TLS to %s is %s', (rest, tls) => expect(tlsFor(`postgres://u@${rest}`)).toBe(tls));

test('a misspelt mode, or a file name for a certificate, is refused', () => {
  expect(() => tlsFor('postgres://db.example/x?sslmode=required')).toThrow(/one of/);
  expect(() => tlsFor('postgres://db.example/x', { ca: 'ca.crt' })).toThrow(/not a certificate/);
});
