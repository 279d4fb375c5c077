// Decides which characters an item of a pattern takes, once case and the class options are known.
import type { Bytes } from '../text/bytes.ts';
import { foldCodePoint, lowerCodePoint, upperCodePoint } from '../text/case.ts';
import { charSet, type CharSet } from '../text/classes.ts';
import { NAMED_CLASSES } from './named-classes.ts';
import type { ClassOption, MatchContext } from './pattern.ts';
import { takesLineBreak, type CharNode, type SetMember, type SetNode } from './tree.ts';

/** The code that a line break of a buffer has while matching. No String or line can hold it. */
export const LINE_BREAK = 0;

export interface CharTest {
  /** Bit `n` is set if ASCII code `n` passes. */
  readonly ascii: bigint;
  /** Which of the other code points pass. */
  readonly wide: 'none' | 'some' | 'all';
  has(code: number): boolean;
}

const NEWLINE = 0x0a;
const EMPTY_SET: CharSet = new Uint8Array(256);
/** The Kelvin sign folds to the first and the long s to the second. */
const FOLDED_FROM_WIDE = [0x6b, 0x73];

export function asciiBits(has: (code: number) => boolean): bigint {
  let bits = 0n;
  for (let base = 96; base >= 0; base -= 32) {
    let word = 0;
    for (let bit = 0; bit < 32; bit++) if (has(base + bit)) word |= 1 << bit;
    bits = (bits << 32n) | BigInt(word >>> 0);
  }
  return bits;
}

function inFoldedRange(code: number, first: number, last: number): boolean {
  const folded = foldCodePoint(code);
  if (first === last) return folded === foldCodePoint(first);
  const isInside = (other: number): boolean => other >= first && other <= last && foldCodePoint(other) === folded;
  return isInside(code) || isInside(folded) || isInside(upperCodePoint(folded)) || isInside(lowerCodePoint(code));
}

/** All that a match depends on and the tree does not say. It remembers the options that it was asked for. */
export class MatchRules {
  private readonly options: { name: ClassOption; value: Bytes }[] = [];
  private readonly tests = new Map<CharNode | SetNode, CharTest>();

  constructor(
    readonly ignoreCase: boolean,
    readonly inBuffer: boolean,
    optionNames: readonly ClassOption[],
    context: MatchContext,
  ) {
    for (const name of optionNames) this.options.push({ name, value: context.classOption(name) });
  }

  holdIn(context: MatchContext): boolean {
    const { options } = this;
    for (let i = 0; i < options.length; i++)
      if (context.classOption(options[i].name) !== options[i].value) return false;
    return true;
  }

  optionSet(name: ClassOption | undefined): CharSet {
    const option = this.options.find((candidate) => candidate.name === name);
    return (option && charSet(option.value)) ?? EMPTY_SET;
  }

  testOf(node: CharNode | SetNode): CharTest {
    let test = this.tests.get(node);
    if (!test) this.tests.set(node, (test = node.kind === 'char' ? this.charTest(node.code) : this.setTest(node)));
    return test;
  }

  private charTest(code: number): CharTest {
    if (!this.ignoreCase) {
      const isAscii = code < 0x80;
      return {
        ascii: isAscii ? 1n << BigInt(code) : 0n,
        wide: isAscii ? 'none' : 'some',
        has: (other) => other === code,
      };
    }
    return this.setTest({
      kind: 'set',
      members: [{ kind: 'range', first: code, last: code }],
      negated: false,
      lineBreak: false,
    });
  }

  private setTest(node: SetNode): CharTest {
    const { members, negated } = node;
    const tests = members.map((member) => this.memberTest(member));
    const takesBreak = this.inBuffer && takesLineBreak(node);
    const takesNewline = !this.inBuffer && node.lineBreak;
    const has = (code: number): boolean => {
      if (code === LINE_BREAK) return takesBreak;
      return (takesNewline && code === NEWLINE) || tests.some((test) => test(code)) !== negated;
    };
    const wide = members.some((member) => this.mayBeWide(member)) ? 'some' : negated ? 'all' : 'none';
    return { ascii: asciiBits(has), wide, has };
  }

  private memberTest(member: SetMember): (code: number) => boolean {
    if (member.kind === 'newline') return (code) => code === NEWLINE && !this.inBuffer;
    if (member.kind === 'class') {
      const named = NAMED_CLASSES[member.name];
      const set = this.optionSet(named.option);
      return (code) => !(member.latin1 && code > 0xff) && named.has(code, set);
    }
    const { first, last } = member;
    return this.ignoreCase ? (code) => inFoldedRange(code, first, last) : (code) => code >= first && code <= last;
  }

  private mayBeWide(member: SetMember): boolean {
    if (member.kind !== 'range') return member.kind === 'class' && NAMED_CLASSES[member.name].wide === true;
    if (member.last >= 0x80) return true;
    return this.ignoreCase && FOLDED_FROM_WIDE.some((code) => inFoldedRange(code, member.first, member.last));
  }
}
