// Saves a checked file to the fan's device.
import { fetchVerified, type CatalogAsset, type CatalogRelease } from '../client.ts';
import { explain, quoted, retryOffer, showAlert } from './alert.ts';
import { titleOf } from './assets.ts';
import { button, element, icon, link, named, setText } from './dom.ts';
import { loadRelease } from './releases.ts';
import { connection } from './session.ts';

async function save(
  release: CatalogRelease,
  asset: CatalogAsset,
  onProgress: (part: number) => void,
): Promise<void> {
  // The file may have been replaced since the page was opened.
  const current = (await loadRelease(release.id)) ?? release;
  const catalog = { label: current.label, manifests: [current] };
  const wanted = { manifest: release.id, asset: asset.id, download: true, catalog, onProgress };
  const url = URL.createObjectURL(await fetchVerified(connection, wanted));
  // Without an extension, the browser adds the one for the file's type.
  const { format } = current.assets.find(({ id }) => id === asset.id) ?? asset;
  Object.assign(link('', url), { download: titleOf(asset) + (format ? `.${format}` : '') }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export function saveButton(release: CatalogRelease, asset: CatalogAsset): HTMLElement {
  const progress = element('span', 'progress');
  const made = named(`Save ${titleOf(asset)}`, button('round save', start, icon('save'), progress));
  made.title = 'Save';

  function start(): void {
    if (progress.textContent) return;
    setText(progress, '0%');
    save(release, asset, (part) => setText(progress, `${Math.floor(part * 100)}%`))
      .catch((error: unknown) =>
        showAlert(`${quoted(titleOf(asset))} was not saved. ${explain(error)}`, retryOffer(start)),
      )
      .finally(() => setText(progress, ''));
  }

  return made;
}
