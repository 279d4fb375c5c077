// The functions that match a pattern against a String.
import { evaluateToText, submatches, withSubmatches } from '../editing/substitute/expression.ts';
import type { Editor } from '../editor/editor.ts';
import { attempt, report } from '../editor/error-flow.ts';
import { matchContext, scriptPattern } from '../editor/patterns.ts';
import { fail } from '../errors/errors.ts';
import type { Groups, Pattern, StringMatch } from '../patterns/pattern.ts';
import { LINE_BREAK, stringReplacement } from '../patterns/replacement.ts';
import { loadFunction } from '../script/calls/registry.ts';
import type { UserFunction } from '../script/calls/user-function.ts';
import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import { callValue } from '../script/services.ts';
import { isAscii, type Bytes } from '../text/bytes.ts';
import { charLength } from '../text/characters.ts';
import { toIndex, toInt32, toText } from '../values/convert.ts';
import { display } from '../values/format.ts';
import { Funcref, List, type Value } from '../values/value.ts';
import { charactersOf, checkedText, emptyList, emptyString, lenientText, minusOne } from './arguments.ts';

const GROUP_COUNT = 10;
const WORDS = /[^\x01- ]+/g;
/** Up to this length a text is split into words in one go, which the budget cannot stop. */
const SHORT_TEXT = 1 << 22;
const PIECES_PER_CHARGE = 256;
const MAY_HAVE_MARKS = /[\xcc-\xff]/;

/** Where a match was found in a String, or in an item of a List. */
class Hit {
  constructor(
    readonly match: StringMatch,
    /** The bytes that were cut off before matching. */
    readonly shift: number,
    readonly index = -1,
    readonly item: Value | undefined = undefined,
  ) {}
}

function findInText(vim: Editor, text: Bytes, source: Bytes, start?: Value, count?: Value): Hit | undefined {
  let from = start === undefined ? 0 : Math.max(0, toIndex(start));
  if (from > text.length) return undefined;
  let left = count === undefined ? 1 : toIndex(count);
  const pattern = scriptPattern(vim, source);
  const context = matchContext(vim);
  const { ignorecase } = vim.options;
  if (count === undefined) {
    const match = pattern.matchString(from === 0 ? text : text.slice(from), 0, ignorecase, context, text);
    return match && new Hit(match, from);
  }
  for (;;) {
    const match = pattern.matchString(text, from, ignorecase, context);
    if (!match || --left <= 0) return match && new Hit(match, 0);
    if (match.start >= text.length) return undefined;
    from = match.start + charLength(text, match.start);
    vim.budget.spend(1);
  }
}

function findInList(
  vim: Editor,
  { items, isNull }: List,
  source: Bytes,
  start?: Value,
  count?: Value,
): Hit | undefined {
  if (isNull) return undefined;
  let index = start === undefined ? 0 : toIndex(start);
  if (index < 0) index += items.length;
  if (start !== undefined && (index < 0 || index >= items.length)) return undefined;
  let left = count === undefined ? 1 : toIndex(count);
  const pattern = scriptPattern(vim, source);
  for (; index < items.length; index++) {
    const text = display(items[index], () => report(vim, 724), true);
    const match = pattern.matchString(text, 0, vim.options.ignorecase, matchContext(vim));
    if (match && --left <= 0) return new Hit(match, 0, index, items[index]);
  }
  return undefined;
}

function find(vim: Editor, subject: Value, source: Value, start?: Value, count?: Value): Hit | undefined {
  if (!(subject instanceof List)) return findInText(vim, lenientText(vim, subject), toText(source), start, count);
  return findInList(vim, subject, subject.isNull ? '' : toText(source), start, count);
}

function matching(otherwise: () => Value, result: (hit: Hit) => Value): FunctionRow {
  return {
    args: [2, 4],
    onError: otherwise,
    run(vim, subject, source, start, count) {
      const areTexts = typeof subject === 'string' && typeof source === 'string';
      const hit = areTexts ? findInText(vim, subject, source, start, count) : find(vim, subject, source, start, count);
      return hit ? result(hit) : otherwise();
    },
  };
}

function groupList(groups: Groups): List {
  const items: Value[] = [];
  for (let index = 0; index < GROUP_COUNT; index++) items.push(groups.group(index) ?? '');
  return new List(items);
}

function callWithGroups(vim: Editor, callback: Funcref): Bytes {
  const definition = (callback.definition as UserFunction | undefined) ?? loadFunction(vim, callback.name);
  const signature = definition?.code.signature;
  if (!signature) return lenientText(vim, callValue(vim, callback, [new List()]) ?? '');
  const isFull = !signature.takesMore && signature.parameters.length <= (callback.binding?.args.length ?? 0);
  const args = isFull ? [] : [groupList(submatches(vim).groups!)];
  return lenientText(vim, callValue(vim, callback, args) ?? '');
}

function replacerOf(vim: Editor, replacement: Bytes | Funcref): (groups: Groups) => Bytes {
  if (replacement instanceof Funcref)
    return (groups) => withSubmatches(vim, groups, callWithGroups, replacement) ?? groups.group(0)!;
  if (replacement.startsWith('\\=')) {
    const expression = replacement.slice(2);
    return (groups) => withSubmatches(vim, groups, evaluateToText, expression) ?? groups.group(0)!;
  }
  return stringReplacement(replacement).expand;
}

function substitute(vim: Editor, text: Bytes, pattern: Pattern, replacement: Bytes | Funcref, all: boolean): Bytes {
  const context = matchContext(vim);
  const { ignorecase } = vim.options;
  let replace: ((groups: Groups) => Bytes) | undefined;
  let result = '';
  let copied = 0;
  let lastEmpty = -1;
  for (let from = 0; ;) {
    const match = pattern.matchString(text, from, ignorecase, context);
    if (!match) break;
    const { start, end } = match;
    if (start === end && start === lastEmpty) {
      from += charLength(text, from);
      continue;
    }
    if (start === end) lastEmpty = start;
    replace ??= replacerOf(vim, replacement);
    result += text.slice(copied, start) + replace(match);
    if (result.length > vim.budget.maxBytes) vim.budget.checkBytes(result.length);
    from = copied = end;
    if (!all || end >= text.length) break;
    vim.budget.spend(1);
  }
  return result + text.slice(copied);
}

/** The pattern sees each piece as a String of its own. */
function split(vim: Editor, text: Bytes, pattern: Pattern, keepEmpty: boolean): Bytes[] {
  const context = matchContext(vim);
  const pieces: Bytes[] = [];
  for (let rest = text, from = 0, turns = 1; rest !== '' || keepEmpty;) {
    const match = rest === '' ? undefined : pattern.matchString(rest, from, false, context, text);
    const length = match ? match.start : rest.length;
    if (keepEmpty || length > 0 || (pieces.length > 0 && match && match.end > 0)) pieces.push(rest.slice(0, length));
    if (!match) break;
    from = match.end > 0 ? 0 : charLength(rest, 0);
    rest = rest.slice(match.end);
    if (++turns % PIECES_PER_CHARGE === 0) {
      vim.budget.checkItems(pieces.length);
      vim.budget.spend(PIECES_PER_CHARGE >> 4);
    }
  }
  return pieces;
}

function submatch(vim: Editor, number: Value, asList: Value = 0): Value {
  const index = toInt32(number);
  if (index < 0 || index >= GROUP_COUNT) fail(935, index);
  const text = submatches(vim).groups?.group(index);
  if (toInt32(asList) !== 0) return Object.assign(new List(text?.split(LINE_BREAK)), { isNull: text === undefined });
  return text?.includes(LINE_BREAK) ? text.replaceAll(LINE_BREAK, '\n') : (text ?? '');
}

export const stringMatchingFunctions: FunctionTable = {
  match: matching(minusOne, ({ match, shift, index }) => (index < 0 ? match.start + shift : index)),
  matchend: matching(minusOne, ({ match, shift, index }) => (index < 0 ? match.end + shift : index)),
  matchstr: matching(emptyString, ({ match, item }) => item ?? match.group(0)!),
  matchlist: matching(emptyList, ({ match }) => groupList(match)),
  matchstrpos: {
    args: [2, 4],
    run(vim, subject, source, start, count) {
      const hit = attempt(vim, undefined, find, vim, subject, source, start, count);
      const index = subject instanceof List && !subject.isNull ? [hit?.index ?? -1] : [];
      if (!hit) return new List(['', ...index, -1, -1]);
      return new List([hit.match.group(0)!, ...index, hit.match.start + hit.shift, hit.match.end + hit.shift]);
    },
  },
  substitute: {
    args: [4, 4],
    run(vim, subject, pattern, replacement, flags) {
      const text = checkedText(vim, subject);
      const source = checkedText(vim, pattern);
      const letters = checkedText(vim, flags);
      const template = replacement instanceof Funcref ? replacement : checkedText(vim, replacement);
      if (text === undefined || source === undefined || letters === undefined || template === undefined) return '';
      const compiled = attempt(vim, undefined, scriptPattern, vim, source);
      return compiled ? substitute(vim, text, compiled, template, letters[0] === 'g') : text;
    },
  },
  submatch: { args: [1, 2], run: submatch },
  split: {
    args: [1, 3],
    onError: emptyList,
    run(vim, subject, pattern = '', keep = 0) {
      const text = lenientText(vim, subject);
      const source = checkedText(vim, pattern);
      const keepEmpty = toInt32(keep) !== 0;
      if (source === undefined) return new List();
      if (source === '' && !keepEmpty && text.length <= SHORT_TEXT && !MAY_HAVE_MARKS.test(text))
        return new List(text.match(WORDS) ?? []);
      if (source === '\\zs' && !keepEmpty && !vim.trace && isAscii(text)) return new List(charactersOf(vim, text));
      return new List(split(vim, text, scriptPattern(vim, source || '[\\x01- ]\\+'), keepEmpty));
    },
  },
};
