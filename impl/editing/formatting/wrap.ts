// Breaks the cursor's line at 'textwidth', for typing and for `gq`.
import { cursorLine, isInserting } from '../../editor/cursor.ts';
import { writeLine, writeText } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { attempt } from '../../editor/error-flow.ts';
import { matchContext, patternOf } from '../../editor/patterns.ts';
import { tabStopsOf } from '../../editor/screen-columns.ts';
import { setVimVariable } from '../../editor/vim-variables.ts';
import { isWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { codePointAt } from '../../text/utf8.ts';
import { codePointWidth, colAtScreenCol, screenColOf } from '../../text/width.ts';
import { hasFormatOption, leaderLength } from '../comments.ts';
import { autoIndentState, setIndent } from '../indent.ts';
import { leaderAfterCode, openLine, type OpenedLine, type OpenOptions } from '../open-line.ts';
import { evaluateOption } from '../option-expression.ts';
import { findBreak, isBlankAt, type Break } from './find-break.ts';

const MAX_DEFAULT_WIDTH = 79;

/** What wrapping needs to know of the running Insert mode. */
export interface Typing {
  /** Where the insert started, how wide that line was then, and the column of the first blank typed in it. */
  readonly start: { readonly line: number; readonly col: number };
  readonly startWidth: number;
  readonly firstBlankScreenCol: number;
  /** In the Replace modes: breaks the line in place of `open`, keeping the Replace stack right. */
  breakLine?(at: Break, open: (options?: OpenOptions) => OpenedLine): void;
}

export interface WrapRequest {
  readonly width: number;
  /** The character that is about to be inserted; empty when formatting. */
  readonly typed: Bytes;
  readonly typing?: Typing;
  readonly comments?: boolean;
  /** The indent for the second line. With `isListInComment` it is reached by padding the leader. */
  readonly secondIndent?: number;
  readonly isListInComment?: boolean;
}

/** 'textwidth', or what 'wrapmargin' leaves. Formatting has a default where they give none. */
export function textWidth(vim: Editor, formats = false): number {
  const { textwidth, wrapmargin } = vim.buffer.options;
  const { width, options } = vim.window;
  const margins =
    options.foldcolumn + (options.signcolumn === 'yes' ? 1 : 0) + (options.number || options.relativenumber ? 8 : 0);
  const set = textwidth || (wrapmargin === 0 ? 0 : Math.max(0, width - wrapmargin - margins));
  return set === 0 && formats ? Math.min(width - 1, MAX_DEFAULT_WIDTH) : set;
}

/** The screen column of the text after a list item's number ('formatlistpat'), or -1. */
export function listIndent(vim: Editor, line: number): number {
  const text = vim.buffer.lines.get(line);
  const leader = isInserting(vim) || hasFormatOption(vim, 'q') ? leaderLength(vim, text) : 0;
  const pattern = attempt(vim, undefined, patternOf, vim, vim.buffer.options.formatlistpat, true);
  const end = pattern?.matchString(text.slice(leader), 0, false, matchContext(vim))?.end;
  return end === undefined || leader + end >= text.length
    ? -1
    : screenColOf(text, leader + end, tabStopsOf(vim.buffer));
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

function passesMargin(vim: Editor, typed: Bytes, width: number): boolean {
  const text = cursorLine(vim);
  const { col } = vim.window.cursor;
  const code = typed === '' ? codePointAt(text, col) : codePointAt(typed, 0);
  return screenColOf(text, col, tabStopsOf(vim.buffer)) + codePointWidth(code, vim.cells) > width;
}

function searchBreak(vim: Editor, { width, typed, typing }: WrapRequest, leader: number): Break | undefined {
  const text = cursorLine(vim);
  const { line, col } = vim.window.cursor;
  const onlyTyped = typing?.start.line === line && (hasFormatOption(vim, 'b') || hasFormatOption(vim, 'v'));
  const margin = colAtScreenCol(text, width, tabStopsOf(vim.buffer));
  return findBreak(vim, text, {
    from: col,
    typed,
    margin,
    leaderLength: leader,
    earliest: onlyTyped ? typing.start.col : 0,
  });
}

function indentSecondLine(vim: Editor, given: number, leader: number): void {
  const { cursor } = vim.window;
  const indent = given < 0 && hasFormatOption(vim, 'n') ? listIndent(vim, cursor.line - 1) : given;
  if (indent < 0) return;
  if (leader === 0 || indent <= leader) setIndent(vim, indent);
  else for (let left = indent - leader; left > 0; left--) writeText(vim, cursor.line, cursor.col++, 0, ' ');
}

/** Gives whether the new line got its leader from a comment after code, and how far the cursor is to go on. */
function breakAt(
  vim: Editor,
  request: WrapRequest,
  at: Break,
  comments: boolean,
): [followsCode: boolean, tail: number] {
  const text = cursorLine(vim);
  const { cursor } = vim.window;
  const from = cursor.col;
  const keepsTrailingSpace = hasFormatOption(vim, 'w');
  let textStart = at.start;
  while (isBlankAt(text, textStart) && (!keepsTrailingSpace || textStart < from)) textStart++;
  const listIndent = request.isListInComment ? request.secondIndent : undefined;
  let followsCode = false;
  const open = (options?: OpenOptions): OpenedLine => {
    const opened = openLine(vim, { wraps: true, comments, keepsTrailingSpace, listIndent, ...options });
    followsCode = opened.followsCode;
    return opened;
  };
  if (vim.mode !== 'virtual-replace') cursor.col = keepsTrailingSpace ? textStart : at.start;
  if (request.typing?.breakLine) request.typing.breakLine(at, open);
  else open();
  return [followsCode, vim.mode === 'virtual-replace' ? 0 : Math.max(0, from - textStart)];
}

function breakRepeatedly(vim: Editor, request: WrapRequest): void {
  const { window } = vim;
  const state = autoIndentState(vim);
  const formats = request.typed === '';
  const wantsComments = request.comments || (!formats && hasFormatOption(vim, 'c'));
  let comments = wantsComments;
  for (let isFirst = true; window.cursor.col > 0 && passesMargin(vim, request.typed, request.width); isFirst = false) {
    vim.budget.spend(1);
    const text = cursorLine(vim);
    const leader = comments ? leaderLength(vim, text) || (leaderAfterCode(vim, text)?.leader.length ?? 0) : 0;
    if (!formats && leader === 0 && !hasFormatOption(vim, 't')) return;
    const found = searchBreak(vim, request, leader);
    if (!found) return;
    const [followsCode, tail] = breakAt(vim, request, found, comments);
    comments &&= leader > 0 || followsCode;
    if (isFirst && !request.isListInComment) indentSecondLine(vim, request.secondIndent ?? -1, leader);
    window.cursor.col = Math.min(window.cursor.col + tail, cursorLine(vim).length);
    state.isUntouched = state.smartAdded = state.smartPending = state.smartBack = false;
  }
}

/** Breaks the text before the cursor until the cursor is inside the margin. */
export function wrapLine(vim: Editor, request: WrapRequest): void {
  const putAtCursor = (byte: Bytes): void => {
    const { line, col } = vim.window.cursor;
    const text = cursorLine(vim);
    writeLine(vim, line, text.slice(0, col) + byte + text.slice(col + 1));
  };
  // Without 'autoindent' a blank under the cursor survives the break, so it passes for text meanwhile.
  const under = cursorLine(vim).charAt(vim.window.cursor.col);
  const hides = isWhite(under.charCodeAt(0)) && !vim.buffer.options.autoindent && vim.mode !== 'virtual-replace';
  if (hides) putAtCursor('x');
  breakRepeatedly(vim, request);
  if (hides) putAtCursor(under);
}

function mayWrapWhileTyping(vim: Editor, typed: Bytes, typing: Typing, width: number): boolean {
  const { cursor } = vim.window;
  if (isWhite(typed.charCodeAt(0)) || (vim.mode === 'replace' && cursor.col < cursorLine(vim).length)) return false;
  if (cursor.line !== typing.start.line) return true;
  if (hasFormatOption(vim, 'l') && typing.startWidth > width) return false;
  return !hasFormatOption(vim, 'b') || typing.firstBlankScreenCol <= width;
}

/** Call before a typed character is inserted. Tells whether 'formatexpr' ran, after which the line needs saving again. */
export function wrapBeforeInsert(vim: Editor, typed: Bytes, typing: Typing): boolean {
  const width = textWidth(vim);
  if (width === 0 || !mayWrapWhileTyping(vim, typed, typing, width) || !passesMargin(vim, typed, width)) return false;
  const usesExpression = vim.buffer.options.formatexpr !== '';
  if (!usesExpression || !runFormatExpression(vim, vim.window.cursor.line, 1, typed))
    wrapLine(vim, { width, typed, typing });
  return usesExpression;
}
