import { bitwiseFunctions } from '../../functions/bitwise.ts';
import type { Family } from '../family.ts';

export const dataFamily: Family = { functions: [bitwiseFunctions] };
