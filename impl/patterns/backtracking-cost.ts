// A native RegExp backtracks and cannot be interrupted, so it gets only texts on which its worst case is short.
import type { MatchRules } from './char-tests.ts';
import { ANY_CHAR, firstChars } from './first-chars.ts';
import { canBeEmpty, childrenOf, contains, startsAtLineStart, type PatternNode, type RepeatNode } from './tree.ts';

/** At most `factor` ways to match for each way to cut the text in `cuts` places. */
interface Ways {
  readonly factor: number;
  readonly cuts: number;
}

/** What follows a part of the pattern. */
interface Rest {
  readonly firstChars: bigint;
  /** Nothing in it can fail, so no choice made before it is ever taken back. */
  readonly certain: boolean;
}

const ONE_WAY: Ways = { factor: 1, cuts: 0 };
const TOO_MANY: Ways = { factor: Infinity, cuts: 0 };
const MAX_STEPS = 1e8;
/** Beyond this a RegExp may run out of room for its backtracking. */
const MAX_LENGTH_WITH_LOOPS = 1 << 20;
const THE_END: Rest = { firstChars: 0n, certain: true };

function neverFails(node: PatternNode): boolean {
  if (node.kind === 'repeat') return node.min === 0;
  if (node.kind === 'sequence' || node.kind === 'group') return childrenOf(node).every(neverFails);
  return node.kind === 'matchStart' || node.kind === 'matchEnd';
}

class CostEstimate {
  /** Whether some loop may scan far and then be given up. */
  rescans = false;

  constructor(private readonly rules: MatchRules) {}

  /** A choice that the next character decides adds no ways. */
  ways(node: PatternNode, rest: Rest): Ways {
    switch (node.kind) {
      case 'sequence':
        return node.items.reduceRight((total: Ways, item) => {
          const { factor, cuts } = this.ways(item, rest);
          rest = this.before(item, rest);
          return { factor: total.factor * factor, cuts: total.cuts + cuts };
        }, ONE_WAY);
      case 'choice':
        return this.choiceWays(node.items, rest);
      case 'repeat':
        return this.repeatWays(node, rest);
      case 'group':
        return this.ways(node.body, rest);
      case 'look':
      case 'atomic':
        if (node.kind === 'look' && node.behind) return everyWay(node.body);
        return this.ways(node.body, { firstChars: ANY_CHAR, certain: false });
      case 'backReference':
        this.rescans = true;
        return ONE_WAY;
      default:
        return ONE_WAY;
    }
  }

  private before(node: PatternNode, rest: Rest): Rest {
    const own = firstChars(node, this.rules);
    return { firstChars: canBeEmpty(node) ? own | rest.firstChars : own, certain: rest.certain && neverFails(node) };
  }

  private choiceWays(items: readonly PatternNode[], rest: Rest): Ways {
    let taken = 0n;
    let overlaps = items.filter(canBeEmpty).length > 1;
    let sum = 0;
    let most = ONE_WAY;
    for (const item of items) {
      const chars = this.before(item, rest).firstChars;
      overlaps ||= (taken & chars) !== 0n;
      taken |= chars;
      const { factor, cuts } = this.ways(item, rest);
      sum += factor;
      most = { factor: Math.max(most.factor, factor), cuts: Math.max(most.cuts, cuts) };
    }
    return overlaps ? { factor: sum, cuts: most.cuts } : most;
  }

  private repeatWays({ body, min, max, greedy }: RepeatNode, rest: Rest): Ways {
    const own = firstChars(body, this.rules);
    const certain = rest.certain && min <= 1;
    const inner = this.ways(body, {
      firstChars: max > 1 ? own | rest.firstChars : rest.firstChars,
      certain: certain && max <= 1,
    });
    if (max > 1 && (inner.factor > 1 || inner.cuts > 0)) return TOO_MANY;
    if (max > 1 && !(certain && greedy)) this.rescans = true;
    if (min === max || (certain && !canBeEmpty(body)) || ((own & rest.firstChars) === 0n && !canBeEmpty(body)))
      return inner;
    return max - min > 8 ? { factor: 1, cuts: 1 } : { factor: inner.factor * (max - min + 1), cuts: inner.cuts };
  }
}

/** A look-behind is matched backwards, where the next character tells nothing: every choice in it counts. */
function everyWay(node: PatternNode): Ways {
  const parts = childrenOf(node).map(everyWay);
  const cuts = parts.reduce((sum, part) => sum + part.cuts, 0);
  if (node.kind === 'choice') return { factor: parts.reduce((sum, part) => sum + part.factor, 0), cuts };
  const factor = parts.reduce((product, part) => product * part.factor, 1);
  if (node.kind !== 'repeat') return { factor, cuts };
  if (node.max <= 1) return { factor: factor + 1, cuts };
  return factor > 1 || cuts > 0 ? TOO_MANY : { factor, cuts: 1 };
}

/** The longest text on which backtracking over `root` is sure to end soon; negative if there is none. */
export function safeLength(root: PatternNode, rules: MatchRules): number {
  const estimate = new CostEstimate(rules);
  const { factor, cuts } = estimate.ways(root, THE_END);
  const power = cuts + (startsAtLineStart(root) ? 0 : 1) + (estimate.rescans ? 1 : 0);
  if (factor > MAX_STEPS) return -1;
  if (factor < 100 && !contains(root, (node) => node.kind === 'repeat' && node.max > 1)) return Infinity;
  // A text of length n can be cut in k places in about n^k / k! ways.
  let allowed = MAX_STEPS / factor;
  for (let k = 2; k <= power; k++) allowed *= k;
  return Math.min(MAX_LENGTH_WITH_LOOPS, Math.floor(allowed ** (1 / Math.max(power, 1))) - power);
}
