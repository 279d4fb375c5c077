import fc from 'fast-check';
import { isDeepStrictEqual } from 'node:util';
import t from 'tap';
import { decodeUtf8, encodeUtf8 } from '../text/bytes.ts';
import { decodeJson } from './json-decoding.ts';
import { encodeJson } from './json-encoding.ts';

const SEEDED = { seed: 1378, numRuns: 500 };
const encode = (value, js = false) => encodeJson(value, js, () => {});

const text = fc.string({ unit: 'binary' }).map((each) => each.replaceAll('\0', ''));
const { document } = fc.letrec((tie) => ({
  document: fc.oneof(
    { maxDepth: 4 },
    text,
    fc.integer(),
    fc.boolean(),
    fc.constant(null),
    fc.array(tie('document')),
    fc.dictionary(text, tie('document'), { noNullPrototype: true }),
  ),
}));
const source = document.map((value) => encodeUtf8(JSON.stringify(value)));

t.test('what JSON.stringify writes comes back the same, through the JavaScript form too', async (t) => {
  const parsed = (json) => JSON.parse(decodeUtf8(json));
  const property = fc.property(source, (json) => {
    const { outcome, value } = decodeJson(json, false);
    return (
      outcome === 'whole' &&
      isDeepStrictEqual(parsed(encode(decodeJson(encode(value, true), true).value)), parsed(json))
    );
  });
  t.doesNotThrow(() => fc.assert(property, SEEDED));
});

t.test('the start of an array is partial, so that a channel waits for the rest', async (t) => {
  const property = fc.property(source, fc.nat(), (json, cut) => {
    return decodeJson(`[${json}]`.slice(0, 1 + (cut % (json.length + 1))), false).outcome === 'partial';
  });
  t.doesNotThrow(() => fc.assert(property, SEEDED));
});

t.test('mangled text gives a value or Vim errors', async (t) => {
  const damage = fc.array(
    fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom(...'[]{}",:\\u\'-.e0 \xff\xc3', '', '\\ud83d')),
  );
  const property = fc.property(source, damage, fc.boolean(), (json, edits, js) => {
    const mangled = edits.reduce(
      (now, [at, cut, put]) => now.slice(0, at % (now.length + 1)) + put + now.slice((at % (now.length + 1)) + cut),
      json,
    );
    const { outcome, end, errors } = decodeJson(mangled, js);
    return (
      end <= mangled.length &&
      errors.length > 0 === (outcome === 'invalid') &&
      errors.every((error) => /^E\d+: /.test(error))
    );
  });
  t.doesNotThrow(() => fc.assert(property, { ...SEEDED, numRuns: 3000 }));
});

t.test('nesting is not limited by the JavaScript stack', async (t) => {
  const deep = '['.repeat(100_000) + ']'.repeat(100_000);
  t.equal(encode(decodeJson(deep, false).value), deep);
});
