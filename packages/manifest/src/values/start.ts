// The point in a track at which its preview starts.
import { BadValue, excerpt } from './reader.ts';

const remedy = 'Write minutes and seconds, such as 1:05, or seconds alone, such as 65.';

/** Such as `1:05`. */
export function startInWords(seconds: number): string {
  const whole = Math.floor(seconds);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
}

const clock = /^(?:(\d{1,2}):(?=[0-5]\d:))?(\d{1,4})[:'’](\d\d(?:\.\d+)?)["”]?$/;
const withUnits = /^(?:(\d{1,4}) ?m(?:ins?|inutes?)? ?)?(?:(\d{1,6}(?:\.\d+)?) ?(?:s|secs?|seconds?)?)?$/i;

/** Whole milliseconds, so that 1:05.1 and 65.1 are the same number. */
const inSeconds = (hours = '0', minutes = '0', seconds = '0'): number =>
  Math.round((Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * 1000) / 1000;

export function readStart(typed: string): number | BadValue {
  if (/^\d[.,][0-5]\d$/.test(typed)) {
    return new BadValue(
      `${excerpt(typed)} may be minutes and seconds, or seconds alone.`,
      `Write ${typed.replace(/[.,]/, ':')} for the first, or ${typed.replace(',', '.')}s for the second.`,
    );
  }
  const [, hours, minutes, seconds] = clock.exec(typed) ?? [];
  if (seconds !== undefined) {
    const start = inSeconds(hours, minutes, seconds);
    if (Number(seconds) < 60) return start;
    return new BadValue(`${excerpt(typed)} has more than 59 seconds.`, remedy, startInWords(start));
  }
  const units = withUnits.exec(typed);
  if (units && typed !== '') return inSeconds('0', units[1], units[2]);
  const from = /^(\d+(?::[0-5]\d)?) ?(?:[-–]|to) ?\d[\d:]*$/.exec(typed)?.[1];
  if (from === undefined) return new BadValue(`${excerpt(typed)} is not a point in a track.`, remedy);
  return new BadValue(`${excerpt(typed)} is a range, and a preview has only a start.`, remedy, from);
}
