// Going to another window or tab page. The events follow from what differs between the two places.
import { fireEvent } from '../../editor/autocommands.ts';
import type { Buffer } from '../../editor/buffer.ts';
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

export interface Spot {
  readonly tab: Tab | undefined;
  readonly buffer: Buffer;
}

export const currentSpot = ({ tab, buffer }: Editor): Spot => ({ tab, buffer });

/** Fires the events for leaving the current window. False where their handlers have made the move pointless. */
export function depart(vim: Editor, to: Spot, isStillWanted: () => boolean): boolean {
  const { tab, buffer } = vim;
  if (to.tab !== tab || to.buffer !== buffer) endVisual(vim);
  const events = [to.buffer !== buffer && 'BufLeave', 'WinLeave', to.tab !== tab && 'TabLeave'] as const;
  return events.every((event) => {
    if (event) fireEvent(vim, event);
    return vim.tab === tab && isStillWanted() && (to.tab !== tab || !aborting(vim));
  });
}

/** Makes a window the current one, with no event. */
export function focus(vim: Editor, window: Window, tab = vim.tab): void {
  if (window.buffer !== vim.buffer) {
    endUndoStep(vim);
    inheritOptions(vim, window.buffer, 'entered');
  }
  const old = vim.tab;
  [vim.tab, vim.window, tab.current] = [tab, window, window];
  clampCursor(vim);
  followWindowDirectory(vim);
  if (tab === old) return;
  workspace(vim).previousTab = old;
  tabState(old).commandHeight = vim.options.cmdheight;
  vim.options.cmdheight = tabState(tab).commandHeight;
  fitToScreen(vim);
}

/** Fires the events for having come to the current window. */
export function arrive(vim: Editor, from: Spot, isNew = false): void {
  const [changesTab, changesBuffer] = [from.tab !== vim.tab, from.buffer !== vim.buffer];
  const events = [
    isNew && 'WinNew',
    'WinEnter',
    isNew && changesTab && 'TabNew',
    changesTab && 'TabEnter',
    changesBuffer && 'BufEnter',
  ] as const;
  for (const event of events) if (event) fireEvent(vim, event);
  growCurrentWindow(vim);
  followBufferDirectory(vim);
}

/** Goes to a window of the current tab page, or to the current window of another. */
export function enterWindow(vim: Editor, window: Window, isNew = false): void {
  const tab = tabOf(vim, window);
  if (window === vim.window || !depart(vim, { tab, buffer: window.buffer }, () => !!tabOf(vim, window))) return;
  const from = currentSpot(vim);
  scrollToCursorLine(vim);
  if (tab === vim.tab) tabState(tab).previousWindow = vim.window;
  focus(vim, window, tab);
  arrive(vim, from, isNew);
}

export function goToTab(vim: Editor, tab: Tab): void {
  if (vim.inCommandWindow) fail(11);
  enterWindow(vim, tab.current);
}

/** Goes to a window of any tab page. A selection goes along to another window on the same buffer. */
export function goToWindow(vim: Editor, window: Window): void {
  const tab = tabOf(vim, window);
  if (tab && tab !== vim.tab) goToTab(vim, tab);
  if (vim.visual.active && window.buffer === vim.buffer) window.cursor = copyPosition(vim.window.cursor);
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
