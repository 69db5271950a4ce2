// Shows one of a release's images.
import { fetchImage, type CatalogAsset } from '../../client.ts';
import { explain } from '../alert.ts';
import { liveText, setText } from '../dom.ts';
import { connection } from '../session.ts';
import { openDialog } from './dialog.ts';

export async function showImage(manifest: string, asset: CatalogAsset): Promise<void> {
  const status = liveText('');
  setText(status, 'Loading…');
  openDialog(asset.title, status).classList.add('wide');
  try {
    const src = URL.createObjectURL(await fetchImage(connection, { manifest, asset }));
    const image = Object.assign(new Image(), { src, alt: asset.title });
    await image.decode().then(
      () => status.replaceWith(image),
      () => setText(status, 'This browser cannot show the format of this image.'),
    );
    URL.revokeObjectURL(src);
  } catch (error) {
    setText(status, explain(error));
  }
}
