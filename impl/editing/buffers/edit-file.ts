// `:edit`, and all that goes to a file by its name. There are three cases: another file; the same file, read again;
// and the same file in a window that was split off for it.
import { bufferFile, hidesWhenLeft } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import { bufferOfFile, noteAlternate } from '../../editor/buffers.ts';
import { clampCursor, clampCursorLine } from '../../editor/cursor/resting.ts';
import { toFirstNonBlank, toStartOfLine } from '../../editor/cursor/steps.ts';
import type { Editor } from '../../editor/editor.ts';
import { aborting, report } from '../../editor/error-flow.ts';
import { startMessage } from '../../editor/messages.ts';
import { endVisual } from '../../editor/selection.ts';
import { clearUndo, endUndoStep, noteWritten, recordLines } from '../../editor/undo.ts';
import { allWindows, windowState } from '../../editor/windows/state.ts';
import { centreView } from '../../editor/windows/view.ts';
import { executeText } from '../../script/services.ts';
import type { Bytes } from '../../text/bytes.ts';
import { copyPosition, position, type Position } from '../../text/position.ts';
import type { FileOverrides } from '../files/overrides.ts';
import { checkTimestamp } from '../files/timestamps.ts';
import { applyModelines } from '../modelines.ts';
import { dropText, warnOf } from './closing.ts';
import { showFileInfo } from './file-info.ts';
import { bufferForFile, makeAlternate, setListed } from './list.ts';
import { exchangeBuffer, settleIn } from './transition.ts';
import { type LeavingRules, mayLeave, RULES } from './unsaved.ts';
import { lastPosition, rememberWindow } from './window-memory.ts';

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

/** A command that takes no `!` does not suggest one. */
const rulesFor = (rules: LeavingRules, { noBang }: EditRequest): LeavingRules =>
  noBang ? { ...rules, error: 37 } : rules;

/** With 'startofline' only the line of a remembered position counts. */
function placeCursor(vim: Editor, place: Position | number | undefined): void {
  const { window } = vim;
  const line = (typeof place === 'object' ? place.line : place) ?? 0;
  window.cursor.line = line > 0 ? line : vim.exMode ? vim.buffer.lines.count : 1;
  clampCursorLine(vim);
  if (line <= 0) toFirstNonBlank(vim);
  else if (typeof place !== 'object' || vim.options.startofline) toStartOfLine(vim);
  else {
    window.cursor.col = place.col;
    window.wantsCursorCol = true;
    clampCursor(vim);
  }
}

/** `remembered` is where the cursor goes unless the request or a handler says otherwise. */
function present(vim: Editor, request: EditRequest, remembered: Position | undefined): boolean {
  const { buffer } = vim;
  const wasLoaded = buffer.loaded;
  Object.assign(vim.window, { jumpMark: position(1, 0), previousJumpMark: position(0, 0) });
  if (!bufferFile(buffer).isHelp) setListed(vim, buffer, true);
  if (wasLoaded) applyModelines(vim, true);
  else bufferFile(buffer).checksPermission = true;
  const { isPlaced, succeeded } = settleIn(vim, request.overrides);
  if (!isPlaced && request.command === undefined)
    placeCursor(vim, typeof request.line === 'number' ? request.line : remembered);
  for (const window of allWindows(vim).filter((each) => each.buffer === buffer)) {
    window.cursor.line = Math.min(window.cursor.line, buffer.lines.count);
    window.topLine = Math.min(window.topLine, buffer.lines.count);
  }
  if (wasLoaded && !vim.options.shortmess.includes('F')) {
    startMessage(vim);
    showFileInfo(vim);
  }
  if (request.command === undefined) centreView(vim);
  else executeText(vim, request.command);
  return succeeded;
}

/** Reading the file again can be undone, unless it is longer than 'undoreload'. */
function emptyForReload(vim: Editor): void {
  const { buffer } = vim;
  const { undoreload } = vim.options;
  if (bufferFile(buffer).everLoaded && (undoreload < 0 || buffer.lines.count <= undoreload)) {
    endUndoStep(vim);
    recordLines(vim, buffer, 1, buffer.lines.count);
    noteWritten(buffer, false);
  } else clearUndo(vim, buffer);
  warnOf(vim, buffer, 'unload');
  dropText(vim, buffer);
  buffer.marks.changeStart.line = buffer.marks.changeEnd.line = 0;
}

function editSameFile(vim: Editor, request: EditRequest): boolean {
  const { buffer } = vim;
  const cursor = copyPosition(vim.window.cursor);
  // Unlike `:split`, CTRL-W f refuses a file that has changes.
  const isChecked = !request.inNewWindow || request.noBang;
  if (isChecked && !mayLeave(vim, buffer, rulesFor(RULES.reload, request), request.force)) return false;
  if (buffer.name === '') report(vim, 32);
  if (buffer.name === '') return false;
  endVisual(vim);
  bufferFile(buffer).notEdited = false;
  if (request.inNewWindow) return present(vim, request, undefined);
  buffer.marks.lastExit = copyPosition(cursor);
  if (!bufferFile(buffer).isHelp) setListed(vim, buffer, true);
  emptyForReload(vim);
  return present(vim, request, cursor);
}

function editOtherFile(vim: Editor, target: EditTarget, request: EditRequest): boolean {
  const hide = request.hide ?? hidesWhenLeft(vim, vim.buffer);
  if (!hide && !mayLeave(vim, vim.buffer, rulesFor({ ...RULES.edit, safeIf: ['shown'] }, request), request.force)) {
    if (typeof target === 'string') makeAlternate(vim, target, typeof request.line === 'number' ? request.line : 0);
    return false;
  }
  endVisual(vim);
  const { alternate } = windowState(vim.window);
  noteAlternate(vim, vim.buffer);
  if (!request.inNewWindow) rememberWindow(vim.window);
  const buffer =
    typeof target === 'object' ? target : bufferForFile(vim, target ?? '', { listed: true, reusing: true });
  const file = bufferFile(buffer);
  checkTimestamp(vim, buffer);
  // A buffer that was taken over has to be loaded, whatever has gone wrong.
  if (file.wiped || (aborting(vim) && buffer !== vim.buffer)) return false;
  const remembered = buffer.loaded || request.line === 'last' ? lastPosition(vim, buffer) : undefined;
  const departure = {
    disposal: () => (hide ? 'hide' : 'unload'),
    forgetting: request.inNewWindow,
    byName: true,
  } as const;
  if (buffer !== vim.buffer && !exchangeBuffer(vim, buffer, departure)) {
    if (file.wiped) report(vim, 143, buffer.name);
    return buffer === vim.buffer;
  }
  if (windowState(vim.window).alternate === buffer.number && alternate !== 0)
    windowState(vim.window).alternate = alternate;
  return present(vim, request, remembered);
}

/** Makes the current window show a file. False after an error, which has been reported. */
export function editFile(vim: Editor, target: EditTarget, request: EditRequest = {}): boolean {
  if (target === vim.buffer) return true;
  const isSame = typeof target === 'string' && (target === '' || bufferOfFile(vim, target) === vim.buffer);
  return isSame ? editSameFile(vim, request) : editOtherFile(vim, target, request);
}
