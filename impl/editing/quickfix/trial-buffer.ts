// `:vimgrep` reads a file that is not loaded into a buffer that is on trial: it stays only if it proves to be needed.
import { banning } from '../../editor/bans.ts';
import { bufferFile, rememberFormat } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import { bufferOfFile, nameBuffer, withBuffer } from '../../editor/buffers.ts';
import type { Editor } from '../../editor/editor.ts';
import { windowCount, windowState, workspace } from '../../editor/windows/state.ts';
import type { Bytes } from '../../text/bytes.ts';
import { closeBuffer } from '../buffers/closing.ts';
import { unannouncedBuffer } from '../buffers/list.ts';
import { readIntoBuffer } from '../files/read.ts';
import { applyModelines } from '../modelines.ts';
import { announceType } from '../settings/filetype.ts';
import { changeDirectory } from '../windows/directories.ts';

export type Verdict = 'wipe' | 'unload' | 'hide';

/** The handlers for reading run, but not those for the file type. Tells whether there was anything to read. */
function readOnTrial(vim: Editor, buffer: Buffer): boolean {
  const file = bufferFile(buffer);
  const { directory } = vim;
  let isRead;
  buffer.loaded = file.isOnTrial = true;
  const { eventignore } = vim.options;
  vim.options.eventignore += eventignore ? ',Filetype' : 'Filetype';
  try {
    isRead =
      banning(vim, ['delete buffer'], () => withBuffer(vim, buffer, () => readIntoBuffer(vim, {})), buffer) ===
        'read' && !file.isNew;
  } finally {
    vim.options.eventignore = eventignore;
  }
  Object.assign(file, { isOnTrial: false, everLoaded: false, checksPermission: false });
  buffer.options.modified = false;
  rememberFormat(buffer);
  if (vim.directory !== directory)
    changeDirectory(vim, directory, windowState(vim.window).directory ? 'window' : 'global');
  return isRead;
}

/** The number of a buffer that is wiped out is free again. One that a handler has put in a window stays. */
function carryOut(vim: Editor, buffer: Buffer, verdict: Verdict): void {
  if (verdict === 'hide' || windowCount(vim, buffer) > 0) return;
  closeBuffer(vim, undefined, buffer, verdict);
  bufferFile(buffer).everLoaded = false;
  if (bufferFile(buffer).wiped && workspace(vim).lastBufferNumber === buffer.number) workspace(vim).lastBufferNumber--;
}

/** `judge` says what becomes of the buffer. False where the file cannot be read. */
export function tryFile(vim: Editor, name: Bytes, judge: (buffer: Buffer) => Verdict): boolean {
  const known = bufferOfFile(vim, name);
  const buffer = unannouncedBuffer(vim, name);
  if (known) nameBuffer(vim, known, known.name, known.path);
  const isRead = readOnTrial(vim, buffer);
  carryOut(vim, buffer, isRead ? judge(buffer) : 'wipe');
  return isRead;
}

/** What was put off while the file was read, for the one that is about to be edited. */
export function endTrial(vim: Editor, buffer: Buffer): void {
  withBuffer(vim, buffer, () => {
    if (buffer.options.filetype !== '') announceType(vim, 'FileType', true);
    applyModelines(vim);
  });
}
