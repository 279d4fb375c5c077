// Travelling through the jump list and the change list. marks.ts adds to them.
import { fail } from '../errors/errors.ts';
import type { Position } from '../text/position.ts';
import type { Editor } from './editor.ts';
import { setJumpMark } from './marks.ts';
import type { Place, Window } from './window.ts';

/** Keeps the newest jump to each line. */
export function tidyJumps(window: Window): void {
  const { jumps, jumpIndex } = window;
  const isKept = ({ buffer, position }: Place, index: number): boolean =>
    !jumps.some((later, at) => at > index && later.buffer === buffer && later.position.line === position.line);
  window.jumps = jumps.filter(isKept);
  window.jumpIndex = jumps.slice(0, jumpIndex).filter(isKept).length;
}

/** The jump `offset` entries newer. Leaving the end of the list first adds the cursor, so that CTRL-I can return. */
export function stepThroughJumps(vim: Editor, offset: number): Place | undefined {
  const { window } = vim;
  tidyJumps(window);
  if (window.jumpIndex + offset < 0 || window.jumpIndex + offset >= window.jumps.length) return undefined;
  if (window.jumpIndex === window.jumps.length) {
    setJumpMark(vim);
    if (--window.jumpIndex + offset < 0) return undefined;
  }
  for (window.jumpIndex += offset; ; window.jumpIndex += Math.sign(offset)) {
    const jump = window.jumps[window.jumpIndex];
    if (vim.buffers.includes(jump.buffer)) return jump;
    if (!window.jumps[window.jumpIndex + Math.sign(offset)]) return undefined;
  }
}

export function stepThroughChanges(vim: Editor, offset: number): Position {
  const { window } = vim;
  const { changeList } = window.buffer.marks;
  if (changeList.length === 0) fail(664);
  const wanted = window.changeIndex + offset;
  const index = Math.max(0, Math.min(wanted, changeList.length - 1));
  if (index !== wanted && index === window.changeIndex) fail(offset < 0 ? 662 : 663);
  return changeList[(window.changeIndex = index)];
}
