import fc from 'fast-check';
import t from 'tap';
import { LineTree } from './line-tree.ts';

const SEEDED = { seed: 1378, numRuns: 60 };
// Large enough now and then to split leaves and branches, and to empty them.
const size = fc.oneof({ weight: 6, arbitrary: fc.nat(3) }, fc.nat(300), fc.nat(6000));
const step = fc.record({
  action: fc.constantFrom('replace', 'replace', 'flag', 'unflag', 'take'),
  place: fc.double({ min: 0, max: 1, noNaN: true }),
  removed: size,
  added: size,
});

function apply(tree, model, { action, place, removed, added }, name) {
  const at = Math.floor(place * model.length);
  const count = Math.min(removed, model.length - at);
  const touched = model.slice(at, at + count);
  if (action === 'take') {
    const first = model.findIndex((line) => line.flagged);
    if (first >= 0) model[first].flagged = false;
    return tree.takeFlagged() === first + 1;
  }
  if (action === 'replace') {
    const texts = Array.from({ length: added }, (_, index) => `${name}.${index}`);
    tree.replace(at + 1, count, texts);
    model.splice(at, count, ...texts.map((text, index) => ({ text, flagged: touched[index]?.flagged })));
  } else if (action === 'unflag') tree.unflag(at + 1, count);
  else touched.forEach((_, index) => tree.flag(at + index + 1));
  for (const line of touched) line.flagged = action === 'flag';
  return tree.count === model.length && tree.get(at + 1) === (model[at]?.text ?? '');
}

t.test('a line tree holds what an array does, and flags travel with their lines', async (t) => {
  const property = fc.property(size, fc.array(step, { maxLength: 60, size: 'max' }), (count, steps) => {
    const model = Array.from({ length: count }, (_, index) => ({ text: 'x'.repeat(index % 3) }));
    const tree = LineTree.ofText(model.map(({ text }) => `${text}\n`).join(''));
    if (!steps.every((each, index) => apply(tree, model, each, index))) return false;
    const whole = model.map(({ text }) => text).join('\n');
    const hasText = tree.slice(1, tree.count).join('\n') === whole && tree.join(1, tree.count) === whole;
    const hasFlags = model.every(({ flagged }, index) => !flagged || tree.takeFlagged() === index + 1);
    return hasText && hasFlags && tree.takeFlagged() === 0;
  });
  t.doesNotThrow(() => fc.assert(property, SEEDED));
});

t.test('the last line of a text needs no newline, and one in a line is joined as a NUL', async (t) => {
  const tree = LineTree.ofText('a\n\nb');
  t.same(tree.slice(1, tree.count), ['a', '', 'b']);
  tree.set(2, 'c\nd');
  t.equal(tree.join(1, 3), 'a\nc\0d\nb');
});

t.test('the search through the whole text flags what a test of each line would', async () => {
  const lines = fc.array(fc.stringMatching(/^[ab]{0,3}$/), { minLength: 1, maxLength: 90 });
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 9 });
  const property = fc.property(
    lines,
    edits,
    fc.constantFrom('', 'a', 'ab', 'bbb'),
    fc.boolean(),
    (model, changes, needle, wanted) => {
      const tree = LineTree.ofText(model.map((text) => `${text}\n`).join(''));
      for (const [from, to] of changes)
        tree.replace((to % tree.count) + 1, from % 2, [tree.get((from % tree.count) + 1)]);
      const holds = (line) => tree.get(line).includes(needle);
      const expected = Array.from({ length: tree.count - 1 }, (_, at) => at + 2).filter(
        (line) => holds(line) === wanted,
      );
      const count = tree.flagMatches(2, tree.count, needle, holds, wanted);
      return count === expected.length && [...expected, 0].every((line) => tree.takeFlagged() === line);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});
