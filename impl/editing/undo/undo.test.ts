import fc from 'fast-check';
import t from 'tap';
import { replaceLines } from '../../editor/edit.ts';
import { endUndoStep, stepsUnder, undoTreeOf } from '../../editor/undo.ts';
import { createEditor } from '../../entry/instance.ts';
import { memoryHost } from '../../host/memory-host.ts';
import { redo, travelInTime, undo, undoToNumber } from './travel.ts';

const SEEDED = { seed: 1378, numRuns: 200 };
const edit = fc.tuple(fc.nat(8), fc.nat(3), fc.array(fc.constantFrom('', 'a', 'b', 'c'), { maxLength: 3 }));
const action = fc.oneof(
  { weight: 2, arbitrary: fc.record({ edits: fc.array(edit, { minLength: 1, maxLength: 6 }) }) },
  fc.record({
    move: fc.constantFrom('undo', 'redo', 'earlier', 'later', 'jump'),
    count: fc.integer({ min: 1, max: 4 }),
  }),
);
const actions = fc.array(action, { maxLength: 40, size: 'max' });
const textOf = ({ buffer }) => JSON.stringify([buffer.isEmpty, buffer.lines.slice(1, buffer.lines.count)]);

const MOVES = {
  undo,
  redo,
  earlier: (vim, count) => travelInTime(vim, -count, 'changes'),
  later: (vim, count) => travelInTime(vim, count, 'changes'),
  jump: (vim, count) => undoToNumber(vim, stepsUnder(undoTreeOf(vim.buffer).root)[count]?.number ?? 0),
};

function change(vim, edits) {
  const { lines } = vim.buffer;
  for (const [place, count, added] of edits) {
    const first = Math.min(place, lines.count) + 1;
    replaceLines(vim, vim.buffer, first, Math.min(count, lines.count - first + 1), added);
  }
  endUndoStep(vim);
}

/** Whether every step that is reached has the text that it had when it was made. */
function staysTrue(levels, all) {
  const vim = createEditor(memoryHost());
  const tree = undoTreeOf(vim.buffer);
  const texts = new Map([[0, textOf(vim)]]);
  const parents = new Map();
  vim.options.undolevels = levels;
  // Once the oldest steps are dropped, the root stands for the text before those that are left.
  const reached = () =>
    tree.current === tree.root ? (parents.get(tree.root.children[0]?.number) ?? 0) : tree.current.number;
  return all.every(({ edits, move, count }) => {
    const before = reached();
    if (!edits) MOVES[move](vim, count);
    else {
      change(vim, edits);
      texts.set(tree.current.number, textOf(vim));
      parents.set(tree.current.number, before);
    }
    const steps = stepsUnder(tree.root).length;
    return texts.get(reached()) === textOf(vim) && steps === tree.stepCount && steps <= levels + 1;
  });
}

t.test('any way through the undo tree gives the text that each step had', async (t) => {
  t.doesNotThrow(() =>
    fc.assert(
      fc.property(actions, (all) => staysTrue(1000, all)),
      SEEDED,
    ),
  );
});

t.test("so it does when 'undolevels' drops the oldest steps", async (t) => {
  t.doesNotThrow(() => fc.assert(fc.property(fc.integer({ min: 1, max: 5 }), actions, staysTrue), SEEDED));
});
