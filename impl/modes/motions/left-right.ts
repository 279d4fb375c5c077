// `:help left-right-motions`, but for those that depend on the window.
import {
  cursorLine,
  isVirtual,
  setWantedScreenCol,
  stepLeft,
  stepRight,
  toFirstCol,
  toFirstNonBlank,
  toScreenCol,
} from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { defineState } from '../../editor/feature-state.ts';
import { lineWidth, spanAt } from '../../editor/screen-columns.ts';
import { isWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength, previousChar } from '../../text/characters.ts';
import { KEY, keyLength } from '../../text/key-notation.ts';
import { MAX_COL } from '../../text/position.ts';
import { insertState } from '../insert/state.ts';
import { keyStream } from '../key-stream.ts';
import type { KeyCommand, KeyRow, KeyTable, Motion } from '../key-table.ts';
import { EXCLUSIVE, includeInSelection, INCLUSIVE, moveLines, opening, synonyms, type Move } from './results.ts';

const KEEPS_LINE_BREAK: Motion = { kind: 'exclusive', keepsEnd: true };

/** What `;` and `,` repeat. */
export const charSearch = defineState(() => ({ char: '' as Bytes, forward: true, until: true }));

function wraps(vim: Editor, flag: Bytes): boolean {
  return vim.options.whichwrap.includes(flag);
}

/** In Visual mode the cursor can go on to the line break. */
function advance(vim: Editor): boolean {
  if (!vim.visual.active || vim.options.selection === 'old' || isVirtual(vim)) return stepRight(vim);
  const length = charLength(cursorLine(vim), vim.window.cursor.col);
  vim.window.cursor.col += length;
  return length > 0 && (vim.window.wantsCursorCol = true);
}

export function moveRight(vim: Editor, { count1, operator }: KeyCommand, wrapFlag: Bytes): Motion | false {
  const { cursor, buffer } = vim.window;
  let inclusive = false;
  for (let done = 0; done < count1; done++) {
    vim.budget.spend(1);
    if (advance(vim)) continue;
    const takesLast = operator !== undefined && cursorLine(vim) !== '';
    if (!wraps(vim, wrapFlag) || cursor.line === buffer.lines.count) {
      if (!operator && done === 0) return false;
      return inclusive || takesLast ? INCLUSIVE : EXCLUSIVE;
    }
    inclusive = takesLast && !inclusive;
    if (inclusive) continue;
    cursor.line++;
    toFirstCol(vim);
  }
  return inclusive ? INCLUSIVE : EXCLUSIVE;
}

function moveLeft(vim: Editor, { count1, operator }: KeyCommand, wrapFlag: Bytes): Motion | false {
  const { window } = vim;
  let motion = EXCLUSIVE;
  for (let done = 0; done < count1; done++) {
    if (stepLeft(vim)) continue;
    if (!wraps(vim, wrapFlag) || window.cursor.line === 1) return (done > 0 || operator !== undefined) && motion;
    window.cursor.line--;
    toScreenCol(vim, MAX_COL);
    window.wantsCursorCol = true;
    if ((operator !== 'd' && operator !== 'c') || cursorLine(vim) === '') continue;
    window.cursor.col = cursorLine(vim).length;
    motion = KEEPS_LINE_BREAK;
  }
  return motion;
}

/** Typed in a window with 'rightleft', the keys for left and right change places. */
function sideways(toRight: boolean, flag: Bytes, mirroredFlag?: Bytes): Move {
  return opening('hor', (vim, command) => {
    const isMirrored =
      mirroredFlag && vim.window.options.rightleft && keyStream(vim).wasTyped && !keyStream(vim).wasStuffed;
    return (toRight === !isMirrored ? moveRight : moveLeft)(vim, command, isMirrored ? mirroredFlag : flag);
  });
}

export function toLineEnd(vim: Editor, command: KeyCommand): Motion | false {
  const isPastEnd = isVirtual(vim) && vim.window.cursor.col >= cursorLine(vim).length;
  if (!isPastEnd || !command.operator) setWantedScreenCol(vim, MAX_COL);
  return moveLines(vim, command.count1 - 1, command) && INCLUSIVE;
}

function toLastNonBlank(vim: Editor, command: KeyCommand): Motion | false {
  setWantedScreenCol(vim, MAX_COL);
  if (!moveLines(vim, command.count1 - 1, command)) return false;
  const { cursor } = vim.window;
  const text = cursorLine(vim);
  if (cursor.col >= text.length) cursor.col = previousChar(text, cursor.col);
  while (cursor.col > 0 && isWhite(text.charCodeAt(cursor.col))) cursor.col--;
  vim.window.wantsCursorCol = true;
  return includeInSelection(vim, INCLUSIVE);
}

/** After CTRL-O at the end of a line of one character, Insert mode then goes on before that character. */
export function toLineStart(move: (vim: Editor) => void): Move {
  return (vim) => {
    move(vim);
    insertState(vim).lineEndLeft = 0;
    return EXCLUSIVE;
  };
}

export function toColumn(vim: Editor, screenCol: number): Motion {
  toScreenCol(vim, screenCol);
  setWantedScreenCol(vim, screenCol);
  return EXCLUSIVE;
}

function toShareOfLine(vim: Editor, { count }: KeyCommand): Motion {
  const percent = count > 0 && count <= 100 ? count : 50;
  toScreenCol(vim, Math.floor((lineWidth(vim, cursorLine(vim)) * percent) / 100));
  vim.window.wantsCursorCol = true;
  return EXCLUSIVE;
}

/** The `count`th `char` from `col`, or -1. */
function findChar(text: Bytes, col: number, char: Bytes, forward: boolean, count: number, skipsFirst: boolean): number {
  for (; count > 0; skipsFirst = false) {
    if (!forward && col === 0) return -1;
    col = forward ? col + charLength(text, col) : previousChar(text, col);
    if (col >= text.length) return -1;
    if (!skipsFirst && text.startsWith(char, col)) count--;
  }
  return col;
}

function toChar(
  vim: Editor,
  command: KeyCommand,
  { char, forward, until }: ReturnType<typeof charSearch>,
): Motion | false {
  const { cursor } = vim.window;
  const { count1, keys, operator } = command;
  const text = cursorLine(vim);
  const skipsFirst = until && command.char === '' && count1 === 1 && !vim.options.cpoptions.includes(';');
  const col = char === '' ? -1 : findChar(text, cursor.col, char, forward, count1, skipsFirst);
  if (col < 0) return false;
  cursor.col = !until ? col : forward ? previousChar(text, col) : col + char.length;
  cursor.extra = 0;
  vim.window.wantsCursorCol = true;
  if (text[cursor.col] === '\t' && isVirtual(vim) && (keys === 't' || (operator && (keys === 'f' || keys === ',')))) {
    const { start, end } = spanAt(vim, cursor);
    cursor.extra = end - start;
  }
  return includeInSelection(vim, forward ? INCLUSIVE : EXCLUSIVE);
}

function charMotion(tag: string, forward: boolean, until: boolean): KeyRow {
  const move: Move = (vim, command) => {
    const search = { char: command.char, forward, until };
    if (search.char[0] === '\x80' && keyLength(search.char, 0) === 3) return false;
    if (!keyStream(vim).wasStuffed) Object.assign(charSearch(vim), search);
    return toChar(vim, command, search);
  };
  return { tag, char: 'text', run: opening('hor', move) };
}

function repeatCharSearch(isReversed: boolean): Move {
  return opening('hor', (vim, command) => {
    const last = charSearch(vim);
    return toChar(vim, command, { ...last, forward: last.forward !== isReversed });
  });
}

export const leftRightKeys: KeyTable = {
  motions: {
    h: { tag: 'h', run: sideways(false, 'h', 'l') },
    l: { tag: 'l', run: sideways(true, 'l', 'h') },
    ' ': { tag: '<Space>', run: sideways(true, 's') },
    [KEY.Left]: { tag: '<Left>', run: sideways(false, '<', '>') },
    [KEY.Right]: { tag: '<Right>', run: sideways(true, '>', '<') },
    ...synonyms(sideways(false, 'b'), { '\b': 'CTRL-H', [KEY.BS]: '<BS>' }),
    0: { tag: '0', run: opening('hor', toLineStart(toFirstCol)) },
    '^': { tag: '^', run: opening('hor', toLineStart(toFirstNonBlank)) },
    $: { tag: '$', run: opening('hor', toLineEnd) },
    '|': { tag: 'bar', run: (vim, { count1 }) => toColumn(vim, count1 - 1) },
    g_: { tag: 'g_', run: toLastNonBlank },
    gM: { tag: 'gM', run: toShareOfLine },
    f: charMotion('f', true, false),
    F: charMotion('F', false, false),
    t: charMotion('t', true, true),
    T: charMotion('T', false, true),
    ';': { tag: ';', run: repeatCharSearch(false) },
    ',': { tag: ',', run: repeatCharSearch(true) },
  },
};
