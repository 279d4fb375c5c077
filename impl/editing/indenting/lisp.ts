// The indent of the 'lisp' option.
import type { Editor } from '../../editor/editor.ts';
import { optionItems } from '../../editor/options/access.ts';
import { tabStopsOf } from '../../editor/screen-columns.ts';
import { isWhite, skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { comparePositions, position, type Position } from '../../text/position.ts';
import { screenColOf } from '../../text/width.ts';
import { indentOf } from '../indent.ts';
import { findOpener } from './brackets.ts';

const BODY_INDENT = 2;
const TOKEN = /;.*|\\.|"(?=.)(?:[^"\\]|\\.?)*"?|[()[\]]/g;

const nesting = (token: Bytes): number => ('(['.includes(token) ? 1 : ')]'.includes(token) ? -1 : 0);

function enclosingOpener(vim: Editor): Position | undefined {
  const from = position(vim.window.cursor.line, 0);
  const [round, square] = [findOpener(vim, from, '('), findOpener(vim, from, '[')];
  return round && square && comparePositions(round, square) < 0 ? square : (round ?? square);
}

/** The last line, from `first` on, that starts as deeply nested as the cursor's. */
function siblingLine(vim: Editor, first: number): number | undefined {
  const lastAtDepth = new Map<number, number>();
  let depth = 0;
  for (let line = first; line < vim.window.cursor.line; line++) {
    const text = vim.buffer.lines.get(line);
    if (skipWhite(text) < text.length) lastAtDepth.set(depth, line);
    for (const token of text.match(TOKEN) ?? []) depth += nesting(token);
  }
  return lastAtDepth.get(depth);
}

function startsWithLispWord(vim: Editor, text: Bytes, at: number): boolean {
  return optionItems(vim.buffer.options.lispwords || vim.options.lispwords).some((word) => {
    const end = at + word.length;
    return text.startsWith(word, at) && (end === text.length || isWhite(text.charCodeAt(end)));
  });
}

/** Where the form that starts at `start` ends in its line. To Vi, a list is no part of the word before it. */
function endOfForm(text: Bytes, start: number, asVi: boolean): number {
  let depth = 0;
  for (const { 0: token, index } of text.slice(start).matchAll(/\\.|"(?:[^"\\]|\\.?)*"?|[()[\] \t]/g)) {
    if (depth === 0 && (isWhite(token.charCodeAt(0)) || (asVi && nesting(token) > 0))) return start + index;
    depth += nesting(token);
  }
  return text.length;
}

/** Lines up with the first argument of the form that opens at `opener`, or else just inside it. */
function indentInForm(vim: Editor, opener: Position): number {
  const text = vim.buffer.lines.get(opener.line);
  const asVi = vim.options.cpoptions.includes('p');
  const columnOf = (col: number): number => screenColOf(text, col, tabStopsOf(vim.buffer));
  const endsAt = (col: number): boolean => col >= text.length || text[col] === ';';
  if (asVi && indentOf(vim, opener.line) === 0) return BODY_INDENT;
  if (!asVi && startsWithLispWord(vim, text, opener.col + 1)) return columnOf(opener.col) + BODY_INDENT;
  const head = skipWhite(text, opener.col + 1);
  if (endsAt(head)) return columnOf(head);
  const isData = !asVi && /["'#\d]/.test(text[head]);
  const argument = skipWhite(text, isData ? head : endOfForm(text, head, asVi));
  if (!endsAt(argument)) return columnOf(argument);
  return columnOf(opener.col) + (asVi || '(['.includes(text[head]) ? 1 : 2);
}

export function lispIndent(vim: Editor): number {
  const opener = enclosingOpener(vim);
  if (!opener) return 0;
  const sibling = siblingLine(vim, opener.line);
  return sibling === undefined ? indentInForm(vim, opener) : indentOf(vim, sibling);
}
