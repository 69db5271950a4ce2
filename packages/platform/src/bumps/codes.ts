// The form of a bump's code, and the limit on guessing one.
import { createHash, randomBytes } from 'node:crypto';
import { hashOfSecret } from '../auth/secrets.ts';
import { select } from '../db/database.ts';
import { ApiError, notFound } from '../errors.ts';
import type { Services } from '../services.ts';

/** Crockford's base 32, which has no letters that look like digits. */
const alphabet = '0123456789abcdefghjkmnpqrstvwxyz';

/** Ten characters, so 50 bits. */
export const shortCode = (): string => Array.from(randomBytes(10), (byte) => alphabet[byte % 32]).join('');

/** Forgives capitals, spaces, hyphens and look-alike letters. The 32 hexadecimal digits of a long code pass as they are. */
export function hashOfCode(typed: string): string {
  const plain = typed.toLowerCase().replace(/[\s\p{Pd}]/gu, '');
  return hashOfSecret(plain.replaceAll('o', '0').replace(/[il]/g, '1'));
}

export interface Guesser {
  key: string;
  wrongCodesAMinute: number;
}

export const userGuessing = (user: string): Guesser => ({ key: `user ${user}`, wrongCodesAMinute: 10 });

/** A venue shares one address. So many addresses share a group that the row tells nothing of who tried. */
export function addressGuessing(address: string): Guesser {
  const group = createHash('sha256').update(address).digest('hex').slice(0, 3);
  return { key: `addresses ${group}`, wrongCodesAMinute: 60 };
}

/** Throws 404 for a wrong code, and 429 for any code once the caller has tried too many wrong ones. */
export async function checkGuess(
  { database, now }: Services,
  labelId: string,
  hash: string,
  guesser: Guesser,
): Promise<void> {
  const [found] = await select<{ is_right: boolean; wrong: number }>(
    database,
    `select exists (select from label_vault.bump_codes where label_id = $1 and sha256 = $2 and expires_at > $4::text::timestamptz) as is_right,
       coalesce((select tries from label_vault.wrong_codes where label_id = $1 and caller = $3 and minute = $5::text::bigint), 0) as wrong`,
    [labelId, hash, guesser.key, new Date(now()).toISOString(), minuteOf(now())],
  );
  if (!found || found.wrong >= guesser.wrongCodesAMinute) {
    throw new ApiError(429, 'too_many', 'Too many wrong codes. Wait a minute, then try again.', {
      'retry-after': '60',
    });
  }
  if (found.is_right) return;
  await database.query(
    `insert into label_vault.wrong_codes as held select id, $2, $3::text::bigint, 1 from label_vault.labels where id = $1
     on conflict (label_id, caller) do update set minute = excluded.minute,
       tries = case when held.minute = excluded.minute then held.tries + 1 else 1 end`,
    [labelId, guesser.key, minuteOf(now())],
  );
  throw notFound();
}

export const minuteOf = (time: number): string => String(Math.floor(time / 60_000));
