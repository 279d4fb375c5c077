import { createFold, setFoldsIn } from '../editing/fold-changes.ts';
import { closedFoldAt } from '../editor/folds.ts';
import type { CommandRow, CommandTable } from '../script/command-table.ts';
import { runOnFlagged } from './global.ts';

function onLines(closed: boolean): CommandRow {
  return {
    range: 'lines',
    wholeByDefault: true,
    argument: 'required',
    ends: 'line',
    run(vim, { first, last, argument }) {
      const { lines } = vim.buffer;
      for (let line = first; line <= last; line++)
        if ((closedFoldAt(vim, line) !== undefined) === closed) lines.flag(line);
      try {
        runOnFlagged(vim, argument);
      } finally {
        lines.clearFlags();
      }
    },
  };
}

function setting(opens: boolean): CommandRow {
  return {
    range: 'lines',
    bang: true,
    inSandbox: true,
    run: (vim, { first, last, bang }) => setFoldsIn(vim, first, last, opens, bang),
  };
}

export const foldCommands: CommandTable = {
  fold: { range: 'lines', inSandbox: true, run: (vim, { first, last }) => createFold(vim, first, last) },
  foldopen: setting(true),
  foldclose: setting(false),
  folddoopen: { ...onLines(false), switchesWindow: true },
  folddoclosed: { ...onLines(true), switchesWindow: true },
};
