import { editFile } from '../editing/buffers/edit-file.ts';
import { alignBoundWindows } from '../editing/windows/binding.ts';
import { closeOtherWindows, closeUnlessChanged, closeWindow, leavesCommandWindow } from '../editing/windows/close.ts';
import { changeDirectory, type DirectoryScope } from '../editing/windows/directories.ts';
import { enterWindow, goToWindow } from '../editing/windows/focus.ts';
import { enterPreviewWindow } from '../editing/windows/split.ts';
import { isModified } from '../editor/buffer-file.ts';
import type { Editor } from '../editor/editor.ts';
import { attempt } from '../editor/error-flow.ts';
import { setJumpMark } from '../editor/marks.ts';
import { message } from '../editor/messages.ts';
import type { Window } from '../editor/window.ts';
import { HEIGHT, WIDTH } from '../editor/windows/frames.ts';
import { setWindowSize } from '../editor/windows/sizes.ts';
import { tabState, windowState } from '../editor/windows/state.ts';
import { fail, failCommand } from '../errors/errors.ts';
import { runToEnd } from '../modes/key-stream.ts';
import { runWindowKey } from '../modes/window-keys.ts';
import type { CommandRow, CommandTable, Invocation } from '../script/command-table.ts';
import type { Bytes } from '../text/bytes.ts';
import { countOf, editRequestOf, EDITS_FILE } from './file-arguments.ts';

/** For these keys the range of `:wincmd` names a window. */
const NUMBERS_WINDOWS = /^[coqwWx\x03\x0f\x11\x17\x18]$/;
const NUMBERED = { range: 'windows', count: true, bang: true } as const;

function windowOf(vim: Editor, { addresses, last }: Invocation): Window {
  const { windows } = vim.tab;
  return addresses === 0 ? vim.window : (windows[last - 1] ?? windows.at(-1));
}

function resize(vim: Editor, command: Invocation): void {
  const { argument } = command;
  const window = windowOf(vim, command);
  const axis = vim.modifiers.vertical ? WIDTH : HEIGHT;
  const number = parseInt(argument, 10) || 0;
  const most = axis === WIDTH ? vim.options.columns : vim.options.lines - 1;
  setWindowSize(
    vim,
    window,
    axis,
    /^[-+]/.test(argument) ? window[axis.size] + number : argument === '' ? most : number,
  );
}

function wincmdEnd(line: string, at: number): number {
  return at + /^(?:[g\x07]?.)?[^|\n"]*(?:"[^\n]*)?/s.exec(line.slice(at))![0].length;
}

/** The range of `:wincmd`, among things that are numbered up to `last`. */
function numberOf(command: Invocation, current: number, last: number): number {
  const [, base, offset] = /^\s*([$.]?)([-+]\d*)?\s*$/.exec(command.rangeText) ?? [];
  const steps = offset === undefined ? 0 : parseInt(offset.length > 1 ? offset : `${offset}1`, 10);
  const number = base || offset ? (base === '$' ? last : current) + steps : countOf(command, 0);
  return command.rangeText.trim() !== '' && (number > last || number < 0) ? failCommand(16) : number;
}

function wincmdCount(vim: Editor, command: Invocation, keys: Bytes): number {
  const { windows } = vim.tab;
  if (NUMBERS_WINDOWS.test(keys)) return numberOf(command, windows.indexOf(vim.window) + 1, windows.length);
  if (keys === '^' || keys === '\x1e') return numberOf(command, vim.buffer.number, vim.buffers.at(-1)!.number);
  return countOf(command, 0);
}

function wincmd(vim: Editor, command: Invocation): void {
  const [, keys, rest] = /^([g\x07]?.)[ \t]*(.*)$/s.exec(command.argument)!;
  if (/^[g\x07]$/.test(keys) || /^[^"]/.test(rest)) fail(474);
  runToEnd(vim, runWindowKey(vim, keys, wincmdCount(vim, command, keys)));
}

function previewEdit(vim: Editor, command: Invocation): void {
  const origin = vim.window;
  attempt(vim, undefined, enterPreviewWindow, vim);
  setJumpMark(vim);
  editFile(vim, command.argument, editRequestOf(command));
  if (vim.tab.windows.includes(origin)) enterWindow(vim, origin);
}

function changingDirectory(scope: DirectoryScope): CommandRow {
  return {
    bang: true,
    argument: 'optional',
    files: 'one',
    run(vim, { argument, bang }) {
      if (vim.options.cpoptions.includes('.') && isModified(vim.buffer) && !bang) fail(747);
      changeDirectory(vim, argument, scope);
    },
  };
}

function printDirectory(vim: Editor): void {
  const scope = windowState(vim.window).directory ? 'window' : tabState(vim.tab).directory ? 'tabpage' : 'global';
  message(vim, (vim.options.verbose > 0 ? `[${scope}] ` : '') + vim.directory);
}

export const windowCommands: CommandTable = {
  close: {
    ...NUMBERED,
    run: (vim, command) =>
      void (leavesCommandWindow(vim) || closeUnlessChanged(vim, windowOf(vim, command), command.bang)),
  },
  hide: {
    ...NUMBERED,
    switchesWindow: true,
    run: (vim, command) => void closeWindow(vim, windowOf(vim, command), false),
  },
  only: {
    ...NUMBERED,
    switchesWindow: true,
    run(vim, command) {
      goToWindow(vim, windowOf(vim, command));
      closeOtherWindows(vim, command.bang);
    },
  },
  resize: { range: 'other', argument: 'optional', run: resize },
  wincmd: { range: 'other', argument: 'required', ends: wincmdEnd, run: wincmd },
  syncbind: { switchesWindow: true, run: alignBoundWindows },
  pedit: { ...EDITS_FILE, run: previewEdit },
  pclose: {
    switchesWindow: true,
    bang: true,
    run(vim, { bang }) {
      const window = vim.tab.windows.find((each) => each.options.previewwindow);
      if (window) closeUnlessChanged(vim, window, bang);
    },
  },
  cd: changingDirectory('global'),
  chdir: changingDirectory('global'),
  tcd: changingDirectory('tabpage'),
  tchdir: changingDirectory('tabpage'),
  lcd: changingDirectory('window'),
  lchdir: changingDirectory('window'),
  pwd: { run: printDirectory },
};
