// The word under or after the cursor, as `*`, `gd`, `[i` and `<cword>` take it.
import { fail } from '../errors/errors.ts';
import type { Bytes } from '../text/bytes.ts';
import { charLength, previousChar } from '../text/characters.ts';
import { BLANK_CLASS, charClass, charSet, PUNCTUATION_CLASS, type CharSet } from '../text/classes.ts';
import { codePointAt } from '../text/utf8.ts';
import type { Editor } from './editor.ts';
import { keywordOption } from './patterns.ts';

/** A keyword; that or else a run of other non-blanks of one class; or any run of non-blanks. */
export type WordKind = 'keyword' | 'keyword-or-other' | 'non-blank';

export interface Word {
  readonly col: number;
  readonly text: Bytes;
}

export function keywordSet(vim: Editor): CharSet {
  return charSet(keywordOption(vim))!;
}

function findRun(text: Bytes, col: number, keywords: CharSet, kind: WordKind, onlyKeyword: boolean): Word | undefined {
  const classAt = (at: number): number => charClass(codePointAt(text, at), keywords);
  const isWanted = (at: number): boolean => classAt(at) > (onlyKeyword ? PUNCTUATION_CLASS : BLANK_CLASS);
  let start = col;
  while (start < text.length && !isWanted(start)) start += charLength(text, start);
  if (start >= text.length) return undefined;
  const own = classAt(start);
  const joins = (at: number): boolean => (kind === 'non-blank' ? isWanted(at) : classAt(at) === own);
  while (start > 0 && joins(previousChar(text, start))) start = previousChar(text, start);
  let end = start;
  while (end < text.length && (onlyKeyword ? joins(end) : isWanted(end))) end += charLength(text, end);
  return { col: start, text: text.slice(start, end) };
}

export function findWord(text: Bytes, col: number, keywords: CharSet, kind: WordKind): Word | undefined {
  const keyword = kind === 'non-blank' ? undefined : findRun(text, col, keywords, kind, true);
  return keyword ?? (kind === 'keyword' ? undefined : findRun(text, col, keywords, kind, false));
}

/** Fails with E348 or E349 where there is none. */
export function wordAtCursor(vim: Editor, kind: WordKind): Word {
  const { line, col } = vim.window.cursor;
  return findWord(vim.buffer.lines.get(line), col, keywordSet(vim), kind) ?? fail(kind === 'keyword' ? 349 : 348);
}
