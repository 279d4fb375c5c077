// Goes to an entry: finds a window for it, edits its file, and places the cursor (:help :cc).
import type { Buffer } from '../../editor/buffer.ts';
import { bufferWithNumber } from '../../editor/buffers.ts';
import { toScreenCol } from '../../editor/cursor/cells.ts';
import { clampCursor } from '../../editor/cursor/resting.ts';
import { toFirstNonBlank } from '../../editor/cursor/steps.ts';
import type { Editor } from '../../editor/editor.ts';
import { attempt } from '../../editor/error-flow.ts';
import { findMatch } from '../../editor/find-match.ts';
import { openFoldsFor } from '../../editor/folds.ts';
import { setJumpMark } from '../../editor/marks.ts';
import { keepMessage, message } from '../../editor/messages.ts';
import { givenOrLast, queryOf } from '../../editor/search-memory.ts';
import type { Window } from '../../editor/window.ts';
import { allWindows, tabState, windowShowing } from '../../editor/windows/state.ts';
import { fail } from '../../errors/errors.ts';
import { keyStream } from '../../modes/key-stream.ts';
import type { Bytes } from '../../text/bytes.ts';
import { position } from '../../text/position.ts';
import { jumpToFile } from '../buffers/switching.ts';
import { goToWindow } from '../windows/focus.ts';
import { jumpMessage } from './describe.ts';
import { type Entry, isListWindow, locationsOf, splitWithoutLists, type Stack } from './lists.ts';
import { followIndex, ownerWindow } from './window.ts';

const isOrdinary = (window: Window): boolean => window.buffer.options.buftype === '';

/** By the steps of `:help quickfix-window` and `:help location-list-window`; `undefined` where a new one is needed. */
function windowFor(vim: Editor, stack: Stack, target: Buffer | undefined): Window | undefined {
  const { windows } = vim.tab;
  const { switchbuf } = vim.options;
  const at = windows.indexOf(vim.window);
  const goingUp = [...windows.slice(0, at).reverse(), ...windows.slice(at + 1).reverse()];
  const showing = goingUp.find((window) => window.buffer === target);
  const owner = stack.isLocation ? ownerWindow(vim, stack) : undefined;
  const elsewhere =
    target && switchbuf.includes('usetab')
      ? vim.tabs.map((tab) => windowShowing(tab, target)).find(Boolean)
      : undefined;
  if (owner ?? showing ?? elsewhere) return owner ?? showing ?? elsewhere;
  const { previousWindow } = tabState(vim.tab);
  const ordinary = goingUp.find((window) => isOrdinary(window) && !window.options.previewwindow);
  const usesLast =
    !stack.isLocation && switchbuf.includes('uselast') && previousWindow && windows.includes(previousWindow);
  return usesLast && ordinary ? previousWindow : ordinary;
}

function leaveListWindow(vim: Editor, stack: Stack, target: Buffer | undefined, inNewWindow: boolean): boolean {
  const isShown = locationsOf(vim.window).shown === stack;
  const window = inNewWindow ? undefined : windowFor(vim, stack, target);
  if (window) goToWindow(vim, window);
  else splitWithoutLists(vim, { position: 'aboveleft' });
  const locations = locationsOf(vim.window);
  if (isShown && (!window || !locations.own)) locations.own = stack;
  return window === undefined;
}

function placeCursor(vim: Editor, { line, col, onScreen, pattern }: Entry): void {
  const { window } = vim;
  if (pattern !== '') {
    const query = attempt(vim, undefined, () => queryOf(vim, givenOrLast(vim, pattern)));
    const found = query && findMatch(vim, query, position(0, 0), { wrap: false });
    if (found) window.cursor = found.place;
    window.wantsCursorCol ||= found !== undefined;
    return clampCursor(vim);
  }
  if (line > 0) window.cursor.line = Math.min(line, vim.buffer.lines.count);
  if (col <= 0) return toFirstNonBlank(vim);
  window.cursor = position(window.cursor.line, col - 1);
  if (onScreen) toScreenCol(vim, col - 1);
  window.wantsCursorCol = true;
  clampCursor(vim);
}

/** Makes entry `index` of the current list the current one, unless its file cannot be edited. */
export function jumpToEntry(vim: Editor, stack: Stack, index: number, force: boolean, inNewWindow = false): boolean {
  const list = stack.current!;
  const entry = list.entries[index - 1];
  const { buffer: origin } = vim;
  const before = list.index;
  list.index = index;
  const isShown =
    index !== before ? followIndex(vim, stack) : vim.tab.windows.some((window) => window.buffer === stack.buffer);
  const target = entry.bufferNumber === 0 ? undefined : bufferWithNumber(vim, entry.bufferNumber);
  if (isListWindow(vim.window) && entry.bufferNumber === 0) return true;
  const isNew = isListWindow(vim.window) && leaveListWindow(vim, stack, target, inNewWindow);
  if (!target && entry.bufferNumber !== 0) restore(list, before, entry);
  const { window } = vim;
  const { changedTick } = list;
  const isThere = !target || target === vim.buffer;
  const arrived = isThere || jumpToFile(vim, target, { line: 1, force, setsJumpMark: true, usesSwitchbuf: !isNew });
  if (stack.isLocation && !allWindows(vim).includes(window)) fail(924);
  const isChanged = stack.isLocation ? stack.lists.length > 0 && stack.current !== list : stack.current !== list;
  if (isChanged || list.changedTick !== changedTick) fail(stack.isLocation ? 926 : 925);
  if (!arrived) {
    list.index = before;
    followIndex(vim, stack);
    return false;
  }
  if (isThere && (vim.buffer === origin || target)) setJumpMark(vim);
  placeCursor(vim, entry);
  if (keyStream(vim).wasTyped) openFoldsFor(vim, 'quickfix');
  if (!isShown) announce(vim, jumpMessage(list, entry));
  return true;
}

/** It goes over the message about the file (`:help shm-O`), and no count of lines covers it. */
function announce(vim: Editor, text: Bytes): void {
  const { overwrites } = vim.messages;
  vim.messages.overwrites ||= vim.options.shortmess.includes('O');
  message(vim, text);
  vim.messages.overwrites = overwrites;
  keepMessage(vim);
}

function restore(list: { index: number }, index: number, entry: Entry): never {
  list.index = index;
  return fail(92, entry.bufferNumber);
}
