// Nothing is drawn, but some of the drawing of a command line reaches `:redir`, and moves the column of later messages.
import type { Editor } from '../../editor/editor.ts';
import { put, startMessage } from '../../editor/messages.ts';
import type { Bytes } from '../../text/bytes.ts';
import { displayWidth, printable } from '../../text/width.ts';
import { keyStream } from '../key-queue.ts';
import { commandLines, type CommandLine } from './line.ts';

/** After a line that was opened inside it, the line is drawn again, and this time `:redir` sees that. */
export function redrawLine(vim: Editor, line: CommandLine): void {
  if (keyStream(vim).wasSilent) return;
  startMessage(vim);
  put(vim, line.lead + line.text);
}

/** Likewise for text that is inserted at once: it is drawn with the rest of the line, from the cursor's column. */
export function echoTyped(vim: Editor, line: CommandLine, text: Bytes): void {
  placeCursor(vim, line);
  put(vim, text + line.text.slice(line.col));
}

/** Nothing is drawn, but later messages start in the column where the cursor would be. */
export function placeCursor(vim: Editor, line: CommandLine): void {
  if (keyStream(vim).wasSilent) return;
  const { columns } = vim.options;
  const width = displayWidth(printable(line.lead + line.text.slice(0, line.col)), 8);
  vim.messages.column = width % columns;
  commandLines(vim).rows = Math.floor((width + line.text.length - line.col) / columns) + 1;
}
