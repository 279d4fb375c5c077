// From the targets of `:let` and `:for` to JavaScript.
import type { Editor } from '../../editor/editor.ts';
import type { Node } from '../expressions/syntax.ts';
import type { AssignOperator } from '../variables/assign.ts';
import { Name } from '../variables/name.ts';
import type { Target, Targets, VariableTarget } from '../variables/targets.ts';
import type { FramedExpressions } from './framed-expressions.ts';
import { fastOperation, isItemOf } from './operations.ts';
import { accessTo, type Access } from './variables.ts';
import { all, type Writer } from './writer.ts';

function isUnlocked(access: Access | undefined): string {
  if (access?.kind !== 'entry') return String(access?.kind !== 'slow');
  if (access.find) return 'false';
  const isPlain = `${access.entry}.guards === 0`;
  return access.slot === undefined ? isPlain : `(${isPlain} || isUnused(frame, ${access.slot}))`;
}

export class AssignmentCompiler {
  constructor(
    private readonly vim: Editor,
    private readonly out: Writer,
    private readonly expressions: FramedExpressions,
  ) {}

  /** `site` notes that a failure from here on comes after the whole command was read. */
  targets(targets: Targets, operator: AssignOperator, value: string, site: string): void {
    const { out } = this;
    const { items } = targets;
    const generic = `{ ${site} assignTargets(vim, ${out.constant(targets)}, ${out.constant(operator)}, ${value}); }`;
    this.expressions.siteOf = () => site;
    if (!targets.unpacks) return this.target(items[0], operator, value, site);
    if (targets.hasRest) return out.write(generic);
    out.write(`if (!${out.isA('List', value)} || ${value}.items.length !== ${items.length}) ${generic} else {`);
    for (const [index, target] of items.entries()) {
      const item = out.temporary();
      out.write(`${item} = ${value}.items[${index}] ?? 0;`);
      this.target(target, operator, item, site);
    }
    out.write('}');
  }

  /** For a `:for`, which has rules of its own for a variable that is locked. */
  loopTargets(targets: Targets, item: string, site: string): void {
    const { out, expressions } = this;
    const accesses = targets.items.map((target) =>
      target.kind === 'variable' && target.name instanceof Name && target.steps.length === 0
        ? accessTo(out, expressions.frame, target.name)
        : undefined,
    );
    const remember = accesses.map((access) => (access?.kind === 'entry' ? access.remember : '')).join('');
    out.write(`if (${all(...accesses.map(isUnlocked))}) {`);
    this.targets(targets, '', item, site);
    out.write(`} else { ${site} assignLoopTargets(vim, ${out.constant(targets)}, ${item}); ${remember} }`);
  }

  private target(target: Target, operator: AssignOperator, value: string, site: string): void {
    const { out } = this;
    if (
      target.kind !== 'variable' ||
      !(target.name instanceof Name) ||
      target.steps.some((step) => step.kind === 'slice')
    ) {
      out.write(`${site} assignTarget(vim, ${out.constant(target)}, ${out.constant(operator)}, ${value});`);
    } else if (target.steps.length === 0) this.variable(target.name, operator, value);
    else this.subscripted(target, target.name, operator, value, site);
  }

  /** A test that, where it holds, has stored the value in `place`. */
  private store(place: string, operator: AssignOperator, value: string): string {
    if (operator === '' || operator === 'const') return `(${place} = ${value}, true)`;
    const { vim, out } = this;
    const [old, result] = [out.temporary(), out.temporary()];
    const stored = all(fastOperation(vim, out, operator, old, value, result), `(${place} = ${result}, true)`);
    const mayExtend = operator === '+' && !out.typeOf(value);
    return `(${old} = ${place}, ${stored}${mayExtend ? ` || extendList(vim, ${old}, ${value})` : ''})`;
  }

  private variable(name: Name, operator: AssignOperator, value: string): void {
    const { out } = this;
    const access = accessTo(out, this.expressions.frame, name);
    const slow = `assignName(vim, ${out.constant(name)}, ${out.constant(operator)}, ${value});`;
    if (access.kind !== 'entry' || name.scope === 'v') return out.write(slow);
    const { entry, find, remember, slot } = access;
    const mayCreate = slot !== undefined && operator === '' && /^[A-Za-z_]\w*$/.test(name.key);
    const isPlain = operator === '' ? `!${out.isA('Funcref', value)}` : 'true';
    out.write(find);
    out.unless(
      all(`${entry}.guards === 0`, isPlain, this.store(`${entry}.value`, operator, value)),
      mayCreate
        ? `${entry} = setLocal(vim, frame, ${slot}, ${out.constant(name)}, ${value});`
        : `{ ${slow} ${remember} }`,
    );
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
      const isItem = isItemOf(out, container, subscript);
      const item = `e[${subscript}]`;
      if (index < target.steps.length - 1) {
        out.write(
          `if (${isItem}) ${container} = ${item}; else { ${site} ${container} = stepInto(vim, ${container}, ${written}, ${index}, ${subscript}); }`,
        );
        continue;
      }
      const isKey = all(out.isA('Dict', container), out.is('string', subscript), `${container}.scope === undefined`);
      const isOpen = all(String(operator === ''), `${container}.lock === 0 && !${container}.isNull`);
      const inList = all(isItem, `${container}.itemLocks === undefined`, this.store(item, operator, value));
      const inDict = all(
        isKey,
        `((e = ${container}.entry(${subscript})) === undefined ? ${all(isOpen, `${container}.add(${subscript}, ${value})`)}
        : e.guards === 0 && ${this.store('e.value', operator, value)})`,
      );
      out.unless(
        `${inList} || ${inDict}`,
        `{ ${site} assignAt(vim, ${container}, ${written}, ${subscript}, ${out.constant(operator)}, ${value}); }`,
      );
    }
  }
}
