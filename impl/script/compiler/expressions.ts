// From an expression's tree to JavaScript statements that leave its value in a variable. What depends on whether the
// code has a frame, which is variables, calls and failures, is left to a subclass.
import type { Editor } from '../../editor/editor.ts';
import type { FunctionCode } from '../calls/user-function.ts';
import type { Arguments, BinaryNode, CompareNode, MemberNode, Node, PostfixNode } from '../expressions/syntax.ts';
import type { FunctionRow } from '../function-table.ts';
import { tablesOf } from '../tables.ts';
import { Name } from '../variables/name.ts';
import { fastItem, fastOperation } from './operations.ts';
import { all, type KnownType, type Writer } from './writer.ts';

const JS_COMPARISONS: Readonly<Record<string, string>> = {
  '==': '===',
  '!=': '!==',
  is: '===',
  isnot: '!==',
  '<': '<',
  '<=': '<=',
  '>': '>',
  '>=': '>=',
};

/** Writes what follows when a dot turns out to join Strings, given the value before it. */
type OnJoin = (value: string, dot: MemberNode) => void;

/** A call of a built-in function with a fitting number of arguments. */
export interface BuiltinCall {
  readonly row: FunctionRow;
  /** Where the base of a method goes among them. */
  readonly position: number;
}

export abstract class ExpressionCompiler {
  private hole = '';

  constructor(
    protected readonly vim: Editor,
    protected readonly out: Writer,
    /** That of the function that the expression is in. */
    protected readonly code: FunctionCode | undefined,
  ) {}

  /** A block that runs `code`, which follows the interpreter's rules, may fail, and changes nothing. */
  protected abstract slow(node: Node, code: string): string;
  /** Gives the value of `code`, which may need the frame and do anything. */
  protected abstract interpreted(node: Node, code: string): string;
  protected abstract unparsedTail(sum: Node, dot: MemberNode, before: string): string;
  abstract variable(node: Node, name: Name): string;
  protected abstract call(node: Node, name: Name, args: Arguments, base: Node | undefined, baseValue?: string): string;
  protected abstract invoke(node: Node, callee: string, args: Arguments, self: string): string;

  protected computed(node: Node, code: string, type?: KnownType): string {
    const result = this.out.temporary(type);
    this.out.write(this.slow(node, `${result} = ${code};`));
    return result;
  }

  protected builtinCall(name: Name, args: Arguments, isMethod: boolean): BuiltinCall | undefined {
    const row = name.isBuiltin ? tablesOf(this.vim).functions.get(name.text) : undefined;
    const count = args.nodes.length + Number(isMethod);
    const position = (row?.base ?? 1) - 1;
    if (!row || count < row.args[0] || count > row.args[1]) return undefined;
    return isMethod && (position < 0 || position > args.nodes.length) ? undefined : { row, position };
  }

  /** Where `a:1` and its kin are among the arguments; -1 for another key. */
  protected extraArgument(key: string): number {
    return this.code && /^[1-9]\d?$/.test(key) ? this.code.signature.parameters.length + Number(key) - 1 : -1;
  }

  /** `get(a:, 1, default)`, with no Dictionary made. */
  private optionalArgument(name: Name, { nodes, error }: Arguments): string | undefined {
    const [scope, key, fallback] = nodes;
    if (name.text !== 'get' || nodes.length !== 3 || error || !this.code?.signature.takesMore || this.code.isLambda)
      return undefined;
    if (scope.kind !== 'variable' || scope.name.text !== 'a:' || key.kind !== 'literal') return undefined;
    const index = typeof key.value === 'object' ? -1 : this.extraArgument(String(key.value));
    if (index < 0 || fallback.kind !== 'literal') return undefined;
    return this.assigned(`args.length > ${index} ? args[${index}] : ${this.value(fallback)}`);
  }

  /** Gives a constant or a variable. */
  value(node: Node, onJoin?: OnJoin): string {
    const { out } = this;
    if (failsWhenSkipped(node)) return this.walked(node);
    switch (node.kind) {
      case 'literal':
        return out.constant(node.value);
      case 'variable':
        return this.variable(node, node.name);
      case 'binary':
        return this.binary(node, onJoin);
      case 'compare':
      case '&&':
      case '||':
        return this.assigned(`${this.condition(node)} ? 1 : 0`, 'number');
      case 'unary':
        return this.signed(
          node,
          this.value(node.operand, onJoin && ((value, dot) => onJoin(this.signed(node, value), dot))),
        );
      case '?:':
        return this.choice(
          this.condition(node.test),
          () => this.value(node.yes),
          () => this.value(node.no),
        );
      case '??': {
        const left = this.value(node.left);
        return this.choice(
          `isTruthy(${left})`,
          () => left,
          () => this.value(node.right),
        );
      }
      case 'list':
        return this.assigned(`new List([${node.items.map((item) => this.value(item)).join(', ')}])`);
      case 'dict':
        return node.flaw ? this.walked(node) : this.dict(node);
      case 'call':
        if (!(node.name instanceof Name)) return this.walked(node);
        return this.optionalArgument(node.name, node.args) ?? this.call(node, node.name, node.args, undefined);
      case 'member':
      case 'index':
      case 'slice':
      case 'invoke':
      case 'method':
        return this.postfix(node, this.value(node.base, onJoin), onJoin);
      case 'dotted':
        return this.dotted(node.sum);
      case 'joined':
        return this.joined(node);
      case 'hole':
        return this.hole;
      case 'interpolation':
        return this.interpolation(node, node.parts);
      case 'option':
      case 'blob':
        return this.computed(node, `evaluate(vim, ${out.constant(node)})`);
      default:
        return this.walked(node);
    }
  }

  /** Gives a variable that holds a JavaScript boolean. */
  condition(node: Node): string {
    const { out } = this;
    if (node.kind === 'compare') return this.comparison(node);
    if (node.kind === 'unary' && node.operators === '!' && isTest(node.operand))
      return this.assigned(`!${this.condition(node.operand)}`);
    if ((node.kind === '&&' || node.kind === '||') && !failsWhenSkipped(node)) {
      const result = this.condition(node.left);
      out.write(`if (${node.kind === '&&' ? '' : '!'}${result}) {`);
      out.write(`${result} = ${this.condition(node.right)}; }`);
      return result;
    }
    const value = this.value(node);
    const result = out.temporary();
    out.write(
      `if (${out.is('number', value)}) ${result} = ${value} !== 0; else ${this.slow(node, `${result} = toBoolean(${value});`)}`,
    );
    return result;
  }

  protected assigned(code: string, type?: KnownType): string {
    const result = this.out.temporary(type);
    this.out.write(`${result} = ${code};`);
    return result;
  }

  protected walked(node: Node): string {
    return this.interpreted(node, `evaluate(vim, ${this.out.constant(node)})`);
  }

  private choice(test: string, yes: () => string, no: () => string): string {
    const result = this.out.temporary();
    this.out.write(`if (${test}) {`);
    this.out.write(`${result} = ${yes()}; } else {`);
    this.out.write(`${result} = ${no()}; }`);
    return result;
  }

  /** A Dictionary before a dot with no key is an error. Where a key follows, compiled code cannot be parsed anew. */
  private joined(node: Node & { kind: 'joined' }): string {
    const { out } = this;
    const value = this.value(node.operand);
    if (node.lacksKey) out.write(`if (${out.isA('Dict', value)}) ${this.slow(node, 'throw NO_KEY;')}`);
    return value;
  }

  private interpolation(node: Node, parts: readonly Node[]): string {
    const { out } = this;
    let text = out.constant('');
    for (const part of parts) {
      const [value, result] = [this.value(part), out.temporary('string')];
      const slow = this.slow(node, `${result} = concatenate(vim, ${text}, interpolatedText(vim, ${value}));`);
      out.unless(fastOperation(this.vim, out, '.', text, value, result), slow);
      text = result;
    }
    return text;
  }

  private signed(node: Node & { kind: 'unary' }, value: string): string {
    const result = this.out.temporary();
    const slow = this.slow(node, `${result} = applySigns(${this.out.constant(node.operators)}, ${value});`);
    const fast =
      node.operators === '!' ? `${value} === 0 ? 1 : 0` : node.operators === '-' ? `0 - ${value}` : undefined;
    this.out.write(fast ? `if (${this.out.is('number', value)}) ${result} = ${fast}; else ${slow}` : slow);
    return result;
  }

  private binary(node: BinaryNode, onJoin: OnJoin | undefined): string {
    const { out } = this;
    const operator = out.constant(node.operator);
    const left = this.value(node.left, onJoin);
    if (node.right.kind !== 'literal' && !out.typeOf(left))
      out.write(`if (typeof ${left} === 'object') ${this.slow(node.left, `checkLeftOperand(${operator}, ${left});`)}`);
    const apply = (right: string): string => {
      const result = out.temporary(node.operator === '.' ? 'string' : undefined);
      const slow = this.slow(node, `${result} = binary(vim, ${operator}, ${left}, ${right});`);
      out.unless(fastOperation(this.vim, out, node.operator, left, right, result), slow);
      return result;
    };
    return apply(this.value(node.right, onJoin && ((value, dot) => onJoin(apply(value), dot))));
  }

  private comparison(node: CompareNode): string {
    const { out } = this;
    const left = this.value(node.left);
    const ignoreCase = node.ignoreCase === undefined ? 'vim.options.ignorecase' : String(node.ignoreCase);
    const [right, result] = [this.value(node.right), out.temporary()];
    const slow = `${result} = compare(vim, ${out.constant(node.operator)}, ${left}, ${right}, ${ignoreCase});`;
    const both = (type: KnownType): string => all(out.is(type, left), out.is(type, right));
    const sign = JS_COMPARISONS[node.operator];
    if (sign) {
      const texts = all(both('string'), node.ignoreCase === undefined ? `!${ignoreCase}` : String(!node.ignoreCase));
      // Each type has a comparison of its own, since V8 makes one that has seen both slow.
      for (const test of [both('number'), texts])
        if (test !== 'false') out.write(`if (${test}) ${result} = ${left} ${sign} ${right}; else`);
    } else {
      const matches = `${node.operator === '=~' ? '' : '!'}matchesReporting(vim, ${right}, ${left}, ${ignoreCase})`;
      out.write(`if (${both('string')}) ${result} = ${matches}; else`);
    }
    out.write(this.slow(node, slow));
    return result;
  }

  private dict(node: Node & { kind: 'dict' }): string {
    const result = this.assigned('new Dict()');
    const seen = new Set<unknown>();
    for (const [keyNode, valueNode] of node.entries) {
      const isNew =
        keyNode.kind === 'literal' &&
        typeof keyNode.value === 'string' &&
        !seen.has(keyNode.value) &&
        !seen.has(undefined);
      seen.add(keyNode.kind === 'literal' && typeof keyNode.value === 'string' ? keyNode.value : undefined);
      const key = isNew ? this.value(keyNode) : this.computed(keyNode, `toText(${this.value(keyNode)})`, 'string');
      const value = this.value(valueNode);
      this.out.write(
        isNew ? `${result}.add(${key}, ${value});` : this.slow(node, `addLiteralEntry(${result}, ${key}, ${value});`),
      );
    }
    return result;
  }

  private dotted(sum: Node): string {
    const { out } = this;
    const [result, label] = [out.temporary(), out.label()];
    out.write(`${label}: {`);
    const value = this.value(sum, (before, dot) => {
      this.hole = before;
      // The interpreter has parsed the tail only if this dot has joined Strings before.
      const joined = dot.tail && !hasError(dot.tail) ? this.value(dot.tail) : this.unparsedTail(sum, dot, before);
      out.write(`${result} = ${joined}; break ${label};`);
    });
    out.write(`${result} = ${value}; }`);
    return result;
  }

  private member(node: MemberNode, base: string, onJoin: OnJoin | undefined): string {
    const { out } = this;
    const isDict = out.isA('Dict', base);
    const mayJoin = node.parseTail && onJoin;
    if (mayJoin) {
      out.write(`if (!${isDict}) {`);
      onJoin(base, node);
      out.write('}');
    }
    const [result, self] = [out.temporary(), out.constant(node)];
    const isThere = all(mayJoin ? 'true' : isDict, `(e = ${base}.entry(${out.constant(node.key)})) !== undefined`);
    if (!node.args) {
      const slow = this.slow(node.base, `${result} = applyPostfix(vim, ${self}, ${base});`);
      out.unless(all(isThere, `(${result} = e.value, !${out.isA('Funcref', result)})`), slow);
      return result;
    }
    const slow = this.slow(node.base, `${result} = memberOf(vim, ${base}, ${self});`);
    out.write(`if (${isThere}) ${result} = e.value; else ${slow}`);
    return this.invoke(node, result, node.args, base);
  }

  private index(node: Node & { kind: 'index' }, base: string): string {
    const { out } = this;
    const index = this.value(node.index);
    if (node.args) {
      const callee = this.computed(node, `(checkIndexable(${base}), itemOf(vim, ${base}, ${index}))`);
      return this.invoke(node, callee, node.args, `${out.isA('Dict', base)} ? ${base} : undefined`);
    }
    const result = out.temporary();
    out.unless(
      fastItem(out, node.seen, base, index, result),
      this.slow(node, `${result} = indexed(vim, ${base}, ${index});`),
    );
    return result;
  }

  private postfix(node: PostfixNode, base: string, onJoin: OnJoin | undefined): string {
    if (node.kind === 'member') return this.member(node, base, onJoin);
    if (node.kind === 'index') return this.index(node, base);
    if (node.kind === 'invoke') return this.invoke(node, base, node.args, 'undefined');
    if (node.kind === 'slice')
      return this.computed(
        node,
        `sliced(vim, ${base}, ${node.from && this.value(node.from)}, ${node.to && this.value(node.to)})`,
      );
    if (node.name instanceof Name) return this.call(node, node.name, node.args, node.base, base);
    return this.interpreted(node, `applyPostfix(vim, ${this.out.constant(node)}, ${base})`);
  }
}

const isTest = ({ kind }: Node): boolean => kind === 'compare' || kind === '&&' || kind === '||';

function failsWhenSkipped(node: Node): boolean {
  return 'skipError' in node && (node.skipError ?? (node.kind === '?:' ? node.yesError : undefined)) !== undefined;
}

/** Whether a syntax error stands anywhere in a tree. */
function hasError(node: unknown): boolean {
  if (Array.isArray(node)) return node.some(hasError);
  if (typeof node !== 'object' || node === null || Object.getPrototypeOf(node) !== Object.prototype) return false;
  const { kind, error } = node as { kind?: string; error?: unknown };
  return kind === 'broken' || error !== undefined || Object.values(node).some(hasError);
}
