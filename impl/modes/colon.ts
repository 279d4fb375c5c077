// The keys that run an Ex command from Normal mode: `:`, and `<Cmd>` in a mapping. After an operator each is a motion.
import { cursorLine } from '../editor/cursor.ts';
import type { Editor } from '../editor/editor.ts';
import { modeState } from '../editor/mode-state.ts';
import type { Bytes } from '../text/bytes.ts';
import { KEY } from '../text/key-notation.ts';
import { copyPosition, MAX_COL } from '../text/position.ts';
import { executeTyped } from './cmdline/execute.ts';
import { readCommandLine } from './cmdline/read.ts';
import { literalKeys, stuffKeys } from './key-stream.ts';
import type { KeyCommand, Keyed, KeyResult, KeyRow, KeyTable } from './key-table.ts';
import { runMappedCommand } from './mapped-command.ts';
import { isKeyed } from './normal/operator.ts';

/** Gets a command and runs it. Gives the keys that would enter it again, or `undefined` if there was none. */
type Runner = (vim: Editor, command: KeyCommand) => Bytes | undefined | Keyed<Bytes | undefined>;

/** A count stands for that many lines (`:help N:`), unless it is an operator's. */
function* fromPrompt(vim: Editor, { count, operator }: KeyCommand): Keyed<Bytes | undefined> {
  if (count > 0 && operator === undefined) {
    vim.trace?.('normal', 'N:');
    stuffKeys(vim, count > 1 ? `.,.+${count - 1}` : '.');
  }
  const text = yield* readCommandLine(vim, ':');
  if (text === undefined) return undefined;
  // An exception that nothing caught while the line was being left keeps it from running.
  executeTyped(vim, vim.flow.halted ? '' : text, (isText) => readCommandLine(vim, isText ? '-' : ':'));
  return literalKeys(text);
}

const fromMapping: Runner = (vim, { keys }) => runMappedCommand(vim, keys);

/** A cursor that the command has left beyond the end of its line goes to the start. */
function recoverCursor(vim: Editor): void {
  const { cursor } = vim.window;
  if (cursor.line <= vim.buffer.lines.count && cursor.col > cursorLine(vim).length && cursor.col < MAX_COL)
    cursor.col = 0;
}

/** As a motion it fails with an error, or if the operator's start has gone. With no command the operator is dropped. */
function running(tag: string, runner: Runner): KeyRow {
  return {
    tag,
    *run(vim, command): Keyed<KeyResult> {
      const start = copyPosition(vim.window.cursor);
      const started = runner(vim, command);
      const keys = isKeyed(started) ? yield* started : started;
      recoverCursor(vim);
      if (command.operator === undefined) return;
      if (keys === undefined) return void (modeState(vim).operator = undefined);
      const { lines } = vim.buffer;
      const isGone = start.line > lines.count || start.col > lines.get(start.line).length;
      return !vim.flow.failed && !isGone && { kind: 'exclusive', redoKeys: `${keys}\n` };
    },
  };
}

export const colonKeys: KeyTable = {
  motions: {
    ':': running(':', fromPrompt),
    [KEY.Cmd]: running('<Cmd>', fromMapping),
    [KEY.ScriptCmd]: running('<ScriptCmd>', fromMapping),
  },
  visualOperators: { ':': { tag: 'v_:', readsOnly: true, run: (vim) => stuffKeys(vim, ":'<,'>") } },
};
