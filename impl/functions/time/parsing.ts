// strptime() as glibc has it in the C locale.
import type { Bytes } from '../../text/bytes.ts';
import { COMPOUNDS, MONTHS, WEEKDAYS } from './formatting.ts';
import { DAY, type Zone } from './zones.ts';

/** By the letter of its conversion: the most digits of a number, and its range. */
// prettier-ignore
const NUMBERS: Readonly<Record<Bytes, readonly [digits: number, least: number, most: number]>> = {
  C: [2, 0, 99], d: [2, 1, 31], g: [2, 0, 99], G: [4, 0, 9999], H: [2, 0, 23], I: [2, 1, 12], j: [3, 1, 366],
  m: [2, 1, 12], M: [2, 0, 59], s: [15, 0, Infinity], S: [2, 0, 61], u: [1, 1, 7], U: [2, 0, 53], V: [2, 0, 53],
  w: [1, 0, 6], W: [2, 0, 53], y: [2, 0, 99], Y: [4, 0, 9999],
};
const SYNONYMS: Readonly<Record<Bytes, Bytes>> = { e: 'd', k: 'H', l: 'I', h: 'b', B: 'b', A: 'a' };
const NAMES: Readonly<Record<Bytes, readonly Bytes[]>> = { a: WEEKDAYS, b: MONTHS, p: ['AM', 'PM'] };
const SKIPPED: Readonly<Record<Bytes, RegExp>> = {
  n: /^\s*/,
  t: /^\s*/,
  '%': /^%/,
  Z: /^\s*\S*/,
  z: /^\s*(Z|[-+]\d\d(:?[0-5]\d)?)/,
};

type Fields = Partial<Record<Bytes, number>>;

/** Takes one conversion off the front of `text`, and gives the rest. */
function readField(letter: Bytes, text: Bytes, fields: Fields): Bytes | undefined {
  if (letter in NAMES) {
    for (const [index, name] of NAMES[letter].entries()) {
      const form = [name, name.slice(0, 3)].find((start) => text.toLowerCase().startsWith(start.toLowerCase()));
      if (!form) continue;
      fields[{ a: 'w', b: 'm', p: 'p' }[letter]!] = letter === 'b' ? index + 1 : index;
      return text.slice(form.length);
    }
  }
  if (!(letter in NUMBERS)) return SKIPPED[letter]?.test(text) ? text.replace(SKIPPED[letter], '') : undefined;
  const [digits, least, most] = NUMBERS[letter];
  const rest = text.replace(/^\s+/, '');
  let [value, taken] = [0, 0];
  while (taken < digits && /\d/.test(rest[taken] ?? '') && value * 10 <= most)
    value = value * 10 + Number(rest[taken++]);
  if (letter === 'H') delete fields.I;
  fields[letter] = value;
  return taken > 0 && value >= least && value <= most ? rest.slice(taken) : undefined;
}

function yearOf({ Y, y, C }: Fields): number {
  if (C !== undefined) return C * 100 + (y ?? 0);
  return Y ?? (y === undefined ? 1900 : y + (y < 69 ? 2000 : 1900));
}

/** The day of the year, from 1, that a day or a week number gives. */
function numberedDay({ j, U, W, u, w = u && u % 7 }: Fields, year: number): number | undefined {
  const week = U ?? W;
  if (j !== undefined || week === undefined || w === undefined) return j;
  const start = U === undefined ? 1 : 0;
  return ((7 - new Date(Date.UTC(year)).getUTCDay() + start) % 7) + (week - 1) * 7 + ((w - start + 7) % 7) + 1;
}

/** Seconds since 1970, or `undefined` where the text does not fit. Fields that are not given start from 1900. */
export function parseTime(format: Bytes, text: Bytes, zone: Zone): number | undefined {
  const fields: Fields = {};
  const simple = format.replace(/%[-_0^#]*\d*[EO]?(.)/gs, (_, letter: Bytes) => COMPOUNDS[letter] ?? `%${letter}`);
  let rest: Bytes | undefined = text;
  for (const item of simple.match(/%?./gs) ?? []) {
    if (item[0] === '%') rest = readField(SYNONYMS[item[1]] ?? item[1], rest, fields);
    else if (/[ \t-\r]/.test(item)) rest = rest.replace(/^\s+/, '');
    else rest = rest[0] === item ? rest.slice(1) : undefined;
    if (rest === undefined) return undefined;
  }
  const { s, m, d, H = 0, I, p = 0, M = 0, S = 0 } = fields;
  if (s !== undefined) return s;
  const year = yearOf(fields);
  const hasYear = [...'YyC'].some((letter) => letter in fields);
  const day = m === undefined && d === undefined && (hasYear || !('j' in fields)) ? numberedDay(fields, year) : d;
  const midnight = new Date(0).setUTCFullYear(year, (m ?? 1) - 1, day ?? 0) / 1000;
  const local = midnight + (I === undefined ? H : (I % 12) + 12 * p) * 3600 + M * 60 + S;
  return local - zone(local - zone(local - DAY).seconds).seconds;
}
