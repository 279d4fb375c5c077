// Files that were changed outside the editor (`:help timestamp`).
import { autocommands, fireEvent } from '../../editor/autocommands.ts';
import { isBanned } from '../../editor/bans.ts';
import { bufferFile, isModified, markUnmodified } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import { withBuffer } from '../../editor/buffers.ts';
import { clampCursor } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { statFile, withTilde } from '../../editor/file-paths.ts';
import { putRaw, warning } from '../../editor/messages.ts';
import { effectiveOption } from '../../editor/options/access.ts';
import { endUndoStep, noteWritten, recordLines } from '../../editor/undo.ts';
import { setVimVariable, vimVariable } from '../../editor/vim-variables.ts';
import { windowCount } from '../../editor/windows/state.ts';
import { errorText } from '../../errors/errors.ts';
import type { FileInfo } from '../../host/host.ts';
import type { Bytes } from '../../text/bytes.ts';
import { LineTree } from '../../text/line-tree.ts';
import { copyPosition } from '../../text/position.ts';
import { applyModelines } from '../modelines.ts';
import { decodeContents } from './decode.ts';
import type { FileOverrides } from './overrides.ts';
import { readIntoBuffer } from './read.ts';

type Reason = 'deleted' | 'conflict' | 'changed' | 'mode' | 'time' | 'created';
/** `handled`: an autocommand has dealt with it. */
type Choice = 'nothing' | 'handled' | 'reload' | 'edit';

const WARNINGS: Readonly<Partial<Record<Reason, readonly [code: Bytes, text: Bytes]>>> = {
  conflict: ['W12', 'File "%s" has changed and the buffer was changed in Vim as well'],
  changed: ['W11', 'File "%s" has changed since editing started'],
  mode: ['W16', 'Mode of file "%s" has changed since editing started'],
  created: ['W13', 'File "%s" has been created after editing started'],
};

export const differsOnDisk = (old: FileInfo, now: FileInfo): boolean =>
  old.modified !== now.modified || old.size !== now.size;

function keptFormat({ options }: Buffer): FileOverrides {
  return { encoding: options.fileencoding || undefined, format: options.fileformat, binary: options.binary };
}

function reload(vim: Editor, detectsFormat: boolean): void {
  const { buffer, window } = vim;
  const [cursor, topLine, { readonly }] = [copyPosition(window.cursor), window.topLine, buffer.options];
  endUndoStep(vim);
  recordLines(vim, buffer, 1, buffer.lines.count);
  buffer.lines = new LineTree(['']);
  buffer.isEmpty = bufferFile(buffer).checksPermission = autocommands(vim).keepsFiletype = true;
  readIntoBuffer(vim, detectsFormat ? {} : keptFormat(buffer));
  autocommands(vim).keepsFiletype = false;
  markUnmodified(buffer, true);
  noteWritten(buffer, false);
  Object.assign(window, { cursor, topLine: Math.min(topLine, buffer.lines.count) });
  clampCursor(vim);
  buffer.options.readonly ||= readonly;
  applyModelines(vim);
}

function hasOtherText(vim: Editor, buffer: Buffer): boolean {
  const { lines } = decodeContents(vim, vim.host.files.read(buffer.path) ?? '', keptFormat(buffer));
  return lines.join(1, lines.count) !== buffer.lines.join(1, buffer.lines.count);
}

function reasonFor(vim: Editor, buffer: Buffer, old: FileInfo, now: FileInfo | undefined): Reason {
  if (!now) return 'deleted';
  if (isModified(buffer)) return 'conflict';
  if (old.size !== now.size || hasOtherText(vim, buffer)) return 'changed';
  return old.mode === now.mode ? 'time' : 'mode';
}

function askUser(vim: Editor, buffer: Buffer, reason: Reason): Choice {
  const name = withTilde(vim, buffer.name);
  if (reason === 'deleted') warning(vim, errorText(211, name));
  if (reason === 'time') bufferFile(buffer).onDisk = bufferFile(buffer).noticed;
  const [code, text] = WARNINGS[reason] ?? [];
  if (!text) return 'nothing';
  const notice = `${code}: Warning: ${text.replace('%s', () => name)}`;
  setVimVariable(vim, 'warningmsg', notice);
  const question = reason === 'created' ? notice : `${notice}\nSee ":help ${code}" for more info.`;
  const answer = vim.services.call(vim, 'confirm', [question, '&OK\n&Load File\nLoad File &and Options', 1]);
  return answer === 2 ? 'reload' : answer === 3 ? 'edit' : 'nothing';
}

function askAutocommands(vim: Editor, buffer: Buffer, reason: Reason): Choice {
  setVimVariable(vim, 'fcs_reason', reason);
  setVimVariable(vim, 'fcs_choice', '');
  if (!fireEvent(vim, 'FileChangedShell', { buffer, pattern: buffer.name })) return askUser(vim, buffer, reason);
  const choice = vimVariable(vim, 'fcs_choice');
  if (choice === 'ask') return askUser(vim, buffer, reason);
  return choice === 'edit' || (choice === 'reload' && reason !== 'deleted') ? choice : 'handled';
}

/** Tells whether an autocommand dealt with a change. */
export function checkTimestamp(vim: Editor, buffer: Buffer): boolean {
  const file = bufferFile(buffer);
  if (buffer.name === '' || !buffer.loaded || buffer.options.buftype !== '' || isBanned(vim, 'edit another buffer'))
    return false;
  const [old, now] = [file.noticed, statFile(vim, buffer.path)];
  const hasChanged = old
    ? !file.notEdited && (!now || differsOnDisk(old, now) || old.mode !== now.mode)
    : file.isNew && now;
  if (!hasChanged || now?.kind === 'dir') return false;
  file.noticed = now;
  const rereads = old && now && effectiveOption(vim, 'autoread', buffer) && !isModified(buffer);
  const choice = rereads
    ? 'reload'
    : old
      ? askAutocommands(vim, buffer, reasonFor(vim, buffer, old, now))
      : askUser(vim, buffer, 'created');
  if (choice === 'handled') return true;
  if (choice !== 'nothing') withBuffer(vim, buffer, () => reload(vim, choice === 'edit'));
  fireEvent(vim, 'FileChangedShellPost', { buffer, pattern: buffer.name });
  return false;
}

/** Checks every buffer that a window shows. */
export function checkTimestamps(vim: Editor): void {
  const handled = vim.buffers.slice().filter((buffer) => windowCount(vim, buffer) > 0 && checkTimestamp(vim, buffer));
  if (handled.length > 0 && vim.messages.column > 0) putRaw(vim, '\n');
}
