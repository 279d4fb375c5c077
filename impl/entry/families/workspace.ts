import { argumentAddresses, argumentCommands } from '../../commands/argument-list.ts';
import { bufferCommands } from '../../commands/buffers.ts';
import { editCommands } from '../../commands/edit.ts';
import { forEachCommands } from '../../commands/for-each.ts';
import { tabPageCommands } from '../../commands/tab-pages.ts';
import { windowCommands } from '../../commands/windows.ts';
import { writeCommands } from '../../commands/write.ts';
import { bufferFunctions } from '../../functions/buffers.ts';
import { fileNameFunctions } from '../../functions/file-names.ts';
import { scopedVariableFunctions } from '../../functions/scoped-variables.ts';
import { windowSizeFunctions } from '../../functions/window-sizes.ts';
import { windowFunctions } from '../../functions/windows.ts';
import { fileKeys } from '../../modes/file-keys.ts';
import { windowKeys } from '../../modes/window-keys.ts';
import type { Family } from '../family.ts';

export const workspaceFamily: Family = {
  functions: [bufferFunctions, fileNameFunctions, scopedVariableFunctions, windowFunctions, windowSizeFunctions],
  commands: [
    argumentCommands,
    bufferCommands,
    editCommands,
    forEachCommands,
    tabPageCommands,
    windowCommands,
    writeCommands,
  ],
  addresses: { arguments: argumentAddresses },
  keys: [fileKeys, windowKeys],
};
