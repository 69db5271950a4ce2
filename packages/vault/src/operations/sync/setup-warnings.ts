// What a sync says when the platform has the catalogue, and still could not serve it.
import { catalogPaths, warningAt, type Advice, type Problem } from '@label-vault/manifest';
import type { CatalogHeader, PlatformSetup } from '@label-vault/protocol';

type AdviceFor<K extends keyof PlatformSetup> = Record<Exclude<PlatformSetup[K], 'ok'>, Advice>;

const unreadable = "The platform cannot read this vault's files, so fans cannot play them";
const operator = "Ask the platform's operator to";
const owner = "An owner of this repository's GitHub account must";
const tryAgain = "Sync again in a few minutes, and tell the platform's operator if this stays.";

const onFiles: AdviceFor<'files'> = {
  no_app: {
    cause: `${unreadable}: it has no GitHub App.`,
    remedy: `${operator} set one up, and then install it on this repository.`,
  },
  app_refused: {
    cause: `${unreadable}: GitHub does not accept its App's id and key.`,
    remedy: `${operator} correct them.`,
  },
  not_installed: {
    cause: `${unreadable}: its GitHub App is not installed on this repository.`,
    remedy: `${owner} install it, and choose this repository. The platform's operator has the link.`,
  },
  suspended: {
    cause: `${unreadable}: its GitHub App is suspended on this account.`,
    remedy: `${owner} unsuspend it, in the account's settings for installed GitHub Apps. If the platform's operator suspended it, only they can.`,
  },
  no_permission: {
    cause: `${unreadable}: its GitHub App may not read the repository's contents.`,
    remedy: `${operator} give the App read access to Contents. ${owner} then accept that.`,
  },
  unknown: {
    cause: "The platform could not check whether it can read this vault's files.",
    remedy: tryAgain,
  },
};

const onSignIn: AdviceFor<'sign_in'> = {
  none: {
    cause: "The platform's listening page has no sign-in, so the addresses in team cannot get in there.",
    remedy: `${operator} set FAN_AUTH_URL and FAN_AUTH_KEY.`,
  },
  unconfirmed: {
    cause:
      'The platform refuses the addresses in team: its e-mail confirmation is off, so anyone could claim one.',
    remedy: `${operator} turn "Confirm email" on in Supabase Auth.`,
  },
  unknown: {
    cause:
      'The platform could not check that e-mail confirmation is on, and refuses the addresses in team until it can.',
    remedy: tryAgain,
  },
};

/** An older platform says nothing of its set-up. An answer that only a newer one gives counts as `unknown`. */
export function setupWarnings(setup: PlatformSetup | undefined, { team }: CatalogHeader): Problem[] {
  if (!setup) return [];
  const adviceOn = (answer: string, known: Partial<Record<string, Advice>>): Advice[] =>
    answer === 'ok' ? [] : [known[answer] ?? known.unknown ?? []].flat();
  const advice = [...adviceOn(setup.files, onFiles), ...(team ? adviceOn(setup.sign_in, onSignIn) : [])];
  return advice.map((one) => warningAt(catalogPaths[0] ?? '', undefined, one));
}
