// Signing in with a code that is mailed to the fan.
import type { AuthError, GoTrueClient } from '@supabase/auth-js';
import { authClient } from '../auth-client.ts';
import { button, element, setText, words } from '../dom.ts';
import { adoptSession, onFanChange } from '../session.ts';
import { deviceStore, keptJson } from '../storage.ts';
import { openDialog } from './dialog.ts';
import { fieldForm } from './form.ts';

interface SignInOptions {
  /** Why the fan is asked to. */
  reason?: string;
  onSignedIn: () => void;
  onCancel: () => void;
}

/** A phone may load the page again while its owner is reading the mail. */
const mailKey = 'label-vault:mailed';
const mailLifeMs = 3_600_000;
const notSetUp = 'Signing in is not set up here. Ask the label how to get in.';
const outOfReach = 'The connection failed. Try again.';
let dialog: HTMLDialogElement | undefined;

function awaitedAddress(): string | undefined {
  const { email, at = 0 } = (keptJson(mailKey) ?? {}) as { email?: string; at?: number };
  return Date.now() - at < mailLifeMs ? email : undefined;
}

function explainRefusal({ code, status = 0, message }: AuthError): string {
  if (code === 'otp_expired') {
    return 'That code is wrong or too old. Use the newest mail, or send a new code.';
  }
  if (code === 'over_email_send_rate_limit') {
    const seconds = /(\d+) seconds/.exec(message)?.[1];
    return seconds
      ? `A code has just been sent. Look for it, or ask again in ${seconds} seconds.`
      : 'Too many mails have been sent. Try again later.';
  }
  if (status === 429) return 'There have been too many tries. Wait a few minutes.';
  if (code === 'validation_failed' || code === 'email_address_invalid') {
    return 'No mail can go to that address. Check how it is spelled.';
  }
  if (code === 'signup_disabled' || code === 'otp_disabled') return 'That address has no account here.';
  return status === 0
    ? outOfReach
    : `Signing in is not working. If it stays so, tell the label (${code ?? status}).`;
}

/** Resolves to the problem, if there is one. */
async function askAuth(
  ask: (client: GoTrueClient) => Promise<{ error: AuthError | null }>,
): Promise<string | undefined> {
  try {
    const client = await authClient();
    if (!client) return notSetUp;
    const { error } = await ask(client);
    return error ? explainRefusal(error) : undefined;
  } catch {
    return outOfReach;
  }
}

async function mailCode(email: string): Promise<string | undefined> {
  const problem = await askAuth((client) => client.signInWithOtp({ email }));
  if (!problem) deviceStore.setItem(mailKey, JSON.stringify({ email, at: Date.now() }));
  return problem;
}

function askAddress(step: HTMLElement, onSignedIn: () => void, value = ''): void {
  const { form, field } = fieldForm({
    label: 'E-mail address',
    field: { type: 'email', autocomplete: 'email', value },
    action: 'Send code',
    async submit(email) {
      if (!/^[^\s@,]+@[^\s@,.]+(\.[^\s@,.]+)+$/.test(email)) {
        return 'Type your whole address, like name@example.com.';
      }
      const problem = await mailCode(email);
      // The earlier mail's code still works, even if no other can be sent.
      if (email === awaitedAddress()) askCode(step, onSignedIn, email, problem);
      return problem;
    },
  });
  step.replaceChildren(element('p', '', 'You get a code by mail. There is no password.'), form);
  field.focus();
}

function askCode(step: HTMLElement, onSignedIn: () => void, email: string, problem = ''): void {
  const { form, field, run, say } = fieldForm({
    label: 'Code from the mail',
    field: { inputMode: 'numeric', autocomplete: 'one-time-code' },
    action: 'Confirm',
    async submit(typed) {
      const token = typed.replace(/[\s\p{Pd}]/gu, '');
      if (!/^\d{6,10}$/.test(token)) return 'Type all the digits of the code in the mail.';
      const refusal = await askAuth((client) => client.verifyOtp({ email, token, type: 'email' }));
      if (!refusal) onSignedIn();
      return refusal;
    },
  });
  const sent = element('span', '', 'A code was sent to ');
  const status = element('p', '', sent, element('strong', '', words(email)), '. Look in spam too.');
  status.setAttribute('aria-live', 'polite');

  async function resend(): Promise<string | undefined> {
    const refusal = await mailCode(email);
    if (!refusal) setText(sent, 'A new code was sent to ');
    return refusal;
  }

  const choices = [
    button('pill', () => run(resend), 'Send a new code'),
    button('pill', () => askAddress(step, onSignedIn, email), 'Change address'),
  ];
  step.replaceChildren(status, form, element('div', 'choices', ...choices));
  say(problem);
  field.focus();
}

export function openSignIn({ reason, onSignedIn, onCancel }: SignInOptions): void {
  dialog?.close('replaced');
  const step = element('div', 'step');
  const blocked = 'This browser keeps nothing for this page, so leave it open: reloading it signs you out.';
  const opened = openDialog(
    'Sign in',
    reason !== undefined && element('p', 'reason', reason),
    step,
    deviceStore.isBlocked() && element('p', 'facts', blocked),
  );
  dialog = opened;
  opened.addEventListener('close', () => {
    if (!opened.returnValue) onCancel();
  });

  function finish(): void {
    deviceStore.removeItem(mailKey);
    adoptSession();
    onSignedIn();
  }

  const email = awaitedAddress();
  if (email) askCode(step, finish, email);
  else askAddress(step, finish);
  // The client loads while the fan types. If that fails, sending the form tries again and says so.
  authClient().then(
    (client) => client ?? step.replaceChildren(element('p', '', notSetUp)),
    () => undefined,
  );
}

// They may also have signed in in another tab.
onFanChange((wasRefused) => {
  if (!wasRefused) dialog?.close('signed in');
});
