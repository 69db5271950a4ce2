// The listening page: /listen/?label=ID, with &release=ID for one release, and #token=… for a fan who is signed in.
import { startNavigation } from './page/navigation.ts';
import { startPlayerBar } from './page/playback/bar.ts';
import { startMediaSession } from './page/playback/media-session.ts';
import { startPlayer } from './page/playback/player.ts';
import { startSession } from './page/session.ts';

startSession();
startNavigation();
startPlayer();
startPlayerBar();
startMediaSession();
