// Evaluates an expression by walking its tree. Code that runs often is compiled instead; see ../compiler.
import type { Editor } from '../../editor/editor.ts';
import { attempt, report, reportText } from '../../editor/error-flow.ts';
import { expandEnvironment } from '../../editor/file-names.ts';
import { optionValue } from '../../editor/options/access.ts';
import { registerText } from '../../editor/registers.ts';
import { errorText, fail, FAILED, VimError } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { isTruthy, toBoolean, toText } from '../../values/convert.ts';
import { display } from '../../values/format.ts';
import { Blob, Dict, Funcref, List, typeOf, type Value } from '../../values/value.ts';
import { bindSelf, createLambda } from '../calls/funcrefs.ts';
import { callFuncref, callNamed, failedArguments } from '../calls/dispatch.ts';
import { interpreterOf, type Interpreter } from '../state.ts';
import { readVariable } from '../variables/lookup.ts';
import { Name } from '../variables/name.ts';
import { compare } from './compare.ts';
import { applyBinary, applySigns, checkLeftOperand, concatenate } from './operators.ts';
import { REPARSED } from './parser.ts';
import { checkIndexable, checkSubscript, itemOf, sliceOf } from './subscripts.ts';
import type {
  Arguments,
  BinaryNode,
  CurlyName,
  DictNode,
  Expression,
  MemberNode,
  MethodNode,
  Node,
  PostfixNode,
} from './syntax.ts';

function takeFailedNode(state: Interpreter): Node | undefined {
  const node = state.failedNode;
  state.failedNode = undefined;
  return node;
}

/** Evaluates a whole expression. If it throws, `failedAt` of the interpreter tells how far Vim would have read. */
export function evaluateExpression(vim: Editor, expression: Expression): Value {
  const state = interpreterOf(vim);
  takeFailedNode(state);
  for (;;) {
    try {
      return evaluate(vim, expression.root);
    } catch (thrown) {
      if (thrown === REPARSED) continue;
      state.failedAt = takeFailedNode(state)?.end ?? expression.end;
      throw thrown;
    }
  }
}

export function evaluate(vim: Editor, node: Node): Value {
  if (node.kind === 'literal') return node.value;
  try {
    return evaluateNode(vim, node);
  } catch (thrown) {
    if (thrown !== REPARSED) interpreterOf(vim).failedNode ??= node;
    throw thrown;
  }
}

/** Runs a check on a value that `node` gave. A failure counts as that node's. */
function checked<T>(vim: Editor, node: Node, check: (value: Value) => T): T {
  const value = evaluate(vim, node);
  try {
    return check(value);
  } catch (thrown) {
    interpreterOf(vim).failedNode = node;
    throw thrown;
  }
}

function checkLeftOf(vim: Editor, node: BinaryNode, left: Value): void {
  try {
    checkLeftOperand(node.operator, left);
  } catch (thrown) {
    interpreterOf(vim).failedNode = node.left;
    throw thrown;
  }
}

function skipping(value: Value, error: VimError | undefined): Value {
  if (error) throw error;
  return value;
}

function evaluateNode(vim: Editor, node: Exclude<Node, { kind: 'literal' }>): Value {
  switch (node.kind) {
    case 'variable':
      return readVariable(vim, node.name);
    case 'call': {
      const name = node.args.ofCommand
        ? resolveCommandName(vim, node.name, node.args.rest)
        : resolveName(vim, node.name);
      return callNamed(vim, name, evaluateArguments(vim, node.args, name), undefined, node.args.ofCommand);
    }
    case 'binary': {
      const left = evaluate(vim, node.left);
      if (typeof left !== 'number') checkLeftOf(vim, node, left);
      return applyBinary(vim, node.operator, left, evaluate(vim, node.right));
    }
    case 'compare': {
      const left = evaluate(vim, node.left);
      const ignoreCase = node.ignoreCase ?? vim.options.ignorecase;
      return Number(compare(vim, node.operator, left, evaluate(vim, node.right), ignoreCase));
    }
    case 'member':
    case 'index':
    case 'slice':
    case 'invoke':
    case 'method':
      return applyPostfix(vim, node, evaluate(vim, node.base));
    case 'dotted':
      return finishSum(vim, evaluateUpToJoin(vim, node.sum));
    case '&&':
    case '||': {
      const left = checked(vim, node.left, toBoolean);
      if (left === (node.kind === '||')) return skipping(Number(left), node.skipError);
      return Number(toBoolean(evaluate(vim, node.right)));
    }
    case 'unary':
      return applySigns(node.operators, evaluate(vim, node.operand));
    case '?:':
      if (toBoolean(evaluate(vim, node.test))) return skipping(evaluate(vim, node.yes), node.skipError);
      if (node.yesError) throw node.yesError;
      return evaluate(vim, node.no);
    case 'list':
      return new List(node.items.map((item) => evaluate(vim, item)));
    case 'dict':
      return evaluateDict(vim, node);
    default:
      return evaluateRareNode(vim, node);
  }
}

function evaluateRareNode(vim: Editor, node: Node): Value {
  switch (node.kind) {
    case 'option':
      return optionValue(vim, node.name, node.scope) ?? fail(113, node.name);
    case 'register':
      return registerText(vim, node.name === '@' ? '"' : node.name);
    case 'environment':
      return environmentValue(vim, node.name);
    case 'lambda':
      return createLambda(vim, node);
    case 'curly':
      return readVariable(vim, resolveName(vim, node.name));
    case 'flawed':
      for (let count = 0; count < node.errors; count++) report(vim, 474);
      return node.value;
    case 'blob':
      return new Blob(node.bytes.slice());
    case 'interpolation':
      return node.parts.reduce((text, part) => concatenate(vim, text, interpolatedText(vim, evaluate(vim, part))), '');
    case '??': {
      const left = evaluate(vim, node.left);
      return isTruthy(left) ? skipping(left, node.skipError) : evaluate(vim, node.right);
    }
    case 'hole':
      return interpreterOf(vim).sumSoFar;
    case 'joined': {
      const value = evaluate(vim, node.operand);
      if (value instanceof Dict) node.reparse();
      return value;
    }
    case 'broken':
      for (const before of node.before) evaluate(vim, before);
      throw node.error;
    default:
      throw new Error(`no rule for a ${node.kind} node`);
  }
}

export function environmentValue(vim: Editor, name: Bytes): Bytes {
  const value = vim.environment.get(name);
  if (value || /^\w+$/.test(name)) return value ?? '';
  const expanded = expandEnvironment(vim, `$${name}`);
  return expanded.startsWith('$') ? '' : expanded;
}

/** A List gives its items, each with a newline after it. */
export function interpolatedText(vim: Editor, value: Value): Bytes {
  if (!(value instanceof List)) return attempt(vim, '', toText, value);
  return value.items.map((item) => `${display(item, () => report(vim, 724), true)}\n`).join('');
}

export function addLiteralEntry(dict: Dict, key: Bytes, value: Value): void {
  if (dict.has(key)) fail(721, key);
  dict.add(key, value);
}

function evaluateDict(vim: Editor, node: DictNode): Dict {
  const dict = new Dict();
  if (node.flaw) reportText(vim, node.flaw);
  for (const [key, value] of node.entries) addLiteralEntry(dict, checked(vim, key, toText), evaluate(vim, value));
  return dict;
}

export function resolveName(vim: Editor, name: Name | CurlyName): Name {
  if (name instanceof Name) return name;
  let text = '';
  for (const part of name) text += typeof part === 'string' ? part : attempt(vim, '', toText, evaluate(vim, part));
  return new Name(text, vim.context.version);
}

/** For the name that a command acts on, where E475 follows the error in a `{}` part. */
export function resolveCommandName(vim: Editor, name: Name | CurlyName, quoted: Bytes): Name {
  try {
    return resolveName(vim, name);
  } catch (thrown) {
    if (!(thrown instanceof VimError) || vim.flow.aborting) throw thrown;
    throw new VimError(thrown.message, [...(thrown.followUps ?? []), errorText(475, quoted)]);
  }
}

export function evaluateArguments(vim: Editor, args: Arguments, callee: Name | Funcref): Value[] {
  const values: Value[] = [];
  try {
    for (const node of args.nodes) values.push(evaluate(vim, node));
    if (args.error) throw FAILED;
  } catch (thrown) {
    throw failedArguments(vim, thrown, args, callee, values.length);
  }
  return values;
}

/** Gives a member or item, or with `args` calls it. A function takes the Dictionary that it was read from as `self`. */
function readOrCall(vim: Editor, base: Value, value: Value, args: Arguments | undefined): Value {
  const self = base instanceof Dict ? base : undefined;
  if (!args) return self && value instanceof Funcref ? bindSelf(vim, value, self) : value;
  const callee = callable(value, args);
  return callFuncref(vim, callee, evaluateArguments(vim, args, callee), self, undefined, args.ofCommand);
}

/** A parenthesis after a value that is no Funcref is left over. In `:echo` it starts the next expression. */
export class NoCall extends VimError {
  constructor(
    readonly value: Value,
    readonly args: Arguments,
  ) {
    super(errorText('488b', args.rest));
  }
}

export function callable(value: Value, args: Arguments): Funcref {
  if (value instanceof Funcref && (value.name !== '' || value.binding)) return value;
  if (args.ofCommand) fail(718);
  if (value instanceof Funcref) fail(1192);
  throw new NoCall(value, args);
}

/** A missing key is a failure before the dot. */
export function memberOf(vim: Editor, base: Value, node: MemberNode): Value {
  const value = base instanceof Dict ? base.get(node.key) : undefined;
  if (value !== undefined) return value;
  interpreterOf(vim).failedNode = node.base;
  if (base instanceof Dict) fail(716, node.key);
  return node.args?.ofCommand ? fail(1203, node.quoted) : fail(15, node.quoted);
}

/** In parentheses any expression may give the function or its name. A path such as `dict.Name` must lead to a plain one. */
function methodOf({ path }: MethodNode, callee: Value): Funcref {
  if (path === undefined) {
    const funcref = typeof callee === 'string' ? new Funcref(callee) : callee instanceof Funcref ? callee : fail(1275);
    return funcref.name === '' && !funcref.binding ? fail(1192) : funcref;
  }
  if (!(callee instanceof Funcref) || callee.name === '') fail(1085, path);
  return callee.binding?.args.length || callee.binding?.self ? fail(1265) : callee;
}

export function applyPostfix(vim: Editor, node: PostfixNode, base: Value): Value {
  if (node.kind === 'member') return readOrCall(vim, base, memberOf(vim, base, node), node.args);
  if (node.kind === 'invoke') return readOrCall(vim, 0, base, node.args);
  if (node.kind === 'method') {
    if (node.name) {
      const name = resolveName(vim, node.name);
      return callNamed(vim, name, evaluateArguments(vim, node.args, name), base, false);
    }
    const callee = methodOf(node, evaluate(vim, node.callee!));
    return callFuncref(vim, callee, evaluateArguments(vim, node.args, callee), undefined, base, false);
  }
  checkIndexable(base);
  if (node.kind === 'index') node.seen = typeOf(base);
  if (node.kind === 'index') return readOrCall(vim, base, itemOf(vim, base, evaluate(vim, node.index)), node.args);
  const from = node.from && checkSubscript(evaluate(vim, node.from));
  return sliceOf(vim, base, from, node.to && checkSubscript(evaluate(vim, node.to)));
}

/** The value of a sum up to a dot that joins Strings. */
class Join {
  constructor(
    public value: Value,
    readonly dot: MemberNode,
  ) {}
}

function evaluateUpToJoin(vim: Editor, node: Node): Value | Join {
  if (!node.splits) return evaluate(vim, node);
  try {
    if (node.kind === 'unary') {
      return continued(evaluateUpToJoin(vim, node.operand), (value) => applySigns(node.operators, value));
    }
    if (node.kind === 'binary') {
      const left = evaluateUpToJoin(vim, node.left);
      if (left instanceof Join) return left;
      checkLeftOperand(node.operator, left);
      return continued(evaluateUpToJoin(vim, node.right), (value) => applyBinary(vim, node.operator, left, value));
    }
    const postfix = node as PostfixNode;
    const base = evaluateUpToJoin(vim, postfix.base);
    if (base instanceof Join) return base;
    if (postfix.kind === 'member' && postfix.parseTail && !(base instanceof Dict)) return new Join(base, postfix);
    return applyPostfix(vim, postfix, base);
  } catch (thrown) {
    if (thrown !== REPARSED) interpreterOf(vim).failedNode ??= node;
    throw thrown;
  }
}

function continued(result: Value | Join, apply: (value: Value) => Value): Value | Join {
  if (!(result instanceof Join)) return apply(result);
  result.value = apply(result.value);
  return result;
}

function finishSum(vim: Editor, result: Value | Join): Value {
  return result instanceof Join ? evaluateTail(vim, result.dot, result.value) : result;
}

export function evaluateTail(vim: Editor, dot: MemberNode, sumSoFar: Value): Value {
  interpreterOf(vim).sumSoFar = sumSoFar;
  return evaluate(vim, (dot.tail ??= dot.parseTail!()));
}
