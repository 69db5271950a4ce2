// Getting a bump, from a scanned link or a typed code: hold the place, sign in, redeem, and open the release.
import { holdBump, PlatformError, redeemBump } from '../../client.ts';
import { asStranger } from '../address.ts';
import { clearAlert, explain, retryOffer, showAlert } from '../alert.ts';
import { openDialog } from '../dialogs/dialog.ts';
import { fieldForm } from '../dialogs/form.ts';
import { openSignIn } from '../dialogs/sign-in.ts';
import { button, element, find } from '../dom.ts';
import { counted } from '../format.ts';
import { openRelease } from '../navigation.ts';
import { connection, currentFan } from '../session.ts';
import { forgetHeld, heldBumps, keepHeld, minutesLeft, type HeldBump } from './held.ts';

const lapsed = 'The place that was held for you has lapsed. Ask for a new bump.';
let codeDialog: HTMLDialogElement | undefined;

const statusOf = (error: unknown): number => (error instanceof PlatformError ? error.status : 0);

/** A whole link may be pasted in place of its code. */
const codeIn = (typed: string): string =>
  (/#bump=([\w-]*)/.exec(typed)?.[1] ?? typed).toLowerCase().replace(/[\s\p{Pd}]/gu, '');

function explainRefusal(error: unknown): string {
  const status = statusOf(error);
  if (status === 404) return 'That code is wrong, used or too old. Check it, or ask for a new one.';
  return status === 403 ? 'This bump is sold out, or can no longer be passed on.' : explain(error);
}

async function redeem(code: string): Promise<void> {
  const { manifest } = await redeemBump(connection, code);
  codeDialog?.close();
  if (manifest === undefined) {
    showAlert('You were bumped. It is not out yet, and will be here for you when it is.');
    return;
  }
  showAlert('You were bumped. Press play.');
  openRelease(manifest);
}

async function redeemHeld(held: HeldBump): Promise<void> {
  try {
    await redeem(held.code);
    forgetHeld(held);
  } catch (error) {
    const status = statusOf(error);
    if (status === 401 || (status === 403 && currentFan()?.isAnonymous)) {
      signInAndRedeem();
    } else if ([403, 404, 409].includes(status)) {
      forgetHeld(held);
      // The rest says that the code can go to someone else, which a held one cannot.
      showAlert(status === 404 ? lapsed : explainRefusal(error).replace(/(?<=\.) .*/, ''));
    } else {
      const retry = retryOffer(() => void redeemHeld(held));
      showAlert(`Your bump has not gone through yet. ${explain(error)}`, retry);
    }
  }
}

async function redeemAllHeld(): Promise<void> {
  for (const held of heldBumps()) await redeemHeld(held);
}

function describeHold(): string | undefined {
  const minutes = Math.max(0, ...heldBumps().map(minutesLeft));
  return minutes > 0 ? `Your bump is held for ${counted(minutes, 'minute')}. Sign in to take it.` : undefined;
}

/** Whatever leads a fan to sign in, they get the bumps that are held for them. */
export function signInAndRedeem(then?: () => void): void {
  codeDialog?.close();
  clearAlert();
  openSignIn({
    reason: describeHold(),
    onSignedIn: () => void redeemAllHeld().then(then),
    onCancel() {
      const reminder = describeHold();
      if (reminder) showAlert(reminder, { name: 'Take it', take: signInAndRedeem });
    },
  });
}

/** Returns false if the fan must sign in first. */
async function redeemIfSignedIn(code: string): Promise<boolean> {
  const fan = currentFan();
  if (!fan) return false;
  try {
    await redeem(code);
    return true;
  } catch (error) {
    if (statusOf(error) === 401 || (statusOf(error) === 403 && fan.isAnonymous)) return false;
    throw error;
  }
}

/** Resolves to the problem, if there is one. */
async function take(typed: string): Promise<string | undefined> {
  const code = codeIn(typed);
  if (!/^([a-z\d]{10}|[a-z\d]{32})$/.test(code)) {
    return 'A bump code has ten letters and digits, like 7GK2M-X94TB.';
  }
  // A camera may open the same link twice.
  const held = heldBumps().find(({ shown }) => shown === code);
  try {
    if (held && currentFan()) {
      codeDialog?.close();
      await redeemHeld(held);
    } else if (!(await redeemIfSignedIn(code))) {
      if (!held) keepHeld(code, (await holdBump(asStranger, code)).code);
      signInAndRedeem();
    }
    return undefined;
  } catch (error) {
    return explainRefusal(error);
  }
}

/** With a `code`, it tries that at once, and the dialog stays only if something is wrong. */
export function askForBump(code?: string): void {
  codeDialog?.close();
  const { form, field, run } = fieldForm({
    label: 'Bump code',
    field: {
      autocomplete: 'off',
      autocapitalize: 'characters',
      placeholder: 'XXXXX-XXXXX',
      value: code ?? '',
    },
    action: 'Redeem',
    submit: take,
  });
  const how =
    'Someone who holds this passes it on in person. Scan their QR code with your camera, or type their code.';
  // Where no place can be held, a fan who is signed in can still use the code.
  const signInFirst = (): void => signInAndRedeem(field.value ? () => askForBump(field.value) : undefined);
  codeDialog = openDialog(
    'Get bumped',
    element('p', '', how),
    form,
    !currentFan() && element('div', 'choices', button('pill', signInFirst, 'Sign in first')),
  );
  if (code !== undefined) run(() => take(code));
}

export function startBumps(fragment: URLSearchParams): void {
  const enter = find('#enter-code', HTMLElement);
  enter.hidden = false;
  enter.addEventListener('click', () => askForBump());
  const [code, held] = [fragment.get('bump'), heldBumps()];
  if (code !== null) askForBump(code);
  else if (currentFan()) void redeemAllHeld();
  else if (describeHold()) signInAndRedeem();
  else if (held.length > 0) {
    held.forEach(forgetHeld);
    showAlert(lapsed);
  }
}
