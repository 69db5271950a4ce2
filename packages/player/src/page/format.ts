// Times, dates and sizes as a fan reads them.

export const joined = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(' · ');

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** As 4:05, or 1:04:05. */
export function formatTime(seconds: number): string {
  const whole = Math.floor(seconds);
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  const padded = (value: number): string => String(value).padStart(2, '0');
  return `${hours > 0 ? `${hours}:${padded(minutes)}` : minutes}:${padded(whole % 60)}`;
}

export const formatDuration = (seconds: number): string => formatTime(Math.round(seconds));

export function formatSize(bytes: number): string {
  if (bytes >= 1e9) return `${(bytes / 1e9).toFixed(1)} GB`;
  return bytes >= 1e6 ? `${(bytes / 1e6).toFixed(1)} MB` : `${Math.ceil(bytes / 1e3)} kB`;
}

/** A day is the same everywhere, so it is not moved into the fan's time zone. Anything else stays as written. */
export function formatDay(day: string): string {
  const date = new Date(day);
  if (!/^\d{4}-\d\d-\d\d$/.test(day) || Number.isNaN(date.getTime())) return day;
  return date.toLocaleDateString(undefined, { dateStyle: 'long', timeZone: 'UTC' });
}

/** In the reader's time zone. */
export const formatMoment = (time: string): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export const formatType = (type: string): string =>
  type === 'ep' ? 'EP' : type.charAt(0).toUpperCase() + type.slice(1).replaceAll('_', ' ');

/** All that the team sees of a holder, and what the fan can quote to them. */
export const shortUserId = (id: string): string => id.slice(0, 8);
