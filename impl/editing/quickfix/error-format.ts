// Turns the entries of 'errorformat' into patterns (:help errorformat).
import type { Editor } from '../../editor/editor.ts';
import { scriptPattern } from '../../editor/patterns.ts';
import { fail } from '../../errors/errors.ts';
import type { Pattern } from '../../patterns/pattern.ts';
import type { Bytes } from '../../text/bytes.ts';

export interface Format {
  readonly pattern: Pattern;
  /** One of `DXAEWINCZGOPQ`, or empty. */
  readonly kind: Bytes;
  /** `+`, `-` or empty. */
  readonly sign: Bytes;
  /** The letters of its fields, in the order of their groups. */
  readonly fields: Bytes;
  /** `%>`: the next line is tried from this format on. */
  readonly resumes: boolean;
}

const NUMBER = '\\d\\+';
const FIELDS = new Map<Bytes, Bytes>([
  ...[...'nlecvk'].map((letter) => [letter, NUMBER] as const),
  ...[...'fmso'].map((letter) => [letter, '.\\+'] as const),
  ['t', '.'],
  ['r', '.*'],
  ['p', '[-\t .]*'],
]);
const KINDS = 'DXAEWINCZGOPQ';
const ITEM = /%\*(?:\[\^?[^]?[^\]]*\]?|\\[^]?|[^]?)|%[^]?|\\[^]|[^]/g;

/** A file's name ends where what follows it in the format begins. */
function fieldPattern(letter: Bytes, following: Bytes | undefined): Bytes {
  if (letter !== 'f' || following === undefined) return FIELDS.get(letter)!;
  return following[0] === '%' || following[0] === '\\' ? '\\f\\+' : '.\\{-1,}';
}

function skipPattern(item: Bytes): Bytes {
  const atom = item.slice(2);
  if (atom[0] !== '[' && atom[0] !== '\\') fail(375, atom);
  if (atom[0] === '[' && !/^\[\^?[^].*\]$/s.test(atom)) fail(374);
  return `${atom}\\+`;
}

function plainPattern(item: Bytes): Bytes {
  if (item[0] !== '%') return item.length > 1 ? item[1] : item.replace(/[.*^$~[]/, '\\$&');
  if (item[1] === '*') return skipPattern(item);
  if (item === '%#') return '*';
  return item.length > 1 && '%\\.^$~['.includes(item[1]) ? item[1] : fail(377, item.slice(1));
}

function checkField(letter: Bytes, fields: Bytes, kind: Bytes): void {
  if (fields.includes(letter)) fail(372, letter);
  const aboutFile = kind !== '' && 'OPQ'.includes(kind);
  const takesOnlyName = aboutFile || kind === 'D' || kind === 'X';
  if (letter === 'r' ? !aboutFile : letter !== 'f' && takesOnlyName) fail(373, letter);
}

function readFormat(vim: Editor, text: Bytes): Format {
  const [prefix = '', sign = '', kind = ''] = /^%(?![fnlecvktmrpso*%\\.^$~[#>])([-+]?)([^]?)/.exec(text) ?? [];
  if (prefix !== '' && (kind === '' || !KINDS.includes(kind))) fail(376, kind);
  const items = text.slice(prefix.length).match(ITEM) ?? [];
  let fields = '';
  const parts = items.map((item, index) => {
    const letter = item[0] === '%' ? item.slice(1) : '';
    if (!FIELDS.has(letter)) return letter === '>' ? '' : plainPattern(item);
    checkField(letter, fields, kind);
    fields += letter;
    return `\\(${fieldPattern(letter, items[index + 1])}\\)`;
  });
  return {
    pattern: scriptPattern(vim, `^${parts.join('')}$`),
    kind,
    sign,
    fields,
    resumes: items.some((item) => item === '%>'),
  };
}

export function readErrorFormat(vim: Editor, value: Bytes): Format[] {
  if (value === '') fail(378);
  const entries = [...value.matchAll(/(?!$)((?:\\[^]|[^,])*)(?:, *|$)/g)];
  return entries.map(([, text]) => readFormat(vim, text));
}
