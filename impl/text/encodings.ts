// Converting between UTF-8 and other encodings. The tables are the platform's `TextDecoder`.
import { bytesToArray, type Bytes } from './bytes.ts';
import { codePointAt, codePointLength, encodeCodePoint } from './utf8.ts';

/** Other names of encodings, from `:help encoding-names`. */
// prettier-ignore
const ALIASES = new Map(Object.entries({
  ansi: 'latin1', 'iso-8859-1': 'latin1', latin2: 'iso-8859-2', latin3: 'iso-8859-3', latin4: 'iso-8859-4',
  cyrillic: 'iso-8859-5', arabic: 'iso-8859-6', greek: 'iso-8859-7', hebrew: 'iso-8859-8', latin5: 'iso-8859-9',
  turkish: 'iso-8859-9', latin6: 'iso-8859-10', nordic: 'iso-8859-10', thai: 'iso-8859-11', latin7: 'iso-8859-13',
  latin8: 'iso-8859-14', latin9: 'iso-8859-15', utf8: 'utf-8', unicode: 'ucs-2', ucs2: 'ucs-2', ucs2be: 'ucs-2',
  'ucs-2be': 'ucs-2', ucs2le: 'ucs-2le', utf16: 'utf-16', utf16be: 'utf-16', 'utf-16be': 'utf-16', utf16le: 'utf-16le',
  ucs4: 'ucs-4', ucs4be: 'ucs-4', 'ucs-4be': 'ucs-4', ucs4le: 'ucs-4le', utf32: 'ucs-4', 'utf-32': 'ucs-4',
  utf32be: 'ucs-4', 'utf-32be': 'ucs-4', utf32le: 'ucs-4le', 'utf-32le': 'ucs-4le', eucjp: 'euc-jp', ujis: 'euc-jp',
  'unix-jis': 'euc-jp', japan: 'euc-jp', 'shift-jis': 'sjis', pck: 'sjis', euckr: 'euc-kr', korea: 'euc-kr',
  euccn: 'euc-cn', gb2312: 'euc-cn', prc: 'euc-cn', chinese: 'euc-cn', gbk: 'cp936', cp950: 'big5', mac: 'macroman',
  'mac-roman': 'macroman',
}));

/** The names that `TextDecoder` has for the encodings with characters of two bytes. */
const DOUBLE_BYTE = new Map(
  Object.entries({
    sjis: 'sjis',
    cp932: 'sjis',
    'euc-jp': 'euc-jp',
    'euc-kr': 'euc-kr',
    cp949: 'euc-kr',
    'euc-cn': 'gbk',
    cp936: 'gbk',
    big5: 'big5',
  }),
);

/** The upper halves of the DOS code pages, which `TextDecoder` lacks. */
const DOS_PAGES = new Map([
  [
    'cp437',
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
      '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0',
  ],
  [
    'cp850',
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
      '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0',
  ],
]);

export function canonicalEncoding(name: Bytes): Bytes {
  const tidy = name
    .toLowerCase()
    .replaceAll('_', '-')
    .replace(/^(2byte-|8bit-|microsoft-(?=cp))/, '')
    .replace(/^iso-?8859-?/, 'iso-8859-')
    .replace(/^latin-/, 'latin');
  return ALIASES.get(tidy) ?? tidy;
}

/** Each byte sequence of an encoding with its code point, and the other way round. */
interface Table {
  readonly codes: Map<Bytes, number>;
  readonly sequences: Map<number, Bytes>;
}

function decoderFor(encoding: Bytes): ((sequence: Bytes) => string) | undefined {
  if (encoding === 'latin1') return (sequence) => sequence;
  if (/^(us-)?ascii$/.test(encoding)) return () => '';
  if (DOS_PAGES.has(encoding)) return (byte) => DOS_PAGES.get(encoding)![byte.charCodeAt(0) - 0x80];
  try {
    const decoder = new TextDecoder(DOUBLE_BYTE.get(encoding) ?? (encoding === 'macroman' ? 'macintosh' : encoding));
    // Without `stream`, Node 20 reads windows-1252 as if it were Latin 1.
    return (sequence) => decoder.decode(bytesToArray(sequence), { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function buildTable(encoding: Bytes): Table | undefined {
  const decode = decoderFor(encoding);
  if (!decode) return undefined;
  const table: Table = { codes: new Map(), sequences: new Map() };
  const add = (sequence: Bytes): boolean => {
    const char = sequence < '\x80' ? sequence : decode(sequence);
    // The web's tables fill the holes of these encodings with control characters.
    const isHole = /[\x80-\x9f]/.test(char) && /^(cp|windows-)/.test(encoding);
    if (char.length !== 1 || char === '\ufffd' || isHole) return false;
    table.codes.set(sequence, char.charCodeAt(0));
    if (!table.sequences.has(char.charCodeAt(0))) table.sequences.set(char.charCodeAt(0), sequence);
    return true;
  };
  for (let lead = 0; lead < 0x100; lead++) {
    if (add(String.fromCharCode(lead)) || !DOUBLE_BYTE.has(encoding)) continue;
    for (let trail = 0x40; trail < 0xff; trail++) add(String.fromCharCode(lead, trail));
  }
  return table;
}

const tables = new Map<Bytes, Table>();

function tableOf(encoding: Bytes): Table | undefined {
  const table = tables.get(encoding) ?? buildTable(encoding);
  if (table) tables.set(encoding, table);
  return table;
}

/** To UTF-8, with `?` for each byte that is invalid. `undefined` for an unknown encoding. */
export function decodeText(text: Bytes, encoding: Bytes): Bytes | undefined {
  const codes = tableOf(encoding)?.codes;
  if (!codes) return undefined;
  let decoded = '';
  for (let at = 0; at < text.length; at++) {
    const pair = codes.has(text[at]) ? undefined : codes.get(text.substr(at, 2));
    decoded += encodeCodePoint(pair ?? codes.get(text[at]) ?? 0x3f);
    if (pair !== undefined) at++;
  }
  return decoded;
}

/** From UTF-8. `substitute` is given each code point, or invalid byte, that the encoding lacks. */
export function encodeText(text: Bytes, encoding: Bytes, substitute: (char: Bytes) => Bytes): Bytes | undefined {
  const sequences = tableOf(encoding)?.sequences;
  if (!sequences) return undefined;
  let encoded = '';
  for (let at = 0, length; at < text.length; at += length) {
    length = codePointLength(text, at);
    const isValid = length > 1 || text[at] < '\x80';
    encoded += (isValid ? sequences.get(codePointAt(text, at)) : undefined) ?? substitute(text.substr(at, length));
  }
  return encoded;
}

/** Between any two encodings. Where a character cannot be converted, `skip` says what to write and where to go on. */
export function recode(text: Bytes, from: Bytes, to: Bytes, skip: (at: number) => [Bytes, number]): Bytes | undefined {
  const [source, target] = [from, to].map((encoding) => (encoding === 'utf-8' ? null : tableOf(encoding)));
  if (source === undefined || target === undefined) return undefined;
  const read = (at: number): [code: number | undefined, length: number] => {
    if (source)
      return source.codes.has(text[at]) ? [source.codes.get(text[at]), 1] : [source.codes.get(text.substr(at, 2)), 2];
    const length = codePointLength(text, at);
    return [length > 1 || text[at] < '\x80' ? codePointAt(text, at) : undefined, length];
  };
  let recoded = '';
  for (let at = 0; at < text.length;) {
    const [code, length] = read(at);
    const sequence = code === undefined ? undefined : target ? target.sequences.get(code) : encodeCodePoint(code);
    const [written, next] = sequence === undefined ? skip(at) : [sequence, at + length];
    recoded += written;
    at = next;
  }
  return recoded;
}
