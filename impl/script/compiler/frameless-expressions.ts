// Variables and calls in a function that runs with no frame; see ./frameless.ts.
import type { Editor } from '../../editor/editor.ts';
import { scriptsOf } from '../../editor/scripts.ts';
import { Funcref, type Dict } from '../../values/value.ts';
import { findFunction } from '../calls/registry.ts';
import type { UserFunction } from '../calls/user-function.ts';
import type { Arguments, Node } from '../expressions/syntax.ts';
import { valueInOuterFrames } from '../variables/lookup.ts';
import type { Name } from '../variables/name.ts';
import { ExpressionCompiler, type BuiltinCall } from './expressions.ts';
import { framelessFormOf } from './frameless.ts';
import { fastFunction } from './operations.ts';
import { pureFunctions } from './pure-functions.ts';
import { isAbsentFrom, isLive, outerEntry } from './variables.ts';
import { all, type Writer } from './writer.ts';

export const ABANDON = 'throw ABANDONED;';

const OWNERS: Readonly<Record<string, string>> = { b: 'vim.buffer', w: 'vim.window', t: 'vim.tab' };

export class FramelessExpressions extends ExpressionCompiler {
  /** How many places were met that need a frame. */
  obstacles = 0;
  /** The local variables that are sure to exist where code is being written. */
  existing = new Set<string>();
  private readonly locals = new Map<string, string>();

  constructor(
    vim: Editor,
    out: Writer,
    private readonly definition: UserFunction,
  ) {
    super(vim, out, definition.code);
  }

  protected slow(_node: Node, code: string): string {
    return `{ ${code} }`;
  }

  protected interpreted(): string {
    return this.obstacle();
  }

  protected unparsedTail(): string {
    this.out.write(ABANDON);
    return this.out.constant(0);
  }

  obstacle(): string {
    this.obstacles++;
    return this.unparsedTail();
  }

  /** The JavaScript variable for a name that `:let` may set. */
  local({ scope, key }: Name): string | undefined {
    const { signature, isLambda } = this.definition.code;
    if (isLambda || (scope !== '' && scope !== 'l') || !/^[A-Za-z_]\w*$/.test(key)) return undefined;
    if (key === 'self' && signature.dict) return undefined;
    if (!this.locals.has(key)) this.locals.set(key, this.out.local(`v${this.locals.size}`, 'undefined'));
    return this.locals.get(key);
  }

  /** The flag that a local variable holds a container which this call has made, and so may change. */
  ownership(local: string): string {
    return this.out.local(`owns${local}`, 'false');
  }

  private parameter({ scope, key }: Name): number {
    const { signature, isLambda } = this.definition.code;
    return (isLambda ? scope === '' || scope === 'l' : scope === 'a') ? signature.parameters.indexOf(key) : -1;
  }

  private lastingScope({ scope }: Name): Dict | undefined {
    const { vim } = this;
    if (scope === 's') return scriptsOf(vim)[this.definition.scriptId - 1]?.variables;
    return scope === 'g' ? vim.globals : scope === 'v' ? vim.vimVariables : undefined;
  }

  variable(_node: Node | undefined, name: Name): string {
    const { out } = this;
    const scope = this.lastingScope(name);
    if (!scope && !OWNERS[name.scope]) return this.inFunction(name);
    const dict = scope ? out.constant(scope) : `${OWNERS[name.scope]}.variables`;
    if (name.key === '') return this.assigned(dict);
    const found = `entryOf(vim, ${dict}, ${out.constant(name.key)})`;
    if (!scope) return this.assigned(`${found}.value`);
    const entry = out.cache('MISSING');
    return this.assigned(`(${isLive(entry)} ? ${entry} : ${entry} = ${found}).value`);
  }

  private inFunction(name: Name): string {
    const { out } = this;
    const { signature, isLambda } = this.definition.code;
    if (this.parameter(name) >= 0) return `a${this.parameter(name)}`;
    if (isLambda) return this.inOuterFunction(name);
    if (name.key === 'self' && name.scope !== 'a' && signature.dict) return 'self';
    if (name.scope === 'a' && !signature.takesMore) return this.obstacle();
    if (name.text === 'a:0') return this.assigned(`args.length - ${signature.parameters.length}`, 'number');
    const extra = name.scope === 'a' ? this.extraArgument(name.key) : -1;
    const value = extra >= 0 ? this.assigned(`args[${extra}]`) : this.local(name);
    if (value === undefined) return this.obstacle();
    if (!this.existing.has(value)) out.write(`if (${value} === undefined) ${ABANDON}`);
    return value;
  }

  private inOuterFunction(name: Name): string {
    const { out, definition } = this;
    if (name.key === '' || name.scope === '?' || /^a:(?:\d|firstline|lastline)/.test(name.text)) return this.obstacle();
    const slow = `outerValue(definition, ${out.constant(name)})`;
    const entry = name.scope === 'a' ? undefined : outerEntry(out, definition.outer, name);
    return this.assigned(entry ? `(e = ${entry}, ${isLive('e')}) ? e.value : ${slow}` : slow);
  }

  /** Whether a call by this name goes through a variable. That of a plain function never holds a Funcref here. */
  private isVariable(name: Name): boolean {
    const scope = this.lastingScope(name);
    if (scope) return scope.has(name.key);
    if (name.scope !== '' || this.parameter(name) >= 0) return true;
    return valueInOuterFrames(this.definition, name) instanceof Funcref;
  }

  protected call(_node: Node, name: Name, args: Arguments, baseNode: Node | undefined, base?: string): string {
    const isVariable = this.isVariable(name);
    const builtin = isVariable ? undefined : this.builtinCall(name, args, baseNode !== undefined);
    const written = args.nodes.map((node) => this.value(node));
    const values = base === undefined ? written : written.toSpliced(builtin?.position ?? 0, 0, base);
    if (builtin) return this.builtin(name, builtin, values, baseNode ?? args.nodes[0]);
    if (!isVariable) return name.isBuiltin ? this.obstacle() : this.userFunction(name, values);
    return base === undefined ? this.funcref(this.variable(undefined, name), values, 'undefined') : this.obstacle();
  }

  private builtin({ text }: Name, { row }: BuiltinCall, values: readonly string[], first: Node | undefined): string {
    const { out } = this;
    const result = pureFunctions().get(text);
    const container = text === 'add' && first?.kind === 'variable' ? this.local(first.name) : undefined;
    if (container) out.write(`if (!${this.ownership(container)}) ${ABANDON}`);
    else if (text === 'substitute') out.write(`if (!isPlainReplacement(${values[2]})) ${ABANDON}`);
    else if (!result) return this.obstacle();
    const value = out.temporary(result === 'number' || result === 'string' ? result : undefined);
    const run = `${out.constant(row.run)}(${['vim', ...values].join(', ')})`;
    out.unless(fastFunction(out, text, values, value), `${value} = ${run}${result === 'boolean' ? ' ? 1 : 0' : ''};`);
    return value;
  }

  private userFunction(name: Name, values: readonly string[]): string {
    const { vim, out, definition } = this;
    const callee = findFunction(vim, name.scope === 's' ? `<SNR>${definition.scriptId}_${name.key}` : name.text);
    const form = callee && framelessFormOf(vim, callee);
    if (!callee || !form || callee.code.signature.dict || !form.takes(values.length)) return this.obstacle();
    const [target, scope] = [out.constant(callee), this.lastingScope(name)];
    const isFree = scope ? isAbsentFrom(out, scope, name.key) : 'true';
    const isSame = `!${target}.unlisted && ${target}.code === ${out.constant(callee.code)}`;
    out.unless(all(isSame, isFree, 'depth > 1'), ABANDON);
    if (!scope && definition.code.isLambda)
      out.write(`if (valueInOuterFrames(definition, ${out.constant(name)}) !== undefined) ${ABANDON}`);
    out.write('if (--vim.budget.fuel < 0) vim.budget.refuel();');
    const run = callee.code === definition.code ? 'run' : `${out.constant(form)}.run`;
    const array = form.needsArguments ? `[${values.join(', ')}]` : 'undefined';
    return this.assigned(`${run}(${['vim', target, 'undefined', 'depth - 1', array, ...values].join(', ')})`);
  }

  private funcref(callee: string, values: readonly string[], self: string): string {
    return this.assigned(`callFrameless(vim, ${callee}, [${values.join(', ')}], ${self}, depth - 1)`);
  }

  protected invoke(_node: Node, callee: string, args: Arguments, self: string): string {
    return this.funcref(
      callee,
      args.nodes.map((node) => this.value(node)),
      self,
    );
  }
}
