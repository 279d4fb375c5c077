// Starting, changing and ending a selection (`:help visual.txt`).
import {
  clampCursor,
  clampCursorCol,
  cursorScreenCol,
  isVirtual,
  moveDown,
  placeAtScreenCol,
  setWantedScreenCol,
  toWantedScreenCol,
} from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { isRegisterName } from '../../editor/registers.ts';
import { blockColumns, endVisual, rememberSelection } from '../../editor/selection.ts';
import { scrollToCursorLine } from '../../editor/viewport.ts';
import type { SelectionSize, VisualKind } from '../../editor/visual-state.ts';
import type { Bytes } from '../../text/bytes.ts';
import { KEY } from '../../text/key-notation.ts';
import { copyPosition, MAX_COL } from '../../text/position.ts';
import { nextKey, ringBell, stuffKeys } from '../key-stream.ts';
import type { KeyCommand, Keyed, KeyResult, KeyRow, KeyTable } from '../key-table.ts';
import { leftRightKeys, moveRight } from '../motions/left-right.ts';
import { synonyms } from '../motions/results.ts';
import { startsSelectMode, startVisual } from './select-mode.ts';

const BLOCK = '\x16';

/** `1v`: as much as the last operator took, `count` times over. */
function selectAsBefore(vim: Editor, { kind, lines, cells }: SelectionSize, count: number, select: boolean): void {
  const { visual, window } = vim;
  Object.assign(visual, { active: true, reselects: true, select, anchor: copyPosition(window.cursor) });
  let startsAt = cursorScreenCol(vim);
  if (kind !== 'v' || lines > 1) {
    window.cursor.line += lines * count - 1;
    clampCursor(vim);
    // Only a last line that is too short for the cursor moves the column that the width is counted from.
    if (window.cursor.col !== visual.anchor.col) startsAt = cursorScreenCol(vim);
  }
  visual.kind = kind;
  if (cells === MAX_COL || (kind === 'v' && lines > 1)) setWantedScreenCol(vim, cells);
  else if (kind === BLOCK) setWantedScreenCol(vim, startsAt + cells * count - 1);
  else if (kind === 'v')
    setWantedScreenCol(vim, startsAt + cells * count - Number(vim.options.selection !== 'exclusive'));
  if (kind !== 'V' || cells === MAX_COL) toWantedScreenCol(vim);
  if (kind !== BLOCK && cells !== MAX_COL) window.wantsCursorCol = true;
}

function selecting(kind: VisualKind, alwaysSelect = false): KeyRow['run'] {
  return (vim, command): KeyResult => {
    const { visual } = vim;
    const select = alwaysSelect || startsSelectMode(vim, 'cmd');
    if (visual.active) {
      visual.select = select;
      if (visual.kind === kind) endVisual(vim);
      else visual.kind = kind;
      return;
    }
    if (command.count > 0 && visual.lastSize) return selectAsBefore(vim, visual.lastSize, command.count, select);
    startVisual(vim, kind, select);
    const count1 = command.count && command.count - Number(kind === 'V' || vim.options.selection !== 'exclusive');
    if (count1 > 0)
      return kind === 'V' ? moveDown(vim, count1) && undefined : moveRight(vim, { ...command, count1 }, '\0');
  };
}

/** `gv`. In Visual mode the two selections change places. */
function reselect(vim: Editor, select: boolean): false | void {
  const { visual, window } = vim;
  const area = window.buffer.marks.lastVisual;
  if (!area || area.start.line === 0 || area.end.line === 0 || area.start.line > window.buffer.lines.count)
    return false;
  if (visual.active) rememberSelection(vim);
  Object.assign(visual, { active: true, reselects: true, select, kind: area.kind });
  setWantedScreenCol(vim, area.wantedScreenCol);
  window.cursor = visual.anchor = copyPosition(area.start);
  clampCursor(vim);
  window.cursor = copyPosition(area.end);
  clampCursor(vim);
  scrollToCursorLine(vim);
}

function swapEnds({ visual, window }: Editor): void {
  [visual.anchor, window.cursor] = [window.cursor, visual.anchor];
  window.wantsCursorCol = true;
}

function swapCorners(vim: Editor): void {
  const { anchor, kind } = vim.visual;
  const { cursor } = vim.window;
  if (kind !== BLOCK) return swapEnds(vim);
  const { col, extra } = cursor;
  const [left, right] = blockColumns(vim, cursor, anchor);
  const isExclusive = vim.options.selection === 'exclusive';
  const place = (anchorAt: number, cursorAt: number): void => {
    placeAtScreenCol(vim, anchor, anchorAt);
    setWantedScreenCol(vim, cursorAt);
    toWantedScreenCol(vim);
  };
  place(left, right + Number(isExclusive && cursor.line >= anchor.line));
  if (cursor.col === col && (!isVirtual(vim) || cursor.extra === extra))
    place(right + Number(isExclusive && cursor.line <= anchor.line), left);
}

function leaveVisual(vim: Editor): void {
  endVisual(vim);
  clampCursorCol(vim);
  vim.window.wantsCursorCol = true;
}

function toggleSelect({ visual }: Editor): void {
  visual.select = !visual.select;
}

function visualForOneCommand({ visual }: Editor): false | void {
  if (!visual.select) return false;
  visual.select = false;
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
    vim.visual.select ? stuffKeys(vim, '\x07d') : move.run(vim, command);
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
