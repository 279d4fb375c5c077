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

function enclosingOpener(vim: Editor): Position | undefined {
  const from = position(vim.window.cursor.line, 0);
  const [round, square] = [findOpener(vim, from, '('), findOpener(vim, from, '[')];
  return round && square && comparePositions(round, square) < 0 ? square : (round ?? square);
}

/** The nearest line above, and not above `first`, that starts a form of the same depth as the cursor's. */
function siblingLine(vim: Editor, first: number): number | undefined {
  let depth = 0;
  for (let line = vim.window.cursor.line - 1; line >= first; line--) {
    const text = vim.buffer.lines.get(line);
    if (skipWhite(text) === text.length) continue;
    for (const token of text.match(TOKEN) ?? []) depth += '(['.includes(token) ? 1 : ')]'.includes(token) ? -1 : 0;
    if (depth === 0) return line;
  }
  return undefined;
}

function startsWithLispWord(vim: Editor, text: Bytes, at: number): boolean {
  return optionItems(vim.buffer.options.lispwords || vim.options.lispwords).some((word) => {
    const end = at + word.length;
    return text.startsWith(word, at) && (end === text.length || isWhite(text.charCodeAt(end)));
  });
}

function endOfForm(text: Bytes, at: number, asVi: boolean): number {
  let depth = 0;
  for (let quoted = false; at < text.length; at++) {
    const char = text[at];
    if (!quoted && depth === 0 && (isWhite(text.charCodeAt(at)) || (asVi && '(['.includes(char)))) break;
    if (char === '"') quoted = !quoted;
    else if (char === '\\' && at + 1 < text.length) at++;
    else if (!quoted) depth += '(['.includes(char) ? 1 : ')]'.includes(char) ? -1 : 0;
  }
  return at;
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
