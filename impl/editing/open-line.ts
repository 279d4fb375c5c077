// Starts a new line: beside the cursor's for `o` and `O`, out of its end for <CR> and wrapping, or in Virtual Replace
// mode over the next.
import { cursorLine } from '../editor/cursor.ts';
import { finishEdit, prepareEdit, writeLine, writeLines } from '../editor/edit.ts';
import type { Editor } from '../editor/editor.ts';
import { adjustMarkColumns, adjustMarks } from '../editor/marks.ts';
import { forgetLineUndo } from '../editor/undo.ts';
import { skipWhite } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import { MAX_COL, position } from '../text/position.ts';
import { skipBlanks } from './formatting/find-break.ts';
import { autoIndentState } from './indent.ts';
import { triggersIndent } from './indenting/indent-keys.ts';
import { hasCodeIndent, reindentNewLine } from './indenting/reindent.ts';
import { hasSmartIndent } from './indenting/smart.ts';
import { commentReach, openingFor, spell, type Opening } from './line-opening.ts';

/** How a line that is too long is broken. Marks move with their text. */
export interface Wrapping {
  /** The byte that the new line goes on with. */
  readonly resumesAt: number;
  readonly keepsTrailingSpace: boolean;
  /** Pad the comment leader out to this column. */
  readonly listIndent: number | undefined;
}

export interface LineBreak {
  /** Repeat the comment leader. */
  readonly comments: boolean;
  readonly wrapping?: Wrapping;
}

/** A line that is planned, and not in the buffer yet. */
interface NewLine {
  readonly opening: Opening;
  readonly prefix: Bytes;
  readonly indentLength: number;
  /** 'cinkeys' or 'indentkeys' has it indented again once it is there. */
  readonly isCode: boolean;
}

function plan(vim: Editor, kept: Bytes, moved: Bytes, above: boolean, { comments, wrapping }: LineBreak): NewLine {
  const whole = cursorLine(vim);
  const isBlank = skipWhite(whole) === whole.length;
  const isCode = hasCodeIndent(vim) && triggersIndent(vim, above ? 'above' : 'below', ' ', isBlank);
  const reach = comments ? commentReach(vim, isCode && !above, wrapping !== undefined) : 'none';
  const opening = openingFor(vim, { kept, moved, above, comments: reach, listIndent: wrapping?.listIndent });
  const [white, leader] = spell(vim, opening, whole, wrapping?.listIndent);
  forgetLineUndo(vim.buffer);
  return { opening, prefix: white + leader, indentLength: white.length, isCode };
}

function addLine(vim: Editor, line: number, text: Bytes): void {
  writeLines(vim, line, 0, [text]);
  adjustMarks(vim, vim.buffer, line, MAX_COL, 1, 0);
}

/** Ends the cursor's line at the cursor. An indent or leader that nothing was typed after leaves no blanks behind. */
function cutAtCursor(vim: Editor, added: number, wrapping?: Wrapping): void {
  const { line, col } = vim.window.cursor;
  const kept = cursorLine(vim).slice(0, col);
  const trims = autoIndentState(vim).isUntouched && !wrapping?.keepsTrailingSpace;
  writeLine(vim, line, trims ? kept.replace(/[ \t]+$/, '') : kept);
  finishEdit(vim, line, col, 1, added);
}

/** Puts the cursor after the prefix, and tells Insert mode that the user has not typed that. */
function enter(
  vim: Editor,
  line: number,
  { opening, prefix, indentLength, isCode }: NewLine,
  wrapping?: Wrapping,
): void {
  const state = autoIndentState(vim);
  vim.window.cursor = position(line, prefix.length);
  state.isUntouched ||= vim.buffer.options.autoindent || hasSmartIndent(vim) || prefix !== '';
  state.col = indentLength;
  state.revisions = opening.revisions;
  reindentNewLine(vim, isCode, opening.leader !== undefined);
  if (wrapping?.listIndent === undefined) state.suspendedIndent = 0;
}

/** For all three, the caller has called `prepareEdit`. */
export function openBeside(vim: Editor, above: boolean, comments: boolean): void {
  const line = vim.window.cursor.line + (above ? 0 : 1);
  const planned = plan(vim, cursorLine(vim), '', above, { comments });
  addLine(vim, line, planned.prefix);
  if (!above && autoIndentState(vim).isUntouched) cutAtCursor(vim, 1);
  else finishEdit(vim, line, 0, 0, 1);
  enter(vim, line, planned);
}

export interface Split {
  /** What has gone from after the cursor, which <BS> in the Replace modes brings back. */
  readonly removed: Bytes;
  /** The indent and leader. */
  readonly prefix: Bytes;
  readonly followsCode: boolean;
}

/** With 'autoindent' the blanks after the cursor go. */
export function splitAtCursor(vim: Editor, how: LineBreak): Split {
  const { line, col } = vim.window.cursor;
  const { wrapping } = how;
  const text = cursorLine(vim);
  const resumesAt = wrapping?.resumesAt ?? (vim.buffer.options.autoindent ? skipBlanks(text, col) : col);
  const planned = plan(vim, text.slice(0, col), text.slice(col), false, how);
  const { prefix, opening } = planned;
  addLine(vim, line + 1, prefix + text.slice(resumesAt));
  cutAtCursor(vim, 1, wrapping);
  if (wrapping) adjustMarkColumns(vim, line, resumesAt, 1, prefix.length - resumesAt);
  enter(vim, line + 1, planned, wrapping);
  return { removed: text.slice(col, resumesAt), prefix, followsCode: opening.followsCode };
}

/**
 * Drops the rest of the cursor's line and goes to the start of the next, which is left as it is for the caller to type
 * the prefix over. `next` tells whether that line is there, and whether undo knows of it.
 */
export function continueBelow(vim: Editor, how: LineBreak, next: 'missing' | 'unsaved' | 'saved'): Split {
  const { line, col } = vim.window.cursor;
  const text = cursorLine(vim);
  const below = next === 'missing' ? '' : vim.buffer.lines.get(line + 1);
  const planned = plan(vim, text.slice(0, col), '', false, how);
  if (next === 'unsaved') prepareEdit(vim, line + 1, 1);
  // The prefix stands in the line for a moment, since 'cindent' and 'indentexpr' look at the buffer.
  if (next === 'missing') addLine(vim, line + 1, planned.prefix);
  else {
    writeLine(vim, line + 1, planned.prefix);
    finishEdit(vim, line + 1, 0);
  }
  cutAtCursor(vim, next === 'missing' ? 1 : 0, how.wrapping);
  enter(vim, line + 1, planned, how.wrapping);
  const prefix = cursorLine(vim);
  writeLine(vim, line + 1, below);
  vim.window.cursor.col = 0;
  return { removed: text.slice(col), prefix, followsCode: planned.opening.followsCode };
}
