// The fast path: a RegExp over bytes, written from the tree where it is sure to find what the matcher would.
import { isIdentifier } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import { charClass, WORD_CLASS } from '../text/classes.ts';
import { encodeCodePoint } from '../text/utf8.ts';
import { Alphabet, byteClass, charSource, escapeByte } from './alphabet.ts';
import { asciiBits, type CharTest, type MatchRules } from './char-tests.ts';
import { byteTable, firstChars } from './first-chars.ts';
import type { BlockFinder, StringMatch } from './pattern.ts';
import { requiredText } from './required-text.ts';
import { canBeEmpty, childrenOf, contains } from './tree.ts';
import type { Anchor, LookNode, PatternNode, PatternTree, RepeatNode, SetNode } from './tree.ts';

/** Thrown by the writer at an item that a RegExp would treat differently. */
const INEXPRESSIBLE = new Error('inexpressible');
const MAX_SOURCE_LENGTH = 20_000;

function refuse(): never {
  throw INEXPRESSIBLE;
}

const isCapture = (node: PatternNode): boolean => node.kind === 'group' && node.index > 0;
const isBound = (node: PatternNode): boolean => node.kind === 'matchStart' || node.kind === 'matchEnd';

const isRun = (node: PatternNode): node is RepeatNode & { body: SetNode } =>
  node.kind === 'repeat' && node.max === Infinity && node.body.kind === 'set';

/** A RegExp forgets at each turn of a loop what the turn before captured, and Vim does not. */
function mayMissCapture(node: PatternNode): boolean {
  const isOptional = node.kind === 'choice' || node.kind === 'look' || (node.kind === 'repeat' && node.min === 0);
  return isOptional ? contains(node, isCapture) : childrenOf(node).some(mayMissCapture);
}

class SourceWriter {
  /** For each group of the pattern, its number in the RegExp. */
  readonly groups: number[] = [];
  /** Groups that hold the text from a `\zs` or a `\ze` to the end. */
  readonly startGroups: number[] = [];
  readonly endGroups: number[] = [];
  /** The group that holds the text before the only `\zs`, or 0. */
  prefixGroup = 0;
  private groupCount = 0;
  /** For a lazy loop, the characters of the run that follows it. */
  private readonly runsAfter = new Map<PatternNode, CharTest>();

  constructor(
    private readonly rules: MatchRules,
    private readonly alphabet: Alphabet,
    private readonly inBlock: boolean,
  ) {}

  /** Where `\zs` and `\ze` stand once, in order and outside any group, there is no need to capture the rest of the text. */
  writeRoot(root: PatternNode): string {
    const items = root.kind === 'sequence' ? root.items : [root];
    this.noteRuns(items);
    const bounds = items.filter((item) => contains(item, isBound)).map((item) => item.kind);
    if (!['matchStart', 'matchEnd', 'matchStart,matchEnd'].includes(bounds.join())) return this.write(root);
    const start = items.findIndex((item) => item.kind === 'matchStart');
    const end = items.findIndex((item) => item.kind === 'matchEnd');
    if (start >= 0) this.prefixGroup = ++this.groupCount;
    const prefix = start < 0 ? '' : `(${this.writeAll(items.slice(0, start))})`;
    const middle = this.writeAll(items.slice(start + 1, end < 0 ? undefined : end));
    return end < 0 ? prefix + middle : `${prefix}${middle}(?=${this.writeAll(items.slice(end + 1))})`;
  }

  /**
   * In `.\{-}\s*$`, once the rest has failed from the start of a run of white space, it fails from within that run too.
   * Trying it all the same takes quadratic time.
   */
  private noteRuns(items: readonly PatternNode[]): void {
    const steps = items.filter((item) => !isBound(item));
    for (const [index, loop] of steps.slice(0, -1).entries()) {
      const run = steps[index + 1];
      if (!isRun(loop) || !isRun(run) || loop.greedy || loop.min > 0) continue;
      const test = this.rules.testOf(run.body);
      if (test.wide === 'none') this.runsAfter.set(loop, test);
    }
  }

  private writeAll(items: readonly PatternNode[]): string {
    return items.map((item) => this.write(item)).join('');
  }

  private write(node: PatternNode): string {
    switch (node.kind) {
      case 'char':
        if (this.inBlock && node.code === 0x0a) refuse();
        if (this.rules.ignoreCase) return this.character(this.rules.testOf(node));
        return Array.from(encodeCodePoint(node.code), (byte) => escapeByte(byte.charCodeAt(0))).join('');
      case 'set':
        return this.character(this.rules.testOf(node));
      case 'sequence':
        return this.writeAll(node.items);
      case 'choice':
        return `(?:${node.items.map((item) => this.write(item)).join('|')})`;
      case 'group':
        return node.index === 0 ? this.write(node.body) : this.capture(node.index, node.body);
      case 'repeat':
        return this.repeat(node);
      case 'look':
        return this.look(node);
      case 'backReference':
        return this.rules.ignoreCase ? refuse() : `(?:\\${this.groups[node.index] ?? refuse()})`;
      case 'matchStart':
      case 'matchEnd':
        if (this.inBlock || (node.kind === 'matchStart' && this.endGroups.length > 0)) refuse();
        (node.kind === 'matchStart' ? this.startGroups : this.endGroups).unshift(++this.groupCount);
        return '(?=([^]*))';
      case 'anchor':
        return this.anchor(node.anchor);
      default:
        return refuse();
    }
  }

  private character(test: CharTest): string {
    return charSource(test, this.alphabet, !this.inBlock) ?? refuse();
  }

  private capture(index: number, body: PatternNode): string {
    const group = ++this.groupCount;
    const source = `(${this.write(body)})`;
    this.groups[index] = group;
    return source;
  }

  private repeat(node: RepeatNode): string {
    const { body, min, max, greedy } = node;
    const source = this.write(body);
    const run = this.runsAfter.get(node);
    if (run) return `(?:|(?:${source})+?(?<!${this.character(run)}))`;
    // Not `?`, which refuses a turn that takes nothing.
    if (min === 0 && max === 1) return greedy ? `(?:${source}|)` : `(?:|${source})`;
    if (canBeEmpty(body) || mayMissCapture(body) || contains(body, isBound) || min > 1000) refuse();
    return `(?:${source}){${min},${max === Infinity ? '' : max}}${greedy ? '' : '?'}`;
  }

  /** A RegExp matches a look-behind backwards, which shows in what it captures. */
  private look({ body, behind, negated, limit }: LookNode): string {
    const dependsOnDirection = (node: PatternNode): boolean => isCapture(node) || node.kind === 'backReference';
    if (contains(body, isBound) || (behind && (limit > 0 || contains(body, dependsOnDirection)))) refuse();
    return `(?${behind ? '<' : ''}${negated ? '!' : '='}${this.write(body)})`;
  }

  private anchor(anchor: Anchor): string {
    const { inBuffer } = this.rules;
    if (anchor === 'lineStart' || (anchor === 'fileStart' && !inBuffer)) return '^';
    if (anchor === 'lineEnd' || (anchor === 'fileEnd' && !inBuffer)) return '$';
    if (anchor !== 'wordStart' && anchor !== 'wordEnd') refuse();
    const keywords = this.rules.optionSet('iskeyword');
    const has = (code: number): boolean => charClass(code, keywords) >= WORD_CLASS;
    const ascii = asciiBits(has);
    if (this.alphabet === Alphabet.Ascii && ascii === asciiBits(isIdentifier)) {
      return anchor === 'wordStart' ? '\\b(?=\\w)' : '\\b(?!\\w)';
    }
    const word = this.character({ ascii, wide: 'some', has });
    return anchor === 'wordStart' ? `(?<!${word})(?=${word})` : `(?<=${word})(?!${word})`;
  }
}

class NativeMatch implements StringMatch {
  constructor(
    readonly origin: number,
    readonly start: number,
    readonly end: number,
    private readonly found: RegExpExecArray,
    private readonly groups: readonly number[],
  ) {}

  group(index: number): Bytes | undefined {
    if (index === 0) return this.found.input.slice(this.start, this.end);
    return index < this.groups.length ? this.found[this.groups[index]] : undefined;
  }
}

/** Where the last of `groups` that took part starts; they are listed from last to first. */
function boundOf(found: RegExpExecArray, groups: readonly number[], otherwise: number): number {
  for (const group of groups) if (found[group] !== undefined) return found.input.length - found[group].length;
  return otherwise;
}

export class NativePattern implements BlockFinder {
  private readonly movesBounds: boolean;

  constructor(
    readonly expression: RegExp,
    private readonly layout: SourceWriter,
    /** In a block, the lines that lack this are passed over. */
    private readonly required: Bytes,
  ) {
    this.movesBounds = layout.prefixGroup + layout.startGroups.length + layout.endGroups.length > 0;
  }

  test(text: Bytes): boolean {
    this.expression.lastIndex = 0;
    return this.expression.test(text);
  }

  match(text: Bytes, from: number): StringMatch | undefined {
    const { expression, layout } = this;
    const next = this.required === '' ? from : text.indexOf(this.required, from);
    if (next < 0) return undefined;
    expression.lastIndex = next === from ? from : Math.max(from, text.lastIndexOf('\n', next) + 1);
    const found = expression.exec(text);
    if (found === null) return undefined;
    let start = found.index;
    let end = start + found[0].length;
    if (this.movesBounds) {
      start =
        layout.prefixGroup > 0 ? start + found[layout.prefixGroup].length : boundOf(found, layout.startGroups, start);
      end = Math.max(start, boundOf(found, layout.endGroups, end));
    }
    return new NativeMatch(found.index, start, end, found, layout.groups);
  }
}

/** A look-behind at the start, as `\<` gives, is slow to try at every byte. */
function firstCharGuard({ root }: PatternTree, rules: MatchRules, source: string): string {
  if (!source.startsWith('(?<') || canBeEmpty(root)) return '';
  const table = byteTable(firstChars(root, rules));
  return `(?=${byteClass(1, 0xff, (byte) => table[byte] === 1)})`;
}

/** For texts of `alphabet` that hold no line break, or with `inBlock` for lines with a newline between them. */
export function compileNative(
  tree: PatternTree,
  rules: MatchRules,
  alphabet: Alphabet,
  inBlock = false,
): NativePattern | undefined {
  const writer = new SourceWriter(rules, alphabet, inBlock);
  try {
    const source = writer.writeRoot(tree.root);
    if (source.length > MAX_SOURCE_LENGTH) return undefined;
    const atCharStart =
      alphabet !== Alphabet.Ascii && canBeEmpty(tree.root) && source[0] !== '^' ? '(?![\\x80-\\xbf])' : '';
    const expression = new RegExp(atCharStart + firstCharGuard(tree, rules, source) + source, inBlock ? 'gm' : 'g');
    // V8 itself looks ahead for the text that an expression starts with.
    return new NativePattern(
      expression,
      writer,
      inBlock && !rules.ignoreCase && !source.startsWith('\\x') ? requiredText(tree) : '',
    );
  } catch (error) {
    if (error === INEXPRESSIBLE) return undefined;
    throw error;
  }
}
