// The sizes and places of windows.
import { moveBeside } from '../editing/windows/arrange.ts';
import { tabNumber } from '../editing/windows/tabs.ts';
import { bufferFile } from '../editor/buffer-file.ts';
import type { Editor } from '../editor/editor.ts';
import { marginWidth } from '../editor/screen-columns.ts';
import { bottomLine } from '../editor/viewport.ts';
import type { Tab, Window } from '../editor/window.ts';
import { frameOf, HEIGHT, offsetOf, topFrame, WIDTH, type Axis, type Frame } from '../editor/windows/frames.ts';
import { moveBorder } from '../editor/windows/sizes.ts';
import { tabOf, tabState } from '../editor/windows/state.ts';
import { fail } from '../errors/errors.ts';
import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import { toIndex } from '../values/convert.ts';
import { Dict, List, type Value } from '../values/value.ts';
import { emptyList, lenientFlag, minusOne, requireNonNullDict } from './arguments.ts';
import { tabArgument, windowArgument, windowNumber } from './windows.ts';

export function screenPosition(vim: Editor, window: Window): [row: number, column: number] {
  const frame = frameOf(window);
  const above = tabState(tabOf(vim, window)!).tabLineHeight;
  return [offsetOf(frame, HEIGHT) + above + 1, offsetOf(frame, WIDTH) + 1];
}

function windowInfo(vim: Editor, tab: Tab, window: Window): Dict {
  const [winrow, wincol] = screenPosition(vim, window);
  const { buffer } = window;
  const isQuickfix = buffer.options.buftype === 'quickfix';
  return Dict.of({
    tabnr: tabNumber(vim, tab),
    winnr: windowNumber(tab, window),
    winid: window.id,
    height: window.height,
    winrow,
    topline: window.topLine,
    botline: bottomLine(vim, window),
    winbar: 0,
    width: window.width,
    wincol,
    textoff: marginWidth(window),
    bufnr: buffer.number,
    terminal: 0,
    quickfix: +isQuickfix,
    loclist: +(isQuickfix && bufferFile(buffer).title === '[Location List]'),
    variables: window.variables,
  });
}

function tabInfo(vim: Editor, tab: Tab): Dict {
  return Dict.of({
    tabnr: tabNumber(vim, tab),
    windows: new List(tab.windows.map(({ id }) => id)),
    variables: tab.variables,
  });
}

function layoutOf({ kind, window, children }: Frame): List {
  return new List([kind, window?.id ?? new List(children.map(layoutOf))]);
}

const sizing = (axis: Axis): FunctionRow => ({
  args: [1, 1],
  onError: minusOne,
  run: (vim, value) => windowArgument(vim, value)?.[axis.size] ?? -1,
});

function dragging(axis: Axis): FunctionRow {
  return {
    args: [2, 2],
    run(vim, value, offset) {
      const window = windowArgument(vim, value);
      if (window && !vim.tab.windows.includes(window)) fail(1308);
      if (window) moveBorder(vim, window, axis, toIndex(offset));
      return window !== undefined;
    },
  };
}

function splitMove(vim: Editor, moved: Value, beside: Value, given?: Value): void {
  const [window, target] = [moved, beside].map((value) => windowArgument(vim, value, vim.tab));
  if (!window || !target || window === target) fail(957);
  const options = given === undefined ? new Dict() : requireNonNullDict(given, 3);
  const axis = lenientFlag(vim, options.get('vertical')) ? WIDTH : HEIGHT;
  const after = options.has('rightbelow') ? lenientFlag(vim, options.get('rightbelow')) : vim.options[axis.splitsAfter];
  moveBeside(vim, window, target, axis, after, toIndex(options.get('size') ?? 0));
}

export const windowSizeFunctions: FunctionTable = {
  winheight: sizing(HEIGHT),
  winwidth: sizing(WIDTH),
  win_move_separator: dragging(WIDTH),
  win_move_statusline: dragging(HEIGHT),
  win_splitmove: { args: [2, 3], onError: minusOne, run: splitMove },
  win_screenpos: {
    args: [1, 1],
    run(vim, value) {
      const window = windowArgument(vim, value);
      return new List(window ? screenPosition(vim, window) : [0, 0]);
    },
  },
  winlayout: {
    args: [0, 1],
    onError: emptyList,
    run(vim, value) {
      const tab = tabArgument(vim, value);
      return tab ? layoutOf(topFrame(tab)) : new List();
    },
  },
  winrestcmd: {
    args: [0, 0],
    base: 0,
    run: ({ tab }) =>
      tab.windows
        .map(({ height, width }, at) => `:${at + 1}resize ${height}|vert :${at + 1}resize ${width}|`)
        .join('')
        .repeat(2),
  },
  getwininfo: {
    args: [0, 1],
    onError: emptyList,
    run(vim, id) {
      const isWanted = (window: Window): boolean => id === undefined || window.id === toIndex(id);
      return new List(
        vim.tabs.flatMap((tab) => tab.windows.filter(isWanted).map((window) => windowInfo(vim, tab, window))),
      );
    },
  },
  gettabinfo: {
    args: [0, 1],
    onError: emptyList,
    run: (vim, value) =>
      new List(
        vim.tabs
          .filter((tab) => value === undefined || tab === tabArgument(vim, value))
          .map((tab) => tabInfo(vim, tab)),
      ),
  },
  getwinpos: { args: [0, 1], noEffect: true, run: () => new List([-1, -1]) },
  getwinposx: { args: [0, 0], base: 0, noEffect: true, run: () => -1 },
  getwinposy: { args: [0, 0], base: 0, noEffect: true, run: () => -1 },
};
