import fc from 'fast-check';
import t from 'tap';
import { orderOfNumbers, orderOfTexts } from './ordering.ts';

const stableOrder = <T>(keys: T[]) =>
  keys.map((_, index) => index).sort((a, b) => (keys[a] < keys[b] ? -1 : keys[a] > keys[b] ? 1 : 0));

t.test('texts come in the order of a stable sort by bytes', async (t) => {
  const text = fc
    .array(fc.constantFrom('a', 'A', 'abab', '_', '\x01', '\xff'), { maxLength: 6 })
    .map((parts) => parts.join(''));
  const agrees = fc.property(fc.array(text, { maxLength: 400, size: 'max' }), fc.boolean(), (keys, ignoreCase) => {
    const folded = keys.map((key) => (ignoreCase ? key.replaceAll('A', 'a') : key));
    return orderOfTexts(keys, ignoreCase).join() === stableOrder(folded).join();
  });
  t.equal(fc.check(agrees, { seed: 1, numRuns: 200 }).counterexample, null);
});

t.test('numbers come in the order of a stable sort, whatever their size', async (t) => {
  const small = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.constant(-Infinity));
  const any = fc.oneof(small, fc.maxSafeInteger(), fc.bigInt(), fc.constant(0.5));
  const agrees = fc.property(
    fc.oneof(fc.array(small), fc.array(any)),
    (keys) => orderOfNumbers(keys).join() === stableOrder(keys).join(),
  );
  t.equal(fc.check(agrees, { seed: 1, numRuns: 500 }).counterexample, null);
});
