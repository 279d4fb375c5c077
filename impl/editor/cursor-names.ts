// The names that the text under the cursor gives: `<cword>`, `<cexpr>` and `<cfile>`.
import { fail } from '../errors/errors.ts';
import type { Bytes } from '../text/bytes.ts';
import { charLength, previousChar } from '../text/characters.ts';
import { BLANK_CLASS, charClass, charSet, PUNCTUATION_CLASS } from '../text/classes.ts';
import { codePointAt } from '../text/utf8.ts';
import { cursorLine } from './cursor.ts';
import type { Editor } from './editor.ts';

export interface NameAtCursor {
  readonly name: Bytes;
  /** The line number that follows it, as in `main.c:12`; else 0. */
  readonly line: number;
}

function findWord(vim: Editor, big: boolean): [start: number, end: number] {
  const text = cursorLine(vim);
  const keywords = charSet(vim.buffer.options.iskeyword)!;
  const classAt = (at: number): number => charClass(codePointAt(text, at), keywords);
  const scan = (from: number, goesOn: (kind: number) => boolean): number => {
    while (from < text.length && goesOn(classAt(from))) from += charLength(text, from);
    return from;
  };
  const { col } = vim.window.cursor;
  let start = big ? text.length : scan(col, (kind) => kind <= PUNCTUATION_CLASS);
  const isKeyword = start < text.length;
  if (!isKeyword) start = scan(col, (kind) => kind === BLANK_CLASS);
  if (start >= text.length) fail(348);
  const own = classAt(start);
  const belongs = (kind: number): boolean => (big ? kind !== BLANK_CLASS : kind === own);
  while (start > 0 && belongs(classAt(previousChar(text, start)))) start = previousChar(text, start);
  return [start, scan(start, isKeyword ? belongs : (kind) => kind !== BLANK_CLASS)];
}

export function wordAtCursor(vim: Editor, big: boolean): Bytes {
  return cursorLine(vim).slice(...findWord(vim, big));
}

/** The word with what qualifies it in C, as in `list[i].item->name`. */
export function expressionAtCursor(vim: Editor): Bytes {
  const text = cursorLine(vim);
  const { col } = vim.window.cursor;
  const [start, end] = text[col] === ']' ? [col + 1, col + 1] : findWord(vim, false);
  const before = /(?:[\w.]|->|\[(?:[^[\]]|\[[^[\]]*\])*\])*$/.exec(text.slice(0, start))![0];
  return before + text.slice(start, end);
}

export function fileNameAtCursor(vim: Editor): NameAtCursor | undefined {
  const text = cursorLine(vim);
  const nameChars = charSet(vim.options.isfname)!;
  const isNameChar = (at: number): boolean => text.charCodeAt(at) >= 0x80 || !!nameChars[text.charCodeAt(at)];
  const startsUrl = (at: number): boolean => text.startsWith('://', at) || text.startsWith(':\\\\', at);
  let start = vim.window.cursor.col;
  while (start < text.length && !isNameChar(start)) start++;
  if (start >= text.length) return undefined;
  while (start > 0 && (isNameChar(start - 1) || startsUrl(start - 1))) start--;
  let end = start;
  let isUrl = false;
  for (; end < text.length; end++) {
    if (text.startsWith('\\ ', end)) end++;
    else if (startsUrl(end)) isUrl ||= /^[A-Za-z]+$/.test(text.slice(start, end));
    else if (!isNameChar(end) && !(isUrl && ':?&='.includes(text[end]))) break;
  }
  if (end - start > 2 && '.,:;!'.includes(text[end - 1]) && text[end - 2] !== '.') end--;
  const number = /^(?: line |[ \t]*\D?)[ \t]*(\d+)/.exec(text.slice(end));
  return { name: text.slice(start, end), line: number ? +number[1] : 0 };
}
