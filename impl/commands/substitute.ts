// :help :substitute
import { joinLines } from '../editing/join.ts';
import { printLine } from '../editing/print-line.ts';
import { NO_FLAGS, readSubstitute, withLetters } from '../editing/substitute/arguments.ts';
import type { SubstituteArguments, SubstituteFlags } from '../editing/substitute/arguments.ts';
import { askToReplace } from '../editing/substitute/confirm.ts';
import { evaluateToText, isSelfContained, withSubmatches } from '../editing/substitute/expression.ts';
import { SubstitutionRun, type Substitution } from '../editing/substitute/run.ts';
import { reportTally, resetTally, substitutionTally } from '../editing/substitute/tally.ts';
import { toFirstNonBlank, toScreenCol } from '../editor/cursor.ts';
import { setChangeMarks } from '../editor/edit.ts';
import type { Editor } from '../editor/editor.ts';
import { defineState } from '../editor/feature-state.ts';
import { message } from '../editor/messages.ts';
import { lastReplacement, patternFlags, setLastReplacement } from '../editor/patterns.ts';
import { commandQuery, givenOrLast, rememberCommandPattern } from '../editor/search-memory.ts';
import { undoState } from '../editor/undo.ts';
import { fail, VimError } from '../errors/errors.ts';
import type { Groups, LinesMatch } from '../patterns/pattern.ts';
import { bufferReplacement, expandTildes, LINE_BREAK } from '../patterns/replacement.ts';
import type { CommandRow, CommandTable, Invocation } from '../script/command-table.ts';
import type { Bytes } from '../text/bytes.ts';
import { copyPosition, MAX_COL } from '../text/position.ts';

/** The last replacement as it was typed, and the last flags. */
const previous = defineState(() => ({ replacement: undefined as Bytes | undefined, flags: { ...NO_FLAGS } }));

interface Form {
  readonly takesPattern: boolean;
  readonly fallback: 'substitute' | 'latest';
  readonly magic?: boolean;
}

function replacementOf(vim: Editor, { given }: SubstituteArguments): Bytes {
  const state = previous(vim);
  const repeats = !given || (given.replacement === '%' && vim.options.cpoptions.includes('/'));
  return repeats ? (state.replacement ?? fail(33)) : (state.replacement = given.replacement);
}

function flagsOf(vim: Editor, letters: Bytes): SubstituteFlags {
  const state = previous(vim);
  const { all, confirm } = vim.options.edcompatible ? state.flags : { all: vim.options.gdefault, confirm: false };
  return (state.flags = withLetters(letters[0] === '&' ? state.flags : { ...NO_FLAGS, all, confirm }, letters));
}

/** `:s/\n//` is carried out as a join, which shows in the cursor, the marks and the count. */
function joinInstead(vim: Editor, { first, last }: Invocation, print: Bytes, magic: boolean): void {
  const count = Math.min(last + 1, vim.buffer.lines.count) - first + 1;
  vim.window.cursor.line = first;
  if (count > 1) {
    const { length } = vim.buffer.lines.get(first);
    joinLines(vim, count);
    setChangeMarks(vim, first, length, first, vim.buffer.lines.get(first).length);
    Object.assign(substitutionTally(vim), { substitutions: count - 1, lines: 1 });
    reportTally(vim);
    if (print !== '') printLine(vim, vim.window.cursor.line, print);
  }
  rememberCommandPattern(vim, '\\n', givenOrLast(vim, '\\n', 'latest', magic), false);
}

/** The expression may run a substitution of its own, which must not change the flags that `:&&` takes. */
function computedReplacement(vim: Editor, expression: Bytes, countOnly: boolean): Substitution['replace'] {
  const { options } = vim.buffer;
  const state = previous(vim);
  const { flags } = state;
  const compute = (groups: Groups): Bytes | undefined => {
    let text: Bytes | undefined;
    vim.textLock++;
    try {
      text = withSubmatches(vim, groups, evaluateToText, expression);
    } finally {
      vim.textLock--;
      state.flags = flags;
    }
    if (text === undefined || vim.flow.aborting) return undefined;
    return text.includes('\n') || text.includes('\r') ? text.replace(/[\r\n]/g, LINE_BREAK) : text;
  };
  if (!countOnly) return compute;
  return (groups) => {
    const { modifiable } = options;
    options.modifiable = false;
    vim.sandbox++;
    try {
      compute(groups);
    } finally {
      vim.sandbox--;
      options.modifiable = modifiable;
    }
    return undefined;
  };
}

function replacerOf(
  vim: Editor,
  typed: Bytes,
  magic: boolean,
  flags: SubstituteFlags,
): Pick<Substitution, 'replace' | 'ask' | 'isSelfContained'> {
  const isExpression = typed.startsWith('\\=');
  const text = isExpression ? typed : expandTildes(typed, magic, lastReplacement(vim) ?? '');
  const ask = (match: LinesMatch): ReturnType<Substitution['ask']> => {
    const holds = vim.options.cpoptions.includes('u') ? 1 : 0;
    undoState(vim).holds += holds;
    const answer = askToReplace(vim, match, text, flags.print);
    undoState(vim).holds -= holds;
    return answer;
  };
  if (!isExpression) {
    vim.budget.checkBytes(text.length);
    setLastReplacement(vim, text);
  }
  if (text.startsWith('\\=')) {
    const replace = computedReplacement(vim, text.slice(2), flags.countOnly);
    return { ask, replace, isSelfContained: isSelfContained(vim, text.slice(2)) };
  }
  const { expand } = bufferReplacement(text, magic);
  return { ask, replace: flags.countOnly ? () => undefined : expand, isSelfContained: true };
}

function rangeOf(vim: Editor, command: Invocation, args: SubstituteArguments, complain: boolean): [number, number] {
  if (args.count !== '' && Number(args.count) === 0 && complain) {
    command.dropRestOfLine();
    fail(939);
  }
  if (args.end < command.argument.length && command.argument[args.end] !== '"') {
    fail('488b', command.argument.slice(args.end));
  }
  if (args.count === '') return [command.first, command.last];
  return [command.last, Math.min(command.last + Number(args.count) - 1, vim.buffer.lines.count)];
}

/** `toLineEnd` keeps the cursor at the end of the line, as a repeat after `$` does. */
function carryOut(
  vim: Editor,
  job: Substitution,
  source: Bytes,
  [first, last]: [number, number],
  toLineEnd: boolean,
): void {
  const { flags } = job;
  const tally = substitutionTally(vim);
  const before = tally.substitutions;
  const cursor = copyPosition(vim.window.cursor);
  const run = new SubstitutionRun(vim, job, last);
  run.run(first);
  if (flags.countOnly) vim.window.cursor = cursor;
  if (tally.substitutions <= before) {
    if (vim.inGlobal > 0) return;
    if (run.matched) message(vim, '');
    else if (flags.complain) fail('486b', source);
    return;
  }
  setChangeMarks(vim, first, 0, Math.max(run.last, 0), 0);
  if (vim.inGlobal > 0) {
    tally.wantsFirstNonBlank = true;
  } else {
    if (!run.asks && toLineEnd) toScreenCol(vim, MAX_COL);
    else if (!run.asks) toFirstNonBlank(vim);
    if (!reportTally(vim, flags.countOnly) && run.asks) message(vim, '');
  }
  if (flags.print !== '') printLine(vim, vim.window.cursor.line, flags.print);
}

function substitute(vim: Editor, command: Invocation, form: Form): void {
  const { magic = vim.options.magic } = form;
  if (vim.inGlobal === 0) resetTally(vim);
  const args = readSubstitute(command.argument, 0, form.takesPattern, magic, patternFlags(vim));
  const { given, letters } = args;
  const typed = replacementOf(vim, args);
  if (given?.source === '\\n' && typed === '' && /^[glp#]?$/.test(command.argument.slice(args.flagsAt))) {
    return joinInstead(vim, command, letters.replace('g', ''), magic);
  }
  const flags = flagsOf(vim, letters);
  const range = rangeOf(vim, command, args, flags.complain);
  if (!flags.countOnly && !vim.buffer.options.modifiable) fail(21);
  const fallback = letters.includes('r') ? 'latest' : (args.fallback ?? form.fallback);
  const query = commandQuery(vim, given?.source ?? '', {
    fallback,
    magic,
    complain: flags.complain,
    alsoSearch: false,
  });
  const ignoreCase = flags.ignoreCase ?? query.ignoreCase;
  const job = { pattern: query.pattern, ignoreCase, flags, ...replacerOf(vim, typed, magic, flags) };
  carryOut(vim, job, query.source, range, !given && vim.window.wantedScreenCol === MAX_COL);
}

/** After anything wrong in the arguments, the rest of the line is not run. */
function endOf(line: Bytes, at: number, takesPattern: boolean, magic: boolean): number {
  try {
    const { end } = readSubstitute(line, at, takesPattern, magic);
    return line[end] === '|' || line[end] === '\n' ? end : line.length;
  } catch (thrown) {
    if (thrown instanceof VimError) return line.length;
    throw thrown;
  }
}

function row(form: Form): CommandRow {
  return {
    range: 'lines',
    argument: 'optional',
    ends: (line, at, magic) => endOf(line, at, form.takesPattern, form.magic ?? magic),
    run: (vim, command) => substitute(vim, command, form),
  };
}

export const substituteCommands: CommandTable = {
  substitute: row({ takesPattern: true, fallback: 'substitute' }),
  smagic: row({ takesPattern: true, fallback: 'substitute', magic: true }),
  snomagic: row({ takesPattern: true, fallback: 'substitute', magic: false }),
  '&': { ...row({ takesPattern: false, fallback: 'substitute' }), modifies: true },
  '~': { ...row({ takesPattern: false, fallback: 'latest' }), modifies: true },
};
