import type { Editor } from '../editor/editor.ts';
import { report } from '../editor/error-flow.ts';
import { fail } from '../errors/errors.ts';
import { fuzzyMatcher, type FuzzyMatch } from '../patterns/fuzzy.ts';
import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import { callValue } from '../script/services.ts';
import type { Bytes } from '../text/bytes.ts';
import { Dict, Funcref, isNumber, List, type Value } from '../values/value.ts';
import { lenientText, requireNonNullDict } from './arguments.ts';

interface Scored extends FuzzyMatch {
  readonly item: Value;
}

/** How the text of a Dictionary is found. */
function textGetter(vim: Editor, options: Dict): (item: Dict) => Value | undefined {
  const key = options.get('key');
  if (key !== undefined) {
    if (typeof key !== 'string' || key === '') fail(475, lenientText(vim, key));
    return (item) => (item.has(key) ? lenientText(vim, item.get(key)!) : undefined);
  }
  const callback = options.get('text_cb');
  if (callback === undefined) return () => undefined;
  if (!(callback instanceof Funcref) && typeof callback !== 'string') {
    if (callback !== 0) report(vim, 921);
    fail('475b', 'text_cb');
  }
  return (item) => callValue(vim, callback, [item]);
}

function scoreItems(vim: Editor, name: Bytes, list: Value, query: Value, given?: Value): Scored[] {
  if (!(list instanceof List) || list.isNull) fail(686, name);
  if (typeof query !== 'string') fail(475, lenientText(vim, query));
  const options = given === undefined ? new Dict() : requireNonNullDict(given, 3);
  const textOf = textGetter(vim, options);
  const limit = options.get('limit') ?? 0;
  if (!isNumber(limit)) fail(475, lenientText(vim, limit));
  const matcher = fuzzyMatcher(query, options.has('matchseq'));
  const scored: Scored[] = [];
  for (const item of list.items.slice()) {
    if (limit > 0 && scored.length >= limit) break;
    const text = item instanceof Dict ? textOf(item) : item;
    if (typeof text !== 'string') continue;
    vim.budget.spend(1 + (text.length >> 4));
    const match = matcher(text);
    if (match) scored.push({ item, ...match });
  }
  return scored.sort((a, b) => b.score - a.score);
}

function fuzzy(name: Bytes, result: (scored: Scored[]) => Value): FunctionRow {
  return {
    args: [2, 3],
    run: (vim, list, query, options) => result(scoreItems(vim, name, list, query, options)),
  };
}

export const fuzzyFunctions: FunctionTable = {
  matchfuzzy: fuzzy('matchfuzzy()', (scored) => new List(scored.map(({ item }) => item))),
  matchfuzzypos: fuzzy('matchfuzzypos()', (scored) => {
    const column = (field: (one: Scored) => Value): List => new List(scored.map(field));
    return new List([
      column((one) => one.item),
      column((one) => new List([...one.positions])),
      column((one) => one.score),
    ]);
  }),
};
