// The messages that tell how many lines a command touched, when they are more than 'report'.
import type { Editor } from '../editor/editor.ts';
import { holdMessage, message } from '../editor/messages.ts';
import { hasKeys } from '../modes/key-stream.ts';

/** With 'lazyredraw', keys that wait to be executed keep these messages away. */
export function mayReport(vim: Editor): boolean {
  return !vim.options.lazyredraw || !hasKeys(vim);
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** As in "3 lines moved". */
export function reportLines(vim: Editor, count: number, done: string): void {
  if (count > vim.options.report) message(vim, `${countOf(count, 'line')} ${done}`);
}

/** Vim holds "--No lines in buffer--" for the next redraw, and shows no count of lines over it. */
export function noteEmptied(vim: Editor): void {
  vim.messages.kept = vim.messages.silent === 0;
}

/** "3 more lines" or "3 fewer lines". `:global` gives the total itself. */
export function reportLineChange(vim: Editor, grown: number): void {
  const count = Math.abs(grown);
  if (vim.inGlobal > 0 || count <= vim.options.report || !mayReport(vim) || vim.messages.kept) return;
  vim.messages.keepsColumn &&= vim.messages.scrolled && !vim.messages.startsAfresh;
  if (count === 1) message(vim, grown > 0 ? '1 more line' : '1 line less');
  else message(vim, `${count} ${grown > 0 ? 'more' : 'fewer'} lines`);
  holdMessage(vim);
}
