// Reading and setting quickfix and location lists from script.
import { bufferForFile } from '../editing/buffers/list.ts';
import { readErrorFormat } from '../editing/quickfix/error-format.ts';
import {
  ensureLocationStack,
  Entry,
  isListWindow,
  locationsOf,
  locationStack,
  newList,
  noteListed,
  pushList,
  type QuickfixList,
  quickfixStack,
  ReadingState,
  type Stack,
} from '../editing/quickfix/lists.ts';
import { readOutput, settleIndex } from '../editing/quickfix/read-output.ts';
import {
  followIndex,
  listBuffer,
  listWindow,
  ownerWindow,
  releaseStack,
  showTitle,
  updateListBuffer,
} from '../editing/quickfix/window.ts';
import { bufferWithNumber } from '../editor/buffers.ts';
import type { Editor } from '../editor/editor.ts';
import { attempt, report } from '../editor/error-flow.ts';
import { defineState } from '../editor/feature-state.ts';
import type { Window } from '../editor/window.ts';
import { fail } from '../errors/errors.ts';
import type { FunctionTable } from '../script/function-table.ts';
import type { Bytes } from '../text/bytes.ts';
import { toIndex } from '../values/convert.ts';
import { Dict, Funcref, isNumber, List, type Value } from '../values/value.ts';
import { lenientIndex, lenientText, minusOne } from './arguments.ts';
import { windowArgument } from './windows.ts';

function entryDict(vim: Editor, entry: Entry): Dict {
  return Dict.of({
    bufnr: bufferWithNumber(vim, entry.bufferNumber) ? entry.bufferNumber : 0,
    lnum: entry.line,
    end_lnum: entry.endLine,
    col: entry.col,
    end_col: entry.endCol,
    vcol: Number(entry.onScreen),
    nr: entry.number,
    module: entry.module,
    pattern: entry.pattern,
    text: entry.text,
    type: entry.type,
    valid: Number(entry.valid),
  });
}

const entryDicts = (vim: Editor, entries: readonly Entry[] = []): List =>
  new List(entries.map((entry) => entryDict(vim, entry)));

/** Reads the "lines" of `what` into a list. False if they or their "efm" are of the wrong type. */
function readLines(vim: Editor, list: QuickfixList, what: Dict): boolean {
  const lines = what.get('lines');
  const errorFormat = what.get('efm') ?? vim.options.errorformat;
  if (!(lines instanceof List) || typeof errorFormat !== 'string') return false;
  const texts = lines.items.filter((item) => typeof item === 'string');
  return attempt(vim, false, () => (readOutput(vim, list, texts, readErrorFormat(vim, errorFormat)), true));
}

/** The list that "nr" and "id" name; by default the current one. */
function namedList(stack: Stack | undefined, what: Dict): QuickfixList | undefined {
  const [number = 0, id = 0] = [what.get('nr'), what.get('id')];
  if (id !== 0) return stack?.lists.find((list) => list.id === id);
  if (number === '$') return stack?.lists.at(-1);
  return number === 0 ? stack?.current : isNumber(number) ? stack?.lists[Number(number) - 1] : undefined;
}

function properties(vim: Editor, stack: Stack | undefined, what: Dict, window: Window | undefined): Dict {
  if (what.has('lines')) {
    if (!(what.get('lines') instanceof List) || typeof (what.get('efm') ?? '') !== 'string') return new Dict();
    const list = newList(vim, '', false);
    return readLines(vim, list, what) ? Dict.of({ items: entryDicts(vim, list.entries) }) : new Dict();
  }
  const list = namedList(stack, what);
  const index = list ? (what.get('idx') ?? 0) : 0;
  if (typeof index !== 'number') return new Dict();
  const isOwned = window && list && isListWindow(window) && locationsOf(window).shown;
  const getters: Record<string, (() => Value) | undefined> = {
    title: () => list?.title ?? '',
    nr: () => (list ? stack!.lists.indexOf(list) + 1 : 0),
    winid: () => (stack && listWindow(vim, stack)?.id) ?? 0,
    items: () =>
      entryDicts(vim, index === 0 ? list?.entries : list?.entries.slice(Math.max(index - 1, 0), Math.max(index, 0))),
    context: () => list?.context ?? '',
    id: () => list?.id ?? 0,
    idx: () => index || (list?.index ?? 0),
    size: () => list?.entries.length ?? 0,
    changedtick: () => list?.changedTick ?? 0,
    filewinid: window && (() => (isOwned && ownerWindow(vim, stack!)?.id) || 0),
    qfbufnr: () => (stack && listBuffer(stack)?.number) ?? 0,
    quickfixtextfunc: () => list?.textFunction ?? '',
  };
  const result = new Dict();
  for (const [key, get] of Object.entries(getters))
    if (get && (what.has('all') || what.has(key))) result.set(key, get());
  return result;
}

function getList(vim: Editor, stack: Stack | undefined, what: Value | undefined, window?: Window): Value {
  if (what === undefined) return entryDicts(vim, stack?.current?.entries);
  if (what instanceof Dict) return properties(vim, stack, what, window);
  report(vim, 715);
  return new Dict();
}

function entryOf(vim: Editor, list: QuickfixList, item: Dict, complaints: Set<number>): Entry {
  const number = (key: Bytes): number => lenientIndex(vim, item.get(key) ?? 0) | 0;
  const text = (key: Bytes): Bytes => lenientText(vim, item.get(key) ?? '');
  const entry = Object.assign(new Entry(), {
    bufferNumber: number('bufnr'),
    module: text('module'),
    line: number('lnum'),
    endLine: number('end_lnum'),
    col: number('col'),
    endCol: number('end_col'),
    onScreen: number('vcol') !== 0,
    number: number('nr'),
    type: text('type')
      .charAt(0)
      .replace(/[^\x01 -~\xa0-\xff]/, ''),
    pattern: text('pattern'),
    text: text('text'),
  });
  const isMissing = entry.bufferNumber !== 0 && !bufferWithNumber(vim, entry.bufferNumber);
  if (isMissing && complaints.size === 0) report(vim, 92, entry.bufferNumber);
  if (isMissing) complaints.add(entry.bufferNumber);
  const hasPlace = (item.has('filename') || entry.bufferNumber !== 0) && (entry.line !== 0 || item.has('pattern'));
  entry.valid = item.has('valid') ? number('valid') !== 0 : hasPlace && !isMissing;
  if (isMissing) entry.bufferNumber = 0;
  if (entry.bufferNumber !== 0) noteListed(bufferWithNumber(vim, entry.bufferNumber)!, list, false);
  else if (text('filename') !== '') entry.bufferNumber = noteListed(bufferForFile(vim, text('filename')), list, true);
  return entry;
}

/** With `fromStart` the first entry becomes the current one even if it is not valid. */
function addItems(vim: Editor, list: QuickfixList, { items }: List, fromStart: boolean): void {
  const complaints = new Set<number>();
  for (const item of items.slice())
    if (item instanceof Dict && !item.isNull) list.entries.push(entryOf(vim, list, item, complaints));
  if (fromStart) list.index = Math.min(list.entries.length, 1);
  settleIndex(list);
}

function clear(list: QuickfixList): void {
  Object.assign(list, { entries: [], index: 0, isFromText: false, reading: new ReadingState() });
}

function setItems(vim: Editor, stack: Stack, items: List, action: Bytes, title: Bytes): void {
  const list = (action !== ' ' && stack.current) || pushList(vim, stack, title);
  const kept = action === 'a' ? list.entries.length : 0;
  if (action === 'r') clear(Object.assign(list, { title }));
  addItems(vim, list, items, action !== 'a');
  list.changedTick++;
  updateListBuffer(vim, stack, kept);
}

/** `undefined` where `what` names no list. */
function listToChange(vim: Editor, stack: Stack, what: Dict, action: Bytes, title: Bytes): QuickfixList | undefined {
  const number = what.get('nr') ?? 0;
  const isNext = action !== 'r' && number === stack.lists.length + 1;
  if (!isNext && action !== ' ' && stack.lists.length > 0)
    return what.get('id') === 0 ? undefined : namedList(stack, what);
  const after = isNext ? stack.lists.at(-1) : namedList(stack, Dict.of({ nr: number }));
  if (!after && !isNext && number !== 0 && number !== '$') return undefined;
  stack.at = after ? stack.lists.indexOf(after) : 0;
  return pushList(vim, stack, title);
}

type Setter = (vim: Editor, list: QuickfixList, value: Value, request: { what: Dict; replaces: boolean }) => boolean;

/** Each tells whether it took the value. */
const SETTERS: Record<string, Setter> = {
  title: (_, list, title) => typeof title === 'string' && ((list.title = title), true),
  items(vim, list, items, { replaces }) {
    if (!(items instanceof List)) return false;
    if (replaces) clear(list);
    addItems(vim, list, items, replaces);
    return true;
  },
  lines(vim, list, lines, { what, replaces }) {
    if (replaces && lines instanceof List) clear(list);
    return readLines(vim, list, what);
  },
  context: (_, list, context) => ((list.context = context), true),
  idx(vim, list, value) {
    const index = value === '$' ? list.entries.length : lenientIndex(vim, value);
    if (index >= 1 && list.entries.length > 0) list.index = Math.min(index, list.entries.length);
    return index >= 1 && list.entries.length > 0;
  },
  quickfixtextfunc(vim, list, callback) {
    const isCallable = callback instanceof Funcref || typeof callback === 'string';
    if (!isCallable && callback !== 0) report(vim, 921);
    list.textFunction =
      !isCallable || callback === '' ? undefined : typeof callback === 'string' ? new Funcref(callback) : callback;
    return true;
  },
};

function setProperties(vim: Editor, stack: Stack, what: Dict, action: Bytes, title: Bytes): boolean {
  const before = [...stack.lists];
  const list = listToChange(vim, stack, what, action, title);
  if (!list) return false;
  const isNew = !before.includes(list);
  const kept = action === 'a' ? list.entries.length : 0;
  const request = { what, replaces: action === 'r' };
  let succeeded = false;
  for (const [key, set] of Object.entries(SETTERS))
    if (what.has(key)) succeeded = set(vim, list, what.get(key)!, request);
  if (succeeded || isNew) list.changedTick++;
  if (list !== stack.current) return succeeded;
  if (isNew || what.has('items') || what.has('lines')) updateListBuffer(vim, stack, kept);
  if (what.has('idx')) followIndex(vim, stack);
  showTitle(vim, stack);
  return succeeded;
}

function freeLists(vim: Editor, stack: Stack, window: Window | undefined): void {
  Object.assign(stack, { lists: [], at: 0 });
  if (!window || listWindow(vim, stack)) return updateListBuffer(vim, stack);
  locationsOf(window).own = undefined;
  releaseStack(vim, stack);
}

const setting = defineState(() => ({ isRunning: false }));

function setListOnce(vim: Editor, ...args: [Window | undefined, Value, Value?, Value?]): number {
  const state = setting(vim);
  if (state.isRunning) fail(952);
  state.isRunning = true;
  try {
    return setList(vim, ...args);
  } finally {
    state.isRunning = false;
  }
}

function setList(vim: Editor, window: Window | undefined, items: Value, action: Value = ' ', what?: Value): number {
  if (!(items instanceof List)) fail(714);
  if (typeof action !== 'string') fail(928);
  if (!/^[arf ]$/.test(action)) fail(927, action);
  if (what !== undefined && (!(what instanceof Dict) || what.isNull)) fail(715);
  const stack = window ? ensureLocationStack(window) : quickfixStack(vim);
  const title = window ? ':setloclist()' : ':setqflist()';
  if (action === 'f') freeLists(vim, stack, window);
  else if (!what) setItems(vim, stack, items, action, title);
  else if (items.items.length > 0) fail(475, 'cannot have both a list and a "what" argument');
  else if (!setProperties(vim, stack, what, action, title)) return -1;
  return 0;
}

export const quickfixFunctions: FunctionTable = {
  getqflist: { args: [0, 1], base: 0, run: (vim, what) => getList(vim, quickfixStack(vim), what) },
  getloclist: {
    args: [1, 2],
    base: 0,
    run(vim, number, what) {
      const window = attempt(vim, undefined, windowArgument, vim, number);
      return window ? getList(vim, locationStack(window), what, window) : what === undefined ? new List() : new Dict();
    },
  },
  setqflist: {
    args: [1, 3],
    onError: minusOne,
    run: (vim, items, action, what) => setListOnce(vim, undefined, items, action, what),
  },
  setloclist: {
    args: [2, 4],
    base: 2,
    onError: minusOne,
    run(vim, number, items, action, what) {
      const window = windowArgument(vim, toIndex(number));
      return window ? setListOnce(vim, window, items, action, what) : -1;
    },
  },
};
