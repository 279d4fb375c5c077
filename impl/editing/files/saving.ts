// What `:write` and its kin check before they write.
import { bufferFile, isModified, isNotFile, isUnwritten } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import { bufferOfFile } from '../../editor/buffers.ts';
import type { Editor } from '../../editor/editor.ts';
import { attempt } from '../../editor/error-flow.ts';
import { absolutePath, statFile } from '../../editor/file-paths.ts';
import { fail, FAILED, type ErrorCode } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { makeAlternate } from '../buffers/list.ts';
import { exchangeNames } from '../buffers/naming.ts';
import { confirms, wantsDialog } from '../buffers/unsaved.ts';
import { followBufferDirectory } from '../windows/directories.ts';
import { writeBuffer, writeWholeBuffer, type WriteRequest } from './write.ts';

/** Under `:confirm` the user may overrule an objection, and it is then as if `!` had been given. */
function object(vim: Editor, question: Bytes, code: ErrorCode, ...args: Bytes[]): true {
  if (!wantsDialog(vim)) fail(code, ...args);
  if (!confirms(vim, question)) throw FAILED;
  return true;
}

function checkReadOnly(vim: Editor, buffer: Buffer, bang: boolean): boolean {
  const { name, path, options } = buffer;
  if (bang) return true;
  if (options.readonly) return object(vim, `'readonly' option is set for "${name}".\nDo you wish to write anyway?`, 45);
  const question = `File permissions of "${name}" are read-only.\nIt may still be possible to write it.\nDo you wish to try?`;
  return !!statFile(vim, path) && !vim.host.files.can(path, 'write') && object(vim, question, 505, name);
}

function checkOverwrite(vim: Editor, buffer: Buffer, otherName: Bytes | undefined, bang: boolean): boolean {
  const { notEdited, isNew, readErrors } = bufferFile(buffer);
  const isUnread = !isNotFile(buffer) && (notEdited || readErrors || (isNew && !vim.options.cpoptions.includes('O')));
  const info = statFile(vim, otherName ?? buffer.path);
  if (bang || !info || vim.options.writeany || (otherName === undefined && !isUnread)) return bang;
  if (info.kind === 'dir') fail(17, absolutePath(vim, otherName ?? buffer.path, true));
  return object(vim, `Overwrite existing file "${otherName ?? buffer.name}"?`, 13);
}

function checkOwnFile(vim: Editor, { buffer, first, last, append }: WriteRequest, given: boolean): boolean {
  if (isUnwritten(buffer)) fail(382);
  if (buffer.name === '') fail(32);
  const bang = checkReadOnly(vim, buffer, given);
  const isPartial = first !== 1 || last !== buffer.lines.count;
  return bang || (isPartial && !append && !vim.options.writeany && object(vim, 'Write partial file?', 140));
}

/** `:write`, or with `renames` `:saveas`. False after an error that has been reported; others are thrown. */
export function saveBuffer(vim: Editor, request: WriteRequest, renames = false): boolean {
  const { buffer, name, append, overrides } = request;
  if (!vim.options.write) fail(142);
  const isOther = name !== '' && bufferOfFile(vim, name) !== buffer;
  const other = !isOther
    ? undefined
    : renames || vim.options.cpoptions.includes('A')
      ? makeAlternate(vim, name, 1)
      : bufferOfFile(vim, name);
  if (other?.loaded) fail(139);
  let bang = isOther ? !!overrides.bang : checkOwnFile(vim, request, !!overrides.bang);
  if (!append) bang = checkOverwrite(vim, buffer, isOther ? name : undefined, bang);
  if (renames && other) exchangeNames(vim, other);
  const saved = writeBuffer(vim, {
    ...request,
    name: isOther && !renames ? name : '',
    overrides: { ...overrides, bang },
  });
  if (saved && renames) buffer.options.readonly = false;
  followBufferDirectory(vim);
  return saved;
}

function saveChanged(vim: Editor, buffer: Buffer, given: boolean): boolean {
  if (buffer.name === '') fail(141, buffer.number);
  return writeWholeBuffer(vim, buffer, checkOverwrite(vim, buffer, undefined, checkReadOnly(vim, buffer, given)));
}

/** `:wall`. Tells whether all went well. */
export function saveAll(vim: Editor, bang: boolean): boolean {
  const changed = vim.buffers.filter(isModified);
  if (changed.length > 0 && !vim.options.write) fail(142);
  return !changed
    .map((buffer) => !isModified(buffer) || attempt(vim, false, saveChanged, vim, buffer, bang))
    .includes(false);
}
