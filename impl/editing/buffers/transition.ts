// The current window goes from one buffer to another. Every command that does so takes these two steps.
import { autocommands, fireEvent } from '../../editor/autocommands.ts';
import { bufferFile } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import { clampCursor, cursorLine } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { aborting } from '../../editor/error-flow.ts';
import { endVisual } from '../../editor/selection.ts';
import { endUndoStep } from '../../editor/undo.ts';
import { checkArgument } from '../../editor/windows/arguments.ts';
import { tabOf, windowState, workspace } from '../../editor/windows/state.ts';
import { fail } from '../../errors/errors.ts';
import { skipWhite } from '../../text/ascii.ts';
import { position } from '../../text/position.ts';
import type { FileOverrides } from '../files/overrides.ts';
import { followBufferDirectory } from '../windows/directories.ts';
import { focus } from '../windows/focus.ts';
import { closeBuffer, type Disposal } from './closing.ts';
import { inheritOptions } from './list.ts';
import { loadBuffer } from './loading.ts';
import { recallSettings } from './window-memory.ts';

export interface Departure {
  /** Asked once the BufLeave handlers have run. */
  disposal(): Disposal;
  /** The buffer that is left keeps nothing of this window. */
  readonly forgetting?: boolean;
}

/** Leaves the current buffer and puts another in the window. False where a handler has wiped that out or gone there. */
export function exchangeBuffer(vim: Editor, buffer: Buffer, departure: Departure): boolean {
  const file = bufferFile(buffer);
  if (workspace(vim).bufferLock > 0) fail(788);
  endVisual(vim);
  fireEvent(vim, 'BufLeave');
  if (file.wiped || aborting(vim) || buffer === vim.buffer) return false;
  const { window } = vim;
  endUndoStep(vim);
  inheritOptions(vim, buffer, 'entered');
  windowState(window).closing = true;
  file.locks++;
  try {
    const disposal = departure.disposal();
    closeBuffer(vim, window, window.buffer, disposal, departure.forgetting);
  } finally {
    windowState(window).closing = false;
    file.locks--;
  }
  if (aborting(vim) && window.buffer.loaded) return false;
  window.buffer = buffer;
  if (window !== vim.window) focus(vim, window, tabOf(vim, window));
  recallSettings(vim);
  return true;
}

/** Starts at the top of the buffer, and loads it if need be. Tells whether a handler has placed the cursor. */
export function settleIn(vim: Editor, overrides?: FileOverrides): boolean {
  Object.assign(vim.window, {
    cursor: position(1, 0),
    wantedScreenCol: 0,
    wantsCursorCol: true,
    topLine: 1,
    leftScreenCol: 0,
    settledLine: 0,
  });
  followBufferDirectory(vim);
  checkArgument(vim);
  if (vim.buffer.loaded) for (const event of ['BufEnter', 'BufWinEnter'] as const) fireEvent(vim, event);
  else {
    autocommands(vim).didFiletype = false;
    loadBuffer(vim, overrides);
  }
  bufferFile(vim.buffer).lastUsed = Math.floor(vim.host.clock.now() / 1000);
  clampCursor(vim);
  const { line, col } = vim.window.cursor;
  return line > 1 || col > skipWhite(cursorLine(vim));
}
