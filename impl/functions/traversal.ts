// map() and the others that call script for each item.
import type { Editor } from '../editor/editor.ts';
import { attempt, report } from '../editor/error-flow.ts';
import { fail } from '../errors/errors.ts';
import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import { callValue, itemCallback } from '../script/services.ts';
import type { Bytes } from '../text/bytes.ts';
import { splitChars } from '../text/characters.ts';
import { codePointLength } from '../text/utf8.ts';
import { toBoolean, toIndex } from '../values/convert.ts';
import { checkLock, checkNotReadOnly, checkRemovable, entryLock } from '../values/locks.ts';
import { Blob, Dict, Funcref, isNumber, List, Lock, Special, type Value } from '../values/value.ts';
import { lenientText, minusOne, requireDict } from './arguments.ts';
import { itemIndex } from './containers.ts';

type Kind = 'map' | 'mapnew' | 'filter';

/** What the script makes of one item; `undefined` ends the walk. */
type Visit = (key: Value, value: Value) => Value | undefined;

/** Runs `work`, within which `vim.flow.failed` tells of its own errors alone. */
export function watchingErrors<T>(vim: Editor, work: () => T): T {
  const { flow } = vim;
  const before = flow.failed;
  flow.failed = false;
  try {
    return work();
  } finally {
    flow.failed ||= before;
  }
}

function withVisit<T>(vim: Editor, callback: Value, work: (visit: Visit) => T): T {
  const { flow } = vim;
  return watchingErrors(vim, () =>
    itemCallback(vim, callback, (call) =>
      work((key, value) => {
        const result = call(key, value);
        return flow.failed ? undefined : result;
      }),
    ),
  );
}

function whileLocked(container: List | Dict | Blob, work: () => void): void {
  const { lock } = container;
  container.lock ||= Lock.Locked;
  try {
    work();
  } finally {
    container.lock = lock;
  }
}

const verdict = (result: Value | undefined): boolean | undefined =>
  typeof result === 'number' ? result !== 0 : result === undefined ? undefined : toBoolean(result);

function walkList(list: List, into: List, kind: Kind, visit: Visit): void {
  if (kind === 'filter') return list.retain((item, index) => verdict(visit(index, item)));
  for (let at = 0; at < list.items.length; at++) {
    if (list.itemLocks && kind === 'map') checkLock(list.itemLocks[at], 'map() argument');
    const result = visit(at, list.items[at]);
    if (result === undefined) return;
    into.items[at] = result;
  }
}

function walkDict(dict: Dict, into: Dict, kind: Kind, visit: Visit): void {
  for (const entry of dict.entries()) {
    if (kind === 'map') {
      checkLock(entryLock(entry), 'map() argument');
      checkNotReadOnly(entry, 'map() argument');
    }
    const result = visit(entry.key, entry.value);
    if (result === undefined) return;
    if (kind === 'map') entry.value = result;
    else if (kind === 'mapnew') into.set(entry.key, result);
    else if (!toBoolean(result)) {
      checkRemovable(entry, 'filter() argument');
      dict.delete(entry.key);
    }
  }
}

function walkBlob({ bytes }: Blob, into: Blob, kind: Kind, visit: Visit): void {
  for (let at = 0, index = 0; at < bytes.length; index++) {
    const result = visit(index, bytes[at]);
    if (result === undefined) return;
    if (kind === 'filter') {
      if (toBoolean(result)) at++;
      else bytes.splice(at, 1);
    } else if (isNumber(result) || (result instanceof Special && result.isBool)) {
      into.bytes[at++] = Number(BigInt(result instanceof Special ? result.number : result) & 0xffn);
    } else fail(978);
  }
}

function walkText(text: Bytes, parts: Bytes[], kind: Kind, visit: Visit): void {
  for (const [index, char] of splitChars(text).entries()) {
    const result = visit(index, char);
    if (result === undefined) return;
    if (kind !== 'filter') parts.push(typeof result === 'string' ? result : fail(928));
    else if (toBoolean(result)) parts.push(char);
  }
}

function walk(vim: Editor, kind: Kind, over: List | Dict | Blob, visit: Visit): Value {
  const run = <T extends List | Dict | Blob>(
    from: T,
    copy: T,
    each: typeof walkList | typeof walkDict | typeof walkBlob,
  ): T => {
    const into = kind === 'mapnew' ? copy : from;
    attempt(vim, undefined, () => {
      if (kind === 'filter') checkLock(from.lock, 'filter() argument');
      whileLocked(from, () => each(from as never, into as never, kind, visit));
    });
    return into;
  };
  if (over instanceof List) return run(over, new List(), walkList);
  if (over instanceof Blob) return run(over, new Blob(kind === 'mapnew' ? over.bytes.slice() : []), walkBlob);
  return kind === 'filter' ? over.withoutResizing(() => run(over, over, walkDict)) : run(over, new Dict(), walkDict);
}

function traversal(kind: Kind): FunctionRow {
  return {
    args: [2, 2],
    run(vim, over, callback) {
      if (over instanceof List || over instanceof Dict || over instanceof Blob) {
        return over.isNull ? over : withVisit(vim, callback, (visit) => walk(vim, kind, over, visit));
      }
      if (typeof over !== 'string') {
        report(vim, 1250, `${kind}()`);
        return kind === 'mapnew' ? 0 : over;
      }
      const parts: Bytes[] = [];
      withVisit(vim, callback, (visit) => attempt(vim, undefined, walkText, over, parts, kind, visit));
      return parts.join('');
    },
  };
}

function indexOf(vim: Editor, within: Value, callback: Value, options?: Value): number {
  if (!(within instanceof List || within instanceof Blob)) fail(1226, 1);
  if (typeof callback !== 'string' && !(callback instanceof Funcref)) fail(1256, 2);
  const start = options === undefined ? 0 : attempt(vim, 0, toIndex, requireDict(options, 3).get('startidx') ?? 0);
  const items = (): Value[] => (within instanceof List ? within.items : within.bytes);
  const { length } = items();
  const from = within instanceof List ? itemIndex(start, length) : Math.max(0, start < 0 ? start + length : start);
  if (from < 0 || (callback instanceof Funcref && callback.name === '')) return -1;
  return watchingErrors(vim, () =>
    itemCallback(vim, callback, (call) => {
      for (let at = from; at < items().length; at++) if (attempt(vim, false, verdict, call(at, items()[at]))) return at;
      return -1;
    }),
  );
}

function codePointTexts(text: Bytes): Bytes[] {
  const parts: Bytes[] = [];
  for (let at = 0; at < text.length; at += parts.at(-1)!.length) parts.push(text.substr(at, codePointLength(text, at)));
  return parts;
}

function reduce(vim: Editor, over: Value, callback: Value, initial?: Value): Value {
  const isText = typeof over === 'string';
  if (!(isText || over instanceof List || over instanceof Blob)) fail(1098);
  const callee = callback instanceof Funcref ? callback : lenientText(vim, callback);
  if ((callee instanceof Funcref ? callee.name : callee) === '') fail(1132);
  const items = isText ? codePointTexts(over) : over instanceof List ? over.items : over.bytes;
  if (initial === undefined && items.length === 0)
    fail(998, isText ? 'String' : over instanceof List ? 'List' : 'Blob');
  if (initial !== undefined && isText && typeof initial !== 'string') fail(1253, 3);
  if (initial !== undefined && over instanceof Blob && !isNumber(initial)) fail(1210, 3);
  let total = initial ?? items[0];
  const { flow } = vim;
  const errors = flow.errorCount;
  const fold = (): void => {
    for (let at = initial === undefined ? 1 : 0; at < items.length; at++) {
      const next = callValue(vim, callee, [total, items[at]]);
      total = next ?? 0;
      if (next === undefined || (flow.errorCount !== errors && !(over instanceof Blob))) return;
    }
  };
  if (over instanceof List) whileLocked(over, fold);
  else fold();
  return total;
}

export const traversalFunctions: FunctionTable = {
  map: traversal('map'),
  mapnew: traversal('mapnew'),
  filter: traversal('filter'),
  indexof: { args: [2, 3], onError: minusOne, run: indexOf },
  reduce: { args: [2, 3], run: reduce },
};
