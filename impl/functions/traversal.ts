// map() and the others that call script for each item.
import type { Editor } from '../editor/editor.ts';
import { attempt, report } from '../editor/error-flow.ts';
import { fail } from '../errors/errors.ts';
import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import { Callback, evaluateText, itemCallback, type ItemCall } from '../script/services.ts';
import type { Bytes } from '../text/bytes.ts';

import { toBoolean, toIndex } from '../values/convert.ts';
import { shallowCopy } from '../values/copy.ts';
import { Guard } from '../values/dict.ts';
import { flattened } from '../values/flat-text.ts';
import { checkLock, checkNotReadOnly, checkRemovable, entryLock } from '../values/locks.ts';
import { Blob, Dict, Funcref, isNumber, List, Lock, Special, type Value } from '../values/value.ts';
import { charactersOf, lenientText, minusOne, requireDict, requireNumber, requireString } from './arguments.ts';
import { itemIndex } from './containers.ts';

type Container = List | Dict | Blob;

/** Goes over `from`, with the results going to `into`. It stops where `call` gives `undefined`. */
type Pass = (from: Container, into: Container, call: ItemCall) => void;

/** Hands `work` a call that fails after any error that was not silenced. */
function withCall<T>(vim: Editor, callback: Value, work: (call: ItemCall) => T): T {
  if (callback instanceof Funcref && callback.name === '') return work(() => undefined);
  const { flow } = vim;
  const before = flow.failed;
  flow.failed = false;
  try {
    return itemCallback(vim, callback, (call) =>
      work((key, value) => {
        const result = call(key, value);
        // An exception does not stop the walk of a Funcref in Vim: each later call just gives 0.
        return flow.failed ? undefined : (result ?? (flow.exception && callback instanceof Funcref ? 0 : undefined));
      }),
    );
  } finally {
    flow.failed ||= before;
  }
}

function whileLocked(container: Container, how: Lock, work: () => void): void {
  const { lock } = container;
  container.lock ||= how;
  try {
    work();
  } finally {
    container.lock = lock;
  }
}

const verdict = (result: Value | undefined): boolean | undefined =>
  typeof result === 'number' ? result !== 0 : result === undefined ? undefined : toBoolean(result);

/** What script gives for a byte of a Blob must be a Number or a Boolean. */
function byteResult(result: Value | undefined): number | undefined {
  if (result instanceof Special && result.isBool) return result.number;
  return result === undefined ? undefined : isNumber(result) ? Number(BigInt(result) % 256n) & 0xff : fail(978);
}

const replaceItems: Pass = (from, into, call) => {
  if (from instanceof Dict) {
    for (const entry of from.entries()) {
      if (from === into && entry.guards) {
        checkLock(entryLock(entry), 'map() argument');
        checkNotReadOnly(entry, 'map() argument');
      }
      const result = call(entry.key, entry.value);
      if (result === undefined) return;
      if (from === into) entry.value = result;
      else (into as Dict).set(entry.key, result);
    }
  } else if (from instanceof List) {
    for (let at = 0; at < from.items.length; at++) {
      if (from.itemLocks && from === into) checkLock(from.itemLocks[at], 'map() argument');
      const result = call(at, from.items[at]);
      if (result === undefined) return;
      (into as List).items[at] = flattened(result);
    }
  } else {
    for (
      let at = 0, byte;
      at < from.bytes.length && (byte = byteResult(call(at, from.bytes[at]))) !== undefined;
      at++
    ) {
      (into as Blob).bytes[at] = byte;
    }
  }
};

function dropEntries(dict: Dict, call: ItemCall): void {
  for (const entry of dict.entries()) {
    if (entry.guards & Guard.Removed) continue;
    const kept = verdict(call(entry.key, entry.value));
    if (kept === undefined) return;
    if (kept) continue;
    checkRemovable(entry, 'filter() argument');
    dict.delete(entry.key);
  }
}

function dropBytes(blob: Blob, call: ItemCall): void {
  const bytes = new List(blob.bytes);
  bytes.retain((byte, index) => {
    const result = call(index, byte);
    const kept = verdict(result);
    return byteResult(result) === undefined ? undefined : kept;
  });
}

const dropItems: Pass = (from, _into, call) => {
  if (from instanceof List) from.retain((item, index) => verdict(call(index, item)));
  else if (from instanceof Dict) from.withoutResizing(() => dropEntries(from, call));
  else dropBytes(from, call);
};

/** The new text, as far as it had come if script fails. */
function rewriteText(vim: Editor, text: Bytes, call: ItemCall, piece: (char: Bytes, result: Value) => Bytes): Bytes {
  let rewritten = '';
  for (const [index, char] of charactersOf(vim, text).entries()) {
    const result = call(index, char);
    const next = result === undefined ? undefined : attempt(vim, undefined, piece, char, result);
    if (next === undefined) break;
    if (next.length > 8) vim.budget.checkBytes(rewritten.length + next.length);
    rewritten += next;
  }
  return rewritten;
}

const replacedChar = (_char: Bytes, result: Value): Bytes => (typeof result === 'string' ? result : fail(928));
const keptChar = (char: Bytes, result: Value): Bytes => (toBoolean(result) ? char : '');

function emptyLike(value: Value): Value {
  if (value instanceof List) return new List();
  if (value instanceof Dict) return new Dict();
  return value instanceof Blob ? new Blob() : typeof value === 'string' ? '' : 0;
}

function traversal(name: Bytes, pass: Pass, piece: typeof keptChar, inPlace: boolean): FunctionRow {
  return {
    args: [2, 2],
    run(vim, over, callback) {
      if (typeof over === 'string') {
        return attempt(vim, '', () => withCall(vim, callback, (call) => rewriteText(vim, over, call, piece)));
      }
      if (!(over instanceof List || over instanceof Dict || over instanceof Blob)) {
        report(vim, 1250, name);
        return inPlace ? over : 0;
      }
      if (over.isNull) return over;
      const into = inPlace ? over : over instanceof Blob ? shallowCopy(over) : (emptyLike(over) as Container);
      attempt(vim, undefined, () => {
        if (pass === dropItems && !(over instanceof Blob)) checkLock(over.lock, 'filter() argument');
        const lock = pass === dropItems || over instanceof Blob ? Lock.None : Lock.Locked;
        withCall(vim, callback, (call) => whileLocked(over, lock, () => pass(over, into, call)));
      });
      return into;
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
  return itemCallback(vim, callback, (call) => {
    for (let at = from; at < items().length; at++) if (attempt(vim, false, verdict, call(at, items()[at]))) return at;
    return -1;
  });
}

/** In this version of Vim a String is not the name of a function but an expression, which sees neither argument. */
function reduce(vim: Editor, over: Value, callback: Value, initial?: Value): Value {
  const isText = typeof over === 'string';
  if (!(isText || over instanceof List || over instanceof Blob)) fail(1098);
  const callee = callback instanceof Funcref ? callback : lenientText(vim, callback);
  if ((callee instanceof Funcref ? callee.name : callee) === '') fail(1132);
  const items = isText ? charactersOf(vim, over) : over instanceof List ? over.items : over.bytes;
  if (initial === undefined && items.length === 0)
    fail(998, isText ? 'String' : over instanceof List ? 'List' : 'Blob');
  if (initial !== undefined && isText) requireString(initial, 3);
  if (initial !== undefined && over instanceof Blob) requireNumber(initial, 3);
  let total = initial ?? items[0];
  const { flow } = vim;
  const errors = flow.errorCount;
  const step = typeof callee === 'string' ? callee : new Callback(vim, callee, undefined);
  const fold = (): void => {
    for (let at = initial === undefined ? 1 : 0; at < items.length; at++) {
      const next = typeof step === 'string' ? evaluateText(vim, step) : step.call(total, items[at]);
      const failed = next === undefined || flow.errorCount !== errors;
      total = next ?? emptyLike(total);
      if (failed) return;
    }
  };
  if (over instanceof List) whileLocked(over, Lock.Fixed, fold);
  else fold();
  return total;
}

export const traversalFunctions: FunctionTable = {
  map: traversal('map()', replaceItems, replacedChar, true),
  mapnew: traversal('mapnew()', replaceItems, replacedChar, false),
  filter: traversal('filter()', dropItems, keptChar, true),
  indexof: { args: [2, 3], onError: minusOne, run: indexOf },
  reduce: { args: [2, 3], run: reduce },
};
