import { fail } from '../errors/errors.ts';
import { pushKeys, typeKeys, withClosedInput } from '../modes/key-stream.ts';
import { runTypedKeys } from '../modes/normal.ts';
import type { FunctionTable } from '../script/function-table.ts';
import { toText } from '../values/convert.ts';

export const typeaheadFunctions: FunctionTable = {
  feedkeys: {
    args: [1, 2],
    run(vim, text, mode = '') {
      if (vim.sandbox > 0) fail(48);
      const [keys, flags] = [toText(text), toText(mode)];
      const has = (flag: string): boolean => flags.includes(flag);
      if (has('L')) typeKeys(vim, keys);
      else
        pushKeys(vim, keys, {
          remap: flags.lastIndexOf('n') <= flags.lastIndexOf('m'),
          typed: has('t'),
          atEnd: !has('i'),
        });
      if (!has('x')) return;
      if (has('!') || has('L')) runTypedKeys(vim);
      else withClosedInput(vim, () => runTypedKeys(vim));
    },
  },
};
