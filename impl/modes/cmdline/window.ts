// The command-line window, in which the history is edited as a buffer (`:help cmdwin`).
import { fireIdleEvents } from '../idle-events.ts';
import { startMessage } from '../../editor/messages.ts';
import { editFile } from '../../editing/buffers/edit-file.ts';
import { closeWindow } from '../../editing/windows/close.ts';
import { goToWindow } from '../../editing/windows/focus.ts';
import { splitWindow } from '../../editing/windows/split.ts';
import { withoutEvents } from '../../editor/autocommands.ts';
import { cursorLine } from '../../editor/cursor.ts';
import { writeLines } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { historyOf } from '../../editor/history.ts';
import { modeState } from '../../editor/mode-state.ts';
import { setOptionValue } from '../../editor/options/access.ts';
import { endVisual } from '../../editor/selection.ts';
import type { Window } from '../../editor/window.ts';
import { windowWithId, workspace } from '../../editor/windows/state.ts';
import { fail } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { ctrl, KEY, keysFromNotation } from '../../text/key-notation.ts';
import { position } from '../../text/position.ts';
import { beep, hasKeys, keyStream, stuffKeys } from '../key-stream.ts';
import type { Keyed } from '../key-table.ts';
import { noteModeChange } from '../mode-name.ts';
import { normalCommand, settleCursor } from '../normal.ts';
import type { LineBinding, LineOutcome } from './bindings.ts';
import { historyNameOf } from './kinds.ts';
import { commandLines, commandWindow, fireLineEvent, type CommandLine, type WindowResult } from './line.ts';

const run = (vim: Editor, ...commands: Bytes[]): void => vim.services.execute(vim, commands);

function openWindow(vim: Editor, line: CommandLine): Window {
  const name = historyNameOf(line.type);
  splitWindow(vim, { position: 'botright', size: vim.options.cmdwinheight });
  editFile(vim, undefined, { hide: true, inNewWindow: true, line: 1 });
  withoutEvents(vim, () => run(vim, 'silent keepalt file [Command\\ Line]'));
  setOptionValue(vim, 'buftype', 'nofile', 'local');
  vim.buffer.options.modifiable = true;
  vim.window.options.foldenable = false;
  vim.inCommandWindow = true;
  // The screen is drawn for it, unless messages still wait to be read.
  if (vim.messages.startsAfresh) vim.messages.scrolled = false;
  keyStream(vim).commandWindow = line.type;
  if (name === 'cmd' && vim.options.wildchar === 9)
    run(vim, 'inoremap <buffer> <Tab> <C-X><C-V>', 'nnoremap <buffer> <Tab> a<C-X><C-V>');
  if (name === 'cmd') setOptionValue(vim, 'filetype', 'vim', 'local');
  vim.buffer.options.textwidth = 0;
  const texts = historyOf(vim, name).entries.map(({ text }) => text);
  writeLines(vim, 1, 1, [...texts, line.text]);
  vim.window.cursor = position(texts.length + 1, line.col);
  return vim.window;
}

function* runCommands(vim: Editor): Keyed<WindowResult> {
  const state = commandWindow(vim);
  for (let isFirst = true; state.result === undefined; isFirst = false) {
    // A command that waits already finds the cursor where it was on the command line, even past the end.
    if (!isFirst || !hasKeys(vim)) settleCursor(vim);
    fireIdleEvents(vim);
    yield* normalCommand(vim);
    if (keyStream(vim).ranOut) state.result ??= 'edit';
    if (vim.flow.interrupted || workspace(vim).commandWindowExit) return 'cancel';
  }
  return state.result;
}

function leaveWindow(vim: Editor, window: Window, origin: Window, sizes: Bytes): void {
  const { buffer } = window;
  goToWindow(vim, origin);
  closeWindow(vim, window, true);
  if (vim.buffers.includes(buffer) && buffer !== vim.buffer) run(vim, `bwipeout! ${buffer.number}`);
  run(vim, sizes);
}

function* editInWindow(vim: Editor, line: CommandLine): Keyed<LineOutcome> {
  if (vim.inCommandWindow || line.isSecret || vim.textLock > 0) return beep(vim);
  vim.trace?.('cmdline', 'c_CTRL-F');
  const lines = commandLines(vim);
  const modes = modeState(vim);
  const [origin, { open }, { resumeInsert }, { exMode }] = [vim.window, lines, modes, vim];
  const sizes = String(vim.services.call(vim, 'winrestcmd', []));
  endVisual(vim);
  [lines.open, vim.exMode, vim.mode] = [[], undefined, 'normal'];
  commandWindow(vim).result = undefined;
  line.wasTyped = true;
  let result: WindowResult;
  let window: Window;
  try {
    window = openWindow(vim, line);
    noteModeChange(vim);
    fireLineEvent(vim, line.type, 'CmdwinEnter');
    // Insert mode starts at once after `:startinsert`, or if the command line was opened with CTRL-O.
    if (modes.resumeInsert !== '') stuffKeys(vim, KEY.Nop);
    result = yield* runCommands(vim);
    fireLineEvent(vim, line.type, 'CmdwinLeave');
  } finally {
    vim.inCommandWindow = false;
    keyStream(vim).commandWindow = '';
    [lines.open, modes.resumeInsert, vim.exMode, vim.mode] = [open, resumeInsert, exMode, 'cmdline'];
  }
  if (!windowWithId(vim, origin.id)) fail(199);
  const exit = workspace(vim).commandWindowExit;
  workspace(vim).commandWindowExit = undefined;
  if (exit && exit !== 'close') stuffKeys(vim, `:${exit}\r`);
  line.set(result === 'cancel' ? '' : cursorLine(vim));
  if (vim.window.cursor.col < line.text.length - 1) line.col = vim.window.cursor.col;
  leaveWindow(vim, window, origin, sizes);
  vim.mode = 'cmdline';
  noteModeChange(vim);
  if (result === 'cancel') startMessage(vim);
  return result === 'execute' ? 'accept' : result === 'cancel' ? 'cancel' : undefined;
}

function opensWindow(vim: Editor, _line: CommandLine, key: Bytes): boolean {
  const { cedit } = vim.options;
  if (key === KEY.CommandWindow) return true;
  return keyStream(vim).closed === 0 && key === (/^\^./.test(cedit) ? ctrl(cedit[1]) : keysFromNotation(cedit));
}

export const windowBindings: readonly LineBinding[] = [{ when: opensWindow, run: editInWindow }];
