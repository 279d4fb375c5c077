import { createFold, setFoldsIn } from '../editing/fold-changes.ts';
import type { CommandRow, CommandTable } from '../script/command-table.ts';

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
};
