// The controls on a lock screen, in a notification and on headphones.
import { isPreviewOnly, titleOf } from '../assets.ts';
import { loadCover } from '../covers.ts';
import {
  neighbour,
  next,
  onPlayerChange,
  pause,
  playerState,
  previous,
  resume,
  seek,
  stop,
} from './player.ts';
import type { Item } from './queue.ts';

let shown: Item | undefined;

function handle(action: MediaSessionAction, handler: MediaSessionActionHandler | null): void {
  try {
    navigator.mediaSession.setActionHandler(action, handler);
  } catch {
    // A browser throws for an action that it does not know.
  }
}

function describe({ release, asset }: Item): MediaMetadata {
  const metadata = new MediaMetadata({
    title: `${titleOf(asset)}${isPreviewOnly(asset) ? ' (preview)' : ''}`,
    artist: asset.artist ?? release.artist,
    album: release.title,
  });
  loadCover(release).then(
    (cover) => (metadata.artwork = cover ? [{ src: cover.url, type: cover.type }] : []),
    // The page already says that the artwork is not shown.
    () => undefined,
  );
  return metadata;
}

function update(): void {
  const { item, phase, position, duration } = playerState();
  const session = navigator.mediaSession;
  if (item !== shown) {
    shown = item;
    session.metadata = item ? describe(item) : null;
  }
  handle('nexttrack', neighbour(1) ? next : null);
  session.playbackState = item ? (phase === 'paused' ? 'paused' : 'playing') : 'none';
  session.setPositionState(duration > 0 ? { duration, position: Math.min(position, duration) } : undefined);
}

export function startMediaSession(): void {
  if (!('mediaSession' in navigator)) return;
  handle('play', resume);
  handle('pause', pause);
  handle('stop', stop);
  handle('previoustrack', previous);
  // With seekforward and seekbackward, an iPhone would show those in place of previous and next.
  handle('seekto', ({ seekTime = 0 }) => seek(seekTime));
  onPlayerChange(update);
}
