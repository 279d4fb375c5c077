// The keys that move the cursor in Insert mode (`:help ins-special-special`). Each tries some moves, and makes the first
// that is possible.
import { backwardWord, forwardWord } from '../../editing/motions/words.ts';
import { scrollPages } from '../../editing/paging.ts';
import { cursorLine, isVirtual, moveDown, moveUp, setWantedScreenCol } from '../../editor/cursor.ts';
import { stepLeft, stepRight, toScreenCol } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { openFoldsFor } from '../../editor/folds.ts';
import { tabStopsOf } from '../../editor/screen-columns.ts';
import { endUndoStep } from '../../editor/undo.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength } from '../../text/characters.ts';
import { ctrl, KEY, Modifier } from '../../text/key-notation.ts';
import { copyPosition, MAX_COL } from '../../text/position.ts';
import { screenColOf } from '../../text/width.ts';
import { withPlainKey } from '../char-entry.ts';
import { beep, keyStream, ringBell } from '../key-stream.ts';
import { appendRedo } from '../redo.ts';
import type { Binding } from './bindings.ts';
import { insertState } from './state.ts';
import { noteMove } from './stretch.ts';

interface Move {
  /**
   * Of a move that has this, the typing ends before the cursor leaves, so that an automatic indent stays. Of the others it
   * ends afterwards, and `go` tells whether they were possible.
   */
  readonly isPossible?: (vim: Editor) => boolean;
  readonly go: (vim: Editor) => unknown;
  /** After CTRL-G U it is part of the insert, which notes it as this key. */
  readonly joinsAs?: Bytes;
  /** What becomes of the wanted column. One that is kept goes with a line that is indented afresh. */
  readonly column: 'follows' | 'is-set' | 'is-kept';
  /** How much longer it makes the text that was typed backwards. */
  readonly grows?: (vim: Editor) => number | undefined;
}

const isInLine = (vim: Editor): boolean => vim.window.cursor.col < cursorLine(vim).length;
const hasLineAbove = (vim: Editor): boolean => vim.window.cursor.line > 1;
const hasLineBelow = (vim: Editor): boolean => vim.window.cursor.line < vim.buffer.lines.count;

const CHAR_LEFT: Move = {
  go: stepLeft,
  joinsAs: KEY.Left,
  column: 'follows',
  grows: (vim) => (vim.window.cursor.col >= (insertState(vim).backwardText?.col ?? Infinity) ? 1 : undefined),
};
const CHAR_RIGHT: Move = {
  isPossible: (vim) => isInLine(vim) || isVirtual(vim),
  go: (vim) =>
    isVirtual(vim) ? stepRight(vim) : (vim.window.cursor.col += charLength(cursorLine(vim), vim.window.cursor.col)),
  joinsAs: KEY.Right,
  column: 'follows',
  grows: () => -1,
};
const END_OF_LINE_ABOVE: Move = {
  isPossible: (vim) => vim.options.whichwrap.includes('[') && hasLineAbove(vim),
  go(vim) {
    vim.window.cursor.line--;
    toScreenCol(vim, MAX_COL);
  },
  column: 'follows',
};
const START_OF_LINE_BELOW: Move = {
  isPossible: (vim) => vim.options.whichwrap.includes(']') && hasLineBelow(vim),
  go: ({ window: { cursor } }) => Object.assign(cursor, { line: cursor.line + 1, col: 0 }),
  column: 'follows',
};
const WORD_LEFT: Move = {
  isPossible: (vim) => hasLineAbove(vim) || vim.window.cursor.col > 0,
  go: (vim) => backwardWord(vim, 1),
  joinsAs: KEY.ShiftLeft,
  column: 'follows',
};
const WORD_RIGHT: Move = {
  isPossible: (vim) => hasLineBelow(vim) || isInLine(vim),
  go: (vim) => forwardWord(vim, 1),
  joinsAs: KEY.ShiftRight,
  column: 'follows',
};

function toEdge(screenCol: number, lineOf = (vim: Editor): number => vim.window.cursor.line): Move {
  const go = (vim: Editor): true => {
    vim.window.cursor.line = lineOf(vim);
    toScreenCol(vim, screenCol);
    setWantedScreenCol(vim, screenCol);
    return true;
  };
  return { go, column: 'is-set' };
}

const LINE_UP: Move = { go: (vim) => moveUp(vim, 1), column: 'is-kept' };
const LINE_DOWN: Move = { go: (vim) => moveDown(vim, 1), column: 'is-kept' };

/** The same, to the column in which the typing began. */
function underStart(move: Move): Move {
  const go = (vim: Editor): boolean => {
    if (!move.go(vim)) return false;
    const { line, col, extra } = insertState(vim).stretch.start;
    const text = vim.buffer.lines.get(Math.min(line || 1, vim.buffer.lines.count));
    toScreenCol(vim, screenColOf(text, col, tabStopsOf(vim.buffer)) + extra);
    return true;
  };
  return { ...move, go };
}

/** One that fails also ends a mapping. */
const byPage = (direction: 1 | -1): Move => ({
  go: (vim) => scrollPages(vim, direction) || beep(vim),
  column: 'is-kept',
});

function tryMove(vim: Editor, { isPossible, go, joinsAs, column, grows }: Move): boolean {
  const state = insertState(vim);
  const from = copyPosition(vim.window.cursor);
  if (!(isPossible ?? go)(vim)) return false;
  if (joinsAs && state.received === 'join-undo') appendRedo(vim, `\x07U${joinsAs}`);
  else noteMove(vim, isPossible ? undefined : from);
  if (isPossible) go(vim);
  if (column === 'follows') vim.window.wantsCursorCol = true;
  if (column === 'is-kept') state.hasOwnIndent = false;
  const growth = grows?.(vim);
  if (growth !== undefined) state.growBackwardText(growth);
  return true;
}

/** Any that does not keep its column may open a fold. */
function moving(...moves: Move[]): (vim: Editor) => void {
  return (vim) => {
    if (moves[0].column !== 'is-kept') openFoldsFor(vim, 'hor');
    if (!moves.some((move) => tryMove(vim, move))) ringBell(vim);
  };
}

function breakUndo(vim: Editor): void {
  const state = insertState(vim);
  endUndoStep(vim, true);
  state.earlierStart = state.origin;
  state.stretch.isSaved = false;
  state.stretch.start = copyPosition(vim.window.cursor);
}

const [aboveStart, belowStart] = [LINE_UP, LINE_DOWN].map((move) => moving(underStart(move)));

const AFTER_CTRL_G = new Map<Bytes, [string, (vim: Editor) => void]>([
  ['k', ['k', aboveStart]],
  [ctrl('K'), ['CTRL-K', aboveStart]],
  [KEY.Up, ['<Up>', aboveStart]],
  ['j', ['j', belowStart]],
  [ctrl('J'), ['CTRL-J', belowStart]],
  [KEY.Down, ['<Down>', belowStart]],
  ['u', ['u', breakUndo]],
  ['U', ['U', (vim) => void (insertState(vim).handedOn = 'join-undo')]],
]);

function afterCtrlG(vim: Editor, key: Bytes): void {
  const row = AFTER_CTRL_G.get(key);
  if (!row) return ringBell(vim);
  vim.trace?.('insert', `i_CTRL-G_${row[0]}`);
  row[1](vim);
}

function toOtherTab(vim: Editor, command: Bytes): void {
  if (vim.tabs.length === 1) return;
  noteMove(vim);
  vim.services.execute(vim, [command]);
}

const held =
  (modifier: number) =>
  (vim: Editor): boolean =>
    (keyStream(vim).modifiers & modifier) !== 0;
const PAGE_UP = { [KEY.PageUp]: 'i_<PageUp>', [KEY.kPageUp]: 'i_<PageUp>', [KEY.ShiftUp]: 'i_<S-Up>' };
const PAGE_DOWN = { [KEY.PageDown]: 'i_<PageDown>', [KEY.kPageDown]: 'i_<PageDown>', [KEY.ShiftDown]: 'i_<S-Down>' };

export const cursorBindings: readonly Binding[] = [
  { keys: { [ctrl('G')]: 'i_CTRL-G' }, run: (vim) => withPlainKey(vim, afterCtrlG) },
  { keys: { [KEY.Left]: 'i_<Left>' }, run: moving(CHAR_LEFT, END_OF_LINE_ABOVE) },
  { keys: { [KEY.Right]: 'i_<Right>' }, run: moving(CHAR_RIGHT, START_OF_LINE_BELOW) },
  { keys: { [KEY.ShiftLeft]: 'i_<S-Left>', [KEY.CtrlLeft]: 'i_<C-Left>' }, run: moving(WORD_LEFT) },
  { keys: { [KEY.ShiftRight]: 'i_<S-Right>', [KEY.CtrlRight]: 'i_<C-Right>' }, run: moving(WORD_RIGHT) },
  { keys: { [KEY.Home]: 'i_<Home>', [KEY.kHome]: 'i_<Home>', [KEY.ShiftHome]: 'i_<Home>' }, run: moving(toEdge(0)) },
  { keys: { [KEY.End]: 'i_<End>', [KEY.kEnd]: 'i_<End>', [KEY.ShiftEnd]: 'i_<End>' }, run: moving(toEdge(MAX_COL)) },
  { keys: { [KEY.CtrlHome]: 'i_<C-Home>' }, run: moving(toEdge(0, () => 1)) },
  { keys: { [KEY.CtrlEnd]: 'i_<C-End>' }, run: moving(toEdge(MAX_COL, (vim) => vim.buffer.lines.count)) },
  { keys: { [KEY.Up]: 'i_<Up>' }, when: held(Modifier.Shift), run: moving(byPage(-1)) },
  { keys: { [KEY.Down]: 'i_<Down>' }, when: held(Modifier.Shift), run: moving(byPage(1)) },
  { keys: { [KEY.Up]: 'i_<Up>' }, run: moving(LINE_UP) },
  { keys: { [KEY.Down]: 'i_<Down>' }, run: moving(LINE_DOWN) },
  { keys: PAGE_UP, when: held(Modifier.Ctrl), run: (vim) => toOtherTab(vim, 'tabprevious') },
  { keys: PAGE_DOWN, when: held(Modifier.Ctrl), run: (vim) => toOtherTab(vim, 'tabnext') },
  { keys: PAGE_UP, run: moving(byPage(-1)) },
  { keys: PAGE_DOWN, run: moving(byPage(1)) },
];
