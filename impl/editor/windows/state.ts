import type { Bytes } from '../../text/bytes.ts';
import type { Buffer } from '../buffer.ts';
import type { Editor } from '../editor.ts';
import { defineLocalState, defineState } from '../feature-state.ts';
import type { Tab, Window } from '../window.ts';

export interface Argument {
  readonly name: Bytes;
  readonly bufferNumber: number;
}

export interface ArgumentList {
  /** 0 for the global one. */
  readonly id: number;
  items: Argument[];
}

class WindowState {
  /** The number of the alternate buffer. */
  alternate = 0;
  /** Set by `:lcd`. */
  directory: Bytes | undefined = undefined;
  previousDirectory: Bytes | undefined = undefined;
  /** `undefined` for the global one. */
  argumentList: ArgumentList | undefined = undefined;
  argumentIndex = 0;
  /** The window shows another file than the current argument. */
  leftArgument = false;
  closed = false;
  /** It stands in while a command runs in a buffer that no window shows, and has no place on the screen. */
  temporary = false;
}

export const windowState = defineLocalState(() => new WindowState());

export const tabState = defineLocalState(() => ({
  /** Where CTRL-W p goes. */
  previousWindow: undefined as Window | undefined,
  /** Set by `:tcd`. */
  directory: undefined as Bytes | undefined,
  previousDirectory: undefined as Bytes | undefined,
  commandHeight: 1,
  /** As it was when the tab page was last the current one. */
  tabLineHeight: 0,
}));

export const workspace = defineState(() => ({
  lastBufferNumber: 1,
  lastWindowId: 1000,
  temporaryWindowId: 0,
  lastArgumentListId: 0,
  argumentList: { id: 0, items: [] } as ArgumentList,
  /** The last file of the argument list has been edited. */
  reachedLastArgument: false,
  /** The script line that gave E173. A `:quit` straight after it goes through. */
  warnedOfArguments: undefined as number | undefined,
  previousTab: undefined as Tab | undefined,
  /** The directory to go back to from one of a window or tab page. */
  globalDirectory: undefined as Bytes | undefined,
  previousDirectory: undefined as Bytes | undefined,
  /** Files are opened read-only, as by `:view` or `-R`. */
  opensReadOnly: false,
  exiting: false,
  /** `test_autochdir()` */
  followsAtStart: false,
  /** The last file argument was `#` or `#N`, which takes the cursor to where it was in that buffer. */
  namedByNumber: false,
  /** Why the command-line window is to be closed. */
  commandWindowExit: undefined as 'close' | 'qall' | 'qall!' | undefined,
}));

export function allWindows(vim: Editor): Window[] {
  return vim.tabs.length === 1 ? vim.tabs[0].windows.slice() : vim.tabs.flatMap((tab) => tab.windows);
}

export function tabOf(vim: Editor, window: Window): Tab | undefined {
  return vim.tabs.find((tab) => tab.windows.includes(window));
}

export function windowWithId(vim: Editor, id: number): Window | undefined {
  return allWindows(vim).find((window) => window.id === id);
}

/** The windows of a tab page that have a place on the screen. */
export function placedWindows(tab: Tab): Window[] {
  return tab.windows.filter((window) => !windowState(window).temporary);
}

/** How many windows show a buffer, in all tab pages. */
export function windowCount(vim: Editor, buffer: Buffer): number {
  let count = 0;
  for (const tab of vim.tabs) for (const window of tab.windows) if (window.buffer === buffer) count++;
  return count;
}

export function windowShowing(tab: Tab, buffer: Buffer): Window | undefined {
  return tab.windows.find((window) => window.buffer === buffer);
}

export function argumentListOf(vim: Editor, window = vim.window): ArgumentList {
  return windowState(window).argumentList ?? workspace(vim).argumentList;
}
