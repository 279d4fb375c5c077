// The keys that end the command line, and `<Cmd>`, which runs another beside it.
import type { Editor } from '../../editor/editor.ts';
import type { Bytes } from '../../text/bytes.ts';
import { ctrl, KEY } from '../../text/key-notation.ts';
import { keyStream } from '../key-stream.ts';
import { runMappedCommand } from '../mapped-command.ts';
import type { LineBinding, LineOutcome } from './bindings.ts';
import { expandsAbbreviation } from './editing-keys.ts';
import type { CommandLine } from './line.ts';

const ENTER = { [KEY.CR]: 'c_<CR>', [KEY.NL]: 'c_<NL>' };

function accept(vim: Editor, line: CommandLine, key: Bytes): LineOutcome {
  return expandsAbbreviation(vim, line, key, true) ? 'changed' : 'accept';
}

function mappedCommand(vim: Editor, line: CommandLine, key: Bytes): LineOutcome {
  const { length } = line.text;
  runMappedCommand(vim, key);
  vim.mode = 'cmdline';
  return line.text.length === length ? undefined : 'changed';
}

export const endingBindings: readonly LineBinding[] = [
  {
    keys: ENTER,
    when: (vim, { text, col }) => vim.exMode !== undefined && col === text.length && text.endsWith('\\'),
    run: (_vim, line) => line.put('\n'),
  },
  { keys: ENTER, run: accept },
  // From a mapping or register, <Esc> executes the line (`:help c_<Esc>`).
  {
    keys: { [KEY.Esc]: 'c_<Esc>' },
    when: (vim) => !keyStream(vim).wasTyped || vim.options.cpoptions.includes('x'),
    run: accept,
  },
  // Ex mode cannot be left so, unless the keys have run out.
  {
    keys: { [KEY.Esc]: 'c_<Esc>', [ctrl('C')]: 'c_CTRL-C' },
    run: (vim) => (vim.exMode && !keyStream(vim).ranOut ? undefined : 'cancel'),
  },
  { keys: { [KEY.Cmd]: '<Cmd>', [KEY.ScriptCmd]: '<ScriptCmd>' }, run: mappedCommand },
];
