import type { Editor } from '../editor/editor.ts';
import { attempt } from '../editor/error-flow.ts';
import { hostPath } from '../editor/file-names.ts';
import { fail } from '../errors/errors.ts';
import type { FunctionTable } from '../script/function-table.ts';
import { bytesFromArray, bytesToArray, type Bytes } from '../text/bytes.ts';
import { toText } from '../values/convert.ts';
import { Blob, List, type Value } from '../values/value.ts';
import { checkedText, emptyList, lenientIndex, lenientText, minusOne, refuseInSandbox } from './arguments.ts';
import { deleteOnReturn, requireFunctionBody } from './directories.ts';

const BYTE_ORDER_MARK = '\xef\xbb\xbf';

export const blobText = (blob: Blob): Bytes => bytesFromArray(Uint8Array.from(blob.bytes));

export function textBlob(vim: Editor, text: Bytes): Blob {
  vim.budget.checkItems(text.length);
  return new Blob(Array.from(bytesToArray(text)));
}

/** Within a line, a NUL is held as a newline. */
export function splitLines(data: Bytes): Bytes[] {
  const lines = data.split('\n');
  return data.includes('\0') ? lines.map((line) => line.replaceAll('\0', '\n')) : lines;
}

export function joinLines(items: readonly Value[]): Bytes {
  return items
    .map((item) => {
      const line = toText(item);
      return line.includes('\n') ? line.replaceAll('\n', '\0') : line;
    })
    .join('\n');
}

function contents(vim: Editor, name: Bytes): Bytes {
  if (name === '') fail(484, '<empty>');
  const path = hostPath(vim, name);
  if (vim.host.files.stat(path)?.kind === 'dir') fail(17, name);
  return vim.host.files.read(path) ?? fail(484, name);
}

function readFile(vim: Editor, name: Value, type: Value = '', most: Value = Number.MAX_SAFE_INTEGER): Value {
  // A {type} that is no String gives its error twice.
  const [kind, limit] = [checkedText(vim, type) ?? lenientText(vim, type), lenientIndex(vim, most)];
  if (kind === 'B') return readBlob(vim, name);
  let data = contents(vim, lenientText(vim, name));
  if (kind !== 'b') {
    data = data.replaceAll(BYTE_ORDER_MARK, '');
    if (data.includes('\r')) data = data.replace(/(?<!\r)\r+\n/g, '\n');
  }
  const lines =
    limit >= 0 && limit < data.length && !data.includes('\0') ? data.split('\n', limit + 1) : splitLines(data);
  if (kind !== 'b' && lines.at(-1) === '') lines.pop();
  vim.budget.checkItems(lines.length);
  return new List(limit < 0 ? lines.slice(limit) : limit < lines.length ? lines.slice(0, limit) : lines);
}

function readBlob(vim: Editor, name: Value, offset: Value = 0, size: Value = -1): Blob {
  const [start, count] = [lenientIndex(vim, offset), lenientIndex(vim, size)];
  const data = attempt(vim, '', contents, vim, lenientText(vim, name)).slice(start);
  return textBlob(vim, count === -1 ? data : data.slice(0, Math.max(0, count)));
}

function writeFile(vim: Editor, what: Value, name: Value, flagLetters: Value = ''): number {
  refuseInSandbox(vim);
  if (!(what instanceof List || what instanceof Blob)) fail(475, 'writefile() first argument must be a List or a Blob');
  if (what.isNull) return -1;
  const body = what instanceof List ? joinLines(what.items) : blobText(what);
  const [flags, file] = [toText(flagLetters), toText(name)];
  if (flags.includes('D')) requireFunctionBody(vim);
  const data = what instanceof List && what.items.length > 0 && !flags.includes('b') ? `${body}\n` : body;
  if (file === '') fail(482, '<empty>');
  const { files } = vim.host;
  const path = hostPath(vim, file);
  if (!(flags.includes('a') ? files.append(path, data) : files.write(path, data))) {
    if (files.stat(path)?.kind !== 'dir' && files.can(path, 'write')) fail(80);
    fail(482, file);
  }
  if (flags.includes('D')) deleteOnReturn(vim, path, '');
  return 0;
}

export const fileContentFunctions: FunctionTable = {
  readfile: { args: [1, 3], onError: emptyList, run: readFile },
  readblob: { args: [1, 3], run: readBlob },
  writefile: { args: [2, 3], onError: minusOne, run: writeFile },
};
