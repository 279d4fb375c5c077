// Nothing is drawn, but the size of the popup menu shows in its paging keys and in CompleteChanged, and an item's "info"
// in the preview window.
import { editFile } from '../../../editing/buffers/edit-file.ts';
import { enterWindow } from '../../../editing/windows/focus.ts';
import { enterPreviewWindow } from '../../../editing/windows/split.ts';
import { writeLines } from '../../../editor/edit.ts';
import type { Editor } from '../../../editor/editor.ts';
import { setOptionValue } from '../../../editor/options/access.ts';
import { undoState } from '../../../editor/undo.ts';
import { frameOf, HEIGHT, offsetOf, tabLineHeight, WIDTH } from '../../../editor/windows/frames.ts';
import { setWindowSize } from '../../../editor/windows/sizes.ts';
import { cursorOffset } from '../../../editor/windows/view.ts';
import type { Bytes } from '../../../text/bytes.ts';
import { position } from '../../../text/position.ts';
import { displayWidth } from '../../../text/width.ts';
import { toText } from '../../../values/convert.ts';
import { FALSE, TRUE, type Value } from '../../../values/value.ts';
import type { Completion, Item } from './state.ts';

/** The menu goes above the cursor only if fewer rows than this, or than it has items, are left below. */
const USUAL_HEIGHT = 10;
const FIRST_PREVIEW_HEIGHT = 3;

export interface MenuBox {
  /** From 0. */
  readonly row: number;
  readonly col: number;
  readonly width: number;
  readonly height: number;
}

const detailOf = (item: Item | undefined, key: Bytes): Bytes => toText(item?.details?.get(key) ?? '');

/** Words, kinds and notes each have a column, which a space ends. */
function menuWidth(items: readonly Item[]): number {
  const widest = (textOf: (item: Item) => Bytes): number =>
    items.reduce((most, item) => Math.max(most, displayWidth(textOf(item), 8)), 0);
  const [kinds, notes] = ['kind', 'menu'].map((key) => widest((item) => detailOf(item, key)));
  return widest((item) => detailOf(item, 'abbr') || item.word) + 1 + (kinds && kinds + 1) + (notes && notes + 1);
}

export function menuBox(vim: Editor, { shown, start }: Completion): MenuBox {
  const { window, options } = vim;
  const { cursor } = window;
  const [top, left] = [offsetOf(frameOf(window), HEIGHT) + tabLineHeight(vim), offsetOf(frameOf(window), WIDTH)];
  window.cursor = position(cursor.line, start);
  const [row, col] = [top + cursorOffset(vim, window, HEIGHT), left + cursorOffset(vim, window, WIDTH)];
  window.cursor = cursor;
  const wanted = Math.min(shown.length, options.pumheight || Infinity);
  const bottom = options.lines - options.cmdheight;
  const isAbove = row + 2 >= bottom - Math.min(wanted, USUAL_HEIGHT) && row > bottom >> 1;
  const height = Math.min(wanted, isAbove ? row : bottom - row - 1);
  const room = options.columns - col - Number(height < shown.length);
  const width = Math.min(room, Math.max(menuWidth(shown), options.pumwidth));
  return { row: isAbove ? row - height : row + 1, col, width, height };
}

/** As `pum_getpos()` and CompleteChanged tell it. */
export function describeMenu(vim: Editor, completion: Completion): Record<string, Value> {
  const { height, width, row, col } = menuBox(vim, completion);
  const size = completion.shown.length;
  return { height, width, row, col, size, scrollbar: height < size ? TRUE : FALSE };
}

/** How far <PageUp> and <PageDown> go in a menu of that height: two items stay in view. */
export const pageOf = (height: number): number => (height > 3 ? height - 2 : height);

function becomeScratch(vim: Editor): void {
  const { name, options } = vim.buffer;
  if (name === '' && options.buftype === 'nofile' && options.bufhidden === 'wipe') return;
  editFile(vim, undefined, { line: 1 });
  for (const [option, value] of Object.entries({ swapfile: 0, buflisted: 0, buftype: 'nofile', bufhidden: 'wipe' }))
    setOptionValue(vim, option, value, 'local');
}

function fillPreview(vim: Editor, info: Bytes): void {
  const { buffer, window, options } = vim;
  const lines = info.replace(/\n$/, '').split('\n');
  writeLines(vim, 1, buffer.lines.count, lines);
  const height = Math.min(lines.length, options.previewheight);
  if (window.height < height) setWindowSize(vim, window, HEIGHT, height);
  buffer.options.modified = buffer.options.modifiable = false;
  window.cursor = position((window.topLine = 1), 0);
}

/** `:help 'completeopt'`, under "preview". The window stays when the completion is over. */
export function previewInfo(vim: Editor, { selected }: Completion): void {
  const { window, options } = vim;
  const info = detailOf(selected, 'info');
  if (info === '' || !options.completeopt.includes('preview') || options.completeopt.includes('popup')) return;
  if (options.lines <= USUAL_HEIGHT || vim.inCommandWindow || window.options.previewwindow) return;
  undoState(vim).holds++;
  try {
    enterPreviewWindow(vim, Math.min(options.previewheight || Infinity, FIRST_PREVIEW_HEIGHT));
    becomeScratch(vim);
    fillPreview(vim, info);
  } finally {
    undoState(vim).holds--;
    if (vim.tab.windows.includes(window)) enterWindow(vim, window);
  }
}
