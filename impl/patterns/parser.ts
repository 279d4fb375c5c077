// Turns a pattern into a tree. Vim's two engines accept nearly the same patterns, but word their errors differently.
import { errorText, fail, LimitError, VimError } from '../errors/errors.ts';
import type { Bytes } from '../text/bytes.ts';
import { charLength, isCombining } from '../text/characters.ts';
import { codePointAt, codePointLength } from '../text/utf8.ts';
import { collectionEnd, readCollection } from './collection.ts';
import { LETTER_CLASSES } from './named-classes.ts';
import type { PatternSyntax } from './pattern.ts';
import { failAtChar, readPercentItem } from './percent-items.ts';
import { isClassWithLineBreak } from './quirks.ts';
import { Scanner, type MagicLevel, type Token } from './scanner.ts';
import { sequence, type Anchor, type PatternNode, type PatternTree } from './tree.ts';

const ANCHORS: Partial<Record<string, Anchor>> = { '^': 'lineStart', $: 'lineEnd', '<': 'wordStart', '>': 'wordEnd' };
const MULTIS = new Set('*+=?{@');
const FLAGS = new Set('cCZvmMV');
const CONCAT_ENDS = new Set('|&)');
/** The old engine has room for so many `\{` after more than a single character. */
const MAX_COMPLEX_COUNTS = 10;
const MAX_GROUPS = 9;
const MAX_NESTING = 200;
const MAX_LENGTH = 1 << 18;
/** Each `[` that is never closed costs a look at the whole rest of the pattern. */
const MAX_LOOKING_AHEAD = 1 << 24;
const LIMITS = /(-?)(\d*)(,?)(\d*)\\?\}/y;
/** From this count on, Vim takes the upper limit of `\{}` as none. */
const NO_LIMIT = 32767 << 16;

function codePoints(text: Bytes): number[] {
  const codes: number[] = [];
  for (let at = 0; at < text.length; at += codePointLength(text, at)) codes.push(codePointAt(text, at));
  return codes;
}

class Parser {
  readonly helpTags = new Set<string>();
  readonly scanner: Scanner;
  readonly oldEngine: boolean;
  readonly cpoptions: Bytes;
  private groupCount = 0;
  private complexCounts = 0;
  private readonly closedGroups = new Set<number>();
  private readonly warning: Bytes | undefined;
  private depth = 0;
  /** Where the last plain character ended. */
  private literalEnd = -1;
  private lookedAhead = 0;
  private ignoreCase: boolean | undefined;
  private ignoreMarks = false;

  constructor(
    source: Bytes,
    private readonly syntax: PatternSyntax,
  ) {
    if (source.length > MAX_LENGTH) throw new LimitError(`A pattern is longer than ${MAX_LENGTH} bytes`);
    const choosesEngine = /^\\%#=[012]/.test(source);
    if (choosesEngine) this.helpTags.add('/\\%#=');
    else if (source.startsWith('\\%#=')) this.warning = errorText(864);
    this.oldEngine = (choosesEngine ? Number(source[4]) : syntax.engine) === 1;
    this.cpoptions = syntax.cpoptions;
    this.scanner = new Scanner(source, choosesEngine ? 5 : 0, syntax.magic ? 'm' : 'M');
  }

  parse(): PatternTree {
    const root = this.readChoice();
    if (this.scanner.peek().special === ')') fail(55, this.scanner.backslash);
    const { groupCount, ignoreCase, ignoreMarks, oldEngine, warning, helpTags } = this;
    return { root, groupCount, ignoreCase, ignoreMarks, oldEngine, warning, helpTags };
  }

  private accept(special: Bytes): boolean {
    if (this.scanner.peek().special !== special) return false;
    this.scanner.next();
    this.helpTags.add(special === '|' ? '/\\bar' : `/\\${special}`);
    return true;
  }

  private readChoice(): PatternNode {
    const items = [this.readBranch()];
    while (this.accept('|')) items.push(this.readBranch());
    return items.length === 1 ? items[0] : { kind: 'choice', items };
  }

  private readBranch(): PatternNode {
    const conditions: PatternNode[] = [];
    let body = this.readConcat();
    for (; this.accept('&'); body = this.readConcat()) {
      conditions.push({ kind: 'look', body, behind: false, negated: false, limit: 0 });
    }
    return sequence([...conditions, body]);
  }

  private readConcat(): PatternNode {
    const items: PatternNode[] = [];
    for (;;) {
      const { char, special } = this.scanner.peek();
      if (char === '' || CONCAT_ENDS.has(special)) return sequence(items);
      if (FLAGS.has(special)) this.readFlag(special);
      else items.push(this.readPiece());
    }
  }

  private readFlag(flag: Bytes): void {
    this.helpTags.add(`/\\${flag}`);
    this.scanner.skipFlag();
    if (flag === 'c') this.ignoreCase = true;
    else if (flag === 'C') this.ignoreCase ??= false;
    else if (flag === 'Z') this.ignoreMarks = true;
    else this.scanner.level = flag as MagicLevel;
  }

  private readPiece(): PatternNode {
    const { scanner } = this;
    const atom = this.readAtom();
    if (!MULTIS.has(scanner.peek().special)) return atom;
    const piece = this.readMulti(atom, scanner.next().special);
    const { special } = scanner.peek();
    if (!MULTIS.has(special)) return piece;
    if (!this.oldEngine) fail(871);
    return special === '*' ? fail(61, scanner.isMagic ? '' : '\\') : fail(62, scanner.backslash, special);
  }

  private readMulti(body: PatternNode, multi: Bytes): PatternNode {
    if (multi === '@') return this.readLook(body);
    if (multi === '{') return this.readLimits(body);
    this.helpTags.add(multi === '*' ? '/star' : `/\\${multi}`);
    const max = multi === '*' || multi === '+' ? Infinity : 1;
    return { kind: 'repeat', body, min: multi === '+' ? 1 : 0, max, greedy: true };
  }

  private readLimits(body: PatternNode): PatternNode {
    const limits = this.scanner.take(LIMITS);
    if (!limits) {
      const message = errorText(554, this.scanner.backslash);
      throw new VimError(message, this.oldEngine ? [] : [errorText(870)]);
    }
    const [, minus, first, comma, second] = limits;
    this.helpTags.add(`/\\{${minus}`);
    const isComplex = body.kind !== 'char' && body.kind !== 'set';
    if (this.oldEngine && isComplex && ++this.complexCounts > MAX_COMPLEX_COUNTS) fail(60, this.scanner.backslash);
    const last = comma ? second : first;
    const bounds = [Number(first), last === '' || Number(last) >= NO_LIMIT ? Infinity : Number(last)];
    return { kind: 'repeat', body, min: Math.min(...bounds), max: Math.max(...bounds), greedy: !minus };
  }

  private readLook(body: PatternNode): PatternNode {
    const { scanner } = this;
    const limit = Number(scanner.take(/\d*/y)?.[0]);
    let sign = scanner.next().char;
    const behind = sign === '<';
    if (behind) sign = scanner.next().char;
    this.helpTags.add(`/\\@${behind ? '<' : ''}${sign}`);
    if (sign === '=' || sign === '!') return { kind: 'look', body, behind, negated: sign === '!', limit };
    if (sign === '>' && !behind) return { kind: 'atomic', body };
    return this.oldEngine ? fail(59, scanner.backslash) : failAtChar(869, sign);
  }

  private readAtom(): PatternNode {
    const isFirst = this.scanner.isAtStart;
    const token = this.scanner.next();
    const { special } = token;
    if (special === '') return this.readLiteral(token);
    if (MULTIS.has(special) || CONCAT_ENDS.has(special)) return this.misplaced(special);
    if (special === '%') return this.readPercent(isFirst);
    if (special === 'z') return this.readMatchBound();
    if (special === '_') return this.readLineBreakForm();
    this.helpTags.add(special === '[' ? '/[]' : '^$.~'.includes(special) ? `/${special}` : `/\\${special}`);
    if (special === '(') return this.readCapture();
    if (special === '~') return this.lastReplacement();
    if (special === 'n') return { kind: 'set', members: [], negated: false, lineBreak: true };
    if (special >= '1' && special <= '9') return this.backReference(Number(special));
    const anchor = ANCHORS[special];
    return anchor ? { kind: 'anchor', anchor } : (this.readSet(special, false) ?? this.readLiteral(token));
  }

  private misplaced(special: Bytes): never {
    const { scanner } = this;
    if (!this.oldEngine) fail(866, special);
    if (CONCAT_ENDS.has(special)) fail(369, scanner.backslash);
    return fail(64, special === '*' && scanner.isMagic ? '' : scanner.backslash, special);
  }

  private readLiteral({ char, start, end }: Token): PatternNode {
    const { scanner } = this;
    const escaped = scanner.source[start] === '\\';
    if (escaped && char < ' ') this.helpTags.add(`/${scanner.source.slice(start, end)}`);
    const code = codePointAt(char, 0);
    if (code >= 0x80 && char.length === 1) return { kind: 'char', code, stray: true };
    // The old engine takes the marks as plain characters that follow, so a multi after them is for the last alone.
    const followsBase = this.oldEngine && this.literalEnd === start;
    if (followsBase || !isCombining(code)) this.literalEnd = end;
    if (followsBase) return { kind: 'char', code };
    const hasMarks = !this.oldEngine && !escaped && charLength(scanner.source, start) > char.length;
    return hasMarks || isCombining(code) ? this.readComposed(end - char.length) : { kind: 'char', code };
  }

  private readComposed(start: number): PatternNode {
    const { scanner } = this;
    this.helpTags.add('patterns-composing');
    scanner.at = start + charLength(scanner.source, start);
    const marks = codePoints(scanner.source.slice(start, scanner.at));
    return { kind: 'composed', base: isCombining(marks[0]) ? undefined : marks.shift(), marks };
  }

  /** `.`, a class or a collection; nothing if `char` starts none of them. */
  private readSet(char: Bytes, lineBreak: boolean): PatternNode | undefined {
    const { scanner } = this;
    if (char === '[') return this.readBrackets(lineBreak);
    if (char === '.') {
      if (!lineBreak && isCombining(codePointAt(scanner.source, scanner.at)))
        return this.readComposed(scanner.next().start);
      return { kind: 'set', members: [], negated: true, lineBreak };
    }
    const name = LETTER_CLASSES[char] ?? LETTER_CLASSES[char.toLowerCase()];
    return name && { kind: 'set', members: [{ kind: 'class', name }], negated: !LETTER_CLASSES[char], lineBreak };
  }

  private readBrackets(lineBreak: boolean): PatternNode {
    const { scanner } = this;
    const { source, at } = scanner;
    const end = collectionEnd(source, at, this.cpoptions);
    if (end >= source.length) this.lookAhead();
    if (end >= source.length) return { kind: 'char', code: '['.charCodeAt(0) };
    const negated = source[at] === '^';
    let members = readCollection(source, negated ? at + 1 : at, end, this);
    scanner.at = end + charLength(source, end);
    // The old engine does not keep a String's newline out.
    if (negated && this.oldEngine) members = members.filter(({ kind }) => kind !== 'newline');
    else if (negated) lineBreak ||= isClassWithLineBreak(members);
    return { kind: 'set', members, negated, lineBreak, inBrackets: true };
  }

  private readLineBreakForm(): PatternNode {
    const { char } = this.scanner.next();
    this.helpTags.add('/\\_').add(char === '[' ? '/\\_[]' : `/\\_${char}`);
    if (char === '^' || char === '$') return { kind: 'anchor', anchor: char === '^' ? 'lineStart' : 'lineEnd' };
    const set = this.readSet(char, true);
    if (set) return set;
    if (this.oldEngine) fail(63);
    return char === '' ? fail(865) : fail(877, codePointAt(char, 0));
  }

  private readMatchBound(): PatternNode {
    const { char } = this.scanner.next();
    if (char === '(') fail(66);
    if (char >= '1' && char <= '9') fail(67);
    if (char !== 's' && char !== 'e') return this.oldEngine ? fail(68) : failAtChar(867, char);
    if (['*', '+', '{'].includes(this.scanner.peek().special)) fail(888, `\\z${char}`);
    this.helpTags.add(`/\\z${char}`);
    return { kind: char === 's' ? 'matchStart' : 'matchEnd' };
  }

  private readPercent(isFirst: boolean): PatternNode {
    const { char } = this.scanner.next();
    if (char === '[') return this.nested(() => this.readOptionalSequence());
    if (char === '(') {
      this.helpTags.add('/\\%(');
      return this.readGroup(0);
    }
    const item = readPercentItem(this, char);
    if (isFirst && item.kind === 'place' && item.unit === 'line') this.scanner.stayAtStart();
    return item;
  }

  private nested(read: () => PatternNode): PatternNode {
    this.checkDepth(++this.depth);
    const node = read();
    this.depth--;
    return node;
  }

  private lookAhead(): void {
    this.lookedAhead += this.scanner.source.length - this.scanner.at;
    if (this.lookedAhead > MAX_LOOKING_AHEAD) throw new LimitError('A pattern has too many items that are left open');
  }

  private checkDepth(depth: number): void {
    if (depth > MAX_NESTING) throw new LimitError(`A pattern nests more than ${MAX_NESTING} deep`);
  }

  private readCapture(): PatternNode {
    if (this.groupCount === MAX_GROUPS) return this.oldEngine ? fail(51, this.scanner.backslash) : fail(872);
    return this.readGroup(++this.groupCount);
  }

  private readGroup(index: number): PatternNode {
    const body = this.nested(() => this.readChoice());
    if (this.scanner.next().special !== ')') fail(index === 0 ? 53 : 54, this.scanner.backslash);
    this.closedGroups.add(index);
    return { kind: 'group', index, body };
  }

  private readOptionalSequence(): PatternNode {
    const { scanner } = this;
    const atoms: PatternNode[] = [];
    this.helpTags.add('/\\%[]');
    for (let token = scanner.peek(); token.char !== ']'; token = scanner.peek()) {
      if (token.char === '') fail(69, scanner.backslash);
      const opensGroup = token.special === '(' || (token.special === '%' && '(['.includes(scanner.source[token.end]));
      if (this.oldEngine && opensGroup) fail(369, scanner.backslash);
      this.checkDepth(this.depth + atoms.push(this.readAtom()));
    }
    scanner.next();
    if (atoms.length === 0) fail(70, scanner.backslash);
    const optional = (rest: PatternNode[], atom: PatternNode): PatternNode[] => [
      { kind: 'repeat', body: sequence([atom, ...rest]), min: 0, max: 1, greedy: true },
    ];
    return { kind: 'group', index: 0, body: atoms.reduceRight(optional, [])[0] };
  }

  private lastReplacement(): PatternNode {
    const text = this.syntax.lastReplacement ?? fail(33);
    return { kind: 'group', index: 0, body: sequence(codePoints(text).map((code) => ({ kind: 'char', code }))) };
  }

  /** A group may be named before it closes only if a look-behind follows, which may be matched first. */
  private backReference(index: number): PatternNode {
    const { source, at } = this.scanner;
    if (!this.closedGroups.has(index)) this.lookAhead();
    if (!this.closedGroups.has(index) && !/@<[=!]/.test(source.slice(at))) fail(65);
    return { kind: 'backReference', index };
  }
}

export function parsePattern(source: Bytes, syntax: PatternSyntax): PatternTree {
  return new Parser(source, syntax).parse();
}
