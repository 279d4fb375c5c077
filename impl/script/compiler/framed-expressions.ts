// Variables, calls and failures in code that has a frame, or runs outside any function.
import type { Editor } from '../../editor/editor.ts';
import { funcrefNamed } from '../calls/dispatch.ts';
import type { Frame } from '../calls/user-function.ts';
import type { Arguments, MemberNode, Node } from '../expressions/syntax.ts';
import { placeInFrame, scopeOf } from '../variables/lookup.ts';
import type { Name } from '../variables/name.ts';
import { ExpressionCompiler } from './expressions.ts';
import { fastFunction } from './operations.ts';
import { accessTo, isAbsentFrom, isLive } from './variables.ts';
import { all, type Writer } from './writer.ts';

export class FramedExpressions extends ExpressionCompiler {
  /** Gives the statement that notes where a failure of a node would be. */
  siteOf: (node: Node) => string = () => '';
  /** What to do when an exception is on its way. A command can avoid throwing, which is slow. */
  onAbort = 'throw FAILED;';
  /** The last line written that may throw. */
  private lastFailure = -1;

  constructor(
    vim: Editor,
    out: Writer,
    readonly frame: Frame | undefined,
  ) {
    super(vim, out, frame?.code);
  }

  protected slow(node: Node, code: string): string {
    this.lastFailure = this.out.size;
    return `{ ${this.siteOf(node)} ${code} }`;
  }

  protected interpreted(node: Node, code: string): string {
    return this.computed(node, code);
  }

  protected unparsedTail(sum: Node, dot: MemberNode, before: string): string {
    return this.computed(sum, `evaluateTail(vim, ${this.out.constant(dot)}, ${before})`);
  }

  variable(node: Node, name: Name): string {
    const { out } = this;
    const access = accessTo(out, this.frame, name);
    if (access.kind === 'value') return this.assigned(access.value);
    const result = out.temporary();
    const read = `${result} = readVariable(vim, ${out.constant(name)});`;
    const extra = name.scope === 'a' ? this.extraArgument(name.key) : -1;
    if (extra >= 0) out.write(`if (args.length > ${extra}) ${result} = args[${extra}]; else`);
    if (access.kind === 'entry')
      out.write(`${access.find} if (${isLive(access.entry)}) ${result} = ${access.entry}.value; else`);
    out.write(this.slow(node, access.kind === 'entry' ? read + access.remember : read));
    return result;
  }

  private arguments(args: Arguments, callee: string): string[] {
    const { out } = this;
    const start = out.size;
    out.write('');
    const values = args.nodes.map((node) => this.value(node));
    if (this.lastFailure < start) return values;
    out.rewrite(start, 'try {');
    out.write(`} catch (thrown) { throw failedArguments(vim, thrown, ${out.constant(args)}, ${callee}, 0); }`);
    return values;
  }

  /** A test that a name means the user function that it did when last called, and that no variable hides that. */
  private stillNames(name: Name): string | undefined {
    const { out, vim, frame } = this;
    if (!name.definition || name.scriptId !== vim.context.scriptId) return undefined;
    const isListed = `!${out.constant(name.definition)}.unlisted`;
    if (!frame || name.scope === 'g' || name.scope === 's') {
      const scope = name.scope === '' || name.scope === 'g' || name.scope === 's' ? scopeOf(vim, name) : undefined;
      return scope && `${isListed} && ${isAbsentFrom(out, scope, name.key)}`;
    }
    placeInFrame(frame, name);
    const isAlone = `slots[${name.slot}] === undefined && frame.locals === undefined && definition.outer === undefined`;
    return name.scope === '' && name.slot >= 0 ? `${isListed} && ${isAlone}` : undefined;
  }

  /** `code` gives `undefined` where the call fails with nothing more to report. */
  private called(node: Node, code: string): string {
    const result = this.computed(node, code);
    this.out.write(`if (${result} === undefined) { if (flow.aborting) { ${this.onAbort} } throw FAILED; }`);
    return result;
  }

  /** For a name that is now that of a variable. `rest` has the arguments of `callNamed` that follow it. */
  private callVariable(node: Node, name: Name, rest: string): string {
    const { out } = this;
    const access = accessTo(out, this.frame, name);
    const named = `callNamed(vim, ${out.constant(name)}, ${rest})`;
    if (access.kind === 'slow' || name.isBuiltin) return this.computed(node, named);
    const held = out.temporary();
    if (access.kind === 'value') out.write(`${held} = ${access.value};`);
    else out.write(`${access.find} ${held} = ${isLive(access.entry)} ? ${access.entry}.value : 0;`);
    const result = this.called(node, `${out.isA('Funcref', held)} ? runVariable(vim, ${held}, ${rest}) : ${named}`);
    if (access.kind === 'entry') out.write(`if (${held} === 0) { ${access.remember} }`);
    return result;
  }

  protected call(node: Node, name: Name, args: Arguments, baseNode: Node | undefined, base?: string): string {
    const { out, vim, code } = this;
    const callee = out.constant(name);
    const values = this.arguments(args, callee);
    const isShadowed = code?.isLambda && (code.signature.parameters.includes(name.key) || funcrefNamed(vim, name));
    const isLong = values.length + Number(baseNode !== undefined) > 4;
    const builtin = isShadowed || isLong ? undefined : this.builtinCall(name, args, baseNode !== undefined);
    const given = base === undefined ? values : values.toSpliced(builtin?.position ?? 0, 0, base);
    if (!builtin) {
      if (funcrefNamed(vim, name))
        return this.callVariable(node, name, `[${values.join(', ')}], ${base}, ${args.ofCommand}`);
      const named = `callNamed(vim, ${callee}, [${values.join(', ')}], ${base}, ${args.ofCommand})`;
      const isSame = this.stillNames(name);
      const direct = `runFunction(vim, ${out.constant(name.definition)}, [${given.join(', ')}], undefined, ${args.ofCommand})`;
      return this.called(node, isSame ? `${isSame} ? ${direct} : ${named}` : named);
    }
    const result = out.temporary();
    const run = `runBuiltin(${['vim', out.constant(builtin.row), given.length, ...given].join(', ')})`;
    const fast = all(fastFunction(out, name.text, given, result), '!flow.aborting');
    out.unless(`${fast} || (${result} = ${run}) !== undefined`, this.slow(node, this.onAbort));
    return result;
  }

  protected invoke(node: Node, callee: string, args: Arguments, self: string): string {
    const { out } = this;
    out.unless(
      all(out.isA('Funcref', callee), `${callee}.name !== ''`),
      this.slow(node, `callable(${callee}, ${out.constant(args)});`),
    );
    const values = this.arguments(args, callee);
    return this.called(
      node,
      `runFuncref(vim, ${callee}, [${values.join(', ')}], ${self}, undefined, ${args.ofCommand})`,
    );
  }
}
