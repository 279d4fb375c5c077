// Putting lines in a file, with the errors and the message. What that means for the buffer is in write.ts.
import { bufferFile } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import type { Editor } from '../../editor/editor.ts';
import { reportText } from '../../editor/error-flow.ts';
import { statFile } from '../../editor/file-paths.ts';
import { keepMessage, message, putRaw } from '../../editor/messages.ts';
import { effectiveOption } from '../../editor/options/store.ts';
import { type ErrorCode, errorText, fail, FAILED, VimError } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { byteOrderMark } from '../../text/file-encodings.ts';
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
import type { FileOverrides } from './overrides.ts';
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

export interface Write extends WriteRequest {
  readonly path: Bytes;
  readonly isOwnFile: boolean;
}

const FAILED_WRITE_WARNING =
  "\nWARNING: Original file may be lost or damaged\ndon't quit the editor until the file is successfully written!";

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

/** Throws what stands in the way. `lossy` tells that the encoding lacks some character. */
export function storeLines(vim: Editor, write: Write): 'exact' | 'lossy' {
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
  return encoded.badLine === 0 ? 'exact' : 'lossy';
}
