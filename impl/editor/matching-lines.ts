// Tells which of many lines a pattern matches in. They are taken in blocks, so that one search goes through each.
import type { MatchContext, Pattern } from '../patterns/pattern.ts';
import type { LineBlock, LineTree } from '../text/line-tree.ts';

export const BLOCK_LINES = 2048;
/** Fewer lines are quicker to test one by one than a new regular expression is to compile. */
export const FEWEST_BLOCK_LINES = 200;
const LINES_PER_STEP = 16;

export function longestLine({ starts }: LineBlock): number {
  let longest = 0;
  for (let index = 1; index < starts.length; index++) longest = Math.max(longest, starts[index] - starts[index - 1]);
  return longest;
}

function markHits({ text, starts }: LineBlock, expression: RegExp, hits: Uint8Array): void {
  const base = starts[0];
  let index = 0;
  for (expression.lastIndex = 0; expression.test(text); expression.lastIndex = starts[++index] - base) {
    const end = base + expression.lastIndex;
    while (starts[index + 1] <= end) index++;
    hits[index] = 1;
  }
}

/** For each line from `first` to `last`, 1 if a match begins in it. */
export function matchingLines(
  lines: LineTree,
  first: number,
  last: number,
  pattern: Pattern,
  ignoreCase: boolean,
  context: MatchContext,
): Uint8Array {
  const hits = new Uint8Array(Math.max(0, last - first + 1));
  for (let from = first; from <= last; from += BLOCK_LINES) {
    const to = Math.min(last, from + BLOCK_LINES - 1);
    context.spend(Math.floor((to - from) / LINES_PER_STEP));
    const block = hits.length >= FEWEST_BLOCK_LINES && !pattern.takesLineBreak && lines.block(from, to);
    const finder = block && pattern.blockFinder(block.text, longestLine(block), ignoreCase, context);
    if (finder) markHits(block, finder.expression, hits.subarray(from - first));
    else
      for (let line = from; line <= to; line++)
        if (pattern.testLine(lines, line, ignoreCase, context)) hits[line - first] = 1;
  }
  return hits;
}
