// What happens to a buffer that a window leaves: it is hidden, unloaded, deleted or wiped out.
import { fireEvent, removeBufferHandlers, type EventName } from '../../editor/autocommands.ts';
import { bufferFile, markUnmodified, rememberFormat } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import type { Editor } from '../../editor/editor.ts';
import { aborting, report } from '../../editor/error-flow.ts';
import { installFolds } from '../../editor/folds.ts';
import { forgetMarksIn } from '../../editor/marks.ts';
import { endVisual } from '../../editor/selection.ts';
import { clearUndo, undoTreeOf } from '../../editor/undo.ts';
import type { Window } from '../../editor/window.ts';
import { allWindows } from '../../editor/windows/state.ts';
import { LineTree } from '../../text/line-tree.ts';
import { copyPosition } from '../../text/position.ts';
import { rememberWindow, visitsOf } from './window-memory.ts';

export type Disposal = 'hide' | 'unload' | 'delete' | 'wipe';

const DISPOSALS: readonly string[] = ['hide', 'unload', 'delete', 'wipe'];

/** Fires an event during which the buffer cannot be deleted. */
function fireLocked(vim: Editor, buffer: Buffer, event: EventName): void {
  const file = bufferFile(buffer);
  file.locks++;
  file.closing++;
  try {
    fireEvent(vim, event, { buffer, pattern: buffer.name });
  } finally {
    file.locks--;
    file.closing--;
  }
}

/** Gives the error if not. */
export function canUnload(vim: Editor, buffer: Buffer): boolean {
  if (bufferFile(buffer).locks > 0) report(vim, 937, buffer.name || '[No Name]');
  return bufferFile(buffer).locks === 0;
}

export function clearText(buffer: Buffer): void {
  buffer.lines = new LineTree(['']);
  buffer.isEmpty = true;
  buffer.loaded = false;
  markUnmodified(buffer, true);
  Object.assign(buffer.options, { endofline: true, endoffile: false, bomb: false });
  rememberFormat(buffer);
}

/** Tells the autocommands, and drops the undo history and the folds. */
export function releaseText(vim: Editor, buffer: Buffer, disposal: Disposal, keepsUndo = false): void {
  const { window, tab } = vim;
  const wasCurrent = window.buffer === buffer;
  if (buffer.loaded) fireLocked(vim, buffer, 'BufUnload');
  if (disposal !== 'unload' && buffer.options.buflisted) fireLocked(vim, buffer, 'BufDelete');
  if (disposal === 'wipe') fireLocked(vim, buffer, 'BufWipeout');
  if (wasCurrent && vim.tabs.includes(tab) && tab.windows.includes(window))
    [vim.tab, vim.window, tab.current] = [tab, window, window];
  for (const other of allWindows(vim)) if (other.buffer === buffer) installFolds(other, undefined);
  if (!keepsUndo) clearUndo(vim, buffer);
  bufferFile(buffer).readErrors = false;
}

/** Its variables, and what features keep for it, such as mappings and commands. */
export function forgetDefinitions(_vim: Editor, buffer: Buffer): void {
  const kept: unknown[] = [bufferFile(buffer), undoTreeOf(buffer), visitsOf(buffer)];
  for (const [slot, state] of buffer.localStates.entries())
    if (!kept.includes(state)) buffer.localStates[slot] = undefined;
  for (const { key } of buffer.variables.entries()) if (key !== 'changedtick') buffer.variables.delete(key);
}

function wipe(vim: Editor, buffer: Buffer): void {
  if (bufferFile(buffer).windowCount > 0 || bufferFile(buffer).wiped) return;
  forgetMarksIn(vim, buffer);
  removeBufferHandlers(vim, buffer);
  vim.buffers.splice(vim.buffers.indexOf(buffer), 1);
  bufferFile(buffer).wiped = true;
  clearText(buffer);
}

function dispose(vim: Editor, buffer: Buffer, disposal: Disposal): void {
  const file = bufferFile(buffer);
  const wasCurrent = buffer === vim.buffer;
  if (wasCurrent) endVisual(vim);
  releaseText(vim, buffer, disposal);
  if (buffer === vim.buffer && !wasCurrent) return;
  file.windowCount = Math.max(0, file.windowCount - 1);
  if (disposal === 'wipe') return wipe(vim, buffer);
  if (disposal === 'delete') {
    forgetDefinitions(vim, buffer);
    visitsOf(buffer).visits = [];
    Object.assign(buffer.options, { buflisted: false, filetype: '', syntax: '', buftype: '', bufhidden: '' });
    Object.assign(file, {
      everLoaded: false,
      checksPermission: true,
      hasOptions: false,
      isNew: false,
      notEdited: false,
    });
  }
  clearText(buffer);
}

/** `window` is the one that leaves it, if any. 'bufhidden' may ask for more than `asked`. */
export function closeBuffer(vim: Editor, window: Window | undefined, buffer: Buffer, asked: Disposal): void {
  const file = bufferFile(buffer);
  const disposal = DISPOSALS[
    Math.max(DISPOSALS.indexOf(asked), DISPOSALS.indexOf(buffer.options.bufhidden))
  ] as Disposal;
  if ((disposal === 'delete' || disposal === 'wipe') && !canUnload(vim, buffer)) return;
  if (window?.buffer === buffer) {
    if (file.windowCount === 1) buffer.marks.lastExit = copyPosition(window.cursor);
    rememberWindow(window, window.cursor.line === 1 ? 0 : window.cursor.line);
  }
  if (file.windowCount === 1) {
    fireLocked(vim, buffer, 'BufWinLeave');
    if (disposal === 'hide') fireLocked(vim, buffer, 'BufHidden');
    if (aborting(vim)) return;
  }
  if (file.windowCount > 1 || disposal === 'hide') file.windowCount = Math.max(0, file.windowCount - 1);
  else dispose(vim, buffer, disposal === 'unload' && buffer.name === '' ? 'delete' : disposal);
}
