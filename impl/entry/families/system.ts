import { assertionFunctions } from '../../functions/assertions.ts';
import { commandAssertionFunctions } from '../../functions/command-assertions.ts';
import { directoryFunctions } from '../../functions/directories.ts';
import { editorStateFunctions } from '../../functions/editor-state.ts';
import { environmentFunctions } from '../../functions/environment.ts';
import { channelFunctions } from '../../functions/events/channels.ts';
import { jobFunctions } from '../../functions/events/jobs.ts';
import { timerFunctions } from '../../functions/events/timers.ts';
import { sleepCommands } from '../../functions/events/waiting.ts';
import { featureFunctions } from '../../functions/features.ts';
import { fileContentFunctions } from '../../functions/file-contents.ts';
import { fileStatusFunctions } from '../../functions/file-status.ts';
import { highlightGroupFunctions } from '../../functions/highlight-groups.ts';
import { signFunctions } from '../../functions/signs.ts';
import { testingFunctions } from '../../functions/testing.ts';
import { timeFunctions } from '../../functions/time/functions.ts';
import { undrawnFunctions } from '../../functions/undrawn.ts';
import type { Family } from '../family.ts';

export const systemFamily: Family = {
  functions: [
    featureFunctions,
    fileContentFunctions,
    fileStatusFunctions,
    directoryFunctions,
    environmentFunctions,
    timeFunctions,
    assertionFunctions,
    commandAssertionFunctions,
    testingFunctions,
    undrawnFunctions,
    signFunctions,
    highlightGroupFunctions,
    editorStateFunctions,
    timerFunctions,
    jobFunctions,
    channelFunctions,
  ],
  commands: [sleepCommands],
};
