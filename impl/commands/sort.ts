// :help :sort
import { reportLineChange } from '../editing/line-report.ts';
import { toFirstNonBlank } from '../editor/cursor.ts';
import { finishEdit, prepareEdit, writeLines } from '../editor/edit.ts';
import type { Editor } from '../editor/editor.ts';
import { adjustMarks, DELETED } from '../editor/marks.ts';
import { matchContext, patternOf } from '../editor/patterns.ts';
import { searchPattern } from '../editor/search-memory.ts';
import { fail } from '../errors/errors.ts';
import { skipPattern } from '../patterns/delimiter.ts';
import type { Pattern } from '../patterns/pattern.ts';
import type { CommandTable, Invocation } from '../script/command-table.ts';
import { isLetter } from '../text/ascii.ts';
import { isAscii, type Bytes } from '../text/bytes.ts';
import { orderOfNumbers, orderOfTexts } from '../text/ordering.ts';
import { scanFloat } from '../values/float.ts';
import { MAX_NUMBER, MIN_NUMBER } from '../values/number.ts';
import type { VimNumber } from '../values/value.ts';

const FLAGS = 'ilrunfbox';
const NUMBER_FLAGS = /[nfbox]/g;
/** The sign and the digits of the first number in a line, and what makes JavaScript read those digits. */
const NUMBER_FORMS: Record<string, readonly [RegExp, Bytes]> = {
  n: [/(-?)(\d+)/, '0'],
  o: [/(-?)(?:0o(?=[0-7]))?([0-7]+|(?=\d))/i, '0o0'],
  x: [/(-?)(?:0x(?=[\da-f]))?([\da-f]+)/i, '0x'],
  b: [/(-?)(?:0b(?=[01]))?([01]+)/i, '0b'],
};

interface SortArguments {
  readonly flags: Bytes;
  readonly source: Bytes | undefined;
  /** Where reading stopped: at the end, a bar, a comment or something invalid. */
  readonly end: number;
}

function readArguments(text: Bytes, at: number): SortArguments {
  let flags = '';
  let source: Bytes | undefined;
  for (; at < text.length && !'"|\n'.includes(text[at]); at++) {
    if (FLAGS.includes(text[at])) flags += text[at];
    else if (text[at] !== ' ' && text[at] !== '\t') {
      const end = skipPattern(text, at + 1, text[at], true);
      if (source !== undefined || isLetter(text.charCodeAt(at)) || end === text.length) break;
      [source, at] = [text.slice(at + 1, end), end];
    }
  }
  return { flags, source, end: at };
}

function readOptions(vim: Editor, argument: Bytes): { flags: Bytes; pattern: Pattern | undefined } {
  const { flags, source, end } = readArguments(argument, 0);
  const pattern = source === undefined ? undefined : patternOf(vim, source || searchPattern(vim) || fail(35), true);
  if (end < argument.length && argument[end] !== '"') {
    if (pattern || isLetter(argument.charCodeAt(end))) fail(475, argument.slice(end));
    fail(654, argument.slice(end + 1));
  }
  if ((flags.match(NUMBER_FLAGS)?.length ?? 0) > 1) fail(474);
  return { flags, pattern };
}

/** A line with no number comes before all that have one. */
function integerKey(text: Bytes, [form, prefix]: readonly [RegExp, Bytes]): VimNumber {
  const found = form.exec(text);
  if (!found) return -Infinity;
  const small = Number(prefix + found[2]);
  if (small <= Number.MAX_SAFE_INTEGER) return found[1] ? 0 - small : small;
  const large = BigInt(prefix + found[2]);
  if (large > MAX_NUMBER) return found[1] ? MIN_NUMBER : MAX_NUMBER;
  return found[1] ? -large : large;
}

function floatKey(text: Bytes): number {
  const rest = text.replace(/^[ \t]*(?:\+[ \t]*)?/, '');
  return rest === '' ? -Number.MAX_VALUE : scanFloat(rest).value;
}

/** Only ASCII letters count as having a case here. */
function foldAscii(text: Bytes): Bytes {
  return isAscii(text) ? text.toLowerCase() : text.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase());
}

function orderOf(vim: Editor, lines: readonly Bytes[], flags: Bytes, pattern: Pattern | undefined): Uint32Array {
  const takesMatch = flags.includes('r');
  const keys = !pattern
    ? lines
    : lines.map((text) => {
        const match = pattern.matchString(text, 0, vim.options.ignorecase, matchContext(vim));
        return !match ? '' : takesMatch ? text.slice(match.start, match.end) : text.slice(match.end);
      });
  const kind = flags.match(NUMBER_FLAGS)?.[0];
  if (kind === 'f') return orderOfNumbers(keys.map(floatKey));
  if (kind) return orderOfNumbers(keys.map((key) => integerKey(key, NUMBER_FORMS[kind])));
  return orderOfTexts(keys, ignoresCase(flags));
}

const ignoresCase = (flags: Bytes): boolean => flags.includes('i') && !flags.includes('l');

function withoutRepeats(lines: Bytes[], ignoreCase: boolean): Bytes[] {
  const areEqual = (a: Bytes, b: Bytes): boolean =>
    a === b || (ignoreCase && a.length === b.length && foldAscii(a) === foldAscii(b));
  return lines.filter((text, index) => index === 0 || !areEqual(text, lines[index - 1]));
}

function sort(vim: Editor, command: Invocation): void {
  const { first, last, argument, bang } = command;
  const count = last - first + 1;
  if (count <= 1) return command.dropRestOfLine();
  prepareEdit(vim, first, count);
  const { flags, pattern } = readOptions(vim, argument);
  const lines = vim.buffer.lines.slice(first, last);
  vim.budget.spend(count);
  const order = orderOf(vim, lines, flags, pattern);
  if (bang) order.reverse();
  let sorted = lines.map((_, index) => lines[order[index]]);
  if (flags.includes('u')) sorted = withoutRepeats(sorted, ignoresCase(flags));
  const dropped = count - sorted.length;
  // The lines are new ones, which a running `:global` does not visit.
  writeLines(vim, last + 1, 0, sorted);
  writeLines(vim, first, count, []);
  if (dropped > 0) {
    adjustMarks(vim, vim.buffer, last - dropped, last, DELETED, -dropped);
    reportLineChange(vim, -dropped);
  }
  if (dropped > 0 || order.some((from, to) => from !== to)) finishEdit(vim, first, 0, count, -dropped);
  vim.window.cursor.line = first;
  toFirstNonBlank(vim);
}

export const sortCommands: CommandTable = {
  sort: {
    range: 'lines',
    wholeByDefault: true,
    bang: true,
    argument: 'optional',
    modifies: true,
    ends(line, at) {
      const { end } = readArguments(line, at);
      return line[end] === '|' || line[end] === '\n' ? end : line.length;
    },
    run: sort,
  },
};
