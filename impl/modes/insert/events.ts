// The autocommands of Insert mode, with what is put right after their handlers have run.
import { fireEvent, hasHandlers, type EventName } from '../../editor/autocommands.ts';
import { clampCursorCol } from '../../editor/cursor.ts';
import { prepareEdit } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { setVimVariable, vimVariable } from '../../editor/vim-variables.ts';
import type { Bytes } from '../../text/bytes.ts';
import { comparePositions, copyPosition } from '../../text/position.ts';
import { toText } from '../../values/convert.ts';
import type { Entry } from './entries.ts';

/** If a handler changes the text, the line is saved for undo again. */
export function fireInsertEvent(vim: Editor, event: EventName): void {
  if (!hasHandlers(vim, event)) return;
  const { mode, buffer } = vim;
  const tick = buffer.changedTick;
  fireEvent(vim, event);
  vim.mode = mode;
  if (event !== 'InsertLeave' && vim.buffer === buffer && buffer.changedTick !== tick && buffer.options.modifiable)
    prepareEdit(vim, Math.min(vim.window.cursor.line, buffer.lines.count), 1);
}

/** The cursor is put back unless a handler sets `v:char`. */
export function fireEnter(vim: Editor, { mode }: Entry): void {
  setVimVariable(vim, 'insertmode', mode[0]);
  if (!hasHandlers(vim, 'InsertEnter')) return;
  const cursor = copyPosition(vim.window.cursor);
  setVimVariable(vim, 'char', '');
  fireInsertEvent(vim, 'InsertEnter');
  const stays = vimVariable(vim, 'char') !== '' || cursor.line > vim.buffer.lines.count;
  if (stays || comparePositions(cursor, vim.window.cursor) === 0) return;
  vim.window.cursor = cursor;
  vim.mode = 'insert';
  clampCursorCol(vim);
}

/** What InsertCharPre puts in place of the character, if it changes it. */
export function replacementFor(vim: Editor, char: Bytes): Bytes | undefined {
  if (!hasHandlers(vim, 'InsertCharPre')) return undefined;
  const { mode } = vim;
  vim.textLock++;
  setVimVariable(vim, 'char', char);
  try {
    fireEvent(vim, 'InsertCharPre');
    const text = toText(vimVariable(vim, 'char'));
    return text === char ? undefined : text;
  } finally {
    setVimVariable(vim, 'char', '');
    vim.textLock--;
    vim.mode = mode;
  }
}
