// `:const` locks the Lists and Dictionaries that nothing else refers to. Vim counts references; we tell from the
// expression which containers it has just made.
import { Guard } from '../../values/dict.ts';
import { lockContents } from '../../values/locks.ts';
import { Dict, List, Lock, type Value } from '../../values/value.ts';
import type { Expression, Node } from '../expressions/syntax.ts';
import type { OtherAction } from '../lines/statement.ts';
import { assignTargets } from './assign.ts';
import { readVariable } from './lookup.ts';
import { Name } from './name.ts';
import type { Targets } from './targets.ts';

const GIVES_ITS_ARGUMENT = /^(?:add|extend|filter|flatten|insert|map|reverse|sort|uniq)$/;
const GIVES_A_PART = /^(?:get|get(?:buf|tab|win|tabwin)var|reduce|remove)$/;
const MAKES_EVERY_LEVEL = /^(?:deepcopy|items|js_decode|json_decode)$/;

/** To what depth the value of a node is new: 0, 1, or -1 for all of it. */
function newDepth(node: Node): number {
  if (
    node.kind === 'slice' ||
    node.kind === 'binary' ||
    node.kind === 'blob' ||
    node.kind === 'list' ||
    node.kind === 'dict'
  )
    return 1;
  if ((node.kind !== 'call' && node.kind !== 'method') || !(node.name instanceof Name)) return 0;
  const { text } = node.name;
  if (GIVES_ITS_ARGUMENT.test(text)) return newDepth(node.kind === 'method' ? node.base : node.args.nodes[0]);
  return GIVES_A_PART.test(text) ? 0 : MAKES_EVERY_LEVEL.test(text) ? -1 : 1;
}

function lockList(list: List): void {
  lockContents(list, 1, true);
  list.itemLocks = list.items.map(() => Lock.Locked);
}

function lockNew(node: Node, value: Value): void {
  const depth = newDepth(node);
  if (depth === 0) return;
  lockContents(value, depth, true);
  if (value instanceof List) {
    lockList(value);
    if (node.kind === 'list') node.items.forEach((item, index) => lockNew(item, value.items[index]));
  } else if (value instanceof Dict) {
    for (const entry of value.entries()) entry.guards |= Guard.LockedValue;
    for (const [key, item] of node.kind === 'dict' ? node.entries : []) {
      if (key.kind === 'literal') lockNew(item, value.get(String(key.value)) ?? 0);
    }
  }
}

export function constAction(targets: Targets, expression: Expression): OtherAction {
  return {
    kind: 'other',
    run(vim, runner) {
      const value = runner.evaluate(expression);
      const { errorCount } = vim.flow;
      assignTargets(vim, targets, 'const', value);
      if (vim.flow.errorCount !== errorCount) return;
      if (!targets.unpacks) lockNew(expression.root, value);
      const rest = targets.hasRest ? targets.items.at(-1) : undefined;
      if (rest?.kind === 'variable' && rest.name instanceof Name) lockList(readVariable(vim, rest.name) as List);
    },
  };
}
