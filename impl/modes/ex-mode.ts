// Ex mode, in which every line is a command (`:help Ex-mode`).
import { cursorLine } from '../editor/cursor.ts';
import { printedLine, shownLine } from '../editing/print-line.ts';
import type { Editor } from '../editor/editor.ts';
import { report } from '../editor/error-flow.ts';
import { message, putRaw } from '../editor/messages.ts';
import { fail } from '../errors/errors.ts';
import type { Bytes } from '../text/bytes.ts';
import { readCommandLine } from './cmdline/read.ts';
import { commandOf, executeTyped, takesText } from './cmdline/execute.ts';
import { readExLine } from './ex-line.ts';
import { hasKeys, keyStream, runToEnd } from './key-stream.ts';
import type { Keyed, KeyRow, KeyTable } from './key-table.ts';
import { noteModeChange } from './mode-name.ts';
import { normalCommand, settleCursor } from './normal.ts';

/** The lines of one command, with the prompt indented inside a block. */
function lineReader(vim: Editor): (isText: boolean) => Keyed<Bytes | undefined> {
  let depth = 0;
  return function* (isText) {
    if (keyStream(vim).closed > 0 && !hasKeys(vim)) return undefined;
    if (vim.exMode === 'improved') return yield* readCommandLine(vim, isText ? '-' : ':');
    const text = yield* readExLine(vim, isText ? '' : ':', 2 * depth);
    if (/^[\s:]*(?:(?:if|wh(?:ile)?|for|try)\b|fu\w*!?\s+\S+\()/.test(text)) depth++;
    else if (/^[\s:]*en(?:d\w*)?\b/.test(text)) depth = Math.max(0, depth - 1);
    return text;
  };
}

/** The line that a command has moved to or changed is printed over the command, so it starts no new message. */
function printCurrentLine(vim: Editor): void {
  if (vim.buffer.isEmpty) return report(vim, 749);
  if (vim.messages.batch) return;
  vim.messages.column = 0;
  putRaw(vim, printedLine(vim, vim.window.cursor.line, ''));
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
  if (!hasMoved || vim.buffer !== buffer || takesText(text)) return;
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

/** `:global/pattern/visual` runs commands of Normal mode at each match, up to a `Q`. */
export function visitNormalMode(vim: Editor): void {
  const stream = keyStream(vim);
  while (!vim.exMode && !stream.ranOut && !vim.flow.interrupted) {
    settleCursor(vim);
    runToEnd(vim, normalCommand(vim));
  }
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
