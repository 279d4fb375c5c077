import { debuggerCommands } from '../../commands/debugger.ts';
import { highlightCommands } from '../../commands/highlight.ts';
import { messageCommands } from '../../commands/messages.ts';
import { profilerCommands } from '../../commands/profiler.ts';
import { redirectionCommands } from '../../commands/redirection.ts';
import { scriptCommands } from '../../commands/scripts.ts';
import { undrawnCommands } from '../../commands/undrawn.ts';
import { userCommandCommands } from '../../commands/user-commands.ts';
import { scriptingFunctions } from '../../functions/scripting.ts';
import type { Family } from '../family.ts';

export const languageFamily: Family = {
  functions: [scriptingFunctions],
  commands: [
    scriptCommands,
    userCommandCommands,
    redirectionCommands,
    messageCommands,
    highlightCommands,
    undrawnCommands,
    debuggerCommands,
    profilerCommands,
  ],
};
