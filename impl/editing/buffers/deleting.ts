// `:bunload`, `:bdelete` and `:bwipeout` for one buffer. First the cursor gets out of it, by the first way that is open;
// then the other windows on it close; then it goes.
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

/** `undefined` where this way is not open; else whether the deletion goes on. */
type WayOut = (vim: Editor, disposal: Disposal, force: boolean) => boolean | undefined;

const intoEmptyBuffer: WayOut = (vim, disposal, force) => {
  if (disposal === 'unload') {
    report(vim, 90);
    return false;
  }
  closeWindowsOf(vim, vim.buffer, true);
  setJumpMark(vim);
  return editFile(vim, undefined, { force, line: 1, hide: false });
};

const ifNoOtherIsListed: WayOut = (vim, disposal, force) =>
  vim.buffers.some((other) => other !== vim.buffer && other.options.buflisted)
    ? undefined
    : intoEmptyBuffer(vim, disposal, force);

const byClosingWindows: WayOut = (vim) => {
  const { buffer } = vim;
  while (!isBanned(vim, 'close window', vim.window) && allWindows(vim).length > 1) {
    const { tab } = vim;
    const isClosed = closeWindow(vim, vim.window, false);
    if (buffer !== vim.buffer) return true;
    if (!isClosed) break;
    if (vim.tab !== tab && vim.tab.windows.length > 1) fireEvent(vim, 'BufLeave');
  }
  return undefined;
};

const intoSuccessor: WayOut = (vim, disposal) => {
  const next = successor(vim);
  if (next) showBuffer(vim, next, disposal);
  return next && true;
};

function getOut(vim: Editor, disposal: Disposal, force: boolean): boolean {
  endVisual(vim);
  for (const way of [ifNoOtherIsListed, byClosingWindows, intoSuccessor, intoEmptyBuffer]) {
    const goesOn = way(vim, disposal, force);
    if (goesOn !== undefined) return goesOn;
  }
  return false;
}

/** Whether there is anything left for the command to do to it. */
function isShortOf(buffer: Buffer, disposal: Disposal): boolean {
  return !bufferFile(buffer).wiped && (disposal === 'wipe' || buffer.loaded || buffer.options.buflisted);
}

/** Whether anything was done. */
export function deleteBuffer(vim: Editor, buffer: Buffer, disposal: Disposal, force: boolean): boolean {
  if (!canUnload(vim, buffer) || !isShortOf(buffer, disposal) || !mayLeave(vim, buffer, RULES.delete, force))
    return false;
  if (buffer === vim.buffer && !getOut(vim, disposal, force)) return false;
  if (buffer !== vim.buffer) closeWindowsOf(vim, buffer, false);
  if (isShortOf(buffer, disposal) && windowCount(vim, buffer) === 0) closeBuffer(vim, undefined, buffer, disposal);
  return true;
}
