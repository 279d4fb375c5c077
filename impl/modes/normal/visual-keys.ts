// Starting, changing and ending a selection (`:help visual.txt`).
import {
  clampCursor,
  clampCursorCol,
  cursorScreenCol,
  isVirtual,
  moveDown,
  placeAtScreenCol,
  setWantedScreenCol,
  shownScreenCol,
  toWantedScreenCol,
} from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { isRegisterName } from '../../editor/registers.ts';
import { blockColumns, endVisual, rememberSelection } from '../../editor/selection.ts';
import { scrollToCursorLine } from '../../editor/viewport.ts';
import type { SelectionSize, VisualArea, VisualKind } from '../../editor/visual-state.ts';
import type { Bytes } from '../../text/bytes.ts';
import { KEY } from '../../text/key-notation.ts';
import { copyPosition, MAX_COL, type Position } from '../../text/position.ts';
import { nextKey, ringBell, stuffKeys } from '../key-stream.ts';
import type { KeyCommand, Keyed, KeyResult, KeyRow, KeyTable } from '../key-table.ts';
import { noteModeChange } from '../mode-name.ts';
import { leftRightKeys, moveRight } from '../motions/left-right.ts';
import { synonyms } from '../motions/results.ts';
import { startsSelectMode, startVisual } from './select-mode.ts';

const BLOCK = '\x16';

/** Makes an area the selection, as far as the text still has it. */
function selectArea(vim: Editor, { kind, start, end, wantedScreenCol }: VisualArea, select: boolean): void {
  const { visual, window } = vim;
  Object.assign(visual, { active: true, reselects: true, select, kind });
  setWantedScreenCol(vim, wantedScreenCol);
  [visual.anchor, window.cursor] = [start, end].map((at) => {
    window.cursor = copyPosition(at);
    clampCursor(vim);
    return window.cursor;
  });
}

/** `1v`: as much as the last operator took, `count` times over. Within one line only the width is multiplied. */
function selectAsBefore(vim: Editor, { kind, lines, cells }: SelectionSize, count: number, select: boolean): void {
  const { window } = vim;
  const start = window.cursor;
  selectArea(vim, { kind, start, end: start, wantedScreenCol: window.wantedScreenCol }, select);
  const shownAt = cursorScreenCol(vim);
  const isInOneLine = kind === 'v' && lines === 1;
  if (!isInOneLine) window.cursor.line += lines * count - 1;
  clampCursor(vim);
  if (cells === MAX_COL) return aimAt(vim, MAX_COL);
  if (kind !== 'V') {
    // A last line that is too short for the cursor moves the byte from which the width is counted.
    const isCut = window.cursor.col !== start.col;
    const past = (isCut ? shownScreenCol(vim, { ...window.cursor, line: start.line }) : shownAt) + cells * count;
    if (kind === BLOCK) return aimAt(vim, past - 1);
    aimAt(vim, !isInOneLine ? cells : vim.options.selection === 'exclusive' ? past : past - 1);
  }
  window.wantsCursorCol = true;
}

function aimAt(vim: Editor, screenCol: number): void {
  setWantedScreenCol(vim, screenCol);
  toWantedScreenCol(vim);
}

/** With no earlier size, a count is that many characters or lines. */
function selectCounted(vim: Editor, command: KeyCommand, kind: VisualKind): KeyResult {
  const count1 = kind !== 'V' && vim.options.selection === 'exclusive' ? command.count : command.count - 1;
  if (count1 <= 0) return;
  return kind === 'V' ? moveDown(vim, count1) && undefined : moveRight(vim, { ...command, count1 }, '\0');
}

/** The key of a kind starts a selection, turns one of another kind into that, and ends one that is of it. */
function selecting(kind: VisualKind, alwaysSelect = false): KeyRow['run'] {
  return (vim, command): KeyResult => {
    const { visual } = vim;
    const select = alwaysSelect || startsSelectMode(vim, 'cmd');
    if (visual.active) {
      visual.select = alwaysSelect;
      return visual.kind === kind ? endVisual(vim) : void (visual.kind = kind);
    }
    if (command.count > 0 && visual.lastSize) return selectAsBefore(vim, visual.lastSize, command.count, select);
    startVisual(vim, kind, select);
    return selectCounted(vim, command, kind);
  };
}

/** `gv`. In Visual mode the two selections change places. */
function reselect(vim: Editor, select: boolean): false | void {
  const { marks, lines } = vim.buffer;
  const area = marks.lastVisual;
  if (!area || area.start.line === 0 || area.end.line === 0 || area.start.line > lines.count) return false;
  if (vim.visual.active) rememberSelection(vim);
  selectArea(vim, area, select);
  scrollToCursorLine(vim);
}

function swapEnds({ visual, window }: Editor): void {
  [visual.anchor, window.cursor] = [window.cursor, visual.anchor];
  window.wantsCursorCol = true;
}

/** Each end of a block stays in its line. The cursor goes to the right edge, or if it is there already to the left. */
function swapCorners(vim: Editor): void {
  const { anchor, kind } = vim.visual;
  const { cursor } = vim.window;
  if (kind !== BLOCK) return swapEnds(vim);
  const [left, right] = blockColumns(vim, cursor, anchor);
  const rightFor = (end: Position, other: Position): number =>
    vim.options.selection === 'exclusive' && end.line >= other.line ? right + 1 : right;
  const onRight = copyPosition(cursor);
  placeAtScreenCol(vim, onRight, rightFor(cursor, anchor));
  const goesLeft = onRight.col === cursor.col && (onRight.extra === cursor.extra || !isVirtual(vim));
  placeAtScreenCol(vim, anchor, goesLeft ? rightFor(anchor, cursor) : left);
  aimAt(vim, goesLeft ? left : rightFor(cursor, anchor));
}

function leaveVisual(vim: Editor): void {
  endVisual(vim);
  clampCursorCol(vim);
  vim.window.wantsCursorCol = true;
}

function toggleSelect({ visual }: Editor): void {
  visual.select = !visual.select;
}

function visualForOneCommand(vim: Editor): false | void {
  const { visual } = vim;
  if (!visual.select) return false;
  visual.select = false;
  noteModeChange(vim);
  visual.selectResumesIn = 2;
}

function* chooseSelectRegister(vim: Editor): Keyed<false | void> {
  if (!vim.visual.select) return false;
  const name = yield* nextKey(vim, 'unmapped');
  vim.visual.selectRegister = name !== '"' && isRegisterName(name, true) ? name : '';
}

function returnToSelect(vim: Editor): void {
  const { visual } = vim;
  if (visual.active) [visual.select, visual.selectRegister] = [true, ''];
  else if (visual.reselects && reselect(vim, true) === false) ringBell(vim);
}

/** In Select mode it deletes, and else it is `h`. */
function backspace(keys: Bytes): KeyRow {
  const move = leftRightKeys.motions![keys];
  const run = (vim: Editor, command: KeyCommand): ReturnType<KeyRow['run']> =>
    vim.visual.select ? stuffKeys(vim, KEY.Del) : move.run(vim, command);
  return { tag: move.tag, run };
}

export const visualKeys: KeyTable = {
  motions: { gV: { tag: 'gV', run: ({ visual }) => void (visual.reselects = false) } },
  normal: {
    gv: { tag: 'gv', run: (vim) => reselect(vim, startsSelectMode(vim, 'cmd')) },
    v: { tag: 'v', run: selecting('v') },
    V: { tag: 'V', run: selecting('V') },
    ...synonyms(selecting(BLOCK), { [BLOCK]: 'CTRL-V', '\x11': 'CTRL-V' }),
    gh: { tag: 'gh', run: selecting('v', true) },
    gH: { tag: 'gH', run: selecting('V', true) },
    ...synonyms(selecting(BLOCK, true), { 'g\b': 'g_CTRL-H', [`g${KEY.BS}`]: 'g_CTRL-H' }),
    [KEY.Select]: { tag: 'Select-mode-mapping', run: returnToSelect },
  },
  visual: {
    '&': { tag: '&', run: () => false },
    o: { tag: 'v_o', run: swapEnds },
    O: { tag: 'v_O', run: swapCorners },
    '\b': backspace('\b'),
    [KEY.BS]: backspace(KEY.BS),
    '\x07': { tag: 'v_CTRL-G', run: toggleSelect },
    '\x0f': { tag: 'v_CTRL-O', run: visualForOneCommand },
    '\x12': { tag: 'v_CTRL-R', run: chooseSelectRegister },
    ...synonyms(leaveVisual, { [KEY.Esc]: 'v_<Esc>', '\x03': 'v_CTRL-C' }),
  },
};
