// What a pattern is parsed into. The tree depends on no option that can change between two matches.
import type { Bytes } from '../text/bytes.ts';
import type { ClassName } from './named-classes.ts';

export type SetMember =
  | { readonly kind: 'range'; readonly first: number; readonly last: number }
  /** In the old engine a class in a collection ends at U+00FF. */
  | { readonly kind: 'class'; readonly name: ClassName; readonly latin1?: boolean }
  /** `\n` in a collection. In a String it is a newline; in a buffer it adds the line break unless the set is negated. */
  | { readonly kind: 'newline' };

/** One character with its combining marks. */
export interface SetNode {
  readonly kind: 'set';
  readonly members: readonly SetMember[];
  readonly negated: boolean;
  /** The `\_` form: a line break matches too. */
  readonly lineBreak: boolean;
  readonly inBrackets?: true;
}

/** One code point. */
export interface CharNode {
  readonly kind: 'char';
  readonly code: number;
  /** It was written as a byte that is no UTF-8. */
  readonly stray?: true;
}

/** A character that has at least these marks. With no `base`, any character that has them. */
export interface ComposedNode {
  readonly kind: 'composed';
  readonly base: number | undefined;
  readonly marks: readonly number[];
}

export interface RepeatNode {
  readonly kind: 'repeat';
  readonly body: PatternNode;
  readonly min: number;
  readonly max: number;
  readonly greedy: boolean;
}

export interface LookNode {
  readonly kind: 'look';
  readonly body: PatternNode;
  readonly behind: boolean;
  readonly negated: boolean;
  /** How many bytes to look back; 0 for no limit. */
  readonly limit: number;
}

export type Anchor = 'lineStart' | 'lineEnd' | 'wordStart' | 'wordEnd' | 'fileStart' | 'fileEnd' | 'cursor' | 'visual';

/** The sign that "here, minus the place named" must have. */
export type Relation = -1 | 0 | 1;

export type AssertionNode =
  | { readonly kind: 'anchor'; readonly anchor: Anchor }
  | { readonly kind: 'mark'; readonly name: Bytes; readonly relation: Relation }
  | {
      readonly kind: 'place';
      readonly unit: 'line' | 'col' | 'screenCol';
      readonly relation: Relation;
      /** From 1. */
      readonly value: number | 'cursor';
    };

export type PatternNode =
  | CharNode
  | SetNode
  | ComposedNode
  | RepeatNode
  | LookNode
  | AssertionNode
  | { readonly kind: 'sequence'; readonly items: readonly PatternNode[] }
  | { readonly kind: 'choice'; readonly items: readonly PatternNode[] }
  /** Index 0 captures nothing. */
  | { readonly kind: 'group'; readonly index: number; readonly body: PatternNode }
  | { readonly kind: 'atomic'; readonly body: PatternNode }
  | { readonly kind: 'backReference'; readonly index: number }
  | { readonly kind: 'anyMarks' }
  | { readonly kind: 'matchStart' }
  | { readonly kind: 'matchEnd' };

export interface PatternTree {
  readonly root: PatternNode;
  readonly groupCount: number;
  /** Set by `\c` and `\C`. */
  readonly ignoreCase: boolean | undefined;
  /** Set by `\Z`. */
  readonly ignoreMarks: boolean;
  readonly oldEngine: boolean;
  /** An error that Vim gives and then uses the pattern all the same. */
  readonly warning: Bytes | undefined;
  readonly helpTags: ReadonlySet<string>;
}

export function sequence(items: readonly PatternNode[]): PatternNode {
  return items.length === 1 ? items[0] : { kind: 'sequence', items };
}

export function childrenOf(node: PatternNode): readonly PatternNode[] {
  if ('items' in node) return node.items;
  return 'body' in node ? [node.body] : [];
}

export function contains(node: PatternNode, test: (node: PatternNode) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => contains(child, test));
}

export function takesLineBreak(node: PatternNode): boolean {
  if (node.kind !== 'set') return false;
  return node.lineBreak || (!node.negated && node.members.some((member) => member.kind === 'newline'));
}

export function canBeEmpty(node: PatternNode): boolean {
  switch (node.kind) {
    case 'char':
    case 'set':
    case 'composed':
      return false;
    case 'sequence':
      return node.items.every(canBeEmpty);
    case 'choice':
      return node.items.some(canBeEmpty);
    case 'repeat':
      return node.min === 0 || canBeEmpty(node.body);
    case 'group':
    case 'atomic':
      return canBeEmpty(node.body);
    default:
      return true;
  }
}

export function startsAtLineStart(node: PatternNode): boolean {
  switch (node.kind) {
    case 'anchor':
      return node.anchor === 'lineStart' || node.anchor === 'fileStart';
    case 'sequence':
      return node.items.length > 0 && startsAtLineStart(node.items[0]);
    case 'choice':
      return node.items.every(startsAtLineStart);
    case 'group':
      return startsAtLineStart(node.body);
    default:
      return false;
  }
}
