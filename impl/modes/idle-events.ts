// The events that come between two commands of the main loop. Keys from `:normal` or `feedkeys()` with `x` give none.
import { fireEvent, hasHandlers } from '../editor/autocommands.ts';
import { banning } from '../editor/bans.ts';
import type { Editor } from '../editor/editor.ts';
import { defineLocalState, defineState } from '../editor/feature-state.ts';
import { scrollToCursor } from '../editor/viewport.ts';
import type { Window } from '../editor/window.ts';
import { comparePositions, copyPosition, position } from '../text/position.ts';
import { Dict, List } from '../values/value.ts';
import { hasKeys, hasStuffedKeys } from './key-stream.ts';

type View = Record<'width' | 'height' | 'topline' | 'topfill' | 'leftcol' | 'skipcol', number>;

const MEASURES = ['width', 'height', 'topline', 'topfill', 'leftcol', 'skipcol'] as const;

const announced = defineState(() => ({ cursor: position(0, 0), isAtRest: false }));
const announcedTick = defineLocalState(() => ({ tick: undefined as number | undefined }));
const announcedView = defineLocalState(() => ({ view: undefined as View | undefined }));

const viewFrom = (measure: (name: keyof View) => number): View =>
  Object.fromEntries(MEASURES.map((name) => [name, measure(name)])) as View;

/** How the view has changed since the last call. */
function changeOf(window: Window): View {
  const view = {
    width: window.width,
    height: window.height,
    topline: window.topLine,
    topfill: 0,
    leftcol: window.leftScreenCol,
    skipcol: 0,
  };
  const old = announcedView(window).view ?? view;
  announcedView(window).view = view;
  return viewFrom((name) => view[name] - old[name]);
}

function announceViews(vim: Editor): void {
  scrollToCursor(vim);
  const changes = vim.tab.windows.map((window) => ({ id: window.id, change: changeOf(window) }));
  const moved = changes.filter(({ change }) => MEASURES.some((name) => change[name] !== 0));
  const resized = moved.filter(({ change }) => change.width !== 0 || change.height !== 0);
  const all = viewFrom((name) => moved.reduce((sum, { change }) => sum + Math.abs(change[name]), 0));
  const data = Object.fromEntries([...moved.map(({ id, change }) => [id, Dict.of(change)]), ['all', Dict.of(all)]]);
  banning(vim, ['change layout'], () => {
    if (resized.length > 0)
      fireEvent(vim, 'WinResized', {
        pattern: String(resized[0].id),
        data: { windows: new List(resized.map(({ id }) => id)) },
      });
    if (moved.length > 0) fireEvent(vim, 'WinScrolled', { pattern: String(moved[0].id), data });
  });
}

export function fireIdleEvents(vim: Editor): void {
  if (hasStuffedKeys(vim)) return;
  const seen = announcedTick(vim.buffer);
  const hasChanged = seen.tick !== undefined && seen.tick !== vim.buffer.changedTick;
  const { cursor } = vim.window;
  const hasMoved = comparePositions(announced(vim).cursor, cursor) !== 0;
  // A change in the cursor's line counts as a move.
  if (
    hasHandlers(vim, 'CursorMoved') &&
    (hasMoved || (hasChanged && vim.buffer.marks.lastChange.line === cursor.line))
  ) {
    fireEvent(vim, 'CursorMoved');
    announced(vim).cursor = copyPosition(vim.window.cursor);
  }
  if (hasChanged) fireEvent(vim, 'TextChanged');
  seen.tick = vim.buffer.changedTick;
  if (hasHandlers(vim, 'WinScrolled') || hasHandlers(vim, 'WinResized')) announceViews(vim);
  vim.messages.showsError = false;
  if (hasHandlers(vim, 'SafeState') && !hasKeys(vim)) fireEvent(vim, 'SafeState');
  announced(vim).isAtRest = !hasKeys(vim);
}

/** Whether the key that is now waited for starts a command. Any later wait is for the rest of that. */
export function endRest(vim: Editor): boolean {
  const { isAtRest } = announced(vim);
  announced(vim).isAtRest = false;
  return isAtRest;
}
