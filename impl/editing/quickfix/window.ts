// The window that shows a list (:help quickfix-window).
import { fireEvent, withoutEvents } from '../../editor/autocommands.ts';
import { banning } from '../../editor/bans.ts';
import { bufferFile } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import { withBuffer } from '../../editor/buffers.ts';
import { clampCursor } from '../../editor/cursor/resting.ts';
import { writeLines } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { defineState } from '../../editor/feature-state.ts';
import { optionCallback, setOptionValue } from '../../editor/options/access.ts';
import { endVisual } from '../../editor/selection.ts';
import { clearUndo } from '../../editor/undo.ts';
import { scrollToCursor } from '../../editor/viewport.ts';
import type { Window } from '../../editor/window.ts';
import { HEIGHT, WIDTH } from '../../editor/windows/frames.ts';
import { setWindowSize } from '../../editor/windows/sizes.ts';
import { allWindows, placedWindows, tabState } from '../../editor/windows/state.ts';
import { callValue } from '../../script/services.ts';
import type { Bytes } from '../../text/bytes.ts';
import { position } from '../../text/position.ts';
import { Dict, List, type Value } from '../../values/value.ts';
import { closeBuffer } from '../buffers/closing.ts';
import { editFile } from '../buffers/edit-file.ts';
import { setListed } from '../buffers/list.ts';
import { onWindowClosed } from '../windows/close.ts';
import { goToWindow, withWindow } from '../windows/focus.ts';
import { windowLine } from './describe.ts';
import { isListWindow, locationsOf, type QuickfixList, splitWithoutLists, type Stack } from './lists.ts';

const DEFAULT_HEIGHT = 10;
const textFunction = defineState(() => ({ running: false }));

function shows(window: Window, stack: Stack): boolean {
  return isListWindow(window) && locationsOf(window).shown === (stack.isLocation ? stack : undefined);
}

/** In the current tab page. */
export function listWindow(vim: Editor, stack: Stack): Window | undefined {
  return vim.tab.windows.find((window) => shows(window, stack));
}

/** The window whose location list this is. */
export function ownerWindow(vim: Editor, stack: Stack): Window | undefined {
  return vim.tab.windows.find((window) => locationsOf(window).own === stack && !isListWindow(window));
}

export function listBuffer(stack: Stack): Buffer | undefined {
  return stack.buffer && !bufferFile(stack.buffer).wiped ? stack.buffer : undefined;
}

/** The buffer of a location list is wiped out once no window has the list or shows it. */
export function releaseStack(vim: Editor, stack: Stack | undefined): void {
  const buffer = stack && listBuffer(stack);
  const isInUse = (window: Window): boolean => locationsOf(window).own === stack || locationsOf(window).shown === stack;
  if (buffer && !allWindows(vim).some(isInUse)) withoutEvents(vim, () => closeBuffer(vim, undefined, buffer, 'wipe'));
}

onWindowClosed((vim, window) => {
  for (const stack of Object.values(locationsOf(window))) releaseStack(vim, stack);
});

function customLines(vim: Editor, stack: Stack, list: QuickfixList, from: number): Value[] {
  const callback = list.textFunction ?? optionCallback(vim, 'quickfixtextfunc');
  const state = textFunction(vim);
  if (callback === undefined || state.running) return [];
  const winid = (ownerWindow(vim, stack) ?? listWindow(vim, stack))?.id ?? 0;
  const info = {
    quickfix: stack.isLocation ? 0 : 1,
    winid,
    id: list.id,
    start_idx: from + 1,
    end_idx: list.entries.length,
  };
  state.running = true;
  try {
    const lines = callValue(vim, callback, [Dict.of(info)]);
    return lines instanceof List ? lines.items : [];
  } finally {
    state.running = false;
  }
}

function linesOf(vim: Editor, stack: Stack, from: number): Bytes[] {
  const list = stack.current;
  if (!list || from >= list.entries.length) return [];
  const custom = customLines(vim, stack, list, from);
  return list.entries.slice(from).map((entry, index) => {
    const line = custom[index];
    return (typeof line === 'string' || typeof line === 'number' ? String(line) : '') || windowLine(vim, entry);
  });
}

/** Runs with the list's buffer as the current one. */
function refill(vim: Editor, stack: Stack): void {
  const { buffer } = vim;
  const lines = linesOf(vim, stack, 0);
  writeLines(vim, 1, buffer.lines.count, lines, buffer);
  clearUndo(vim, buffer);
  for (const window of allWindows(vim)) if (window.buffer === buffer) withWindow(vim, window, () => clampCursor(vim));
  banning(vim, ['edit another buffer'], () => {
    setOptionValue(vim, 'filetype', 'qf', 'local');
    buffer.options.modifiable = false;
    fireEvent(vim, 'BufReadPost', { pattern: 'quickfix' });
    fireEvent(vim, 'BufWinEnter', { pattern: 'quickfix' });
  });
}

export function showTitle(vim: Editor, stack: Stack): void {
  const title = stack.current?.title;
  for (const window of allWindows(vim))
    if (title !== undefined && shows(window, stack)) window.variables.set('quickfix_title', title);
}

export function moveListCursor(vim: Editor, window: Window, line: number): void {
  window.cursor = position(line, 0);
  window.wantedScreenCol = 0;
  withWindow(vim, window, () => scrollToCursor(vim));
}

/** Puts the cursor of the list's window on the current entry. Tells whether there is such a window. */
export function followIndex(vim: Editor, stack: Stack): boolean {
  const window = listWindow(vim, stack);
  const line = stack.current?.index ?? 0;
  if (window && line > 0 && line <= window.buffer.lines.count) moveListCursor(vim, window, line);
  return window !== undefined;
}

/** Call after the current list has changed. With `keptEntries`, entries were only added to that many. */
export function updateListBuffer(vim: Editor, stack: Stack, keptEntries = 0): void {
  const buffer = listBuffer(stack);
  if (!buffer?.loaded) return;
  showTitle(vim, stack);
  if (keptEntries > 0) writeLines(vim, buffer.lines.count + 1, 0, linesOf(vim, stack, keptEntries), buffer);
  else withBuffer(vim, buffer, () => refill(vim, stack));
  buffer.changedTick++;
  if (keptEntries === 0) followIndex(vim, stack);
}

function createWindow(vim: Editor, stack: Stack, height: number): void {
  const { window: origin, tab, modifiers } = vim;
  const isPlaced =
    modifiers.vertical || modifiers.aboveleft || modifiers.belowright || modifiers.topleft || modifiers.botright;
  if (!stack.isLocation && !isPlaced) goToWindow(vim, placedWindows(tab).at(-1)!);
  splitWithoutLists(vim, { size: height, position: isPlaced ? undefined : 'belowright' });
  const { window } = vim;
  Object.assign(locationsOf(window), { own: undefined, shown: stack.isLocation ? stack : undefined });
  // BufWinEnter waits until the buffer has been filled.
  const { eventignore } = vim.options;
  vim.options.eventignore += ',BufWinEnter';
  editFile(vim, listBuffer(stack), { hide: true, inNewWindow: true, line: 1 });
  vim.options.eventignore = eventignore;
  setListed(vim, vim.buffer, true);
  const { buffer } = vim;
  stack.buffer = buffer;
  bufferFile(buffer).title = stack.isLocation ? '[Location List]' : '[Quickfix List]';
  if (buffer.options.buftype !== 'quickfix') {
    Object.assign(buffer.options, { swapfile: false, buftype: 'quickfix', bufhidden: 'hide' });
    setOptionValue(vim, 'foldmethod', 'manual', 'local');
  }
  Object.assign(window.options, { scrollbind: false, cursorbind: false, winfixheight: true });
  if (vim.tab === tab && !modifiers.vertical) setWindowSize(vim, window, HEIGHT, height);
  if (vim.tab.windows.includes(origin)) tabState(vim.tab).previousWindow = origin;
}

/** `:copen`. A `size` of 0 leaves that of an open window alone. */
export function openListWindow(vim: Editor, stack: Stack, size: number): void {
  endVisual(vim);
  const window = vim.modifiers.tab === undefined ? listWindow(vim, stack) : undefined;
  if (window) goToWindow(vim, window);
  else createWindow(vim, stack, size || DEFAULT_HEIGHT);
  if (window && size > 0 && (vim.modifiers.vertical || placedWindows(vim.tab).length > 1)) {
    setWindowSize(vim, window, vim.modifiers.vertical ? WIDTH : HEIGHT, size);
  }
  showTitle(vim, stack);
  const line = stack.current?.index ?? 0;
  refill(vim, stack);
  vim.window.cursor = position(line, 0);
  clampCursor(vim);
  scrollToCursor(vim);
}
