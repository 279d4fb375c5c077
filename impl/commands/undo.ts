import type { Editor } from '../editor/editor.ts';
import { message, putRaw, startMessage } from '../editor/messages.ts';
import { onOptionSet } from '../editor/options/access.ts';
import { endUndoStep, stepsUnder, undoLevels, undoTreeOf, type Step } from '../editor/undo.ts';
import { readUndoFile, writeUndoFile } from '../editing/undo/persistence.ts';
import { describeAge, redo, travelInTime, undo, undoToNumber } from '../editing/undo/travel.ts';
import { fail } from '../errors/errors.ts';
import type { CommandRow, CommandTable } from '../script/command-table.ts';

const SECONDS: Readonly<Record<string, number>> = { s: 1, m: 60, h: 60 * 60, d: 24 * 60 * 60 };
const WRITE_COLUMN = 33;

// `:help undo-break`
onOptionSet('undolevels', (vim) => endUndoStep(vim, true));

function timeCommand(direction: 1 | -1): CommandRow {
  return {
    argument: 'optional',
    run(vim, { argument }) {
      const [, count, unit] = /^(\d+)([smhdf]?)$/.exec(argument || '1') ?? fail(475, argument);
      const amount = direction * Number(count) * (SECONDS[unit] ?? 1);
      travelInTime(vim, amount, unit === '' ? 'changes' : unit === 'f' ? 'writes' : 'seconds');
    },
  };
}

function listLeaves(vim: Editor): void {
  const { root } = undoTreeOf(vim.buffer);
  const depths = new Map<Step | undefined, number>([[root, 0]]);
  const steps = stepsUnder(root);
  for (const step of steps) depths.set(step, depths.get(step.parent)! + 1);
  const leaves = steps.filter((step) => step.children.length === 0).sort((a, b) => a.number - b.number);
  if (leaves.length === 0) return message(vim, 'Nothing to undo');
  startMessage(vim);
  putRaw(vim, 'number changes  when               saved');
  for (const step of leaves) {
    const row = `${String(step.number).padStart(6)} ${String(depths.get(step)).padStart(7)}  ${describeAge(vim, step.time)}`;
    putRaw(
      vim,
      `\n${step.writeNumber === 0 ? row : `${row.padEnd(WRITE_COLUMN)}  ${String(step.writeNumber).padStart(3)}`}`,
    );
  }
}

function joinNextChange(vim: Editor): void {
  const tree = undoTreeOf(vim.buffer);
  if (!tree.newest) return;
  if (tree.current.children.length > 0) fail(790);
  if (undoLevels(vim, vim.buffer) >= 0) tree.isOpen = true;
}

export const undoCommands: CommandTable = {
  undo: {
    range: 'other',
    count: true,
    zero: true,
    run: (vim, { addresses, last }) => (addresses === 1 ? undoToNumber(vim, last) : undo(vim, 1)),
  },
  redo: { run: (vim) => redo(vim, 1) },
  earlier: timeCommand(-1),
  later: timeCommand(1),
  undolist: { run: listLeaves },
  wundo: {
    switchesWindow: true,
    bang: true,
    argument: 'required',
    files: 'one',
    run: (vim, { argument, bang }) => writeUndoFile(vim, argument, bang),
  },
  rundo: {
    switchesWindow: true,
    argument: 'required',
    files: 'one',
    run: (vim, { argument }) => readUndoFile(vim, argument),
  },
  undojoin: { run: joinNextChange },
};
