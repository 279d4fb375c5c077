// Signs are only drawn, so like `:sign` these accept what they are given. Those that read signs back are not supported.
import type { Editor } from '../editor/editor.ts';
import { defineState } from '../editor/feature-state.ts';
import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import { Dict, List, type Value } from '../values/value.ts';
import { lenientIndex, requireList } from './arguments.ts';

const signState = defineState(() => ({ lastId: 0 }));

/** The id 0 asks for a new one. */
const placed = (vim: Editor, id: Value = 0): number => lenientIndex(vim, id) || ++signState(vim).lastId;

const accepting = (least: number, most: number): FunctionRow => ({
  args: [least, most],
  noEffect: true,
  run: (_vim, first?: Value) => (first instanceof List ? new List(first.items.map(() => 0)) : 0),
});

export const signFunctions: FunctionTable = {
  sign_define: accepting(1, 2),
  sign_undefine: accepting(0, 1),
  sign_unplace: accepting(1, 2),
  sign_unplacelist: accepting(1, 1),
  sign_place: { args: [4, 5], noEffect: true, run: (vim, id) => placed(vim, id) },
  sign_placelist: {
    args: [1, 1],
    noEffect: true,
    run: (vim, signs) =>
      new List(requireList(signs, 1).items.map((sign) => (sign instanceof Dict ? placed(vim, sign.get('id')) : -1))),
  },
};
