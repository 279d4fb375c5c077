import { bufferFile } from '../../editor/buffer-file.ts';
import type { Editor } from '../../editor/editor.ts';
import { Window } from '../../editor/window.ts';
import { equalize } from '../../editor/windows/equalize.ts';
import { frameOf, HEIGHT, WIDTH, type Axis } from '../../editor/windows/frames.ts';
import { checkRoom, placeWindow, type Placement } from '../../editor/windows/layout.ts';
import { settleSizes } from '../../editor/windows/sizes.ts';
import { placedWindows, windowState, workspace } from '../../editor/windows/state.ts';
import { copyView } from '../../editor/windows/view.ts';
import { fail } from '../../errors/errors.ts';
import { copyPosition } from '../../text/position.ts';
import { installSettings, settingsOf } from '../buffers/window-memory.ts';
import { enterWindow } from './focus.ts';
import { openTab } from './tabs.ts';

/** The modifiers of the running command add to these. */
export interface SplitRequest {
  readonly size?: number;
  readonly vertical?: boolean;
  readonly position?: 'aboveleft' | 'belowright' | 'topleft' | 'botright';
  readonly needsRoom?: boolean;
}

type CopyHook = (vim: Editor, from: Window, to: Window) => void;

const copyHooks: CopyHook[] = [];

/** For state of a feature that a new window takes over from the old one. Register at the top level of a module. */
export function onWindowCopied(hook: CopyHook): void {
  copyHooks.push(hook);
}

/** A new window like the current one, which has no place yet. */
export function copyWindow(vim: Editor): Window {
  const old = vim.window;
  const window = new Window(++workspace(vim).lastWindowId, old.buffer, vim.options);
  const { height, width, jumpIndex, changeIndex } = old;
  Object.assign(window, { height, width, jumpIndex, changeIndex });
  copyView(vim, old, window);
  window.jumpMark = copyPosition(old.jumpMark);
  window.previousJumpMark = copyPosition(old.previousJumpMark);
  window.jumps = old.jumps.map(({ buffer, position }) => ({ buffer, position: copyPosition(position) }));
  Object.assign(window.options, {
    previewwindow: false,
    winfixheight: false,
    winfixwidth: false,
    scroll: old.options.scroll,
  });
  installSettings(window, settingsOf(old));
  Object.assign(windowState(window), windowState(old), { closing: false, temporary: false });
  for (const hook of copyHooks) hook(vim, old, window);
  return window;
}

export function checkMaySplit(vim: Editor): void {
  if (workspace(vim).splitLock > 0) fail(242);
  if (bufferFile(vim.buffer).closing > 0) fail(1159);
}

function placementOf(vim: Editor, request: SplitRequest): Placement {
  const has = (name: NonNullable<SplitRequest['position']>): boolean =>
    request.position === name || vim.modifiers[name] === true;
  const axis = request.vertical || vim.modifiers.vertical ? WIDTH : HEIGHT;
  if (has('topleft') && has('botright')) fail(442);
  const after =
    !has('topleft') && (has('botright') || has('belowright') || (!has('aboveleft') && vim.options[axis.splitsAfter]));
  return {
    axis,
    after,
    outermost: has('topleft') || has('botright'),
    size: request.size ?? 0,
    needsRoom: request.needsRoom,
  };
}

/** The window whose room a new one takes. */
export function windowToSplit(vim: Editor, { outermost, after }: Placement): Window {
  const placed = placedWindows(vim.tab);
  return outermost || !placed.includes(vim.window) ? placed.at(after ? -1 : 0)! : vim.window;
}

/** Gives a window a place beside `old`, and enters it. `leftAxis` is that along which it had its former place. */
export function insertWindow(vim: Editor, window: Window, old: Window, placement: Placement, leftAxis?: Axis): void {
  const { axis, size } = placement;
  if (vim.options.laststatus === 1 && !frameOf(old).parent) vim.messages.column = 0;
  const uneven = placeWindow(vim, window, old, placement);
  if (uneven || leftAxis) equalize(vim, [axis, leftAxis ?? axis], window, true);
  settleSizes(vim);
  const wanted = vim.options[axis.wanted];
  if (size !== 0) vim.options[axis.wanted] = size;
  try {
    enterWindow(vim, window, !leftAxis);
  } finally {
    vim.options[axis.wanted] = wanted;
  }
}

/** Opens a window on the current buffer, or under `:tab` a tab page, and enters it. */
export function splitWindow(vim: Editor, request: SplitRequest = {}): void {
  const { modifiers } = vim;
  if (modifiers.tab !== undefined) {
    vim.modifiers = { ...modifiers, tab: undefined };
    return openTab(vim, modifiers.tab);
  }
  checkMaySplit(vim);
  const placement = placementOf(vim, request);
  const old = windowToSplit(vim, placement);
  checkRoom(vim, old, placement);
  insertWindow(vim, copyWindow(vim), old, placement);
}
