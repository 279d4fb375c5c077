// The way in: a cached pattern that picks, for each text, the fastest means that gives the matcher's answer.
import type { Bytes } from '../text/bytes.ts';
import { position, type Position } from '../text/position.ts';
import { Alphabet, alphabetOf } from './alphabet.ts';
import { safeLength } from './backtracking-cost.ts';
import { MatchRules } from './char-tests.ts';
import { Matcher } from './matcher.ts';
import { NAMED_CLASSES } from './named-classes.ts';
import { compileNative, type NativePattern } from './native.ts';
import { parsePattern } from './parser.ts';
import type {
  BlockFinder,
  ClassOption,
  LineSource,
  LinesMatch,
  MatchContext,
  Pattern,
  PatternSyntax,
  StringMatch,
} from './pattern.ts';
import { hasRivalBranches } from './quirks.ts';
import { requiredText } from './required-text.ts';
import { Subject } from './subject.ts';
import type { Registers } from './threads.ts';
import { childrenOf, contains, takesLineBreak, type PatternNode, type PatternTree } from './tree.ts';

const MAX_CACHED = 2000;
/** What a native match costs on the longest text that it is given. A budget looks at the clock after so many steps. */
const LONGEST_MATCH_STEPS = 10_000;
/** A native match in a shorter text is charged for only if the pattern backtracks much. */
const CHARGED_LENGTH = 256;

class SubjectMatch implements StringMatch {
  readonly origin: number;
  readonly start: number;
  readonly end: number;

  constructor(
    private readonly text: Bytes,
    private readonly registers: Registers,
    private readonly groupCount: number,
  ) {
    this.origin = registers[registers.length - 1];
    this.start = registers[0];
    this.end = registers[1];
  }

  group(index: number): Bytes | undefined {
    if (index > this.groupCount) return undefined;
    const start = this.registers[2 * index];
    const end = this.registers[2 * index + 1];
    return start < 0 || end < 0 ? undefined : this.text.slice(start, end);
  }
}

class BufferMatch implements LinesMatch {
  constructor(
    readonly origin: number,
    readonly start: Position,
    readonly end: Position,
    readonly joined: StringMatch,
  ) {}

  group(index: number): Bytes[] | undefined {
    return this.joined.group(index)?.split('\0');
  }
}

/** A pattern under one set of rules. */
class Variant {
  private readonly natives: (NativePattern | undefined | null)[] = [null, null, null, undefined];
  private readonly blockNatives: (NativePattern | undefined | null)[] = [null, null, null, undefined];
  private readonly safeLength: number;
  private readonly freeLength: number;
  private readonly hasRivals: boolean;
  private matcher: Matcher | undefined = undefined;
  private byteResults: (boolean | undefined)[] | undefined = undefined;

  constructor(
    private readonly tree: PatternTree,
    readonly rules: MatchRules,
    private readonly multiLine: boolean,
    mayBeNative: boolean,
  ) {
    this.hasRivals = !tree.oldEngine && hasRivalBranches(tree.root, rules);
    this.safeLength = mayBeNative && !multiLine && !this.hasRivals ? safeLength(tree.root, rules) : -1;
    this.freeLength = Math.min(CHARGED_LENGTH, this.safeLength / 8);
  }

  nativeFor(text: Bytes, from: number, context: MatchContext, whole = text): NativePattern | undefined {
    if (text.length > this.safeLength) return undefined;
    if (from === 0 && text.length > this.freeLength)
      context.spend((text.length >> 6) + Math.floor(LONGEST_MATCH_STEPS * (text.length / this.safeLength) ** 2));
    const alphabet = alphabetOf(whole);
    if (alphabet !== Alphabet.Ascii && (text.charCodeAt(from) & 0xc0) === 0x80) return undefined;
    const native = this.natives[alphabet];
    return native === null ? (this.natives[alphabet] = compileNative(this.tree, this.rules, alphabet)) : native;
  }

  /** A RegExp takes a carriage return for the end of a line, and a NUL would have to match what a newline does. */
  nativeForBlock(text: Bytes, longest: () => number, context: MatchContext): NativePattern | undefined {
    const bound = this.safeLength / 8;
    if ((text.length > bound && longest() > bound) || text.includes('\r') || text.includes('\0')) return undefined;
    context.spend(text.length >> 8);
    const alphabet = alphabetOf(text);
    const native = this.blockNatives[alphabet];
    return native !== null
      ? native
      : (this.blockNatives[alphabet] = compileNative(this.tree, this.rules, alphabet, true));
  }

  /** Scripts that scan a text ask about one byte at a time. */
  testByte(text: Bytes, context: MatchContext): boolean | undefined {
    this.byteResults ??= new Array<boolean | undefined>(256).fill(undefined);
    return (this.byteResults[text.charCodeAt(0)] ??= this.nativeFor(text, 0, context)?.test(text));
  }

  match(subject: Subject, from: number, context: MatchContext): StringMatch | undefined {
    this.matcher ??= new Matcher(this.tree, this.rules, this.multiLine, this.hasRivals);
    const registers = this.matcher.match(subject, from, context);
    return registers && new SubjectMatch(subject.text, registers, this.tree.groupCount);
  }
}

function collectOptions(node: PatternNode, options: Set<ClassOption>): Set<ClassOption> {
  if (node.kind === 'anchor' && node.anchor.startsWith('word')) options.add('iskeyword');
  for (const member of node.kind === 'set' ? node.members : []) {
    const option = member.kind === 'class' && NAMED_CLASSES[member.name].option;
    if (option) options.add(option);
  }
  for (const child of childrenOf(node)) collectOptions(child, options);
  return options;
}

export class TreePattern implements Pattern {
  readonly multiLine: boolean;
  readonly takesLineBreak: boolean;
  readonly warning: Bytes | undefined;
  readonly helpTags: ReadonlySet<string>;
  private readonly seesLineBefore: boolean;
  private readonly required: Bytes;
  /** It is the required text and no more. */
  private readonly isLiteral: boolean;
  private readonly options: ClassOption[];
  private readonly variants: (Variant | undefined)[] = [undefined, undefined, undefined, undefined];

  /** Without `fastPaths` only the complete matcher is used, which is what they are tested against. */
  constructor(
    private readonly tree: PatternTree,
    private readonly fastPaths = true,
  ) {
    const { root } = tree;
    this.helpTags = tree.helpTags;
    this.takesLineBreak = contains(root, takesLineBreak);
    this.warning = tree.warning;
    this.multiLine = contains(
      root,
      (node) => node.kind === 'set' && (tree.oldEngine ? takesLineBreak(node) : node.lineBreak && !node.inBrackets),
    );
    this.seesLineBefore = contains(
      root,
      (node) => node.kind === 'look' && node.behind && contains(node, takesLineBreak),
    );
    this.required = fastPaths ? requiredText(tree) : '';
    const items = root.kind === 'sequence' ? root.items : [root];
    this.isLiteral = items.length === this.required.length && items.every(({ kind }) => kind === 'char');
    this.options = [...collectOptions(root, new Set())];
  }

  test(text: Bytes, ignoreCase: boolean, context: MatchContext): boolean {
    if (this.isAbsent(text, 0, ignoreCase)) return false;
    const variant = this.variant(ignoreCase, false, context);
    const known = text.length === 1 ? variant.testByte(text, context) : undefined;
    if (known !== undefined) return known;
    const native = variant.nativeFor(text, 0, context);
    return native ? native.test(text) : variant.match(new Subject(text), 0, context) !== undefined;
  }

  testLine(lines: LineSource, line: number, ignoreCase: boolean, context: MatchContext): boolean {
    const text = lines.get(line);
    if (this.isAbsent(text, 0, ignoreCase)) return false;
    const native = this.variant(ignoreCase, true, context).nativeFor(text, 0, context);
    return native ? native.test(text) : this.matchLines(lines, line, 0, ignoreCase, context) !== undefined;
  }

  matchString(
    text: Bytes,
    from: number,
    ignoreCase: boolean,
    context: MatchContext,
    whole = text,
  ): StringMatch | undefined {
    if (this.required !== '' && !(this.tree.ignoreCase ?? ignoreCase)) {
      const start = text.indexOf(this.required, from);
      if (start < 0) return undefined;
      const end = start + this.required.length;
      // A combining mark may follow.
      if (this.isLiteral && (end === text.length || text.charCodeAt(end) < 0x80))
        return new SubjectMatch(text, [start, end, start], 0);
    }
    const variant = this.variant(ignoreCase, false, context);
    const native = variant.nativeFor(text, from, context, whole);
    return native ? native.match(text, from) : variant.match(new Subject(text), from, context);
  }

  matchLines(
    lines: LineSource,
    line: number,
    from: number,
    ignoreCase: boolean,
    context: MatchContext,
  ): LinesMatch | undefined {
    const text = lines.get(line);
    if (from > text.length || this.isAbsent(text, from, ignoreCase)) return undefined;
    const variant = this.variant(ignoreCase, true, context);
    const native = variant.nativeFor(text, from, context);
    if (native) {
      const match = native.match(text, from);
      return match && new BufferMatch(match.origin, position(line, match.start), position(line, match.end), match);
    }
    const startsBefore = this.seesLineBefore && line > 1;
    const subject = startsBefore ? new Subject(lines.get(line - 1), lines, line - 1) : new Subject(text, lines, line);
    if (startsBefore) {
      from += subject.text.length + 1;
      subject.extend();
    }
    const match = variant.match(subject, from, context);
    return (
      match &&
      new BufferMatch(
        subject.positionOf(match.origin).col,
        subject.positionOf(match.start),
        subject.positionOf(match.end),
        match,
      )
    );
  }

  blockFinder(text: Bytes, longest: () => number, ignoreCase: boolean, context: MatchContext): BlockFinder | undefined {
    return this.variant(ignoreCase, true, context).nativeForBlock(text, longest, context);
  }

  private isAbsent(text: Bytes, from: number, ignoreCase: boolean): boolean {
    return this.required !== '' && !(this.tree.ignoreCase ?? ignoreCase) && !text.includes(this.required, from);
  }

  private variant(byDefault: boolean, inBuffer: boolean, context: MatchContext): Variant {
    const ignoreCase = this.tree.ignoreCase ?? byDefault;
    const index = (ignoreCase ? 1 : 0) + (inBuffer ? 2 : 0);
    const known = this.variants[index];
    if (known !== undefined && (this.options.length === 0 || known.rules.holdIn(context))) return known;
    const rules = new MatchRules(ignoreCase, inBuffer, this.options, context);
    return (this.variants[index] = new Variant(this.tree, rules, inBuffer && this.takesLineBreak, this.fastPaths));
  }
}

interface CacheEntry extends PatternSyntax {
  readonly pattern: Pattern;
  readonly usesReplacement: boolean;
}

const cache = new Map<Bytes, CacheEntry>();

/** Throws a `VimError` for an invalid pattern. */
export function compilePattern(source: Bytes, syntax: PatternSyntax): Pattern {
  const { magic, cpoptions, engine, lastReplacement } = syntax;
  const entry = cache.get(source);
  if (entry?.magic === magic && entry.cpoptions === cpoptions && entry.engine === engine) {
    if (!entry.usesReplacement || entry.lastReplacement === lastReplacement) return entry.pattern;
  }
  const pattern = new TreePattern(parsePattern(source, syntax));
  if (cache.size >= MAX_CACHED) cache.clear();
  cache.set(source, {
    magic,
    cpoptions,
    engine,
    lastReplacement,
    pattern,
    usesReplacement: pattern.helpTags.has('/~'),
  });
  return pattern;
}
