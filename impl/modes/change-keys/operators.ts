// The rows of the operators, and of the keys that are short for them.
import { clampCursorCol, toStartOfLine } from '../../editor/cursor.ts';
import { prepareEdit } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { openFoldsAtCursor } from '../../editor/folds.ts';
import { modeState } from '../../editor/mode-state.ts';
import { optionCallback } from '../../editor/options/access.ts';
import { backwardToChar } from '../../editor/stepping.ts';
import { hasFormatOption } from '../../editing/comments.ts';
import { filterState } from '../../editing/files/filter.ts';
import { autoFormat } from '../../editing/formatting/auto-format.ts';
import { runFormatExpression } from '../../editing/formatting/wrap.ts';
import { joinLines } from '../../editing/join.ts';
import { changeCase, type CaseChange } from '../../editing/operators/case.ts';
import { deleteRegion } from '../../editing/operators/delete.ts';
import { formatRegion, reindentRegion } from '../../editing/operators/format.ts';
import { incrementRegion } from '../../editing/operators/increment.ts';
import { lineCount, refusesEmpty } from '../../editing/operators/region.ts';
import { shiftLines } from '../../editing/operators/shift.ts';
import { yankRegion } from '../../editing/operators/yank.ts';
import { fail } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { KEY } from '../../text/key-notation.ts';
import { copyPosition } from '../../text/position.ts';
import { beep, literalKeys, stuffKeys } from '../key-stream.ts';
import type { KeyRow, KeyTable, OperatorRow, Region } from '../key-table.ts';
import { appendRedo } from '../redo.ts';

export const deleteOperator: OperatorRow = {
  tag: 'd',
  run(vim, region, { register }) {
    if (refusesEmpty(vim, region)) return;
    if (!deleteRegion(vim, region, register) || !hasFormatOption(vim, 'a')) return;
    prepareEdit(vim, vim.window.cursor.line, 1);
    autoFormat(vim, false, true);
  },
};

function yankOperator(tag: string, trims: boolean): OperatorRow {
  return {
    tag,
    readsOnly: true,
    run(vim, region, { register }) {
      const state = modeState(vim);
      state.trimsBlocks = trims && region.visual !== undefined;
      if (!refusesEmpty(vim, region) && !yankRegion(vim, region, register, state.trimsBlocks)) beep(vim);
      clampCursorCol(vim);
    },
  };
}

function shiftOperator(tag: string, direction: 1 | -1): OperatorRow {
  return {
    tag,
    run(vim, region, { count1 }) {
      shiftLines(vim, region, direction * count1);
      const { cursor } = vim.window;
      cursor.line = region.start.line;
      if (region.block) cursor.col = region.start.col;
      else toStartOfLine(vim);
      openFoldsAtCursor(vim);
      autoFormat(vim, false, true);
    },
  };
}

function caseOperator(tag: string, how: CaseChange): OperatorRow {
  return { tag, run: (vim, region) => (refusesEmpty(vim, region) ? undefined : changeCase(vim, region, how)) };
}

function joinOperator(tag: string, spaces: boolean): OperatorRow {
  return {
    tag,
    run(vim, region) {
      const count = Math.max(2, lineCount(region));
      if (region.start.line + count - 1 > vim.buffer.lines.count) return false;
      joinLines(vim, count, { spaces, isCommand: true });
      autoFormat(vim, false, true);
    },
  };
}

function incrementOperator(tag: string, direction: 1 | -1, progressive: boolean): OperatorRow {
  return {
    tag,
    run(vim, region, { count1 }) {
      if (!refusesEmpty(vim, region)) incrementRegion(vim, region, direction * count1, progressive);
      clampCursorCol(vim);
    },
  };
}

/** Starts typing a command that filters the lines of the region. */
function startFilter(vim: Editor, region: Region, rest: Bytes): void {
  const count = lineCount(region);
  const last = region.end.line === vim.buffer.lines.count ? '$' : `.+${count - 1}`;
  stuffKeys(vim, `:${region.visual ? "'<,'>" : count === 1 ? '.' : `.,${last}`}!${rest}`);
}

/** `.` repeats the command that is then typed, or with `!` in 'cpoptions' the latest one. */
function filter(vim: Editor, region: Region): void {
  if (vim.options.cpoptions.includes('!')) appendRedo(vim, '!\r');
  else filterState(vim).onCommand = (command) => appendRedo(vim, `${literalKeys(command.replace(/[%#!]/g, '\\$&'))}\n`);
  startFilter(vim, region, '');
}

function indent(vim: Editor, region: Region): void {
  const program = vim.buffer.options.equalprg || vim.options.equalprg;
  if (program === '') reindentRegion(vim, region);
  else startFilter(vim, region, `${program}\n`);
}

function format(vim: Editor, region: Region): void {
  const { formatexpr, formatprg } = vim.buffer.options;
  const program = formatprg || vim.options.formatprg;
  if (formatexpr === '' && program !== '') startFilter(vim, region, `${program}\n']`);
  else if (formatexpr === '' || !runFormatExpression(vim, region.start.line, lineCount(region), ''))
    formatRegion(vim, region, false);
}

const KIND_NAMES = { chars: 'char', lines: 'line', block: 'block' };

function callOperatorFunction(vim: Editor, region: Region): void {
  const callee = optionCallback(vim, 'operatorfunc') ?? fail(774);
  const { marks, lines } = vim.buffer;
  const { changeStart, changeEnd } = marks;
  const state = modeState(vim);
  const { repeated } = vim.visual;
  marks.changeStart = copyPosition(region.start);
  marks.changeEnd = copyPosition(region.end);
  if (region.kind !== 'lines' && !region.inclusive) backwardToChar(lines, marks.changeEnd);
  state.virtualOperator = state.operator = undefined;
  vim.services.call(vim, callee, [KIND_NAMES[region.kind]]);
  vim.visual.repeated = repeated;
  if (vim.modifiers.lockmarks) Object.assign(vim.buffer.marks, { changeStart, changeEnd });
}

/** Unlike `x`, it takes no register. */
const deleteKey: KeyRow = { tag: '<Del>', run: (vim) => stuffKeys(vim, 'x') };
const yank = yankOperator('y', false);
export const inVisual = (
  row: OperatorRow,
  tag: string,
  actsAs: Bytes,
  widens?: OperatorRow['widens'],
): OperatorRow => ({
  ...row,
  tag,
  actsAs,
  widens,
});

export const operatorKeys: KeyTable = {
  normal: {
    x: { tag: 'x', alias: 'dl' },
    [KEY.Del]: deleteKey,
    [KEY.kDel]: deleteKey,
    X: { tag: 'X', alias: 'dh' },
    D: { tag: 'D', alias: 'd$' },
    Y: { tag: 'Y', alias: 'yy' },
  },
  operators: {
    d: deleteOperator,
    y: yank,
    zy: yankOperator('zy', true),
    '<': shiftOperator('<', -1),
    '>': shiftOperator('>', 1),
    'g~': caseOperator('g~', 'swap'),
    gu: caseOperator('gu', 'lower'),
    gU: caseOperator('gU', 'upper'),
    'g?': caseOperator('g?', 'rot13'),
    '=': { tag: '=', run: indent },
    '!': { tag: '!', run: filter },
    gq: { tag: 'gq', run: format },
    gw: { tag: 'gw', run: (vim, region) => formatRegion(vim, region, true) },
    'g@': { tag: 'g@', run: callOperatorFunction },
  },
  visualOperators: {
    x: inVisual(deleteOperator, 'v_x', 'd'),
    [KEY.Del]: inVisual(deleteOperator, 'v_<Del>', 'd'),
    [KEY.kDel]: inVisual(deleteOperator, 'v_<Del>', 'd'),
    X: inVisual(deleteOperator, 'v_X', 'd', 'unless-block'),
    D: inVisual(deleteOperator, 'v_D', 'd', 'block-to-line-end'),
    Y: inVisual(yank, 'v_Y', 'y', 'unless-block'),
    '~': inVisual(caseOperator('~', 'swap'), 'v_~', 'g~'),
    u: inVisual(caseOperator('u', 'lower'), 'v_u', 'gu'),
    U: inVisual(caseOperator('U', 'upper'), 'v_U', 'gU'),
    J: joinOperator('v_J', true),
    gJ: joinOperator('v_gJ', false),
    '\x01': incrementOperator('v_CTRL-A', 1, false),
    '\x18': incrementOperator('v_CTRL-X', -1, false),
    'g\x01': incrementOperator('v_g_CTRL-A', 1, true),
    'g\x18': incrementOperator('v_g_CTRL-X', -1, true),
  },
};
