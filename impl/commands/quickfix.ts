// The commands that move through a quickfix or location list, and show it. Each `:c` command has an `:l` twin.
import { mayLeave, RULES } from '../editing/buffers/unsaved.ts';
import { shownLine } from '../editing/print-line.ts';
import { nearby, type Nearby, stepped, stopsOf } from '../editing/quickfix/choose.ts';
import { listingLine, nameOf, stackLine } from '../editing/quickfix/describe.ts';
import { jumpToEntry } from '../editing/quickfix/jump.ts';
import {
  isListWindow,
  listedIn,
  locationsOf,
  locationStack,
  type QuickfixList,
  quickfixStack,
  type Stack,
} from '../editing/quickfix/lists.ts';
import { listWindow, moveListCursor, openListWindow, updateListBuffer } from '../editing/quickfix/window.ts';
import { closeWindow } from '../editing/windows/close.ts';
import type { Editor } from '../editor/editor.ts';
import { aborting, attempt, report } from '../editor/error-flow.ts';
import { isFilteredOut } from '../editor/message-filter.ts';
import { message, putRaw, startMessage } from '../editor/messages.ts';
import { modeState } from '../editor/mode-state.ts';
import { fail } from '../errors/errors.ts';
import type { KeyTable } from '../modes/key-table.ts';
import type { AddressSpace, CommandRow, CommandTable, Invocation } from '../script/command-table.ts';
import { executeText } from '../script/services.ts';
import type { Bytes } from '../text/bytes.ts';

/** `:last` is no list command, so every one that starts with `l` is for a location list. */
function stackIfAny(vim: Editor, name: Bytes): Stack | undefined {
  return name[0] === 'l' ? locationStack(vim.window) : quickfixStack(vim);
}

function stackFor(vim: Editor, name: Bytes): Stack {
  return stackIfAny(vim, name) ?? fail(776);
}

function filledList(stack: Stack): QuickfixList {
  return stack.current?.entries.length ? stack.current : fail(42);
}

type Choice = (list: QuickfixList, count: number | undefined, vim: Editor) => number;

function jumping(choose: Choice, shape: Partial<CommandRow> = {}): CommandRow {
  return {
    range: 'unsigned',
    count: true,
    bang: true,
    ...shape,
    run(vim, { name, addresses, last, bang }) {
      const stack = stackFor(vim, name);
      const list = filledList(stack);
      jumpToEntry(vim, stack, Math.min(choose(list, addresses > 0 ? last : undefined, vim), list.entries.length), bang);
    },
  };
}

const stepping = (step: 1 | -1, byFile = false): CommandRow =>
  jumping((list, count = 1) => stepped(list, step, count, byFile));

function towards(where: Nearby): CommandRow {
  const row = jumping((list, count = 1, vim) => nearby(list, vim.buffer.number, vim.window.cursor, count, where));
  return {
    ...row,
    bang: undefined,
    run: (vim, command) =>
      listedIn(vim.buffer)[command.name[0] === 'l' ? 'location' : 'quickfix'] ? row.run(vim, command) : fail(42),
  };
}

function listedRange(list: QuickfixList, argument: Bytes): [number, number] {
  const [read, plus, first, comma, last] = /^(\+?)[ \t]*(-?\d+)?[ \t]*(?:(,)[ \t]*(-?\d+)?[ \t]*)?/.exec(argument)!;
  if (read.length < argument.length) fail('488b', argument.slice(read.length));
  if (plus) return [list.index, list.index + Number(first ?? 1)];
  const counted = (text: Bytes): number => (Number(text) < 0 ? list.entries.length + 1 + Number(text) : Number(text));
  return [counted(first ?? '1'), counted(last ?? (comma ? undefined : first) ?? '-1')];
}

function listEntries(vim: Editor, { name, argument, bang }: Invocation): void {
  const list = filledList(stackFor(vim, name));
  const [first, last] = listedRange(list, argument);
  const showsAll = bang || !list.hasValid;
  list.entries.forEach((entry, at) => {
    if (at + 1 < first || at + 1 > last || !(showsAll || entry.valid)) return;
    const parts = [nameOf(vim, entry), entry.pattern].filter((part) => part !== '');
    if ([...parts, entry.text].every((part) => isFilteredOut(vim, part))) return;
    const line = listingLine(vim, entry, at + 1);
    startMessage(vim);
    putRaw(vim, shownLine(vim, line.head, false) + shownLine(vim, line.text, vim.window.options.list));
  });
}

/** Cuts the middle out of a line that is too long for the screen. */
function fitted(vim: Editor, line: Bytes): Bytes {
  const room = vim.options.columns - 1;
  const head = (room - 3) >> 1;
  return line.length <= room ? line : `${line.slice(0, head)}...${line.slice(head + 3 - room)}`;
}

function selectList(vim: Editor, stack: Stack, at: number): void {
  stack.at = at;
  message(vim, fitted(vim, stackLine(stack, at, '')));
  updateListBuffer(vim, stack);
}

function aging(step: 1 | -1): CommandRow {
  return {
    range: 'unsigned',
    count: true,
    run(vim, { name, addresses, last }) {
      const stack = stackFor(vim, name);
      const wanted = stack.at + step * (addresses > 0 ? last : 1);
      const at = Math.max(0, Math.min(wanted, stack.lists.length - 1));
      if (at !== wanted) report(vim, step < 0 ? 380 : 381);
      selectList(vim, stack, at);
    },
  };
}

function history(vim: Editor, { name, addresses, last }: Invocation): void {
  if (addresses > 0) {
    const stack = stackFor(vim, name);
    return selectList(vim, stack, last <= stack.lists.length ? last - 1 : fail(16));
  }
  const stack = stackIfAny(vim, name);
  if (!stack?.lists.length) return message(vim, 'No entries');
  stack.lists.forEach((_, at) => message(vim, fitted(vim, stackLine(stack, at, at === stack.at ? '> ' : '  '))));
}

function close(vim: Editor, { name }: Invocation): void {
  const stack = stackIfAny(vim, name);
  const window = stack && listWindow(vim, stack);
  if (window) closeWindow(vim, window, false);
}

function open(vim: Editor, { name, addresses, last }: Invocation): void {
  openListWindow(vim, stackFor(vim, name), addresses > 0 ? last : 0);
}

function openIfValid(vim: Editor, command: Invocation): void {
  const stack = stackFor(vim, command.name);
  if (!stack.current?.hasValid) close(vim, command);
  else if (!listWindow(vim, stack)) open(vim, command);
}

function toBottom(vim: Editor, { name }: Invocation): void {
  const window = listWindow(vim, stackFor(vim, name));
  if (window && window.cursor.line !== window.buffer.lines.count)
    moveListCursor(vim, window, window.buffer.lines.count);
}

/** The messages about files come in their long form. */
function visitEntry(vim: Editor, stack: Stack, index: number, force: boolean): boolean {
  const { shortmess } = vim.options;
  vim.options.shortmess = '';
  const arrived = attempt(vim, false, jumpToEntry, vim, stack, index, force);
  vim.options.shortmess = shortmess;
  return arrived;
}

/** Only the jump to the first entry goes into the jump list. */
function runAtEach(vim: Editor, command: Invocation, stack: Stack, byFile: boolean): void {
  if (!visitEntry(vim, stack, stopsOf(stack.current!, byFile)[command.first - 1], command.bang)) return;
  modeState(vim).inListCommand++;
  try {
    for (let left = command.last - command.first; ; left--) {
      executeText(vim, command.argument, command.nextLine);
      // The jump may have led to a window with a location list of its own.
      stack = stackIfAny(vim, command.name) ?? stack;
      if (left === 0 || !stack.current?.entries.length || aborting(vim)) return;
      if (!visitEntry(vim, stack, stepped(stack.current, 1, 1, byFile), command.bang)) return;
    }
  } finally {
    modeState(vim).inListCommand--;
  }
}

function forEach(byFile: boolean): CommandRow {
  return {
    range: 'valid-quickfix',
    wholeByDefault: true,
    bang: true,
    argument: 'required',
    ends: 'line',
    run(vim, command) {
      if (!mayLeave(vim, vim.buffer, RULES.forEach, command.bang)) return;
      const stack = stackIfAny(vim, command.name);
      if (!stack?.current || stopsOf(stack.current, byFile).length < command.first) return;
      const { eventignore } = vim.options;
      vim.options.eventignore += ',Syntax';
      try {
        runAtEach(vim, command, stack, byFile);
      } finally {
        vim.options.eventignore = eventignore;
      }
    },
  };
}

const SIZED: Omit<CommandRow, 'run'> = { range: 'other', count: true };

/** By what follows the `c` or `l`. */
const TWINS: CommandTable = {
  first: jumping((_, count = 1) => count),
  rewind: jumping((_, count = 1) => count),
  last: jumping((_, count = Infinity) => count),
  next: stepping(1),
  previous: stepping(-1),
  Next: stepping(-1),
  nfile: stepping(1, true),
  pfile: { ...stepping(-1, true), range: 'other' },
  Nfile: { ...stepping(-1, true), range: 'other' },
  above: towards({ step: -1, byLine: true }),
  below: towards({ step: 1, byLine: true }),
  before: towards({ step: -1, byLine: false }),
  after: towards({ step: 1, byLine: false }),
  list: { bang: true, argument: 'optional', run: listEntries },
  older: aging(-1),
  newer: aging(1),
  history: { range: 'unsigned', count: true, run: history },
  open: { ...SIZED, run: open },
  window: { ...SIZED, run: openIfValid },
  close: { run: close },
  bottom: { run: toBottom },
  do: forEach(false),
  fdo: forEach(true),
};

export function withTwins(rows: CommandTable): CommandTable {
  return Object.fromEntries(
    Object.entries(rows).flatMap(([name, row]) =>
      [`c${name}`, `l${name}`].map((twin) => [twin, { switchesWindow: name === 'list' ? undefined : true, ...row }]),
    ),
  );
}

const current = jumping((list, count = list.index) => count, { range: 'quickfix', switchesWindow: true });

export const quickfixCommands: CommandTable = { ...withTwins(TWINS), cc: current, ll: current };

export const entryAddresses: AddressSpace = (vim, name) => {
  const list = stackIfAny(vim, name)?.current;
  const current = isListWindow(vim.window)
    ? vim.window.cursor.line
    : list && (list.index || Number(list.isFromText || list.entries.length > 0));
  return { current: current ?? 0, last: list?.entries.length ?? 0 };
};

export const validEntryAddresses: AddressSpace = (vim, name) => {
  const list = stackIfAny(vim, name)?.current;
  const stops = list ? stopsOf(list, name.endsWith('fdo')) : [];
  return { current: stops.filter((index) => index <= list!.index).length || 1, last: stops.length || 1 };
};

/** `<CR>` in the window of a list. */
export function jumpToCursorEntry(vim: Editor, inNewWindow = false): void {
  const stack = locationsOf(vim.window).shown ?? quickfixStack(vim);
  jumpToEntry(vim, stack, Math.min(vim.window.cursor.line, filledList(stack).entries.length), false, inNewWindow);
}

export const quickfixKeys: KeyTable = {
  normal: {
    '\x17\r': {
      tag: 'CTRL-W_<CR>',
      run: (vim) => (isListWindow(vim.window) ? jumpToCursorEntry(vim, true) : undefined),
    },
  },
};
