// The mode, and what Normal mode remembers.
import type { Editor } from '../editor/editor.ts';
import { modeName } from '../modes/mode-name.ts';
import { charSearch } from '../modes/motions/left-right.ts';
import type { FunctionTable } from '../script/function-table.ts';
import { charLength } from '../text/characters.ts';
import { Dict, isNumber, Special, type Value } from '../values/value.ts';
import { lenientFlag, lenientText, requireDict } from './arguments.ts';

function isSet(value: Value | undefined): boolean {
  return isNumber(value)
    ? value !== 0
    : value instanceof Special
      ? value.number !== 0
      : typeof value === 'string' && value !== '';
}

function setCharSearch(vim: Editor, given: Dict): void {
  const search = charSearch(vim);
  const text = given.has('char') ? lenientText(vim, given.get('char')!) : search.char;
  search.char = text.slice(0, charLength(text, 0));
  for (const key of ['forward', 'until'] as const) if (given.has(key)) search[key] = lenientFlag(vim, given.get(key));
}

export const modeFunctions: FunctionTable = {
  mode: { args: [0, 1], run: (vim, full) => (isSet(full) ? modeName(vim) : modeName(vim)[0]) },
  visualmode: {
    args: [0, 1],
    base: 0,
    run({ buffer: { marks } }, clears) {
      const kind = marks.lastVisualKind;
      if (isSet(clears)) marks.lastVisualKind = '';
      return kind;
    },
  },
  getcharsearch: {
    args: [0, 0],
    base: 0,
    run(vim) {
      const { char, forward, until } = charSearch(vim);
      return Dict.of({ char, forward: Number(forward), until: Number(until) });
    },
  },
  setcharsearch: { args: [1, 1], run: (vim, given) => setCharSearch(vim, requireDict(given, 1)) },
};
