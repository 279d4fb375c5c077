// Giving a window its place on the screen, be it a new one or one that had another place.
import { isBanned } from '../../editor/bans.ts';
import type { Editor } from '../../editor/editor.ts';
import type { Window } from '../../editor/window.ts';
import { equalize } from '../../editor/windows/equalize.ts';
import { frameOf, HEIGHT } from '../../editor/windows/frames.ts';
import { axisOfStack, type Placement, placeWindow, removeWindow } from '../../editor/windows/layout.ts';
import { settleSizes, setWindowSize } from '../../editor/windows/sizes.ts';
import { placedWindows } from '../../editor/windows/state.ts';
import { fail } from '../../errors/errors.ts';
import { enterWindow } from './focus.ts';

export function checkMaySplit(vim: Editor): void {
  if (isBanned(vim, 'open window')) fail(242);
  if (isBanned(vim, 'show buffer again', vim.buffer)) fail(1159);
}

/** The window whose room a new one takes. */
export function windowToSplit(vim: Editor, { outermost, after }: Placement): Window {
  const placed = placedWindows(vim.tab);
  return outermost || !placed.includes(vim.window) ? placed.at(after ? -1 : 0)! : vim.window;
}

/** A size that was asked for holds even where 'winheight' or 'winwidth' would have the window grow on entry. */
function enterKeepingSize(vim: Editor, window: Window, { axis, size }: Placement, isNew: boolean): void {
  const wanted = vim.options[axis.wanted];
  vim.options[axis.wanted] = size || wanted;
  try {
    enterWindow(vim, window, isNew);
  } finally {
    vim.options[axis.wanted] = wanted;
  }
}

/** As `placeWindow`. When the first status line appears, the next message starts at the left. */
function placeBeside(vim: Editor, window: Window, neighbour: Window, placement: Placement): boolean {
  if (vim.options.laststatus === 1 && !frameOf(neighbour).parent) vim.messages.column = 0;
  return placeWindow(vim, window, neighbour, placement);
}

/** Puts a new window beside `neighbour`, and enters it. */
export function seatWindow(vim: Editor, window: Window, neighbour: Window, placement: Placement): void {
  if (placeBeside(vim, window, neighbour, placement)) equalize(vim, [placement.axis], window, true);
  settleSizes(vim);
  enterKeepingSize(vim, window, placement, true);
}

/**
 * Moves a window beside `neighbour`, or to an edge, and enters it. The windows are evened out both where it was and where
 * it comes; with `keepsHeight` it then asks for the height that it had.
 */
export function reseatWindow(
  vim: Editor,
  window: Window,
  placement: Placement,
  keepsHeight: boolean,
  neighbour?: Window,
): void {
  const { height } = window;
  const axes = [placement.axis, axisOfStack(frameOf(window).parent!)];
  removeWindow(vim, vim.tab, window);
  settleSizes(vim);
  placeBeside(vim, window, neighbour ?? windowToSplit(vim, placement), placement);
  equalize(vim, axes, window, true);
  enterKeepingSize(vim, window, placement, false);
  if (!keepsHeight) return;
  setWindowSize(vim, window, HEIGHT, height);
  if (vim.options.equalalways) equalize(vim, [HEIGHT], window, true);
}
