// The keys that run an Ex command: `:`, and `<Cmd>` in a mapping.
import { cursorLine } from '../editor/cursor.ts';
import type { Editor } from '../editor/editor.ts';
import { report } from '../editor/error-flow.ts';
import { startMessage } from '../editor/messages.ts';
import { modeState } from '../editor/mode-state.ts';
import { registerState } from '../editor/registers.ts';
import { readCommandName } from '../script/lines/command-name.ts';
import { parseModifiers, skipColons } from '../script/lines/modifiers.ts';
import { skipRange } from '../script/lines/ranges.ts';
import { executeText } from '../script/services.ts';
import type { Bytes } from '../text/bytes.ts';
import { isSpecialKey, KEY, keyName } from '../text/key-notation.ts';
import { copyPosition, MAX_COL } from '../text/position.ts';
import { commandLines } from './cmdline/line.ts';
import { readCommandLine } from './cmdline/read.ts';
import { keyStream, literalKeys, peekKey, pollKey, runToEnd, stuffKeys } from './key-stream.ts';
import type { KeyCommand, Keyed, KeyResult, KeyRow, KeyTable } from './key-table.ts';

export function commandOf(text: Bytes): Bytes | undefined {
  return readCommandName(text, skipColons(text, skipRange(text, parseModifiers(text, 0).end))).name;
}

/** The lines that follow these commands are text. */
export const takesText = (text: Bytes): boolean => ['append', 'insert', 'change'].includes(commandOf(text) ?? '');

/** Runs a line that came from the command line, which asks for more while a block is open. */
export function executeTyped(
  vim: Editor,
  text: Bytes,
  nextLine: (isText: boolean) => Keyed<Bytes | undefined>,
  typed = true,
): void {
  const lines = commandLines(vim);
  if (text.endsWith(')') && commandOf(text) === 'function' && !vim.exMode) startMessage(vim);
  const { isRunning } = lines;
  lines.isRunning = typed;
  executeText(vim, text, () => runToEnd(vim, nextLine(takesText(text))), { typed, mapped: !keyStream(vim).wasTyped });
  lines.isRunning = isRunning;
  if (lines.lastTyped !== undefined) registerState(vim).commandLine = lines.lastTyped;
  lines.lastTyped = undefined;
}

/** Gives the text, or `undefined` if it was cancelled. */
function* runCommandLine(vim: Editor): Keyed<Bytes | undefined> {
  const text = yield* readCommandLine(vim, ':');
  if (text !== undefined) executeTyped(vim, text, (isText) => readCommandLine(vim, isText ? '-' : ':'));
  return text;
}

/** The keys between `<Cmd>` and `<CR>`, which must all be there. */
function takeMappedCommand(vim: Editor): Bytes | undefined {
  let text = '';
  for (;;) {
    const key = peekKey(vim, 'unmapped') === undefined ? undefined : pollKey(vim, 'unmapped');
    const { modifiers } = keyStream(vim);
    if (key === undefined) return keyStream(vim).closed > 0 ? undefined : void report(vim, 1255);
    if (key === KEY.CR || key === KEY.NL) return text;
    if (key === KEY.Esc) return undefined;
    if (key === KEY.Cmd || key === KEY.ScriptCmd) return void report(vim, 1136);
    if (key !== KEY.SNR && isSpecialKey(key)) return void report(vim, 1137, keyName(key, modifiers));
    text += key === KEY.SNR ? '<SNR>' : key;
  }
}

/** The mode stays as it is. Gives the text, or `undefined` if there is none. */
export function runMappedCommand(vim: Editor, key: Bytes): Bytes | undefined {
  const text = takeMappedCommand(vim);
  if (text === undefined) return undefined;
  const { context } = vim;
  const { scriptId } = context;
  if (key === KEY.ScriptCmd) context.scriptId = keyStream(vim).mappingScript;
  try {
    executeText(vim, text, () => takeMappedCommand(vim), { typed: true, mapped: true });
  } finally {
    context.scriptId = scriptId;
  }
  return text;
}

/** After an operator the command is a motion, which fails with an error or if the operator's start has gone. */
function* colon(vim: Editor, { keys, count, operator }: KeyCommand): Keyed<KeyResult> {
  const start = copyPosition(vim.window.cursor);
  if (keys === ':' && count > 0 && operator === undefined) {
    vim.trace?.('normal', 'N:');
    stuffKeys(vim, count > 1 ? `.,.+${count - 1}` : '.');
  }
  const text = keys === ':' ? yield* runCommandLine(vim) : runMappedCommand(vim, keys);
  const { cursor } = vim.window;
  if (cursor.line <= vim.buffer.lines.count && cursor.col > cursorLine(vim).length && cursor.col < MAX_COL)
    cursor.col = 0;
  if (operator === undefined) return;
  if (text === undefined) return void (modeState(vim).operator = undefined);
  const { lines } = vim.buffer;
  if (vim.flow.failed || start.line > lines.count || start.col > lines.get(start.line).length) return false;
  return { kind: 'exclusive', redoKeys: `${keys === ':' ? literalKeys(text) : text}\n` };
}

const mapped = (tag: string): KeyRow => ({ tag, run: colon });

export const colonKeys: KeyTable = {
  motions: { ':': { tag: ':', run: colon }, [KEY.Cmd]: mapped('<Cmd>'), [KEY.ScriptCmd]: mapped('<ScriptCmd>') },
  visualOperators: { ':': { tag: 'v_:', readsOnly: true, run: (vim) => stuffKeys(vim, ":'<,'>") } },
};
