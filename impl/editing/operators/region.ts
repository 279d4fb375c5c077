// What the operators have in common.
import type { Editor } from '../../editor/editor.ts';
import { modeState } from '../../editor/mode-state.ts';
import { ringBell } from '../../modes/key-stream.ts';
import type { Region } from '../../modes/key-table.ts';
import { cancelRedo } from '../../modes/redo.ts';
import { copyPosition, position, type Position } from '../../text/position.ts';

export const lineCount = ({ start, end }: Region): number => end.line - start.line + 1;

/** Whether 'virtualedit' applied when the running operator got its text. */
export const isVirtualOperation = (vim: Editor): boolean => modeState(vim).virtualOperator === true;

/** For an Ex command's range. */
export function linesRegion(first: number, last: number): Region {
  const start = position(first, 0);
  return { kind: 'lines', start, end: position(last, 0), inclusive: false, empty: false, cursorBefore: start };
}

/** With `E` in 'cpoptions' it is an error to operate on nothing. */
export function refusesEmpty(vim: Editor, region: Region): boolean {
  if (!region.empty || !vim.options.cpoptions.includes('E')) return false;
  ringBell(vim);
  cancelRedo(vim);
  return true;
}

/** Sets `'[` and `']`, unless `:lockmarks` is in force. */
export function markRegion(vim: Editor, start: Position, end: Position): void {
  if (vim.modifiers.lockmarks) return;
  const { marks } = vim.buffer;
  marks.changeStart = copyPosition(start);
  marks.changeEnd = copyPosition(end);
}
