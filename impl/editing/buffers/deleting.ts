// `:bunload`, `:bdelete` and `:bwipeout` for one buffer.
import { fireEvent } from '../../editor/autocommands.ts';
import { isBanned } from '../../editor/bans.ts';
import { bufferFile } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import type { Editor } from '../../editor/editor.ts';
import { report } from '../../editor/error-flow.ts';
import { setJumpMark } from '../../editor/marks.ts';
import { endVisual } from '../../editor/selection.ts';
import { allWindows, windowCount } from '../../editor/windows/state.ts';
import { closeWindow, closeWindowsOf } from '../windows/close.ts';
import { canUnload, closeBuffer, type Disposal } from './closing.ts';
import { editFile } from './edit-file.ts';
import { showBuffer } from './switching.ts';
import { mayLeave, RULES } from './unsaved.ts';

function disposeIfUnseen(vim: Editor, buffer: Buffer, disposal: Disposal): void {
  if (!bufferFile(buffer).wiped && windowCount(vim, buffer) === 0) closeBuffer(vim, undefined, buffer, disposal);
}

/** There is no other buffer to go to, so a new one takes its place. */
function replaceWithEmpty(vim: Editor, disposal: Disposal, force: boolean, closesOthers: boolean): boolean {
  const { buffer } = vim;
  if (disposal === 'unload') {
    report(vim, 90);
    return false;
  }
  if (closesOthers) closeWindowsOf(vim, buffer, true);
  setJumpMark(vim);
  const edited = editFile(vim, undefined, { force, line: 1, hide: false });
  disposeIfUnseen(vim, buffer, disposal);
  return edited;
}

/** The loaded buffer of the latest jump; else the nearest loaded one; else any that is listed. */
function successor(vim: Editor): Buffer | undefined {
  const { buffer: current, buffers } = vim;
  const isUsable = (buffer: Buffer): boolean =>
    buffer !== current && buffer.options.buftype !== 'quickfix' && !bufferFile(buffer).wiped;
  const isListed = (buffer: Buffer): boolean => isUsable(buffer) && buffer.options.buflisted;
  const { jumps, jumpIndex } = vim.window;
  const jumped = [...jumps.slice(jumpIndex), ...jumps.slice(0, jumpIndex)]
    .reverse()
    .map((jump) => jump.buffer)
    .filter(isListed);
  const at = buffers.indexOf(current);
  const nearby = [...buffers.slice(at + 1), ...buffers.slice(0, at).reverse()].filter(isListed);
  const candidates = [...jumped, ...nearby];
  return (
    candidates.find((buffer) => buffer.loaded) ??
    candidates[0] ??
    [buffers[at + 1] ?? buffers[at - 1]].find((buffer) => buffer && isUsable(buffer))
  );
}

/** Whether anything was done. */
export function deleteBuffer(vim: Editor, buffer: Buffer, disposal: Disposal, force: boolean): boolean {
  if (!canUnload(vim, buffer)) return false;
  if (disposal !== 'wipe' && !buffer.loaded && !buffer.options.buflisted) return false;
  if (!mayLeave(vim, buffer, RULES.delete, force)) return false;
  if (buffer === vim.buffer) {
    endVisual(vim);
    if (!vim.buffers.some((other) => other !== buffer && other.options.buflisted))
      return replaceWithEmpty(vim, disposal, force, true);
  }
  while (buffer === vim.buffer && !isBanned(vim, 'close window', vim.window) && allWindows(vim).length > 1) {
    const { tab } = vim;
    if (!closeWindow(vim, vim.window, false)) break;
    if (vim.tab !== tab && buffer === vim.buffer && vim.tab.windows.length > 1) fireEvent(vim, 'BufLeave');
  }
  if (buffer !== vim.buffer) {
    closeWindowsOf(vim, buffer, false);
    disposeIfUnseen(vim, buffer, disposal);
    return true;
  }
  const next = successor(vim);
  if (!next) return replaceWithEmpty(vim, disposal, force, false);
  showBuffer(vim, next, disposal);
  if (buffer.loaded || (disposal !== 'unload' && buffer.options.buflisted)) disposeIfUnseen(vim, buffer, disposal);
  return true;
}
