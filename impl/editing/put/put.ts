// Puts the text of a register into the buffer. Each shape of text places itself; the marks and the cursor follow here.
import { cursorLine, isInserting, virtualEdit } from '../../editor/cursor.ts';
import { prepareEdit } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { modeState } from '../../editor/mode-state.ts';
import { isSpecialRegister, readRegister, requireSpecialRegister, type Register } from '../../editor/registers.ts';
import { spanAt } from '../../editor/screen-columns.ts';
import { fail } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { previousChar } from '../../text/characters.ts';
import { copyPosition } from '../../text/position.ts';
import { printable } from '../../text/width.ts';
import { reportLineChange } from '../line-report.ts';
import { markRegion } from '../operators/region.ts';
import { putBlock } from './block.ts';
import { putChars } from './chars.ts';
import { putInserted } from './inserted.ts';
import { putLines } from './lines.ts';
import type { PutOptions } from './placement.ts';

const SHAPES = { chars: putChars, lines: putLines, block: putBlock };

/** What a register gives to a put. Only the expression's value is split into lines. */
function textToPut(vim: Editor, name: Bytes): Register | undefined {
  if (!isSpecialRegister(name)) return readRegister(vim, name);
  const text = requireSpecialRegister(vim, name);
  if (name !== '=') return { lines: [text], kind: 'chars', width: 0 };
  const isLines = text.endsWith('\n');
  return { lines: (isLines ? text.slice(0, -1) : text).split('\n'), kind: isLines ? 'lines' : 'chars', width: 0 };
}

/** A cursor past the end of the line goes to the last character, and under `virtualedit=all` names its cell from there. */
function restOnText(vim: Editor): void {
  const { cursor } = vim.window;
  const text = cursorLine(vim);
  if (cursor.col < text.length || cursor.col === 0) return;
  const virtual = virtualEdit(vim);
  if (virtual === 'all') cursor.extra = cursor.col - text.length;
  cursor.col = text.length;
  if (text === '' || virtual.includes('onemore') || isInserting(vim) || modeState(vim).resumeInsert !== '') return;
  cursor.col = previousChar(text, text.length);
  const { start, end } = spanAt(vim, cursor);
  cursor.extra = virtual === 'all' ? end - start + 1 : 0;
}

/** Puts `text`, which came from register `name`. Even a put that fails sets the marks and starts a step of undo. */
export function putText(vim: Editor, name: Bytes, text: Register | undefined, options: PutOptions): void {
  const { window } = vim;
  markRegion(vim, window.cursor, window.cursor);
  prepareEdit(vim, window.cursor.line + 1, 0);
  try {
    if (!text) fail(353, printable(name) || '"');
    const { start, end, cursor, addedLines } = SHAPES[options.asLines ? 'lines' : text.kind](vim, text, options);
    markRegion(vim, start, end);
    window.cursor = copyPosition(cursor);
    window.wantsCursorCol = true;
    reportLineChange(vim, addedLines);
  } finally {
    vim.visual.active = false;
    restOnText(vim);
  }
}

export function putRegister(vim: Editor, name: Bytes, options: PutOptions): void {
  if (isSpecialRegister(name)) markRegion(vim, vim.window.cursor, vim.window.cursor);
  if (name === '.') putInserted(vim, options);
  else putText(vim, name, textToPut(vim, name), options);
}
