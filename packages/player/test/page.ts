// What the tests of the listening page share: tracks as `prepare` leaves them, and axe.
import { AxeBuilder } from '@axe-core/playwright';
import { makeCover, makeWav } from '@label-vault/sandbox';
import { serveWithPage } from './browser.ts';
import { preparedCopy } from './prepared.ts';

export const waveform = Buffer.from(Array.from({ length: 240 }, (_, index) => index)).toString('base64');

export async function serveLabel() {
  const served = await serveWithPage();
  const { label, asset } = served;
  let files = 0;
  const store = (bytes, extension = 'wav', role = 'master') =>
    label.store('v1', `file-${files++}`, bytes, role, extension);

  /** Each is another recording. */
  function track(id, seconds, fields = {}) {
    const stored = { ...store(Buffer.from(`master ${files}`)), duration: seconds };
    const copy = preparedCopy(label, `copy-${files}`, makeWav({ seconds, pitch: 200 + files }));
    return asset(id, { stored, prepared: { master: { ...copy, waveform } }, ...fields });
  }

  const image = (id, size, fields = {}) => asset(id, { stored: store(makeCover(size), 'png'), ...fields });
  const requestsFor = (pattern) => served.platform.requests.filter(({ path }) => pattern.test(path));
  return { ...served, store, track, image, requestsFor };
}

export const buttonOf = (page, name) => page.getByRole('button', { name, exact: true });

/** What has the focus, as a screen reader would name it. */
export const focused = (page) =>
  page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
}
