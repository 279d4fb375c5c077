// Ex mode, in which every line is a command (`:help Ex-mode`).
import { autoIndentState, indentText } from '../editing/indent.ts';
import { cursorLine } from '../editor/cursor.ts';
import { shownLine } from '../editing/print-line.ts';
import type { Editor } from '../editor/editor.ts';
import { report } from '../editor/error-flow.ts';
import { message, put, putRaw, startMessage } from '../editor/messages.ts';
import { fail } from '../errors/errors.ts';
import type { Bytes } from '../text/bytes.ts';
import { previousChar } from '../text/characters.ts';
import { ctrl, isSpecialKey, KEY } from '../text/key-notation.ts';
import { readCommandLine } from './cmdline/read.ts';
import { commandOf, executeTyped, takesText } from './cmdline/execute.ts';
import { hasKeys, keyStream, nextKey } from './key-stream.ts';
import type { Keyed, KeyRow, KeyTable } from './key-table.ts';
import { noteModeChange } from './mode-name.ts';

/** Reads a line as Vi does: it is echoed as it comes, and can only be erased from the end. */
export function* readExLine(vim: Editor, prompt: Bytes, indent = 0): Keyed<Bytes | undefined> {
  if (vim.messages.column > 0) startMessage(vim);
  if (prompt === ':') put(vim, (vim.options.prompt ? ':' : '') + ' '.repeat(indent));
  let text = prompt === '' ? indentText(vim, autoIndentState(vim).offeredIndent) : '';
  for (let isQuoted = false; ;) {
    const key = yield* nextKey(vim, 'unmapped');
    const ends = keyStream(vim).ranOut || (!isQuoted && (key === KEY.CR || key === KEY.NL));
    if (ends) startMessage(vim);
    if (ends && !keyStream(vim).ranOut && /(?<!\\)(?:\\\\)*\\$/.test(text)) text = `${text.slice(0, -1)}\n`;
    else if (ends) return text.replace(/(\\+)\1$/, '$1');
    else if (!isQuoted && [KEY.BS, KEY.Del, ctrl('H'), '\x7f', ctrl('U')].includes(key)) {
      text = key === ctrl('U') ? '' : text.slice(0, previousChar(text, text.length));
      put(vim, text);
    } else if (!isQuoted && (key === ctrl('V') || key === ctrl('Q'))) {
      isQuoted = true;
      continue;
    } else if (!isSpecialKey(key)) {
      text += key;
      if (key === KEY.Tab) putRaw(vim, ' '.repeat(8 - (vim.messages.column % 8)));
      else put(vim, key);
    }
    isQuoted = false;
  }
}

/** The lines of one command, with the prompt indented inside a block. */
function lineReader(vim: Editor): (isText: boolean) => Keyed<Bytes | undefined> {
  let depth = 0;
  return function* (isText) {
    if (keyStream(vim).closed > 0 && !hasKeys(vim)) return undefined;
    if (vim.exMode === 'improved') return yield* readCommandLine(vim, isText ? '-' : ':');
    const text = yield* readExLine(vim, isText ? '' : ':', 2 * depth);
    if (/^[\s:]*(?:if|wh(?:ile)?|for|try|fu\w*!?\s+\S+\()\b/.test(text ?? '')) depth++;
    else if (/^[\s:]*en(?:d\w*)?\b/.test(text ?? '')) depth = Math.max(0, depth - 1);
    return text;
  };
}

/** The line that a command has moved to or changed is printed over the command, so it starts no new message. */
function printCurrentLine(vim: Editor): void {
  if (vim.buffer.isEmpty) return report(vim, 749);
  if (vim.messages.batch) return;
  vim.messages.column = 0;
  putRaw(vim, shownLine(vim, cursorLine(vim), vim.window.options.list));
}

/** The last thing that `work` shows, so that a line which it has printed itself is not printed again. */
function watchingOutput(vim: Editor, work: () => void): Bytes {
  const { messages } = vim;
  const { screen, batch } = messages;
  let shown = '';
  if (!batch)
    messages.screen = (text) => {
      shown = text;
      screen?.(text);
    };
  try {
    work();
  } finally {
    messages.screen = screen;
  }
  return shown;
}

function* exCommand(vim: Editor): Keyed<void> {
  const nextLine = lineReader(vim);
  const text = yield* nextLine(false);
  if (text === undefined) return;
  const { buffer } = vim;
  const [line, tick] = [vim.window.cursor.line, buffer.changedTick];
  const advances = /^[ \t:]*$/.test(text);
  if (advances && line === buffer.lines.count) return report(vim, buffer.isEmpty ? 749 : 501);
  const shown = watchingOutput(vim, () => executeTyped(vim, advances ? '+' : text, nextLine));
  const hasMoved = vim.window.cursor.line !== line || vim.buffer.changedTick !== tick;
  if (!hasMoved || !vim.exMode || vim.buffer !== buffer || takesText(text)) return;
  const isPrinted =
    shown !== '' &&
    commandOf(text) !== 'substitute' &&
    [false, true].some((asList) => shown.endsWith(shownLine(vim, cursorLine(vim), asList)));
  if (!isPrinted) printCurrentLine(vim);
}

/** Runs until `:visual`, or until no more keys can come. */
export function* exModeLoop(vim: Editor): Keyed<void> {
  noteModeChange(vim);
  message(vim, 'Entering Ex mode.  Type "visual" to go to Normal mode.');
  while (vim.exMode && (keyStream(vim).closed === 0 || hasKeys(vim))) yield* exCommand(vim);
  vim.exMode = undefined;
  noteModeChange(vim);
}

function entering(tag: string, kind: 'ex' | 'improved'): KeyRow {
  return {
    tag,
    *run(vim) {
      if (vim.visual.active) return false;
      if (vim.inCommandWindow && kind === 'improved') fail(11);
      vim.exMode = kind;
      if (vim.inGlobal === 0) yield* exModeLoop(vim);
    },
  };
}

export const exModeKeys: KeyTable = { normal: { Q: entering('Q', 'ex'), gQ: entering('gQ', 'improved') } };
