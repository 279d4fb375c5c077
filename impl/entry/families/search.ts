import { globalCommands } from '../../commands/global.ts';
import { highlightMatchCommands } from '../../commands/highlight-matches.ts';
import { includeSearchCommands, includeSearchKeys } from '../../commands/include-search.ts';
import { quickfixSourceCommands } from '../../commands/quickfix-sources.ts';
import { entryAddresses, quickfixCommands, quickfixKeys, validEntryAddresses } from '../../commands/quickfix.ts';
import { sortCommands } from '../../commands/sort.ts';
import { substituteCommands } from '../../commands/substitute.ts';
import { fuzzyFunctions } from '../../functions/fuzzy-matching.ts';
import { highlightMatchFunctions } from '../../functions/highlight-matches.ts';
import { quickfixFunctions } from '../../functions/quickfix.ts';
import { searchFunctions } from '../../functions/searching.ts';
import { stringMatchingFunctions } from '../../functions/string-matching.ts';
import { searchKeys } from '../../modes/search-keys.ts';
import type { Family } from '../family.ts';

export const searchFamily: Family = {
  functions: [stringMatchingFunctions, fuzzyFunctions, searchFunctions, highlightMatchFunctions, quickfixFunctions],
  commands: [
    substituteCommands,
    globalCommands,
    sortCommands,
    highlightMatchCommands,
    includeSearchCommands,
    quickfixCommands,
    quickfixSourceCommands,
  ],
  keys: [searchKeys, includeSearchKeys, quickfixKeys],
  addresses: { quickfix: entryAddresses, 'valid-quickfix': validEntryAddresses },
};
