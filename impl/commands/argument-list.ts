import { changeArguments, editArgument, insertArguments, replaceArguments } from '../editing/arguments.ts';
import { isReusable } from '../editing/buffers/list.ts';
import { autowrite, mayLeave, RULES } from '../editing/buffers/unsaved.ts';
import { saveBuffer } from '../editing/files/saving.ts';
import { goToWindow } from '../editing/windows/focus.ts';
import { spreadArguments } from '../editing/windows/spread.ts';
import { isBanned } from '../editor/bans.ts';
import { hidesWhenLeft, isModified } from '../editor/buffer-file.ts';
import type { Editor } from '../editor/editor.ts';
import { report } from '../editor/error-flow.ts';
import { expandFileList, splitFileArguments } from '../editor/file-names.ts';
import { absolutePath, compileNamePattern, patternOfGlob } from '../editor/file-paths.ts';
import { put, putRaw, startMessage } from '../editor/messages.ts';
import { matchContext } from '../editor/patterns.ts';
import { argumentName, argumentNames } from '../editor/windows/arguments.ts';
import {
  allWindows,
  type Argument,
  argumentListOf,
  windowCount,
  windowState,
  workspace,
} from '../editor/windows/state.ts';
import { fail } from '../errors/errors.ts';
import type { AddressSpace, CommandRow, CommandTable, Invocation } from '../script/command-table.ts';
import type { Bytes } from '../text/bytes.ts';
import { displayWidth } from '../text/width.ts';
import { countOf, editRequestOf, EDITS, EDITS_FILE, wholeBufferRequest } from './file-arguments.ts';

const TAKES_FILES = { argument: 'optional', files: 'many' } as const;

const indexOf = (vim: Editor): number => windowState(vim.window).argumentIndex;
const countArguments = (vim: Editor): number => argumentListOf(vim).items.length;

export const argumentAddresses: AddressSpace = (vim) => ({
  current: Math.min(indexOf(vim) + 1, countArguments(vim)),
  last: countArguments(vim),
});

function filesOf(vim: Editor, text: Bytes): Bytes[] {
  const names = expandFileList(vim, text, { markDirectories: true });
  return names.length > 0 ? names : fail(479);
}

function go(vim: Editor, command: Invocation, index: number): void {
  editArgument(vim, index, editRequestOf(command), command.name[0] === 's');
}

function next(vim: Editor, command: Invocation): void {
  const isSafe = command.name === 'snext' || hidesWhenLeft(vim, vim.buffer);
  if (!isSafe && !mayLeave(vim, vim.buffer, RULES.forEach, command.bang)) return;
  if (command.argument === '') return go(vim, command, indexOf(vim) + countOf(command));
  replaceArguments(vim, filesOf(vim, command.argument), true);
  go(vim, command, 0);
}

function listArguments(vim: Editor): void {
  const names = argumentNames(vim).map((name, index) => (index === indexOf(vim) ? `[${name}]` : name));
  if (names.length === 0) return;
  const width = names.reduce((widest, name) => Math.max(widest, displayWidth(name, 2)), 0) + 1;
  const columns = Math.max(1, Math.floor((vim.options.columns + 1) / width));
  const rows = Math.ceil(names.length / columns);
  startMessage(vim);
  for (let row = 0; row < rows; row++) {
    if (row > 0) putRaw(vim, '\n');
    for (let column = 0, at = row; at < names.length; column++, at += rows) {
      put(vim, names[at] + (column === columns - 1 ? '' : ' '.repeat(width - displayWidth(names[at], 2))));
    }
  }
}

function useList(vim: Editor, command: Invocation, isLocal: boolean): void {
  const state = workspace(vim);
  if (isBanned(vim, 'change argument list')) fail(1156);
  const items = command.argument === '' ? state.argumentList.items.slice() : [];
  windowState(vim.window).argumentList = isLocal ? { id: ++state.lastArgumentListId, items } : undefined;
  if (command.argument !== '') next(vim, command);
}

/** The index goes back by the number of arguments removed before it. */
function removeWhere(vim: Editor, test: (item: Argument, index: number) => boolean): number {
  const state = windowState(vim.window);
  const before = countArguments(vim);
  changeArguments(vim, (items) => {
    const kept = items.map((item, index) => !test(item, index));
    state.argumentIndex -= kept.slice(0, state.argumentIndex).filter((isKept) => !isKept).length;
    return items.filter((_, index) => kept[index]);
  });
  return before - countArguments(vim);
}

function deleteRange(vim: Editor, { addresses, first, last, argument }: Invocation): void {
  const state = windowState(vim.window);
  const index = state.argumentIndex;
  if (addresses === 0 && index >= countArguments(vim)) fail(610);
  if (argument !== '') fail(474);
  const [from, to] = addresses === 0 ? [index + 1, index + 1] : [first, Math.min(last, countArguments(vim))];
  if (to < from) return from === 1 && to === 0 ? undefined : fail(16);
  const count = removeWhere(vim, (_, at) => at >= from - 1 && at < to);
  state.argumentIndex = Math.max(
    0,
    Math.min(index >= to ? index - count : Math.min(index, from), countArguments(vim) - 1),
  );
}

function argdelete(vim: Editor, command: Invocation): void {
  if (command.addresses > 0 || command.argument === '') return deleteRange(vim, command);
  for (const pattern of splitFileArguments(command.argument)) {
    const compiled = compileNamePattern(patternOfGlob(pattern), vim.options.magic);
    if (
      removeWhere(vim, (item) =>
        compiled.test(argumentName(vim, item), vim.options.fileignorecase, matchContext(vim)),
      ) === 0
    )
      report(vim, 480, pattern);
  }
}

function drop(vim: Editor, command: Invocation): void {
  replaceArguments(vim, filesOf(vim, command.argument));
  if (vim.modifiers.tab !== undefined) return spreadArguments(vim, Infinity, command.bang, true);
  const [{ bufferNumber }] = argumentListOf(vim).items;
  const window = allWindows(vim).find(({ buffer }) => buffer.number === bufferNumber);
  if (window) {
    goToWindow(vim, window);
    windowState(window).argumentIndex = 0;
    return;
  }
  const isNeeded = !hidesWhenLeft(vim, vim.buffer) && isModified(vim.buffer) && windowCount(vim, vim.buffer) <= 1;
  editArgument(vim, 0, editRequestOf(command), isNeeded && !autowrite(vim, vim.buffer));
}

const at = (index: (vim: Editor, command: Invocation) => number, row: Partial<CommandRow> = {}): CommandRow => ({
  ...EDITS,
  ...row,
  run: (vim, command) => go(vim, command, index(vim, command)),
});
const afterWriting = (direction: number): CommandRow => ({
  ...EDITS_FILE,
  range: 'other',
  run(vim, command) {
    const index = indexOf(vim) + direction * countOf(command);
    if (saveBuffer(vim, wholeBufferRequest(vim, command, command.argument))) go(vim, command, index);
  },
});
const nextRow: CommandRow = { ...EDITS, ...TAKES_FILES, range: 'other', run: next };
const previousRow = at((vim, command) => Math.min(indexOf(vim) - countOf(command), countArguments(vim) - 1), {
  range: 'other',
  count: true,
});
const firstRow = at(() => 0);
const lastRow = at((vim) => countArguments(vim) - 1);
const numberedRow = at((vim, command) => countOf(command, indexOf(vim) + 1) - 1, { range: 'arguments', count: true });
const allRow: CommandRow = {
  range: 'other',
  count: true,
  bang: true,
  switchesWindow: true,
  run: (vim, command) => spreadArguments(vim, countOf(command, Infinity), command.bang),
};

export const argumentCommands: CommandTable = {
  args: {
    ...EDITS,
    ...TAKES_FILES,
    run: (vim, command) => (command.argument === '' ? listArguments(vim) : next(vim, command)),
  },
  argglobal: { ...EDITS, ...TAKES_FILES, run: (vim, command) => useList(vim, command, false) },
  arglocal: { ...EDITS, ...TAKES_FILES, run: (vim, command) => useList(vim, command, true) },
  argadd: {
    switchesWindow: true,
    ...TAKES_FILES,
    range: 'arguments',
    zero: true,
    bang: true,
    run(vim, command) {
      const names = command.argument === '' ? [vim.buffer.name].filter((name) => name) : filesOf(vim, command.argument);
      insertArguments(vim, names, countOf(command, indexOf(vim) + 1));
    },
  },
  argedit: {
    ...EDITS,
    ...TAKES_FILES,
    argument: 'required',
    range: 'arguments',
    zero: true,
    run(vim, command) {
      const [after, isFree] = [countOf(command, indexOf(vim) + 1), isReusable(vim)];
      insertArguments(vim, filesOf(vim, command.argument), after, true);
      const index = indexOf(vim) === 0 && vim.buffer.isEmpty && (isFree || vim.buffer.name === '') ? 0 : after;
      if (index < countArguments(vim)) go(vim, command, index);
    },
  },
  argdelete: { switchesWindow: true, ...TAKES_FILES, range: 'arguments', bang: true, run: argdelete },
  argdedupe: {
    switchesWindow: true,
    run(vim) {
      const paths = argumentNames(vim).map((name) => absolutePath(vim, name));
      const current = paths[indexOf(vim)];
      removeWhere(vim, (_, index) => paths.indexOf(paths[index]) < index);
      if (current !== undefined) windowState(vim.window).argumentIndex = [...new Set(paths)].indexOf(current);
    },
  },
  argument: numberedRow,
  sargument: numberedRow,
  next: nextRow,
  snext: nextRow,
  ...Object.fromEntries(['previous', 'Next', 'sprevious', 'sNext'].map((name) => [name, previousRow])),
  ...Object.fromEntries(['rewind', 'first', 'srewind', 'sfirst'].map((name) => [name, firstRow])),
  last: lastRow,
  slast: lastRow,
  wnext: afterWriting(1),
  wprevious: afterWriting(-1),
  wNext: afterWriting(-1),
  all: allRow,
  sall: allRow,
  drop: { ...EDITS, ...TAKES_FILES, argument: 'required', run: drop },
};
