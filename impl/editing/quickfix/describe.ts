// How an entry reads in the quickfix window, in `:clist`, and in the message after a jump.
import { bufferWithNumber } from '../../editor/buffers.ts';
import type { Editor } from '../../editor/editor.ts';
import { shortName } from '../../editor/file-paths.ts';
import { skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import type { Entry, QuickfixList, Stack } from './lists.ts';

const TYPE_NAMES = new Map([
  ['e', ' error'],
  ['w', ' warning'],
  ['i', ' info'],
  ['n', ' note'],
  ['\x01', ''],
]);
const TITLE_COLUMN = 34;

function typeOf({ type, number }: Entry): Bytes {
  const name = type === '' ? (number > 0 ? ' error' : '') : (TYPE_NAMES.get(type.toLowerCase()) ?? ` ${type}`);
  return number > 0 ? `${name} ${String(number).padStart(3)}` : name;
}

function span(first: number, last: number): Bytes {
  return last > 0 && last !== first ? `${first}-${last}` : String(first);
}

function placeOf({ line, endLine, col, endCol }: Entry): Bytes {
  return span(line, endLine) + (col > 0 ? ` col ${span(col, endCol)}` : '');
}

const oneLine = (text: Bytes): Bytes => text.replace(/\n[ \t\n]*/g, ' ');
const trimmed = (text: Bytes): Bytes => oneLine(text.slice(skipWhite(text)));

export function nameOf(vim: Editor, entry: Entry): Bytes {
  const name = bufferWithNumber(vim, entry.bufferNumber)?.name ?? '';
  return entry.module || (entry.type === '\x01' ? name.slice(name.lastIndexOf('/') + 1) : name);
}

export function windowLine(vim: Editor, entry: Entry): Bytes {
  const name = entry.module || shortName(vim, nameOf(vim, entry));
  const place = entry.line > 0 ? placeOf(entry) + typeOf(entry) : oneLine(entry.pattern);
  if (entry.line <= 0 && entry.pattern !== '') return `${name}|${place}`;
  return `${name}|${place}| ${name === '' && place === '' ? oneLine(entry.text) : trimmed(entry.text)}`;
}

export function listingLine(vim: Editor, entry: Entry, index: number): { head: Bytes; text: Bytes } {
  const name = nameOf(vim, entry);
  const place = entry.line !== 0 ? `:${placeOf(entry)}${typeOf(entry)}` : '';
  const pattern = entry.pattern && `:${oneLine(entry.pattern)}`;
  const keepsIndent = entry.line === 0 && (entry.module !== '' || name === '');
  const text = keepsIndent ? oneLine(entry.text) : trimmed(entry.text);
  return { head: `${String(index).padStart(2)}${name && ` ${name}`}${place}${pattern}: `, text };
}

export function jumpMessage(list: QuickfixList, entry: Entry): Bytes {
  const deleted = entry.lineDeleted ? ' (line deleted)' : '';
  return `(${list.index} of ${list.entries.length})${deleted}${typeOf(entry)}: ${trimmed(entry.text)}`;
}

export function stackLine(stack: Stack, index: number, lead: Bytes): Bytes {
  const list = stack.lists.at(index);
  const head = `${lead}error list ${index + 1} of ${stack.lists.length}; ${list?.entries.length ?? 0} errors `;
  return list ? head.padEnd(TITLE_COLUMN) + list.title : head;
}
