import { assertionFunctions } from '../../functions/assertions.ts';
import { featureFunctions } from '../../functions/features.ts';
import { fileStatusFunctions } from '../../functions/file-status.ts';
import { testingFunctions } from '../../functions/testing.ts';
import { timeFunctions } from '../../functions/time/functions.ts';
import type { Family } from '../family.ts';

export const systemFamily: Family = {
  functions: [featureFunctions, fileStatusFunctions, timeFunctions, assertionFunctions, testingFunctions],
};
