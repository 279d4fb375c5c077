import { appendCommands } from '../../commands/append.ts';
import { lineCommands } from '../../commands/lines.ts';
import { printCommands } from '../../commands/print.ts';
import { registerCommands } from '../../commands/registers.ts';
import { undoCommands } from '../../commands/undo.ts';
import { whiteSpaceCommands } from '../../commands/white-space.ts';
import { changeFunctions } from '../../functions/changes.ts';
import { indentFunctions } from '../../functions/indents.ts';
import { lineFunctions } from '../../functions/lines.ts';
import { registerFunctions } from '../../functions/registers.ts';
import { cursorChangeKeys, undoKeys } from '../../modes/change-keys/at-cursor.ts';
import { insertingKeys } from '../../modes/change-keys/insert.ts';
import { operatorKeys } from '../../modes/change-keys/operators.ts';
import { putKeys } from '../../modes/change-keys/put.ts';
import type { Family } from '../family.ts';

export const changeFamily: Family = {
  functions: [lineFunctions, registerFunctions, indentFunctions, changeFunctions],
  commands: [lineCommands, printCommands, appendCommands, whiteSpaceCommands, registerCommands, undoCommands],
  keys: [operatorKeys, cursorChangeKeys, undoKeys, putKeys, insertingKeys],
};
