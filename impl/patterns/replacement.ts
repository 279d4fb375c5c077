// The text that takes the place of a match (:help sub-replace-special).
import { isAscii, type Bytes } from '../text/bytes.ts';
import { lowerCodePoint, toLower, toUpper, upperCodePoint } from '../text/case.ts';
import { codePointAt, codePointLength, encodeCodePoint } from '../text/utf8.ts';
import type { Groups } from './pattern.ts';

type CaseChange = 'u' | 'l' | 'U' | 'L' | 'E';

/** Literal text, the number of a group, or a change of case. */
type Part = Bytes | number | { readonly change: CaseChange };

/** Where a replacement for a buffer breaks the line. The groups of a match in a buffer hold the same. */
export const LINE_BREAK = '\0';

const ESCAPES: Partial<Record<string, Bytes>> = { n: '\n', t: '\t', b: '\b' };
const ITEM = /\\[^]|[&\r]|[^\\&\r]+|\\/g;

function readPart(item: Bytes, magic: boolean, lineBreak: Bytes): Part {
  if (item === (magic ? '&' : '\\&')) return 0;
  if (item === '\r' || item === '\\r') return lineBreak;
  if (item[0] !== '\\' || item.length === 1) return item;
  const char = item[1];
  if (char >= '0' && char <= '9') return Number(char);
  if ('ulULEe'.includes(char)) return { change: char === 'e' ? 'E' : (char as CaseChange) };
  return ESCAPES[char] ?? char;
}

export class Replacement {
  private readonly parts: Part[] = [];

  /** `lineBreak` is what `\r` gives. */
  constructor(source: Bytes, magic: boolean, lineBreak: Bytes) {
    const { parts } = this;
    for (const item of source.match(ITEM) ?? []) {
      const part = readPart(item, magic, lineBreak);
      const last = parts.at(-1);
      if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part;
      else parts.push(part);
    }
  }

  readonly expand = (groups: Groups): Bytes => {
    let result = '';
    let once: CaseChange = 'E';
    let lasting: CaseChange = 'E';
    for (const part of this.parts) {
      if (typeof part === 'object') {
        if (part.change !== 'U' && part.change !== 'L') once = part.change;
        if (part.change !== 'u' && part.change !== 'l') lasting = part.change;
        continue;
      }
      let text = typeof part === 'string' ? part : (groups.group(part) ?? '');
      // A line break in a group does not use up `\u` or `\l`.
      for (; once !== 'E' && typeof part === 'number' && text[0] === LINE_BREAK; text = text.slice(1))
        result += LINE_BREAK;
      if (once === 'E' || text === '') {
        result += changeAll(text, lasting);
      } else {
        const first = (once === 'u' ? upperCodePoint : lowerCodePoint)(codePointAt(text, 0));
        result += encodeCodePoint(first) + changeAll(text.slice(codePointLength(text, 0)), lasting);
        once = 'E';
      }
    }
    return isAscii(result) ? result : reencoded(result);
  };
}

/** A replacement is copied character by character, so an invalid byte comes out as the character of that code. */
function reencoded(text: Bytes): Bytes {
  return text.replace(/[\x80-\xff]+/g, (run) => {
    let result = '';
    for (let at = 0; at < run.length; at += codePointLength(run, at)) result += encodeCodePoint(codePointAt(run, at));
    return result;
  });
}

function changeAll(text: Bytes, change: CaseChange): Bytes {
  return change === 'E' ? text : change === 'U' ? toUpper(text) : toLower(text);
}

const MAX_CACHED = 500;

function cached(magic: boolean, lineBreak: Bytes): (source: Bytes) => Replacement {
  const cache = new Map<Bytes, Replacement>();
  return (source) => {
    let replacement = cache.get(source);
    if (!replacement) {
      if (cache.size >= MAX_CACHED) cache.clear();
      cache.set(source, (replacement = new Replacement(source, magic, lineBreak)));
    }
    return replacement;
  };
}

/** As `substitute()` reads it: always magic, with `\r` an ordinary character. */
export const stringReplacement = cached(true, '\r');
const magicReplacement = cached(true, LINE_BREAK);
const plainReplacement = cached(false, LINE_BREAK);

/** As `:substitute` reads it. */
export function bufferReplacement(source: Bytes, magic: boolean): Replacement {
  return magic ? magicReplacement(source) : plainReplacement(source);
}

/** Puts the previous replacement in for each `~` (:help s~). */
export function expandTildes(source: Bytes, magic: boolean, previous: Bytes): Bytes {
  return source.replace(/\\[^]|~/g, (item) => (item === (magic ? '~' : '\\~') ? previous : item));
}
