// `:match` and `:nohlsearch`.
import { addMatch, DEFAULT_PRIORITY, deleteMatch } from '../editing/highlight-matches.ts';
import type { Editor } from '../editor/editor.ts';
import { updateSearchMemory } from '../editor/search-memory.ts';
import { fail, failCommand } from '../errors/errors.ts';
import { skipPattern } from '../patterns/delimiter.ts';
import type { CommandTable, Invocation } from '../script/command-table.ts';
import { skipToWhite, skipWhite } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';

const CLEARS = /^(?:none)?(?:$|[|"\n])|^none[ \t]/i;

function patternSpan(line: Bytes, at: number): [number, number] {
  const start = skipWhite(line, skipToWhite(line, at));
  return [start, start < line.length ? skipPattern(line, start + 1, line[start], true) : start];
}

function commandEnd(line: Bytes, at: number): number {
  const from = CLEARS.test(line.slice(at)) ? at : patternSpan(line, at)[1] + 1;
  const bar = line.slice(from).search(/[|\n]/);
  return bar < 0 ? line.length : from + bar;
}

function match(vim: Editor, { argument, last: id }: Invocation): void {
  if (id > 3) fail(476);
  deleteMatch(vim.window, id);
  if (CLEARS.test(argument)) return;
  const [start, end] = patternSpan(argument, 0);
  if (start === end) fail(475, argument);
  if (end === argument.length) fail(475, argument.slice(start));
  if (/^[ \t]*[^ \t"]/.test(argument.slice(end + 1))) failCommand('488b', argument.slice(end));
  const group = argument.slice(0, skipToWhite(argument));
  addMatch(vim, vim.window, { group, what: argument.slice(start + 1, end), priority: DEFAULT_PRIORITY, id });
}

export const highlightMatchCommands: CommandTable = {
  match: { range: 'other', argument: 'optional', ends: commandEnd, run: match },
  nohlsearch: { inSandbox: true, run: (vim) => updateSearchMemory(vim, { highlighted: false }) },
};
