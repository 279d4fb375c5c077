import { globalCommands } from '../../commands/global.ts';
import { sortCommands } from '../../commands/sort.ts';
import { substituteCommands } from '../../commands/substitute.ts';
import { fuzzyFunctions } from '../../functions/fuzzy-matching.ts';
import { searchFunctions } from '../../functions/searching.ts';
import { stringMatchingFunctions } from '../../functions/string-matching.ts';
import type { Family } from '../family.ts';

export const searchFamily: Family = {
  functions: [stringMatchingFunctions, fuzzyFunctions, searchFunctions],
  commands: [substituteCommands, globalCommands, sortCommands],
};
