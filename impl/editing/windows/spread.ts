// One window or tab page for each of some buffers, as `:ball` and `:all` give.
import { banning } from '../../editor/bans.ts';
import { hidesWhenLeft, isModified } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import { bufferWithNumber } from '../../editor/buffers.ts';
import type { Editor } from '../../editor/editor.ts';
import { attempt } from '../../editor/error-flow.ts';
import { setJumpMark } from '../../editor/marks.ts';
import { endVisual } from '../../editor/selection.ts';
import type { Window } from '../../editor/window.ts';
import { argumentName } from '../../editor/windows/arguments.ts';
import { frameOf, HEIGHT, WIDTH } from '../../editor/windows/frames.ts';
import {
  allWindows,
  argumentListOf,
  tabOf,
  windowCount,
  windowShowing,
  windowState,
} from '../../editor/windows/state.ts';
import { editFile } from '../buffers/edit-file.ts';
import { isReusable } from '../buffers/list.ts';
import { showBuffer } from '../buffers/switching.ts';
import { autowrite } from '../buffers/unsaved.ts';
import { moveAfter } from './arrange.ts';
import { closeWindow, isLastWindow } from './close.ts';
import { enterWindow, goToTab, goToWindow } from './focus.ts';
import { splitWindow } from './split.ts';
import { openTab } from './tabs.ts';

const ENTERING = ['WinEnter', 'BufEnter'] as const;
const LEAVING = ['WinLeave', 'BufLeave'] as const;

/** Past 'tabpagemax' windows are split in the last tab page. False where there is no room. */
function openNext(vim: Editor, inTab: boolean): boolean {
  if (inTab && vim.tabs.length < vim.options.tabpagemax) {
    openTab(vim, vim.tabs.length);
    return true;
  }
  const { equalalways } = vim.options;
  vim.modifiers = { ...vim.modifiers, tab: undefined };
  vim.options.equalalways = true;
  const opened = attempt(vim, false, () => (splitWindow(vim, { position: 'belowright', needsRoom: true }), true));
  vim.options.equalalways = equalalways;
  return opened;
}

function spansScreen(vim: Editor, window: Window): boolean {
  const axis = vim.modifiers.vertical ? HEIGHT : WIDTH;
  return frameOf(window)[axis.size] === frameOf(window).root[axis.size];
}

/** `:ball`, or with `onlyLoaded` `:unhide`. */
export function spreadBuffers(vim: Editor, most: number, onlyLoaded: boolean): void {
  const inTabs = vim.modifiers.tab !== undefined;
  setJumpMark(vim);
  endVisual(vim);
  for (const window of inTabs ? allWindows(vim) : vim.tab.windows) {
    const isSpare =
      windowCount(vim, window.buffer) > 1 ||
      !spansScreen(vim, window) ||
      (inTabs && tabOf(vim, window)?.windows[0] !== window);
    if (isSpare && (tabOf(vim, window)?.windows.length ?? 0) > 1) closeWindow(vim, window, false);
  }
  banning(vim, ENTERING, () => enterWindow(vim, vim.tab.windows.at(-1)!));
  banning(vim, [...ENTERING, ...LEAVING], () => {
    for (const buffer of vim.buffers.filter((each) => each.options.buflisted && (each.loaded || !onlyLoaded))) {
      if ((inTabs ? allWindows(vim) : vim.tab.windows).length >= most) break;
      const window = inTabs ? allWindows(vim).find((each) => each.buffer === buffer) : windowShowing(vim.tab, buffer);
      if (window && !inTabs) moveAfter(vim, window);
      if (window) continue;
      if (!openNext(vim, inTabs)) break;
      showBuffer(vim, buffer);
    }
  });
  banning(vim, LEAVING, () => enterWindow(vim, vim.tab.windows[0]));
  for (const window of vim.tab.windows.toReversed()) {
    if (vim.tab.windows.length <= most) break;
    const hides = hidesWhenLeft(vim, window.buffer);
    if (hides || !isModified(window.buffer) || autowrite(vim, window.buffer)) closeWindow(vim, window, !hides);
  }
}

/** Closes the windows that show none of `wanted`. Tells whether the one that had to stay is free for the first file. */
function closeUnwanted(vim: Editor, wanted: readonly (Buffer | undefined)[], force: boolean, inTabs: boolean): boolean {
  const kept = new Set<Buffer>();
  let isFree = false;
  for (const window of inTabs ? allWindows(vim) : vim.tab.windows) {
    const { buffer } = window;
    const hides = hidesWhenLeft(vim, buffer);
    if (wanted.includes(buffer) && !kept.has(buffer) && frameOf(window).width === vim.options.columns) kept.add(buffer);
    else if (hides || force || windowCount(vim, buffer) > 1 || !isModified(buffer) || autowrite(vim, buffer)) {
      if (inTabs ? isLastWindow(vim) : vim.tab.windows.length === 1) isFree = true;
      else closeWindow(vim, window, !hides && !isModified(buffer));
    }
  }
  return isFree;
}

/** `:all`. With `keepsOthers`, as for `:tab drop`, no window is closed. */
export function spreadArguments(vim: Editor, most: number, force: boolean, keepsOthers = false): void {
  const inTabs = vim.modifiers.tab !== undefined;
  const items = argumentListOf(vim).items.slice(0, most);
  if (items.length === 0) return;
  const buffers = items.map((item) => bufferWithNumber(vim, item.bufferNumber));
  setJumpMark(vim);
  const origin = vim.window;
  const nearby = vim.tab.windows;
  const taken = new Set<Window>();
  for (const window of inTabs ? allWindows(vim) : vim.tab.windows) windowState(window).argumentIndex = items.length;
  const edit = (index: number): Window => {
    windowState(vim.window).argumentIndex = index;
    const hide = hidesWhenLeft(vim, vim.buffer) || isModified(vim.buffer);
    editFile(vim, argumentName(vim, items[index]), { line: 1, inNewWindow: buffers[index] === vim.buffer, hide });
    return vim.window;
  };
  const shownIn = (index: number): Window | undefined =>
    [...(keepsOthers ? [origin, ...nearby] : []), ...(inTabs ? allWindows(vim) : vim.tab.windows)].find(
      (each) => each.buffer === buffers[index] && !taken.has(each),
    );
  if (keepsOthers) banning(vim, [...ENTERING, ...LEAVING], () => enterWindow(vim, vim.tab.windows.at(-1)!));
  const isFree = keepsOthers ? isReusable(vim) : closeUnwanted(vim, buffers, force, inTabs);
  let first = keepsOthers && isFree && !shownIn(0) ? edit(0) : undefined;
  banning(vim, [...ENTERING, ...LEAVING, 'change argument list'], () => {
    enterWindow(vim, vim.tab.windows.at(-1)!);
    for (let index = 0; index < items.length; index++) {
      const shown = shownIn(index);
      if (shown && !inTabs) moveAfter(vim, shown);
      if (!shown && !(isFree && index === 0) && !openNext(vim, inTabs)) break;
      const window = shown ?? edit(index);
      Object.assign(windowState(window), { argumentIndex: index, leftArgument: false });
      taken.add(window);
      first ??= window;
    }
  });
  // Vim goes back to where it started before it enters the first file, and fires no event for leaving on the way.
  banning(vim, LEAVING, () => {
    if (tabOf(vim, origin)) goToWindow(vim, origin);
    if (first && tabOf(vim, first) !== vim.tab) goToTab(vim, tabOf(vim, first)!);
  });
  if (first) goToWindow(vim, first);
}
