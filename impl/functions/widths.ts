import type { Editor } from '../editor/editor.ts';
import { onOptionSet } from '../editor/options/hooks.ts';
import { tabStopsOf } from '../editor/screen-columns.ts';
import { allWindows } from '../editor/windows/state.ts';
import { fail } from '../errors/errors.ts';
import type { FunctionTable } from '../script/function-table.ts';
import { type Bytes, isAscii } from '../text/bytes.ts';
import type { WidthRange } from '../text/cell-rules.ts';
import { charLength, splitChars } from '../text/characters.ts';
import { charWidth, displayWidth, isPlainText, printable, withCells } from '../text/width.ts';
import { isNumber, List, type Value } from '../values/value.ts';
import { lenientInt32, lenientText, requireList } from './arguments.ts';

/** As `strwidth()`, for which every ASCII character takes one cell. */
export function textWidth(vim: Editor, text: Bytes): number {
  if (isAscii(text)) return text.length;
  const ruler = withCells(8, vim.cells);
  let width = 0;
  for (let at = 0; at < text.length; at += charLength(text, at))
    width += text.charCodeAt(at) < 0x80 ? 1 : charWidth(text, at, 0, ruler);
  return width;
}

/** The characters of 'listchars' and 'fillchars' must stay one cell wide. */
function conflictOfWidths(vim: Editor): 834 | 835 | undefined {
  const owners = [vim, ...allWindows(vim)];
  const isWide = (char: Bytes): boolean => char.length > 1 && textWidth(vim, char) > 1;
  const conflicts = (name: 'listchars' | 'fillchars'): boolean =>
    owners.some(({ options }) => splitChars(options[name]).some(isWide));
  return conflicts('listchars') ? 834 : conflicts('fillchars') ? 835 : undefined;
}

onOptionSet('ambiwidth', (vim) => {
  const conflict = conflictOfWidths(vim);
  if (conflict !== undefined) fail(conflict);
});

onOptionSet(['listchars', 'fillchars'], (vim) => {
  if (conflictOfWidths(vim) !== undefined) fail(474);
});

function widthRange(item: Value, index: number): WidthRange {
  if (!(item instanceof List) || item.isNull) fail(1109, index);
  const firstOther = item.items.findIndex((part) => !isNumber(part));
  const [first, last, width, surplus] = item.items.slice(0, firstOther < 0 ? undefined : firstOther).map(Number);
  if (first < 0x80) fail(1114);
  if (last < first) fail(1111, index);
  if (width < 1 || width > 2) fail(1112, index);
  return width === undefined || surplus !== undefined ? fail(1110, index) : [first, last, width];
}

function setCellWidths(vim: Editor, list: Value): void {
  const { items, isNull } = requireList(list, 1);
  if (isNull) fail(1298, 1);
  const ranges = items.map(widthRange).sort(([a], [b]) => a - b);
  const overlapping = ranges.find(([first], at) => at > 0 && first <= ranges[at - 1][1]);
  if (overlapping) fail(1113, overlapping[0].toString(16));
  const { overrides } = vim.cells;
  vim.cells.overrides = ranges;
  const conflict = conflictOfWidths(vim);
  if (conflict === undefined) return;
  vim.cells.overrides = overrides;
  fail(conflict);
}

export const widthFunctions: FunctionTable = {
  strwidth: { args: [1, 1], run: (vim, text) => textWidth(vim, lenientText(vim, text)) },
  strdisplaywidth: {
    args: [1, 2],
    run(vim, source, column: Value = 0) {
      const text = lenientText(vim, source);
      const start = lenientInt32(vim, column);
      if (isPlainText(text)) return text.length;
      const { list, listchars } = vim.window.options;
      const shown =
        list && !/(^|,)tab:/.test(listchars || vim.options.listchars)
          ? text.replaceAll('\t', printable('\t', vim.cells))
          : text;
      return displayWidth(shown, tabStopsOf(vim.buffer), start);
    },
  },
  setcellwidths: { args: [1, 1], run: setCellWidths },
  getcellwidths: {
    args: [0, 0],
    run: (vim) => new List(vim.cells.overrides.map((range) => new List([...range]))),
  },
};
