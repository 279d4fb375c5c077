// Files that were changed outside the editor (`:help timestamp`). A change is named first, and then put to one party
// after another until one decides what to do about it.
import { autocommands, fireEvent } from '../../editor/autocommands.ts';
import { isBanned } from '../../editor/bans.ts';
import { bufferFile, isModified, markUnmodified } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import { withBuffer } from '../../editor/buffers.ts';
import { clampCursor } from '../../editor/cursor/resting.ts';
import type { Editor } from '../../editor/editor.ts';
import { aborting, report } from '../../editor/error-flow.ts';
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
  const { lines, isEmpty } = buffer;
  buffer.lines = new LineTree(['']);
  buffer.isEmpty = bufferFile(buffer).checksPermission = autocommands(vim).keepsFiletype = true;
  const outcome = readIntoBuffer(vim, detectsFormat ? {} : keptFormat(buffer));
  autocommands(vim).keepsFiletype = false;
  if (outcome === 'failed') {
    if (!aborting(vim)) report(vim, 321, buffer.name);
    Object.assign(buffer, { lines, isEmpty });
  } else {
    markUnmodified(buffer, true);
    noteWritten(buffer, false);
  }
  Object.assign(window, { cursor, topLine: Math.min(topLine, buffer.lines.count) });
  clampCursor(vim);
  buffer.options.readonly ||= readonly;
  applyModelines(vim);
}

function hasOtherText(vim: Editor, buffer: Buffer): boolean {
  const { lines } = decodeContents(vim, vim.host.files.read(buffer.path) ?? '', keptFormat(buffer));
  return lines.join(1, lines.count) !== buffer.lines.join(1, buffer.lines.count);
}

/** What has become of the file since the user was last told of it. */
function changeOf(vim: Editor, buffer: Buffer, now: FileInfo | undefined): Reason | undefined {
  const { noticed: old, isNew, notEdited } = bufferFile(buffer);
  if (now?.kind === 'dir') return undefined;
  if (!old) return isNew && now ? 'created' : undefined;
  if (notEdited || (now && !differsOnDisk(old, now) && old.mode === now.mode)) return undefined;
  if (!now) return 'deleted';
  if (isModified(buffer)) return 'conflict';
  if (old.size !== now.size || hasOtherText(vim, buffer)) return 'changed';
  return old.mode === now.mode ? 'time' : 'mode';
}

function askOption(vim: Editor, buffer: Buffer, reason: Reason): Choice | undefined {
  const isHarmless = reason === 'changed' || reason === 'mode' || reason === 'time';
  return isHarmless && effectiveOption(vim, 'autoread', buffer) ? 'reload' : undefined;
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

function askAutocommands(vim: Editor, buffer: Buffer, reason: Reason): Choice | undefined {
  if (reason === 'created') return undefined;
  setVimVariable(vim, 'fcs_reason', reason);
  setVimVariable(vim, 'fcs_choice', '');
  if (!fireEvent(vim, 'FileChangedShell', { buffer, pattern: buffer.name })) return undefined;
  const choice = vimVariable(vim, 'fcs_choice');
  if (choice === 'ask') return undefined;
  return choice === 'edit' || (choice === 'reload' && reason !== 'deleted') ? choice : 'handled';
}

/** Tells whether an autocommand dealt with a change. */
export function checkTimestamp(vim: Editor, buffer: Buffer): boolean {
  const standsForFile = buffer.name !== '' && buffer.loaded && buffer.options.buftype === '';
  if (!standsForFile || isBanned(vim, 'change buffer information')) return false;
  const now = statFile(vim, buffer.path);
  const reason = changeOf(vim, buffer, now);
  if (!reason) return false;
  bufferFile(buffer).noticed = now;
  const choice = askOption(vim, buffer, reason) ?? askAutocommands(vim, buffer, reason) ?? askUser(vim, buffer, reason);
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
