// Starting a selection, and the keys that act otherwise in Select mode or under 'keymodel'.
import { toScreenCol, wantedScreenCol } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { closedFoldAt } from '../../editor/folds.ts';
import { modeState } from '../../editor/mode-state.ts';
import { endVisual } from '../../editor/selection.ts';
import type { VisualKind } from '../../editor/visual-state.ts';
import { virtualEdit, cursorScreenCol, cursorLine } from '../../editor/cursor.ts';
import type { Bytes } from '../../text/bytes.ts';
import { KEY, Modifier, toHeldKey } from '../../text/key-notation.ts';
import { copyPosition } from '../../text/position.ts';
import { codePointAt } from '../../text/utf8.ts';
import { isPrintableCodePoint } from '../../text/width.ts';
import { hasUntypedKeys, keyStream, requeueKey } from '../key-stream.ts';

const UNSHIFTED = new Map<Bytes, Bytes>([
  [KEY.ShiftLeft, KEY.Left],
  [KEY.ShiftRight, KEY.Right],
  [KEY.ShiftUp, KEY.Up],
  [KEY.ShiftDown, KEY.Down],
  [KEY.ShiftHome, KEY.Home],
  [KEY.ShiftEnd, KEY.End],
]);
// prettier-ignore
const CURSOR_KEYS = new Set<Bytes>([
  ...UNSHIFTED.values(), KEY.kHome, KEY.kEnd, KEY.CtrlHome, KEY.CtrlEnd, KEY.CtrlLeft, KEY.CtrlRight,
  KEY.PageUp, KEY.kPageUp, KEY.PageDown, KEY.kPageDown,
]);

/** Whether 'selectmode' makes a selection that starts in this way one of Select mode. */
export function startsSelectMode(vim: Editor, cause: 'key' | 'cmd'): boolean {
  return vim.options.selectmode.includes(cause) && !hasUntypedKeys(vim);
}

/** A closed fold is selected whole. */
export function selectWholeFolds(vim: Editor): void {
  const { anchor } = vim.visual;
  const { cursor, buffer } = vim.window;
  const isForward = anchor.line < cursor.line || (anchor.line === cursor.line && anchor.col <= cursor.col);
  const [start, end] = isForward ? [anchor, cursor] : [cursor, anchor];
  const first = closedFoldAt(vim, start.line);
  if (first) [start.line, start.col] = [first[0], 0];
  const last = closedFoldAt(vim, end.line);
  if (!last) return;
  const { length } = buffer.lines.get(last[1]);
  [end.line, end.col] = [last[1], length > 0 && vim.options.selection === 'old' ? length - 1 : length];
}

export function startVisual(vim: Editor, kind: VisualKind, select: boolean): void {
  const { visual, window } = vim;
  const isOnTab = cursorLine(vim)[window.cursor.col] === '\t';
  wantedScreenCol(vim);
  // A block starts in the cell where the cursor was last seen, and in the Tab's first if nothing has looked.
  const wasSeen = isOnTab && window.tabCell !== undefined;
  const shownAt = kind === '\x16' && wasSeen && virtualEdit(vim).includes('block') ? cursorScreenCol(vim) : -1;
  visual.kind = kind;
  visual.select = select;
  visual.active = visual.reselects = true;
  if (shownAt >= 0) toScreenCol(vim, shownAt);
  visual.anchor = copyPosition(window.cursor);
  selectWholeFolds(vim);
}

/** Starts or stops a selection as 'keymodel' says, and gives the key that then moves the cursor. */
export function selectingKey(vim: Editor, key: Bytes): Bytes {
  const { keymodel } = vim.options;
  const stream = keyStream(vim);
  const isShifted = UNSHIFTED.has(key) || (CURSOR_KEYS.has(key) && (stream.modifiers & Modifier.Shift) !== 0);
  if (!isShifted && CURSOR_KEYS.has(key) && keymodel.includes('stopsel')) endVisual(vim);
  if (!isShifted || !keymodel.includes('startsel')) return key;
  stream.modifiers &= ~Modifier.Shift;
  if (!vim.visual.active) startVisual(vim, 'v', startsSelectMode(vim, 'key'));
  const plain = UNSHIFTED.get(key) ?? key;
  return toHeldKey(plain, plain === KEY.Left || plain === KEY.Right ? stream.modifiers : 0).key;
}

/** In Select mode a printable key stands for a change of the selection, and is then read again as text. */
export function overtypeSelection(vim: Editor, key: Bytes): Bytes {
  const isText = key === KEY.CR || key === KEY.NL || (key[0] !== '\x80' && isPrintableCodePoint(codePointAt(key, 0)));
  if (!isText) return key;
  requeueKey(vim, key);
  return modeState(vim).resumeInsert === '' ? 'c' : 'd';
}
