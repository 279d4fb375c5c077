// The commands that fill a quickfix or location list: from an expression, a file, a buffer, a search or a program.
import { runInTerminal } from '../editing/files/filter.ts';
import { readErrorFormat } from '../editing/quickfix/error-format.ts';
import { grepFiles, lineSearch, readGrepArgument } from '../editing/quickfix/grep.ts';
import { jumpToEntry } from '../editing/quickfix/jump.ts';
import {
  ensureLocationStack,
  pushList,
  type QuickfixList,
  quickfixStack,
  type Stack,
} from '../editing/quickfix/lists.ts';
import { readOutput } from '../editing/quickfix/read-output.ts';
import { updateListBuffer } from '../editing/quickfix/window.ts';
import { fireEvent } from '../editor/autocommands.ts';
import { shownName } from '../editor/buffer-file.ts';
import { bufferWithNumber } from '../editor/buffers.ts';
import type { Editor } from '../editor/editor.ts';
import { aborting, attempt } from '../editor/error-flow.ts';
import { expandFileArgument, expandFileList, hostPath } from '../editor/file-names.ts';
import { isDirectory } from '../editor/file-paths.ts';
import { effectiveOption } from '../editor/options/access.ts';
import { fail } from '../errors/errors.ts';
import { temporaryName } from '../functions/directories.ts';
import type { CommandRow, CommandTable, Invocation } from '../script/command-table.ts';
import { parseExpression } from '../script/expressions/parser.ts';
import { evaluateText } from '../script/services.ts';
import type { Bytes } from '../text/bytes.ts';
import { List } from '../values/value.ts';
import { withTwins } from './quickfix.ts';

/** What a command does beside reading: `get` and `add` do not jump. */
type Use = 'jump' | 'get' | 'add';

interface Filling {
  readonly title: Bytes;
  readonly adds: boolean;
  readonly jumps: boolean;
  /** Gives what puts the entries in. An error here leaves the lists alone, but QuickFixCmdPost still follows. */
  prepare(): (listNow: () => QuickfixList) => void;
}

function announce(vim: Editor, event: 'QuickFixCmdPre' | 'QuickFixCmdPost', name: Bytes): boolean {
  const file = name.endsWith('file') ? undefined : vim.buffer.name || undefined;
  fireEvent(vim, event, { pattern: name, file, force: true });
  return !aborting(vim);
}

function fillList(vim: Editor, stack: Stack, { title, adds, prepare }: Filling): QuickfixList {
  const work = prepare();
  let list = (adds && stack.current) || pushList(vim, stack, title);
  const kept = list.entries.length;
  // A handler may have gone to another list, or dropped this one.
  const listNow = (): QuickfixList => {
    if (!stack.lists.includes(list)) list = pushList(vim, stack, title);
    stack.at = stack.lists.indexOf(list);
    return list;
  };
  try {
    work(listNow);
  } catch (thrown) {
    if (!adds) stack.lists.splice(stack.at--, 1);
    stack.at = Math.max(stack.at, 0);
    throw thrown;
  }
  list.changedTick++;
  updateListBuffer(vim, stack, kept);
  return list;
}

function fill(
  vim: Editor,
  { name, bang }: Pick<Invocation, 'name' | 'bang'>,
  filling: Filling,
): QuickfixList | undefined {
  const stack = name[0] === 'l' ? ensureLocationStack(vim.window) : quickfixStack(vim);
  const list = attempt(vim, undefined, fillList, vim, stack, filling);
  announce(vim, 'QuickFixCmdPost', name);
  if (!list || !filling.jumps || list.entries.length === 0 || !stack.lists.includes(list)) return list;
  stack.at = stack.lists.indexOf(list);
  jumpToEntry(vim, stack, list.index, bang);
  return list;
}

function titleOf({ text }: Invocation): Bytes {
  return `:${text}`;
}

function parsing(vim: Editor, errorFormat: Bytes, lines: () => readonly Bytes[]): Filling['prepare'] {
  return () => {
    const read = lines();
    return (listNow) => readOutput(vim, listNow(), read, readErrorFormat(vim, errorFormat));
  };
}

const linesOf = (text: Bytes): Bytes[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

function fileLines(vim: Editor, name: Bytes): Bytes[] {
  return linesOf((vim.host.files.read(hostPath(vim, name)) ?? fail(40, name)).replaceAll('\0', '\x01'));
}

const asUse = (use: Use): Pick<Filling, 'adds' | 'jumps'> => ({ adds: use === 'add', jumps: use === 'jump' });

function fromExpression(vim: Editor, command: Invocation, use: Use): void {
  const value = evaluateText(vim, command.argument);
  if (value === undefined) return;
  if (typeof value !== 'string' && (!(value instanceof List) || value.isNull)) fail(777);
  const lines = value instanceof List ? value.items.filter((item) => typeof item === 'string') : linesOf(value);
  fill(vim, command, {
    ...asUse(use),
    title: titleOf(command),
    prepare: parsing(vim, vim.options.errorformat, () => lines),
  });
}

function fromFile(vim: Editor, command: Invocation, use: Use): void {
  if (command.argument !== '') vim.options.errorfile = command.argument;
  const prepare = parsing(vim, effectiveOption(vim, 'errorformat'), () => fileLines(vim, vim.options.errorfile));
  fill(vim, command, { ...asUse(use), title: titleOf(command), prepare });
}

function fromBuffer(vim: Editor, command: Invocation, use: Use): void {
  const { argument, addresses } = command;
  const buffer =
    argument === '' ? vim.buffer : /^\d+$/.test(argument) ? bufferWithNumber(vim, Number(argument)) : undefined;
  if (!buffer) fail(474);
  if (!buffer.loaded) fail(681);
  const [first, last] = addresses > 0 ? [command.first, command.last] : [1, buffer.lines.count];
  if (last > buffer.lines.count) fail(16);
  const title = titleOf(command) + (buffer.name && ` (${shownName(vim, buffer)})`);
  const errorFormat = buffer.options.errorformat || vim.options.errorformat;
  fill(vim, command, {
    ...asUse(use),
    title,
    prepare: parsing(vim, errorFormat, () => buffer.lines.slice(first, last)),
  });
}

function vimgrep(vim: Editor, command: Invocation): void {
  const { argument, addresses, last, name } = command;
  const given = readGrepArgument(argument, 0) ?? fail(682);
  const search = lineSearch(vim, given);
  if (given.end === argument.length) fail(683);
  const files = expandFileArgument(vim, argument.slice(given.end), 'many');
  const names = expandFileList(vim, files, { keepUnmatched: true }).filter((file) => !isDirectory(vim, file));
  if (names.length === 0) fail(479);
  const title = titleOf(command).split(argument)[0] + argument.slice(0, given.end) + files;
  const jumps = !given.flags.includes('j');
  const list = fill(vim, command, {
    title,
    adds: name.endsWith('add'),
    jumps,
    prepare: () => (listNow) => {
      grepFiles(vim, listNow, { names, search, limit: addresses > 0 ? last : Infinity, jumps });
      listNow().index = Math.min(listNow().entries.length, 1);
      listNow().isFromText = true;
    },
  });
  if (list?.entries.length === 0) fail(480, given.source);
}

function fromProgram(vim: Editor, command: Invocation): void {
  const { name, argument, bang } = command;
  const isMake = name.endsWith('make');
  const program = effectiveOption(vim, isMake ? 'makeprg' : 'grepprg');
  const line = program.includes('$*') ? program.replaceAll('$*', () => argument) : `${program} ${argument}`;
  const expanded = expandFileArgument(vim, line, 'shell');
  const { shellpipe, shellquote, makeef, grepformat } = vim.options;
  const file = makeef === '' ? temporaryName(vim) : makeef.replace('##', () => String(vim.host.processId));
  const pipe = shellpipe.includes('%s') ? shellpipe.replace('%s', () => file) : ` ${shellpipe} ${file}`;
  const whole = `${shellquote}${expanded}${shellquote}${shellpipe && pipe}`;
  vim.host.files.remove(hostPath(vim, file));
  runInTerminal(vim, whole);
  const prepare = parsing(vim, isMake ? effectiveOption(vim, 'errorformat') : grepformat, () => fileLines(vim, file));
  fill(vim, { name, bang: false }, { title: `:${expanded}`, adds: name.endsWith('add'), jumps: !bang, prepare });
  vim.host.files.remove(hostPath(vim, file));
}

function announced(shape: Omit<CommandRow, 'run'>, work: CommandRow['run']): CommandRow {
  return {
    ...shape,
    run(vim, command) {
      if (announce(vim, 'QuickFixCmdPre', command.name)) work(vim, command);
    },
  };
}

function threeUses(noun: Bytes, shape: Omit<CommandRow, 'run'>, read: typeof fromFile): CommandTable {
  return {
    [noun]: announced({ ...shape, bang: true }, (vim, command) => read(vim, command, 'jump')),
    [`get${noun}`]: announced(shape, (vim, command) => read(vim, command, 'get')),
    [`add${noun}`]: announced(shape, (vim, command) => read(vim, command, 'add')),
  };
}

function barFrom(line: Bytes, at: number): number {
  const bar = line.slice(at).search(/(?<!\\)\||\n/);
  return bar < 0 ? line.length : at + bar;
}

const internal = announced(
  {
    switchesWindow: true,
    staysInBuffer: true,
    range: 'other',
    bang: true,
    argument: 'required',
    ends: (line, at) => barFrom(line, readGrepArgument(line, at)?.end ?? at),
  },
  vimgrep,
);
const make = announced({ switchesWindow: true, bang: true, argument: 'optional', ends: 'bar-only' }, fromProgram);
const grep: CommandRow = {
  ...make,
  range: 'other',
  argument: 'required',
  run(vim, command) {
    if (effectiveOption(vim, 'grepprg') !== 'internal') return make.run(vim, command);
    internal.run(vim, command);
  },
};

export const quickfixSourceCommands: CommandTable = {
  ...withTwins({
    ...threeUses(
      'expr',
      { argument: 'required', ends: (line, at) => barFrom(line, parseExpression(line, at, 1).end) },
      fromExpression,
    ),
    ...threeUses('file', { argument: 'optional', files: 'one' }, fromFile),
    ...threeUses('buffer', { range: 'other', argument: 'optional' }, fromBuffer),
  }),
  ...Object.fromEntries(['vimgrep', 'vimgrepadd', 'lvimgrep', 'lvimgrepadd'].map((name) => [name, internal])),
  ...Object.fromEntries(['grep', 'grepadd', 'lgrep', 'lgrepadd'].map((name) => [name, grep])),
  make,
  lmake: make,
};
