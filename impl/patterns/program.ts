// Compiles a tree into the graph of steps that the matcher walks.
import { encodeCodePoint } from '../text/utf8.ts';
import type { CharTest, MatchRules } from './char-tests.ts';
import { byteTable, firstChars } from './first-chars.ts';
import { keepsMatchEnd, oldEngineMarkRules, Rarity, rarityOf, type MarkRule } from './quirks.ts';
import { canBeEmpty, childrenOf, startsAtLineStart, takesLineBreak } from './tree.ts';
import type { CharNode, LookNode, PatternNode, PatternTree, RepeatNode, SetNode } from './tree.ts';

export const enum Op {
  /** Takes one code point. */
  Char,
  /** Takes one character with its marks. */
  Set,
  Composed,
  AnyMarks,
  /** Goes on at `next` and, with less priority, at `other`. */
  Fork,
  /** Stores the place in register `slot`, unless that is -1. */
  Open,
  /** As `Open`, but a thread may pass it where another has been. That decides what an empty turn of a loop captures. */
  Close,
  /** Holds where text has been taken since the place in register `slot`. */
  Advanced,
  Assert,
  Look,
  Atomic,
  BackReference,
  /** A repeat too large to unroll, which counts its turns in register `slot`: `next` is its body and `other` its exit. */
  Count,
  Accept,
}

export class Step {
  next: Step = this;
  other: Step = this;
  slot = -1;
  node: PatternNode | undefined;
  test: CharTest | undefined;
  /** The answers of `test` for ASCII. */
  table: Uint8Array | undefined;
  /** In the old engine: what the step makes of a character that has marks. */
  marked: MarkRule | undefined;
  inner: Program | undefined;
  /** For a look-around: a `\ze` in it counts. */
  keepsEnd = true;
  /** How rarely the rest of the pattern, from here on, gets past its first item. */
  rarity = Rarity.Always;
  /** The first thread that comes here without a check on the way, and when. */
  claim: number[] | undefined;
  claimVisit = 0;
  /** The passing of a check from which that thread came; 0 for none. */
  claimCheck = 0;
  /** When the matcher last came by. */
  visit = 0;

  constructor(
    readonly op: Op,
    readonly id: number,
  ) {}
}

export interface Program {
  readonly entry: Step;
  /** The bytes that a match can start with; missing if it can be empty. */
  readonly firstBytes: Uint8Array | undefined;
  readonly anchored: boolean;
  /** How many bytes before its end a match can start, for a look-behind; 0 if there is no telling. */
  readonly reach: number;
}

export interface CompiledPattern {
  readonly main: Program;
  /** Start and end of the match and of each group, then the counters. */
  readonly registerCount: number;
  /** The registers that decide how a thread goes on. Threads that differ in them are kept apart. */
  readonly decidingSlots: readonly number[];
}

const MAX_UNROLLED = 2000;
const LONGEST_CHAR = 21;

function copiesOf({ min, max }: RepeatNode): number {
  return max === Infinity ? min + 1 : max;
}

function unrolledSize(node: PatternNode): number {
  const size = childrenOf(node).reduce((sum, child) => sum + unrolledSize(child), 1);
  return node.kind === 'repeat' ? size * copiesOf(node) : size;
}

function maxBytes(node: PatternNode): number {
  switch (node.kind) {
    case 'char':
      return Math.max(3, encodeCodePoint(node.code).length);
    case 'set':
    case 'composed':
    case 'anyMarks':
      return takesLineBreak(node) ? Infinity : LONGEST_CHAR;
    case 'backReference':
      return Infinity;
    case 'look':
      return 0;
    case 'repeat':
      return maxBytes(node.body) * node.max || 0;
    default:
      return childrenOf(node).reduce((sum, child) => sum + maxBytes(child), 0);
  }
}

class Compiler {
  registerCount: number;
  readonly decidingSlots = new Set<number>();
  private stepCount = 0;
  private readonly ranksLooks: boolean;
  private readonly markRules: ReadonlyMap<PatternNode, MarkRule>;
  private readonly tables = new Map<CharTest, Uint8Array>();

  constructor(
    private readonly tree: PatternTree,
    private readonly rules: MatchRules,
  ) {
    this.registerCount = 2 * (tree.groupCount + 1);
    this.markRules = tree.oldEngine && !tree.ignoreMarks ? oldEngineMarkRules(tree.root) : new Map();
    this.ranksLooks = !tree.oldEngine && tree.helpTags.has('/\\ze');
  }

  program(root: PatternNode, reach = 0): Program {
    const entry = this.compile(root, this.step(Op.Accept));
    const firstBytes =
      canBeEmpty(root) || this.markRules.size > 0 ? undefined : byteTable(firstChars(root, this.rules));
    return { entry, firstBytes, anchored: startsAtLineStart(root), reach };
  }

  private step(op: Op, next?: Step, node?: PatternNode, slot = -1): Step {
    const step = new Step(op, this.stepCount++);
    step.next = next ?? step;
    step.rarity = step.next.rarity;
    step.node = node;
    step.slot = slot;
    return step;
  }

  private fork(preferred: Step, other: Step): Step {
    const fork = this.step(Op.Fork, preferred);
    fork.other = other;
    return fork;
  }

  /** The first step of `node`, whose last steps lead to `next`. */
  private compile(node: PatternNode, next: Step): Step {
    const first = this.compileItem(node, next);
    first.marked ??= this.markRules.get(node);
    if (this.ranksLooks && first !== next) first.rarity = rarityOf(node, next.rarity);
    if (this.ranksLooks && node.kind === 'look') first.keepsEnd = keepsMatchEnd(node, next.rarity);
    return first;
  }

  private compileItem(node: PatternNode, next: Step): Step {
    switch (node.kind) {
      case 'char':
      case 'set':
        return this.character(node, next);
      case 'composed':
        return this.step(Op.Composed, next, node);
      case 'anyMarks':
        return this.step(Op.AnyMarks, next);
      case 'sequence':
        return node.items.reduceRight((rest: Step, item) => this.compile(item, rest), next);
      case 'choice':
        return node.items.map((item) => this.compile(item, next)).reduceRight((rest, first) => this.fork(first, rest));
      case 'group': {
        if (node.index === 0 && this.tree.helpTags.has('/\\@>')) next = this.step(Op.Close, next);
        if (node.index === 0) return this.step(Op.Open, this.compile(node.body, next));
        const close = this.step(Op.Close, next, node, 2 * node.index + 1);
        return this.step(Op.Open, this.compile(node.body, close), node, 2 * node.index);
      }
      case 'repeat':
        return copiesOf(node) > 1 && unrolledSize(node) > MAX_UNROLLED
          ? this.counted(node, next)
          : this.unrolled(node, next);
      case 'look':
        return this.nested(Op.Look, node, this.program(node.body, this.reachOf(node)), next);
      case 'atomic':
        return this.nested(Op.Atomic, node, this.program(node.body), next);
      case 'backReference':
        if (node.index > this.tree.groupCount) return this.step(Op.Open, next);
        this.decidingSlots.add(2 * node.index).add(2 * node.index + 1);
        return this.step(Op.BackReference, next, node, 2 * node.index);
      case 'matchStart':
        return this.step(Op.Open, next, node, 0);
      case 'matchEnd':
        return this.step(Op.Close, next, node, 1);
      default:
        return this.step(Op.Assert, next, node);
    }
  }

  /** With `\Z` a character takes its marks along; in the old engine only where more plain text follows. */
  private character(node: CharNode | SetNode, next: Step): Step {
    const { ignoreMarks, oldEngine } = this.tree;
    const takesMarks = node.kind === 'set' || (ignoreMarks && (!oldEngine || next.node?.kind === 'char'));
    const [step, test] = [this.step(takesMarks ? Op.Set : Op.Char, next, node), this.rules.testOf(node)];
    step.test = test;
    step.table = this.tables.get(test) ?? byteTable(test.ascii);
    this.tables.set(test, step.table);
    return step;
  }

  private nested(op: Op, node: PatternNode, inner: Program, next: Step): Step {
    const step = this.step(op, next, node);
    step.inner = inner;
    return step;
  }

  private reachOf(node: LookNode): number {
    const reach = node.limit || maxBytes(node.body);
    return reach === Infinity ? 0 : reach || 1;
  }

  private unrolled({ body, min, max, greedy }: RepeatNode, next: Step): Step {
    let first = next;
    if (max === Infinity) {
      first = this.fork(next, next);
      first[greedy ? 'next' : 'other'] = this.compile(body, first);
    } else {
      for (let copy = min; copy < max; copy++) {
        const taken = this.compile(body, first);
        first = greedy ? this.fork(taken, first) : this.fork(first, taken);
      }
    }
    for (let copy = min - 1; copy >= 0; copy--)
      first =
        copy > 0 && copy === min - 1 && this.tree.oldEngine && canBeEmpty(body)
          ? this.advancing(body, first)
          : this.compile(body, first);
    return first;
  }

  /** In the old engine, the last of several turns that a repeat must take may not be empty. */
  private advancing(body: PatternNode, next: Step): Step {
    const slot = this.registerCount++;
    this.decidingSlots.add(slot);
    return this.step(Op.Open, this.compile(body, this.step(Op.Advanced, next, undefined, slot)), undefined, slot);
  }

  private counted(node: RepeatNode, next: Step): Step {
    const count = this.step(Op.Count, next, node, this.registerCount++);
    this.decidingSlots.add(count.slot);
    count.next = this.compile(node.body, count);
    count.other = next;
    return count;
  }
}

export function compileProgram(tree: PatternTree, rules: MatchRules): CompiledPattern {
  const compiler = new Compiler(tree, rules);
  const main = compiler.program(tree.root);
  return { main, registerCount: compiler.registerCount, decidingSlots: [...compiler.decidingSlots] };
}
