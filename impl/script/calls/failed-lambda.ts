// What a lambda gives when its expression fails: an empty value of the type of its first operand, or -1 if that failed.
import type { Editor } from '../../editor/editor.ts';
import { reportCaught } from '../../editor/error-flow.ts';
import { FAILED, VimError } from '../../errors/errors.ts';
import { Blob, Dict, Float, Funcref, isNumber, List, type Value } from '../../values/value.ts';
import type { Node } from '../expressions/syntax.ts';
import { findValue } from '../variables/lookup.ts';
import { currentFrame } from './user-function.ts';

function firstOperand(root: Node): Node {
  for (let node = root; ;) {
    if ('left' in node) node = node.left;
    else if (node.kind === '?:') node = node.test;
    else if (node.kind === 'dotted') node = node.sum;
    else if (node.kind === 'unary' || node.kind === 'joined') node = node.operand;
    else if (node.kind === 'index' || node.kind === 'slice' || node.kind === 'member') node = node.base;
    else return node;
  }
}

function emptied(value: Value | undefined): Value {
  if (typeof value === 'string') return '';
  if (value instanceof Float) return new Float(0);
  if (value instanceof List) return new List();
  if (value instanceof Dict) return new Dict();
  if (value instanceof Blob) return new Blob([]);
  if (value instanceof Funcref)
    return new Funcref('', undefined, value.binding && { args: [], self: undefined, automatic: false });
  return value !== undefined && isNumber(value) ? 0 : -1;
}

export function lambdaFailed(vim: Editor, thrown: unknown): Value {
  reportCaught(vim, thrown);
  const root = currentFrame(vim)?.code.expression?.root;
  const first = root && firstOperand(root);
  if (first?.kind === 'literal') return emptied(first.value);
  if (first?.kind === 'blob') return new Blob([]);
  if (first?.kind === 'variable') return emptied(findValue(vim, first.name, false));
  const failedInArguments = thrown === FAILED || (thrown instanceof VimError && Boolean(thrown.followUps?.length));
  return (first?.kind === 'call' || first?.kind === 'method') && !failedInArguments ? 0 : -1;
}
