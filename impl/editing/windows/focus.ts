// Going to another window or tab page.
import { fireEvent } from '../../editor/autocommands.ts';
import { clampCursor } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { aborting } from '../../editor/error-flow.ts';
import { endVisual } from '../../editor/selection.ts';
import { endUndoStep } from '../../editor/undo.ts';
import { scrollToCursorLine } from '../../editor/viewport.ts';
import type { Tab, Window } from '../../editor/window.ts';
import { fitToScreen, growCurrentWindow } from '../../editor/windows/sizes.ts';
import { tabOf, tabState, workspace } from '../../editor/windows/state.ts';

import { fail } from '../../errors/errors.ts';
import { copyPosition } from '../../text/position.ts';
import { inheritOptions } from '../buffers/list.ts';
import { followBufferDirectory, followWindowDirectory } from './directories.ts';

/** Makes a window of the current tab page the current one, with no event. */
export function focus(vim: Editor, window: Window): void {
  inheritOptions(vim, window.buffer, window.buffer === vim.buffer ? 'named' : 'entered');
  vim.window = vim.tab.current = window;
  clampCursor(vim);
  followWindowDirectory(vim);
}

export function finishEntering(vim: Editor): void {
  growCurrentWindow(vim);
  followBufferDirectory(vim);
}

/** Goes to a window of the current tab page. */
export function enterWindow(vim: Editor, window: Window, isNew = false): void {
  if (window === vim.window) return;
  const changesBuffer = window.buffer !== vim.buffer;
  if (changesBuffer) fireEvent(vim, 'BufLeave');
  if (vim.tab.windows.includes(window)) fireEvent(vim, 'WinLeave');
  if (!vim.tab.windows.includes(window) || aborting(vim)) return;
  if (changesBuffer) endUndoStep(vim);
  scrollToCursorLine(vim);
  tabState(vim.tab).previousWindow = vim.window;
  focus(vim, window);
  if (isNew) fireEvent(vim, 'WinNew');
  fireEvent(vim, 'WinEnter');
  if (changesBuffer) fireEvent(vim, 'BufEnter');
  finishEntering(vim);
}

/** False where an autocommand has gone to another tab page. */
export function leaveTab(vim: Editor, changesBuffer: boolean): boolean {
  const { tab } = vim;
  endVisual(vim);
  for (const event of ['BufLeave', 'WinLeave', 'TabLeave'] as const) {
    if (event !== 'BufLeave' || changesBuffer) fireEvent(vim, event);
    if (vim.tab !== tab) return false;
  }
  tabState(tab).commandHeight = vim.options.cmdheight;
  return true;
}

/** Makes a tab page the current one, with no event. */
export function focusTab(vim: Editor, tab: Tab): void {
  workspace(vim).previousTab = vim.tab;
  vim.tab = tab;
  vim.options.cmdheight = tabState(tab).commandHeight;
  focus(vim, tab.current);
  fitToScreen(vim);
}

export function goToTab(vim: Editor, tab: Tab): void {
  if (vim.inCommandWindow) fail(11);
  const old = vim.buffer;
  if (tab === vim.tab || !leaveTab(vim, tab.current.buffer !== old) || !vim.tabs.includes(tab)) return;
  focusTab(vim, tab);
  fireEvent(vim, 'WinEnter');
  finishEntering(vim);
  fireEvent(vim, 'TabEnter');
  if (old !== vim.buffer) fireEvent(vim, 'BufEnter');
}

/** Goes to a window of any tab page. A selection goes along to another window on the same buffer. */
export function goToWindow(vim: Editor, window: Window): void {
  const tab = tabOf(vim, window);
  if (tab && tab !== vim.tab) goToTab(vim, tab);
  if (window.buffer !== vim.buffer) endVisual(vim);
  else if (vim.visual.active) window.cursor = copyPosition(vim.window.cursor);
  if (vim.tab.windows.includes(window)) enterWindow(vim, window);
}

/** Makes a window the current one for a while, with no event and no change of size or directory. */
export function withWindow<T>(vim: Editor, window: Window, work: () => T): T {
  const { window: origin, tab: originTab, visual } = vim;
  if (window === origin) return work();
  const tab = tabOf(vim, window)!;
  const { current } = tab;
  const { active } = visual;
  visual.active &&= window.buffer === vim.buffer;
  [vim.tab, vim.window, tab.current] = [tab, window, window];
  try {
    return work();
  } finally {
    if (tab.windows.includes(current)) tab.current = current;
    if (vim.tabs.includes(originTab)) vim.tab = originTab;
    if (vim.tab.windows.includes(origin)) vim.tab.current = origin;
    vim.window = vim.tab.current;
    if (window.buffer !== origin.buffer) visual.active = active;
  }
}
