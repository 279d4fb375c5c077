// `:edit`, and all that goes to a file by its name.
import { autocommands, fireEvent } from '../../editor/autocommands.ts';
import { bufferFile, hidesWhenLeft } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import { bufferOfFile, noteAlternate } from '../../editor/buffers.ts';
import { clampCursor, clampCursorLine, cursorLine, toFirstNonBlank, toStartOfLine } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { aborting, report } from '../../editor/error-flow.ts';
import { endVisual } from '../../editor/selection.ts';
import { endUndoStep, noteWritten, recordLines } from '../../editor/undo.ts';
import { checkArgument } from '../../editor/windows/arguments.ts';
import { allWindows, windowState } from '../../editor/windows/state.ts';
import { centreView } from '../../editor/windows/view.ts';
import { executeText } from '../../script/services.ts';
import { skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { comparePositions, copyPosition, position, type Position } from '../../text/position.ts';
import type { FileOverrides } from '../files/overrides.ts';
import { checkTimestamp } from '../files/timestamps.ts';
import { applyModelines } from '../modelines.ts';
import { followBufferDirectory } from '../windows/directories.ts';
import { clearText, closeBuffer, releaseText } from './closing.ts';
import { showFileInfo } from './file-info.ts';
import { bufferForFile, inheritOptions, makeAlternate, setListed } from './list.ts';
import { loadBuffer } from './loading.ts';
import { mayAbandon } from './unsaved.ts';
import { lastPosition, recallSettings, rememberWindow } from './window-memory.ts';

export interface EditRequest {
  readonly force?: boolean;
  /** The buffer that is left stays loaded. By default 'hidden' and 'bufhidden' decide. */
  readonly hide?: boolean;
  /** Where the cursor goes. By default it goes to where it last was, but only in a buffer that is still loaded. */
  readonly line?: number | 'last';
  /** The window was split off for this, so the buffer that it leaves is not read again and remembers nothing of it. */
  readonly inNewWindow?: boolean;
  /** `+cmd` */
  readonly command?: Bytes;
  readonly overrides?: FileOverrides;
  readonly noBang?: boolean;
}

/** A file's name, which is empty for the current file; a buffer; or `undefined` for a new buffer with no name. */
export type EditTarget = Bytes | Buffer | undefined;

export function resetView(vim: Editor): void {
  Object.assign(vim.window, {
    cursor: position(1, 0),
    wantedScreenCol: 0,
    wantsCursorCol: true,
    topLine: 1,
    leftScreenCol: 0,
  });
}

/** `moved` where an autocommand has gone to the buffer already. */
function switchTo(vim: Editor, buffer: Buffer, request: EditRequest, hide: boolean): 'entered' | 'moved' | 'failed' {
  const file = bufferFile(buffer);
  const { name } = buffer;
  fireEvent(vim, 'BufLeave');
  if (file.wiped) report(vim, 143, name);
  if (file.wiped || aborting(vim)) return 'failed';
  if (buffer === vim.buffer) return 'moved';
  const { window } = vim;
  inheritOptions(vim, buffer, 'entered');
  endUndoStep(vim);
  windowState(window).closing = true;
  file.locks++;
  try {
    closeBuffer(vim, request.inNewWindow ? undefined : window, vim.buffer, hide ? 'hide' : 'unload');
  } finally {
    windowState(window).closing = false;
    file.locks--;
  }
  vim.window.buffer = buffer;
  file.windowCount++;
  recallSettings(vim);
  return 'entered';
}

/** Reading the file again can be undone, unless it is longer than 'undoreload'. */
export function emptyForReload(vim: Editor): void {
  const { buffer } = vim;
  const { undoreload } = vim.options;
  const keepsUndo = bufferFile(buffer).everLoaded && (undoreload < 0 || buffer.lines.count <= undoreload);
  if (keepsUndo) {
    endUndoStep(vim);
    recordLines(vim, buffer, 1, buffer.lines.count);
    noteWritten(buffer, false);
  }
  releaseText(vim, buffer, 'unload', keepsUndo);
  clearText(buffer);
  buffer.marks.changeStart.line = buffer.marks.changeEnd.line = 0;
}

/** Gives the cursor's position if an autocommand has put it somewhere. */
function enter(vim: Editor, isLoaded: boolean, overrides: FileOverrides | undefined): Position | undefined {
  resetView(vim);
  followBufferDirectory(vim);
  if (isLoaded) {
    applyModelines(vim, true);
    fireEvent(vim, 'BufEnter');
    fireEvent(vim, 'BufWinEnter');
  } else {
    bufferFile(vim.buffer).checksPermission = true;
    loadBuffer(vim, overrides);
  }
  const { cursor } = vim.window;
  const isAtStart =
    comparePositions(cursor, position(1, 0)) === 0 || (cursor.line === 1 && cursor.col === skipWhite(cursorLine(vim)));
  return isAtStart ? undefined : copyPosition(cursor);
}

function placeCursor(vim: Editor, line: number, col: number | undefined): void {
  const { window } = vim;
  if (line > 0 || vim.exMode) window.cursor.line = line > 0 ? line : vim.buffer.lines.count;
  clampCursorLine(vim);
  if (line <= 0) toFirstNonBlank(vim);
  else if (col === undefined || vim.options.startofline) toStartOfLine(vim);
  else {
    window.cursor.col = col;
    window.wantsCursorCol = true;
    clampCursor(vim);
  }
}

function isOtherFile(vim: Editor, target: EditTarget): boolean {
  if (typeof target !== 'string') return true;
  return target !== '' && bufferOfFile(vim, target) !== vim.buffer;
}

function mayLeave(vim: Editor, target: EditTarget, request: EditRequest, isOther: boolean, hide: boolean): boolean {
  const risksChanges = (!isOther && !request.inNewWindow) || (bufferFile(vim.buffer).windowCount === 1 && !hide);
  if (
    !risksChanges ||
    mayAbandon(vim, vim.buffer, { force: request.force, evenIfShown: !isOther, noBang: request.noBang })
  )
    return true;
  if (isOther && typeof target === 'string')
    makeAlternate(vim, target, typeof request.line === 'number' ? request.line : 0);
  return false;
}

function finish(vim: Editor, request: EditRequest, showsInfo: boolean): void {
  for (const window of allWindows(vim)) {
    if (window.buffer !== vim.buffer) continue;
    window.cursor.line = Math.min(window.cursor.line, vim.buffer.lines.count);
    window.topLine = Math.min(window.topLine, vim.buffer.lines.count);
  }
  if (showsInfo && !vim.options.shortmess.includes('F')) showFileInfo(vim);
  bufferFile(vim.buffer).lastUsed = Math.floor(vim.host.clock.now() / 1000);
  if (request.command !== undefined) executeText(vim, request.command);
  else centreView(vim);
}

/** Makes the current window show a file. False after an error, which has been reported. */
export function editFile(vim: Editor, target: EditTarget, request: EditRequest = {}): boolean {
  if (target === vim.buffer) return true;
  const isOther = isOtherFile(vim, target);
  const hide = request.hide ?? hidesWhenLeft(vim, vim.buffer);
  if (!mayLeave(vim, target, request, isOther, hide)) return false;
  endVisual(vim);
  let isLoaded = request.inNewWindow === true;
  let arrival = 'entered';
  let last = copyPosition(vim.window.cursor);
  if (isOther) {
    noteAlternate(vim, vim.buffer);
    if (!request.inNewWindow) rememberWindow(vim.window);
    const buffer =
      typeof target === 'object' ? target : bufferForFile(vim, target ?? '', { listed: true, reusing: true });
    if (bufferFile(buffer).wiped || aborting(vim)) return false;
    isLoaded = buffer.loaded;
    if (isLoaded) checkTimestamp(vim, buffer);
    last = lastPosition(vim, buffer);
    if (buffer !== vim.buffer) arrival = switchTo(vim, buffer, request, hide);
    if (arrival === 'failed') return false;
    vim.window.jumpMark = position(1, 0);
  } else if (vim.buffer.name === '') {
    report(vim, 32);
    return false;
  }
  if (!bufferFile(vim.buffer).isHelp) setListed(vim, vim.buffer, true);
  autocommands(vim).didFiletype = false;
  if (!isOther && !isLoaded) {
    vim.buffer.marks.lastExit = copyPosition(last);
    emptyForReload(vim);
  }
  if (!isOther) bufferFile(vim.buffer).notEdited = false;
  checkArgument(vim);
  const chosen = arrival === 'entered' ? enter(vim, isLoaded, request.overrides) : undefined;
  checkArgument(vim);
  const { line } = request;
  const recalls = line === 'last' ? isOther || !isLoaded : line === undefined && isOther === isLoaded;
  if (chosen) clampCursor(vim);
  else if (request.command === undefined)
    placeCursor(vim, recalls ? last.line : typeof line === 'number' ? line : 0, recalls ? last.col : undefined);
  finish(vim, request, isLoaded && arrival === 'entered');
  return true;
}
