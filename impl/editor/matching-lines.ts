// Tells which of many lines a pattern matches in. They are taken in blocks, so that one search goes through each.
import type { BlockFinder, MatchContext } from '../patterns/pattern.ts';
import type { LineTree } from '../text/line-tree.ts';
import type { PackedLines } from '../text/packed-lines.ts';
import type { Query } from './search-memory.ts';

export const BLOCK_LINES = 2048;
/** Fewer lines are quicker to test one by one than a new regular expression is to compile. */
const FEWEST_BLOCK_LINES = 200;
const LINES_PER_STEP = 16;

type Search = Pick<Query, 'pattern' | 'ignoreCase'>;

function longestLine({ starts }: PackedLines): number {
  let longest = 0;
  for (let index = 1; index < starts.length; index++) longest = Math.max(longest, starts[index] - starts[index - 1]);
  return longest;
}

/** Lines `first` to `last` as a block, if the pattern can be looked for in them all at once. */
export function searchableBlock(
  lines: LineTree,
  first: number,
  last: number,
  { pattern, ignoreCase }: Search,
  context: MatchContext,
): { readonly block: PackedLines; readonly finder: BlockFinder } | undefined {
  context.spend(Math.floor((last - first) / LINES_PER_STEP));
  if (last - first < FEWEST_BLOCK_LINES || pattern.takesLineBreak) return undefined;
  const block = lines.packed(first, last);
  const finder = pattern.blockFinder(block.text, () => longestLine(block), ignoreCase, context);
  return finder && { block, finder };
}

function markHits({ text, starts }: PackedLines, expression: RegExp, hits: Int32Array, offset: number): void {
  const base = starts[0];
  let index = 0;
  for (expression.lastIndex = 0; expression.test(text); expression.lastIndex = starts[++index] - base) {
    const end = base + expression.lastIndex;
    while (starts[index + 1] <= end) index++;
    hits[(offset + index) >> 5] |= 1 << (offset + index);
  }
}

/** A bit for each line from `first` to `last`, the lowest first, which is set if a match begins in that line. */
export function matchingLines(
  lines: LineTree,
  first: number,
  last: number,
  search: Search,
  context: MatchContext,
): Int32Array {
  const hits = new Int32Array(2 + (Math.max(0, last - first) >> 5));
  for (let from = first; from <= last; from += BLOCK_LINES) {
    const to = Math.min(last, from + BLOCK_LINES - 1);
    const found = searchableBlock(lines, from, to, search, context);
    if (found) markHits(found.block, found.finder.expression, hits, from - first);
    for (let line = from; !found && line <= to; line++)
      if (search.pattern.testLine(lines, line, search.ignoreCase, context))
        hits[(line - first) >> 5] |= 1 << (line - first);
  }
  return hits;
}
