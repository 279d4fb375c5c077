// Where Vim's engines depart from :help. The cases in cases/engine/patterns/quirks.yaml pin each rule.
import { encodeCodePoint } from '../text/utf8.ts';
import type { MatchRules } from './char-tests.ts';
import { firstChars } from './first-chars.ts';
import { NAMED_CLASSES } from './named-classes.ts';
import { canBeEmpty, childrenOf, contains, type LookNode, type PatternNode, type SetMember } from './tree.ts';

const isCheck = ({ kind }: PatternNode): boolean => ['anchor', 'mark', 'place', 'look', 'anyMarks'].includes(kind);

function mayEndWithCheck(node: PatternNode): boolean {
  if (node.kind !== 'sequence') return isCheck(node) || childrenOf(node).some(mayEndWithCheck);
  const lastText = node.items.findLastIndex((item) => !canBeEmpty(item));
  return node.items.slice(Math.max(lastText, 0)).some(mayEndWithCheck);
}

/**
 * Whether two branches may take the same text, the first ending in a check such as `^` or `\>`. Vim then gives that
 * first one the rank of the second, so `^\|a*` takes all the a's. So it is with an empty turn of a loop that
 * ends in a check, and what follows the loop: `\(^\|a\)\+` takes them too.
 */
export function hasRivalBranches(root: PatternNode, rules: MatchRules): boolean {
  return contains(root, (node) => {
    if (node.kind === 'repeat') return node.max > 1 && canBeEmpty(node.body) && mayEndWithCheck(node.body);
    // What the later branches that end in no check can start with, or whether they can be empty.
    let [chars, empty] = [0n, false];
    for (const item of node.kind === 'choice' ? node.items.toReversed() : []) {
      const own = firstChars(item, rules);
      if (mayEndWithCheck(item) && ((own & chars) !== 0n || (empty && canBeEmpty(item)))) return true;
      if (isCheck(item.kind === 'sequence' ? (item.items.at(-1) ?? item) : item)) continue;
      chars |= own;
      empty ||= canBeEmpty(item);
    }
    return false;
  });
}

/** How rarely an item is expected to match. Only the order matters. */
export const enum Rarity {
  Always,
  AnyChar,
  Look,
  Class,
  WordEdge,
  Char,
  LineEdge,
}

/** The rarity of the first item of `node`, with `rest` for what follows it. */
export function rarityOf(node: PatternNode, rest: Rarity): Rarity {
  switch (node.kind) {
    case 'char':
    case 'composed':
    case 'backReference':
      return Rarity.Char;
    case 'set':
      if (node.members.length > 0) return Rarity.Class;
      return node.negated ? Rarity.AnyChar : Rarity.LineEdge;
    case 'anchor':
      return node.anchor.startsWith('word') ? Rarity.WordEdge : Rarity.LineEdge;
    case 'mark':
    case 'place':
      return Rarity.WordEdge;
    case 'matchEnd':
      return Rarity.Class;
    case 'look':
    case 'atomic':
      return Rarity.Look;
    case 'sequence':
      return node.items.reduceRight((after: Rarity, item) => rarityOf(item, after), rest);
    case 'choice':
      return node.items.reduce((least: Rarity, item) => Math.min(least, rarityOf(item, rest)), Rarity.LineEdge);
    case 'group':
      return rarityOf(node.body, rest);
    case 'repeat':
      return node.min > 0 ? rarityOf(node.body, rest) : Math.min(rarityOf(node.body, rest), rest);
    default:
      return rest;
  }
}

/** A `\ze` in a look-around counts only where what comes after it matches more readily than its body. */
export function keepsMatchEnd({ body, behind }: LookNode, rest: Rarity): boolean {
  const own = rarityOf(body, Rarity.Class);
  return rest === Rarity.Always || (behind ? rest === Rarity.AnyChar && own > Rarity.Class : rest < own);
}

const ONE_BYTE_CLASSES = new Set(['digit', 'xdigit', 'octal', 'blank']);

/** How many bytes Vim reckons that a look-behind can take. From a smaller column it starts in the line before. */
export function reckonedBytes(node: PatternNode): number {
  const parts = node.kind === 'look' ? [] : childrenOf(node).map(reckonedBytes);
  if (node.kind === 'char') return encodeCodePoint(node.code).length;
  if (node.kind === 'choice') return Math.max(...parts);
  if (node.kind === 'repeat') return parts[0] * node.max || 0;
  if (node.kind !== 'set') return parts.reduce((sum, part) => sum + part, 0);
  const [member] = node.members;
  const isDigits = member?.kind === 'range' && member.first === 0x30 && (member.last === 0x37 || member.last === 0x39);
  const isClass = !node.inBrackets && member?.kind === 'class' && ONE_BYTE_CLASSES.has(member.name);
  const isNarrow = !node.negated && node.members.length === 1 && (isDigits || isClass);
  return isNarrow ? 1 : Infinity;
}

/** The ranges of `\d`, `\o`, `\x`, `\w`, `\h`, `\a`, `\l` and `\u`, in order. */
const CLASS_RANGES = new Set(['09', '07', '09AFaf', '09AZ__az', 'AZ__az', 'AZaz', 'az', 'AZ']);

/** Whether a negated collection with `\n` in it takes a newline all the same, as `[^0-9\n]` does by being `\_D`. */
export function isClassWithLineBreak(members: readonly SetMember[]): boolean {
  if (!members.some(({ kind }) => kind === 'newline')) return false;
  const ranges = members.map((member) =>
    member.kind === 'range' ? String.fromCharCode(member.first, member.last) : member.kind === 'class' ? ':' : '',
  );
  return CLASS_RANGES.has(ranges.sort().join(''));
}

/** A character with marks is `refused`, or is tested as if it were some `wide` one. */
export type MarkRule = 'refused' | 'wide';

/** In the old engine plain text may not end before a mark, and a repeated ASCII class does not look at the base. */
export function oldEngineMarkRules(root: PatternNode): Map<PatternNode, MarkRule> {
  const rules = new Map<PatternNode, MarkRule>();
  const visit = (node: PatternNode, following: PatternNode | undefined, isRepeated: boolean): void => {
    const goesOn = following?.kind === 'char' || following?.kind === 'anyMarks';
    if (node.kind === 'char' && !isRepeated && !goesOn) rules.set(node, 'refused');
    const member = node.kind === 'set' && !node.inBrackets ? node.members.at(0) : undefined;
    if (isRepeated && member?.kind === 'class' && !NAMED_CLASSES[member.name].option) rules.set(node, 'wide');
    const repeats = node.kind === 'repeat' && !(node.min === 0 && node.max === 1);
    childrenOf(node).forEach((child, index, all) =>
      visit(child, node.kind === 'sequence' ? all[index + 1] : undefined, repeats),
    );
  };
  visit(root, undefined, false);
  return rules;
}

/** Whether every match starts with one character beyond ASCII. Vim does not find that as a stray byte of its code. */
export function startsWithWideChar(node: PatternNode): boolean {
  if (node.kind === 'char') return node.code >= 0x80 && !node.stray;
  if (node.kind === 'sequence') return node.items.length > 0 && startsWithWideChar(node.items[0]);
  return (node.kind === 'group' || (node.kind === 'repeat' && node.min > 0)) && startsWithWideChar(node.body);
}
