import { bitwiseFunctions } from '../../functions/bitwise.ts';
import { characterFunctions } from '../../functions/characters.ts';
import { containerChangeFunctions } from '../../functions/container-changes.ts';
import { containerFunctions } from '../../functions/containers.ts';
import { conversionFunctions } from '../../functions/conversion.ts';
import { floatFunctions } from '../../functions/floats.ts';
import { jsonFunctions } from '../../functions/json.ts';
import { printfFunctions } from '../../functions/printf.ts';
import { randomFunctions } from '../../functions/random.ts';
import { sequenceFunctions } from '../../functions/sequences.ts';
import { sortingFunctions } from '../../functions/sorting.ts';
import { stringFunctions } from '../../functions/strings.ts';
import { traversalFunctions } from '../../functions/traversal.ts';
import { typeFunctions } from '../../functions/types.ts';
import { widthFunctions } from '../../functions/widths.ts';
import type { Family } from '../family.ts';

export const dataFamily: Family = {
  functions: [
    containerFunctions,
    containerChangeFunctions,
    sequenceFunctions,
    traversalFunctions,
    sortingFunctions,
    stringFunctions,
    characterFunctions,
    widthFunctions,
    conversionFunctions,
    printfFunctions,
    jsonFunctions,
    floatFunctions,
    bitwiseFunctions,
    randomFunctions,
    typeFunctions,
  ],
};
