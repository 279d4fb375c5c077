// Going to another window or tab page. Which events that fires is settled before it starts, by what differs between the
// two places, so a handler that moves things about neither adds an event nor takes one away.
import { fireEvent } from '../../editor/autocommands.ts';
import type { Buffer } from '../../editor/buffer.ts';
import { clampCursor } from '../../editor/cursor/resting.ts';
import type { Editor } from '../../editor/editor.ts';
import { isCutShort } from '../../editor/error-flow.ts';
import type { EventName } from '../../editor/events.ts';
import { endVisual } from '../../editor/selection.ts';
import { endUndoStep } from '../../editor/undo.ts';
import { scrollToCursorLine } from '../../editor/viewport.ts';
import type { Tab, Window } from '../../editor/window.ts';
import { fitToScreen, growCurrentWindow } from '../../editor/windows/sizes.ts';
import { tabOf, tabState, workspace } from '../../editor/windows/state.ts';
import { keepCursorInView } from '../../editor/windows/view.ts';
import { fail } from '../../errors/errors.ts';
import { copyPosition } from '../../text/position.ts';
import { inheritOptions } from '../buffers/list.ts';
import { followBufferDirectory, followWindowDirectory } from './directories.ts';

export interface Move {
  readonly from: Buffer;
  readonly changesTab: boolean;
  readonly changesBuffer: boolean;
  /** The window that is entered has just been made. */
  readonly isNew: boolean;
}

/** The events for leaving and for entering, in order, and when each applies. */
const LEAVING: readonly (readonly [EventName, (move: Move) => boolean])[] = [
  ['BufLeave', (move) => move.changesBuffer],
  ['WinLeave', () => true],
  ['TabLeave', (move) => move.changesTab],
];

const ENTERING: readonly (readonly [EventName, (move: Move, now: Buffer) => boolean])[] = [
  ['WinNew', (move) => move.isNew],
  ['WinEnter', () => true],
  ['TabNew', (move) => move.isNew && move.changesTab],
  ['TabEnter', (move) => move.changesTab],
  // Only between tab pages does it count where the handlers have got to.
  ['BufEnter', (move, now) => (move.changesTab && !move.isNew ? now !== move.from : move.changesBuffer)],
];

/** The move from the current window to another, or with none to a new tab page. */
export function moveTo(vim: Editor, window: Window | undefined, isNew = window === undefined): Move {
  const changesTab = !window || !vim.tab.windows.includes(window);
  return { from: vim.buffer, changesTab, changesBuffer: !!window && window.buffer !== vim.buffer, isNew };
}

/** Stops, and gives false, as soon as a handler has made the move pointless. */
export function depart(vim: Editor, move: Move, isStillWanted: () => boolean): boolean {
  if (move.changesTab || move.changesBuffer) endVisual(vim);
  for (const [event, applies] of LEAVING) {
    if (applies(move)) fireEvent(vim, event);
    if (!isStillWanted() || (!move.changesTab && isCutShort(vim))) return false;
  }
  return true;
}

export function arrive(vim: Editor, move: Move): void {
  keepCursorInView(vim);
  for (const [event, applies] of ENTERING) if (applies(move, vim.buffer)) fireEvent(vim, event);
  growCurrentWindow(vim);
  followBufferDirectory(vim);
}

/** Makes a window the current one, with no event. */
export function focus(vim: Editor, window: Window): void {
  const tab = tabOf(vim, window)!;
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

/** Goes to a window of the current tab page, or to the current window of another. */
export function enterWindow(vim: Editor, window: Window, isNew = false): void {
  const { tab } = vim;
  const move = moveTo(vim, window, isNew);
  const isStillWanted = (): boolean => vim.tab === tab && tabOf(vim, window) !== undefined;
  if (window === vim.window || !depart(vim, move, isStillWanted)) return;
  if (vim.options.splitkeep === 'cursor') scrollToCursorLine(vim);
  if (vim.tab.windows.includes(window)) tabState(vim.tab).previousWindow = vim.window;
  focus(vim, window);
  arrive(vim, move);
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
