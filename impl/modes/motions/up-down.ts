// `:help up-down-motions`
import { bufferFile } from '../../editor/buffer-file.ts';
import { lineAtOffset, offsetOfLine } from '../../editor/byte-offsets.ts';
import {
  alignToChar,
  clampCursor,
  goToLine,
  setWantedScreenCol,
  toFirstNonBlank,
  toScreenCol,
} from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { setJumpMark } from '../../editor/marks.ts';
import { executeText } from '../../script/services.ts';
import { KEY } from '../../text/key-notation.ts';
import { MAX_COL, position } from '../../text/position.ts';
import { commandWindow } from '../cmdline/line.ts';
import type { KeyCommand, KeyResult, KeyRow, KeyTable } from '../key-table.ts';
import { currentLines } from '../normal/operator.ts';
import { toColumn, toLineEnd, toLineStart } from './left-right.ts';
import { jumpTo, LINES, moveLines, opening, synonyms, withCtrl, type Move } from './results.ts';

const byLines =
  (direction: 1 | -1): Move =>
  (vim, command) =>
    moveLines(vim, direction * command.count1, command) && LINES;

function toIndentAfter(direction: 1 | -1): Move {
  return (vim, command) => {
    if (!moveLines(vim, direction * command.count1, command)) return false;
    toFirstNonBlank(vim);
    return LINES;
  };
}

function toLine(defaultLine: number): Move {
  return opening('jump', (vim, { count }) => {
    setJumpMark(vim);
    goToLine(vim, count || defaultLine);
    return LINES;
  });
}

/** To byte `number` of the file, from 1. */
export function goToByte(vim: Editor, number: number): void {
  const { buffer } = vim;
  const offset = Math.max(0, number - 1);
  const line = buffer.isEmpty ? 0 : lineAtOffset(buffer, offset);
  jumpTo(vim, line === 0 ? position(buffer.lines.count, 0) : position(line, offset - offsetOfLine(buffer, line)));
  if (line === 0) {
    setWantedScreenCol(vim, MAX_COL);
    toScreenCol(vim, MAX_COL);
  }
  clampCursor(vim);
  alignToChar(vim, vim.window.cursor);
}

const toLastLine = toLine(Infinity);

const toStartOfBuffer: KeyRow = { tag: '<C-Home>', run: toLine(1) };
const toEndOfBuffer: KeyRow = {
  tag: '<C-End>',
  run: opening('hor', (vim, command) => {
    toLastLine(vim, command);
    const motion = toLineEnd(vim, { ...command, count1: 1 });
    vim.window.wantsCursorCol = vim.options.startofline;
    return motion;
  }),
};
const home = withCtrl({ tag: '<Home>', run: toLineStart((vim) => toColumn(vim, 0)) }, toStartOfBuffer);
const end = withCtrl({ tag: '<End>', run: opening('hor', toLineEnd) }, toEndOfBuffer);
const toNextIndent = toIndentAfter(1);

/** In the quickfix and command-line windows it takes the line under the cursor. */
function enter(vim: Editor, command: KeyCommand): KeyResult {
  if (vim.buffer.options.buftype === 'quickfix')
    return executeText(vim, bufferFile(vim.buffer).title === '[Location List]' ? '.ll' : '.cc');
  if (!vim.inCommandWindow) return toNextIndent(vim, command);
  commandWindow(vim).result = 'execute';
}

export const upDownKeys: KeyTable = {
  motions: {
    ...synonyms(byLines(-1), { k: 'k', '\x10': 'CTRL-P', [KEY.Up]: '<Up>' }),
    ...synonyms(byLines(1), {
      j: 'j',
      '\n': 'CTRL-J',
      '\x0e': 'CTRL-N',
      [KEY.Down]: '<Down>',
    }),
    '-': { tag: '-', run: toIndentAfter(-1) },
    '+': { tag: '+', run: toNextIndent },
    '\r': { tag: '<CR>', run: enter },
    _: { tag: '_', run: currentLines },
    G: { tag: 'G', run: toLastLine },
    gg: { tag: 'gg', run: toLine(1) },
    [KEY.CtrlHome]: toStartOfBuffer,
    [KEY.CtrlEnd]: toEndOfBuffer,
    ...Object.fromEntries([KEY.Home, KEY.kHome, KEY.ShiftHome].map((key) => [key, home])),
    ...Object.fromEntries([KEY.End, KEY.kEnd, KEY.ShiftEnd].map((key) => [key, end])),
    go: { tag: 'go', run: (vim, { count }) => goToByte(vim, count) },
  },
};
