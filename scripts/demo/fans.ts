import { SignJWT } from 'jose';
import { addMember, type Database } from '@label-vault/platform';
import type { Sandbox } from '@label-vault/sandbox';
import { say } from './narrate.ts';

export const labelId = 'midnight-records';
export const teamAddress = 'team@midnight.example';

/** No mail leaves this machine: each is printed. */
export function showSignIn({ auth }: Sandbox, url: string): void {
  auth.settings.mailsAnHour = Infinity;
  auth.onMail = ({ to, code }) => say(`Mail to ${to}: your code is ${code}`);
  say(`\nOr sign in at ${url}/listen/?label=${labelId}`);
  say(`As ${teamAddress} you can bump someone and make a private link.`);
  say('Open a bump or a link in a private window, where any other address is a fan. The mail appears here.');
}

/** Prints a link for each kind of listener. The holder becomes one the way a fan does: by a code from the team. */
export async function showLinks(
  database: Database,
  url: string,
  secret: string,
  manifest: string,
): Promise<void> {
  const tokenOf = (sub: string): Promise<string> =>
    new SignJWT({ sub, aud: 'authenticated' })
      .setProtectedHeader({ alg: 'HS256' })
      .setExpirationTime('7d')
      .sign(Buffer.from(secret));
  const [team, holder] = await Promise.all([tokenOf('team'), tokenOf('holder')]);
  const post = (path: string, token: string): Promise<Response> =>
    fetch(`${url}/v1/labels/${labelId}${path}`, {
      method: 'POST',
      headers: { authorization: `Bearer ${token}` },
    });

  await addMember(database, labelId, 'team');
  const { code } = (await (await post(`/manifests/${manifest}/bumps`, team)).json()) as { code?: string };
  if (code) await post(`/bumps/${code}`, holder);
  else say('Drafted entries are label_only, so only the team sees them.');
  for (const [who, token] of Object.entries({ 'A stranger': '', 'A holder': holder, 'The team': team })) {
    say(`${who}: ${url}/listen/?label=${labelId}#token=${token}`);
  }
}
