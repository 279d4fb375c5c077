// The tree of an expression. Vim parses as it evaluates, so a syntax error is a node too: it fails when reached.
import type { Editor } from '../../editor/editor.ts';
import type { VimError } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import type { Type, Value } from '../../values/value.ts';
import type { FunctionCode } from '../calls/user-function.ts';
import type { Name } from '../variables/name.ts';

export type BinaryOperator = '+' | '-' | '.' | '*' | '/' | '%' | '<<' | '>>';
export type Comparison = '==' | '!=' | '>' | '>=' | '<' | '<=' | '=~' | '!~' | 'is' | 'isnot';

interface Placed {
  /** How far Vim has read when this node fails, which decides whether it finds a command after a bar. */
  end: number;
  /** The node ends in a dot that may turn out to join Strings; see `DottedNode`. */
  splits?: true;
}

/** A name with `{}` parts. */
export type CurlyName = readonly (Bytes | Node)[];

export interface Arguments {
  readonly nodes: readonly Node[];
  /** The error that ends a list which is not closed. */
  readonly error: VimError | undefined;
  /** What E116 shows in place of the function's name: from that name to the end of the line. */
  readonly quoted: Bytes | undefined;
  /** From the parenthesis, or from the name that a `:call` starts with, to the end of the line. */
  readonly rest: Bytes;
  /** These are the arguments of the function that a `:call` or `:defer` names. */
  readonly ofCommand: boolean;
}

type Shape<Kind extends string, Fields> = Placed & { readonly kind: Kind } & Fields;

export type MemberNode = Shape<
  'member',
  {
    readonly base: Node;
    readonly key: Bytes;
    readonly args: Arguments | undefined;
    /** Parses from the dot on as a concatenation. Absent where only a Dictionary will do. */
    readonly parseTail: (() => Node) | undefined;
    tail: Node | undefined;
    /** From the start of the name to the end of the line. */
    readonly quoted: Bytes;
  }
>;
export type IndexNode = Shape<
  'index',
  {
    readonly base: Node;
    readonly index: Node;
    readonly args: Arguments | undefined;
    /** The type of what the interpreter last found before the bracket. Compiled code has a short way for that alone. */
    seen: Type | undefined;
  }
>;
export type CallNode = Shape<'call', { readonly name: Name | CurlyName; readonly args: Arguments }>;
export type MethodNode = Shape<
  'method',
  {
    readonly base: Node;
    readonly name: Name | CurlyName | undefined;
    readonly callee: Node | undefined;
    /** The text of a callee such as `dict.Name`. */
    readonly path?: Bytes;
    readonly args: Arguments;
  }
>;
export type BinaryNode = Shape<
  'binary',
  { readonly operator: BinaryOperator; readonly left: Node; readonly right: Node }
>;
export type CompareNode = Shape<
  'compare',
  { readonly operator: Comparison; readonly ignoreCase: boolean | undefined; readonly left: Node; readonly right: Node }
>;
export type LambdaNode = Shape<'lambda', { readonly code: () => FunctionCode; readonly names: readonly Name[] }>;
export type DictNode = Shape<
  'dict',
  {
    readonly entries: readonly (readonly [Node, Node])[];
    /** An error after which it is evaluated all the same. */
    readonly flaw: Bytes | undefined;
  }
>;

/**
 * A sum that holds `a.b`, which is a member if `a` is a Dictionary and a concatenation otherwise. It is parsed as a
 * member. On any other value the operators to the left are finished, and the member's `tail` goes on from there.
 */
export type DottedNode = Shape<'dotted', { readonly sum: Node }>;

export type PostfixNode =
  | MemberNode
  | IndexNode
  | MethodNode
  | Shape<'slice', { readonly base: Node; readonly from: Node | undefined; readonly to: Node | undefined }>
  | Shape<'invoke', { readonly base: Node; readonly args: Arguments }>;

/** `skipError` is the syntax error in the last operand, which is given even where that operand is skipped. */
type Skipping = { readonly skipError: VimError | undefined };

export type Node =
  | Shape<'literal', { readonly value: Value }>
  /** A String with a `\<Char-...>` that holds no number. It has its value, after so many E474. */
  | Shape<'flawed', { readonly value: Bytes; readonly errors: number }>
  | Shape<'blob', { readonly bytes: readonly number[] }>
  | Shape<'variable', { readonly name: Name }>
  | Shape<'curly', { readonly name: CurlyName }>
  | Shape<'option', { readonly name: Bytes; readonly scope: 'global' | 'local' | undefined }>
  | Shape<'environment' | 'register', { readonly name: Bytes }>
  | Shape<'list', { readonly items: readonly Node[] }>
  | Shape<'interpolation', { readonly parts: readonly Node[] }>
  | Shape<'unary', { readonly operators: Bytes; readonly operand: Node }>
  | Shape<'&&' | '||' | '??', { readonly left: Node; readonly right: Node } & Skipping>
  | Shape<
      '?:',
      { readonly test: Node; readonly yes: Node; readonly no: Node; readonly yesError: VimError | undefined } & Skipping
    >
  | Shape<'broken', { readonly before: readonly Node[]; readonly error: VimError }>
  /** The value so far, at the start of a member's tail. */
  | Shape<'hole', object>
  /** Stands right before a dot that was parsed as a concatenation, as in `x.a:b`. `reparse` is for a Dictionary. */
  | Shape<'joined', { readonly operand: Node; readonly lacksKey?: true; readonly reparse: () => void }>
  | DictNode
  | LambdaNode
  | BinaryNode
  | CompareNode
  | CallNode
  | DottedNode
  | PostfixNode;

export interface Expression {
  root: Node;
  /** The whole line that it stands in. */
  readonly text: Bytes;
  readonly start: number;
  /** Past the white space after it; or where the syntax error is. */
  end: number;
  broken: boolean;
  /** What is wrong with one that is broken. */
  fault: VimError | undefined;
  /** Vim fails at a shift that it only passes over, and loses the rest of the line. */
  hasShift: boolean;
  /** For one that is given as a String: how often it was evaluated, and its compiled form, which may decline. */
  uses: number;
  compiled: ((vim: Editor) => Value | undefined) | undefined;
}
