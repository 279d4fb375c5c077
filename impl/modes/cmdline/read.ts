// Reads one command line, for `:`, a search, an expression or `input()`.
import { autoIndentState } from '../../editing/indent.ts';
import type { Editor } from '../../editor/editor.ts';
import { report, reportCaught } from '../../editor/error-flow.ts';
import { addHistory, useHistory } from '../../editor/history.ts';
import { registerState } from '../../editor/registers.ts';
import type { Bytes } from '../../text/bytes.ts';
import { ctrl, KEY } from '../../text/key-notation.ts';
import { backspaceDigraphs } from '../char-entry.ts';
import { hebrewKey } from '../hebrew-keys.ts';
import { keyStream, nextKey, pollKey } from '../key-stream.ts';
import type { Keyed } from '../key-table.ts';
import { noteModeChange } from '../mode-name.ts';
import { isKeyed } from '../normal/operator.ts';
import type { LineBinding, LineOutcome } from './bindings.ts';
import { placeCursor } from './echo.ts';
import { editingBindings, typeKey } from './editing-keys.ts';
import { endingBindings } from './ending-keys.ts';
import { historyBindings } from './history-keys.ts';
import type { LineType } from './kinds.ts';
import { CommandLine, commandLines, fireLineEvent } from './line.ts';
import { isPreviewDue } from './preview.ts';
import { registerBindings } from './register-keys.ts';
import { searchBindings } from './search-keys.ts';
import { wildBindings } from './wild-keys.ts';
import { windowBindings } from './window.ts';

const MAX_DEPTH = 50;
const CTRL_C = ctrl('C');

let bindingsByKey: Map<Bytes, readonly LineBinding[]> | undefined;

/** The empty key stands for all that no binding names. */
function indexBindings(): Map<Bytes, readonly LineBinding[]> {
  const special = [searchBindings, wildBindings, windowBindings];
  const all = [...special, endingBindings, editingBindings, historyBindings, registerBindings].flat();
  const named = all.flatMap(({ keys }) => Object.keys(keys ?? {}));
  return new Map(['', ...named].map((key) => [key, all.filter(({ keys }) => !keys || Object.hasOwn(keys, key))]));
}

function bindingsOf(key: Bytes): readonly LineBinding[] {
  bindingsByKey ??= indexBindings();
  return bindingsByKey.get(key) ?? bindingsByKey.get('')!;
}

function* runKey(vim: Editor, line: CommandLine, key: Bytes): Keyed<LineOutcome> {
  for (const binding of bindingsOf(key)) {
    if (binding.when && !binding.when(vim, line, key)) continue;
    if (binding.keys) vim.trace?.('cmdline', binding.keys[key]);
    line.endAllBut(binding.continues);
    const started = binding.run(vim, line, key);
    const outcome = isKeyed(started) ? yield* started : started;
    if (outcome !== 'pass') return outcome;
  }
  line.endAllBut(undefined);
  return typeKey(vim, line, key);
}

/** Tells whether the line was accepted. An error in one key leaves the line open. */
function* edit(vim: Editor, line: CommandLine): Keyed<boolean> {
  const stream = keyStream(vim);
  for (;;) {
    vim.messages.unredirected = true;
    if (vim.flow.failed) vim.flow.resume();
    let key = pollKey(vim);
    line.hasWaited ||= key === undefined || stream.seemsIdle;
    key ??= yield* nextKey(vim);
    if (key === KEY.Ignore || key === KEY.Nop) continue;
    line.wasTyped ||= stream.wasTyped;
    if (stream.wasTyped && !stream.wasStuffed && commandLines(vim).isHebrew) key = hebrewKey(vim, key);
    if (key === CTRL_C && line.type !== '@' && vim.inGlobal === 0) vim.flow.interrupted = false;
    try {
      const outcome = yield* runKey(vim, line, backspaceDigraphs(vim).take(vim, key));
      line.lastKey = key;
      if (outcome === 'accept' || outcome === 'cancel') return outcome === 'accept';
      if (isPreviewDue(vim, line) || outcome === 'changed') fireLineEvent(vim, line.type, 'CmdlineChanged');
    } catch (thrown) {
      reportCaught(vim, thrown);
    }
  }
}

/** Even a line that was cancelled is kept. Of those that no key was typed for, only searches are. */
function remember(vim: Editor, { text, type, kind: { history }, wasTyped, isSecret }: CommandLine): void {
  if (text === '' || !history || isSecret || !(wasTyped || history === 'search')) return;
  addHistory(vim, history, text, history === 'search' ? type : '');
  if (type === ':') commandLines(vim).lastTyped = text;
}

/** Makes the line the current one, and gives what undoes that. */
function open(vim: Editor, line: CommandLine): () => void {
  const lines = commandLines(vim);
  const { open: stack } = lines;
  const stream = keyStream(vim);
  const { mode, messages } = vim;
  const { language } = stream;
  const { imsearch, iminsert } = vim.buffer.options;
  if (stack.push(line) === 1) lines.lastType = line.type;
  useHistory(vim);
  vim.mode = 'cmdline';
  stream.language = line.kind.isProse && (imsearch === -1 ? iminsert : imsearch) === 1;
  messages.unredirected = true;
  if (!stream.wasSilent) messages.kept = messages.keepsColumn = false;
  return () => {
    stack.pop();
    messages.unredirected = false;
    stream.language = language;
    vim.mode = mode;
    noteModeChange(vim);
  };
}

function drop(vim: Editor, line: CommandLine): void {
  line.set('');
  line.isDropped = true;
  vim.window.cursor = line.preview?.cursorBefore ?? vim.window.cursor;
  vim.messages.column = 0;
}

/** `undefined` if it was cancelled. */
export function* editCommandLine(vim: Editor, line: CommandLine): Keyed<Bytes | undefined> {
  if (commandLines(vim).open.length >= MAX_DEPTH) return void report(vim, 169);
  const close = open(vim, line);
  try {
    fireLineEvent(vim, line.type, 'CmdlineEnter');
    noteModeChange(vim);
    backspaceDigraphs(vim).reset();
    const isAccepted = yield* edit(vim, line);
    placeCursor(vim, line);
    remember(vim, line);
    if (!isAccepted) drop(vim, line);
    vim.messages.unredirected = false;
    fireLineEvent(vim, line.type, 'CmdlineLeave');
    return isAccepted ? line.text : undefined;
  } finally {
    close();
  }
}

export function readCommandLine(vim: Editor, type: LineType, prompt?: Bytes): Keyed<Bytes | undefined> {
  const line = new CommandLine(type, prompt);
  if (type === '-') line.set(' '.repeat(autoIndentState(vim).offeredIndent));
  return editCommandLine(vim, line);
}

/** Asks for the expression register, which an empty line leaves as it is. False if that was cancelled. */
export function* readExpression(vim: Editor): Keyed<boolean> {
  const text = yield* readCommandLine(vim, '=');
  if (text) registerState(vim).expression = text;
  return text !== undefined;
}
