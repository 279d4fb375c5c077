// The items that start with `\%` and hold no other item: positions and character codes.
import { errorText, fail, VimError, type ErrorCode } from '../errors/errors.ts';
import type { Bytes } from '../text/bytes.ts';
import { codePointAt } from '../text/utf8.ts';
import { readCharCode } from './collection.ts';
import type { Scanner } from './scanner.ts';
import type { Anchor, PatternNode, Relation } from './tree.ts';

export interface ItemReader {
  readonly scanner: Scanner;
  readonly oldEngine: boolean;
  readonly helpTags: Set<string>;
}

const ANCHORS: Partial<Record<string, Anchor>> = { '^': 'fileStart', $: 'fileEnd', '#': 'cursor', V: 'visual' };
const UNITS: Partial<Record<string, 'line' | 'col' | 'screenCol'>> = { l: 'line', c: 'col', v: 'screenCol' };
const MAX_INT = 0x7fffffff;
const MAX_CHAR_BYTES = 21;

/** Vim puts only the low byte of `char` in the message, and at the end of the pattern cuts the message short there. */
export function failAtChar(code: ErrorCode, char: Bytes): never {
  throw new VimError(errorText(code, String.fromCharCode(codePointAt(char, 0) & 0xff)).split('\0')[0]);
}

/** `char` is the one after the `%`. */
export function readPercentItem(reader: ItemReader, char: Bytes): PatternNode {
  const { scanner } = reader;
  const engine = char === '#' && scanner.take(/=([012])/y);
  if (engine) fail(1281, engine[1]);
  const anchor = ANCHORS[char];
  const isCode = char !== '' && 'doxuU'.includes(char);
  if (!anchor && !isCode && char !== 'C') return readPosition(reader, char);
  reader.helpTags.add(`/\\%${char}`);
  if (anchor) return { kind: 'anchor', anchor };
  if (!isCode) return { kind: 'anyMarks' };
  const number = readCharCode(char, scanner.source, scanner.at) ?? fail(678, scanner.backslash);
  scanner.at = number.end;
  return { kind: 'char', code: number.code };
}

function readPosition({ scanner, oldEngine, helpTags }: ItemReader, char: Bytes): PatternNode {
  const relation: Relation = char === '<' ? -1 : char === '>' ? 1 : 0;
  const tag = `/\\%${relation === 0 ? '' : char}`;
  if (relation !== 0) char = scanner.next().char;
  const atCursor = char === '.';
  if (atCursor) char = scanner.next().char;
  let digits = '';
  for (; char >= '0' && char <= '9'; char = scanner.next().char) {
    if (atCursor && !oldEngine) fail(1204, char);
    digits += char;
  }
  if (atCursor && digits !== '') fail(1204, char);
  if (char === "'" && Number(digits) === 0) {
    helpTags.add(`${tag}'m`);
    return { kind: 'mark', name: scanner.next().char, relation };
  }
  const unit = UNITS[char];
  if (!unit) return oldEngine ? fail(71, scanner.backslash) : failAtChar('867b', char);
  if (!atCursor && digits === '') return oldEngine ? fail(71, scanner.backslash) : fail(1273, char);
  if (!oldEngine && Number(digits) >= (unit === 'screenCol' ? Math.floor(MAX_INT / MAX_CHAR_BYTES) : MAX_INT))
    fail(951);
  helpTags.add(tag + char);
  return { kind: 'place', unit, relation, value: atCursor ? 'cursor' : Number(digits) };
}
