// How far along a line the mode and 'virtualedit' let the cursor go.
import type { Bytes } from '../../text/bytes.ts';
import { previousChar } from '../../text/characters.ts';
import type { Editor } from '../editor.ts';
import { modeState } from '../mode-state.ts';

export function cursorLine(vim: Editor): Bytes {
  const { buffer, cursor } = vim.window;
  return buffer.lines.get(cursor.line);
}

export function isInserting(vim: Editor): boolean {
  return vim.mode === 'insert' || vim.mode === 'replace' || vim.mode === 'virtual-replace';
}

/** The value of 'virtualedit' that applies to the window. */
export function virtualEdit(vim: Editor): Bytes {
  const value = vim.window.options.virtualedit || vim.options.virtualedit;
  return value === '' ? value : value.replace(/,?none/gi, '').replace(/^,/, '');
}

/** Whether the cursor can now be where there is no character. An operator keeps the answer that it started with. */
export function isVirtual(vim: Editor): boolean {
  const forOperator = modeState(vim).virtualOperator;
  if (forOperator !== undefined) return forOperator;
  const value = virtualEdit(vim);
  if (value === '' || value === 'all') return value === 'all';
  const isInBlock = vim.visual.active && vim.visual.kind === '\x16';
  return (isInBlock && value.includes('block')) || (isInserting(vim) && value.includes('insert'));
}

/** Whether the mode has a use for the place after the last character: to insert there, or to select the line break. */
export function usesLineEnd(vim: Editor): boolean {
  return (
    isInserting(vim) || modeState(vim).resumeInsert !== '' || (vim.visual.active && vim.options.selection !== 'old')
  );
}

/** The last byte of a line that the cursor may rest on. */
export function lastRestingCol(vim: Editor, text: Bytes): number {
  const mayPass = usesLineEnd(vim) || virtualEdit(vim).includes('onemore') || isVirtual(vim);
  return mayPass ? text.length : previousChar(text, text.length);
}
