// What `:write` and its kin object to before they write. A `!` overrules every objection, and so does a Yes to any one
// of them under `:confirm`.
import { bufferFile, isModified, isNotFile, isUnwritten } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import { bufferOfFile } from '../../editor/buffers.ts';
import type { Editor } from '../../editor/editor.ts';
import { attempt } from '../../editor/error-flow.ts';
import { absolutePath, statFile } from '../../editor/file-paths.ts';
import { type ErrorCode, fail, FAILED } from '../../errors/errors.ts';
import type { FileInfo } from '../../host/host.ts';
import type { Bytes } from '../../text/bytes.ts';
import { makeAlternate } from '../buffers/list.ts';
import { exchangeNames } from '../buffers/naming.ts';
import { confirms, wantsDialog } from '../buffers/unsaved.ts';
import { followBufferDirectory } from '../windows/directories.ts';
import { writeBuffer, type WriteRequest, writeWholeBuffer } from './write.ts';

/** What is about to be written, and where. */
interface Intent {
  readonly buffer: Buffer;
  readonly info: FileInfo | undefined;
  readonly isOwnFile: boolean;
  readonly isPartial: boolean;
  readonly appends: boolean;
}

interface Objection {
  applies(vim: Editor, intent: Intent): boolean;
  readonly error: ErrorCode;
  /** What `:confirm` asks in place of the error, if anything. */
  question?(name: Bytes): Bytes;
}

/** Whether the file holds text that the buffer was not read from. */
function overwritesUnseen(vim: Editor, { buffer, info, isOwnFile, appends }: Intent): boolean {
  const { notEdited, isNew, readErrors } = bufferFile(buffer);
  const isUnread = !isNotFile(buffer) && (notEdited || readErrors || (isNew && !vim.options.cpoptions.includes('O')));
  return info !== undefined && !appends && !vim.options.writeany && (!isOwnFile || isUnread);
}

const OBJECTIONS: readonly Objection[] = [
  {
    applies: (_, { buffer, isOwnFile }) => isOwnFile && buffer.options.readonly,
    error: 45,
    question: (name) => `'readonly' option is set for "${name}".\nDo you wish to write anyway?`,
  },
  {
    applies: (vim, { buffer, isOwnFile, info }) => isOwnFile && !!info && !vim.host.files.can(buffer.path, 'write'),
    error: 505,
    question: (name) =>
      `File permissions of "${name}" are read-only.\nIt may still be possible to write it.\nDo you wish to try?`,
  },
  {
    applies: (vim, { isOwnFile, isPartial, appends }) => isOwnFile && isPartial && !appends && !vim.options.writeany,
    error: 140,
    question: () => 'Write partial file?',
  },
  { applies: (vim, intent) => intent.info?.kind === 'dir' && overwritesUnseen(vim, intent), error: 17 },
  { applies: overwritesUnseen, error: 13, question: (name) => `Overwrite existing file "${name}"?` },
];

/** Throws at an objection that stands. Tells whether the write is forced. */
function overrule(vim: Editor, { buffer, name: given, first, last, append, overrides }: WriteRequest): boolean {
  const name = given || buffer.name;
  const intent = {
    buffer,
    info: statFile(vim, given || buffer.path),
    isOwnFile: given === '',
    isPartial: first !== 1 || last !== buffer.lines.count,
    appends: !!append,
  };
  const objection = overrides.bang ? undefined : OBJECTIONS.find((each) => each.applies(vim, intent));
  if (!objection) return !!overrides.bang;
  if (!objection.question) fail(objection.error, absolutePath(vim, given || buffer.path, true));
  if (!wantsDialog(vim)) fail(objection.error, name);
  if (!confirms(vim, objection.question(name))) throw FAILED;
  return true;
}

/** The buffer of another file that is to be written, which becomes the alternate one where that is due. */
function bufferOfTarget(vim: Editor, name: Bytes, renames: boolean): Buffer | undefined {
  const other = renames || vim.options.cpoptions.includes('A') ? makeAlternate(vim, name, 1) : bufferOfFile(vim, name);
  return other?.loaded ? fail(139) : other;
}

/** `:write`, or with `renames` `:saveas`. False after an error that has been reported; others are thrown. */
export function saveBuffer(vim: Editor, request: WriteRequest, renames = false): boolean {
  const { buffer, overrides } = request;
  const name = bufferOfFile(vim, request.name) === buffer ? '' : request.name;
  if (!vim.options.write) fail(142);
  if (name === '' && isUnwritten(buffer)) fail(382);
  if (name === '' && buffer.name === '') fail(32);
  const other = name === '' ? undefined : bufferOfTarget(vim, name, renames);
  const bang = overrule(vim, { ...request, name });
  if (renames && other) exchangeNames(vim, other);
  const saved = writeBuffer(vim, { ...request, name: renames ? '' : name, overrides: { ...overrides, bang } });
  if (saved && renames) buffer.options.readonly = false;
  followBufferDirectory(vim);
  return saved;
}

function saveChanged(vim: Editor, buffer: Buffer, bang: boolean): boolean {
  if (buffer.name === '') fail(141, buffer.number);
  const request = { buffer, name: '', first: 1, last: buffer.lines.count, overrides: { bang } };
  return writeWholeBuffer(vim, buffer, overrule(vim, request));
}

/** `:wall`. Tells whether all went well. */
export function saveAll(vim: Editor, bang: boolean): boolean {
  const changed = vim.buffers.filter(isModified);
  if (changed.length > 0 && !vim.options.write) fail(142);
  return !changed
    .map((buffer) => !isModified(buffer) || attempt(vim, false, saveChanged, vim, buffer, bang))
    .includes(false);
}
