import type { Editor } from '../../editor/editor.ts';
import { Funcref, type Dict } from '../../values/value.ts';
import type { LambdaNode } from '../expressions/syntax.ts';
import { interpreterOf } from '../state.ts';
import { isLocalVariable } from '../variables/lookup.ts';
import { findFunction, fullFunctionName, KEPT_LAMBDAS } from './registry.ts';
import { currentFrame, UserFunction } from './user-function.ts';

const NOTHING_BOUND = { args: [], self: undefined, automatic: false } as const;

/** A lambda is a closure only if a variable that it names exists when it is made (`:help closure`). */
export function createLambda(vim: Editor, { code, names }: LambdaNode): Funcref {
  const state = interpreterOf(vim);
  const frame = currentFrame(vim);
  const outer = frame && names.some((name) => isLocalVariable(frame, name)) ? frame : undefined;
  const definition = new UserFunction(vim, `<lambda>${++state.lambdaCount}`, code(), outer);
  state.lambdas[state.lambdaCount % KEPT_LAMBDAS] = definition;
  return new Funcref(definition.name, definition, NOTHING_BOUND);
}

/** The user function that a Funcref leads to now, if that is defined. */
export function definitionOf(vim: Editor, funcref: Funcref): UserFunction | undefined {
  return (
    (funcref.definition as UserFunction | undefined) ?? findFunction(vim, fullFunctionName(vim, funcref.name) ?? '')
  );
}

/** A `dict` function that is read from a Dictionary remembers it (`:help Partial`). */
export function bindSelf(vim: Editor, funcref: Funcref, self: Dict): Funcref {
  const { binding } = funcref;
  if ((binding?.self && !binding.automatic) || !definitionOf(vim, funcref)?.code.signature.dict) return funcref;
  return new Funcref(funcref.name, funcref.definition, { args: binding?.args ?? [], self, automatic: true });
}
