// Writing lines to a file, with the autocommands and the messages.
import { type EventName, fireEvent } from '../../editor/autocommands.ts';
import { bufferFile, isModified, isNotFile, markUnmodified } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import { withBuffer } from '../../editor/buffers.ts';
import { editState } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { aborting, attempt, reportCaught, reportText } from '../../editor/error-flow.ts';
import { absolutePath, hostPath, statFile } from '../../editor/file-paths.ts';
import { keepMessage, message, putRaw } from '../../editor/messages.ts';
import { effectiveOption } from '../../editor/options/store.ts';
import { noteWritten } from '../../editor/undo.ts';
import { type ErrorCode, errorText, fail, FAILED, unsupported, VimError } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { byteOrderMark } from '../../text/file-encodings.ts';
import { position } from '../../text/position.ts';
import { adoptName } from '../buffers/naming.ts';
import { saveOwnUndoFile } from '../undo/persistence.ts';
import { keepOldContents } from './backup.ts';
import { convertByScript } from './charconvert.ts';
import { isConverted } from './decode.ts';
import { type EncodedLines, encodeLines } from './encode.ts';
import {
  abbreviates,
  fileMessage,
  fileSummary,
  formatLabel,
  newFileLabel,
  noBreakLabel,
  progressMessage,
  quotedName,
} from './messages.ts';
import { type FileOverrides, withCommandVariables } from './overrides.ts';
import { isReadOnlyFile } from './read.ts';
import { differsOnDisk } from './timestamps.ts';

export interface WriteRequest {
  readonly buffer: Buffer;
  /** Empty for the buffer's own file. */
  readonly name: Bytes;
  readonly first: number;
  readonly last: number;
  readonly append?: boolean;
  readonly overrides: FileOverrides;
}

interface Write extends WriteRequest {
  readonly path: Bytes;
  readonly isOwnFile: boolean;
  readonly isWhole: boolean;
}

const FAILED_WRITE_WARNING =
  "\nWARNING: Original file may be lost or damaged\ndon't quit the editor until the file is successfully written!";

function fire(vim: Editor, write: Write, stage: 'Cmd' | 'Pre' | 'Post'): boolean {
  const { buffer, name, append, isWhole, overrides } = write;
  const event: EventName = `${append ? 'FileAppend' : isWhole ? 'BufWrite' : 'FileWrite'}${stage}`;
  return withBuffer(vim, buffer, () =>
    withCommandVariables(vim, overrides, () => fireEvent(vim, event, { pattern: name })),
  );
}

/** These errors have the file's name before their number. */
function failFor(vim: Editor, name: Bytes, code: ErrorCode): never {
  throw new VimError(quotedName(vim, name) + errorText(code));
}

function checkTarget(vim: Editor, { name, path, buffer, isOwnFile, overrides }: Write): void {
  const info = statFile(vim, path);
  const shown = quotedName(vim, name);
  if (!info) return;
  if (info.kind === 'dir') throw new VimError(`E502: ${shown}is a directory`);
  if (!overrides.bang && isReadOnlyFile(vim, path)) {
    if (vim.options.cpoptions.includes('W'))
      throw new VimError(`E504: ${shown}is read-only (cannot override: "W" in 'cpoptions')`);
    fail(505, shown.slice(1, -2));
  }
  const { onDisk } = bufferFile(buffer);
  if (!isOwnFile || !onDisk || !differsOnDisk(onDisk, info)) return;
  vim.messages.silent = 0;
  message(vim, 'WARNING: The file has been changed since reading it!!!');
  if (!vim.services.askYesNo(vim, 'Do you really want to write to it')) throw FAILED;
}

function store(vim: Editor, { path, append, overrides }: Write, data: Bytes): boolean {
  const { files } = vim.host;
  const put = (): boolean =>
    append ? (!!files.stat(path) || !!overrides.bang) && files.append(path, data) : files.write(path, data);
  const mode = files.stat(path)?.mode;
  if (put()) return true;
  if (
    !overrides.bang ||
    vim.options.cpoptions.includes('W') ||
    mode === undefined ||
    !files.setMode(path, mode | 0o200)
  )
    return false;
  const stored = put();
  files.setMode(path, mode);
  return stored;
}

function summarize(vim: Editor, { name, append }: Write, encoded: EncodedLines, kind: string | undefined): void {
  const { badLine, unconverted, encoding } = encoded;
  const labels = [
    badLine > 0
      ? ` CONVERSION ERROR in line ${badLine};`
      : unconverted
        ? '[NOT converted]'
        : isConverted(encoding) && '[converted]',
    kind === undefined ? newFileLabel(vim) : kind !== 'file' && '[Device]',
    encoded.lacksFinalBreak && noBreakLabel(vim),
    formatLabel(vim, encoded.format),
  ];
  const verb = abbreviates(vim, 'w') ? (append ? ' [a]' : ' [w]') : append ? ' appended' : ' written';
  fileMessage(
    vim,
    fileSummary(vim, name, labels, encoded.lineCount, encoded.byteCount) + (abbreviates(vim, 'W') ? '' : verb),
  );
}

function writeData(vim: Editor, write: Write): boolean {
  const { buffer, name, path, append = false, overrides } = write;
  progressMessage(vim, name);
  checkTarget(vim, write);
  const kind = statFile(vim, path)?.kind;
  const plain = encodeLines(buffer, write.first, write.last, overrides, !append || kind === undefined);
  const data = plain.unconverted ? convertByScript(vim, plain.data, 'utf-8', plain.encoding) : undefined;
  const encoded = data === undefined ? plain : { ...plain, data, unconverted: false };
  if (encoded.unconverted && !overrides.bang) failFor(vim, name, 213);
  if (encoded.badLine > 0 && encoded.encoding !== 'latin1' && !byteOrderMark(encoded.encoding)) {
    reportText(vim, quotedName(vim, name) + errorText(513));
    putRaw(vim, FAILED_WRITE_WARNING);
    throw FAILED;
  }
  if (!keepOldContents(vim, path, append) && !overrides.bang)
    failFor(vim, name, append || effectiveOption(vim, 'backupcopy', buffer).includes('yes') ? 509 : 510);
  if (!store(vim, write, encoded.data)) failFor(vim, name, kind && vim.host.files.can(path, 'write') ? 514 : 212);
  vim.messages.column = 0;
  summarize(vim, write, encoded, kind);
  keepMessage(vim);
  return encoded.badLine === 0;
}

function noteOwnFileWritten(buffer: Buffer, append: boolean | undefined): void {
  Object.assign(bufferFile(buffer), append ? { isNew: false } : { isNew: false, notEdited: false, readErrors: false });
}

/** Runs the autocommands that come before a write, and gives the last line to write; `undefined` if they did it all. */
function prepare(vim: Editor, write: Write): number | undefined {
  const { buffer, first, last, isOwnFile, append } = write;
  const { marks } = buffer;
  const { changeStart, changeEnd } = marks;
  const [oldCount, wasModified] = [buffer.lines.count, isModified(buffer)];
  [marks.changeStart, marks.changeEnd] = [position(first, 0), position(last, 0)];
  const isDone = fire(vim, write, 'Cmd');
  if (!isDone && isOwnFile && isNotFile(buffer)) fail(676, buffer.options.buftype);
  if (!isDone) fire(vim, write, 'Pre');
  if (vim.modifiers.lockmarks) Object.assign(marks, { changeStart, changeEnd });
  if (aborting(vim)) throw FAILED;
  if (isDone) {
    if (wasModified && !isModified(buffer)) noteWritten(buffer);
    if (isOwnFile) noteOwnFileWritten(buffer, append);
    if (isOwnFile && !append && buffer.options.modified) throw FAILED;
    return undefined;
  }
  if (!buffer.loaded) fail(203);
  const end = last + buffer.lines.count - oldCount;
  return end < first ? fail(204) : end;
}

function writeRange(vim: Editor, request: WriteRequest): void {
  const { buffer, first, append } = request;
  const { cpoptions } = vim.options;
  const isWhole = first === 1 && request.last === buffer.lines.count;
  const takesName = isWhole && buffer === vim.buffer && !isNotFile(buffer) && (!append || cpoptions.includes('P'));
  if (buffer.name === '' && takesName && cpoptions.includes('F')) adoptName(vim, request.name);
  const name = request.name || buffer.name;
  const isOwnFile = request.name === '' || absolutePath(vim, name, true) === buffer.path;
  const write = {
    ...request,
    name,
    path: isOwnFile ? hostPath(vim, buffer.path) : hostPath(vim, name),
    isOwnFile,
    isWhole,
  };
  const last = prepare(vim, write);
  if (last === undefined) return;
  const isExact = attempt(vim, undefined, writeData, vim, { ...write, last });
  if (isExact !== undefined) noteSuccess(vim, write, isExact);
  bufferFile(buffer).lineWithoutBreak = 0;
  fire(vim, write, 'Post');
  if (isExact === undefined) throw FAILED;
}

function noteSuccess(vim: Editor, write: Write, isExact: boolean): void {
  const { buffer, isOwnFile, isWhole, append } = write;
  const { cpoptions } = vim.options;
  if (isOwnFile && write.overrides.bang && !cpoptions.includes('Z')) buffer.options.readonly = false;
  if (isWhole && !append && isExact && (isOwnFile || cpoptions.includes('+'))) {
    markUnmodified(buffer);
    noteWritten(buffer);
    editState(buffer).warned = false;
    if (isOwnFile) withBuffer(vim, buffer, () => saveOwnUndoFile(vim));
  }
  const file = bufferFile(buffer);
  if (isOwnFile) {
    file.onDisk = file.noticed = statFile(vim, write.path);
    noteOwnFileWritten(buffer, append);
  }
}

/** False after an error, which has been reported. */
export function writeBuffer(vim: Editor, request: WriteRequest): boolean {
  try {
    if (vim.sandbox > 0) fail(48);
    if (request.buffer.options.key !== '') unsupported('encryption');
    writeRange(vim, request);
  } catch (thrown) {
    reportCaught(vim, thrown);
    return false;
  }
  return !aborting(vim);
}

export function writeWholeBuffer(vim: Editor, buffer: Buffer, bang: boolean): boolean {
  return writeBuffer(vim, { buffer, name: '', first: 1, last: buffer.lines.count, overrides: { bang } });
}
