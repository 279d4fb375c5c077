import fc from 'fast-check';
import t from 'tap';
import { LimitError, VimError } from '../errors/errors.ts';
import { encodeUtf8 } from '../text/bytes.ts';
import { position } from '../text/position.ts';
import { compilePattern, TreePattern } from './compile.ts';
import { parsePattern } from './parser.ts';
import type { MatchContext, Pattern } from './pattern.ts';

const SYNTAX = { magic: true, cpoptions: '', lastReplacement: 'ab' };
const context: MatchContext = {
  classOption: () => '@,48-57,_,192-255',
  cursor: () => position(1, 0),
  cursorLine: () => '',
  mark: () => undefined,
  inVisualArea: () => false,
  screenCol: (_, col) => col,
  spend: () => {},
};

const oneOf = (words: string) => fc.constantFrom(...words.split(' '));
const joined = (item: fc.Arbitrary<string>, maxLength: number) =>
  fc.array(item, { minLength: 1, maxLength }).map((items) => items.join(''));

const atom = oneOf(
  String.raw`a a b A k é 語 . \w \S \k \u \_s [ab] [^a] [à-ÿ] [[:lower:]] ^ $ \< \> \zs \ze \1 \%[ab] \c`,
);
const multi = oneOf(String.raw`* \+ \= \{2} \{1,2} \{-} \{-1,} \{-,2} \@= \@! \@<= \@<! \@>`);

function patternOf(depth: number): fc.Arbitrary<string> {
  const group = () => fc.tuple(oneOf('\\( \\%('), patternOf(depth - 1)).map(([open, body]) => `${open}${body}\\)`);
  const item = depth === 0 ? atom : fc.oneof(atom, atom, group());
  const concat = joined(
    fc.oneof(
      item,
      fc.tuple(item, multi).map((parts) => parts.join('')),
    ),
    3,
  );
  return fc.oneof(
    concat,
    concat,
    fc.tuple(concat, oneOf('\\| \\| \\&'), concat).map((parts) => parts.join('')),
  );
}

const text = fc.oneof(
  ...['aabA -\n', 'aabéÉ ×', 'ab語K\u212a —\u0301'].map((chars) => joined(fc.constantFrom(...chars), 8)),
);

function outcome(pattern: Pattern, subject: string, from: number) {
  const inString = pattern.matchString(subject, from, false, context);
  const inLines = pattern.matchLines({ count: 2, get: () => subject }, 1, from, false, context);
  const groups = [0, 1, 2, 3].map((index) => [inString?.group(index), inLines?.group(index)]);
  return JSON.stringify([pattern.test(subject, false, context), inString?.start, inLines?.start, inLines?.end, groups]);
}

function parsed(source: string) {
  try {
    return parsePattern(encodeUtf8(source), SYNTAX);
  } catch (error) {
    if (error instanceof VimError) return undefined;
    throw error;
  }
}

t.test('the fast paths find what the complete matcher finds', async (t) => {
  const agree = fc.property(patternOf(2), text, fc.nat(1), (source, subject, from) => {
    const tree = parsed(source);
    fc.pre(tree !== undefined);
    const [fast, complete] = [true, false].map((on) => outcome(new TreePattern(tree, on), encodeUtf8(subject), from));
    return fast === complete;
  });
  t.equal(fc.check(agree, { seed: 1, numRuns: 10_000 }).counterexample, null);
});

t.test('a search through a block finds the first match that a search of each line would', async (t) => {
  const agree = fc.property(patternOf(2), fc.array(text, { minLength: 1, maxLength: 3 }), (source, subjects) => {
    const tree = parsed(source);
    const lines = encodeUtf8(subjects.join('\n')).split('\n');
    const block = lines.join('\n');
    const finder = tree && new TreePattern(tree).blockFinder(block, () => block.length, false, context);
    fc.pre(finder !== undefined);
    const complete = new TreePattern(tree, false);
    let offset = 0;
    return lines.every((line) => {
      const expected = complete.matchLines({ count: 1, get: () => line }, 1, 0, false, context);
      const found = finder.match(block, offset);
      const [start, end] = [offset, (offset += line.length + 1)];
      if (!expected) return !found || found.origin >= end;
      return found?.start === start + expected.start.col && found.end === start + expected.end.col;
    });
  });
  t.equal(fc.check(agree, { seed: 1, numRuns: 3000 }).counterexample, null);
});

t.test('a mangled pattern matches or gives a Vim error', async (t) => {
  const mangled = joined(
    oneOf(String.raw`\ \ \v \V ( ) | & % [ ] ^ $ * + @ < > { } - , 1 a _ . z s d # ' = ! [: :] ~`),
    9,
  );
  const survives = fc.property(mangled, (source) => {
    const tree = parsed(source);
    if (tree) outcome(new TreePattern(tree), 'a(1)-a', 0);
  });
  t.equal(fc.check(survives, { seed: 1, numRuns: 10_000 }).counterexample, null);
});

t.test('work grows in step with the text where backtracking would explode', async (t) => {
  for (const source of ['\\(a*\\)*[bc]', '\\(a\\|aa\\)\\+[bc]', '.*.*.*.*.*.*[bc]', '\\(a\\{-}\\)\\{20}[bc]']) {
    const [small, large] = [5000, 50_000].map((length) => {
      let spent = 0;
      t.notOk(
        compilePattern(source, SYNTAX).test('a'.repeat(length), false, {
          ...context,
          spend: (steps) => (spent += steps),
        }),
      );
      return spent;
    });
    t.ok(small > 0 && large < 13 * small, source);
  }
});

t.test('a pattern that nests without end is refused', async (t) => {
  t.throws(() => compilePattern('\\%('.repeat(100_000), SYNTAX), LimitError);
});
