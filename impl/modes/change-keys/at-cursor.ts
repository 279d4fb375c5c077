// The keys that change text at the cursor with no motion, and those of undo.
import { cursorLine } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { joinLines } from '../../editing/join.ts';
import { swapCaseAtCursor } from '../../editing/operators/case.ts';
import { incrementAtCursor } from '../../editing/operators/increment.ts';
import { redo, travelInTime, undo, undoLine } from '../../editing/undo/travel.ts';
import { KEY } from '../../text/key-notation.ts';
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

function undoKey(tag: string, run: (vim: Editor, count: number) => false | void): KeyRow {
  return {
    tag,
    run(vim, { count1 }) {
      if (vim.visual.active) return false;
      const result = run(vim, count1);
      vim.window.wantsCursorCol ||= tag[0] !== 'g';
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
