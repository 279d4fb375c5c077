import { bufferForFile } from '../editing/buffers/list.ts';
import { ensureLoaded } from '../editing/buffers/loading.ts';
import { lastPosition } from '../editing/buffers/window-memory.ts';
import { bufferFile, isModified, isNotFile } from '../editor/buffer-file.ts';
import type { Buffer } from '../editor/buffer.ts';
import { alternateBuffer, bufferOfFile, bufferWithNumber, findBuffer } from '../editor/buffers.ts';
import type { Editor } from '../editor/editor.ts';
import type { Window } from '../editor/window.ts';
import { allWindows, windowCount, windowShowing } from '../editor/windows/state.ts';
import { fail } from '../errors/errors.ts';
import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import { isUrl } from '../text/paths.ts';
import { toNumber, toText } from '../values/convert.ts';
import { Dict, isNumber, List, type Value } from '../values/value.ts';
import { emptyList, emptyString, lenientFlag, minusOne } from './arguments.ts';

/** A `{buf}` argument. One that is no Number or String gives the error of its type. */
export function bufferArgument(vim: Editor, value: Value | undefined): Buffer | undefined {
  if (value === undefined) return vim.buffer;
  if (typeof value !== 'string') toNumber(value);
  return findBuffer(vim, value);
}

/** For `bufexists()` and its kin a name must be exact. */
function exactBuffer(vim: Editor, value: Value): Buffer | undefined {
  if (isNumber(value)) return value === 0 ? alternateBuffer(vim) : bufferWithNumber(vim, Number(value));
  if (typeof value !== 'string') return undefined;
  return (
    bufferOfFile(vim, value) ??
    vim.buffers.find((buffer) => value !== '' && buffer.name === value && (isUrl(value) || isNotFile(buffer)))
  );
}

function bufferInfo(vim: Editor, buffer: Buffer): Dict {
  const { lastUsed } = bufferFile(buffer);
  return Dict.of({
    bufnr: buffer.number,
    name: buffer.path,
    lnum: buffer === vim.buffer ? vim.window.cursor.line : lastPosition(vim, buffer).line,
    linecount: buffer.lines.count,
    loaded: +buffer.loaded,
    listed: +buffer.options.buflisted,
    changed: +isModified(buffer),
    changedtick: buffer.changedTick,
    hidden: +(buffer.loaded && windowCount(vim, buffer) === 0),
    variables: buffer.variables,
    windows: new List(
      allWindows(vim)
        .filter((window) => window.buffer === buffer)
        .map((window) => window.id),
    ),
    popups: new List(),
    lastused: lastUsed,
  });
}

function getbufinfo(vim: Editor, which: Value = new Dict()): List {
  const asks = (key: string): boolean => lenientFlag(vim, (which as Dict).get(key));
  const isWanted = (buffer: Buffer): boolean =>
    (buffer.loaded || !asks('bufloaded')) &&
    (buffer.options.buflisted || !asks('buflisted')) &&
    (buffer.options.modified || !asks('bufmodified'));
  const buffers = which instanceof Dict ? vim.buffers.filter(isWanted) : [bufferArgument(vim, which)];
  return new List(buffers.filter((buffer) => buffer !== undefined).map((buffer) => bufferInfo(vim, buffer)));
}

const exists: FunctionRow = { args: [1, 1], run: (vim, value) => exactBuffer(vim, value) !== undefined };
const name: FunctionRow = {
  args: [0, 1],
  onError: emptyString,
  run: (vim, value) => bufferArgument(vim, value)?.name ?? '',
};
const number: FunctionRow = {
  args: [0, 2],
  onError: minusOne,
  run(vim, value, create) {
    const buffer = bufferArgument(vim, value);
    return buffer?.number ?? (lenientFlag(vim, create) ? bufferForFile(vim, toText(value), { line: 1 }).number : -1);
  },
};

function windowOfBuffer(result: (vim: Editor, window: Window) => number): FunctionRow {
  return {
    args: [1, 1],
    onError: minusOne,
    run(vim, value) {
      const buffer = bufferArgument(vim, value);
      const window = buffer && windowShowing(vim.tab, buffer);
      return window ? result(vim, window) : -1;
    },
  };
}

export const bufferFunctions: FunctionTable = {
  bufadd: { args: [1, 1], run: (vim, value) => bufferForFile(vim, toText(value)).number },
  bufexists: exists,
  buffer_exists: exists,
  buflisted: { args: [1, 1], run: (vim, value) => exactBuffer(vim, value)?.options.buflisted ?? 0 },
  bufloaded: { args: [1, 1], run: (vim, value) => exactBuffer(vim, value)?.loaded ?? 0 },
  bufload: { args: [1, 1], run: (vim, value) => ensureLoaded(vim, findBuffer(vim, value) ?? fail(158, toText(value))) },
  bufname: name,
  buffer_name: name,
  bufnr: number,
  buffer_number: { ...number, args: [0, 1] },
  last_buffer_nr: { args: [0, 0], base: 0, run: (vim) => vim.buffers.at(-1)!.number },
  bufwinid: windowOfBuffer((_, window) => window.id),
  bufwinnr: windowOfBuffer((vim, window) => vim.tab.windows.indexOf(window) + 1),
  getbufinfo: { args: [0, 1], onError: emptyList, run: getbufinfo },
  swapname: { args: [1, 1], run: () => '' },
};
