// Running a register, as keys with `@` or as Ex commands with `:@` (`:help complex-repeat`).
import { clampCursorCol } from '../editor/cursor.ts';
import type { Editor } from '../editor/editor.ts';
import { defineState } from '../editor/feature-state.ts';
import { modeState } from '../editor/mode-state.ts';
import {
  evaluateExpressionRegister,
  isRegisterName,
  readRegister,
  requireSpecialRegister,
} from '../editor/registers.ts';
import { fail, FAILED } from '../errors/errors.ts';
import type { CommandRow, CommandTable, Invocation } from '../script/command-table.ts';
import type { Bytes } from '../text/bytes.ts';
import { executeTyped } from './cmdline/execute.ts';
import { commandLines } from './cmdline/line.ts';
import { readCommandLine, readExpression } from './cmdline/read.ts';
import { resumingEntry } from './insert/entries.ts';
import { Sender } from './key-runs.ts';
import { hasStuffedKeys, keyStream, nextKey, pushKeys, runToEnd, type PushOptions } from './key-stream.ts';
import type { KeyCommand, Keyed, KeyResult, KeyTable } from './key-table.ts';
import { recordKey } from './recording.ts';

/** What a register holds, to be run. */
interface Macro {
  readonly lines: readonly Bytes[];
  /** Without it, the last line is open unless 'cpoptions' has `e`. */
  readonly ending?: 'always' | 'as-command';
  /** It is a whole command line already, and is never mapped. */
  readonly isCommandLine?: true;
  /** What `reg_executing()` gives while it runs. */
  readonly name?: Bytes;
}

function lastCommandLine(vim: Editor): Macro {
  const text = requireSpecialRegister(vim, ':').replace(/[\x01-\x1f]/g, '\x16$&');
  commandLines(vim).lastTyped = undefined;
  vim.trace?.('normal', '@:');
  return { lines: [vim.visual.active ? text.replace(/^'<,'>/, '') : text], ending: 'always', isCommandLine: true };
}

const oneLine = (text: Bytes | undefined): Macro | undefined =>
  text === undefined ? undefined : { lines: [text], ending: 'as-command' };

/** The registers that are not run as the text that is stored under their name. */
const SPECIAL_MACROS = new Map<Bytes, (vim: Editor) => Macro | undefined>([
  [':', lastCommandLine],
  ['=', (vim) => oneLine(evaluateExpressionRegister(vim))],
  ['.', (vim) => oneLine(requireSpecialRegister(vim, '.'))],
]);

/** `undefined` for a register that holds nothing. */
function macroIn(vim: Editor, name: Bytes): Macro | undefined {
  const special = SPECIAL_MACROS.get(name);
  if (special) return special(vim);
  const register = readRegister(vim, name === '/' ? '"' : name);
  return register && { lines: register.lines, ending: register.kind === 'lines' ? 'always' : undefined, name };
}

/** In Ex commands, a line that starts with a backslash continues the one before. */
function joinContinuations(lines: readonly Bytes[]): Bytes[] {
  const joined: Bytes[] = [];
  for (const line of lines) {
    const lead = joined.length > 0 ? /^[ \t]*(\\|"\\ )/.exec(line) : null;
    if (!lead) joined.push(line);
    else if (lead[1] === '\\') joined[joined.length - 1] += line.slice(lead[0].length);
  }
  return joined;
}

/** A way to run a macro: the keys that it comes to, and how they are read. */
type Reading = (vim: Editor, macro: Macro) => [Bytes, PushOptions];

const asKeys: Reading = (_vim, { lines, ending, isCommandLine }) => [
  (isCommandLine ? ':' : '') + lines.join('\n') + (ending === 'always' ? '\n' : ''),
  { remap: !isCommandLine },
];

const asCommands: Reading = (vim, { lines, ending }) => [
  `:${joinContinuations(lines).join('\n:')}${ending || vim.options.cpoptions.includes('e') ? '\n' : ''}`,
  { remap: false, silent: true },
];

const lastRun = defineState(() => ({ name: '' as Bytes }));

/** `@` stands for the register that was run last. */
function chooseRegister(vim: Editor, given: Bytes): Bytes {
  const name = given === '@' ? lastRun(vim).name || fail(748) : given;
  if (given === '@') vim.trace?.('normal', '@@');
  if (name === '%' || name === '#' || !isRegisterName(name)) fail(354, name);
  return (lastRun(vim).name = name);
}

/** Puts a register before the keys that wait, `times` over. False if it holds nothing. */
function queueRegister(vim: Editor, name: Bytes, reading: Reading, times = 1): boolean {
  if (name === '_') return true;
  const macro = macroIn(vim, name);
  if (!macro) return false;
  const [keys, options] = reading(vim, macro);
  const modes = modeState(vim);
  vim.budget.checkBytes(keys.length * times);
  // After CTRL-O the register runs to its end before Insert mode goes on.
  if (modes.resumeInsert !== '') pushKeys(vim, resumingEntry(modes.resumeInsert).keys, { remap: false });
  modes.resumeInsert = '';
  pushKeys(vim, keys.repeat(times), options);
  if (macro.name) keyStream(vim).executing = macro.name;
  return true;
}

/** With a count, an expression is evaluated that many times. */
function* play(vim: Editor, { char, count1 }: KeyCommand): Keyed<KeyResult> {
  if (char === '=' && !(yield* readExpression(vim))) return;
  const name = chooseRegister(vim, char);
  const rounds = name === '=' ? count1 : 1;
  for (let left = rounds; left > 0; left--) if (!queueRegister(vim, name, asKeys, count1 / rounds)) return false;
}

export const macroKeys: KeyTable = { normal: { q: recordKey, '@': { tag: '@', char: 'name', run: play } } };

function runAsCommands(vim: Editor, { argument, last, name }: Invocation): void {
  const { queue, executing } = keyStream(vim);
  const others = queue.length - queue.lengthFrom(Sender.Repeat);
  vim.window.cursor.line = last;
  clampCursorCol(vim);
  const register = chooseRegister(vim, argument === '' || argument[0] === name ? '@' : argument[0]);
  if (!queueRegister(vim, register, asCommands)) throw FAILED;
  const nextLine = function* (): Keyed<Bytes | undefined> {
    if (queue.length > others && queue.firstKey() === ':') yield* nextKey(vim, 'unmapped');
    return yield* readCommandLine(vim, ':');
  };
  while (hasStuffedKeys(vim) || queue.length > others) {
    const text = runToEnd(vim, nextLine());
    if (text !== undefined) executeTyped(vim, text, nextLine, false);
  }
  keyStream(vim).executing = executing;
}

const running: CommandRow = { range: 'lines', argument: 'optional', run: runAsCommands };

/** `:*` is a command only with `*` in 'cpoptions'. */
export const macroCommands: CommandTable = { '@': running, '*': running };
