// <BS>, CTRL-W, CTRL-U and <Del>.
import { autoIndentState, isInIndent, keepIndent } from '../../editing/indent.ts';
import { chooseIndenter, hasCodeIndent, reindentLine } from '../../editing/indenting/reindent.ts';
import { joinLines } from '../../editing/join.ts';
import { cursorLine } from '../../editor/cursor.ts';
import { saveForUndo } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { keywordSet } from '../../editor/word-at.ts';
import { skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength, charStart, countChars, previousChar } from '../../text/characters.ts';
import { charClass } from '../../text/classes.ts';
import { KEY } from '../../text/key-notation.ts';
import { codePointAt } from '../../text/utf8.ts';
import { ringBell } from '../key-stream.ts';
import { isSpace } from '../mappings/abbreviations.ts';
import { appendRedo } from '../redo.ts';
import { deleteChar, stepBack } from './cursor-edits.ts';
import { penOf } from './pens.ts';
import { isPromptBuffer } from './prompt.ts';
import { insertState } from './state.ts';
import { beforeChange } from './stretch.ts';
import { eraseSoftTab } from './white-space.ts';

const NUMBERED_BACKSPACE = ['', 'indent,eol', 'indent,eol,start', 'indent,eol,nostop'];

export function mayBackspace(vim: Editor, over: 'indent' | 'eol' | 'start' | 'nostop'): boolean {
  const { backspace } = vim.options;
  if (isPromptBuffer(vim.buffer) && over === 'start') return false;
  if (backspace === '1') return over !== 'start';
  const items = backspace.length === 1 ? NUMBERED_BACKSPACE[Number(backspace)] : backspace;
  return items.includes(over) || (over === 'start' && items.includes('nostop'));
}

/** A column of the cursor's line, at which a key stops once; the next one goes on. */
type Stop = (vim: Editor, text: Bytes) => number;

const startOfInsert: Stop = (vim, text) => {
  const { line, col } = insertState(vim).origin;
  return line === vim.window.cursor.line && charStart(text, col) === col && !mayBackspace(vim, 'nostop') ? col : 0;
};

const afterAutoIndent: Stop = (vim, text) =>
  vim.buffer.options.autoindent || hasCodeIndent(vim) ? skipWhite(text) : Infinity;

/** How far from `col` a key reaches in a direction. */
type Reach = (vim: Editor, text: Bytes, col: number, direction: 1 | -1) => number;

const oneChar: Reach = (_vim, text, col, direction) =>
  direction > 0 ? col + charLength(text, col) : previousChar(text, col);

/** Any white space, and then characters of one class. */
const oneWord: Reach = (vim, text, col, direction) => {
  for (let kind = -1, next; (next = oneChar(vim, text, col, direction)) !== col; col = next) {
    const at = Math.min(col, next);
    const found = isSpace(text[at]) ? -1 : charClass(codePointAt(text, at), keywordSet(vim));
    if (kind >= 0 && found !== kind) break;
    kind = found;
  }
  return col;
};

export interface Eraser {
  readonly reach: Reach;
  readonly stops: readonly Stop[];
  /** In virtual space it takes no text, and leaves so many of the cells before the cursor. */
  readonly cellsLeft?: (cells: number) => number;
}

export const ERASERS = {
  char: { reach: oneChar, stops: [], cellsLeft: (cells) => cells - 1 },
  word: { reach: oneWord, stops: [startOfInsert], cellsLeft: () => 0 },
  line: {
    reach: (_vim, text, _col, direction) => (direction > 0 ? text.length : 0),
    stops: [startOfInsert, afterAutoIndent],
  },
} satisfies Record<string, Eraser>;

/** The insert now starts at the end of the line above, which undo must know of. */
function extendUpwards(vim: Editor): void {
  const { start } = insertState(vim).stretch;
  saveForUndo(vim, vim.window.cursor.line - 1, 2);
  start.line = Math.max(0, start.line - 1);
  start.col = start.line === 0 ? 0 : vim.buffer.lines.get(start.line).length;
}

function eraseLineBreak(vim: Editor, above: number): void {
  [vim.window.cursor.line, vim.window.cursor.col] = [above, 0];
  const { stretch, reversed } = insertState(vim);
  const linesTyped = vim.window.cursor.line - stretch.start.line;
  if (linesTyped === 0 || reversed) extendUpwards(vim);
  autoIndentState(vim).isUntouched = false;
  penOf(vim).takeBackLineBreak(linesTyped > 0);
}

/** What 'backspace' must allow for a key to erase from the cursor (`:help i_backspacing`). */
function obstacles(vim: Editor): ('indent' | 'eol' | 'start')[] {
  const { stretch, origin } = insertState(vim);
  const { line, col } = vim.window.cursor;
  const found: ('indent' | 'eol' | 'start')[] = [];
  if (col === 0) found.push('eol');
  else if (!stretch.hasEnded && col <= autoIndentState(vim).col) found.push('indent');
  if (stretch.hasEnded || (line === origin.line && col <= origin.col)) found.push('start');
  return found;
}

/** What a key is about to take. */
type Plan =
  | { readonly takes: 'cell'; readonly leaving: number }
  | { readonly takes: 'break'; readonly above: number }
  | { readonly takes: 'behind' | 'ahead'; readonly from: number; readonly to: number };

/** Under 'revins' it is the text after the cursor that goes, or at the end of the buffer what is before it. */
function planReversed(vim: Editor, { reach }: Eraser): Plan {
  const { line, col } = vim.window.cursor;
  const text = cursorLine(vim);
  const isAtEnd = col >= text.length;
  if (isAtEnd && line < vim.buffer.lines.count) return { takes: 'break', above: line + 1 };
  if (text === '') return { takes: 'break', above: line };
  const from = isAtEnd ? previousChar(text, col) : charStart(text, col);
  return { takes: 'ahead', from, to: reach(vim, text, from, 1) };
}

/** `undefined` where the key may not erase. */
function planOf(vim: Editor, eraser: Eraser): Plan | undefined {
  const { line, col, extra } = vim.window.cursor;
  const { reversed } = insertState(vim);
  const text = cursorLine(vim);
  const isAllowed = reversed
    ? vim.buffer.lines.count > 1 || text !== ''
    : (line > 1 || col > 0) && obstacles(vim).every((item) => mayBackspace(vim, item));
  if (!isAllowed) return undefined;
  if (extra > 0 && eraser.cellsLeft) return { takes: 'cell', leaving: eraser.cellsLeft(extra) };
  if (reversed) return planReversed(vim, eraser);
  if (col === 0) return { takes: 'break', above: line };
  const stops = eraser.stops.map((stop) => stop(vim, text)).filter((stop) => stop < col);
  return { takes: 'behind', from: Math.max(eraser.reach(vim, text, col, -1), ...stops), to: col };
}

function eraseOneBack(vim: Editor): void {
  stepBack(vim);
  if (!penOf(vim).takeBack()) vim.window.cursor.col += charLength(cursorLine(vim), vim.window.cursor.col);
}

/** An automatic indent that is left standing is worked out anew. */
function eraseBehind(vim: Editor, eraser: Eraser, from: number): void {
  const { cursor } = vim.window;
  if (eraser === ERASERS.char) return void (eraseSoftTab(vim) || eraseOneBack(vim));
  const { autoindent, lisp } = vim.buffer.options;
  const keepsIndent = eraser.stops.includes(afterAutoIndent) && afterAutoIndent(vim, cursorLine(vim)) < cursor.col;
  vim.budget.spend(cursor.col - from);
  while (cursor.col > from) eraseOneBack(vim);
  if (keepsIndent && ((lisp && autoindent) || hasCodeIndent(vim))) reindentLine(vim, chooseIndenter(vim));
}

function eraseAhead(vim: Editor, from: number, to: number): void {
  const state = insertState(vim);
  const count = countChars(cursorLine(vim).slice(from, to));
  vim.window.cursor.col = from;
  for (let left = count; left > 0; left--) deleteChar(vim);
  if (state.backwardText?.length) state.growBackwardText(-count);
}

export function backspace(vim: Editor, key: Bytes, eraser: Eraser): void {
  const plan = planOf(vim, eraser);
  if (!plan) return ringBell(vim);
  const state = insertState(vim);
  beforeChange(vim);
  state.hasOwnIndent ||= isInIndent(vim);
  vim.window.cursor.extra = plan.takes === 'cell' ? plan.leaving : 0;
  if (plan.takes === 'cell') return;
  if (plan.takes === 'break') eraseLineBreak(vim, plan.above);
  else if (plan.takes === 'ahead') eraseAhead(vim, plan.from, plan.to);
  else eraseBehind(vim, eraser, plan.from);
  appendRedo(vim, key);
  const { line, col } = vim.window.cursor;
  keepIndent(vim, col <= 1);
  state.noteErasedTo(line, col);
}

export function deleteForward(vim: Editor): void {
  const state = insertState(vim);
  beforeChange(vim);
  const { line, col } = vim.window.cursor;
  if (col < cursorLine(vim).length) deleteChar(vim);
  else if (!mayBackspace(vim, 'eol') || line === vim.buffer.lines.count) ringBell(vim);
  else {
    joinLines(vim, 2);
    vim.window.cursor.col = col;
    const { overwritten } = state.stretch;
    overwritten.lineCount = Math.min(overwritten.lineCount, vim.buffer.lines.count);
  }
  keepIndent(vim);
  appendRedo(vim, KEY.Del);
}
