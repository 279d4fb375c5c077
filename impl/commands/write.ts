// Writing, reading, filtering and quitting.
import { makeAlternate } from '../editing/buffers/list.ts';
import {
  filterLines,
  readFromCommand,
  resolveShellCommand,
  runInTerminal,
  writeToCommand,
} from '../editing/files/filter.ts';
import { overridesOf } from '../editing/files/overrides.ts';
import { readIntoText } from '../editing/files/read.ts';
import { saveAll, saveBuffer } from '../editing/files/saving.ts';
import { exitEditor, quitAll, quitWindow, quitWritten } from '../editing/quit.ts';
import { leavesCommandWindow } from '../editing/windows/close.ts';
import { isModified } from '../editor/buffer-file.ts';
import { saveForUndo } from '../editor/edit.ts';
import type { Editor } from '../editor/editor.ts';
import { aborting } from '../editor/error-flow.ts';
import { expandFileArgument } from '../editor/file-names.ts';
import { fail, failCommand, unsupported } from '../errors/errors.ts';
import type { CommandRow, CommandTable, Invocation } from '../script/command-table.ts';
import type { Bytes } from '../text/bytes.ts';
import { countOf, wholeBufferRequest } from './file-arguments.ts';

const WRITES = { range: 'lines', wholeByDefault: true, bang: true, argument: 'optional', plusOptions: true } as const;

/** A shell command takes the whole line, and a file's name ends at a bar. */
function endOf(isCommand: RegExp): CommandRow['ends'] {
  return (line, at) => {
    isCommand.lastIndex = at;
    const extent = isCommand.test(line) ? /(?:\\.|[^\n])*/sy : /(?:[\\\x16].|`=[^`]*`|[^|\n"])*(?:"[^\n]*)?/sy;
    extent.lastIndex = at;
    return at + extent.exec(line)![0].length;
  };
}

function fileNameIn(vim: Editor, text: Bytes): Bytes {
  const name = /^(?:[\\\x16].|`=[^`]*`|[^"])*/s.exec(text)![0];
  return expandFileArgument(vim, name.replace(/(?<![\\\x16])[ \t]+$/, '').replace(/\x16(.)/gs, '$1'), 'one');
}

function shellCommandIn(vim: Editor, text: Bytes): Bytes {
  return resolveShellCommand(vim, expandFileArgument(vim, text, 'shell'));
}

function save(vim: Editor, command: Invocation, name: Bytes, append = false): boolean {
  const { first, last } = command;
  return saveBuffer(vim, { buffer: vim.buffer, name, first, last, append, overrides: overridesOf(command) });
}

function write(vim: Editor, command: Invocation): void {
  const { argument, first, last, name } = command;
  if (argument[0] === '!' && name === 'write')
    return writeToCommand(vim, first, last, shellCommandIn(vim, argument.slice(1)), overridesOf(command));
  if (/^>(?!>)/.test(argument)) failCommand(494);
  const target = fileNameIn(vim, argument.replace(/^>>[ \t]*/, ''));
  if (name === 'write' || isModified(vim.buffer)) save(vim, command, target, argument.startsWith('>>'));
}

function read(vim: Editor, command: Invocation): void {
  const { argument, bang, last } = command;
  const overrides = overridesOf(command);
  if (bang || argument[0] === '!')
    return readFromCommand(vim, last, shellCommandIn(vim, argument.slice(bang ? 0 : 1)), overrides);
  const given = fileNameIn(vim, argument);
  saveForUndo(vim, last + 1, 0);
  if (given !== '' && vim.options.cpoptions.includes('a')) makeAlternate(vim, given, 1);
  const outcome = readIntoText(vim, given || vim.buffer.name || fail(32), last, overrides);
  if (outcome !== 'read' && !aborting(vim)) fail(484, given);
}

function exiting(always: boolean): CommandRow {
  return {
    ...WRITES,
    files: 'one',
    run(vim, command) {
      if (leavesCommandWindow(vim)) return;
      if (vim.textLock > 0) fail(565);
      if ((!always && !isModified(vim.buffer)) || save(vim, command, command.argument)) quitWritten(vim, command.bang);
    },
  };
}

const quitAllRow: CommandRow = {
  bang: true,
  run: (vim, { bang }) => void (leavesCommandWindow(vim, bang ? 'qall!' : 'qall') || quitAll(vim, bang)),
};
const writeAndQuitAll: CommandRow = {
  bang: true,
  plusOptions: true,
  switchesWindow: true,
  run: (vim, { bang }) => void (saveAll(vim, bang) && exitEditor(vim, 0)),
};

export const writeCommands: CommandTable = {
  write: { ...WRITES, ends: endOf(/(?:\+\+\S+\s+)*!/y), run: write },
  update: { switchesWindow: true, ...WRITES, ends: endOf(/$/y), run: write },
  saveas: {
    bang: true,
    argument: 'optional',
    files: 'one',
    plusOptions: true,
    run: (vim, command) => void saveBuffer(vim, wholeBufferRequest(vim, command, command.argument || fail(471)), true),
  },
  wall: { bang: true, run: (vim, { bang }) => void saveAll(vim, bang) },
  read: {
    range: 'lines',
    zero: true,
    bang: true,
    argument: 'optional',
    plusOptions: true,
    modifies: true,
    ends: endOf(/(?<=![ \t]*)|(?:\+\+\S+\s+)*!/y),
    run: read,
  },
  '!': {
    range: 'lines',
    bang: true,
    argument: 'optional',
    ends: 'shell',
    run(vim, { argument, bang, addresses, first, last }) {
      const command = shellCommandIn(vim, (bang ? '!' : '') + argument);
      if (addresses === 0) runInTerminal(vim, command);
      else if (command !== '') filterLines(vim, first, last, command);
    },
  },
  shell: { run: () => unsupported('an interactive shell') },
  quit: {
    range: 'windows',
    count: true,
    bang: true,
    run(vim, { addresses, last, bang }) {
      const { windows } = vim.tab;
      if (!leavesCommandWindow(vim))
        quitWindow(vim, addresses > 0 ? (windows[last - 1] ?? windows.at(-1)) : vim.window, bang, addresses > 0);
    },
  },
  qall: quitAllRow,
  quitall: { ...quitAllRow, switchesWindow: true },
  cquit: {
    switchesWindow: true,
    range: 'unsigned',
    count: true,
    zero: true,
    bang: true,
    run: (vim, command) => exitEditor(vim, countOf(command)),
  },
  wq: { ...exiting(true), switchesWindow: true },
  xit: exiting(false),
  exit: exiting(false),
  wqall: writeAndQuitAll,
  xall: writeAndQuitAll,
};
