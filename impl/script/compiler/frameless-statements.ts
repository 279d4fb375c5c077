// The commands of a function that runs with no frame; see ./frameless.ts.
import type { Editor } from '../../editor/editor.ts';
import { VimError } from '../../errors/errors.ts';
import type { Expression, Node } from '../expressions/syntax.ts';
import type { Line } from '../lines/body.ts';
import type { Action, ControlAction } from '../lines/statement.ts';
import type { AssignOperator } from '../variables/assign.ts';
import { Name } from '../variables/name.ts';
import type { Target, Targets } from '../variables/targets.ts';
import { ABANDON, type FramelessExpressions } from './frameless-expressions.ts';
import { fastOperation } from './operations.ts';
import { pureFunctions } from './pure-functions.ts';
import type { Located } from './resume.ts';
import { checkRegular, IRREGULAR, MAX_NESTING, StatementStream } from './statement-stream.ts';
import type { Writer } from './writer.ts';

function isFresh(node: Node | undefined): boolean {
  if (node?.kind === 'call') return node.name instanceof Name && pureFunctions().get(node.name.text) === 'fresh';
  return node?.kind === 'list' || node?.kind === 'dict';
}

export class FramelessStatements {
  private readonly stream: StatementStream;
  /** The labels of the open loops. */
  private readonly loops: string[] = [];
  private nesting = 0;
  private mayHaveReturned = false;

  constructor(
    private readonly vim: Editor,
    private readonly out: Writer,
    private readonly expressions: FramelessExpressions,
    lines: readonly Line[],
  ) {
    this.stream = new StatementStream(vim, out, lines, 0);
  }

  writeAll(): void {
    if (this.stream.sequence((next) => this.command(next))) throw IRREGULAR;
    this.out.write('return 0;');
  }

  /** What needs a frame is of no use if every call comes to it. */
  private unavoidable<T>(write: () => T): T {
    const { obstacles } = this.expressions;
    const result = write();
    if (this.expressions.obstacles > obstacles && this.nesting === 0 && !this.mayHaveReturned) throw IRREGULAR;
    return result;
  }

  private value(expression: Expression): string {
    checkRegular(expression);
    return this.unavoidable(() => this.expressions.value(expression.root));
  }

  private condition(expression: Expression): string {
    checkRegular(expression);
    return this.unavoidable(() => this.expressions.condition(expression.root));
  }

  private command({ statement: { action, modifiers } }: Located): void {
    const { out, expressions } = this;
    if (action.kind === 'nothing') return;
    if (action.kind === 'other' || (modifiers && 'value' in action))
      return void this.unavoidable(() => expressions.obstacle());
    if (modifiers || this.nesting > MAX_NESTING) throw IRREGULAR;
    switch (action.kind) {
      case 'if':
        return this.branches(action.condition);
      case 'while':
      case 'for':
        return this.loop(action);
      case 'let':
        return this.assign(action.targets, action.operator, this.value(action.value), action.value.root);
      case 'call':
      case 'eval':
        return void this.value(action.value);
      case 'return':
        out.write(`return ${action.value ? this.value(action.value) : 0};`);
        this.mayHaveReturned = true;
        return;
      default:
        if ((action.kind !== 'break' && action.kind !== 'continue') || this.loops.length === 0) throw IRREGULAR;
        out.write(`${action.kind} ${this.loops.at(-1)};`);
    }
  }

  /** Gives what ends the block. `begin` writes what stands before its commands. */
  private inside(begin?: () => void): Action {
    const { existing } = this.expressions;
    this.expressions.existing = new Set(existing);
    this.nesting++;
    begin?.();
    const closer = this.stream.sequence((next) => this.command(next));
    this.nesting--;
    this.expressions.existing = existing;
    if (!closer || closer.statement.modifiers) throw IRREGULAR;
    return closer.statement.action;
  }

  private branches(condition: Expression): void {
    const { out } = this;
    out.write(`if (${this.condition(condition)}) {`);
    const closer = this.inside();
    out.write('} else {');
    if (closer.kind === 'elseif') this.branches(closer.condition);
    else if ((closer.kind === 'else' ? this.inside() : closer).kind !== 'endif') throw IRREGULAR;
    out.write('}');
  }

  private loop(action: ControlAction): void {
    const { out } = this;
    const label = out.label();
    let begin: (() => void) | undefined;
    if (action.kind === 'for') {
      const { targets, source } = action;
      if (targets instanceof VimError || !source) throw IRREGULAR;
      const [items, next, goesOn, item] = [0, 1, 2, 3].map(() => out.temporary());
      // Items can only be added meanwhile, and none is reached that comes after the last has been taken.
      out.write(
        `${items} = itemsOf(vim, ${this.value(source)});`,
        `${label}: for (${next} = 0, ${goesOn} = ${items}.length > 0; ${goesOn};) {`,
        `${item} = ${items}[${next}++]; ${goesOn} = ${next} < ${items}.length;`,
      );
      begin = () => this.assign(targets, '', item, undefined);
    } else if (action.kind === 'while') {
      out.write(`${label}: for (;;) {`);
      out.write(`if (!${this.condition(action.condition)}) break;`);
    }
    out.write('if (--vim.budget.fuel < 0) vim.budget.refuel();');
    this.loops.push(label);
    if (this.inside(begin).kind !== `end${action.kind}`) throw IRREGULAR;
    this.loops.pop();
    out.write('}');
  }

  private assign({ items, unpacks, hasRest }: Targets, operator: AssignOperator, value: string, source?: Node): void {
    const { out } = this;
    this.unavoidable(() => {
      if (!unpacks) return this.store(items[0], operator, value, source);
      if (hasRest) return void this.expressions.obstacle();
      const list = out.temporary();
      out.write(`if (!${out.isA('List', value)} || (${list} = ${value}.items).length !== ${items.length}) ${ABANDON}`);
      for (const [index, target] of items.entries()) {
        const item = out.temporary();
        out.write(`${item} = ${list}[${index}];`);
        this.store(target, operator, item, source?.kind === 'list' ? source.items[index] : undefined);
      }
    });
  }

  private store(target: Target, operator: AssignOperator, value: string, source: Node | undefined): void {
    const { out, expressions } = this;
    const local = target.kind === 'variable' && target.name instanceof Name && expressions.local(target.name);
    if (!local || operator === 'const' || target.steps.length > 1) return void expressions.obstacle();
    const [owns, [step]] = [expressions.ownership(local), target.steps];
    if (step) {
      if (step.kind === 'slice') return void expressions.obstacle();
      const subscript = step.kind === 'key' ? out.constant(step.key) : expressions.value(step.index);
      out.write(`if (!${owns}${step.kind === 'key' ? ` || !${out.isA('Dict', local)}` : ''}) ${ABANDON}`);
      out.write(`setOwnItem(vim, ${local}, ${subscript}, ${out.constant(operator)}, ${value});`);
    } else if (operator === '') {
      out.write(`if (${out.isA('Funcref', value)}) ${ABANDON} ${local} = ${value}; ${owns} = ${isFresh(source)};`);
      expressions.existing.add(local);
    } else {
      const result = out.temporary();
      if (!expressions.existing.has(local)) out.write(`if (${local} === undefined) ${ABANDON}`);
      out.write(
        `${local} = ${fastOperation(this.vim, out, operator, local, value, result)} ? ${result}`,
        `: combineOwn(vim, ${out.constant(operator)}, ${local}, ${value}, ${owns});`,
      );
    }
  }
}
