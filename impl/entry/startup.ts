// From the arguments to the main loop (`:help initialization`).
import { loadStartPackages } from '../commands/scripts.ts';
import { openFirstFile, readStandardInput, setArguments } from '../editing/startup-files.ts';
import { fireEvent } from '../editor/autocommands.ts';
import type { Editor } from '../editor/editor.ts';
import { report } from '../editor/error-flow.ts';
import { absolutePath, expandEnvironment, hostPath } from '../editor/file-paths.ts';
import { setJumpMark } from '../editor/marks.ts';
import { optionItems } from '../editor/options/access.ts';
import { Origin } from '../editor/scripts.ts';
import { setVimVariable } from '../editor/vim-variables.ts';
import { workspace } from '../editor/windows/state.ts';
import { exModeLoop } from '../modes/ex-mode.ts';
import { keyStream, typeKeys } from '../modes/key-stream.ts';
import { mainLoop } from '../modes/normal.ts';
import { executeText, sourceFile, withContext } from '../script/services.ts';
import { sourceBelow } from '../script/sourcing.ts';
import type { Bytes } from '../text/bytes.ts';
import { type StartArguments, UsageError } from './arguments.ts';
import { keyboard } from './keyboard.ts';

const DEFAULTS = '$VIMRUNTIME/defaults.vim';

function runCommands(vim: Editor, commands: readonly Bytes[], name: Bytes, origin: number): void {
  withContext(vim, name, origin, () => commands.forEach((command) => executeText(vim, command)));
}

function sourceUserFile(vim: Editor, { compatible }: StartArguments, name: Bytes): boolean {
  const path = absolutePath(vim, expandEnvironment(vim, name));
  if (!vim.host.files.stat(path)) return false;
  if (compatible === undefined) executeText(vim, 'set nocompatible');
  vim.environment.set('MYVIMRC', path);
  return sourceFile(vim, path);
}

function readVimrc(vim: Editor, start: StartArguments): void {
  const { vimrc } = start;
  if (vimrc === 'NONE' || vimrc === 'NORC' || (vimrc === undefined && start.silent)) return;
  if (vimrc === 'DEFAULTS') sourceFile(vim, DEFAULTS);
  else if (vimrc !== undefined) return sourceFile(vim, vimrc) ? undefined : report(vim, 282, vimrc);
  else {
    const commands = vim.environment.get('VIMINIT');
    sourceFile(vim, '$VIM/vimrc');
    if (commands) runCommands(vim, ['set nocompatible', commands], 'VIMINIT', Origin.Environment);
    else if (!['~/.vimrc', '~/.vim/vimrc'].some((name) => sourceUserFile(vim, start, name)) && !start.compatible)
      sourceFile(vim, DEFAULTS);
  }
}

function loadPlugins(vim: Editor): void {
  const folders = (isAfter: boolean): Bytes[] =>
    optionItems(vim.options.runtimepath).filter((folder) => folder.endsWith('/after') === isAfter);
  sourceBelow(vim, folders(false), 'plugin/**/*.vim', true);
  loadStartPackages(vim);
  sourceBelow(vim, folders(true), 'plugin/**/*.vim', true);
}

function applySettings(vim: Editor, start: StartArguments): void {
  if (start.compatible ?? true) executeText(vim, 'set compatible');
  for (const setting of start.settings) executeText(vim, `set ${setting}`);
  if (start.settings.includes('readonly')) workspace(vim).opensReadOnly = true;
  if (start.vimrc === 'NONE' || start.vimrc === 'DEFAULTS' || !start.plugins) vim.options.loadplugins = false;
  if (!start.clean) return;
  for (const name of ['runtimepath', 'packpath'] as const) {
    const own = expandEnvironment(vim, '~/.vim');
    vim.options[name] = optionItems(vim.options[name])
      .filter((folder) => !folder.startsWith(own))
      .join(',');
  }
}

export function startUp(vim: Editor, start: StartArguments): void {
  keyStream(vim).source = keyboard(vim, start);
  vim.exMode = start.exMode;
  if (start.scriptIn !== undefined) {
    const keys = vim.host.files.read(hostPath(vim, start.scriptIn));
    if (keys === undefined) throw new UsageError(`Cannot open for reading: "${start.scriptIn}"`);
    typeKeys(vim, keys, true);
  }
  setArguments(vim, start.files);
  applySettings(vim, start);
  runCommands(vim, start.early, 'pre-vimrc command line', Origin.CmdArgument);
  readVimrc(vim, start);
  if (vim.options.loadplugins) loadPlugins(vim);
  if (start.readsStandardInput) readStandardInput(vim);
  else openFirstFile(vim);
  if (start.layout) executeText(vim, start.layout);
  if (start.exMode) vim.window.cursor.line = vim.buffer.lines.count;
  fireEvent(vim, 'BufEnter');
  setJumpMark(vim);
  // A first `+/pattern` finds a match in the first line too.
  const late = start.late.map((command, index) =>
    index === 0 && command[0] === '/' && vim.window.cursor.line === 1 ? `0;${command}` : command,
  );
  runCommands(vim, late, 'command line', Origin.CArgument);
  vim.starting = false;
  setVimVariable(vim, 'vim_did_enter', 1);
  fireEvent(vim, 'VimEnter');
}

export function readKeys(vim: Editor): never {
  if (vim.exMode) exModeLoop(vim).next();
  mainLoop(vim).next();
  throw new Error('the main loop waited for keys, though standard input gives them or ends it');
}
