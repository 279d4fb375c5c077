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

t.test('lines are listed, packed, overwritten and pulled as those of an array would be', async () => {
  const edits = fc.array(fc.tuple(fc.nat(5), fc.nat(), fc.nat(90), fc.nat()), { maxLength: 25, size: 'max' });
  const property = fc.property(edits, (changes) => {
    const model = Array.from({ length: 200 }, (_, index) => (index === 70 ? 'a\nb' : String(index)));
    const tree = LineTree.ofText(model.map((text) => `${text.replace('\n', '\0')}\n`).join(''));
    for (const [action, from, size, to] of changes) {
      const first = from % model.length;
      const picked = model.slice(first, first + size + 1);
      const [last, at] = [first + picked.length, to % (model.length - picked.length + 1)];
      if (action === 0) tree.set(first + 1, (model[first] = `set ${to}`));
      else if (action === 1) tree.insertList(at + 1, tree.list(first + 1, last));
      else if (action === 2) tree.insertPacked(at + 1, tree.packed(first + 1, last));
      else if (action === 3) tree.overwrite(at + 1, tree.list(first + 1, last));
      else {
        tree.flagHits(first + 1, last, new Int32Array(5).fill(0x55555555), action === 4);
        const { numbers, list } = tree.pullFlagged(Infinity, Infinity, true);
        const expected = picked.flatMap((_, index) => (index % 2 === action - 4 ? [first + index + 1] : []));
        if (numbers.join() !== expected.join() || numbers.some((line, index) => list.at(index) !== model[line - 1]))
          return false;
        for (const line of numbers.reverse()) model.splice(line - 1, 1);
        tree.insert(1, ['top']);
        model.unshift('top');
      }
      if (action >= 1 && action <= 3) model.splice(at, action === 3 ? picked.length : 0, ...picked);
    }
    return tree.slice(1, tree.count).join() === model.join() && tree.flagCount === 0;
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
