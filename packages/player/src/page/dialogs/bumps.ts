// Passing a release on, and getting one.
import { makeBump, PlatformError, redeemBump } from '../../client.ts';
import { addressOf } from '../address.ts';
import { explain, quoted, showAlert } from '../alert.ts';
import { element, named, setText } from '../dom.ts';
import { loadRelease } from '../releases.ts';
import { connection } from '../session.ts';
import { openDialog } from './dialog.ts';

function codeField(): HTMLInputElement {
  const settings = {
    placeholder: 'Bump code',
    autocomplete: 'off',
    autocapitalize: 'none',
    spellcheck: false,
    required: true,
  };
  return named('Bump code', Object.assign(element('input', 'code'), settings));
}

export async function offerBump(release: string): Promise<void> {
  try {
    const { code } = await makeBump(connection(), release);
    const field = Object.assign(codeField(), { value: code, readOnly: true });
    openDialog('Bump someone', element('p', '', 'This code works once, within five minutes.'), field);
    field.select();
  } catch (error) {
    openDialog('Bump someone', element('p', '', explain(error)));
  }
}

export function askForBump(release: string): void {
  const isSignedIn = connection().token !== undefined;
  const next = `${isSignedIn ? 'Enter' : 'Sign in, then enter'} the code that they show you.`;
  const text = element('p', '', `This is passed on in person, by someone who holds it. ${next}`);
  const [field, problem] = [codeField(), element('p', 'bad')];
  const form = element('form', '', field, problem, element('button', 'pill accent', 'Redeem'));
  const dialog = openDialog('Get bumped', text, isSignedIn && form);
  problem.setAttribute('aria-live', 'polite');

  async function redeem(): Promise<void> {
    const { manifest = release } = await redeemBump(connection(), field.value.replace(/\s/g, ''));
    dialog.close();
    const bumped = await loadRelease(manifest).catch((error: unknown) => {
      showAlert(`You were bumped. ${explain(error)} Reload the page to listen.`);
    });
    if (!bumped || manifest === release) return;
    const offer = { name: 'Open it', take: () => location.assign(addressOf(manifest)) };
    showAlert(`That code was for ${quoted(bumped.title)}, which you now hold.`, offer);
  }

  form.addEventListener('submit', (event) => {
    event.preventDefault();
    redeem().catch((error: unknown) => {
      const isUnknown = error instanceof PlatformError && error.status === 404;
      setText(problem, isUnknown ? 'That code is wrong, used or too old.' : explain(error));
    });
  });
}
