// Breaks the cursor's line until the cursor is inside the margin, for typing and for `gq`.
import { cursorLine } from '../../editor/cursor.ts';
import { writeLine, writeText } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { tabStopsOf } from '../../editor/screen-columns.ts';
import { setVimVariable } from '../../editor/vim-variables.ts';
import type { Bytes } from '../../text/bytes.ts';
import type { Position } from '../../text/position.ts';
import { codePointAt } from '../../text/utf8.ts';
import { codePointWidth, colAtScreenCol, screenColOf } from '../../text/width.ts';
import { hasFormatOption, leaderLength } from '../comments.ts';
import { keepIndent, setIndent } from '../indent.ts';
import { leaderAfterCode } from '../line-opening.ts';
import { splitAtCursor, type LineBreak, type Split } from '../open-line.ts';
import { evaluateOption } from '../option-expression.ts';
import { findBreak, skipBlanks, type Break } from './find-break.ts';
import { listIndent } from './margin.ts';

/** Where the lines after a paragraph's first start (`:help fo-2`, `:help fo-n`). */
export interface Hanging {
  /** Negative for no column of their own. */
  readonly column: number;
  /** It is reached by padding each comment leader. */
  readonly isInComment: boolean;
}

/** Breaks the cursor's line, and leaves the cursor in the new one on the text that it was on. */
export type LineBreaker = (vim: Editor, at: Break, how: Required<LineBreak>, indent: () => void) => Split;

export interface WrapRules {
  readonly width: number;
  /** The character that is about to be inserted; empty when formatting. */
  readonly typed: Bytes;
  /** Whether lines without a comment leader are broken, and whether a leader is repeated. */
  readonly text: boolean;
  readonly comments: boolean;
  /** No break comes before this place. */
  readonly earliest?: Position;
  readonly hanging?: Hanging;
  readonly breaker: LineBreaker;
}

/** Tells whether 'formatexpr' did the work. */
export function runFormatExpression(vim: Editor, line: number, count: number, typed: Bytes): boolean {
  setVimVariable(vim, 'lnum', line);
  setVimVariable(vim, 'count', count);
  setVimVariable(vim, 'char', typed);
  const result = evaluateOption(vim, 'formatexpr');
  setVimVariable(vim, 'char', '');
  return result === 0;
}

export function passesMargin(vim: Editor, typed: Bytes, width: number): boolean {
  const text = cursorLine(vim);
  const { col } = vim.window.cursor;
  const code = typed === '' ? codePointAt(text, col) : codePointAt(typed, 0);
  return screenColOf(text, col, tabStopsOf(vim.buffer)) + codePointWidth(code, vim.cells) > width;
}

/** The usual way: the text after the break moves down. Blanks from the cursor on go with it, but for 'autoindent'. */
export const moveTextDown: LineBreaker = (vim, at, how, indent) => {
  const { resumesAt, keepsTrailingSpace } = how.wrapping;
  const { window } = vim;
  const from = window.cursor.col;
  const blanks = vim.buffer.options.autoindent ? '' : cursorLine(vim).slice(from, Math.max(from, resumesAt));
  window.cursor.col = keepsTrailingSpace ? Math.min(from, resumesAt) : at.start;
  const split = splitAtCursor(vim, how);
  indent();
  const text = cursorLine(vim);
  const col = (window.cursor.col = Math.min(window.cursor.col + Math.max(0, from - resumesAt), text.length));
  if (blanks !== '') writeLine(vim, window.cursor.line, text.slice(0, col) + blanks + text.slice(col));
  return split;
};

/** For a second line that has just been given a leader of `leader` bytes. */
function hang(vim: Editor, hanging: Hanging | undefined, leader: number): void {
  if (hanging?.isInComment) return;
  const { cursor } = vim.window;
  const given = hanging?.column ?? -1;
  const column = given < 0 && hasFormatOption(vim, 'n') ? listIndent(vim, cursor.line - 1) : given;
  if (column < 0) return;
  if (leader === 0 || column <= leader) setIndent(vim, column);
  else for (let left = column - leader; left > 0; left--) writeText(vim, cursor.line, cursor.col++, 0, ' ');
}

function nextBreak(vim: Editor, { width, typed, earliest }: WrapRules, leader: number): Break | undefined {
  const text = cursorLine(vim);
  const { line, col } = vim.window.cursor;
  const margin = colAtScreenCol(text, width, tabStopsOf(vim.buffer));
  const first = earliest?.line === line ? earliest.col : 0;
  return findBreak(vim, text, { from: col, typed, margin, leaderLength: leader, earliest: first });
}

export function wrapLine(vim: Editor, rules: WrapRules): void {
  const { typed, width, hanging } = rules;
  const { line: first } = vim.window.cursor;
  const keepsTrailingSpace = hasFormatOption(vim, 'w');
  const padTo = hanging?.isInComment ? hanging.column : undefined;
  // Once a line has no leader, what looks like one at the start of a later line is only text.
  for (let { comments } = rules; vim.window.cursor.col > 0 && passesMargin(vim, typed, width);) {
    vim.budget.spend(1);
    const text = cursorLine(vim);
    const leader = comments ? leaderLength(vim, text) || (leaderAfterCode(vim, text)?.leader.length ?? 0) : 0;
    const at = leader > 0 || rules.text ? nextBreak(vim, rules, leader) : undefined;
    if (!at) return;
    const isFirst = vim.window.cursor.line === first;
    const wrapping = { resumesAt: skipBlanks(text, at.start), keepsTrailingSpace, listIndent: padTo };
    const split = rules.breaker(vim, at, { comments, wrapping }, () => isFirst && hang(vim, hanging, leader));
    comments &&= leader > 0 || split.followsCode;
    keepIndent(vim);
  }
}
