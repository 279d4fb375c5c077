// The environment, the process and the shell.
import { runShell } from '../editing/shell.ts';
import type { Editor } from '../editor/editor.ts';
import { fail } from '../errors/errors.ts';
import type { FunctionTable } from '../script/function-table.ts';
import type { Bytes } from '../text/bytes.ts';
import { toText } from '../values/convert.ts';
import { Dict, isNumber, List, NULL, type Value } from '../values/value.ts';
import { emptyString, lenientText, refuseInSandbox } from './arguments.ts';
import { temporaryName } from './directories.ts';
import { joinLines, splitLines } from './file-contents.ts';

function inputText(vim: Editor, input: Value): Bytes {
  if (!isNumber(input)) return input instanceof List ? joinLines(input.items) : toText(input);
  const { lines } = vim.buffers.find(({ number }) => number === input) ?? fail(86, input);
  return `${joinLines(lines.slice(1, lines.count))}\n`;
}

const quoted = (path: Bytes): Bytes => `'${path.replaceAll("'", "'\\''")}'`;

/** The streams go through files and 'shellredir', so a command that the shell cannot parse leaves nothing to read. */
function shellOutput(vim: Editor, command: Value, input: Value | undefined): Bytes {
  refuseInSandbox(vim);
  const { files } = vim.host;
  const inPath = input === undefined ? '' : temporaryName(vim);
  try {
    if (input !== undefined && !files.write(inPath, inputText(vim, input))) fail(677);
    const outPath = temporaryName(vim) || fail(483);
    const { shellredir } = vim.options;
    const redirection = (shellredir.includes('%s') ? shellredir : `${shellredir} %s`).replace('%s', () =>
      quoted(outPath),
    );
    runShell(vim, `(${lenientText(vim, command)})${inPath && ` < ${quoted(inPath)}`} ${redirection}`);
    const output = files.read(outPath) ?? fail(282, outPath);
    files.remove(outPath);
    return output;
  } finally {
    if (inPath) files.remove(inPath);
  }
}

function setVariable(vim: Editor, variable: Value, value: Value): void {
  refuseInSandbox(vim);
  const name = lenientText(vim, variable);
  const text = value === NULL ? undefined : lenientText(vim, value);
  if (text === undefined) vim.environment.delete(name);
  else if (/^[^=]+$/.test(name)) vim.environment.set(name, text);
}

function environment(vim: Editor): Dict {
  const dict = new Dict();
  for (const [name, text] of vim.environment) dict.add(name, text);
  return dict;
}

export const environmentFunctions: FunctionTable = {
  environ: { args: [0, 0], base: 0, run: environment },
  getenv: { args: [1, 1], run: (vim, name) => vim.environment.get(lenientText(vim, name)) || NULL },
  setenv: { args: [2, 2], base: 2, run: setVariable },
  getpid: { args: [0, 0], base: 0, run: (vim) => vim.host.processId },
  hostname: { args: [0, 0], base: 0, run: (vim) => vim.host.hostName?.() ?? 'localhost' },
  system: {
    args: [1, 2],
    onError: emptyString,
    run: (vim, command, input?: Value) => shellOutput(vim, command, input).replaceAll('\0', '\x01'),
  },
  systemlist: {
    args: [1, 2],
    onError: emptyString,
    run(vim, command, input?: Value) {
      const lines = splitLines(shellOutput(vim, command, input));
      return new List(lines.at(-1) === '' ? lines.slice(0, -1) : lines);
    },
  },
};
