import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import t from 'tap';
import { parseDocument } from 'yaml';
import { BUNDLED_CASES } from '../locations.ts';
import { readPlainYaml } from './plain-yaml.ts';

const SAMPLES = [
  "feature: a b\n# c\ncases:\n  - name: it's x:y#z\n    text: [a, 'b''c', \"d\\n\", 1]\n\n    keys: :s/a/-1\n",
  'a:\n- b: |\n    c\n\n     # d\n    \te\n\n  f: { g: [h i, { j: 0 }], "k": [] }\n- |-\n  l\n- m\nn: null\n',
  'a:\n  b:\n    - [1, -a, ?b]\n    - "c": 2\n      \'d\': .\n  0: |\n   x\n',
];
const PIECES = [...' \n\t:-#?,[]{}\'"\\|>&*!%@`~.01aé\0\x85\xa0\u2028', ': ', '- ', '\n  ', '  ', '<<', '---', 'e1'];

/** Whether the text was read at all; throws where the `yaml` package makes something else of it. */
function isReadAlike(text, schema) {
  const plain = readPlainYaml(text, schema);
  if (!plain) return false;
  const document = parseDocument(text, { schema, merge: true, logLevel: 'silent' });
  if (document.errors.length === 0 && isDeepStrictEqual(plain.data, document.toJS())) return true;
  throw new Error(`${JSON.stringify(text)} is read as ${JSON.stringify(plain.data)}`);
}

t.test('nine in ten bundled files are plain, and read as the yaml package reads them', async (t) => {
  const names = readdirSync(BUNDLED_CASES, { recursive: true }).filter((name) => /^(?!engine).*\.yaml$/.test(name));
  const schemaOf = (name) => (name.includes('known-') ? 'core' : 'failsafe');
  const others = names.filter((name) => !isReadAlike(readFileSync(join(BUNDLED_CASES, name), 'utf8'), schemaOf(name)));
  t.ok(others.length < names.length / 10, 'the others', { others });
});

t.test('a mangled text is read as the yaml package reads it, or not at all', async (t) => {
  const edit = fc.tuple(fc.nat(999), fc.nat(3), fc.constantFrom('', ...PIECES));
  const apply = (text, [place, length, piece]) => {
    const at = place % text.length;
    return text.slice(0, at) + piece + text.slice(at + length);
  };
  const numRuns = 10_000;
  let read = 0;
  const property = fc.property(
    fc.constantFrom(...SAMPLES),
    fc.array(edit, { maxLength: 3 }),
    fc.constantFrom('failsafe', 'core'),
    (sample, edits, schema) => void (read += isReadAlike(edits.reduce(apply, sample), schema)),
  );
  fc.assert(property, { seed: 1, numRuns });
  t.ok(read > numRuns / 4 && read < numRuns, `${read} were read`);
});

t.test('a mapping knows its line', async (t) => {
  const { data, lines } = readPlainYaml('# a\nb:\n\n  - c: d\n  - { e: f }\n', 'failsafe');
  t.strictSame(
    [data, ...data.b].map((mapping) => lines.get(mapping)),
    [2, 4, 5],
  );
});
