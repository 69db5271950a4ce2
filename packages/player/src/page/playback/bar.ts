// The player at the foot of every view.
import { addressOf } from '../address.ts';
import { isPreviewOnly, mediumOf, titleOf } from '../assets.ts';
import { artwork } from '../covers.ts';
import { find, named, setText } from '../dom.ts';

import { neighbour, next, onPlayerChange, playerState, previous, stop, toggle } from './player.ts';
import type { Item } from './queue.ts';
import { showPosition, showWaveform, startSeekBar } from './seek-bar.ts';

const part = (id: string): HTMLElement => find(`#${id}`, HTMLElement);
const bar = part('bar');
let shown: Item | undefined;

function showItem({ release, asset }: Item): void {
  const isPreview = isPreviewOnly(asset);
  const isVideo = mediumOf(asset) === 'video';
  find('#now', HTMLAnchorElement).href = addressOf(release.id);
  setText(part('now-title'), `${titleOf(asset)}${isPreview ? ' (preview)' : ''}`);
  if (release.id !== shown?.release.id) {
    part('now-cover').replaceChildren(artwork(release, (tint) => bar.style.setProperty('--tint', tint)));
  }
  part('screen').hidden = !isVideo;
  find('#player', HTMLVideoElement).controls = isVideo;
  // A preview is only a part of what the waveform shows.
  showWaveform(isPreview ? undefined : asset.waveform);
}

function update(): void {
  const { item, phase, fetched } = playerState();
  bar.hidden = !item;
  if (item && item !== shown) showItem(item);
  shown = item;
  if (!item) return;
  const progress = fetched === undefined ? 'Loading' : `Fetching ${Math.floor(fetched * 100)}%`;
  setText(part('status'), phase === 'loading' ? progress : (item.asset.artist ?? item.release.artist ?? ''));
  part('checked').hidden = phase !== 'playing';
  named(phase === 'paused' ? 'Resume' : 'Pause', part('toggle')).dataset.phase = phase;
  // Not `disabled`, which would drop the focus when the last track begins.
  part('next').setAttribute('aria-disabled', String(!neighbour(1)));
  showPosition();
}

export function startPlayerBar(): void {
  for (const [id, action] of Object.entries({ previous, toggle, next, stop })) {
    part(id).addEventListener('click', action);
  }
  // The page keeps room for it, so that it hides neither the last row nor whatever has the focus.
  new ResizeObserver(() => {
    document.documentElement.style.setProperty('--bar-height', `${bar.offsetHeight}px`);
  }).observe(bar);
  startSeekBar();
  onPlayerChange(update);
}
