// The dialogs that make a private link, and show its address.
import { makeLink, type CatalogAsset, type CatalogRelease, type NewLink } from '../../client.ts';
import { addressOf } from '../address.ts';
import { explain, quoted, showAlert } from '../alert.ts';
import { describeSecrecy, kindOf, ofKind, titleOf, titlesOf } from '../assets.ts';
import { openDialog } from '../dialogs/dialog.ts';
import { button, element, liveText, named, setText, words, type Child } from '../dom.ts';
import { counted, formatMoment, joined } from '../format.ts';
import { connection } from '../session.ts';

const dayMs = 86_400_000;
const [lifetimesInDays, defaultDays] = [[1, 7, 14, 30, 90, 365], 30];

const field = (name: string, control: HTMLElement): HTMLElement => element('label', 'field', name, control);

const checkbox = (checked: boolean): HTMLInputElement =>
  Object.assign(element('input', ''), { type: 'checkbox', checked });

const choice = (box: HTMLInputElement, name: Child, hint: string): HTMLElement =>
  element('label', 'choice', box, element('span', '', name, hint !== '' && element('span', 'facts', hint)));

const lacksCopy = (asset: CatalogAsset): boolean => kindOf(asset) === 'track' && asset.stream?.copy === false;

function assetChoice(asset: CatalogAsset, box: HTMLInputElement): HTMLElement {
  const hint = joined(
    kindOf(asset) === 'video' && 'Video',
    kindOf(asset) === 'cover' && 'The cover',
    describeSecrecy(asset),
    lacksCopy(asset) && 'No listening copy yet',
    asset.download === 'disabled' && 'Will not open while its download is disabled',
  );
  return choice(box, words(titleOf(asset)), hint);
}

/** What its maker may not expect of a link that allows no saving. */
function warningsOf({ id }: CatalogRelease, opened: CatalogAsset[]): string {
  const tracks = opened.filter((asset) => kindOf(asset) === 'track');
  const waiting = tracks.filter((asset) => asset.playback === 'copy' && lacksCopy(asset)).length;
  const exposed = tracks.filter(({ playback }) => playback !== 'copy').length;
  const warnings = [
    waiting > 0 &&
      `${counted(waiting, 'track')} ${waiting === 1 ? 'has' : 'have'} no listening copy yet, and will say “being prepared”. On GitHub, choose Actions, Prepare, Run workflow, and name the release ${quoted(id)}.`,
    exposed > 0 &&
      `Whoever has the link can still fetch the master of ${counted(exposed, 'track')}. To prevent that, set “playback: copy” in the manifest.`,
  ];
  return warnings.filter(Boolean).join(' ');
}

function showAddress(release: CatalogRelease, { name, token, expires_at }: NewLink): void {
  // This page is known to be there. The platform's `url` is wrong if it was not told where the page is hosted.
  const value = new URL(addressOf(release.id, token), location.href).href;
  const address = Object.assign(element('textarea', 'address'), { value, readOnly: true, rows: 4 });
  const status = liveText('centred');

  async function copy(): Promise<void> {
    address.select();
    try {
      await navigator.clipboard.writeText(value);
      setText(status, 'Copied.');
    } catch {
      setText(status, 'This browser did not allow it. The address is selected: copy it from there.');
    }
  }

  const text = `Copy it now: it is shown only once. Anyone who has it can listen until ${formatMoment(expires_at)}.`;
  const copyButton = button('pill accent', () => void copy(), 'Copy the address');
  openDialog(
    `Link for ${quoted(name)}`,
    element('p', '', text),
    named('Address of the link', address),
    element('div', 'choices', copyButton),
    status,
  );
  copyButton.focus();
}

export function askForLink(release: CatalogRelease, onMade: () => void): void {
  const name = Object.assign(element('input', ''), {
    required: true,
    maxLength: 200,
    autocomplete: 'off',
    placeholder: 'Whom it is for',
    dir: 'auto',
  });
  const lifetimes = lifetimesInDays.map(
    (days) => new Option(counted(days, 'day'), String(days), false, days === defaultDays),
  );
  const lifetime = element('select', '', ...lifetimes);
  const saving = checkbox(false);
  const offered = release.assets
    .filter((asset) => kindOf(asset) !== 'extra')
    .map((asset) => ({ asset, box: checkbox(true) }));
  const chosen = (): CatalogAsset[] => offered.filter(({ box }) => box.checked).map(({ asset }) => asset);
  const [leftOut, warning, problem] = [element('p', 'hint'), element('p', 'warning'), liveText('bad')];
  const form = element(
    'form',
    'new-link',
    field('Name', name),
    field('Expires after', lifetime),
    choice(saving, 'Allow saving', 'Whoever has the link can keep the masters'),
    element(
      'fieldset',
      '',
      element('legend', '', 'It opens'),
      ...offered.map(({ asset, box }) => assetChoice(asset, box)),
    ),
    leftOut,
    warning,
    problem,
    element('button', 'pill accent', 'Make the link'),
  );
  const dialog = openDialog('Make a private link', form);
  let isBusy = false;

  /** On a phone, Enter in the name sends the form while its end is out of sight. */
  function complain(text: string): void {
    setText(problem, text);
    problem.scrollIntoView({ block: 'nearest' });
  }

  function describeChoice(): void {
    const opened = chosen();
    const others = release.assets.filter((asset) => !opened.includes(asset)).map(({ id }) => id);
    const extras = ofKind(release, 'extra').length > 0 ? ' A link never opens extras.' : '';
    setText(
      leftOut,
      `It leaves out ${others.length > 0 ? `${titlesOf(release, others)}, and ` : ''}whatever is added later.${extras}`,
    );
    const text = saving.checked ? '' : warningsOf(release, opened);
    warning.hidden = text === '';
    setText(warning, text);
  }

  async function make(): Promise<void> {
    const assets = chosen().map(({ id }) => id);
    if (assets.length === 0) {
      complain('Choose at least one track, video or cover for it to open.');
      return;
    }
    const days = Number(lifetime.value);
    // The default is left to the platform, whose clock is the one that counts.
    const expires_at = days === defaultDays ? undefined : new Date(Date.now() + days * dayMs).toISOString();
    isBusy = true;
    try {
      const link = await makeLink(connection, release.id, {
        name: name.value,
        expires_at,
        download: saving.checked,
        assets,
      });
      dialog.close();
      showAddress(release, link);
    } catch (error) {
      if (dialog.open) complain(explain(error));
      else showAlert(`The link was not made. ${explain(error)}`);
    }
    isBusy = false;
    // After a failure too: a link may have been made whose reply was lost.
    onMade();
  }

  describeChoice();
  form.addEventListener('change', describeChoice);
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    if (!isBusy) void make();
  });
}
