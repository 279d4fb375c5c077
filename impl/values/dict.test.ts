import fc from 'fast-check';
import t from 'tap';
import { Dict, List } from './value.ts';

const SEEDED = { seed: 1378, numRuns: 200 };
const keysOf = (dict) => dict.entries().map(({ key }) => key);
const key = fc.oneof(fc.constantFrom('', '__proto__', 'constructor', '\xff'), fc.nat(80).map(String));
const steps = fc.array(fc.tuple(fc.constantFrom('set', 'set', 'delete'), key), { maxLength: 400, size: 'max' });

function apply(dict, [action, name], value) {
  if (action === 'set') dict.set(name, value);
  else dict.delete(name);
}

t.test('a Dictionary holds what a Map does', async (t) => {
  const property = fc.property(steps, (all) => {
    const [dict, map] = [new Dict(), new Map()];
    all.forEach((step, at) => [dict, map].forEach((each) => apply(each, step, at)));
    const entries = dict.entries();
    return (
      entries.length === map.size &&
      new Set(entries).size === map.size &&
      entries.every(({ key, value }) => map.get(key) === value)
    );
  });
  t.doesNotThrow(() => fc.assert(property, SEEDED));
});

t.test('asking for the order early does not change it', async (t) => {
  const property = fc.property(steps, (all) => {
    const [asked, unasked] = [new Dict(), new Dict()];
    for (const step of all) {
      apply(asked, step, 0);
      apply(unasked, step, 0);
      asked.entries();
    }
    return keysOf(asked).join() === keysOf(unasked).join();
  });
  t.doesNotThrow(() => fc.assert(property, SEEDED));
});

t.test('a List that is being filtered shows the refused items as gone', async (t) => {
  const choices = fc.array(fc.record({ keep: fc.boolean(), look: fc.boolean() }), { maxLength: 200, size: 'max' });
  const property = fc.property(choices, (all) => {
    const list = new List(all.map((_, at) => at));
    const left = (done) => all.flatMap(({ keep }, at) => (keep || at >= done ? [at] : [])).join();
    let consistent = true;
    list.retain((item, index) => {
      consistent &&= item === index && (!all[index].look || list.items.join() === left(index));
      return all[index].keep;
    });
    return consistent && list.items.join() === left(all.length);
  });
  t.doesNotThrow(() => fc.assert(property, SEEDED));
});
