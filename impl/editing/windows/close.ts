import { fireEvent, runningEvent, type EventName } from '../../editor/autocommands.ts';
import { bufferFile, hidesWhenLeft, isModified } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import type { Editor } from '../../editor/editor.ts';
import { aborting, report, reportCaught } from '../../editor/error-flow.ts';
import { message } from '../../editor/messages.ts';
import { endVisual } from '../../editor/selection.ts';
import type { Tab, Window } from '../../editor/window.ts';
import { equalize, equalizedAxes } from '../../editor/windows/equalize.ts';
import { frameOf } from '../../editor/windows/frames.ts';
import { axisOfStack, removeWindow, successorOf } from '../../editor/windows/layout.ts';
import { fitToScreen, settleSizes } from '../../editor/windows/sizes.ts';
import { allWindows, placedWindows, tabOf, tabState, windowState, workspace } from '../../editor/windows/state.ts';
import { fail } from '../../errors/errors.ts';
import { closeBuffer } from '../buffers/closing.ts';
import { autowrite, offerToSave, wantsDialog } from '../buffers/unsaved.ts';
import { finishEntering, focus, focusTab, leaveTab } from './focus.ts';

const isAlone = (tab: Tab): boolean => placedWindows(tab).length === 1;

export const isLastWindow = (vim: Editor): boolean => vim.tabs.length === 1 && isAlone(vim.tab);

function whileClosing(window: Window, work: () => void): void {
  windowState(window).closing = true;
  try {
    work();
  } finally {
    windowState(window).closing = false;
  }
}

function releaseBuffer(vim: Editor, window: Window, unloads: boolean): void {
  const id = String(window.id);
  whileClosing(window, () => {
    fireEvent(vim, 'WinClosed', { pattern: id, buffer: window.buffer });
    if (window.buffer.options.buftype === 'quickfix' && bufferFile(window.buffer).windowCount === 1)
      window.buffer.options.buflisted = false;
    closeBuffer(vim, window, window.buffer, unloads ? 'unload' : 'hide');
  });
}

function takeOut(vim: Editor, tab: Tab, window: Window): Window {
  const heir = removeWindow(vim, tab, window);
  if (tabState(tab).previousWindow === window) tabState(tab).previousWindow = undefined;
  return heir;
}

function closeInOtherTab(vim: Editor, tab: Tab, window: Window, unloads: boolean): void {
  releaseBuffer(vim, window, unloads);
  if (tab === vim.tab || !tab.windows.includes(window)) return;
  if (isAlone(tab)) {
    vim.tabs.splice(vim.tabs.indexOf(tab), 1);
    fitToScreen(vim);
    return;
  }
  const heir = takeOut(vim, tab, window);
  if (tab.current === window) tab.current = heir;
  settleSizes(vim, tab);
}

function closeWithTab(vim: Editor, window: Window, unloads: boolean): void {
  const { tab, tabs, buffer } = vim;
  const next = tabs[tabs.indexOf(tab) + 1] ?? tabs.at(-2)!;
  if (!leaveTab(vim, next.current.buffer !== buffer) || !tabs.includes(next)) return;
  focusTab(vim, next);
  finishEntering(vim);
  if (isAlone(tab)) closeInOtherTab(vim, tab, window, unloads);
  for (const event of ['TabClosed', 'WinEnter', 'TabEnter'] as const) fireEvent(vim, event);
  if (buffer !== vim.buffer) fireEvent(vim, 'BufEnter');
}

/** The preview and quickfix windows are not entered if there is another. */
function ordinaryWindowFrom(vim: Editor, first: Window): Window {
  const windows = placedWindows(vim.tab);
  const at = windows.indexOf(first);
  const isOrdinary = (window: Window): boolean =>
    !window.options.previewwindow && window.buffer.options.buftype !== 'quickfix';
  return [...windows.slice(at), ...windows.slice(0, at)].find(isOrdinary) ?? first;
}

function rearrangeWithout(vim: Editor, window: Window, changesBuffer: boolean): void {
  const stack = frameOf(window).parent!;
  const axis = axisOfStack(stack);
  const wasCurrent = window === vim.window;
  const heir = takeOut(vim, vim.tab, window);
  if (wasCurrent) focus(vim, ordinaryWindowFrom(vim, heir));
  if (vim.options.equalalways && equalizedAxes(vim).includes(axis))
    equalize(vim, [axis], vim.window, frameOf(vim.window).parent === stack);
  settleSizes(vim);
  if (!wasCurrent) return;
  workspace(vim).splitLock++;
  try {
    fireEvent(vim, 'WinEnter');
    finishEntering(vim);
    if (changesBuffer) fireEvent(vim, 'BufEnter');
  } finally {
    workspace(vim).splitLock--;
  }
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
  if (tab !== vim.tab) closeInOtherTab(vim, tab, window, unloads);
  else if (isAlone(tab)) closeWithTab(vim, window, unloads);
  else {
    const changesBuffer = successorOf(vim, frameOf(window)).windows()[0].buffer !== vim.buffer;
    const events: EventName[] = window !== vim.window ? [] : changesBuffer ? ['BufLeave', 'WinLeave'] : ['WinLeave'];
    if (events.length > 1) endVisual(vim);
    for (const event of events) whileClosing(window, () => fireEvent(vim, event));
    if (isLastWindow(vim) || aborting(vim)) return false;
    releaseBuffer(vim, window, unloads);
    if (isLastWindow(vim)) bufferFile(window.buffer).windowCount++;
    else if (tab !== vim.tab) closeInOtherTab(vim, tab, window, false);
    else if (isAlone(tab)) closeWithTab(vim, window, false);
    else rearrangeWithout(vim, window, changesBuffer);
  }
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
  if (!hides && !force && isModified(buffer) && bufferFile(buffer).windowCount <= 1 && !offerToSave(vim, buffer)) {
    return wantsDialog(vim) ? false : fail('37b');
  }
  return closeWindow(vim, window, !hides && !(isModified(buffer) && bufferFile(buffer).windowCount <= 1));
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
      hides || !isModified(buffer) || bufferFile(buffer).windowCount > 1 || autowrite(vim, buffer, force) || force;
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
