// Setting marks and jumping to them, and the jump and change lists.
import { jumpToFile } from '../../editing/buffers/switching.ts';
import { clampCursor, clampCursorLine, isVirtual, toFirstNonBlank } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { stepThroughChanges, stepThroughJumps } from '../../editor/jump-list.ts';
import { findMark, getMark, setJumpMark, setMark } from '../../editor/marks.ts';
import { modeState } from '../../editor/mode-state.ts';
import type { Place } from '../../editor/window.ts';
import { fail } from '../../errors/errors.ts';
import { comparePositions, copyPosition, MAX_COL, position, type Position } from '../../text/position.ts';
import { goToPreviousTab } from '../file-keys.ts';
import type { KeyRow, KeyTable, Motion } from '../key-table.ts';
import { EXCLUSIVE, LINES, opening, withCtrl, type Move } from './results.ts';

const TO_MARK: Motion = { kind: 'exclusive', numberedRegister: true };
const SEPARATELY_DOCUMENTED = "'`()<>[]{}";

function moveTo(vim: Editor, to: Position, linewise: boolean, isJump: boolean): void {
  if (to.line === 0) fail(20);
  if (to.line > vim.buffer.lines.count) fail(19);
  const target = copyPosition(to);
  if (isJump) setJumpMark(vim);
  vim.window.cursor = target;
  vim.window.wantsCursorCol = true;
  // Unlike other linewise motions, it does not take over from the one before whether the last character counts.
  modeState(vim).wasInclusive = false;
  if (linewise) toFirstNonBlank(vim);
  else clampCursor(vim);
}

function moveToOtherBuffer(vim: Editor, place: Place, linewise: boolean, isJump: boolean): boolean {
  if (!jumpToFile(vim, place.buffer, { line: isJump ? 1 : place.position.line, setsJumpMark: isJump })) return false;
  vim.window.cursor = copyPosition(place.position);
  clampCursorLine(vim);
  moveTo(vim, vim.window.cursor, linewise, false);
  return true;
}

const openFolds = opening('mark', () => EXCLUSIVE);

function openingIfMoved(move: Move): Move {
  return (vim, command) => {
    const [{ buffer }, from] = [vim, copyPosition(vim.window.cursor)];
    const motion = move(vim, command);
    if (motion && (vim.buffer !== buffer || comparePositions(from, vim.window.cursor) !== 0)) openFolds(vim, command);
    return motion;
  };
}

function markMotion(tag: string, linewise: boolean, isJump: boolean): KeyRow {
  const move: Move = (vim, command) => {
    const { char, operator } = command;
    if (operator && tag === '`' && !getMark(vim, char)) modeState(vim).failedMarkMotion = true;
    const place = findMark(vim, char) ?? fail(78);
    if (isJump && SEPARATELY_DOCUMENTED.includes(char)) vim.trace?.('normal', tag + char);
    vim.window.wantsCursorCol = true;
    // It is the mark that is compared, not where the cursor ends; one that is not set counts as somewhere else.
    const isElsewhere = place.buffer !== vim.buffer || comparePositions(place.position, vim.window.cursor) !== 0;
    // The error has dropped the operator by then.
    if (place.position.line === 0) openFolds(vim, { ...command, operator: undefined });
    if (place.buffer === vim.buffer) moveTo(vim, place.position, linewise, isJump);
    else if (operator) fail(20);
    else if (!moveToOtherBuffer(vim, place, linewise, true)) return false;
    if (!isVirtual(vim)) vim.window.cursor.extra = 0;
    if (isElsewhere) openFolds(vim, command);
    return linewise ? LINES : isJump ? TO_MARK : EXCLUSIVE;
  };
  return { tag, char: 'name', run: move };
}

function nearestMark(direction: 1 | -1, linewise: boolean): Move {
  return (vim, { count1 }) => {
    const marks = [...vim.buffer.marks.named.values()].filter(({ line }) => line > 0);
    marks.sort((a, b) => comparePositions(a, b) * direction);
    let at = vim.window.cursor;
    for (const mark of marks) {
      const from = linewise ? position(at.line, direction > 0 ? MAX_COL : 0) : at;
      if (comparePositions(mark, from) * direction > 0 && count1-- > 0) at = mark;
    }
    moveTo(vim, at, linewise, true);
    return linewise ? LINES : EXCLUSIVE;
  };
}

function throughJumps(direction: 1 | -1): Move {
  return openingIfMoved((vim, { count1 }) => {
    const place = stepThroughJumps(vim, direction * count1);
    if (!place) return false;
    if (place.buffer !== vim.buffer) return moveToOtherBuffer(vim, place, false, false) && EXCLUSIVE;
    moveTo(vim, place.position, false, false);
    return EXCLUSIVE;
  });
}

function throughChanges(direction: 1 | -1): Move {
  return openingIfMoved((vim, { count1 }) => {
    moveTo(vim, stepThroughChanges(vim, direction * count1), false, false);
    return EXCLUSIVE;
  });
}

function outsideVisual(move: Move): Move {
  return (vim, command) => !vim.visual.active && move(vim, command);
}

export const markKeys: KeyTable = {
  motions: {
    "'": markMotion("'", true, true),
    '`': markMotion('`', false, true),
    "g'": markMotion("g'", true, false),
    'g`': markMotion('g`', false, false),
    "['": { tag: "['", run: nearestMark(-1, true) },
    "]'": { tag: "]'", run: nearestMark(1, true) },
    '[`': { tag: '[`', run: nearestMark(-1, false) },
    ']`': { tag: ']`', run: nearestMark(1, false) },
  },
  normal: {
    m: { tag: 'm', char: 'name', run: (vim, { char }) => setMark(vim, char, vim.window.cursor) && undefined },
    '\x0f': { tag: 'CTRL-O', run: throughJumps(-1) },
    '\t': withCtrl({ tag: 'CTRL-I', run: outsideVisual(throughJumps(1)) }, { tag: '<C-Tab>', run: goToPreviousTab }),
    'g;': { tag: 'g;', run: outsideVisual(throughChanges(-1)) },
    'g,': { tag: 'g,', run: outsideVisual(throughChanges(1)) },
  },
};
