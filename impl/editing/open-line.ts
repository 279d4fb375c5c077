// Starts a new line, as `o`, `O`, <CR> and wrapping do, with its indent and comment leader.
import { cursorLine, isInserting } from '../editor/cursor.ts';
import { finishEdit, prepareEdit, writeLine, writeLines } from '../editor/edit.ts';
import type { Editor } from '../editor/editor.ts';
import { adjustMarkColumns, adjustMarks } from '../editor/marks.ts';
import { tabStopsOf } from '../editor/screen-columns.ts';
import { forgetLineUndo } from '../editor/undo.ts';
import { isWhite, skipWhite } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import { charLength } from '../text/characters.ts';
import { MAX_COL, position } from '../text/position.ts';
import { findLeader, hasFormatOption, type Leader } from './comments.ts';
import { autoIndentState, indentOf, indentText, indentWidth, shiftWidth } from './indent.ts';
import { lineCommentStart } from './indenting/brackets.ts';
import { triggersIndent } from './indenting/indent-keys.ts';
import { hasCodeIndent, reindentNewLine } from './indenting/reindent.ts';
import { hasSmartIndent, smartIndentOf } from './indenting/smart.ts';
import { findCommentStart } from './motions/c-comments.ts';
import { nextLeader } from './next-leader.ts';

export interface OpenOptions {
  readonly above?: boolean;
  /** Repeat the comment leader. */
  readonly comments?: boolean;
  /** The line is being wrapped: white space at the break goes, and marks move with their text. */
  readonly wraps?: boolean;
  readonly keepsTrailingSpace?: boolean;
  /** Pad the comment leader out to this column. */
  readonly listIndent?: number;
  /** In Virtual Replace mode: the next line exists, and is to be typed over. With `save` it is not in undo yet. */
  readonly overwrite?: 'saved' | 'save';
}

export interface OpenedLine {
  /** What a <BS> in Replace mode must bring back: the white space after the break, or in Virtual Replace mode all. */
  readonly removed: Bytes;
  /** The bytes of indent and leader that were put before the cursor. */
  readonly prefixLength: number;
  /** In Virtual Replace mode: the indent and leader, which the caller types over the new line. */
  readonly toType: Bytes;
  /** The leader came from a comment that follows code. */
  readonly followsCode: boolean;
}

/** How the new line begins. */
interface Opening {
  indent: number;
  leader: Bytes | undefined;
  /** 'smartindent' found a `{`, so that a typed one is not to take the new level back. */
  afterBrace: boolean;
  followsCode: boolean;
}

function chooseIndent(vim: Editor, before: Bytes, after: Bytes, options: OpenOptions): Opening {
  const state = autoIndentState(vim);
  const opening: Opening = { indent: 0, leader: undefined, afterBrace: false, followsCode: false };
  const smart = hasSmartIndent(vim);
  state.smartAdded = false;
  state.col = 0;
  if (!vim.buffer.options.autoindent && !smart) return opening;
  opening.indent = indentWidth(before, tabStopsOf(vim.buffer));
  if (opening.indent === 0 && options.listIndent === undefined) opening.indent = state.suspendedIndent;
  const dropsIndent = state.isUntouched && !options.above;
  if (smart && !dropsIndent && before !== '' && after[skipWhite(after)] !== '{') {
    const found = smartIndentOf(vim, before, options.above ?? false, options.comments ?? false);
    opening.indent = found.indent ?? opening.indent;
    opening.afterBrace = found.deeper === 'brace';
    state.smartAdded = found.deeper !== undefined;
  }
  state.smartPending ||= smart;
  state.isUntouched = true;
  return opening;
}

/** With 'cindent', a `//` comment after code counts as a leader too. */
export function leaderAfterCode(vim: Editor, line: Bytes): { leader: Leader; start: number } | undefined {
  const start = vim.buffer.options.cindent ? lineCommentStart(vim, line) : -1;
  const found = start < 0 ? undefined : findLeader(vim, line.slice(start));
  return found && { leader: { part: found.part, length: found.length + start }, start };
}

function chooseLeader(vim: Editor, opening: Opening, line: Bytes, options: OpenOptions, reindents: boolean): void {
  const state = autoIndentState(vim);
  const above = options.above ?? false;
  const leader = findLeader(vim, line, { above });
  const looksFurther = reindents && !above && (options.wraps || !hasFormatOption(vim, '/'));
  const found = leader ? { leader, start: 0 } : looksFurther ? leaderAfterCode(vim, line) : undefined;
  if (!found) return;
  opening.followsCode = !leader;
  const autoIndents = vim.buffer.options.autoindent || hasSmartIndent(vim);
  const { text, indent, commentEnd, endedAt } = nextLeader(vim, {
    ...found,
    line,
    above,
    autoIndents,
    indent: opening.indent,
  });
  opening.indent = indent;
  if (text !== undefined) {
    opening.leader = indent > 0 || state.smartAdded ? text.slice(skipWhite(text)) : text;
    state.smartAdded = state.smartPending = false;
    if (opening.leader !== '') state.commentEnd = commentEnd ?? '';
  } else if (endedAt !== undefined && autoIndents && line.startsWith('*/', endedAt)) {
    const start = findCommentStart(vim.buffer.lines, position(vim.window.cursor.line, endedAt));
    if (start) opening.indent = indentOf(vim, start.line);
  }
}

function prefixOf(vim: Editor, opening: Opening, model: Bytes, listIndent: number | undefined): Bytes {
  const state = autoIndentState(vim);
  let { indent, leader = '' } = opening;
  if (leader !== '') {
    leader = leader.padEnd((listIndent ?? 0) - indent);
    state.isUntouched = true;
  }
  if (state.smartAdded) {
    const step = shiftWidth(vim.buffer);
    indent += vim.options.shiftround ? step - (indent % step) : step;
  }
  const white = indentText(vim, indent, vim.buffer.options.copyindent ? model : '');
  state.col = white.length;
  if (opening.afterBrace) state.smartAdded = false;
  return white + leader;
}

/** White space that carries a combining character is text. */
function leadingBlanks(text: Bytes): number {
  let at = 0;
  while (isWhite(text.charCodeAt(at)) && charLength(text, at) === 1) at++;
  return at;
}

function addLine(vim: Editor, line: number, text: Bytes, overwrite: OpenOptions['overwrite']): void {
  if (!overwrite) {
    writeLines(vim, line, 0, [text]);
    adjustMarks(vim, vim.buffer, line, MAX_COL, 1, 0);
    return;
  }
  if (overwrite === 'save') prepareEdit(vim, line, 1);
  writeLine(vim, line, text);
  finishEdit(vim, line, 0);
}

/**
 * Opens a line beside the cursor's and puts the cursor after its indent and leader. In Insert mode the cursor's line
 * is split. The caller has called `prepareEdit`.
 */
export function openLine(vim: Editor, options: OpenOptions = {}): OpenedLine {
  const { buffer, window } = vim;
  const { line, col } = window.cursor;
  const { above, overwrite } = options;
  const state = autoIndentState(vim);
  const whole = cursorLine(vim);
  const splits = isInserting(vim);
  const typesOver = vim.mode === 'virtual-replace';
  const [before, after] = splits ? [whole.slice(0, col), whole.slice(col)] : [whole, ''];
  const typedOver = overwrite ? buffer.lines.get(line + 1) : '';
  const dropsIndent = state.isUntouched && !above;

  forgetLineUndo(buffer);
  const opening = chooseIndent(vim, before, typesOver ? '' : after, options);
  const isBlank = skipWhite(whole) === whole.length;
  const reindents = hasCodeIndent(vim) && triggersIndent(vim, above ? 'above' : 'below', ' ', isBlank);
  state.commentEnd = '';
  if (options.comments) chooseLeader(vim, opening, before, options, reindents);
  const prefix = prefixOf(vim, opening, whole, options.listIndent);
  const dropped = typesOver ? after.length : buffer.options.autoindent || options.wraps ? leadingBlanks(after) : 0;

  const opened = above ? line : line + 1;
  addLine(vim, opened, prefix + after.slice(dropped), overwrite);
  if (!above && (splits || dropsIndent)) {
    const kept = whole.slice(0, col);
    writeLine(vim, line, dropsIndent && !options.keepsTrailingSpace ? kept.replace(/[ \t]+$/, '') : kept);
    finishEdit(vim, line, col, 1, overwrite ? 0 : 1);
    if (options.wraps && !typesOver) adjustMarkColumns(vim, line, col + dropped, 1, prefix.length - col - dropped);
  } else finishEdit(vim, opened, 0, 0, 1);

  window.cursor = position(opened, prefix.length);
  reindentNewLine(vim, reindents, opening.leader !== undefined);
  const toType = typesOver ? cursorLine(vim) : '';
  if (typesOver) {
    writeLine(vim, opened, typedOver);
    window.cursor.col = 0;
  }
  if (options.listIndent === undefined) state.suspendedIndent = 0;
  return { removed: after.slice(0, dropped), prefixLength: prefix.length, toType, followsCode: opening.followsCode };
}
