// From an expression's tree to JavaScript statements that leave its value in a variable.
import type { Editor } from '../../editor/editor.ts';
import { funcrefNamed } from '../calls/dispatch.ts';
import type { Frame } from '../calls/user-function.ts';
import type {
  Arguments,
  BinaryNode,
  BinaryOperator,
  CompareNode,
  MemberNode,
  Node,
  PostfixNode,
} from '../expressions/syntax.ts';
import { tablesOf } from '../tables.ts';
import { placeInFrame, scopeOf } from '../variables/lookup.ts';
import { Name } from '../variables/name.ts';
import { accessTo, IS_LIVE } from './variables.ts';
import type { Writer } from './writer.ts';

const SAFE = Number.MAX_SAFE_INTEGER;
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

export const isNumber = (value: string): string => (value[0] === '(' ? 'true' : `typeof ${value} === 'number'`);

export class ExpressionCompiler {
  /** Gives the statement that notes where a failure of a node would be. */
  siteOf: (node: Node) => string = () => '';
  private hole = '';

  constructor(
    private readonly vim: Editor,
    private readonly out: Writer,
    readonly frame: Frame | undefined,
    /** The code runs with no frame of its own, and returns `undefined` wherever it has no fast path. */
    private readonly isFrameless = false,
  ) {}

  private slow(node: Node, code: string): string {
    return this.isFrameless ? '{ return undefined; }' : `{ ${this.siteOf(node)} ${code} }`;
  }

  private computed(node: Node, code: string): string {
    const result = this.out.temporary();
    this.out.write(this.slow(node, `${result} = ${code};`));
    return result;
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
        return this.assigned(`${this.condition(node)} ? 1 : 0`);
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
        return this.dict(node);
      case 'call':
        return node.name instanceof Name ? this.call(node, node.name, node.args, undefined) : this.walked(node);
      case 'member':
      case 'index':
      case 'slice':
      case 'invoke':
      case 'method':
        return this.postfix(node, this.value(node.base, onJoin), onJoin);
      case 'dotted':
        return this.dotted(node.sum);
      case 'joined':
        return this.value(node.operand);
      case 'hole':
        return this.hole;
      default:
        return this.walked(node);
    }
  }

  /** Gives a variable that holds a JavaScript boolean. */
  condition(node: Node): string {
    const { out } = this;
    if (node.kind === 'compare') return this.comparison(node);
    if ((node.kind === '&&' || node.kind === '||') && !failsWhenSkipped(node)) {
      const result = this.assigned(this.condition(node.left));
      out.write(`if (${node.kind === '&&' ? '' : '!'}${result}) {`);
      out.write(`${result} = ${this.condition(node.right)}; }`);
      return result;
    }
    const value = this.value(node);
    const result = out.temporary();
    out.write(
      `if (${isNumber(value)}) ${result} = ${value} !== 0; else ${this.slow(node, `${result} = toBoolean(${value});`)}`,
    );
    return result;
  }

  private assigned(code: string): string {
    const result = this.out.temporary();
    this.out.write(`${result} = ${code};`);
    return result;
  }

  private walked(node: Node): string {
    return this.computed(node, `evaluate(vim, ${this.out.constant(node)})`);
  }

  private choice(test: string, yes: () => string, no: () => string): string {
    const result = this.out.temporary();
    this.out.write(`if (${test}) {`);
    this.out.write(`${result} = ${yes()}; } else {`);
    this.out.write(`${result} = ${no()}; }`);
    return result;
  }

  variable(node: Node, name: Name): string {
    const access = accessTo(this.out, this.frame, name, this.isFrameless);
    const read = `readVariable(vim, ${this.out.constant(name)})`;
    if (access.kind !== 'entry')
      return access.kind === 'value' ? this.assigned(access.value) : this.computed(node, read);
    const result = this.out.temporary();
    this.out.write(
      `e = ${access.entry}; if (${IS_LIVE}) ${result} = e.value; else ${this.slow(node, `${result} = ${read}; ${access.remember}`)}`,
    );
    return result;
  }

  private signed(node: Node & { kind: 'unary' }, value: string): string {
    const result = this.out.temporary();
    const slow = this.slow(node, `${result} = applySigns(${this.out.constant(node.operators)}, ${value});`);
    const fast =
      node.operators === '!' ? `${value} === 0 ? 1 : 0` : node.operators === '-' ? `0 - ${value}` : undefined;
    this.out.write(fast ? `if (${isNumber(value)}) ${result} = ${fast}; else ${slow}` : slow);
    return result;
  }

  /** A test that, where it holds, has left `left operator right` in `result`. */
  fastOperation(operator: BinaryOperator, left: string, right: string, result: string): string {
    const numbers = `${isNumber(left)} && ${isNumber(right)}`;
    if (operator === '.') {
      const isText = (value: string): string => `(typeof ${value} === 'string' || typeof ${value} === 'number')`;
      return `${isText(left)} && ${isText(right)} && (${result} = '' + ${left} + ${right}).length <= ${this.vim.budget.maxBytes}`;
    }
    if (operator === '%') return `${numbers} && ${left} >= 0 && ${right} > 0 && (${result} = ${left} % ${right}) >= 0`;
    if (operator === '/')
      return `${numbers} && ${left} >= 0 && ${right} > 0 && (${result} = (${left} - ${left} % ${right}) / ${right}) >= 0`;
    if (operator === '<<' || operator === '>>') return 'false';
    // Adding 0 turns the negative zero of a product into 0.
    return `${numbers} && (${result} = ${left} ${operator} ${right}${operator === '*' ? ' + 0' : ''}) <= ${SAFE} && ${result} >= -${SAFE}`;
  }

  private binary(node: BinaryNode, onJoin: OnJoin | undefined): string {
    const { out } = this;
    const operator = out.constant(node.operator);
    const left = this.value(node.left, onJoin);
    if (node.right.kind !== 'literal' && !this.isFrameless) {
      out.write(`if (typeof ${left} === 'object') ${this.slow(node.left, `checkLeftOperand(${operator}, ${left});`)}`);
    }
    const apply = (right: string): string => {
      const result = out.temporary();
      out.write(
        `if (!(${this.fastOperation(node.operator, left, right, result)})) ${this.slow(node, `${result} = binary(vim, ${operator}, ${left}, ${right});`)}`,
      );
      return result;
    };
    return apply(this.value(node.right, onJoin && ((value, dot) => onJoin(apply(value), dot))));
  }

  private comparison(node: CompareNode): string {
    const { out } = this;
    const [left, right] = [this.value(node.left), this.value(node.right)];
    const result = out.temporary();
    const ignoreCase = node.ignoreCase ?? 'vim.options.ignorecase';
    const slow = this.slow(
      node,
      `${result} = compare(vim, ${out.constant(node.operator)}, ${left}, ${right}, ${ignoreCase});`,
    );
    const sign = JS_COMPARISONS[node.operator];
    const isPlain = `${isNumber(left)} ? ${isNumber(right)} : typeof ${left} === 'string' && typeof ${right} === 'string' && !${ignoreCase}`;
    out.write(sign ? `if (${isPlain}) ${result} = ${left} ${sign} ${right}; else ${slow}` : slow);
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
      const key = isNew ? this.value(keyNode) : this.computed(keyNode, `toText(${this.value(keyNode)})`);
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
      const joined =
        dot.tail && !hasError(dot.tail)
          ? this.value(dot.tail)
          : this.computed(sum, `evaluateTail(vim, ${out.constant(dot)}, ${before})`);
      out.write(`${result} = ${joined}; break ${label};`);
    });
    out.write(`${result} = ${value}; }`);
    return result;
  }

  private arguments(args: Arguments, callee: string): string[] {
    if (args.nodes.every((node) => node.kind === 'literal')) return args.nodes.map((node) => this.value(node));
    this.out.write('try {');
    const values = args.nodes.map((node) => this.value(node));
    this.out.write(
      `} catch (thrown) { throw failedArguments(vim, thrown, ${this.out.constant(args)}, ${callee}, 0); }`,
    );
    return values;
  }

  /** A test that a name means the user function that it did when last called, and that no variable hides that. */
  private stillNames(name: Name): string | undefined {
    const { out, vim, frame } = this;
    if (!name.definition || name.scriptId !== vim.context.scriptId) return undefined;
    const isListed = `!${out.constant(name.definition)}.unlisted`;
    if (!frame || name.scope === 'g' || name.scope === 's') {
      const scope = name.scope === '' || name.scope === 'g' || name.scope === 's' ? scopeOf(vim, name) : undefined;
      return scope && `${isListed} && !${out.constant(scope)}.has(${out.constant(name.key)})`;
    }
    placeInFrame(frame, name);
    const isAlone = `slots[${name.slot}] === undefined && frame.locals === undefined && definition.outer === undefined`;
    return name.scope === '' && name.slot >= 0 ? `${isListed} && ${isAlone}` : undefined;
  }

  private call(node: Node, name: Name, args: Arguments, base: string | undefined): string {
    const { out, vim } = this;
    if (this.isFrameless) return this.walked(node);
    const callee = out.constant(name);
    const values = this.arguments(args, callee);
    const isShadowed =
      this.frame?.code.isLambda && (this.frame.code.signature.parameters.includes(name.key) || funcrefNamed(vim, name));
    const row = name.isBuiltin && !isShadowed ? tablesOf(vim).functions.get(name.text) : undefined;
    const position = (row?.base ?? 1) - 1;
    const all = base === undefined ? values : values.toSpliced(position, 0, base);
    if (
      !row ||
      all.length < row.args[0] ||
      all.length > row.args[1] ||
      (base !== undefined && (position < 0 || position > values.length))
    ) {
      const named = `callNamed(vim, ${callee}, [${values.join(', ')}], ${base}, ${args.ofCommand})`;
      const isSame = this.stillNames(name);
      const direct = `runFunction(vim, ${out.constant(name.definition)}, [${all.join(', ')}], undefined, ${args.ofCommand})`;
      return this.computed(node, isSame ? `${isSame} ? ${direct} : ${named}` : named);
    }
    const result = out.temporary();
    out.write(
      `try { ${result} = ${out.constant(row.run)}(${['vim', ...all].join(', ')}); }`,
      `catch (thrown) { ${result} = builtinFailed(vim, ${out.constant(row)}, thrown); }`,
      `if (${result} === true) ${result} = 1; else if (${result} === false || ${result} === undefined) ${result} = 0;`,
      `if (flow.aborting) ${this.slow(node, 'throw FAILED;')}`,
    );
    return result;
  }

  private invoke(node: Node, callee: string, args: Arguments, self: string): string {
    const funcref = this.computed(node, `callable(${callee}, ${this.out.constant(args)})`);
    const values = this.arguments(args, funcref);
    return this.computed(
      node,
      `callFuncref(vim, ${funcref}, [${values.join(', ')}], ${self}, undefined, ${args.ofCommand})`,
    );
  }

  /** Leaves the entry of a literal key in `e`, or `undefined`. It is looked up only when the Dictionary is another. */
  entryOfKey(dict: string, key: string): void {
    const [cachedDict, cachedEntry] = [this.out.cache('undefined'), this.out.cache('MISSING')];
    this.out.write(
      `e = ${cachedEntry}; if (${dict} !== ${cachedDict} || !(${IS_LIVE})) {`,
      `e = ${dict} instanceof Dict ? ${dict}.entry(${key}) : undefined; ${cachedDict} = ${dict}; ${cachedEntry} = e; }`,
    );
  }

  private member(node: MemberNode, base: string, onJoin: OnJoin | undefined): string {
    const { out } = this;
    if (node.parseTail && onJoin) {
      out.write(`if (!(${base} instanceof Dict)) {`);
      onJoin(base, node);
      out.write('}');
    }
    const [result, self] = [out.temporary(), out.constant(node)];
    this.entryOfKey(base, out.constant(node.key));
    if (!node.args) {
      out.write(
        `if (e === undefined || (${result} = e.value) instanceof Funcref) ${this.slow(node.base, `${result} = applyPostfix(vim, ${self}, ${base});`)}`,
      );
      return result;
    }
    out.write(
      `if (e !== undefined) ${result} = e.value; else ${this.slow(node.base, `${result} = memberOf(vim, ${base}, ${self});`)}`,
    );
    return this.invoke(node, result, node.args, base);
  }

  private index(node: Node & { kind: 'index' }, base: string): string {
    const { out } = this;
    const index = this.value(node.index);
    if (node.args) {
      const callee = this.computed(node, `(checkIndexable(${base}), itemOf(vim, ${base}, ${index}))`);
      return this.invoke(node, callee, node.args, `${base} instanceof Dict ? ${base} : undefined`);
    }
    const result = out.temporary();
    out.write(
      `if (typeof ${base} === 'string' && ${isNumber(index)}) ${result} = ${index} >= 0 && ${index} < ${base}.length ? ${base}[${index}] : '';`,
      `else if (${base} instanceof List && ${isNumber(index)} && ${index} >= 0 && ${index} < ${base}.items.length) ${result} = ${base}.items[${index}];`,
      `else if (!(${base} instanceof Dict) || typeof ${index} !== 'string' || (${result} = ${base}.get(${index})) === undefined || ${result} instanceof Funcref)`,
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
    if (node.name instanceof Name) return this.call(node, node.name, node.args, base);
    return this.computed(node, `applyPostfix(vim, ${this.out.constant(node)}, ${base})`);
  }
}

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
