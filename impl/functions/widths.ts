import type { Editor } from '../editor/editor.ts';
import { defineState } from '../editor/feature-state.ts';
import { tabStopsOf } from '../editor/screen-columns.ts';
import { fail } from '../errors/errors.ts';
import type { FunctionTable } from '../script/function-table.ts';
import { isAscii, type Bytes } from '../text/bytes.ts';
import { charLength } from '../text/characters.ts';
import { codePointAt } from '../text/utf8.ts';
import { charWidth, displayWidth, type TabStops } from '../text/width.ts';
import { isNumber, List, type Value } from '../values/value.ts';
import { lenientInt32, lenientText, requireList } from './arguments.ts';

type WidthRange = readonly [first: number, last: number, width: number];

const widthState = defineState(() => ({ overrides: [] as WidthRange[] }));

/** With no `tabStops`, every ASCII character takes one cell. */
function measure(vim: Editor, text: Bytes, tabStops: TabStops | undefined, start: number): number {
  const { overrides } = widthState(vim);
  let screenCol = start;
  for (let at = 0, length; at < text.length; at += length) {
    length = charLength(text, at);
    const code = codePointAt(text, at);
    const override =
      length > 1 && overrides.length > 0 ? overrides.find(([first, last]) => code >= first && code <= last) : undefined;
    if (override) screenCol += override[2];
    else screenCol += !tabStops && text.charCodeAt(at) < 0x80 ? 1 : charWidth(text, at, screenCol, tabStops ?? 8);
  }
  return screenCol - start;
}

/** As `strwidth()`. */
export function textWidth(vim: Editor, text: Bytes): number {
  return isAscii(text) ? text.length : measure(vim, text, undefined, 0);
}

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
  widthState(vim).overrides = ranges;
}

export const widthFunctions: FunctionTable = {
  strwidth: { args: [1, 1], run: (vim, text) => textWidth(vim, lenientText(vim, text)) },
  strdisplaywidth: {
    args: [1, 2],
    run(vim, source, column: Value = 0) {
      const [text, start] = [lenientText(vim, source), lenientInt32(vim, column)];
      const { list, listchars } = vim.window.options;
      const shown = list && !/(^|,)tab:/.test(listchars || vim.options.listchars) ? text.replaceAll('\t', '^I') : text;
      const tabStops = tabStopsOf(vim.buffer);
      return isAscii(shown) ? displayWidth(shown, tabStops, start) : measure(vim, shown, tabStops, start);
    },
  },
  setcellwidths: { args: [1, 1], run: setCellWidths },
  getcellwidths: {
    args: [0, 0],
    run: (vim) => new List(widthState(vim).overrides.map((range) => new List([...range]))),
  },
};
