// :help scroll-binding and 'cursorbind'
import { clampCursor } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { defineLocalState, defineState } from '../../editor/feature-state.ts';
import { setJumpMark } from '../../editor/marks.ts';
import { onOptionSet } from '../../editor/options/access.ts';
import { scrollLines, scrollToCursor } from '../../editor/viewport.ts';
import type { Window } from '../../editor/window.ts';
import { copyPosition } from '../../text/position.ts';
import { withWindow } from './focus.ts';

/** The top line that a window would have if its text did not end, so that it comes back in step. */
const bindingOf = defineLocalState(() => ({ top: 1 }));
/** The view at the last check. */
const lastView = defineState(() => ({ window: undefined as Window | undefined, topLine: 0, leftScreenCol: 0 }));

function noteView(vim: Editor): void {
  const { window } = vim;
  Object.assign(lastView(vim), { window, topLine: window.topLine, leftScreenCol: window.leftScreenCol });
}

onOptionSet('scrollbind', (vim) => {
  bindingOf(vim.window).top = vim.window.topLine;
  noteView(vim);
});

function inBoundWindows(vim: Editor, option: 'scrollbind' | 'cursorbind', work: (window: Window) => void): void {
  for (const window of vim.tab.windows) {
    if (window !== vim.window && window.options[option]) withWindow(vim, window, () => work(window));
  }
}

function scrollTo(vim: Editor, top: number): void {
  scrollLines(vim, Math.max(1, Math.min(top, vim.buffer.lines.count)) - vim.window.topLine);
}

function followScrolling(vim: Editor): void {
  const { window, options } = vim;
  const last = lastView(vim);
  scrollToCursor(vim);
  const catchesUp = options.scrollopt.includes('jump') ? window.topLine - bindingOf(window).top : 0;
  const lines = last.window === window ? window.topLine - last.topLine : catchesUp;
  inBoundWindows(vim, 'scrollbind', (other) => {
    if (lines !== 0 && options.scrollopt.includes('ver')) scrollTo(vim, (bindingOf(other).top += lines));
    if (options.scrollopt.includes('hor')) other.leftScreenCol = window.leftScreenCol;
  });
  bindingOf(window).top = window.topLine;
  noteView(vim);
}

function followCursor(vim: Editor): void {
  const { cursor, wantedScreenCol, wantsCursorCol } = vim.window;
  inBoundWindows(vim, 'cursorbind', (other) => {
    Object.assign(other, { cursor: copyPosition(cursor), wantedScreenCol, wantsCursorCol });
    clampCursor(vim);
    if (!other.options.scrollbind) scrollToCursor(vim);
  });
}

/** Call after each Normal-mode command. */
export function followBindings(vim: Editor): void {
  const { scrollbind, cursorbind } = vim.window.options;
  if (scrollbind) followScrolling(vim);
  if (cursorbind) followCursor(vim);
}

/** `:syncbind` */
export function alignBoundWindows(vim: Editor): void {
  setJumpMark(vim);
  const bound = vim.tab.windows.filter((window) => window.options.scrollbind);
  const lasts = bound.map((window) => window.buffer.lines.count - vim.options.scrolloff);
  const top = vim.window.options.scrollbind ? Math.max(1, Math.min(vim.window.topLine, ...lasts)) : 1;
  for (const window of bound) withWindow(vim, window, () => scrollTo(vim, (bindingOf(window).top = top)));
  noteView(vim);
}
