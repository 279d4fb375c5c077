// What all text objects share.
import type { Editor } from '../../editor/editor.ts';
import type { Motion } from '../../modes/key-table.ts';
import { comparePositions } from '../../text/position.ts';

/** An object moves the cursor to its end, and in Visual mode sets the anchor itself. */
export type TextObject = (vim: Editor, count: number, around: boolean) => Motion | false;

export const SELECTED: Motion = { kind: 'inclusive' };

/** Positive where the cursor is at the later end of the selection; 0 for one character, or outside Visual mode. */
export function selectionDirection(vim: Editor): number {
  return vim.visual.active ? Math.sign(comparePositions(vim.window.cursor, vim.visual.anchor)) : 0;
}

export function isExclusive(vim: Editor): boolean {
  return vim.options.selection === 'exclusive';
}
