// The functions of `:help assert-functions-details`. One that fails adds a line to `v:errors`, and gives 1.
import type { Editor } from '../editor/editor.ts';
import { isDirectory } from '../editor/file-paths.ts';
import { matchesText } from '../editor/patterns.ts';
import { attempt } from '../editor/error-flow.ts';
import { errorText, fail } from '../errors/errors.ts';
import { vimVariable } from '../editor/vim-variables.ts';
import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import type { Bytes } from '../text/bytes.ts';

import { valuesEqual } from '../values/equal.ts';
import { formatFloat } from '../values/float.ts';
import { represent } from '../values/format.ts';
import { Dict, FALSE, Float, isNumber, TRUE, type Value } from '../values/value.ts';
import { checkedText, lenientText, requireString } from './arguments.ts';
import { captionOf, mismatch, recordFailure, shown } from './assertion-messages.ts';
import { pathOf } from './file-status.ts';

/** Of two Dictionaries only the entries that differ are shown. */
function inequality(expected: Value, actual: Value): Bytes {
  if (!(expected instanceof Dict && actual instanceof Dict) || expected.isNull || actual.isNull) {
    return mismatch(shown(expected), actual);
  }
  const [wanted, got] = [new Dict(), new Dict()];
  for (const { key, value } of expected.entries()) {
    const other = actual.get(key);
    if (other !== undefined && valuesEqual(value, other)) continue;
    wanted.add(key, value);
    if (other !== undefined) got.add(key, other);
  }
  for (const { key, value } of actual.entries()) if (!expected.has(key)) got.add(key, value);
  const omitted = expected.size - wanted.size;
  const note = omitted > 0 ? ` - ${omitted} equal item${omitted === 1 ? '' : 's'} omitted` : '';
  return mismatch(shown(wanted), got) + note;
}

const truth = (wanted: boolean): FunctionRow => ({
  args: [1, 2],
  run(vim, actual, message?: Value) {
    const holds = isNumber(actual) ? (actual !== 0) === wanted : actual === (wanted ? TRUE : FALSE);
    return holds ? 0 : recordFailure(vim, captionOf(message) + mismatch(wanted ? "'True'" : "'False'", actual));
  },
});

const matching = (wanted: boolean): FunctionRow => ({
  args: [2, 3],
  base: 2,
  run(vim, pattern, actual, message?: Value) {
    const [source, text] = [checkedText(vim, pattern), checkedText(vim, actual)];
    if (source === undefined || text === undefined) return 0;
    if (attempt(vim, false, matchesText, vim, source, text, false) === wanted) return 0;
    const verb = wanted ? 'does not match' : 'does match';
    return recordFailure(vim, `${captionOf(message)}Pattern ${shown(pattern)} ${verb} ${shown(actual)}`);
  },
});

function inRange(vim: Editor, ...args: Value[]): number {
  const given = args.slice(0, 3);
  const numbers = given.map((arg, at) => (arg instanceof Float ? arg.value : isNumber(arg) ? arg : fail(1219, at + 1)));
  if (args.length > 3) requireString(args[3], 4);
  const asFloats = given.some((arg) => arg instanceof Float);
  const [lower, upper, actual] = asFloats ? numbers.map(Number) : numbers;
  if (!(actual < lower || actual > upper)) return 0;
  const [from, to, got] = numbers.map((number) => (asFloats ? formatFloat(Number(number)) : number));
  return recordFailure(vim, args.length > 3 ? represent(args[3]) : `Expected range ${from} - ${to}, but got ${got}`);
}

function fileDifference(first: Bytes, second: Bytes): Bytes | undefined {
  if (first === second) return undefined;
  let at = 0;
  while (first[at] === second[at]) at++;
  const start = at === 0 ? 0 : first.lastIndexOf('\n', at - 1) + 1;
  const ended = at === first.length ? 'first' : at === second.length ? 'second' : undefined;
  const line = first.slice(0, at).split('\n').length;
  const text = ended ? `${ended} file is shorter` : `difference at byte ${at}, line ${line}`;
  // Of a long line only the end is kept, in steps of 100 bytes.
  const from = start + 100 * Math.max(0, Math.floor((at - start - 98) / 100));
  const [before, other] = [first, second].map((data) => data.slice(from, ended ? at : at + 1).replace(/\0.*/s, ''));
  if (at === start && ended) return text;
  return `${text} after "${before}${before === other ? '' : `" vs "${other}`}"`;
}

function equalFiles(vim: Editor, first: Value, second: Value, message?: Value): number {
  const names = [checkedText(vim, first), checkedText(vim, second)];
  if (!names.every((name) => name !== undefined)) return 0;
  const contents = names.map((name) => (isDirectory(vim, name) ? '' : vim.host.files.read(pathOf(vim, name))));
  const missing = contents.indexOf(undefined);
  const failure = missing < 0 ? fileDifference(contents[0]!, contents[1]!) : errorText(485, names[missing]);
  return failure === undefined ? 0 : recordFailure(vim, captionOf(message, true) + failure);
}

function exception(vim: Editor, error: Value, message?: Value): number {
  const wanted = checkedText(vim, error);
  const caught = vimVariable(vim, 'exception') as Bytes;
  if (caught === '') return recordFailure(vim, 'v:exception is not set');
  if (wanted === undefined || caught.includes(wanted)) return 0;
  return recordFailure(vim, captionOf(message) + mismatch(shown(error), caught));
}

export const assertionFunctions: FunctionTable = {
  assert_equal: {
    args: [2, 3],
    base: 2,
    run: (vim, expected, actual, message?: Value) =>
      valuesEqual(expected, actual) ? 0 : recordFailure(vim, captionOf(message) + inequality(expected, actual)),
  },
  assert_notequal: {
    args: [2, 3],
    base: 2,
    run: (vim, expected, actual, message?: Value) =>
      valuesEqual(expected, actual)
        ? recordFailure(vim, `${captionOf(message)}Expected not equal to ${shown(expected)}`)
        : 0,
  },
  assert_true: truth(true),
  assert_false: truth(false),
  assert_match: matching(true),
  assert_notmatch: matching(false),
  assert_inrange: { args: [3, 4], base: 3, run: inRange },
  assert_equalfile: { args: [2, 3], run: equalFiles },
  assert_exception: { args: [1, 2], base: 0, run: exception },
  assert_report: { args: [1, 1], run: (vim, message) => recordFailure(vim, lenientText(vim, message)) },
};
