// Closing a window. There are three kinds: one that the cursor is not in just goes; from the current one the cursor
// moves to a neighbour; and from the only one of a tab page it moves to another tab page first.
import { fireEvent, runningEvent } from '../../editor/autocommands.ts';
import { banning, checkMayEditOther, isBanned } from '../../editor/bans.ts';
import { bufferFile, hidesWhenLeft, isModified } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import type { Editor } from '../../editor/editor.ts';
import { report } from '../../editor/error-flow.ts';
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
import { type ErrorCode, fail } from '../../errors/errors.ts';
import { closeBuffer, type Disposal } from '../buffers/closing.ts';
import { bufferForFile } from '../buffers/list.ts';
import { settleIn } from '../buffers/transition.ts';
import { mayLeave, RULES } from '../buffers/unsaved.ts';
import { arrive, depart, focus, moveTo } from './focus.ts';

export const isAlone = (tab: Tab): boolean => placedWindows(tab).length === 1;

export const isLastWindow = (vim: Editor): boolean => vim.tabs.length === 1 && isAlone(vim.tab);

const isLayoutFixed = (vim: Editor): boolean => isBanned(vim, 'change layout') || isBanned(vim, 'open window');

const REFUSALS: readonly (readonly [ErrorCode, (vim: Editor, window: Window) => boolean])[] = [
  [1312, isLayoutFixed],
  [444, isLastWindow],
  [813, (_, window) => windowState(window).temporary],
  [814, ({ tab }, window) => isAlone(tab) && tab.windows.length > 1 && tab.windows.includes(window)],
];

type CloseHook = (vim: Editor, window: Window) => void;

const closeHooks: CloseHook[] = [];

/** For what a feature keeps for a window. Register at the top level of a module. */
export function onWindowClosed(hook: CloseHook): void {
  closeHooks.push(hook);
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

/** The handlers have left the window as the only one of the current tab page, so it stays, and needs a buffer. */
function keepInUse(vim: Editor): void {
  if (bufferFile(vim.buffer).wiped) vim.window.buffer = bufferForFile(vim, '', { listed: true });
  if (!vim.buffer.loaded) settleIn(vim);
}

/** Lets go of the buffer, and then of the window. Tells whether that took the cursor to another one. */
function dismiss(vim: Editor, window: Window, disposal: Disposal): boolean {
  fireEvent(vim, 'WinClosed', { pattern: String(window.id), buffer: window.buffer });
  if (windowState(window).closed) return false;
  const { buffer } = window;
  const [wasCurrent, isNearby] = [window === vim.window, vim.tab.windows.includes(window)];
  const isThwarted = (): boolean => isNearby && isAlone(vim.tab);
  if (buffer.options.buftype === 'quickfix' && windowCount(vim, buffer) === 1) buffer.options.buflisted = false;
  banning(vim, ['close window'], () => closeBuffer(vim, window, buffer, disposal, { isThwarted }), window);
  const isNeeded = window === vim.window && isAlone(vim.tab);
  if (isNeeded) keepInUse(vim);
  if (isNeeded || (isThwarted() && buffer.loaded)) return false;
  discard(vim, tabOf(vim, window)!, window);
  for (const hook of closeHooks) hook(vim, window);
  return wasCurrent;
}

function closeCurrent(vim: Editor, disposal: Disposal): void {
  const { window } = vim;
  const move = moveTo(vim, successorOf(vim, frameOf(window)).windows()[0]);
  const hasLeft = banning(vim, ['close window'], () => depart(vim, move, () => !isLastWindow(vim)), window);
  if (hasLeft && dismiss(vim, window, disposal)) banning(vim, ['open window'], () => arrive(vim, move));
}

/** The events for the new tab page come whatever the handlers make of the old one. */
function closeWithTab(vim: Editor, disposal: Disposal): void {
  const { window, tab, tabs } = vim;
  const next = tabs[tabs.indexOf(tab) + 1] ?? tabs.at(-2);
  const move = moveTo(vim, next.current);
  if (depart(vim, move, () => vim.tab === tab) && tabs.includes(next)) focus(vim, next.current);
  if (vim.tab !== tab && tabs.includes(tab) && tab.windows[0] === window) dismiss(vim, window, disposal);
  fireEvent(vim, 'TabClosed');
  arrive(vim, move);
}

/** Closes a window of any tab page, with no check for changes. False where it stays. */
export function closeWindow(vim: Editor, window: Window, unloads: boolean): boolean {
  const [code] = REFUSALS.find(([, applies]) => applies(vim, window)) ?? [];
  if (code) report(vim, code);
  const isHeld = isBanned(vim, 'close window', window) || isBanned(vim, 'delete buffer', window.buffer);
  if (code || isHeld || !tabOf(vim, window)) return false;
  const disposal = unloads ? 'unload' : 'hide';
  if (window !== vim.window) dismiss(vim, window, disposal);
  else (isAlone(vim.tab) ? closeWithTab : closeCurrent)(vim, disposal);
  return windowState(window).closed;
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

/** Closes a window whose buffer may have changes, which then stays loaded. False where the rules keep it open. */
export function closeUnlessChanged(vim: Editor, window: Window, force: boolean, rules = RULES.close): boolean {
  const { buffer } = window;
  if (windowState(window).temporary) fail(813);
  if (!mayLeave(vim, buffer, rules, force)) return false;
  return closeWindow(vim, window, !hidesWhenLeft(vim, buffer) && !isModified(buffer));
}

/** `:only` */
export function closeOtherWindows(vim: Editor, force: boolean): void {
  if (isLayoutFixed(vim)) fail(1312);
  if (isAlone(vim.tab)) {
    if (!runningEvent(vim)) message(vim, 'Already only one window');
    return;
  }
  for (const window of placedWindows(vim.tab))
    if (window !== vim.window && vim.tab.windows.includes(window)) closeUnlessChanged(vim, window, force, RULES.only);
  if (!isAlone(vim.tab)) report(vim, 445);
}

/** `:tabclose` */
export function closeTab(vim: Editor, tab: Tab, force: boolean): void {
  if (isLayoutFixed(vim)) fail(1312);
  if (tab === vim.tab) {
    if (!isAlone(tab)) closeOtherWindows(vim, force);
    if (isAlone(vim.tab)) closeUnlessChanged(vim, vim.window, force);
    return;
  }
  for (const window of placedWindows(tab)) if (!closeUnlessChanged(vim, window, force)) break;
  fireEvent(vim, 'TabClosed');
}

/**
 * In the command-line window, a command that closes it only says so, and whoever opened it does the closing. Tells
 * whether the command is to do no more, as it also is where the text is locked.
 */
export function leavesCommandWindow(vim: Editor, reason: 'close' | 'qall' | 'qall!' = 'close'): boolean {
  if (vim.inCommandWindow) workspace(vim).commandWindowExit = reason;
  else if (reason === 'close') checkMayEditOther(vim);
  return vim.inCommandWindow || (reason === 'close' && vim.textLock > 0);
}
