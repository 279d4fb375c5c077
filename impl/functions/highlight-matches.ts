// `matchadd()` and its kin.
import {
  addMatch,
  ANY_ID,
  DEFAULT_PRIORITY,
  deleteMatch,
  matchesOf,
  type HighlightMatch,
} from '../editing/highlight-matches.ts';
import type { Editor } from '../editor/editor.ts';
import { attempt } from '../editor/error-flow.ts';
import type { Window } from '../editor/window.ts';
import { fail, FAILED } from '../errors/errors.ts';
import type { FunctionTable } from '../script/function-table.ts';
import type { Bytes } from '../text/bytes.ts';
import { codePointLength } from '../text/utf8.ts';
import { toInt32, toText } from '../values/convert.ts';
import { Dict, isNumber, List, type Value } from '../values/value.ts';
import { emptyList, lenientInt32, lenientText, minusOne, requireList } from './arguments.ts';
import { windowArgument } from './windows.ts';

const PLACE_KEYS = ['pos1', 'pos2', 'pos3', 'pos4', 'pos5', 'pos6', 'pos7', 'pos8'];

function windowOf(vim: Editor, value: Value | undefined): Window {
  return windowArgument(vim, value) ?? fail(957);
}

/** Places on no line, or with a negative column or length, are left out. */
function placesOf(items: readonly Value[]): number[][] {
  return items.flatMap((item) => {
    if (isNumber(item)) return item === 0 ? [] : [[Number(item)]];
    if (!(item instanceof List)) fail(290);
    if (item.items.length === 0) throw FAILED;
    const [line, col = 0, length = 1] = item.items.slice(0, 3).map(toInt32);
    return line === 0 || col < 0 || length < 0 ? [] : [col === 0 ? [line] : [line, col, length]];
  });
}

function add(vim: Editor, group: Bytes, what: () => HighlightMatch['what'], rest: Value[], reserved: number): number {
  const [priority, id] = [toInt32(rest[0] ?? DEFAULT_PRIORITY), toInt32(rest[1] ?? ANY_ID)];
  const options = rest[2] ?? new Dict();
  if (!(options instanceof Dict)) fail(715);
  const conceal = lenientText(vim, options.get('conceal') ?? '');
  const window = windowOf(vim, options.get('window'));
  if (id >= 1 && id <= reserved) fail(798, id);
  return addMatch(vim, window, {
    group,
    what: what(),
    priority,
    id,
    conceal: conceal.slice(0, codePointLength(conceal, 0)),
  });
}

function describe({ group, what, priority, id, conceal }: HighlightMatch): Dict {
  const dict = new Dict();
  if (typeof what === 'string') dict.set('pattern', what);
  else what.forEach((place, index) => dict.set(`pos${index + 1}`, new List([...place])));
  for (const [key, value] of Object.entries({ group, priority, id })) dict.set(key, value);
  if (conceal) dict.set('conceal', conceal);
  return dict;
}

function setMatches(vim: Editor, list: Value, windowValue?: Value): number {
  const window = attempt(vim, undefined, windowOf, vim, windowValue);
  const { items } = requireList(list, 1);
  if (!window) return -1;
  const isComplete = (item: Value): item is Dict =>
    item instanceof Dict &&
    ['group', 'priority', 'id'].every((key) => item.has(key)) &&
    (item.has('pattern') || item.has('pos1'));
  if (!items.every(isComplete)) fail(474);
  matchesOf(window).matches = [];
  for (const item of items) {
    const text = (key: Bytes): Bytes => lenientText(vim, item.get(key) ?? '');
    const places = PLACE_KEYS.flatMap((key) => item.get(key) ?? []);
    if (!item.has('pattern') && !places.every((place) => place instanceof List)) return -1;
    const [priority, id] = ['priority', 'id'].map((key) => lenientInt32(vim, item.get(key)!));
    const what = item.has('pattern') ? text('pattern') : placesOf(places);
    attempt(vim, -1, addMatch, vim, window, { group: text('group'), what, priority, id, conceal: text('conceal') });
  }
  return 0;
}

export const highlightMatchFunctions: FunctionTable = {
  matchadd: {
    args: [2, 5],
    onError: minusOne,
    run(vim, group, pattern, ...rest) {
      const [name, source] = [toText(group), toText(pattern)];
      return add(vim, name, () => source, rest, 3);
    },
  },
  matchaddpos: {
    args: [2, 5],
    onError: minusOne,
    run(vim, group, places, ...rest) {
      const name = toText(group);
      if (!(places instanceof List)) fail(686, 'matchaddpos()');
      return places.items.length === 0 ? -1 : add(vim, name, () => placesOf(places.items), rest, 2);
    },
  },
  matcharg: {
    args: [1, 1],
    run(vim, number) {
      const id = lenientInt32(vim, number);
      const match = matchesOf(vim.window).matches.find((each) => each.id === id);
      return new List(id < 1 || id > 3 ? [] : [match?.group ?? '', typeof match?.what === 'string' ? match.what : '']);
    },
  },
  matchdelete: {
    args: [1, 2],
    onError: minusOne,
    run(vim, number, windowValue) {
      const window = windowOf(vim, windowValue);
      const id = lenientInt32(vim, number);
      if (id < 1) fail(802, id);
      if (!deleteMatch(window, id)) fail(803, id);
    },
  },
  getmatches: {
    args: [0, 1],
    base: 0,
    onError: emptyList,
    run: (vim, window) => new List(matchesOf(windowOf(vim, window)).matches.map(describe)),
  },
  setmatches: { args: [1, 2], onError: minusOne, run: setMatches },
  clearmatches: { args: [0, 1], run: (vim, window) => void (matchesOf(windowOf(vim, window)).matches = []) },
};
