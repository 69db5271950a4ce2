// Signing in on the page, as a fan does.
import { buttonOf } from './page.ts';

export const dialogOf = (page, name) => page.getByRole('dialog', { name, exact: true });

/** By keyboard: each step gives the focus to its field. */
export async function typeInto(page, label, text) {
  await page.getByLabel(label).and(page.locator(':focus')).fill(text);
  await page.keyboard.press('Enter');
}

/** In the dialog that is open. */
export async function finishSignIn(page, auth, email) {
  await typeInto(page, 'E-mail address', email);
  await page.getByLabel('Code from the mail').waitFor();
  await typeInto(page, 'Code from the mail', auth.lastMailTo(email).code);
  await dialogOf(page, 'Sign in').waitFor({ state: 'detached' });
}

export async function signIn(page, auth, email) {
  await buttonOf(page, 'Sign in').click();
  await finishSignIn(page, auth, email);
}
