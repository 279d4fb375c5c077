// `+=`, `^=` and `-=` on a string option.
import type { OptionSpec } from '../../editor/options/specs.ts';
import { stringRule } from '../../editor/options/string-rules.ts';
import type { Bytes } from '../../text/bytes.ts';

export type Operator = '' | '+' | '^' | '-';

/** In these a trailing comma stands for the current directory. */
const KEEPS_EMPTY_ITEMS = /^(path|cdpath)$/;

/** Where `part` is in `value`; in a list it must be whole items. */
function indexOfPart(value: Bytes, part: Bytes, isList: boolean): number {
  for (let at = value.indexOf(part); at >= 0 && at < value.length; at = value.indexOf(part, at + 1)) {
    const startsItem = at === 0 || /(?:^|[^\\])(?:\\\\)*,$/.test(value.slice(0, at));
    if (!isList || (startsItem && (value[at + part.length] ?? ',') === ',')) return at;
  }
  return -1;
}

function without(value: Bytes, part: Bytes, isList: boolean): Bytes {
  const at = indexOfPart(value, part, isList);
  if (at < 0) return value;
  return value.slice(0, isList && at > 0 ? at - 1 : at) + value.slice(at + part.length + +(isList && at === 0));
}

/** Of a flag that occurs twice the last is kept. */
function distinctFlags(value: Bytes, isList: boolean): Bytes {
  const flags = isList ? value.split(',') : [...value];
  return flags.filter((flag, at) => flag === '' || flags.lastIndexOf(flag) === at).join(isList ? ',' : '');
}

export function combineStrings(spec: OptionSpec, old: Bytes, operator: Operator, given: Bytes): Bytes {
  const { items, repeats } = stringRule(spec.name) ?? {};
  const isFlags = items === 'flags' || items === 'flag-list';
  const isList = spec.is('list') || items === 'list' || items === 'flag-list';
  const isUnique = (spec.is('unique') && items !== 'flags') || (items === 'list' && !repeats);
  const comma = isList && old !== '' && given !== '' ? ',' : '';
  let value = given;
  if (operator === '-') value = without(old, given, isList);
  else if (operator !== '' && isUnique && indexOfPart(old, given, isList) >= 0) value = old;
  else if (operator === '^') value = given + comma + old;
  else if (operator === '+')
    value = (comma && !KEEPS_EMPTY_ITEMS.test(spec.name) ? old.replace(/(?<=[^\\]),$/, '') : old) + comma + given;
  return isFlags ? distinctFlags(value, isList) : value;
}
