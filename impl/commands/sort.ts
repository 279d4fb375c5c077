// :help :sort
import { reportLineChange } from '../editing/line-report.ts';
import { sortLines, type SortRule } from '../editing/sorting/sort-lines.ts';
import { toFirstNonBlank } from '../editor/cursor/steps.ts';
import { finishEdit, prepareEdit, writeLines } from '../editor/edit.ts';
import type { Editor } from '../editor/editor.ts';
import { flushBeforeShift } from '../editor/listeners.ts';
import { adjustMarks, DELETED } from '../editor/marks.ts';
import { matchContext, patternOf } from '../editor/patterns.ts';
import { searchPattern } from '../editor/search-memory.ts';
import { fail } from '../errors/errors.ts';
import { skipPattern } from '../patterns/delimiter.ts';
import type { Pattern } from '../patterns/pattern.ts';
import type { CommandTable, Invocation } from '../script/command-table.ts';
import { isLetter } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';

const FLAGS = 'ilrunfbox';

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

function keyFinder(vim: Editor, pattern: Pattern, takesMatch: boolean): SortRule['keyOf'] {
  return (text) => {
    const match = pattern.matchString(text, 0, vim.options.ignorecase, matchContext(vim));
    return !match ? '' : takesMatch ? text.slice(match.start, match.end) : text.slice(match.end);
  };
}

function ruleOf(vim: Editor, { argument, bang }: Invocation): SortRule {
  const { flags, source, end } = readArguments(argument, 0);
  const pattern = source === undefined ? undefined : patternOf(vim, source || searchPattern(vim) || fail(35), true);
  if (end < argument.length && argument[end] !== '"') {
    if (pattern || isLetter(argument.charCodeAt(end))) fail(475, argument.slice(end));
    fail(654, argument.slice(end + 1));
  }
  const kind = flags === '' ? '' : flags.replace(/[ilru]/g, '');
  if (kind.length > 1) fail(474);
  return {
    kind,
    ignoreCase: flags.includes('i') && !flags.includes('l'),
    unique: flags.includes('u'),
    reverse: bang,
    keyOf: pattern && keyFinder(vim, pattern, flags.includes('r')),
  };
}

function sort(vim: Editor, command: Invocation): void {
  const { first, last } = command;
  const { buffer } = vim;
  const count = last - first + 1;
  if (count <= 1) return command.dropRestOfLine();
  prepareEdit(vim, first, count);
  const rule = ruleOf(vim, command);
  vim.budget.spend(count);
  const { sorted, isMoved } = sortLines(buffer.lines, first, last, rule);
  const dropped = count - sorted.length;
  flushBeforeShift(vim, buffer, first);
  // The lines lose their flags, so that a running `:global` does not visit them.
  buffer.lines.overwrite(first, sorted);
  if (dropped > 0) {
    writeLines(vim, first + sorted.length, dropped, []);
    adjustMarks(vim, buffer, last - dropped, last, DELETED, -dropped);
    reportLineChange(vim, -dropped);
  }
  if (dropped > 0 || isMoved) finishEdit(vim, first, 0, count, -dropped);
  vim.window.cursor.line = first;
  toFirstNonBlank(vim);
}

export const sortCommands: CommandTable = {
  sort: {
    switchesWindow: true,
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
