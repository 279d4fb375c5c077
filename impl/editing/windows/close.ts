import { fireEvent, runningEvent } from '../../editor/autocommands.ts';
import { bufferFile, hidesWhenLeft, isModified } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import type { Editor } from '../../editor/editor.ts';
import { report, reportCaught } from '../../editor/error-flow.ts';
import { message } from '../../editor/messages.ts';
import type { Tab, Window } from '../../editor/window.ts';
import { equalize, equalizedAxes } from '../../editor/windows/equalize.ts';
import { frameOf } from '../../editor/windows/frames.ts';
import { axisOfStack, removeWindow, successorOf } from '../../editor/windows/layout.ts';
import { fitToScreen, settleSizes } from '../../editor/windows/sizes.ts';
import {
  allWindows,
  placedWindows,
  tabOf,
  tabState,
  windowCount,
  windowState,
  workspace,
} from '../../editor/windows/state.ts';
import { fail } from '../../errors/errors.ts';
import { closeBuffer } from '../buffers/closing.ts';
import { bufferForFile } from '../buffers/list.ts';
import { settleIn } from '../buffers/transition.ts';
import { autowrite, offerToSave, wantsDialog } from '../buffers/unsaved.ts';
import { arrive, currentSpot, depart, focus } from './focus.ts';

const isAlone = (tab: Tab): boolean => placedWindows(tab).length === 1;

export const isLastWindow = (vim: Editor): boolean => vim.tabs.length === 1 && isAlone(vim.tab);

/** Runs handlers, which may not close the window themselves. */
function guarding<T>(window: Window, work: () => T): T {
  windowState(window).closing = true;
  try {
    return work();
  } finally {
    windowState(window).closing = false;
  }
}

function releaseBuffer(vim: Editor, window: Window, unloads: boolean): void {
  guarding(window, () => {
    fireEvent(vim, 'WinClosed', { pattern: String(window.id), buffer: window.buffer });
    const { buffer } = window;
    if (buffer.options.buftype === 'quickfix' && windowCount(vim, buffer) === 1) buffer.options.buflisted = false;
    closeBuffer(vim, window, buffer, unloads ? 'unload' : 'hide');
  });
}

/** The preview and quickfix windows are not entered if there is another. */
function ordinaryWindowFrom(tab: Tab, first: Window): Window {
  const windows = placedWindows(tab);
  const at = windows.indexOf(first);
  const isOrdinary = (window: Window): boolean =>
    !window.options.previewwindow && window.buffer.options.buftype !== 'quickfix';
  return [...windows.slice(at), ...windows.slice(0, at)].find(isOrdinary) ?? first;
}

/** Takes the window off the screen, and with the last one its tab page, which is not the current one. */
function discard(vim: Editor, tab: Tab, window: Window): void {
  const stack = frameOf(window).parent;
  windowState(window).closed = true;
  if (!stack) {
    vim.tabs.splice(vim.tabs.indexOf(tab), 1);
    return fitToScreen(vim);
  }
  const axis = axisOfStack(stack);
  const heir = ordinaryWindowFrom(tab, removeWindow(vim, tab, window));
  if (tabState(tab).previousWindow === window) tabState(tab).previousWindow = undefined;
  if (vim.window === window) focus(vim, heir);
  else if (tab.current === window) tab.current = heir;
  if (tab === vim.tab && vim.options.equalalways && equalizedAxes(vim).includes(axis)) {
    equalize(vim, [axis], vim.window, frameOf(vim.window).parent === stack);
  }
  settleSizes(vim, tab);
}

/** Where the cursor is expected to go when the current window closes. */
function destination(vim: Editor): Window {
  const { tab, tabs, window } = vim;
  return isAlone(tab)
    ? (tabs[tabs.indexOf(tab) + 1] ?? tabs.at(-2)).current
    : successorOf(vim, frameOf(window)).windows()[0];
}

function closeCurrent(vim: Editor, unloads: boolean): void {
  const { window, tab } = vim;
  const next = destination(vim);
  const isWanted = (): boolean => !isLastWindow(vim) && !!tabOf(vim, next);
  if (!guarding(window, () => depart(vim, { tab: tabOf(vim, next), buffer: next.buffer }, isWanted))) return;
  const from = currentSpot(vim);
  if (isAlone(tab)) focus(vim, next, tabOf(vim, next));
  closeQuietly(vim, tab, window, unloads);
  if (!vim.tabs.includes(tab)) fireEvent(vim, 'TabClosed');
  const state = workspace(vim);
  const lock = +(vim.tab === tab);
  state.splitLock += lock;
  try {
    arrive(vim, from);
  } finally {
    state.splitLock -= lock;
  }
}

/** A handler has closed all the other windows, so the one that was closing stays, and needs a buffer again. */
function keepInUse(vim: Editor): void {
  if (bufferFile(vim.buffer).wiped) vim.window.buffer = bufferForFile(vim, '', { listed: true });
  if (!vim.buffer.loaded) settleIn(vim);
}

/** With no event for leaving or entering. */
function closeQuietly(vim: Editor, tab: Tab, window: Window, unloads: boolean): void {
  releaseBuffer(vim, window, unloads);
  if (isLastWindow(vim)) return keepInUse(vim);
  if (vim.window === window && isAlone(tab)) focus(vim, destination(vim), tabOf(vim, destination(vim)));
  discard(vim, tab, window);
}

function refusal(vim: Editor, window: Window): 444 | 813 | 814 | 1312 | undefined {
  if (isLastWindow(vim)) return 444;
  if (workspace(vim).layoutLock > 0) return 1312;
  if (windowState(window).temporary) return 813;
  return isAlone(vim.tab) && vim.tab.windows.length > 1 && vim.tab.windows.includes(window) ? 814 : undefined;
}

/** Closes a window of any tab page, with no check for changes. False where it stays. */
export function closeWindow(vim: Editor, window: Window, unloads: boolean): boolean {
  const code = refusal(vim, window);
  if (code) report(vim, code);
  const tab = tabOf(vim, window);
  if (code || !tab || windowState(window).closing || bufferFile(window.buffer).locks > 0) return false;
  if (window === vim.window) closeCurrent(vim, unloads);
  else closeQuietly(vim, tab, window, unloads);
  return tabOf(vim, window) === undefined;
}

/** Closes the windows that show a buffer, but never the last one. */
export function closeWindowsOf(vim: Editor, buffer: Buffer, keepsCurrent: boolean): void {
  for (const window of new Set([...vim.tab.windows, ...allWindows(vim)])) {
    const isSpared = (keepsCurrent && window === vim.window) || (vim.tab.windows.includes(window) && isAlone(vim.tab));
    if (window.buffer !== buffer || isSpared || windowState(window).temporary) continue;
    const tabCount = vim.tabs.length;
    closeWindow(vim, window, false);
    if (vim.tabs.length < tabCount) fireEvent(vim, 'TabClosed');
  }
}

/** `:close` */
export function closeUnlessChanged(vim: Editor, window: Window, force: boolean): boolean {
  const { buffer } = window;
  const hides = hidesWhenLeft(vim, buffer);
  if (!hides && !force && isModified(buffer) && windowCount(vim, buffer) <= 1 && !offerToSave(vim, buffer)) {
    return wantsDialog(vim) ? false : fail('37b');
  }
  return closeWindow(vim, window, !hides && !(isModified(buffer) && windowCount(vim, buffer) <= 1));
}

/** `:only` */
export function closeOtherWindows(vim: Editor, force: boolean, quietly = false): void {
  if (isAlone(vim.tab)) {
    if (!quietly && !runningEvent(vim)) message(vim, 'Already only one window');
    return;
  }
  for (const window of placedWindows(vim.tab)) {
    const { buffer } = window;
    if (window === vim.window || !vim.tab.windows.includes(window)) continue;
    const hides = hidesWhenLeft(vim, buffer);
    const isSafe =
      hides || !isModified(buffer) || windowCount(vim, buffer) > 1 || autowrite(vim, buffer, force) || force;
    if (isSafe || (!quietly && offerToSave(vim, buffer))) closeWindow(vim, window, !hides && !isModified(buffer));
  }
  if (!quietly && !isAlone(vim.tab)) report(vim, 445);
}

/** `:tabclose` */
export function closeTab(vim: Editor, tab: Tab, force: boolean): void {
  if (workspace(vim).layoutLock > 0) fail(1312);
  if (tab === vim.tab) {
    if (!isAlone(tab)) closeOtherWindows(vim, force);
    if (isAlone(vim.tab)) closeUnlessChanged(vim, vim.window, force);
    return;
  }
  try {
    for (const window of placedWindows(tab)) if (!closeUnlessChanged(vim, window, force)) break;
  } catch (thrown) {
    reportCaught(vim, thrown);
  }
  fireEvent(vim, 'TabClosed');
}

/** In the command-line window, a command that closes it only says so, and whoever opened it does the closing. */
export function leavesCommandWindow(vim: Editor, reason: 'close' | 'qall' | 'qall!' = 'close'): boolean {
  if (vim.inCommandWindow) workspace(vim).commandWindowExit = reason;
  return vim.inCommandWindow;
}
