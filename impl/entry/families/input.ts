import { digraphCommands, digraphFunctions } from '../../commands/digraphs.ts';
import { encryptionCommands } from '../../commands/encryption.ts';
import { historyCommands, historyFunctions } from '../../commands/history.ts';
import { keymapCommands } from '../../commands/keymap.ts';
import { mappingCommands } from '../../commands/mappings.ts';
import { commandLineFunctions } from '../../functions/command-line.ts';
import { completionFunctions } from '../../functions/completion.ts';
import { mappingFunctions } from '../../functions/mappings.ts';
import { promptFunctions } from '../../functions/prompts.ts';
import { typeaheadFunctions } from '../../functions/typeahead.ts';
import { colonKeys } from '../../modes/colon.ts';
import { exModeKeys } from '../../modes/ex-mode.ts';
import { insertCommands, insertKeys } from '../../modes/insert/commands.ts';
import { promptBufferFunctions } from '../../modes/insert/prompt.ts';
import { macroCommands, macroKeys } from '../../modes/macros.ts';
import type { Family } from '../family.ts';

export const inputFamily: Family = {
  functions: [
    typeaheadFunctions,
    promptFunctions,
    commandLineFunctions,
    historyFunctions,
    mappingFunctions,
    digraphFunctions,
    completionFunctions,
    promptBufferFunctions,
  ],
  commands: [
    insertCommands,
    macroCommands,
    mappingCommands,
    historyCommands,
    digraphCommands,
    keymapCommands,
    encryptionCommands,
  ],
  keys: [insertKeys, colonKeys, macroKeys, exModeKeys],
};
