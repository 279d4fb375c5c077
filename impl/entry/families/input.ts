import { typeaheadFunctions } from '../../functions/typeahead.ts';
import type { Family } from '../family.ts';

export const inputFamily: Family = { functions: [typeaheadFunctions] };
