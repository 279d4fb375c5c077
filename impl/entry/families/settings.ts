import { aboutCommands } from '../../commands/about.ts';
import { autocommandCommands } from '../../commands/autocommands.ts';
import { optionCommands } from '../../commands/options.ts';
import { sessionCommands } from '../../commands/sessions/commands.ts';
import { autocommandFunctions } from '../../functions/autocommands.ts';
import type { Family } from '../family.ts';

export const settingsFamily: Family = {
  functions: [autocommandFunctions],
  commands: [optionCommands, autocommandCommands, sessionCommands, aboutCommands],
};
