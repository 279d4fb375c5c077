// The commands that start Insert, Replace and Virtual Replace mode (`:help inserting`).
import { hasFormatOption } from '../../editing/comments.ts';
import { openBeside } from '../../editing/open-line.ts';
import {
  clampCursorLine,
  cursorLine,
  cursorStartScreenCol,
  isVirtual,
  toFirstCol,
  toFirstNonBlank,
  toScreenCol,
  virtualEdit,
} from '../../editor/cursor.ts';
import { prepareEdit } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { closedFoldAt } from '../../editor/folds.ts';
import { putRaw } from '../../editor/messages.ts';
import { modeState } from '../../editor/mode-state.ts';
import { onOptionSet } from '../../editor/options/hooks.ts';
import { fail } from '../../errors/errors.ts';
import type { CommandRow, CommandTable } from '../../script/command-table.ts';
import { charLength } from '../../text/characters.ts';
import { ctrl, KEY } from '../../text/key-notation.ts';
import { copyPosition, MAX_COL } from '../../text/position.ts';
import { readLiteral } from '../char-entry.ts';
import { keyStream, recordingNote } from '../key-queue.ts';
import { isInserting, literalKeys, stuffKeys } from '../key-stream.ts';
import type { KeyCommand, Keyed, KeyRow, KeyTable } from '../key-table.ts';
import type { EntryName } from './entries.ts';
import { enterInsert, insertMode, insertState } from './start.ts';

/** Moves to a screen column as Insert mode would, which may be past the last character. */
function toScreenColInserting(vim: Editor, screenCol: number): void {
  const { mode } = vim;
  vim.mode = 'insert';
  toScreenCol(vim, screenCol);
  vim.mode = mode;
}

function toLineEnd(vim: Editor): void {
  vim.window.wantsCursorCol = true;
  if (virtualEdit(vim) === 'all') toScreenColInserting(vim, MAX_COL);
  else vim.window.cursor.col = cursorLine(vim).length;
}

function afterCursor(vim: Editor): void {
  const { cursor } = vim.window;
  const text = cursorLine(vim);
  if (isVirtual(vim) && (cursor.extra > 0 || cursor.col >= text.length || text[cursor.col] === '\t')) cursor.extra++;
  else cursor.col += charLength(text, cursor.col);
}

function toLastInsert(vim: Editor): void {
  const { lastInsert } = vim.buffer.marks;
  if (lastInsert.line === 0) return;
  const cursor = (vim.window.cursor = copyPosition(lastInsert));
  clampCursorLine(vim);
  const excess = Math.max(0, cursor.col - cursorLine(vim).length);
  cursor.col -= excess;
  if (isVirtual(vim)) cursor.extra += excess;
}

/** Without 'virtualedit', the Replace modes leave alone an offset that `cursor()` has set. */
function keepsOffset(vim: Editor, command: EntryName): boolean {
  return command === 'A' || ((command === 'R' || command === 'gR') && !isVirtual(vim));
}

function inserting(tag: string, command: EntryName, place?: (vim: Editor) => void): KeyRow {
  return {
    tag,
    run(vim, { count1 }) {
      if (vim.visual.active) {
        // It is refused only once it has gone to its place.
        if (tag[0] === 'g') place?.(vim);
        return false;
      }
      if (!vim.buffer.options.modifiable && !vim.options.insertmode && command !== 'gI') fail(21);
      place?.(vim);
      if (vim.window.cursor.extra > 0 && !keepsOffset(vim, command))
        toScreenColInserting(vim, cursorStartScreenCol(vim));
      return enterInsert(vim, { command, count: count1 });
    },
  };
}

function* open(vim: Editor, { keys, count1 }: KeyCommand): Keyed<void> {
  const above = keys === 'O';
  const { cursor } = vim.window;
  cursor.line = closedFoldAt(vim, cursor.line)?.[above ? 0 : 1] ?? cursor.line;
  prepareEdit(vim, cursor.line + (above ? 0 : 1), 0);
  openBeside(vim, above, hasFormatOption(vim, 'o'));
  yield* insertMode(vim, { command: above ? 'O' : 'o', count: vim.options.cpoptions.includes('#') ? 1 : count1 });
}

function* replaceOnScreen(vim: Editor, { char, count1 }: KeyCommand): Keyed<void> {
  if (!vim.buffer.options.modifiable) fail(21);
  const typed = char === ctrl('V') || char === ctrl('Q') ? yield* readLiteral(vim) : char;
  stuffKeys(vim, (typed < ' ' ? literalKeys(typed) : typed) + KEY.Esc);
  yield* insertMode(vim, { command: 'gr', count: count1, keepsResume: true });
}

export const insertKeys: KeyTable = {
  normal: {
    i: inserting('i', 'i'),
    [KEY.Insert]: inserting('<Insert>', 'i'),
    [KEY.kInsert]: inserting('<Insert>', 'i'),
    a: inserting('a', 'a', afterCursor),
    A: inserting('A', 'A', toLineEnd),
    I: inserting('I', 'I', (vim) => toFirstNonBlank(vim, !vim.options.cpoptions.includes('H'))),
    gi: inserting('gi', 'i', toLastInsert),
    gI: inserting('gI', 'gI', toFirstCol),
    R: inserting('R', 'R'),
    gR: inserting('gR', 'gR'),
    gr: { tag: 'gr', char: 'text', run: replaceOnScreen },
    o: { tag: 'o', run: open },
    O: { tag: 'O', run: open },
  },
  visual: {
    gR: { tag: 'v_R', run: (vim, { register }) => stuffKeys(vim, `${register && `"${register}`}R`) },
    gr: { tag: 'v_r', char: 'text', run: (vim, { char }) => stuffKeys(vim, `r${char}`) },
  },
};

/** The mode starts when the command line, mapping or function has ended. */
function starting(mode: 'i' | 'R' | 'V'): CommandRow {
  return {
    bang: true,
    run(vim, { bang }) {
      if (bang) toLineEnd(vim);
      if (isInserting(vim)) return;
      modeState(vim).resumeInsert = mode;
      insertState(vim).justLeft = false;
      if (bang) insertState(vim).lineEndLeft = vim.window.cursor.line;
      else vim.window.wantedScreenCol = 0;
    },
  };
}

export const insertCommands: CommandTable = {
  startinsert: starting('i'),
  startreplace: starting('R'),
  startgreplace: starting('V'),
  stopinsert: {
    bang: true,
    run(vim) {
      modeState(vim).resumeInsert = '';
      insertState(vim).stopping = true;
      if (keyStream(vim).recording) putRaw(vim, recordingNote(vim));
    },
  },
};

onOptionSet('insertmode', (vim) => {
  const { insertmode } = vim.options;
  if (isInserting(vim)) insertState(vim).stopping = !insertmode;
  else modeState(vim).resumeInsert = insertmode ? 'i' : '';
});
