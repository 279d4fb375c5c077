// Which typed keys make the line be indented anew (`:help indentkeys-format`).
import { cursorLine } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { ctrl, readKeyName } from '../../text/key-notation.ts';
import { endsLabel } from './c/indent.ts';
import { isKeywordByte } from './smart.ts';

/** A typed key, or `below` and `above` for a line being opened, or `completed` for a word from completion. */
export type Trigger = Bytes;

/** `*` is before the key is inserted, `!` in place of inserting it, and a space after it. */
export type Moment = '*' | '!' | ' ';

const ITEM = /([*!]?)(0?)(\^[?-_]|<[^>]*>*|=[^,]+|[^]?),? */gy;

function matchesWord(vim: Editor, item: Bytes, key: Trigger, mustStartLine: boolean): boolean {
  const ignoresCase = item[1] === '~';
  const fold = (text: Bytes): Bytes => (ignoresCase ? text.toLowerCase() : text);
  const word = fold(item.slice(ignoresCase ? 2 : 1));
  const text = cursorLine(vim);
  const { col } = vim.window.cursor;
  let start = col - word.length;
  if (start < 0 || (mustStartLine && skipWhite(text) !== start)) return false;
  if (key === 'completed') for (start = col; isKeywordByte(vim, text, start - 1);) start--;
  else if (fold(key) !== word.slice(-1) || isKeywordByte(vim, text, start - 1)) return false;
  return fold(text.slice(start, col)).startsWith(word);
}

function matchesKey(vim: Editor, item: Bytes, key: Trigger): boolean {
  if (item === 'o' || item === 'O') return key === (item === 'o' ? 'below' : 'above');
  if (item[0] === '^' && item.length === 2) return key === ctrl(item[1]);
  if (item[0] === '<') return ('<>!*oOe0:'.includes(item[1]) && key === item[1]) || key === readKeyName(item, 0)?.keys;
  if (key !== item) return false;
  if (item === 'e') return /^[ \t]*else$/.test(cursorLine(vim).slice(0, vim.window.cursor.col));
  return item !== ':' || endsLabel(vim);
}

export function triggersIndent(vim: Editor, key: Trigger, moment: Moment, lineIsBlank: boolean): boolean {
  const { indentexpr, indentkeys, cinkeys } = vim.buffer.options;
  for (const [, prefix, atStart, item] of (indentexpr === '' ? cinkeys : indentkeys).matchAll(ITEM)) {
    if (item === '' || (moment === ' ' ? prefix === '*' : prefix !== moment)) continue;
    const isLate = atStart !== '' && !lineIsBlank;
    if (item[0] === '=' && item.length > 1) {
      if (matchesWord(vim, item, key, isLate)) return true;
    } else if (!isLate && matchesKey(vim, item, key)) return true;
  }
  return false;
}
