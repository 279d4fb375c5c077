// `:redir` and 'verbosefile'.
import type { Editor } from '../editor/editor.ts';
import { defineState } from '../editor/feature-state.ts';
import { expandToOne } from '../editor/file-names.ts';
import { expandEnvironment, hostPath, isDirectory, statFile } from '../editor/file-paths.ts';
import type { Sink } from '../editor/messages.ts';
import { onOptionSet } from '../editor/options/access.ts';
import { setRegisterText } from '../editor/registers.ts';
import { errorText, fail, FAILED, VimError } from '../errors/errors.ts';
import type { CommandTable } from '../script/command-table.ts';
import { concatenate } from '../script/expressions/operators.ts';
import { assignTarget } from '../script/variables/assign.ts';
import { parseVariableTarget, startsName } from '../script/variables/targets.ts';
import { skipWhite } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';

interface Outlet {
  readonly write: Sink;
  close(): void;
}

const FILE_BUFFER = 1 << 16;

export const redirections = defineState(() => ({
  redir: undefined as Outlet | undefined,
  log: undefined as Outlet | undefined,
  /** How many `execute()` are running. */
  captures: 0,
}));

/** `undefined` where the file cannot be written. */
function fileOutlet(vim: Editor, name: Bytes, append: boolean): Outlet | undefined {
  const path = hostPath(vim, name);
  const { files } = vim.host;
  if (!(append ? files.append(path, '') : files.write(path, ''))) return undefined;
  let unwritten = '';
  const close = (): void => {
    files.append(path, unwritten);
    unwritten = '';
  };
  return { close, write: (text) => void ((unwritten += text).length > FILE_BUFFER && close()) };
}

function toFile(vim: Editor, argument: Bytes, bang: boolean): Outlet {
  const append = argument[1] === '>';
  const name = expandToOne(vim, expandEnvironment(vim, argument.slice(skipWhite(argument, append ? 2 : 1))));
  if (isDirectory(vim, name)) fail(17, name.replace(/(?<=.)\/$/, ''));
  if (!bang && !append && statFile(vim, name)) fail(189, name);
  return fileOutlet(vim, name, append) ?? fail(190, name);
}

function toRegister(vim: Editor, argument: Bytes): Outlet {
  const [, register, arrows] = /^@([a-zA-Z"])(>>?)?$/.exec(argument) ?? fail(475, argument);
  if (arrows !== '>>' && !/[A-Z]/.test(register)) setRegisterText(vim, register, '');
  return { write: (text) => setRegisterText(vim, register, text, true), close: () => undefined };
}

/** The variable gets the text when the redirection ends. */
function toVariable(vim: Editor, argument: Bytes): Outlet {
  const append = argument[2] === '>';
  const at = skipWhite(argument, append ? 3 : 2);
  const target = (startsName(argument, at) && parseVariableTarget(argument, at, vim.context.version)) || fail(474);
  if (target.end < argument.length) fail('488b', argument.slice(target.end));
  const { errorCount } = vim.flow;
  assignTarget(vim, target, append ? '.' : '', '');
  if (vim.flow.errorCount > errorCount) throw FAILED;
  let captured = '';
  return {
    write: (text) => void (captured = concatenate(vim, captured, text)),
    close: () => assignTarget(vim, target, '.', captured),
  };
}

function endRedirection(vim: Editor): void {
  const state = redirections(vim);
  const outlet = state.redir;
  state.redir = vim.messages.redirection = undefined;
  outlet?.close();
}

/** Writes what is still held back, when the editor ends. */
export function flushRedirections(vim: Editor): void {
  redirections(vim).log?.close();
  try {
    endRedirection(vim);
  } catch (thrown) {
    if (!(thrown instanceof VimError)) throw thrown;
  }
}

onOptionSet('verbosefile', (vim) => {
  const state = redirections(vim);
  const name = vim.options.verbosefile;
  state.log?.close();
  state.log = name === '' ? undefined : fileOutlet(vim, name, true);
  vim.messages.log = state.log?.write;
  if (name !== '' && !state.log) throw new VimError(errorText(484, name), [errorText(474)]);
});

export const redirectionCommands: CommandTable = {
  redir: {
    bang: true,
    argument: 'optional',
    run(vim, { argument, bang }) {
      const state = redirections(vim);
      if (state.captures > 0) fail(930);
      const open =
        argument[0] === '>'
          ? toFile
          : argument[0] === '@'
            ? toRegister
            : argument.startsWith('=>')
              ? toVariable
              : undefined;
      if (!open && argument.toUpperCase() !== 'END') fail(475, argument);
      endRedirection(vim);
      state.redir = open?.(vim, argument, bang);
      vim.messages.redirection = state.redir?.write;
      if (open) vim.messages.unredirected = false;
    },
  },
};
