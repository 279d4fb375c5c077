// :help :global
import { reportLineChange } from '../editing/line-report.ts';
import { reportTally, resetTally, substitutionTally } from '../editing/substitute/tally.ts';
import { sweepFor } from '../editing/sweeps/choice.ts';
import { sweepFlagged } from '../editing/sweeps/stretch.ts';
import { clampCursor, toFirstNonBlank } from '../editor/cursor.ts';
import type { Editor } from '../editor/editor.ts';
import { setJumpMark } from '../editor/marks.ts';
import { matchingLines } from '../editor/matching-lines.ts';
import { message } from '../editor/messages.ts';
import { matchContext, patternFlags } from '../editor/patterns.ts';
import { commandQuery, type Query } from '../editor/search-memory.ts';
import { fail } from '../errors/errors.ts';
import { readPattern } from '../patterns/delimiter.ts';
import type { CommandRow, CommandTable, Invocation } from '../script/command-table.ts';
import { executeText, plainCommand } from '../script/services.ts';
import { isLetter } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';

const LINES_BETWEEN_SWEEPS = 16;

function readArgument(vim: Editor, argument: Bytes): { query: Query; text: Bytes } {
  const { magic } = vim.options;
  const [delimiter, sign] = argument;
  if (argument === '') fail(148);
  if (isLetter(argument.charCodeAt(0))) fail(146);
  if (delimiter === '\\' && sign !== '/' && sign !== '?' && sign !== '&') fail(10);
  const { source, end } =
    delimiter === '\\' ? { source: '', end: 1 } : readPattern(argument, 1, delimiter, magic, patternFlags(vim));
  const fallback = delimiter !== '\\' ? 'latest' : sign === '&' ? 'substitute' : 'search';
  const query = commandQuery(vim, source, { fallback, magic, complain: true, alsoSearch: true });
  const text = argument.slice(end + 1);
  return { query, text: text === '' || text[0] === '\n' ? 'p' : text };
}

function runOnLine(vim: Editor, line: number, text: Bytes): void {
  const { cursor } = vim.window;
  cursor.line = line;
  cursor.col = 0;
  executeText(vim, text);
}

/** A shown error ends the loop by raising `inGlobal`. So does a change of buffer, since the new one has no flags. */
function visitFlagged(vim: Editor, text: Bytes): void {
  const { flow } = vim;
  const { errorCount } = flow;
  const command = vim.buffer.lines.flagCount > LINES_BETWEEN_SWEEPS ? plainCommand(vim, text) : undefined;
  const sweep = command && sweepFor(command);
  for (let done = 0; vim.inGlobal === 1 && !flow.interrupted; done++) {
    if (sweep && done % LINES_BETWEEN_SWEEPS === 2 && flow.errorCount === errorCount && !flow.aborting)
      sweepFlagged(vim, sweep);
    const line = vim.buffer.lines.takeFlagged();
    if (line === 0) break;
    runOnLine(vim, line, text);
  }
}

export function runOnFlagged(vim: Editor, text: Bytes): void {
  const { buffer } = vim;
  const { count } = buffer.lines;
  setJumpMark(vim);
  resetTally(vim);
  vim.inGlobal = 1;
  try {
    visitFlagged(vim, text);
  } finally {
    vim.inGlobal = 0;
  }
  if (substitutionTally(vim).wantsFirstNonBlank) toFirstNonBlank(vim);
  else clampCursor(vim);
  if (!reportTally(vim) && vim.buffer === buffer) reportLineChange(vim, buffer.lines.count - count);
}

function global(vim: Editor, { argument, first, last }: Invocation, wanted: boolean): void {
  const { lines } = vim.buffer;
  if (vim.inGlobal > 0 && (first !== 1 || last !== lines.count)) fail(147);
  const { query, text } = readArgument(vim, argument);
  const context = matchContext(vim);
  const { pattern, ignoreCase } = query;
  if (vim.inGlobal > 0) {
    const { line } = vim.window.cursor;
    if (pattern.testLine(lines, line, ignoreCase, context) === wanted) runOnLine(vim, line, text);
    return;
  }
  try {
    lines.flagHits(first, last, matchingLines(lines, first, last, query, context), wanted);
    if (lines.flagCount > 0) runOnFlagged(vim, text);
    else message(vim, `Pattern ${wanted ? 'not found' : 'found in every line'}: ${query.source}`);
  } finally {
    lines.clearFlags();
  }
}

const SHAPE: Omit<CommandRow, 'run'> = { range: 'lines', wholeByDefault: true, argument: 'optional', ends: 'line' };

export const globalCommands: CommandTable = {
  global: { ...SHAPE, bang: true, inSandbox: true, run: (vim, command) => global(vim, command, !command.bang) },
  vglobal: { ...SHAPE, run: (vim, command) => global(vim, command, false) },
};
