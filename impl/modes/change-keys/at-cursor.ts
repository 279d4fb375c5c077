// The keys that change text at the cursor with no motion, and those of undo.
import { cursorLine, cursorScreenCol, setWantedScreenCol } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { defineState } from '../../editor/feature-state.ts';
import { joinLines } from '../../editing/join.ts';
import { swapCaseAtCursor } from '../../editing/operators/case.ts';
import { incrementAtCursor } from '../../editing/operators/increment.ts';
import { redo, travelInTime, undo, undoLine } from '../../editing/undo/travel.ts';
import { KEY } from '../../text/key-notation.ts';
import { comparePositions, copyPosition, position } from '../../text/position.ts';
import type { KeyCommand, KeyRow, KeyTable } from '../key-table.ts';
import { startRedo } from '../redo.ts';

function join(tag: string, spaces: boolean): KeyRow {
  return {
    tag,
    run(vim, command) {
      const left = vim.buffer.lines.count - vim.window.cursor.line + 1;
      if (left === 1 && command.count <= 2) return false;
      const count = Math.min(Math.max(2, command.count), left);
      startRedo(vim, { register: command.register, count }, command.keys);
      joinLines(vim, count, { spaces, isCommand: true });
    },
  };
}

function swapCase(vim: Editor, command: KeyCommand): false | void {
  if (cursorLine(vim) === '' && !vim.options.whichwrap.includes('~')) return false;
  startRedo(vim, command, '~');
  swapCaseAtCursor(vim, command.count1);
}

export const cursorChangeKeys: KeyTable = {
  normal: {
    J: join('J', true),
    gJ: join('gJ', false),
    '~': { tag: '~', run: swapCase },
    '\x01': { tag: 'CTRL-A', repeatable: true, run: (vim, { count1 }) => incrementAtCursor(vim, count1) },
    '\x18': { tag: 'CTRL-X', repeatable: true, run: (vim, { count1 }) => incrementAtCursor(vim, -count1) },
  },
};

/** Vim does not see that the cursor's line has changed where it was replaced with all below it, and not all above. */
function restoredTail({ buffer, window }: Editor): boolean {
  const { changeStart, changeEnd } = buffer.marks;
  return changeStart.line > 1 && changeStart.line <= window.cursor.line && changeEnd.line === buffer.lines.count;
}

/** The cell that the cursor still counts as being in after such an undo, for as long as nothing else happens. */
const staleCell = defineState(() => ({ tick: 0, at: position(0, 0), screenCol: 0 }));

function undoKey(tag: string, run: (vim: Editor, count: number) => false | void): KeyRow {
  return {
    tag,
    run(vim, { count1 }) {
      if (vim.visual.active) return false;
      const { window, buffer } = vim;
      const stale = staleCell(vim);
      const [at, tick] = [copyPosition(window.cursor), buffer.changedTick];
      const wasStale = stale.tick === tick && comparePositions(stale.at, at) === 0;
      const screenCol = wasStale ? stale.screenCol : cursorScreenCol(vim);
      const result = run(vim, count1);
      if (tag[0] === 'g') return result;
      window.wantsCursorCol = true;
      if (
        tag !== 'U' &&
        buffer.changedTick !== tick &&
        comparePositions(at, window.cursor) === 0 &&
        restoredTail(vim)
      ) {
        Object.assign(stale, { tick: buffer.changedTick, at, screenCol });
        setWantedScreenCol(vim, screenCol);
      }
      return result;
    },
  };
}

export const undoKeys: KeyTable = {
  normal: {
    u: undoKey('u', undo),
    [KEY.Undo]: undoKey('<Undo>', undo),
    '\x12': undoKey('CTRL-R', redo),
    U: undoKey('U', undoLine),
    'g-': undoKey('g-', (vim, count) => travelInTime(vim, -count, 'changes')),
    'g+': undoKey('g+', (vim, count) => travelInTime(vim, count, 'changes')),
  },
};
