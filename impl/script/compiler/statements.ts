// From a run of commands to JavaScript. It gives up on anything whose blocks cannot be told before it runs.
import type { Editor } from '../../editor/editor.ts';
import { VimError } from '../../errors/errors.ts';
import { currentFrame } from '../calls/user-function.ts';
import type { Expression } from '../expressions/syntax.ts';
import type { Line } from '../lines/body.ts';
import { Runner } from '../lines/runner.ts';
import { separatorAt } from '../lines/statement.ts';
import { AssignmentCompiler } from './assignments.ts';
import { FramedExpressions } from './framed-expressions.ts';
import type { Located, OpenBlock, Site } from './resume.ts';
import { checkRegular, IRREGULAR, MAX_NESTING, StatementStream } from './statement-stream.ts';
import type { Writer } from './writer.ts';

type Scope = OpenBlock & { readonly label?: string };

export class StatementCompiler {
  readonly sites: Site[] = [];
  walks = 0;
  loops = 0;
  private readonly scopes: Scope[] = [];
  private readonly expressions: FramedExpressions;
  private readonly assignments: AssignmentCompiler;
  readonly stream: StatementStream;
  /** Above 0 in a `:catch` clause, which is only checked: it is reached through the runner alone. */
  private unreachable = 0;

  /** The unit starts at index `at` of the first of `lines`. */
  constructor(
    private readonly vim: Editor,
    private readonly out: Writer,
    lines: readonly Line[],
    at: number,
    private readonly isLoop: boolean,
  ) {
    this.stream = new StatementStream(vim, out, lines, at);
    this.expressions = new FramedExpressions(vim, out, currentFrame(vim));
    this.expressions.onAbort = 'failure = FAILED; break unit;';
    this.assignments = new AssignmentCompiler(vim, out, this.expressions);
  }

  /** Compiles commands up to one that ends or divides a block, and gives that one. */
  sequence(): Located | undefined {
    return this.stream.sequence((next) => this.command(next));
  }

  /** The statement that notes a site. `top` is the state in which the command leaves a block of its own. */
  site(located: Located, state: Site['state'], top?: OpenBlock): string {
    this.sites.push({ ...located, state, blocks: top ? [...this.scopes, top] : [...this.scopes] });
    return `at = ${this.sites.length - 1};`;
  }

  private leave(located: Located, state: Site['state'], top?: OpenBlock): string {
    return `{ ${this.site(located, state, top)} break unit; }`;
  }

  private begin(located: Located, expression: Expression | undefined, top?: OpenBlock): string {
    const { line, end } = located.statement;
    if (expression) checkRegular(expression);
    const [late, early] = [this.site(located, 'failed', top), end < 0 ? '' : this.site(located, 'failed-early', top)];
    this.expressions.siteOf = (node) => (end < 0 || separatorAt(line.text, node.end) === end ? late : early);
    if (line.number > 0) this.out.write(`frame.line = ${line.number};`);
    return late;
  }

  private command(located: Located): void {
    const { out } = this;
    const { action, modifiers } = located.statement;
    const isSimple =
      action.kind === 'let' || action.kind === 'call' || action.kind === 'eval' || action.kind === 'return';
    if (action.kind === 'nothing' || (this.unreachable > 0 && (isSimple || action.kind === 'other'))) return;
    // The runner must know of the `:try` to tell which clauses an error in the value passes.
    if (located.statement.name === 'throw' && this.scopes.some(({ kind }) => kind === 'try'))
      return out.write(this.leave(located, 'before'));
    if (action.kind === 'other' || (modifiers && isSimple)) {
      const stepped = `stepAside(runner ??= ${out.constant(newRunner)}(vim), ${out.constant(located.statement)}, base + ${located.offset})`;
      return out.write(`if (!${stepped}) ${this.leave(located, 'stepped')}`);
    }
    if (modifiers || this.scopes.length > MAX_NESTING) throw IRREGULAR;
    if (action.kind === 'if') return this.branches(located, action.condition);
    if (action.kind === 'while' || action.kind === 'for') return void this.loop(located, false);
    if (action.kind === 'try') return this.guarded(located);
    if (action.kind === 'return') return this.leaveFunction(located, action.value);
    if (action.kind !== 'let' && action.kind !== 'call' && action.kind !== 'eval') return this.jump(located);
    const site = this.begin(located, action.value);
    const value = this.expressions.value(action.value.root);
    if (action.kind === 'let') this.assignments.targets(action.targets, action.operator, value, site);
    out.write(`if (flow.failed) ${this.leave(located, 'after')}`);
  }

  private inside(scope: Scope): Located {
    this.scopes.push(scope);
    const closer = this.sequence();
    this.scopes.pop();
    if (!closer || closer.statement.modifiers) throw IRREGULAR;
    return closer;
  }

  /** Gives the variable that holds the outcome. `block` is the state where it holds, and `otherwise` where it does not. */
  private test(located: Located, condition: Expression, block: OpenBlock, otherwise: OpenBlock): string {
    this.begin(located, condition, { ...block, active: false });
    const result = this.expressions.condition(condition.root);
    this.out.write(
      `if (flow.failed) { if (${result}) ${this.leave(located, 'after', block)} ${this.leave(located, 'after', otherwise)} }`,
    );
    return result;
  }

  private branches(start: Located, first: Expression): void {
    const block: OpenBlock = { ...start, kind: 'if', active: true, entered: true, phase: 'first' };
    let closer = start;
    let depth = 0;
    for (let condition: Expression | undefined = first; condition; depth++) {
      this.out.write(`if (${this.test(closer, condition, block, { ...block, active: false, entered: false })}) {`);
      closer = this.inside(block);
      this.out.write('} else {');
      condition = closer.statement.action.kind === 'elseif' ? closer.statement.action.condition : undefined;
    }
    if (closer.statement.action.kind === 'else') closer = this.inside({ ...block, phase: 'else' });
    if (closer.statement.action.kind !== 'endif') throw IRREGULAR;
    this.out.write('}'.repeat(depth));
  }

  /** A loop that `isUnderWay` has its block and its walk from the runner. Gives its last command. */
  loop(start: Located, isUnderWay: boolean): Located {
    const { out } = this;
    const { action } = start.statement;
    const walk = action.kind === 'for' ? this.walks++ : undefined;
    const [label, round] = [out.label(), this.loops++];
    out.write(`r${round} = 0;`);
    const block: Scope = {
      ...start,
      kind: action.kind === 'for' ? 'for' : 'while',
      active: true,
      entered: false,
      phase: 'first',
      walk,
      round,
      label,
    };
    const ended = { ...block, active: false };
    if (action.kind === 'for') {
      if (action.targets instanceof VimError || !action.source) throw IRREGULAR;
      if (isUnderWay) out.write(`w${walk} = runner.blocks[runner.blocks.length - 1].walk;`);
      else {
        const site = this.begin(start, action.source, { ...ended, walk: undefined });
        const source = this.expressions.value(action.source.root);
        out.write(`${site} w${walk} = new Walk(${source});`);
      }
      const item = out.temporary();
      out.write(`${label}: while ((${item} = w${walk}.take()) !== undefined) {`);
      this.assignments.loopTargets(action.targets, item, this.begin(start, undefined, ended));
      out.write(`if (flow.failed) ${this.leave(start, 'after', block)}`);
    } else if (action.kind === 'while') {
      out.write(`${label}: for (;;) {`);
      out.write(`if (!${this.test(start, action.condition, block, ended)}) break;`);
    }
    out.write(`r${round} = r${round} === 0 ? 1 : 2; if (--budget.fuel < 0) budget.refuel();`);
    const closer = this.inside(block);
    if (closer.statement.action.kind !== `end${block.kind}`) throw IRREGULAR;
    out.write('}');
    if (walk !== undefined && !isUnderWay)
      out.write(`w${walk}.close(); if (flow.failed) ${this.leave(closer, 'after')}`);
    return closer;
  }

  private guarded(start: Located): void {
    const { out } = this;
    const block: OpenBlock = { ...start, kind: 'try', active: true, entered: true, phase: 'first' };
    out.write(`if (flow.silenced > 0) ${this.leave(start, 'before')} flow.tryDepth++;`);
    let closer = this.inside(block);
    out.write('if (false) {');
    this.unreachable++;
    while (closer.statement.action.kind === 'catch') closer = this.inside(block);
    this.unreachable--;
    out.write('}');
    if (closer.statement.action.kind === 'finally') closer = this.inside({ ...block, phase: 'finally' });
    if (closer.statement.action.kind !== 'endtry') throw IRREGULAR;
    out.write('flow.tryDepth--;');
  }

  private jump(located: Located): void {
    const target = this.scopes.findLast((scope) => scope.kind !== 'if');
    if (!target?.label) this.out.write(this.leave(located, 'before'));
    else this.out.write(`${located.statement.action.kind === 'break' ? 'break' : 'continue'} ${target.label};`);
  }

  private leaveFunction(located: Located, expression: Expression | undefined): void {
    if (this.isLoop && !currentFrame(this.vim)) return this.out.write(this.leave(located, 'before'));
    this.begin(located, expression);
    const value = expression ? this.expressions.value(expression.root) : '0';
    if (this.isLoop || this.scopes.some((scope) => scope.kind === 'try'))
      return this.out.write(`returned = ${value};`, this.leave(located, 'after'));
    // An error in the expression is the function's last word: an exception in a `:try`, and else forgotten unless it aborts.
    const failure = `if (flow.aborting) ${this.leave(located, 'after')} flow.failed = ${currentFrame(this.vim)!.code.signature.abort === true};`;
    const closing = this.scopes.map(({ walk }) => (walk === undefined ? '' : `w${walk}.close();`)).join('');
    this.out.write(`if (flow.failed) { ${failure} } ${closing} return ${value};`);
  }
}

const newRunner = (vim: Editor): Runner => Runner.ofFunction(vim, currentFrame(vim)!);
