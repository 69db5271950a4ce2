// The listening page: /listen/?label=ID, with &release=ID for one release. After # come `bump=CODE`, `link=…` or `token=…`.
import { startAccount } from './page/account.ts';
import { linkToken, takeFragment } from './page/address.ts';
import { askForBump, startBumps } from './page/bumps/take.ts';
import { startNavigation } from './page/navigation.ts';
import { startPlayerBar } from './page/playback/bar.ts';
import { startMediaSession } from './page/playback/media-session.ts';
import { startPlayer } from './page/playback/player.ts';
import { startSession } from './page/session.ts';

const fragment = takeFragment();
startSession(fragment);
startAccount();
startNavigation();
startPlayer();
startPlayerBar();
startMediaSession();
if (!linkToken) startBumps(fragment);

// A bump lets the music play on. Anything else changes who the fan is.
addEventListener('hashchange', () => {
  if (!linkToken && location.hash.startsWith('#bump=')) askForBump(takeFragment().get('bump') ?? '');
  else location.reload();
});
