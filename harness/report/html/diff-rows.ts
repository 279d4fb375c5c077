// Two lists of lines, laid side by side.
import { diffWordsWithSpace } from 'diff';
import { lineChanges } from '../field-lines.ts';
import type { DiffRow, Pieces } from './page-data.ts';

const CONTEXT_LINES = 3;
const MAX_ROWS = 300;
const MAX_PIECE = 1000;
const MAX_WORD_EDITS = 40;

export function shortened(text: string): string {
  if (text.length <= MAX_PIECE) return text;
  const [head, tail] = [text.slice(0, MAX_PIECE / 2), text.slice(-MAX_PIECE / 2)];
  return `${head.replace(/[\ud800-\udbff]$/, '')}…${tail.replace(/^[\udc00-\udfff]/, '')}`;
}

/** For lines that have too little in common to go word by word: all between their common start and end is changed. */
function changedMiddles(one: string, other: string): [Pieces, Pieces] {
  const [left, right] = [[...one], [...other]];
  const most = Math.min(left.length, right.length);
  let [start, end] = [0, 0];
  while (start < most && left[start] === right[start]) start++;
  while (start + end < most && left.at(-1 - end) === right.at(-1 - end)) end++;
  const cut = (line: string[]): Pieces =>
    [line.slice(0, start), line.slice(start, line.length - end), line.slice(line.length - end)].map((part) =>
      shortened(part.join('')),
    );
  return [cut(left), cut(right)];
}

function changedWords(one: string, other: string): [Pieces, Pieces] {
  const isShort = Math.max(one.length, other.length) <= MAX_PIECE;
  const changes = isShort ? diffWordsWithSpace(one, other, { maxEditLength: MAX_WORD_EDITS }) : undefined;
  if (!changes) return changedMiddles(one, other);
  const side = (lacks: 'added' | 'removed'): Pieces =>
    changes
      .filter((change) => !change[lacks])
      .flatMap(({ value, added, removed }) => (added || removed ? ['', value] : [value, '']));
  return [side('added'), side('removed')];
}

/** The numbers of a left and a right line that share a row; 0 where a side has none. */
interface Pair {
  readonly left: number;
  readonly right: number;
  readonly same: boolean;
}

function pairsOf(reference: readonly string[], other: readonly string[]): Pair[] {
  const pairs: Pair[] = [];
  let [left, right, leftEnd, rightEnd] = [0, 0, 0, 0];
  const catchUp = (same: boolean): void => {
    while (left < leftEnd || right < rightEnd)
      pairs.push({ left: left < leftEnd ? ++left : 0, right: right < rightEnd ? ++right : 0, same });
  };
  const whole = [
    { value: reference, removed: true, added: false },
    { value: other, removed: false, added: true },
  ];
  for (const { value, added, removed } of lineChanges(reference, other) ?? whole) {
    const same = !added && !removed;
    if (same) catchUp(false);
    if (!added) leftEnd += value.length;
    if (!removed) rightEnd += value.length;
    if (same) catchUp(true);
  }
  catchUp(false);
  return pairs.map((pair) => ({ ...pair, same: reference[pair.left - 1] === other[pair.right - 1] }));
}

export function diffRows(reference: readonly string[], other: readonly string[]): DiffRow[] {
  const rowOf = ({ left, right, same }: Pair): DiffRow => {
    const [one, two] = [reference[left - 1], other[right - 1]];
    if (same) return { left: [left, [shortened(one)]], right: [right, [shortened(two)]], same };
    if (!right) return { left: [left, ['', shortened(one)]] };
    if (!left) return { right: [right, ['', shortened(two)]] };
    const pieces = changedWords(one, two);
    return { left: [left, pieces[0]], right: [right, pieces[1]] };
  };
  const pairs = pairsOf(reference, other);
  const isNearChange = (at: number): boolean =>
    pairs.slice(Math.max(0, at - CONTEXT_LINES), at + CONTEXT_LINES + 1).some(({ same }) => !same);
  const rows: DiffRow[] = [];
  pairs.forEach((pair, at) => {
    const last = rows.at(-1);
    if (rows.length < MAX_ROWS && isNearChange(at)) rows.push(rowOf(pair));
    else if (typeof last === 'number') rows[rows.length - 1] = last + 1;
    else rows.push(1);
  });
  return rows;
}
