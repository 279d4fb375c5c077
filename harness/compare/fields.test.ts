import fc from 'fast-check';
import { isDeepStrictEqual } from 'node:util';
import t from 'tap';
import { differingFields } from './fields.ts';

t.test("a field differs just where Node's comparison says so", async (t) => {
  // From so few parts that two values are often equal, or nearly.
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(null, 0, 1, '', '1'),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom('0', 'length', '__proto__'), tie('value'), { maxKeys: 2 }),
    ),
  }));
  const json = value.map((each) => JSON.parse(JSON.stringify(each)));
  const agrees = (one, other) =>
    [other, structuredClone(one)].every(
      (files) => (differingFields({ files: one }, { files }).length === 0) === isDeepStrictEqual(one, files),
    );
  t.equal(fc.check(fc.property(json, json, agrees), { seed: 1, numRuns: 5000 }).counterexample, null);
});
