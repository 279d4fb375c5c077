// The current window goes from one buffer to another. Every command that does so takes these two steps.
import { autocommands, fireEvent } from '../../editor/autocommands.ts';
import { banning, checkMayEditOther } from '../../editor/bans.ts';
import { bufferFile } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import { cursorLine } from '../../editor/cursor/reach.ts';
import { clampCursor } from '../../editor/cursor/resting.ts';
import type { Editor } from '../../editor/editor.ts';
import { aborting } from '../../editor/error-flow.ts';
import { endVisual } from '../../editor/selection.ts';
import { endUndoStep } from '../../editor/undo.ts';
import { checkArgument } from '../../editor/windows/arguments.ts';
import { skipWhite } from '../../text/ascii.ts';
import { position } from '../../text/position.ts';
import type { FileOverrides } from '../files/overrides.ts';
import { followBufferDirectory } from '../windows/directories.ts';
import { focus } from '../windows/focus.ts';
import { closeBuffer, type Disposal } from './closing.ts';
import { bufferForFile, inheritOptions } from './list.ts';
import { loadBuffer } from './loading.ts';
import { recallSettings } from './window-memory.ts';

export interface Departure {
  /** Asked once the BufLeave handlers have run. */
  disposal(): Disposal;
  /** The buffer that is left keeps nothing of this window. */
  readonly forgetting?: boolean;
  /**
   * As with `:edit`: the handlers may not delete the buffer that comes next, and the one that is let go of is whichever
   * they leave in the window. Otherwise it is the one that was there at first.
   */
  readonly byName?: boolean;
}

/** Leaves the current buffer and puts another in the window. False where a handler has wiped that out or gone there. */
export function exchangeBuffer(vim: Editor, target: Buffer, departure: Departure): boolean {
  checkMayEditOther(vim);
  const first = vim.buffer;
  endVisual(vim);
  fireEvent(vim, 'BufLeave');
  if (bufferFile(target).wiped || aborting(vim) || target === vim.buffer) return false;
  const { window } = vim;
  const old = departure.byName ? window.buffer : first;
  endUndoStep(vim);
  inheritOptions(vim, target, 'entered');
  const release = (): void => {
    const disposal = departure.disposal();
    if (!bufferFile(old).wiped && (old.loaded || window.buffer === old))
      closeBuffer(vim, window, old, disposal, departure);
  };
  banning(
    vim,
    departure.byName ? ['delete buffer'] : [],
    () => banning(vim, ['close window'], release, window),
    target,
  );
  if (aborting(vim) && window.buffer.loaded) return false;
  window.buffer = bufferFile(target).wiped ? (vim.buffers.at(-1) ?? bufferForFile(vim, '', { listed: true })) : target;
  if (window !== vim.window) focus(vim, window);
  recallSettings(vim);
  return true;
}

export interface Arrival {
  /** A handler has placed the cursor. */
  readonly isPlaced: boolean;
  readonly succeeded: boolean;
}

/** Starts at the top of the buffer, and loads it if need be. */
export function settleIn(vim: Editor, overrides?: FileOverrides): Arrival {
  const { flow } = vim;
  const wasLoaded = vim.buffer.loaded;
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
  if (wasLoaded) for (const event of ['BufEnter', 'BufWinEnter'] as const) fireEvent(vim, event);
  else {
    autocommands(vim).didFiletype = false;
    loadBuffer(vim, overrides);
  }
  bufferFile(vim.buffer).lastUsed = Math.floor(vim.host.clock.now() / 1000);
  clampCursor(vim);
  const { line, col } = vim.window.cursor;
  const arrival = { isPlaced: line > 1 || col > skipWhite(cursorLine(vim)), succeeded: !aborting(vim) };
  // An exception that nothing caught ends the script, unless it came while a buffer was loaded.
  if (!wasLoaded && flow.halted) {
    flow.halted = flow.failed = false;
    flow.updateAborting();
  }
  return arrival;
}
