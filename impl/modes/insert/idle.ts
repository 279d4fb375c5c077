// The events that Insert mode fires only while no key waits.
import type { Editor } from '../../editor/editor.ts';
import { defineLocalState, defineState } from '../../editor/feature-state.ts';
import { comparePositions, copyPosition, position } from '../../text/position.ts';
import { isMenuShown } from './completion/state.ts';
import { fireInsertEvent } from './events.ts';

const lastSeen = defineState(() => ({ cursor: position(0, 0) }));
const seenTicks = defineLocalState(() => ({ TextChangedI: 0, TextChangedP: 0 }));

/** A change that was made before the mode began counts too, if no handler has been told of it. */
export function noteIdle(vim: Editor): void {
  const seen = lastSeen(vim);
  if (!isMenuShown(vim) && comparePositions(seen.cursor, vim.window.cursor) !== 0) {
    fireInsertEvent(vim, 'CursorMovedI');
    seen.cursor = copyPosition(vim.window.cursor);
  }
  const event = isMenuShown(vim) ? 'TextChangedP' : 'TextChangedI';
  if (seenTicks(vim.buffer)[event] === vim.buffer.changedTick) return;
  fireInsertEvent(vim, event);
  seenTicks(vim.buffer)[event] = vim.buffer.changedTick;
}
