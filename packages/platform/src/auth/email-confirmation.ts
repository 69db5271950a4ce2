// With e-mail confirmation off, anyone can take any address in Supabase Auth, so an address proves nothing.
import { ExpiringCache } from '../proxy/expiring-cache.ts';
import type { BaseServices } from '../services.ts';

/** `unknown`: the settings have never been in reach. Without FAN_AUTH_URL the operator is trusted to keep it on. */
export type ConfirmsEmail = () => Promise<'yes' | 'no' | 'unknown'>;
type Answer = Awaited<ReturnType<ConfirmsEmail>>;

const answerLifeMs = 60_000;
const retryMs = 10_000;

export function emailConfirmation({ config: { fanAuth }, now, log }: BaseServices): ConfirmsEmail {
  if (!fanAuth) return () => Promise.resolve('yes');
  const cache = new ExpiringCache<Answer>(now, () => 0);
  let last: Answer = 'unknown';

  const ask = async (): Promise<{ value: Answer; until: number }> => {
    const settings = await fetch(`${fanAuth.url}/settings`, {
      headers: { apikey: fanAuth.key },
      signal: AbortSignal.timeout(3000),
    })
      .then((response) => response.json() as Promise<{ mailer_autoconfirm?: unknown } | null>)
      .catch(() => null);
    if (typeof settings?.mailer_autoconfirm !== 'boolean') {
      log('The settings of Supabase Auth could not be read. Check FAN_AUTH_URL and FAN_AUTH_KEY.');
      return { value: last, until: now() + retryMs };
    }
    if (settings.mailer_autoconfirm && last !== 'no') {
      log(
        'E-mail confirmation is off in Supabase Auth, so no address in a label\'s `team` counts. Turn "Confirm email" on.',
      );
    }
    last = settings.mailer_autoconfirm ? 'no' : 'yes';
    return { value: last, until: now() + answerLifeMs };
  };
  return () => cache.get('settings', ask);
}
