// One track, video or extra in a release's list.
import type { CatalogAsset, CatalogRelease } from '../../client.ts';
import {
  describeSecrecy,
  durationOf,
  isPreviewOnly,
  isSound,
  mayPlay,
  mediumOf,
  needsBump,
  titleOf,
} from '../assets.ts';
import { showImage } from '../dialogs/image.ts';
import { button, element, icon, named, words } from '../dom.ts';
import { formatDuration, formatSize, joined } from '../format.ts';
import { onPlayerChange, play, playerState, toggle } from '../playback/player.ts';
import { saveButton } from '../save.ts';

const shownIn = new WeakMap<Element, { release: string; asset: CatalogAsset }>();

function isCurrent(release: string, asset: CatalogAsset): boolean {
  const { item } = playerState();
  const isSame = item?.release.id === release && item.asset.id === asset.id;
  return isSame && isPreviewOnly(item.asset) === isPreviewOnly(asset);
}

function showState(control: Element): void {
  const shown = shownIn.get(control);
  if (!shown) return;
  const { release, asset } = shown;
  const phase = isCurrent(release, asset) ? playerState().phase : 'idle';
  const verb = phase === 'idle' || phase === 'paused' ? 'Play' : 'Pause';
  named(`${verb} ${isPreviewOnly(asset) ? 'a preview of ' : ''}${titleOf(asset)}`, control);
  control.setAttribute('data-phase', phase);
}

function playButton(release: CatalogRelease, asset: CatalogAsset): HTMLElement {
  const press = (): void => (isCurrent(release.id, asset) ? toggle() : play({ release, asset }));
  const icons = mayPlay(asset) ? [icon('play'), icon('pause')] : [icon('lock')];
  const made = Object.assign(button('round lead', press, ...icons), { disabled: !mayPlay(asset) });
  shownIn.set(made, { release: release.id, asset });
  showState(made);
  return made;
}

function leadingControl(release: CatalogRelease, asset: CatalogAsset): HTMLElement {
  if (isSound(asset)) return playButton(release, asset);
  if (mediumOf(asset) !== 'image' || !asset.can.stream) return element('span', 'round lead', icon('file'));
  const view = (): void => void showImage(release.id, asset);
  return named(`View ${titleOf(asset)}`, button('round lead', view, icon('image')));
}

function facts(release: CatalogRelease, asset: CatalogAsset): HTMLElement {
  const { artist, format, size, download, preparing, corrupt } = asset;
  const text = joined(
    !isSound(asset) && joined(format?.toUpperCase(), size !== undefined && formatSize(size)),
    isPreviewOnly(asset) ? 'Preview' : needsBump(asset) && 'Needs a bump',
    download === 'disabled' && 'Not available to play',
    preparing && 'Being prepared',
  );
  const secrecy = describeSecrecy(asset);
  return element(
    'p',
    'facts',
    isSound(asset) && artist !== undefined && artist !== release.artist && words(artist),
    secrecy !== '' && element('span', 'secrecy', secrecy),
    text !== '' && element('span', '', text),
    (corrupt ?? asset.preview?.corrupt) === true && element('span', 'bad', 'Failed its last check'),
  );
}

function explicitMark(): HTMLElement {
  const mark = Object.assign(element('span', 'tag', 'E'), { title: 'Explicit' });
  mark.setAttribute('role', 'img');
  return named('Explicit', mark);
}

export function row(release: CatalogRelease, asset: CatalogAsset): HTMLElement {
  const duration = durationOf(asset);
  return element(
    'li',
    'track',
    leadingControl(release, asset),
    element('span', 'number', asset.track?.toString()),
    element(
      'div',
      'about',
      element('h3', '', words(titleOf(asset))),
      asset.explicit === true && explicitMark(),
      facts(release, asset),
    ),
    asset.can.save && saveButton(release, asset),
    duration !== undefined && element('span', 'time', formatDuration(duration)),
  );
}

onPlayerChange(() => document.querySelectorAll('.track [data-phase]').forEach(showState));
