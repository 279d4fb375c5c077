// What the rows of motions have in common.
import { cursorLine, isVirtual, moveDown, moveUp, virtualEdit } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { mayHaveFolds, openFoldsFor } from '../../editor/folds.ts';
import { setJumpMark } from '../../editor/marks.ts';
import { scrollToCursorLine } from '../../editor/viewport.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength, previousChar } from '../../text/characters.ts';
import { Modifier } from '../../text/key-notation.ts';
import { comparePositions, copyPosition, type Position } from '../../text/position.ts';
import { keyStream } from '../key-stream.ts';
import type { KeyCommand, KeyRow, Motion } from '../key-table.ts';

export const EXCLUSIVE: Motion = { kind: 'exclusive' };
export const INCLUSIVE: Motion = { kind: 'inclusive' };
export const LINES: Motion = { kind: 'lines' };

export type Move = (vim: Editor, command: KeyCommand) => Motion | false;

/** Rows that differ only in their keys and help tags. */
export function synonyms(run: KeyRow['run'], tags: Readonly<Record<Bytes, string>>): Record<Bytes, KeyRow> {
  return Object.fromEntries(Object.entries(tags).map(([keys, tag]) => [keys, { tag, run }]));
}

/** A row that does something else when CTRL is held with its key. */
export function withCtrl(plain: KeyRow, held: KeyRow): KeyRow {
  return {
    tag: plain.tag,
    run(vim, command) {
      if ((keyStream(vim).modifiers & Modifier.Ctrl) === 0) return plain.run(vim, command);
      vim.trace?.('normal', held.tag);
      return held.run(vim, command);
    },
  };
}

/** A move that, when it is typed on its own, opens folds if 'foldopen' has `reason`. */
export function opening(reason: string, move: Move): Move {
  return (vim, command) => {
    const motion = move(vim, command);
    if (motion && !command.operator && mayHaveFolds(vim) && keyStream(vim).wasTyped) openFoldsFor(vim, reason);
    return motion;
  };
}

/** `count` lines down, or up for a negative one. With no operator waiting, the window follows at once. */
export function moveLines(vim: Editor, count: number, { operator }: KeyCommand): boolean {
  if (!(count < 0 ? moveUp(vim, -count) : moveDown(vim, count))) return false;
  if (!operator) scrollToCursorLine(vim);
  return true;
}

export function jumpTo(vim: Editor, to: Position): void {
  setJumpMark(vim);
  vim.window.cursor = copyPosition(to);
  vim.window.wantsCursorCol = true;
}

/** With 'selection' exclusive, a forward selection must go one past the character that a motion includes. */
export function includeInSelection(vim: Editor, motion: Motion): Motion {
  const { visual, window } = vim;
  if (!visual.active || motion.kind !== 'inclusive' || vim.options.selection !== 'exclusive') return motion;
  if (comparePositions(visual.anchor, window.cursor) < 0)
    window.cursor.col += charLength(cursorLine(vim), window.cursor.col);
  return motion;
}

/** Steps back from the end of the line where the cursor may not rest. The last character is then included. */
export function backOffLineEnd(vim: Editor): boolean {
  const { cursor } = vim.window;
  const text = cursorLine(vim);
  if (cursor.col === 0 || cursor.col < text.length || (vim.visual.active && vim.options.selection !== 'old'))
    return false;
  if (isVirtual(vim) || virtualEdit(vim).includes('onemore')) return false;
  cursor.col = previousChar(text, cursor.col);
  return true;
}
