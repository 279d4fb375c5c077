// <Tab>, CTRL-T and CTRL-D, and <BS> over what 'softtabstop' or 'smarttab' counts as one tab.
import {
  autoIndentState,
  indentOf,
  isInIndent,
  keepIndent,
  shiftedIndent,
  shiftWidth,
  tabsAndSpaces,
} from '../../editing/indent.ts';
import { changeIndent } from '../../editing/indenting/reindent.ts';
import { cursorLine } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { spanAt, tabStopsOf } from '../../editor/screen-columns.ts';
import { isWhite, skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { tabWidth, type TabStops } from '../../text/width.ts';
import { appendRedo } from '../redo.ts';
import type { Visit } from './bindings.ts';
import { typingScreenCol } from './cursor-edits.ts';
import { penOf } from './pens.ts';
import { insertState, isReplacing } from './state.ts';
import { beforeChange } from './stretch.ts';
import { expandsAbbreviation } from './typing.ts';
import { noteBlank } from './wrapping.ts';

/** The stops of 'varsofttabstop' or 'softtabstop'; 0 where there are none. */
function softStops(vim: Editor): TabStops {
  const { varsofttabstop, softtabstop } = vim.buffer.options;
  if (varsofttabstop !== '' && varsofttabstop !== '0') return varsofttabstop.split(',').map(Number);
  return softtabstop < 0 ? shiftWidth(vim.buffer) : softtabstop;
}

/** Makes the white space before the cursor of as many tabs as fit. */
function packTabs(vim: Editor): void {
  const { start } = insertState(vim).stretch;
  const { cursor } = vim.window;
  const text = cursorLine(vim);
  const isOnStartLine = cursor.line === start.line;
  let from = cursor.col;
  while (isWhite(text.charCodeAt(from - 1))) from--;
  if (isReplacing(vim) && isOnStartLine) from = Math.min(cursor.col, Math.max(from, start.col));
  const white = tabsAndSpaces(typingScreenCol(vim, from), typingScreenCol(vim), tabStopsOf(vim.buffer));
  let same = 0;
  while (white[same] === '\t' && text[from + same] === '\t') same++;
  if (white[same] !== '\t') return;
  if (isOnStartLine) start.col = Math.min(start.col, from + same);
  penOf(vim).respell(from, white, same);
}

/** Gives `text` where the key is to be inserted as it is. */
export function typeTab(vim: Editor): 'text' | undefined {
  const { buffer } = vim;
  noteBlank(vim);
  if (expandsAbbreviation(vim, '\t')) return;
  const inIndent = isInIndent(vim);
  if (inIndent) insertState(vim).hasOwnIndent = true;
  const [hard, soft] = [tabStopsOf(buffer), softStops(vim)];
  const isSmart = vim.options.smarttab && inIndent;
  if (!buffer.options.expandtab && soft === 0 && !(isSmart && String(hard) !== String(shiftWidth(buffer))))
    return 'text';
  beforeChange(vim);
  keepIndent(vim);
  appendRedo(vim, '\t');
  const width = tabWidth(typingScreenCol(vim), isSmart ? shiftWidth(buffer) : soft || hard);
  vim.budget.spend(width);
  penOf(vim).put(' ');
  for (let left = width - 1; left > 0; left--) penOf(vim).pad();
  if (!buffer.options.expandtab) packTabs(vim);
}

function stopAtOrBefore(screenCol: number, stops: TabStops): number {
  if (typeof stops === 'number') return screenCol - (screenCol % stops);
  let stop = 0;
  while (stop + tabWidth(stop, stops) <= screenCol) stop += tabWidth(stop, stops);
  return stop;
}

/** Erases white space back to the stop before the cursor (`:help ins-softtabstop`). False if <BS> is to take one character. */
export function eraseSoftTab(vim: Editor): boolean {
  const state = insertState(vim);
  const { cursor } = vim.window;
  const text = cursorLine(vim);
  const isSmart = vim.options.smarttab && isInIndent(vim);
  const stops = isSmart ? shiftWidth(vim.buffer) : softStops(vim);
  const followsSoftTab = text[cursor.col - 1] === '\t' || (text[cursor.col - 1] === ' ' && !state.stretch.endsInSpace);
  if (stops === 0 || !(isSmart || followsSoftTab)) return false;
  state.stretch.endsInSpace = false;
  const screenColAt = (col: number): number => spanAt(vim, { line: cursor.line, col, extra: 0 }).start;
  const stop = stopAtOrBefore(screenColAt(cursor.col) - 1, stops);
  let kept = cursor.col;
  while (isWhite(text.charCodeAt(kept - 1)) && screenColAt(kept) > stop) kept--;
  const padding = stop - screenColAt(kept);
  penOf(vim).takeBackTo(kept);
  state.noteErasedTo(cursor.line, kept);
  for (let left = padding; left > 0; left--) penOf(vim).pad();
  return true;
}

/** CTRL-T, CTRL-D, and CTRL-D after `0` or `^`. */
export function shiftTyped(vim: Editor, key: Bytes, { lastKey }: Visit): void {
  const state = insertState(vim);
  const indent = autoIndentState(vim);
  const { cursor } = vim.window;
  beforeChange(vim);
  appendRedo(vim, key);
  if (key === '\x04' && (lastKey === '0' || lastKey === '^') && cursor.col > 0) {
    vim.trace?.('insert', `i_${lastKey}_CTRL-D`);
    cursor.col--;
    penOf(vim).withdraw();
    if (lastKey === '^') indent.suspendedIndent = indentOf(vim);
    changeIndent(vim, 0);
  } else changeIndent(vim, shiftedIndent(vim, key === '\x04' ? -1 : 1, true));
  const text = cursorLine(vim);
  keepIndent(vim, skipWhite(text) < text.length);
  state.hasOwnIndent = true;
}
