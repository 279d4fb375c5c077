import type { Editor } from '../../editor/editor.ts';
import { Window } from '../../editor/window.ts';
import { HEIGHT, WIDTH } from '../../editor/windows/frames.ts';
import { checkRoom, type Placement } from '../../editor/windows/layout.ts';
import { windowState, workspace } from '../../editor/windows/state.ts';
import { copyView } from '../../editor/windows/view.ts';
import { fail } from '../../errors/errors.ts';
import { copyPosition } from '../../text/position.ts';
import { installSettings, settingsOf } from '../buffers/window-memory.ts';
import { enterWindow } from './focus.ts';
import { checkMaySplit, seatWindow, windowToSplit } from './seat.ts';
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
  Object.assign(windowState(window), windowState(old), { temporary: false });
  for (const hook of copyHooks) hook(vim, old, window);
  return window;
}

/** In the order in which they count. */
const POSITIONS = [
  { name: 'topleft', outermost: true, after: false },
  { name: 'botright', outermost: true, after: true },
  { name: 'belowright', outermost: false, after: true },
  { name: 'aboveleft', outermost: false, after: false },
] as const;

function placementOf(vim: Editor, { position, vertical, size = 0, needsRoom }: SplitRequest): Placement {
  const axis = vertical || vim.modifiers.vertical ? WIDTH : HEIGHT;
  const asked = POSITIONS.filter(({ name }) => name === position || vim.modifiers[name]);
  if (asked[1]?.outermost) fail(442);
  const { outermost = false, after = vim.options[axis.splitsAfter] } = asked[0] ?? {};
  return { axis, after, outermost, size, needsRoom };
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
  seatWindow(vim, copyWindow(vim), old, placement);
}

/** It is opened if there is none. */
export function enterPreviewWindow(vim: Editor, size = vim.options.previewheight): void {
  const open = vim.tab.windows.find((window) => window.options.previewwindow);
  if (open) return enterWindow(vim, open);
  splitWindow(vim, { size });
  Object.assign(vim.window.options, { previewwindow: true, winfixheight: true, scrollbind: false, cursorbind: false });
}
