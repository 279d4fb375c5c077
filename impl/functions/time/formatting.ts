// strftime() as glibc has it in the C locale.
import type { Bytes } from '../../text/bytes.ts';
import { DAY, type Offset, type Zone } from './zones.ts';

export const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
export const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);

/** The conversions that stand for several others. */
export const COMPOUNDS: Readonly<Record<Bytes, Bytes>> = {
  c: '%a %b %e %H:%M:%S %Y',
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  T: '%H:%M:%S',
  x: '%m/%d/%y',
  X: '%H:%M:%S',
};

/** The calendar repeats every 400 years, which brings any time within the range of a `Date`. */
const CYCLE = 146097 * DAY;

interface Moment {
  readonly time: number;
  readonly offset: Offset;
  /** Its UTC fields are the local time, but for the year. */
  readonly date: Date;
  readonly year: number;
}

/** Text, or a number with its usual width and padding. */
type Piece = Bytes | readonly [value: number, width: number, padding?: Bytes];

const dayOfYear = (date: Date): number => Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear())) / 1000 / DAY);
const sinceMonday = (date: Date): number => (date.getUTCDay() + 6) % 7;
const hundredths = (year: number): number => ((year % 100) + 100) % 100;

function isoWeek({ date, year }: Moment): { year: number; week: number } {
  const thursday = new Date(date.getTime() + (3 - sinceMonday(date)) * DAY * 1000);
  return {
    year: year + thursday.getUTCFullYear() - date.getUTCFullYear(),
    week: Math.floor(dayOfYear(thursday) / 7) + 1,
  };
}

function offsetText({ seconds }: Offset): Bytes {
  const minutes = Math.floor(Math.abs(seconds) / 60);
  return (seconds < 0 ? '-' : '+') + String(Math.floor(minutes / 60) * 100 + (minutes % 60)).padStart(4, '0');
}

const PIECES: Readonly<Record<Bytes, (moment: Moment) => Piece>> = {
  a: ({ date }) => WEEKDAYS[date.getUTCDay()].slice(0, 3),
  A: ({ date }) => WEEKDAYS[date.getUTCDay()],
  b: ({ date }) => MONTHS[date.getUTCMonth()].slice(0, 3),
  B: ({ date }) => MONTHS[date.getUTCMonth()],
  C: ({ year }) => [Math.floor(year / 100), 1],
  d: ({ date }) => [date.getUTCDate(), 2],
  e: ({ date }) => [date.getUTCDate(), 2, ' '],
  g: (moment) => [hundredths(isoWeek(moment).year), 2],
  G: (moment) => [isoWeek(moment).year, 1],
  h: (moment) => PIECES.b(moment),
  H: ({ date }) => [date.getUTCHours(), 2],
  I: ({ date }) => [date.getUTCHours() % 12 || 12, 2],
  j: ({ date }) => [dayOfYear(date) + 1, 3],
  k: ({ date }) => [date.getUTCHours(), 2, ' '],
  l: ({ date }) => [date.getUTCHours() % 12 || 12, 2, ' '],
  m: ({ date }) => [date.getUTCMonth() + 1, 2],
  M: ({ date }) => [date.getUTCMinutes(), 2],
  n: () => '\n',
  p: ({ date }) => (date.getUTCHours() < 12 ? 'AM' : 'PM'),
  P: ({ date }) => (date.getUTCHours() < 12 ? 'am' : 'pm'),
  s: ({ time }) => [time, 1, ' '],
  S: ({ date }) => [date.getUTCSeconds(), 2],
  t: () => '\t',
  u: ({ date }) => [sinceMonday(date) + 1, 1],
  U: ({ date }) => [Math.floor((dayOfYear(date) + 7 - date.getUTCDay()) / 7), 2],
  V: (moment) => [isoWeek(moment).week, 2],
  w: ({ date }) => [date.getUTCDay(), 1],
  W: ({ date }) => [Math.floor((dayOfYear(date) + 7 - sinceMonday(date)) / 7), 2],
  y: ({ year }) => [hundredths(year), 2],
  Y: ({ year }) => [year, 1],
  z: ({ offset }) => offsetText(offset),
  Z: ({ offset }) => offset.name,
  '%': () => '%',
};

/** Vim gives nothing for a result of this length. */
const TOO_LONG = 256;

function render(format: Bytes, moment: Moment): Bytes {
  return format.replace(
    /%([-_0^#]*)(\d*)([EO]?)(.?)/gs,
    (item, flags: Bytes, digits: Bytes, variant: Bytes, letter: Bytes) => {
      const takesVariant = variant === '' || (variant === 'E' ? /[cCxXyYnpPrRstTuzZ%]/ : /[^aAcDFxXY]/).test(letter);
      const piece = takesVariant
        ? letter in COMPOUNDS
          ? render(COMPOUNDS[letter], moment)
          : PIECES[letter]?.(moment)
        : undefined;
      const padding = flags.replace(/[#^]/g, '').at(-1);
      const width = Math.min(Number(digits), TOO_LONG);
      if (typeof piece === 'object') {
        const [value, usualWidth, usual = '0'] = piece;
        const filler = padding === undefined ? usual : padding === '0' ? '0' : ' ';
        return String(value).padStart(Math.max(width, padding === '-' ? 0 : usualWidth), filler);
      }
      const swaps = flags.includes('#');
      const text = piece ?? item;
      const lower = letter === 'P' || (swaps && /[pZ]/.test(letter));
      const upper = flags.includes('^') || (swaps && /[aAbBh]/.test(letter));
      const cased = lower ? text.toLowerCase() : upper ? text.replace(/[a-z]/g, (char) => char.toUpperCase()) : text;
      return cased.padStart(width, padding === '0' ? '0' : ' ');
    },
  );
}

export function formatTime(format: Bytes, time: number, zone: Zone): Bytes {
  const cycles = Math.floor(time / CYCLE);
  const offset = zone(time < 0 ? Math.max(time, -CYCLE) : (time % CYCLE) + (cycles > 0 ? CYCLE : 0));
  const date = new Date((time - cycles * CYCLE + offset.seconds) * 1000);
  const year = date.getUTCFullYear() + 400 * cycles;
  if (Math.abs(year - 1900) >= 2 ** 31) return '(Invalid)';
  const text = render(format, { time, offset, date, year });
  return text.length < TOO_LONG ? text : '';
}
