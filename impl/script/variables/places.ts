// From a target with subscripts to the item, entry or bytes that it names.
import type { Editor } from '../../editor/editor.ts';
import { attempt } from '../../editor/error-flow.ts';
import { fail } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { toIndex, toText } from '../../values/convert.ts';
import type { Entry } from '../../values/dict.ts';
import { Blob, Dict, List, type Value } from '../../values/value.ts';
import { evaluate, resolveCommandName } from '../expressions/evaluate.ts';
import { checkSubscript } from '../expressions/subscripts.ts';
import { findEntry, readVariable } from './lookup.ts';
import type { Name } from './name.ts';
import type { Step, VariableTarget } from './targets.ts';

export interface Span {
  readonly first: number;
  /** `undefined` for "to the end". */
  readonly last: number | undefined;
  readonly isSlice: boolean;
}

export type Place =
  | { readonly kind: 'variable'; readonly name: Name }
  | {
      readonly kind: 'entry';
      readonly dict: Dict;
      readonly key: Bytes;
      readonly entry: Entry | undefined;
      readonly quoted: Bytes;
    }
  | ({ readonly kind: 'items'; readonly list: List } & Span)
  | ({ readonly kind: 'bytes'; readonly blob: Blob } & Span);

/** An index before the start means the first item. */
function itemSpan(list: List, span: Span): Span {
  const { length } = list.items;
  const first = span.first < -length ? 0 : span.first < 0 ? span.first + length : span.first;
  if (first >= length) fail(684, span.first);
  if (span.last === undefined) return { ...span, first };
  const last = span.last < 0 ? span.last + length : span.last;
  if (last < first) fail(684, last < 0 ? span.last : last);
  return { ...span, first, last };
}

/** One byte may be set just past the end. */
function byteSpan({ bytes }: Blob, span: Span): Span {
  if (span.first < 0 || span.first > bytes.length) fail(979, span.first);
  if (span.last !== undefined && (span.last < span.first || span.last >= bytes.length)) fail(979, span.last);
  return span;
}

/** `assigned` is the value that is to be stored, if any. */
export function applyStep(
  vim: Editor,
  container: Value,
  step: Step,
  target: VariableTarget,
  assigned: Value | undefined,
): Place {
  if (step.kind === 'key' && !(container instanceof Dict)) fail(1203, target.quoted);
  if (!(container instanceof List || container instanceof Dict || container instanceof Blob)) fail(689);
  const node = step.kind === 'index' ? step.index : step.kind === 'slice' ? step.from : undefined;
  const from = node ? checkSubscript(evaluate(vim, node)) : 0;
  if (container instanceof Dict) {
    if (step.kind === 'slice') fail(719);
    const key = step.kind === 'key' ? step.key : toText(from);
    return {
      kind: 'entry',
      dict: container,
      key,
      entry: container.entry(key),
      quoted: step.kind === 'key' ? step.quoted : key,
    };
  }
  const isSlice = step.kind === 'slice';
  if (isSlice && assigned !== undefined && !(assigned instanceof List || assigned instanceof Blob)) fail(709);
  const to = isSlice && step.to ? checkSubscript(evaluate(vim, step.to)) : undefined;
  const first = attempt(vim, 0, toIndex, from);
  const span = { first, last: to === undefined ? undefined : attempt(vim, 0, toIndex, to), isSlice };
  if (container instanceof Blob) return { kind: 'bytes', blob: container, ...byteSpan(container, span) };
  return { kind: 'items', list: container, ...itemSpan(container, span) };
}

export function valueAt(place: Place): Value {
  if (place.kind === 'entry') return place.entry?.value ?? fail(716, place.quoted);
  if (place.kind !== 'items') return fail(18);
  return place.isSlice ? fail(708) : place.list.items[place.first];
}

export function resolvePlace(vim: Editor, target: VariableTarget, assigned?: Value): Place {
  const name = resolveCommandName(vim, target.name, target.quoted);
  const entry = assigned !== undefined && target.steps.length > 0 ? findEntry(vim, name) : undefined;
  if (entry?.value instanceof Dict && entry.value.isNull) entry.value = new Dict();
  let place: Place = { kind: 'variable', name };
  for (const step of target.steps) {
    place = applyStep(
      vim,
      place.kind === 'variable' ? readVariable(vim, name) : valueAt(place),
      step,
      target,
      assigned,
    );
  }
  return place;
}
