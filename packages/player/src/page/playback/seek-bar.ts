// The waveform to seek on. It is drawn over a real slider, which keyboards and screen readers use.
import { find, setText } from '../dom.ts';
import { formatDuration, formatTime } from '../format.ts';
import { playerState, seek, toggle } from './player.ts';

const frame = find('#seek', HTMLElement);
const slider = find('#seek input', HTMLInputElement);
const [elapsed, total] = [find('#elapsed', HTMLElement), find('#total', HTMLElement)];
const secondsByKey: Record<string, number | undefined> = {
  ArrowRight: 5,
  ArrowUp: 5,
  ArrowLeft: -5,
  ArrowDown: -5,
  PageUp: 30,
  PageDown: -30,
};
const pixelsPerBar = 4;
let levels: number[] = [];
/** Where the fan is dragging to. The sound moves only when they let go, since each seek is a request. */
let target: number | undefined;

function draw(): void {
  frame.classList.toggle('plain', levels.length === 0);
  const count = Math.min(levels.length, Math.floor(frame.clientWidth / pixelsPerBar));
  const bars = Array.from({ length: count }, (_, bar) => {
    const [from = 0, to] = [bar, bar + 1].map((edge) => Math.floor((edge * levels.length) / count));
    const height = Math.max(16, ...levels.slice(from, to));
    return `M${bar + 0.18} ${(255 - height) / 2}h.64v${height}h-.64z`;
  });
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${count} 255" preserveAspectRatio="none"><path d="${bars.join('')}"/></svg>`;
  frame.style.setProperty('--bars', `url("data:image/svg+xml,${encodeURIComponent(svg)}")`);
}

/** Without one it is a plain bar. */
export function showWaveform(base64 = ''): void {
  levels = Array.from(atob(base64), (byte) => byte.charCodeAt(0));
  draw();
}

function tellScreenReader(): void {
  const { position, duration } = playerState();
  Object.assign(slider, { max: String(duration), value: String(position) });
  slider.setAttribute('aria-valuetext', `${formatTime(position)} of ${formatDuration(duration)}`);
}

export function showPosition(): void {
  const { position, duration } = playerState();
  const shown = target ?? position;
  frame.style.setProperty('--played', `${duration && (100 * shown) / duration}%`);
  setText(elapsed, formatTime(shown));
  setText(total, duration ? formatDuration(duration) : '');
  // A screen reader would read out every change to a slider that has the focus.
  if (document.activeElement !== slider || Number(slider.max) !== duration) tellScreenReader();
}

function moveTo(seconds: number | undefined): void {
  target = undefined;
  if (seconds === undefined) {
    showPosition();
    return;
  }
  seek(seconds);
  tellScreenReader();
}

/** An iPhone moves a slider only by its thumb, so the pointer is followed here. */
function dragTo({ clientX }: PointerEvent): void {
  const { left, width } = frame.getBoundingClientRect();
  target = Math.max(0, Math.min(1, (clientX - left) / width)) * playerState().duration;
  showPosition();
}

export function startSeekBar(): void {
  new ResizeObserver(draw).observe(frame);
  slider.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    slider.setPointerCapture(event.pointerId);
    dragTo(event);
  });
  slider.addEventListener('pointermove', (event) => {
    if (target !== undefined) dragTo(event);
  });
  slider.addEventListener('pointerup', () => moveTo(target));
  slider.addEventListener('pointercancel', () => moveTo(undefined));
  slider.addEventListener('input', () => {
    if (target === undefined) moveTo(slider.valueAsNumber);
  });
  slider.addEventListener('keydown', (event) => {
    const step = secondsByKey[event.key];
    if (event.altKey || event.metaKey || (step === undefined && event.key !== ' ')) return;
    event.preventDefault();
    if (step === undefined) toggle();
    else moveTo(playerState().position + step);
  });
}
