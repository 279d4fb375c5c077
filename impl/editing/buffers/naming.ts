// Giving a buffer another name.
import { findGroup, fireEvent } from '../../editor/autocommands.ts';
import { bufferFile } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import { bufferOfFile, nameBuffer } from '../../editor/buffers.ts';
import type { Editor } from '../../editor/editor.ts';
import { aborting } from '../../editor/error-flow.ts';
import { statFile } from '../../editor/file-paths.ts';
import { checkArgument } from '../../editor/windows/arguments.ts';
import { fail, FAILED } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { applyModelines } from '../modelines.ts';
import { followBufferDirectory } from '../windows/directories.ts';
import { closeBuffer } from './closing.ts';
import { makeAlternate, setListed } from './list.ts';

function noteNewName(vim: Editor): void {
  const file = bufferFile(vim.buffer);
  file.onDisk = file.noticed = statFile(vim, vim.buffer.path);
  checkArgument(vim);
}

/** A buffer that has the name already is wiped out, unless it is in use. */
function setName(vim: Editor, name: Bytes): void {
  const { buffer } = vim;
  const other = bufferOfFile(vim, name);
  if (other && other !== buffer) {
    if (other.loaded) fail(95);
    closeBuffer(vim, undefined, other, 'wipe');
  }
  nameBuffer(vim, buffer, name);
  noteNewName(vim);
}

/** `:file`. False where a handler has gone to another buffer. */
export function renameBuffer(vim: Editor, name: Bytes): boolean {
  const { buffer } = vim;
  fireEvent(vim, 'BufFilePre');
  if (buffer !== vim.buffer) return false;
  const old = buffer.name;
  setName(vim, name);
  bufferFile(buffer).notEdited = true;
  if (old !== '') makeAlternate(vim, old, vim.window.cursor.line);
  fireEvent(vim, 'BufFilePost');
  followBufferDirectory(vim);
  return true;
}

function detectFiletype(vim: Editor): void {
  if (vim.buffer.options.filetype !== '') return;
  const group = findGroup(vim, 'filetypedetect');
  if (group) fireEvent(vim, 'BufReadPost', { group, force: true });
  applyModelines(vim);
}

/** A buffer with no name takes that of the file that is read or written (`:help cpo-f`). */
export function adoptName(vim: Editor, name: Bytes): void {
  const { buffer } = vim;
  if (buffer.options.buflisted) fireEvent(vim, 'BufDelete');
  fireEvent(vim, 'BufWipeout');
  if (buffer !== vim.buffer) fail(812);
  if (aborting(vim)) throw FAILED;
  if (!bufferOfFile(vim, name)?.loaded) {
    setName(vim, name);
    bufferFile(buffer).notEdited = true;
  }
  fireEvent(vim, 'BufNew');
  if (buffer.options.buflisted) fireEvent(vim, 'BufAdd');
  if (aborting(vim)) throw FAILED;
  detectFiletype(vim);
}

/** `:saveas` */
export function exchangeNames(vim: Editor, other: Buffer): void {
  const { buffer } = vim;
  for (const each of [buffer, other]) fireEvent(vim, 'BufFilePre', { buffer: each });
  if (buffer !== vim.buffer) throw FAILED;
  const { name, path } = buffer;
  nameBuffer(vim, buffer, other.name, other.path);
  nameBuffer(vim, other, name, path);
  noteNewName(vim);
  for (const each of [buffer, other]) fireEvent(vim, 'BufFilePost', { buffer: each });
  setListed(vim, other, true);
  if (buffer !== vim.buffer) throw FAILED;
  detectFiletype(vim);
}
