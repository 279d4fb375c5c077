// Reads one command line, for `:`, a search, an expression or `input()`.
import { autoIndentState } from '../../editing/indent.ts';
import type { Editor } from '../../editor/editor.ts';
import { report, reportCaught } from '../../editor/error-flow.ts';
import { addHistory, useHistory } from '../../editor/history.ts';
import { registerState } from '../../editor/registers.ts';
import type { Bytes } from '../../text/bytes.ts';
import { ctrl, KEY, keysFromNotation } from '../../text/key-notation.ts';
import { backspaceDigraphs } from '../char-entry.ts';
import { runMappedCommand } from '../colon.ts';
import { keyStream, nextKey, pollKey } from '../key-stream.ts';
import type { Keyed } from '../key-table.ts';
import { noteModeChange } from '../mode-name.ts';
import { isKeyed } from '../normal/operator.ts';
import { editingKeys, expandsAbbreviation, typeKey } from './editing-keys.ts';
import { historyKeys } from './history-keys.ts';
import { CommandLine, commandLines, fireLineEvent, historyNameOf, placeCursor } from './line.ts';
import type { LineKey, LineOutcome, LineType } from './line.ts';
import { registerKeys } from './register-keys.ts';
import { searchKey } from './search-keys.ts';
import { wildKey } from './wild-keys.ts';
import { editInWindow } from './window.ts';

const MAX_DEPTH = 50;

function accept(vim: Editor, line: CommandLine, key: Bytes): LineOutcome {
  if (vim.exMode && key !== KEY.Esc && line.col === line.text.length && line.text.endsWith('\\')) {
    line.put('\n');
    return 'changed';
  }
  return expandsAbbreviation(vim, line, key, true) ? 'changed' : 'accept';
}

/** Ex mode cannot be left so, unless the keys have run out. */
function cancel(vim: Editor): LineOutcome {
  return vim.exMode && !keyStream(vim).ranOut ? undefined : 'cancel';
}

/** From a mapping or register, <Esc> executes the line (`:help c_<Esc>`). */
function escape(vim: Editor, line: CommandLine, key: Bytes): LineOutcome {
  return !keyStream(vim).wasTyped || vim.options.cpoptions.includes('x') ? accept(vim, line, key) : cancel(vim);
}

function mappedCommand(vim: Editor, line: CommandLine, key: Bytes): LineOutcome {
  const { length } = line.text;
  runMappedCommand(vim, key);
  vim.mode = 'cmdline';
  return line.text.length === length ? undefined : 'changed';
}

let rows: Map<Bytes, LineKey> | undefined;

function rowOf(key: Bytes): LineKey | undefined {
  rows ??= new Map(
    Object.entries({
      ...editingKeys,
      ...historyKeys,
      ...registerKeys,
      [KEY.CR]: { tag: 'c_<CR>', run: accept },
      [KEY.NL]: { tag: 'c_<NL>', run: accept },
      [KEY.Esc]: { tag: 'c_<Esc>', run: escape },
      [ctrl('C')]: { tag: 'c_CTRL-C', run: cancel },
      [KEY.Cmd]: { tag: '<Cmd>', run: mappedCommand },
      [KEY.ScriptCmd]: { tag: '<ScriptCmd>', run: mappedCommand },
    }),
  );
  return rows.get(key);
}

function opensWindow(vim: Editor, key: Bytes): boolean {
  const { cedit } = vim.options;
  if (key === KEY.CommandWindow) return true;
  return keyStream(vim).closed === 0 && key === (/^\^./.test(cedit) ? ctrl(cedit[1]) : keysFromNotation(cedit));
}

function runKey(vim: Editor, line: CommandLine, read: Bytes): LineOutcome | Keyed<LineOutcome> {
  const isBrowsing = Object.hasOwn(historyKeys, read) || read === KEY.Left || read === KEY.Right;
  if (!isBrowsing) line.recalledPrefix = undefined;
  const taken = searchKey(vim, line, read) ?? wildKey(vim, line, read);
  if (taken !== undefined) return taken === 'unchanged' ? undefined : taken;
  if (opensWindow(vim, read)) return editInWindow(vim, line);
  const key = backspaceDigraphs(vim).take(vim, read);
  const row = rowOf(key);
  if (!row) return typeKey(vim, line, key);
  vim.trace?.('cmdline', row.tag);
  return row.run(vim, line, key);
}

/** Tells whether the line was accepted. */
function* edit(vim: Editor, line: CommandLine): Keyed<boolean> {
  const stream = keyStream(vim);
  for (;;) {
    vim.messages.unredirected = true;
    vim.flow.failed = false;
    let key = pollKey(vim);
    line.hasWaited ||= key === undefined || stream.seemsIdle;
    key ??= yield* nextKey(vim);
    if (key === KEY.Ignore || key === KEY.Nop) continue;
    line.wasTyped ||= stream.wasTyped;
    if (key === ctrl('C') && line.type !== '@' && vim.inGlobal === 0) vim.flow.interrupted = false;
    let outcome: LineOutcome = undefined;
    try {
      const started = runKey(vim, line, key);
      outcome = isKeyed(started) ? yield* started : started;
      if (outcome === 'text') outcome = typeKey(vim, line, key);
    } catch (thrown) {
      reportCaught(vim, thrown);
    }
    if (outcome === 'accept' || outcome === 'cancel') return outcome === 'accept';
    if (outcome === 'changed') fireLineEvent(vim, line.type, 'CmdlineChanged');
  }
}

function remember(vim: Editor, { text, type, wasTyped, isSecret }: CommandLine): void {
  const name = historyNameOf(type);
  if (text === '' || type === '-' || isSecret || !(wasTyped || name === 'search')) return;
  addHistory(vim, name, text, name === 'search' ? type : '');
  if (type === ':') commandLines(vim).lastTyped = text;
}

function usesLanguage(vim: Editor, type: LineType): boolean {
  const { imsearch, iminsert } = vim.buffer.options;
  return '/?@'.includes(type) && (imsearch === -1 ? iminsert : imsearch) === 1;
}

/** `undefined` if it was cancelled. */
export function* editCommandLine(vim: Editor, line: CommandLine): Keyed<Bytes | undefined> {
  const { open } = commandLines(vim);
  if (open.length >= MAX_DEPTH) return void report(vim, 169);
  const stream = keyStream(vim);
  const { mode, messages } = vim;
  const { language } = stream;
  if (open.push(line) === 1) commandLines(vim).lastType = line.type;
  useHistory(vim);
  vim.mode = 'cmdline';
  stream.language = usesLanguage(vim, line.type);
  messages.unredirected = true;
  if (!stream.wasSilent) messages.kept = messages.keepsColumn = false;
  try {
    fireLineEvent(vim, line.type, 'CmdlineEnter');
    noteModeChange(vim);
    backspaceDigraphs(vim).reset();
    const isAccepted = yield* edit(vim, line);
    placeCursor(vim, line);
    remember(vim, line);
    if (!isAccepted) {
      line.set('');
      vim.window.cursor = line.cursorBefore ?? vim.window.cursor;
      vim.messages.column = 0;
    }
    messages.unredirected = false;
    fireLineEvent(vim, line.type, 'CmdlineLeave');
    return isAccepted ? line.text : undefined;
  } finally {
    open.pop();
    messages.unredirected = false;
    stream.language = language;
    vim.mode = mode;
    noteModeChange(vim);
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
