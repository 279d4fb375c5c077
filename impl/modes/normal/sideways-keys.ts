// `:help scroll-horizontal`. None of it has any effect in a window that wraps.
import { cursorLine, cursorScreenCol, isVirtual, toScreenCol, virtualSpanAt } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { closedFoldAt } from '../../editor/folds.ts';
import { firstRowWidth, lineWidth, spanAt } from '../../editor/screen-columns.ts';
import { sideScrollOff } from '../../editor/viewport.ts';
import { executeText } from '../../script/services.ts';
import type { Bytes } from '../../text/bytes.ts';
import { KEY } from '../../text/key-notation.ts';
import { nextKey } from '../key-stream.ts';
import type { KeyCommand, Keyed, KeyRow } from '../key-table.ts';
import { multiplyCounts } from './command-reader.ts';

/** The keys after `z`: their tag, their direction, and whether a step is half the window and not one cell. */
const STEPS = new Map<Bytes, readonly [tag: string, direction: 1 | -1, byHalves?: true]>([
  ['l', ['zl', 1]],
  ['h', ['zh', -1]],
  [KEY.Right, ['z<Right>', 1]],
  [KEY.Left, ['z<Left>', -1]],
  ['L', ['zL', 1, true]],
  ['H', ['zH', -1, true]],
]);

/** The cursor goes to the nearest character that is wholly in view. Where its line has none, the view gives way. */
function scrollBy(vim: Editor, cells: number): void {
  const { window } = vim;
  const left = Math.max(0, window.leftScreenCol + cells);
  if (window.options.wrap || left === window.leftScreenCol) return;
  window.leftScreenCol = left;
  // 'scrolloff' applies anew.
  window.settledLine = 0;
  const right = left + firstRowWidth(window) - 1;
  const context = sideScrollOff(vim);
  const moveTo = (screenCol: number): void => {
    toScreenCol(vim, screenCol);
    window.wantsCursorCol = true;
  };
  const shown = cursorScreenCol(vim);
  if (shown > right - context) moveTo(right - context);
  else if (shown < left + context) moveTo(left + context);
  const { start, end } = virtualSpanAt(vim, window.cursor);
  if (end > right) moveTo(start - 1);
  else if (start < left) {
    moveTo(end + 1);
    const isLast = end + 1 >= lineWidth(vim, cursorLine(vim)) && virtualSpanAt(vim, window.cursor).start <= end;
    if (isLast && !isVirtual(vim)) window.leftScreenCol = start;
  }
}

function cursorToSide(tag: 'zs' | 'ze'): KeyRow {
  const run = (vim: Editor): void => {
    const { window } = vim;
    if (window.options.wrap) return;
    const { start, end } = closedFoldAt(vim, window.cursor.line) ? { start: 0, end: 0 } : spanAt(vim, window.cursor);
    const context = sideScrollOff(vim);
    window.leftScreenCol = Math.max(0, tag === 'zs' ? start - context : end + context + 1 - firstRowWidth(window));
  };
  return { tag, run };
}

/** A number after `z` is a height before `<CR>`, and a second count before a step of one cell. */
function* afterDigits(vim: Editor, { keys, count }: KeyCommand): Keyed<false | void> {
  let number = 0;
  let key: Bytes = keys[1];
  for (; /^\d$/.test(key) || key === KEY.Del; key = yield* nextKey(vim, 'unmapped'))
    number = key === KEY.Del ? Math.floor(number / 10) : Math.min(number * 10 + Number(key), 2 ** 30);
  if (key === KEY.CR) return executeText(vim, `resize ${number}`);
  const step = STEPS.get(key);
  return step !== undefined && !step[2] && scrollBy(vim, step[1] * (multiplyCounts(count, number) || 1));
}

export const sidewaysRows: Record<Bytes, KeyRow> = { zs: cursorToSide('zs'), ze: cursorToSide('ze') };
for (const digit of '0123456789') sidewaysRows[`z${digit}`] = { tag: 'zN<CR>', run: afterDigits };
for (const [key, [tag, direction, byHalves]] of STEPS) {
  const run: KeyRow['run'] = (vim, { count1 }) =>
    scrollBy(vim, direction * count1 * (byHalves ? vim.window.width >> 1 : 1));
  sidewaysRows[`z${key}`] = { tag, run };
}
