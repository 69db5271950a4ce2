// Plays one item after another through the page's one media element.
import {
  ConnectionError,
  findRefusal,
  openStream,
  reportPlay,
  startWorker,
  type OpenedStream,
} from '../../client.ts';
import { sleep } from '../../client/abort.ts';
import { linkToken } from '../address.ts';
import { clearAlert, quoted, retryOffer, showAlert, type Offer } from '../alert.ts';
import { durationOf, fileToPlay, titleOf } from '../assets.ts';
import { find } from '../dom.ts';
import { noticeEndOfLink, onLinkEnded } from '../private-link.ts';
import { onReleaseLoaded } from '../releases.ts';
import { connection } from '../session.ts';
import { diagnose, FormatError, type Problem } from './problems.ts';
import { neighbourOf, refreshed, requestFor, type Item } from './queue.ts';

export interface PlayerState {
  item?: Item;
  phase: 'loading' | 'playing' | 'paused';
  position: number;
  /** 0 while it is unknown. */
  duration: number;
  /** How much has come of a file that is checked whole before it plays. */
  fetched?: number;
}

/** One opening of a file. */
interface Attempt {
  item: Item;
  /** Undefined if it failed. */
  stream: Promise<OpenedStream | undefined>;
  /** Aborted once the attempt has failed or been left. */
  life: AbortController;
  /** Where to start. */
  from: number;
  /** Whether it followed the track before by itself, and has not sounded yet. */
  maySkip?: boolean;
  /** Whether the stream is waiting for the connection. */
  isCut?: boolean;
  fetched?: number;
  /** Whether this play has been reported, perhaps by the attempt that this one carries on from. */
  isCounted?: boolean;
  /** When the platform was last asked whether it may be played. */
  askedAt: number;
}

const worker = 'worker.js';
/** The next track is opened this many seconds before it is due, so that it follows at once. */
const secondsAhead = 20;
/** What has been fetched would play on after a link has ended, so the platform is asked again this often. */
const linkCheckMs = 5000;
/** How long a track that was opened ahead waits for the platform's word. A locked phone may have no network. */
const longestCheckMs = 1500;
const media = find('#player', HTMLVideoElement);
const listeners: (() => void)[] = [];
let current: Attempt | undefined;
let upcoming: Attempt | undefined;
let wantsSound = false;
let isCutShown = false;
let isAnnouncing = false;

const isStarved = (): boolean => media.readyState < media.HAVE_FUTURE_DATA;

export function playerState(): PlayerState {
  if (!current) return { phase: 'paused', position: 0, duration: 0 };
  const { item, from, fetched } = current;
  return {
    item,
    phase: wantsSound ? (isStarved() ? 'loading' : 'playing') : 'paused',
    position: media.readyState >= media.HAVE_METADATA ? media.currentTime : from,
    duration: Number.isFinite(media.duration) ? media.duration : (durationOf(item.asset) ?? 0),
    fetched: media.src ? undefined : fetched,
  };
}

export const neighbour = (step: 1 | -1): Item | undefined => current && neighbourOf(current.item, step);

export function onPlayerChange(listener: () => void): void {
  listeners.push(listener);
}

function announce(): void {
  isAnnouncing = false;
  // What has already come plays on through a cut, so the fan hears of it only when the sound stops.
  const isCut = current?.isCut === true && wantsSound && isStarved();
  if (isCut && !isCutShown) showAlert('The connection was cut. Playing goes on from here when it is back.');
  if (!isCut && isCutShown) clearAlert();
  isCutShown = isCut;
  for (const listener of listeners) listener();
}

/** The page is redrawn afterwards, and once for many changes, so that a tap's requests leave first. */
function changed(): void {
  if (!isAnnouncing) setTimeout(announce);
  isAnnouncing = true;
}

function offerFor(remedy: Problem['remedy']): Offer | undefined {
  if (remedy === 'retry') return retryOffer(resume);
  if (remedy === 'skip') return neighbour(1) && { name: 'Skip it', take: next };
  return { name: 'Hear the new version', take: () => play(remedy) };
}

/** A track that was only opened ahead fails in silence, and is tried again when it is due. */
async function fail(attempt: Attempt, error: unknown): Promise<void> {
  noticeEndOfLink(error);
  if (attempt.life.signal.aborted) return;
  attempt.life.abort();
  if (attempt !== current) return;
  const wasWanted = wantsSound;
  pause();
  const found = await diagnose(attempt.item, error);
  if (attempt !== current) return;
  if ('asset' in found) return wasWanted ? carryOn(attempt, found) : undefined;
  const { text, remedy } = found;
  const skips = attempt.maySkip && wasWanted;
  const following = neighbour(1);
  if (remedy !== 'skip' || !following || !skips) {
    showAlert(text, offerFor(remedy));
    return;
  }
  void start(following, { maySkip: true });
  showAlert(`${text} It was skipped.`);
}

function open(item: Item): Attempt {
  const life = new AbortController();
  const note = (news: Partial<Attempt>): void => {
    Object.assign(attempt, news);
    changed();
  };
  const stream = openStream(connection, {
    ...requestFor(item),
    worker,
    signal: life.signal,
    onProgress: (fetched) => note({ fetched }),
    onProblem: (error) =>
      error instanceof ConnectionError ? note({ isCut: true }) : void fail(attempt, error),
    onResume: () => note({ isCut: false }),
  }).catch((error: unknown) => void fail(attempt, error));
  const attempt: Attempt = { item, stream, life, from: 0, askedAt: Date.now() };
  return attempt;
}

async function askAgain(attempt: Attempt): Promise<void> {
  attempt.askedAt = Date.now();
  const refusal = await findRefusal(connection, { ...requestFor(attempt.item), signal: attempt.life.signal });
  if (refusal) await fail(attempt, refusal);
}

function watchLink(): void {
  if (linkToken && current && Math.abs(Date.now() - current.askedAt) >= linkCheckMs) void askAgain(current);
}

function sound({ item, life }: Attempt): void {
  media.play().catch((error: unknown) => {
    // Any other failure also comes as an error event.
    if (life.signal.aborted || (error as Error).name !== 'NotAllowedError') return;
    pause();
    const text = `Your browser blocked ${quoted(titleOf(item.asset))} from starting by itself.`;
    showAlert(text, { name: 'Start it', take: resume });
  });
}

/** Loading during the tap is also what lets Safari play later, once the file has come. */
function replaceCurrent(attempt: Attempt | undefined): void {
  for (const left of [current, upcoming]) if (left !== attempt) left?.life.abort();
  current = attempt;
  upcoming = undefined;
  wantsSound = attempt !== undefined;
  media.removeAttribute('src');
  media.load();
  changed();
}

async function start(
  item: Item,
  options: Partial<Pick<Attempt, 'from' | 'maySkip' | 'isCounted'>> = {},
): Promise<void> {
  const isAhead = options.maySkip && upcoming?.item.asset === item.asset && !upcoming.life.signal.aborted;
  const attempt = Object.assign((isAhead && upcoming) || open(item), options);
  replaceCurrent(attempt);
  // It may have been taken down since it was opened. A refusal that comes late still stops it.
  if (isAhead) await Promise.race([askAgain(attempt), sleep(longestCheckMs, undefined)]);
  const stream = await attempt.stream;
  if (!stream || attempt.life.signal.aborted) return;
  media.src = stream.url;
  if (attempt.from > 0) media.currentTime = attempt.from;
  if (wantsSound) sound(attempt);
}

/** Opens the file again at the same place, as a part of the same play. */
const carryOn = ({ isCounted }: Attempt, item: Item): Promise<void> =>
  start(item, { from: playerState().position, isCounted });

function openAhead(): void {
  const { position, duration, phase } = playerState();
  if (upcoming || phase !== 'playing' || current?.fetched !== 1 || duration - position > secondsAhead) return;
  const item = neighbour(1);
  upcoming = item && open(item);
}

export function play(item: Item): void {
  clearAlert();
  void start(item);
}

export function pause(): void {
  wantsSound = false;
  media.pause();
  changed();
}

export function resume(): void {
  if (!current || wantsSound) return;
  clearAlert();
  if (media.ended) return void start(refreshed(current.item));
  if (current.life.signal.aborted) {
    const item = refreshed(current.item);
    const isSame = fileToPlay(item.asset).sha256 === fileToPlay(current.item.asset).sha256;
    return void (isSame ? carryOn(current, item) : start(item));
  }
  wantsSound = true;
  if (media.src) sound(current);
  changed();
}

export const toggle = (): void => (wantsSound ? pause() : resume());

export const stop = (): void => replaceCurrent(undefined);

export function seek(seconds: number): void {
  if (!current) return;
  current.from = Math.max(0, Math.min(seconds, playerState().duration));
  if (media.src) media.currentTime = current.from;
  changed();
}

export function next(): void {
  const item = neighbour(1);
  if (item) play(item);
}

/** As on any player, it first goes back to the start of the track. */
export function previous(): void {
  const item = neighbour(-1);
  if (item && playerState().position < 3) play(item);
  else seek(0);
}

function onPlaying(): void {
  if (!current) return;
  if (!current.isCounted) void reportPlay(connection, requestFor(current.item));
  current.isCounted = true;
  current.maySkip = false;
}

function onEnded(): void {
  const item = neighbour(1);
  if (item && wantsSound) void start(item, { maySkip: true });
  else pause();
}

/** The stream reports its own failures first, so a network error here means that the browser stopped the worker. */
function onMediaError(): void {
  if (!current || current.life.signal.aborted) return;
  const { position } = playerState();
  if (media.error?.code !== MediaError.MEDIA_ERR_NETWORK) void fail(current, new FormatError());
  else if (wantsSound && position > current.from + 1) void carryOn(current, current.item);
  else void fail(current, media.error);
}

export function startPlayer(): void {
  void startWorker(worker);
  for (const type of ['timeupdate', 'durationchange', 'waiting', 'playing', 'seeked']) {
    media.addEventListener(type, changed);
  }
  media.addEventListener('timeupdate', openAhead);
  media.addEventListener('timeupdate', watchLink);
  media.addEventListener('playing', onPlaying);
  // These two also come from a video's own controls, a phone call, or headphones pulled out.
  media.addEventListener('play', () => {
    if (!media.paused) resume();
  });
  media.addEventListener('pause', () => {
    if (media.paused && media.src && !media.ended && !media.error) pause();
  });
  media.addEventListener('ended', onEnded);
  media.addEventListener('error', onMediaError);
  onReleaseLoaded(changed);
  onLinkEnded(() => {
    stop();
    clearAlert();
  });
}
