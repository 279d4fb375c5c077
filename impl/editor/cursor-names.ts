// The names that the text under the cursor gives: `<cexpr>` and `<cfile>`.
import type { Bytes } from '../text/bytes.ts';
import { charSet } from '../text/classes.ts';
import { cursorLine } from './cursor.ts';
import type { Editor } from './editor.ts';
import { wordAtCursor } from './word-at.ts';

export interface NameAtCursor {
  readonly name: Bytes;
  /** The line number that follows it, as in `main.c:12`; else 0. */
  readonly line: number;
}

/** The word with what qualifies it in C, as in `list[i].item->name`. */
export function expressionAtCursor(vim: Editor): Bytes {
  const text = cursorLine(vim);
  const { col } = vim.window.cursor;
  const word = text[col] === ']' ? { col: col + 1, text: '' } : wordAtCursor(vim, 'keyword-or-other');
  const before = /(?:[\w.]|->|\[(?:[^[\]]|\[[^[\]]*\])*\])*$/.exec(text.slice(0, word.col))![0];
  return before + word.text;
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
