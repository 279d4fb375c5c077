// Recording keys into a register, and running a register as keys or as Ex commands (`:help complex-repeat`).
import { clampCursorCol } from '../editor/cursor.ts';
import type { Editor } from '../editor/editor.ts';
import { defineState } from '../editor/feature-state.ts';
import { message } from '../editor/messages.ts';
import { modeState } from '../editor/mode-state.ts';
import {
  evaluateExpressionRegister,
  isRegisterName,
  readRegister,
  type Register,
  registerState,
  requireSpecialRegister,
  storedName,
} from '../editor/registers.ts';
import { fail, FAILED } from '../errors/errors.ts';
import type { CommandRow, CommandTable, Invocation } from '../script/command-table.ts';
import { isUpper } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import { ctrl, KEY } from '../text/key-notation.ts';
import { commandLines } from './cmdline/line.ts';
import { readCommandLine, readExpression } from './cmdline/read.ts';
import { executeTyped } from './cmdline/execute.ts';
import { resumingEntry } from './insert/entries.ts';
import { Recording } from './key-queue.ts';
import { Sender } from './key-runs.ts';
import { hasStuffedKeys, keyStream, nextKey, pushKeys, runToEnd, stuffKeys } from './key-stream.ts';
import type { KeyCommand, Keyed, KeyResult, KeyTable } from './key-table.ts';
import { langmapKey } from './mappings/langmap.ts';

const macros = defineState(() => ({ lastRun: '' as Bytes }));

/** The keys are one piece of text, even if they end in <CR>. The unnamed register stays as it was. */
function storeRecording(vim: Editor, name: Bytes, keys: Bytes): void {
  const { stored } = registerState(vim);
  const key = storedName(vim, name, true);
  const old = isUpper(name.charCodeAt(0)) ? stored.get(key) : undefined;
  const lines = old ? old.lines.with(-1, old.lines.at(-1) + keys) : [keys];
  stored.set(key, { kind: 'chars', width: 0, ...old, lines });
}

function* record(vim: Editor): Keyed<KeyResult> {
  const stream = keyStream(vim);
  const { recording, executing } = stream;
  if (executing !== '') return;
  if (recording) {
    stream.recording = undefined;
    message(vim, '');
    // The CTRL-O that made room for this `q` goes with it.
    const isInInsert = modeState(vim).resumeInsert !== '' && recording.kept.endsWith(ctrl('O'));
    return storeRecording(vim, recording.register, isInInsert ? recording.kept.slice(0, -1) : recording.kept);
  }
  const name = langmapKey(vim, yield* nextKey(vim, 'unmapped'));
  if (name === ':' || name === '/' || name === '?') {
    vim.trace?.('normal', `q${name}`);
    if (vim.inCommandWindow) fail(1292);
    return stuffKeys(vim, name + KEY.CommandWindow);
  }
  if (!/^[\da-z"]$/i.test(name)) return name === KEY.Esc ? undefined : false;
  stream.recording = new Recording(name);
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

function keysOfRegister({ lines, kind }: Register, asCommands: boolean, endsLine: boolean): Bytes {
  const text = (asCommands ? joinContinuations(lines).map((line) => `:${line}`) : lines).join('\n');
  return kind === 'lines' || endsLine ? `${text}\n` : text;
}

function keysOfLastCommand(vim: Editor): Bytes {
  const text = requireSpecialRegister(vim, ':').replace(/[\x01-\x1f]/g, '\x16$&');
  commandLines(vim).lastTyped = undefined;
  vim.trace?.('normal', '@:');
  return `:${vim.visual.active ? text.replace(/^'<,'>/, '') : text}\n`;
}

/** `undefined` for a register that holds nothing. */
function keysIn(vim: Editor, name: Bytes, asCommands: boolean): Bytes | undefined {
  if (name === ':') return keysOfLastCommand(vim);
  if (name === '=' || name === '.') {
    const text = name === '=' ? evaluateExpressionRegister(vim) : requireSpecialRegister(vim, name);
    return asCommands && text !== undefined ? `:${text}\n` : text;
  }
  const register = readRegister(vim, name === '/' ? '"' : name);
  return register && keysOfRegister(register, asCommands, asCommands && vim.options.cpoptions.includes('e'));
}

/** Puts a register before the keys that wait. False if it holds nothing. */
function pushRegister(vim: Editor, given: Bytes, asCommands: boolean, count = 1): boolean {
  const state = macros(vim);
  const name = given === '@' ? state.lastRun || fail(748) : given;
  if (given === '@') vim.trace?.('normal', '@@');
  if (name === '%' || name === '#' || !isRegisterName(name)) fail(354, name);
  state.lastRun = name;
  if (name === '_') return true;
  const modes = modeState(vim);
  for (let left = name === '=' ? count : 1; left > 0; left--) {
    const keys = keysIn(vim, name, asCommands);
    if (keys === undefined) return false;
    const times = name === '=' ? 1 : count;
    vim.budget.checkBytes(keys.length * times);
    // After CTRL-O the register runs to its end before Insert mode goes on.
    if (modes.resumeInsert !== '') pushKeys(vim, resumingEntry(modes.resumeInsert).keys, { remap: false });
    modes.resumeInsert = '';
    pushKeys(vim, keys.repeat(times), { remap: !asCommands && name !== ':', silent: asCommands });
  }
  if (!'=.:'.includes(name)) keyStream(vim).executing = name;
  return true;
}

function* play(vim: Editor, { char, count1 }: KeyCommand): Keyed<KeyResult> {
  if (char === '=' && !(yield* readExpression(vim))) return;
  return pushRegister(vim, char, false, count1) ? undefined : false;
}

export const macroKeys: KeyTable = {
  normal: { q: { tag: 'q', run: record }, '@': { tag: '@', char: 'name', run: play } },
};

function runAsCommands(vim: Editor, { argument, last, name }: Invocation): void {
  const { queue } = keyStream(vim);
  const others = queue.length - queue.lengthFrom(Sender.Repeat);
  const { executing } = keyStream(vim);
  vim.window.cursor.line = last;
  clampCursorCol(vim);
  if (!pushRegister(vim, argument === '' || argument[0] === name ? '@' : argument[0], true)) throw FAILED;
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
