import { describeChar } from '../editing/char-info.ts';
import type { Editor } from '../editor/editor.ts';
import { modeState } from '../editor/mode-state.ts';
import { fail } from '../errors/errors.ts';
import { keyStream, withOwnKeys } from '../modes/key-stream.ts';
import { runOwnKeys, settleCursor } from '../modes/normal.ts';
import type { CommandTable, Invocation } from '../script/command-table.ts';

function runKeys(vim: Editor, { argument, bang, addresses, first, last }: Invocation): void {
  const run = (): void => withOwnKeys(vim, argument, !bang, () => runOwnKeys(vim));
  if (addresses === 0) return run();
  for (let line = first; line <= last && !vim.flow.interrupted; line++) {
    [vim.window.cursor.line, vim.window.cursor.col] = [line, 0];
    run();
  }
}

export const normalCommands: CommandTable = {
  normal: {
    range: 'lines',
    bang: true,
    argument: 'required',
    ends: 'line',
    keepsCtrlV: true,
    inSandbox: true,
    run(vim, command) {
      const { mode, options } = vim;
      const state = modeState(vim);
      const { resumeInsert } = state;
      const { insertmode } = options;
      const stream = keyStream(vim);
      const { executing } = stream;
      const { column, scrolled } = vim.messages;
      // The messages of the keys need not go below those that have scrolled before.
      const pausesScrolling = scrolled && !vim.messages.startsAfresh;
      if (stream.normalLock > 0) fail(523);
      if (stream.closed >= options.maxmapdepth) fail(192);
      state.resumeInsert = '';
      options.insertmode = false;
      if (pausesScrolling) vim.messages.startsAfresh = true;
      try {
        runKeys(vim, command);
        settleCursor(vim);
      } finally {
        vim.mode = mode;
        stream.executing = executing;
        if (pausesScrolling) vim.messages.startsAfresh = false;
        // The next message goes below one that stood before this command.
        if (column > 0) {
          vim.messages.keepsColumn = false;
          vim.messages.isRowTaken = true;
        }
        state.resumeInsert = resumeInsert;
        options.insertmode = insertmode;
      }
    },
  },
  ascii: { inSandbox: true, run: describeChar },
};
