// Reading a file: as the text of its buffer, or into the text, with `:read` or through a filter.
import { autocommands, fireEvent, type EventName } from '../../editor/autocommands.ts';
import { bufferFile, rememberFormat } from '../../editor/buffer-file.ts';
import { clampCursorLine, toFirstNonBlank } from '../../editor/cursor.ts';
import { editState, finishInsert, setChangeMarks, writeLines } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { aborting, report } from '../../editor/error-flow.ts';
import { hostPath, isDirectory, statFile } from '../../editor/file-paths.ts';
import { holdBelowError, putRaw } from '../../editor/messages.ts';
import { forgetLineUndo } from '../../editor/undo.ts';
import { workspace } from '../../editor/windows/state.ts';
import type { Bytes } from '../../text/bytes.ts';
import { LineTree } from '../../text/line-tree.ts';
import { canonicalEncoding } from '../../text/encodings.ts';
import { headOf } from '../../text/paths.ts';
import { position } from '../../text/position.ts';
import { adoptName } from '../buffers/naming.ts';
import { setBinary } from '../settings/couplings.ts';
import { announceType } from '../settings/filetype.ts';
import { loadOwnUndoFile } from '../undo/persistence.ts';
import { decodeContents, defaultFormat, isConverted, type FileContents } from './decode.ts';
import {
  fileMessage,
  fileSummary,
  formatLabel,
  newFileLabel,
  noBreakLabel,
  progressMessage,
  readOnlyLabel,
} from './messages.ts';
import { withCommandVariables, type FileOverrides } from './overrides.ts';

/** `skipped` is no error, though nothing was read: so it is with a directory. */
export type ReadOutcome = 'read' | 'skipped' | 'failed';

function fire(vim: Editor, event: EventName, name: Bytes, overrides: FileOverrides): boolean {
  const buffer = event.startsWith('File') ? null : vim.buffer;
  return withCommandVariables(vim, overrides, () =>
    fireEvent(vim, event, { pattern: buffer ? '' : name, file: name, buffer }),
  );
}

/** A `...Pre` or `...Cmd` autocommand finds the line after which the text goes in the `[` mark. */
function fireBefore(vim: Editor, event: EventName, name: Bytes, overrides: FileOverrides, line: number): boolean {
  const { marks } = vim.buffer;
  const { changeStart } = marks;
  marks.changeStart = position(Math.max(line, 1), 0);
  const ran = fire(vim, event, name, overrides);
  if (!ran || !event.endsWith('Cmd')) marks.changeStart = changeStart;
  return ran;
}

function refuseSpecialFile(vim: Editor, name: Bytes, path: Bytes): ReadOutcome | undefined {
  const kind = name.endsWith('/') ? 'dir' : (statFile(vim, path)?.kind ?? 'file');
  if (kind === 'file' || kind === 'fifo' || kind === 'socket' || /^\/dev\/fd\/([3-9]|\d\d+)$/.test(path))
    return undefined;
  progressMessage(vim, name, kind === 'dir' ? 'is a directory' : 'is not a file');
  return kind === 'dir' ? 'skipped' : 'failed';
}

function setFormat(vim: Editor, fileformat: Bytes): void {
  Object.assign(vim.buffer.options, { fileformat, textmode: fileformat === 'dos' });
}

function presetOptions(vim: Editor, { format, binary }: FileOverrides): void {
  if (format !== undefined || vim.options.fileformats !== '') setFormat(vim, format ?? defaultFormat(vim));
  if (binary !== undefined) setBinary(vim, binary);
}

function takeOptionsFrom(vim: Editor, contents: FileContents): void {
  const { encoding, markLength, lacksFinalBreak, endsInCtrlZ } = contents;
  if (contents.text !== '') setFormat(vim, contents.format);
  Object.assign(vim.buffer.options, {
    fileencoding: encoding,
    bomb: markLength > 0,
    endofline: !lacksFinalBreak,
    endoffile: endsInCtrlZ,
  });
  rememberFormat(vim.buffer);
}

function summarize(vim: Editor, name: Bytes, contents: FileContents): void {
  const { badLine, encoding, lines, text, markLength } = contents;
  const labels = [
    vim.buffer.options.readonly && readOnlyLabel(vim),
    contents.lacksFinalBreak && noBreakLabel(vim),
    contents.lacksReturns && '[CR missing]',
    contents.unconverted ? '[NOT converted]' : isConverted(encoding) && '[converted]',
    badLine > 0 && `[${isConverted(encoding) ? 'CONVERSION ERROR' : 'ILLEGAL BYTE'} in line ${badLine}]`,
    text !== '' && formatLabel(vim, contents.format),
  ];
  if (vim.messages.column > 0) putRaw(vim, '\r');
  fileMessage(vim, fileSummary(vim, name, labels, lines.count, text.length + markLength));
  holdBelowError(vim);
}

function finishRead(vim: Editor, after: number, { lines, lacksFinalBreak }: FileContents): void {
  forgetLineUndo(vim.buffer);
  vim.window.cursor.line = after + (vim.exMode ? lines.count : 1);
  clampCursorLine(vim);
  toFirstNonBlank(vim);
  setChangeMarks(vim, after + 1, 0, after + lines.count, 0);
  bufferFile(vim.buffer).lineWithoutBreak = lacksFinalBreak ? after + lines.count : 0;
}

function startNewFile(vim: Editor, overrides: FileOverrides): ReadOutcome {
  const { buffer } = vim;
  bufferFile(buffer).isNew = true;
  progressMessage(
    vim,
    buffer.name,
    isDirectory(vim, headOf(buffer.name) || '.') ? newFileLabel(vim) : '[New DIRECTORY]',
  );
  if (overrides.encoding !== undefined) buffer.options.fileencoding = canonicalEncoding(overrides.encoding);
  fire(vim, 'BufNewFile', buffer.name, overrides);
  rememberFormat(vim.buffer);
  return aborting(vim) ? 'failed' : 'read';
}

function fill(vim: Editor, data: Bytes, name: Bytes, overrides: FileOverrides): void {
  const { buffer } = vim;
  const contents = decodeContents(vim, data, overrides);
  if (contents.lines.count > 0) {
    const { lines } = contents;
    buffer.lines = buffer.isEmpty
      ? lines
      : new LineTree([lines, buffer.lines].flatMap((each) => each.slice(1, each.count)));
    buffer.isEmpty = false;
  }
  takeOptionsFrom(vim, contents);
  editState(buffer).warned = false;
  if (!bufferFile(buffer).isOnTrial) summarize(vim, name, contents);
  if (contents.badLine > 0 && (isConverted(contents.encoding) || overrides.bad !== 'keep'))
    buffer.options.readonly = true;
  finishRead(vim, 0, contents);
}

/** The file's contents, once the autocommands have had their say; `undefined` after an error. */
function fetchData(
  vim: Editor,
  event: EventName,
  name: Bytes,
  path: Bytes,
  overrides: FileOverrides,
  line: number,
): Bytes | undefined {
  const { buffer } = vim;
  fireBefore(vim, event, name, overrides, line);
  const data = aborting(vim) || buffer !== vim.buffer ? undefined : vim.host.files.read(path);
  if (data === undefined) {
    if (!aborting(vim)) report(vim, buffer === vim.buffer ? 200 : 201);
    vim.buffer.options.readonly = true;
  } else if (!bufferFile(buffer).isOnTrial) progressMessage(vim, name);
  return data;
}

function readOwnFile(vim: Editor, overrides: FileOverrides): ReadOutcome {
  const { buffer } = vim;
  const { name, path, options } = buffer;
  const file = bufferFile(buffer);
  const info = statFile(vim, path);
  presetOptions(vim, overrides);
  if (file.checksPermission && !workspace(vim).opensReadOnly) options.readonly = false;
  Object.assign(file, { onDisk: info, noticed: info, isNew: false, lineWithoutBreak: 0 });
  if (!info) return startNewFile(vim, overrides);
  if (!vim.host.files.can(path, 'read')) {
    progressMessage(vim, name, '[Permission Denied]');
    options.readonly = true;
    return 'failed';
  }
  if (file.checksPermission && isReadOnlyFile(vim, path)) options.readonly = true;
  const data = fetchData(vim, 'BufReadPre', name, path, overrides, 0);
  if (data === undefined) return 'failed';
  fill(vim, data, name, overrides);
  loadOwnUndoFile(vim);
  const state = autocommands(vim);
  const { filetypeEvents } = state;
  fire(vim, 'BufReadPost', name, overrides);
  if (state.filetypeEvents === filetypeEvents && vim.buffer.options.filetype !== '')
    announceType(vim, 'FileType', true);
  return aborting(vim) ? 'failed' : 'read';
}

export function isReadOnlyFile(vim: Editor, path: Bytes): boolean {
  const info = statFile(vim, path);
  return !!info && ((info.mode & 0o222) === 0 || !vim.host.files.can(hostPath(vim, path), 'write'));
}

/** Reads the file of the current buffer, which is empty, or else `input`. */
export function readIntoBuffer(vim: Editor, overrides: FileOverrides, input?: Bytes): ReadOutcome {
  const { buffer } = vim;
  if (input !== undefined) {
    fireEvent(vim, 'StdinReadPre');
    fill(vim, input, '-stdin-', overrides);
    fireEvent(vim, 'StdinReadPost');
    return 'read';
  }
  if (fireBefore(vim, 'BufReadCmd', buffer.name, overrides, 0)) {
    bufferFile(buffer).notEdited = false;
    return aborting(vim) ? 'failed' : 'read';
  }
  if (/^(nofile|quickfix|terminal|prompt|popup)$/.test(buffer.options.buftype)) return 'skipped';
  return refuseSpecialFile(vim, buffer.name, buffer.path) ?? readOwnFile(vim, overrides);
}

function insertContents(vim: Editor, after: number, contents: FileContents): void {
  if (contents.lines.count === 0) return;
  writeLines(vim, after + 1, 0, contents.lines.slice(1, contents.lines.count));
  finishInsert(vim, after + 1, contents.lines.count);
}

/** `:read`. The caller has saved the place for undo. */
export function readIntoText(vim: Editor, name: Bytes, after: number, overrides: FileOverrides): ReadOutcome {
  if (vim.buffer.name === '' && vim.options.cpoptions.includes('f')) adoptName(vim, name);
  if (fireBefore(vim, 'FileReadCmd', name, overrides, after)) return 'read';
  const path = hostPath(vim, name);
  const refusal = refuseSpecialFile(vim, name, path);
  if (!refusal && overrides.setsOptions) presetOptions(vim, overrides);
  if (refusal || !vim.host.files.can(path, 'read')) return refusal ?? 'failed';
  const data = fetchData(vim, 'FileReadPre', name, path, overrides, after);
  if (data === undefined) return 'failed';
  const contents = decodeContents(vim, data, overrides);
  if (overrides.setsOptions) takeOptionsFrom(vim, contents);
  insertContents(vim, after, contents);
  summarize(vim, name, contents);
  finishRead(vim, after, contents);
  fire(vim, 'FileReadPost', name, overrides);
  return 'read';
}

/** Puts what a filter gave after a line, and tells how many lines that is. */
export function readFilterOutput(vim: Editor, output: Bytes, after: number, overrides: FileOverrides): number {
  fireBefore(vim, 'FilterReadPre', '', overrides, after);
  const contents = decodeContents(vim, output, overrides);
  insertContents(vim, after, contents);
  finishRead(vim, after, contents);
  fire(vim, 'FilterReadPost', '', overrides);
  return contents.lines.count;
}
