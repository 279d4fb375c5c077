import { fireEvent } from '../editor/autocommands.ts';
import { isBanned, liftBans } from '../editor/bans.ts';
import { bufferFile, hidesWhenLeft, specialName } from '../editor/buffer-file.ts';
import type { Buffer } from '../editor/buffer.ts';
import type { Editor } from '../editor/editor.ts';
import { report } from '../editor/error-flow.ts';
import { setVimVariable } from '../editor/vim-variables.ts';
import type { Window } from '../editor/window.ts';
import {
  allWindows,
  argumentListOf,
  placedWindows,
  tabOf,
  windowCount,
  windowState,
  workspace,
} from '../editor/windows/state.ts';
import { Exit, fail, FAILED } from '../errors/errors.ts';
import { checkMaySwitch, showBuffer } from './buffers/switching.ts';
import { confirms, mayLeave, RULES, wantsDialog } from './buffers/unsaved.ts';
import { closeWindow } from './windows/close.ts';
import { goToWindow } from './windows/focus.ts';

/** Tells the autocommands that the editor ends, and unwinds to the entry. */
export function exitEditor(vim: Editor, code: number): never {
  const status = code + (vim.exMode ? vim.flow.exitCode : 0);
  workspace(vim).exiting = true;
  setVimVariable(vim, 'exiting', status);
  for (const buffer of new Set<Buffer>(allWindows(vim).map((window) => window.buffer))) {
    fireEvent(vim, 'BufWinLeave', { buffer, pattern: buffer.name });
  }
  for (const buffer of vim.buffers.filter((each) => each.loaded))
    fireEvent(vim, 'BufUnload', { buffer, pattern: buffer.name });
  liftBans(vim);
  fireEvent(vim, 'VimLeavePre');
  fireEvent(vim, 'VimLeave');
  throw new Exit(status);
}

const isOrdinary = (vim: Editor, window: Window): boolean =>
  window === vim.window ||
  !(window.options.previewwindow || (bufferFile(window.buffer).isHelp && !bufferFile(vim.buffer).isHelp));

/** Whether closing the current window ends the editor. Help and preview windows do not keep it going. */
function isOnlyWindow(vim: Editor): boolean {
  return vim.tabs.length === 1 && placedWindows(vim.tab).filter((window) => isOrdinary(vim, window)).length <= 1;
}

function filesLeft(vim: Editor, force: boolean): number {
  const { length } = argumentListOf(vim).items;
  const { reachedLastArgument, warnedOfArguments } = workspace(vim);
  const isRepeat = warnedOfArguments !== undefined && vim.context.line - warnedOfArguments <= 1;
  if (force || !isOnlyWindow(vim) || length <= 1 || reachedLastArgument || isRepeat) return 0;
  return Math.max(0, length - windowState(vim.window).argumentIndex - 1);
}

function checkFilesLeft(vim: Editor, force: boolean): void {
  const count = filesLeft(vim, force);
  if (count === 0) return;
  if (wantsDialog(vim) && vim.buffer.name !== '') {
    if (confirms(vim, `${count} more file${count === 1 ? '' : 's'} to edit.  Quit anyway?`)) return;
    throw FAILED;
  }
  workspace(vim).warnedOfArguments = vim.context.line;
  fail(count === 1 ? 173 : '173b', count);
}

/** Goes to the first buffer with changes, if there is one, and throws. */
function checkAllSaved(vim: Editor, onlyHidden: boolean, unloads: boolean): void {
  const shown = [...vim.tab.windows, ...allWindows(vim)].map((window) => window.buffer);
  const buffer = [...new Set([vim.buffer, ...shown, ...vim.buffers])].find(
    (each) => (!onlyHidden || windowCount(vim, each) === 0) && !mayLeave(vim, each, RULES.quitAll),
  );
  if (!buffer) return;
  workspace(vim).exiting = false;
  if (!wantsDialog(vim)) report(vim, 162, specialName(buffer) ?? buffer.name);
  const window = allWindows(vim).find((each) => each.buffer === buffer);
  if (buffer !== vim.buffer && window) goToWindow(vim, window);
  if (buffer !== vim.buffer) showBuffer(vim, buffer, unloads ? 'unload' : undefined);
  throw FAILED;
}

/** False where the autocommands have closed the window, or the buffer is on its way out already. */
function announceQuit(vim: Editor, window: Window, endsAll: boolean, force: boolean): boolean {
  const canGoOn = (): boolean =>
    !!tabOf(vim, window) && !(windowCount(vim, window.buffer) === 1 && isBanned(vim, 'delete buffer', window.buffer));
  fireEvent(vim, 'QuitPre', { buffer: window.buffer });
  if (canGoOn() && (endsAll || (filesLeft(vim, force) === 0 && isOnlyWindow(vim)))) fireEvent(vim, 'ExitPre');
  return canGoOn();
}

/** `:quit`. With `named`, the window was given by its number. */
export function quitWindow(vim: Editor, window: Window, force: boolean, named = false): void {
  checkMaySwitch(vim);
  if (!announceQuit(vim, window, false, force)) return;
  const hides = hidesWhenLeft(vim, window.buffer);
  if (!mayLeave(vim, window.buffer, RULES.edit, force)) return;
  checkFilesLeft(vim, force);
  if (isOnlyWindow(vim)) checkAllSaved(vim, force, true);
  if (isOnlyWindow(vim) && (!named || vim.tab.windows.length === 1)) exitEditor(vim, 0);
  closeWindow(vim, window, !hides || force);
}

/** `:wq` and `:xit`, once the buffer is written. */
export function quitWritten(vim: Editor, force: boolean): void {
  if (!announceQuit(vim, vim.window, false, force)) return;
  checkFilesLeft(vim, force);
  if (isOnlyWindow(vim)) checkAllSaved(vim, force, false);
  if (isOnlyWindow(vim)) exitEditor(vim, 0);
  closeWindow(vim, vim.window, !hidesWhenLeft(vim, vim.buffer));
}

/** `:qall` */
export function quitAll(vim: Editor, force: boolean): void {
  if (vim.textLock > 0) fail(565);
  if (!announceQuit(vim, vim.window, true, force)) return;
  if (!force) checkAllSaved(vim, false, false);
  exitEditor(vim, 0);
}
