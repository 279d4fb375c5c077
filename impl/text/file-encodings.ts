// The bytes of a file as UTF-8 and back, with what could not be converted noted.
import { endOfRuns, type Bytes } from './bytes.ts';
import { decodeText, encodeText } from './encodings.ts';
import { codePointAt, codePointLength, encodeCodePoint, sequenceLength } from './utf8.ts';

export interface Converted {
  readonly text: Bytes;
  /** The first line that had something invalid; 0 for none. */
  readonly badLine: number;
  /** Nothing was wrong but an unfinished UTF-8 character at the very end. */
  readonly onlyCutShort?: boolean;
}

const BYTE_ORDER_MARKS: readonly (readonly [encoding: Bytes, mark: Bytes])[] = [
  ['utf-8', '\xef\xbb\xbf'],
  ['ucs-4le', '\xff\xfe\0\0'],
  ['utf-16le', '\xff\xfe'],
  ['ucs-2le', '\xff\xfe'],
  ['utf-16', '\xfe\xff'],
  ['ucs-2', '\xfe\xff'],
  ['ucs-4', '\0\0\xfe\xff'],
];
/** Vim asks no more of UTF-8 than that a first byte is followed by the right number of others. */
const SEQUENCE = String.raw`[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf7][\x80-\xbf]{3}|[\xf8-\xfb][\x80-\xbf]{4}|[\xfc\xfd][\x80-\xbf]{5}`;
const CHARACTER = new RegExp(`${SEQUENCE}|[\\x80-\\xff]`, 'g');
const UNKNOWN_CHARACTER = 0xbf;

export function byteOrderMark(encoding: Bytes): Bytes {
  return BYTE_ORDER_MARKS.find(([name]) => name === encoding)?.[1] ?? '';
}

export function encodingOfMark(data: Bytes): Bytes | undefined {
  return BYTE_ORDER_MARKS.find(([, mark]) => data.startsWith(mark))?.[0];
}

function lineAt(text: Bytes, index: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < index; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

const standIn = (bad: Bytes, bytes: Bytes): Bytes => (bad === 'keep' ? bytes : bad === 'drop' ? '' : bad);

const VALID_RUN = new RegExp(`(?:[\\0-\\x7f]*(?:${SEQUENCE})){0,4096}[\\0-\\x7f]*`, 'y');

function firstInvalidByte(data: Bytes): number {
  const end = endOfRuns(data, VALID_RUN);
  return end < data.length ? end : -1;
}

/** Replaces what is not ASCII, a megabyte at a time: all the pieces of a large file at once would fill the memory. */
function replaceNotAscii(text: Bytes, replace: (char: Bytes, at: number) => Bytes, pattern = CHARACTER): Bytes {
  const pieces: Bytes[] = [];
  for (let from = 0, to; from < text.length; from = to) {
    to = text.indexOf('\n', from + 2 ** 20) + 1 || text.length;
    pieces.push(text.slice(from, to).replace(pattern, (char, at: number) => replace(char, from + at)));
  }
  return pieces.join('');
}

function checkUtf8(data: Bytes, bad: Bytes): Converted {
  const first = firstInvalidByte(data);
  if (first < 0) return { text: data, badLine: 0 };
  const text = replaceNotAscii(data, (char) => (char.length > 1 ? char : standIn(bad, char)));
  const onlyCutShort =
    data.length - first < sequenceLength(data.charCodeAt(first)) && /^[\x80-\xbf]*$/.test(data.slice(first + 1));
  return { text, badLine: lineAt(data, first), onlyCutShort };
}

function unitLayout(encoding: Bytes): { size: number; little: boolean } {
  return { size: encoding.startsWith('ucs-4') ? 4 : 2, little: encoding.endsWith('le') };
}

/** Joins pieces in batches, since a string that grows a byte at a time takes many times its size. */
class Collector {
  private readonly batches: Bytes[] = [];
  private pieces: Bytes[] = [];

  add(piece: Bytes): void {
    if (this.pieces.push(piece) < 8192) return;
    this.batches.push(this.pieces.join(''));
    this.pieces = [];
  }

  text(): Bytes {
    return this.batches.join('') + this.pieces.join('');
  }
}

function decodeUnits(data: Bytes, encoding: Bytes, bad: Bytes): Converted {
  const { size, little } = unitLayout(encoding);
  const unitAt = (at: number): number => {
    let unit = 0;
    for (let byte = 0; byte < size; byte++) unit = unit * 256 + data.charCodeAt(at + (little ? size - 1 - byte : byte));
    return unit;
  };
  const text = new Collector();
  let [line, badLine] = [1, 0];
  for (let at = 0; at < data.length; at += size) {
    let code = unitAt(at);
    if (encoding.startsWith('utf-16') && code >= 0xd800 && code <= 0xdfff) {
      const low = unitAt(at + size);
      const isPair = code < 0xdc00 && low >= 0xdc00 && low <= 0xdfff;
      code = isPair ? 0x10000 + ((code & 0x3ff) << 10) + (low & 0x3ff) : NaN;
      if (isPair) at += size;
    }
    if (!(code <= 0x7fffffff)) badLine ||= line;
    text.add(code <= 0x7fffffff ? encodeCodePoint(code) : standIn(bad, data.substr(at, size)));
    if (code === 0x0a) line++;
  }
  return { text: text.text(), badLine };
}

function encodeUnits(text: Bytes, encoding: Bytes): Converted {
  const { size, little } = unitLayout(encoding);
  const data = new Collector();
  const add = (unit: number): void => {
    for (let byte = 0; byte < size; byte++)
      data.add(String.fromCharCode((unit >>> (8 * (little ? byte : size - 1 - byte))) & 0xff));
  };
  let badLine = 0;
  for (let at = 0; at < text.length; at += codePointLength(text, at)) {
    const code = codePointAt(text, at);
    const needsPair = code > 0xffff && encoding.startsWith('utf-16');
    if (needsPair) add(0xd800 + (((code - 0x10000) >> 10) & 0x3ff));
    else if (code > 0xffff && size === 2) badLine ||= lineAt(text, at);
    add(needsPair ? 0xdc00 + (code & 0x3ff) : code);
  }
  return { text: data.text(), badLine };
}

function decodeByTable(data: Bytes, encoding: Bytes, bad: Bytes): Converted | undefined {
  if (decodeText('', encoding) === undefined) return undefined;
  let first = -1;
  const text = data.replace(/[\x80-\xff][\x40-\xff]*/g, (run, at: number) => {
    const decoded = decodeText(run, encoding)!;
    if (first < 0 && decoded.includes('?')) first = at;
    return decoded.replaceAll('?', () => (bad === 'drop' ? '' : bad === 'keep' ? '?' : bad));
  });
  return { text, badLine: first < 0 ? 0 : lineAt(data, first) };
}

/** `bad` is as for `++bad`. `undefined` for an unknown encoding. */
export function decodeFile(data: Bytes, encoding: Bytes, bad: Bytes): Converted | undefined {
  if (encoding === 'utf-8' || encoding === '') return checkUtf8(data, bad);
  if (encoding === 'latin1')
    return { text: replaceNotAscii(data, (byte) => encodeCodePoint(byte.charCodeAt(0)), /[\x80-\xff]/g), badLine: 0 };
  return byteOrderMark(encoding) ? decodeUnits(data, encoding, bad) : decodeByTable(data, encoding, bad);
}

/** `undefined` for an unknown encoding. */
export function encodeFile(text: Bytes, encoding: Bytes): Converted | undefined {
  if (encoding === 'utf-8' || encoding === '') return { text, badLine: 0 };
  if (byteOrderMark(encoding)) return encodeUnits(text, encoding);
  if (encodeText('', encoding, String) === undefined) return undefined;
  let first = -1;
  const data = replaceNotAscii(text, (char, at) => {
    if (encoding === 'latin1' && codePointAt(char, 0) <= 0xff) return String.fromCharCode(codePointAt(char, 0));
    const lacking = (): Bytes => {
      if (first < 0) first = at;
      return String.fromCharCode(UNKNOWN_CHARACTER);
    };
    return encodeText(char, encoding, lacking)!;
  });
  return { text: data, badLine: first < 0 ? 0 : lineAt(text, first) };
}
