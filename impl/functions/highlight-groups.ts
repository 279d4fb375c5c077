// Only the names of highlight groups are kept, so a group has no link and no attribute but its name.
import { highlightGroups } from '../commands/highlight.ts';
import type { Editor } from '../editor/editor.ts';
import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import type { Value } from '../values/value.ts';
import { lenientInt32, lenientText } from './arguments.ts';

function groupId(vim: Editor, name: Value): number {
  const wanted = lenientText(vim, name).toLowerCase();
  return highlightGroups(vim).findIndex((group) => group.toLowerCase() === wanted) + 1;
}

const id: FunctionRow = { args: [1, 1], run: groupId };
const exists: FunctionRow = { args: [1, 1], run: (vim, name) => groupId(vim, name) > 0 };

export const highlightGroupFunctions: FunctionTable = {
  hlID: id,
  highlightID: id,
  hlexists: exists,
  highlight_exists: exists,
  synIDtrans: {
    args: [1, 1],
    noEffect: true,
    run(vim, given) {
      const wanted = lenientInt32(vim, given);
      return wanted > 0 && wanted <= highlightGroups(vim).length ? wanted : 0;
    },
  },
  synIDattr: {
    args: [2, 3],
    noEffect: true,
    run(vim, given, what, mode: Value = '') {
      const name = highlightGroups(vim)[lenientInt32(vim, given) - 1];
      const [attribute] = [what, mode].map((arg) => lenientText(vim, arg));
      return (/^n(?!o)/i.test(attribute) && name) || '';
    },
  },
};
