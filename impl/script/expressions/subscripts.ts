// `:help expr-[]`, `expr-[:]` and `expr-entry`
import type { Editor } from '../../editor/editor.ts';
import { attempt, report } from '../../editor/error-flow.ts';
import { fail } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { toIndex, toText } from '../../values/convert.ts';
import { Blob, Dict, Float, Funcref, Handle, List, Special, type Value } from '../../values/value.ts';

export function checkIndexable(base: Value): void {
  if (base instanceof Funcref) fail(695);
  if (base instanceof Float) fail(806);
  if (base instanceof Special || base instanceof Handle) fail(909);
}

/** A subscript must convert to a String, whatever it is used as. */
export function checkSubscript(index: Value): Value {
  if (typeof index === 'object') toText(index);
  return index;
}

function entryOf(dict: Dict, key: Bytes): Value {
  return dict.get(key) ?? fail(716, key);
}

export function itemOf(vim: Editor, base: Value, subscript: Value): Value {
  if (base instanceof Dict) return entryOf(base, toText(subscript));
  const index = attempt(vim, 0, toIndex, checkSubscript(subscript));
  if (base instanceof List) return base.items.at(index) ?? fail(684, typeof subscript === 'bigint' ? subscript : index);
  if (!(base instanceof Blob)) return toText(base)[index] ?? '';
  const byte = base.bytes.at(index);
  if (byte === undefined) report(vim, 979, index < 0 ? index + base.bytes.length : index);
  return byte ?? base;
}

export function sliceOf(vim: Editor, base: Value, from: Value | undefined, to: Value | undefined): Value {
  if (base instanceof Dict) fail(719);
  let first = from === undefined ? 0 : attempt(vim, 0, toIndex, from);
  let last = to === undefined ? -1 : attempt(vim, 0, toIndex, to);
  const whole = base instanceof List ? base.items : base instanceof Blob ? base.bytes : toText(base);
  if (first < 0) first += whole.length;
  if (last < 0) last = Math.max(-1, last + whole.length);
  if (base instanceof List) return new List(first < 0 ? [] : base.items.slice(first, last + 1));
  first = Math.max(0, first);
  if (!(base instanceof Blob)) return (whole as Bytes).slice(first, last + 1);
  const blob = new Blob(base.bytes.slice(first, last + 1));
  blob.isNull = blob.bytes.length === 0;
  return blob;
}
