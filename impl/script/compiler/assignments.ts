// From the targets of `:let` and `:for` to JavaScript.
import type { Node } from '../expressions/syntax.ts';
import type { AssignOperator } from '../variables/assign.ts';
import { Name } from '../variables/name.ts';
import type { Target, Targets, VariableTarget } from '../variables/targets.ts';
import { isNumber, type ExpressionCompiler } from './expressions.ts';
import { accessTo, IS_WRITABLE } from './variables.ts';
import type { Writer } from './writer.ts';

export class AssignmentCompiler {
  constructor(
    private readonly out: Writer,
    private readonly expressions: ExpressionCompiler,
  ) {}

  /** `site` notes that a failure from here on comes after the whole command was read. */
  targets(targets: Targets, operator: AssignOperator, value: string, site: string): void {
    const { out } = this;
    const { items } = targets;
    const generic = `{ ${site} assignTargets(vim, ${out.constant(targets)}, ${out.constant(operator)}, ${value}); }`;
    this.expressions.siteOf = () => site;
    if (!targets.unpacks) return this.target(items[0], operator, value, site);
    if (targets.hasRest) return out.write(generic);
    out.write(`if (!(${value} instanceof List) || ${value}.items.length !== ${items.length}) ${generic} else {`);
    for (const [index, target] of items.entries()) {
      const item = out.temporary();
      out.write(`${item} = ${value}.items[${index}] ?? 0;`);
      this.target(target, operator, item, site);
    }
    out.write('}');
  }

  private target(target: Target, operator: AssignOperator, value: string, site: string): void {
    const { out } = this;
    if (
      target.kind !== 'variable' ||
      !(target.name instanceof Name) ||
      target.steps.some((step) => step.kind === 'slice')
    ) {
      out.write(`${site} assignTarget(vim, ${out.constant(target)}, ${out.constant(operator)}, ${value});`);
    } else if (target.steps.length === 0) this.variable(target.name, operator, value, site);
    else this.subscripted(target, target.name, operator, value, site);
  }

  /** A test that, where it holds, has stored the value in `place`. */
  private store(place: string, operator: AssignOperator, value: string): string {
    if (operator === '' || operator === 'const') return `(${place} = ${value}, true)`;
    const [old, result] = [this.out.temporary(), this.out.temporary()];
    return `(${old} = ${place}, ${this.expressions.fastOperation(operator, old, value, result)}) && (${place} = ${result}, true)`;
  }

  private variable(name: Name, operator: AssignOperator, value: string, site: string): void {
    const { out } = this;
    const access = accessTo(out, this.expressions.frame, name, false);
    const slow = `${site} assignName(vim, ${out.constant(name)}, ${out.constant(operator)}, ${value});`;
    if (access.kind !== 'entry' || name.scope === 'v') return out.write(slow);
    const isPlain = `!(${value} instanceof Funcref)`;
    out.write(
      `e = ${access.entry}; if (!(${IS_WRITABLE} && ${isPlain} && ${this.store('e.value', operator, value)})) {`,
    );
    if (access.create && operator === '') {
      out.write(
        `if (${access.create.test} && ${isPlain}) ${access.create.slot} = new Entry(${out.constant(name.key)}, ${value}); else`,
      );
    }
    out.write(`{ ${slow} ${access.remember} } }`);
  }

  private subscripted(target: VariableTarget, name: Name, operator: AssignOperator, value: string, site: string): void {
    const { out, expressions } = this;
    const written = out.constant(target);
    const node: Node = { kind: 'variable', end: target.end, name };
    const container = expressions.variable(node, name);
    for (const [index, step] of target.steps.entries()) {
      const subscript =
        step.kind === 'index'
          ? expressions.value(step.index)
          : out.constant(step.kind === 'key' ? step.key : undefined);
      const isItem = `${container} instanceof List && ${isNumber(subscript)} && ${subscript} >= 0 && ${subscript} < ${container}.items.length`;
      const item = `${container}.items[${subscript}]`;
      if (index < target.steps.length - 1) {
        out.write(
          `if (${isItem}) ${container} = ${item}; else { ${site} ${container} = stepInto(vim, ${container}, ${written}, ${index}, ${subscript}); }`,
        );
        continue;
      }
      const isKey = `${container} instanceof Dict && typeof ${subscript} === 'string' && ${container}.scope === undefined`;
      const isOpen = `${operator === ''} && ${container}.lock === 0 && !${container}.isNull`;
      out.write(
        `if (!(${isItem} ? ${container}.itemLocks === undefined && ${this.store(item, operator, value)}`,
        `: ${isKey} && ((e = ${container}.entry(${subscript})) === undefined ? ${isOpen} && ${container}.add(${subscript}, ${value})`,
        `: e.guards === 0 && ${this.store('e.value', operator, value)})))`,
        `{ ${site} assignAt(vim, ${container}, ${written}, ${subscript}, ${out.constant(operator)}, ${value}); }`,
      );
    }
  }
}
