// Windows and tab pages by number and by id.
import { neighbourOf } from '../editing/windows/arrange.ts';
import { goToWindow, withWindow } from '../editing/windows/focus.ts';
import { previousTab, tabNumber } from '../editing/windows/tabs.ts';
import { bufferFile } from '../editor/buffer-file.ts';
import { clampCursor } from '../editor/cursor.ts';
import type { Editor } from '../editor/editor.ts';
import type { Tab, Window } from '../editor/window.ts';
import { argumentName } from '../editor/windows/arguments.ts';
import { HEIGHT, WIDTH } from '../editor/windows/frames.ts';
import {
  allWindows,
  argumentListOf,
  tabOf,
  tabState,
  windowState,
  windowWithId,
  workspace,
  type ArgumentList,
} from '../editor/windows/state.ts';
import { fail } from '../errors/errors.ts';
import type { FunctionTable } from '../script/function-table.ts';
import { callValue } from '../script/services.ts';
import type { Bytes } from '../text/bytes.ts';
import { toIndex, toText } from '../values/convert.ts';
import { List, type Value } from '../values/value.ts';
import { emptyList, emptyString, minusOne } from './arguments.ts';

const FIRST_WINDOW_ID = 1000;

/** 0, or none, is the current tab page. */
export function tabArgument(vim: Editor, value: Value = 0): Tab | undefined {
  return toIndex(value) === 0 ? vim.tab : vim.tabs[toIndex(value) - 1];
}

/** A window's number or id; 0 is the current one. With no `tab`, an id may be that of a window anywhere. */
export function windowArgument(vim: Editor, value: Value = 0, tab?: Tab): Window | undefined {
  const number = toIndex(value);
  if (number >= FIRST_WINDOW_ID) return (tab?.windows ?? allWindows(vim)).find((window) => window.id === number);
  return number === 0 ? vim.window : (tab ?? vim.tab).windows[number - 1];
}

export const windowNumber = (tab: Tab, window: Window | undefined): number => tab.windows.indexOf(window!) + 1;

function numberIn(vim: Editor, tab: Tab, value: Value | undefined): number {
  if (value === undefined) return windowNumber(tab, tab.current);
  const text = toText(value);
  if (text === '$' || text === '#')
    return text === '$' ? tab.windows.length : windowNumber(tab, tabState(tab).previousWindow);
  const [, count, key] = /^(\d*)([hjkl])$/.exec(text) ?? fail(15, text);
  return windowNumber(
    tab,
    neighbourOf(vim, tab.current, 'jk'.includes(key) ? HEIGHT : WIDTH, 'jl'.includes(key) ? 1 : -1, +count || 1),
  );
}

function windowType(vim: Editor, window: Window | undefined): Bytes {
  if (!window) return 'unknown';
  if (windowState(window).temporary) return 'autocmd';
  if (window.options.previewwindow) return 'preview';
  if (window === vim.window && vim.inCommandWindow) return 'command';
  if (window.buffer.options.buftype !== 'quickfix') return '';
  return bufferFile(window.buffer).title === '[Location List]' ? 'loclist' : 'quickfix';
}

/** The window of `arglistid()`, `getcwd()` and their kin. */
export function windowInTab(vim: Editor, window: Value | undefined, tabValue: Value | undefined): Window | undefined {
  const tab = tabArgument(vim, tabValue);
  return tab && (toIndex(window ?? 0) === 0 ? tab.current : windowArgument(vim, window, tab));
}

function listOf(vim: Editor, value: Value | undefined): ArgumentList | undefined {
  if (value === -1) return workspace(vim).argumentList;
  const window = windowArgument(vim, value);
  return window && argumentListOf(vim, window);
}

function argv(vim: Editor, index: Value = -1, window?: Value): Value {
  const names = listOf(vim, window)?.items.map((item) => argumentName(vim, item)) ?? [];
  return toIndex(index) === -1 ? new List(names) : (names[toIndex(index)] ?? '');
}

export const windowFunctions: FunctionTable = {
  winnr: { args: [0, 1], run: (vim, value) => numberIn(vim, vim.tab, value) },
  tabpagewinnr: {
    args: [1, 2],
    run(vim, number, value) {
      const tab = tabArgument(vim, number);
      return tab ? numberIn(vim, tab, value) : 0;
    },
  },
  tabpagenr: {
    args: [0, 1],
    base: 0,
    run(vim, value) {
      if (value === undefined) return tabNumber(vim);
      const [text, previous] = [toText(value), previousTab(vim)];
      return text === '$' ? vim.tabs.length : text === '#' ? (previous ? tabNumber(vim, previous) : 0) : fail(15, text);
    },
  },
  tabpagebuflist: {
    args: [0, 1],
    run(vim, value) {
      const tab = tabArgument(vim, value);
      return tab ? new List(tab.windows.map((window) => window.buffer.number)) : 0;
    },
  },
  winbufnr: { args: [1, 1], onError: minusOne, run: (vim, value) => windowArgument(vim, value)?.buffer.number ?? -1 },
  win_findbuf: {
    args: [1, 1],
    onError: emptyList,
    run: (vim, number) =>
      new List(
        allWindows(vim)
          .filter(({ buffer }) => buffer.number === toIndex(number))
          .map(({ id }) => id),
      ),
  },
  win_getid: {
    args: [0, 2],
    run(vim, number, tabValue) {
      const tab = tabValue === undefined ? vim.tab : vim.tabs[toIndex(tabValue) - 1];
      if (number === undefined) return vim.window.id;
      return toIndex(number) <= 0 ? 0 : tab ? (tab.windows[toIndex(number) - 1]?.id ?? 0) : -1;
    },
  },
  win_gettype: { args: [0, 1], run: (vim, value) => windowType(vim, windowArgument(vim, value)) },
  win_gotoid: {
    args: [1, 1],
    run(vim, id) {
      if (vim.inCommandWindow) fail(11);
      const window = windowWithId(vim, toIndex(id));
      if (window && window !== vim.window && vim.textLock > 0) fail(565);
      if (window) goToWindow(vim, window);
      return window !== undefined;
    },
  },
  win_id2tabwin: {
    args: [1, 1],
    run(vim, id) {
      const window = windowWithId(vim, toIndex(id));
      const tab = window && tabOf(vim, window);
      return new List(tab ? [tabNumber(vim, tab), windowNumber(tab, window)] : [0, 0]);
    },
  },
  win_id2win: { args: [1, 1], run: (vim, id) => windowNumber(vim.tab, windowWithId(vim, toIndex(id))) },
  win_execute: {
    args: [2, 3],
    base: 2,
    onError: emptyString,
    run(vim, id, ...args) {
      const window = windowWithId(vim, toIndex(id));
      const work = (): Value | undefined => {
        clampCursor(vim);
        return callValue(vim, 'execute', args);
      };
      return (window && withWindow(vim, window, work)) ?? '';
    },
  },
  argc: { args: [0, 1], base: 0, run: (vim, window) => listOf(vim, window)?.items.length ?? -1 },
  argidx: { args: [0, 0], base: 0, run: (vim) => windowState(vim.window).argumentIndex },
  argv: { args: [0, 2], base: 0, run: argv },
  arglistid: {
    args: [0, 2],
    base: 0,
    run(vim, number, tab) {
      const window = windowInTab(vim, number, tab);
      return window ? argumentListOf(vim, window).id : -1;
    },
  },
};
