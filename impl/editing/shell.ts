import type { Editor } from '../editor/editor.ts';
import { putRaw } from '../editor/messages.ts';
import { setVimVariable } from '../editor/vim-variables.ts';
import { fail, unsupported } from '../errors/errors.ts';
import type { Processes, ProgramResult } from '../host/host.ts';
import type { Bytes } from '../text/bytes.ts';

export function processesOf(vim: Editor): Processes {
  return vim.host.processes ?? unsupported('processes');
}

/** The words of a command, where double quotes and backslashes keep white space in one. */
export function commandWords(command: Bytes): Bytes[] {
  const words = command.match(/(?:\\.|"(?:\\.|[^"])*"?|[^ \t])+/gs) ?? [];
  return words.map((word) => word.replace(/\\(.)|"/gs, '$1'));
}

/** Runs a command with 'shell', and sets `v:shell_error`. 'shellredir' decides whether errors are part of the output. */
export function runShell(vim: Editor, command: Bytes, input: Bytes = ''): ProgramResult {
  if (vim.sandbox > 0) fail(48);
  const { shell, shellcmdflag, shellredir } = vim.options;
  if (shell === '') fail(91);
  const argv = [...commandWords(shell), ...commandWords(shellcmdflag), command];
  const program = { argv, directory: vim.directory, environment: vim.environment };
  const result = processesOf(vim).run(program, input, /2>&1|>&|&>/.test(shellredir));
  if (result.status < 0) putRaw(vim, '\nCommand terminated\n');
  setVimVariable(vim, 'shell_error', result.status);
  return result;
}
