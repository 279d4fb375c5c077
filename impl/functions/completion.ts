// The functions on Insert mode completion.
import { cursorLine } from '../editor/cursor.ts';
import type { Editor } from '../editor/editor.ts';
import { fail } from '../errors/errors.ts';
import { commandLines } from '../modes/cmdline/line.ts';
import { inPopup } from '../modes/cmdline/wild-keys.ts';
import { finish, open, setItems } from '../modes/insert/completion/menu.ts';
import { Completion, completionState, describeItem, isMenuShown } from '../modes/insert/completion/state.ts';
import { describeMenu } from '../modes/insert/completion/popup.ts';
import { itemOfValue, itemsOfList } from '../modes/insert/completion/user-functions.ts';
import { beforeChange } from '../modes/insert/stretch.ts';
import { isInserting } from '../modes/key-stream.ts';
import type { FunctionTable } from '../script/function-table.ts';
import { toIndex, toText } from '../values/convert.ts';
import { Dict, List, type Value } from '../values/value.ts';
import { emptyDict, requireList } from './arguments.ts';

function dictOf(fields: Readonly<Record<string, Value>>, wanted = Object.keys(fields)): Dict {
  const dict = new Dict();
  for (const [key, value] of Object.entries(fields)) if (wanted.includes(key)) dict.set(key, value);
  return dict;
}

function complete(vim: Editor, column: Value, matches: Value): void {
  if (!isInserting(vim)) fail(785);
  beforeChange(vim);
  if (vim.textLock > 0) fail(565);
  const items = itemsOfList(vim, requireList(matches, 2));
  const { line, col } = vim.window.cursor;
  const start = Math.min(toIndex(column) - 1, col);
  if (start < 0) return;
  if (completionState(vim).current) finish(vim);
  const completion = new Completion('eval', false, line, start, cursorLine(vim).slice(start, col), false);
  setItems(completion, items);
  open(vim, completion);
}

function describe(vim: Editor, wanted?: Value): Dict {
  const { current, prefix } = completionState(vim);
  const items = current?.items ?? [];
  const fields = {
    mode: current ? current.kind.replace('local', 'keyword') : prefix,
    pum_visible: Number(isMenuShown(vim)),
    items: new List(items.map(describeItem)),
    selected: current?.selected ? items.indexOf(current.selected) : -1,
  };
  return dictOf(fields, wanted === undefined ? undefined : requireList(wanted, 1).items.map(toText));
}

function menuPlace(vim: Editor): Dict {
  const { current } = completionState(vim);
  return current && isMenuShown(vim) ? dictOf(describeMenu(vim, current)) : new Dict();
}

export const completionFunctions: FunctionTable = {
  complete: { args: [2, 2], base: 2, run: complete },
  complete_add: {
    args: [1, 1],
    run(vim, value) {
      const { added = [] } = completionState(vim);
      const item = itemOfValue(value);
      if (!item) return 0;
      if (!item.mayRepeat && added.some(({ word }) => word === item.word)) return 2;
      added.push(item);
      return 1;
    },
  },
  complete_check: { args: [0, 0], run: (vim) => vim.flow.interrupted },
  complete_info: { args: [0, 1], onError: emptyDict, run: describe },
  pumvisible: { args: [0, 0], run: (vim) => isMenuShown(vim) || inPopup(vim, commandLines(vim).open.at(-1)) },
  pum_getpos: { args: [0, 0], run: menuPlace },
};
