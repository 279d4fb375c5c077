// The user functions of an instance, by name.
import { fireEvent } from '../../editor/autocommands.ts';
import type { Editor } from '../../editor/editor.ts';
import type { Bytes } from '../../text/bytes.ts';
import { autoload } from '../sourcing.ts';
import { interpreterOf } from '../state.ts';
import { scriptPrefixLength, SNR_KEY } from '../variables/name.ts';
import type { UserFunction } from './user-function.ts';

export const KEPT_LAMBDAS = 4096;

/** The name with `<SNR>` for `s:` and `<SID>`; `undefined` where there is no script for those to mean. */
export function fullFunctionName(vim: Editor, name: Bytes): Bytes | undefined {
  const prefix = scriptPrefixLength(name);
  if (prefix === 0) return name;
  if (name.startsWith(SNR_KEY) || /^<SNR>/i.test(name)) return `<SNR>${name.slice(prefix)}`;
  return vim.context.scriptId > 0 ? `<SNR>${vim.context.scriptId}_${name.slice(prefix)}` : undefined;
}

export function findFunction(vim: Editor, fullName: Bytes): UserFunction | undefined {
  const { functions, lambdas } = interpreterOf(vim);
  const found = functions.get(fullName.startsWith('g:') ? fullName.slice(2) : fullName);
  if (found || !fullName.startsWith('<lambda>')) return found;
  const lambda = lambdas[Number(fullName.slice(8)) % KEPT_LAMBDAS];
  if (lambda?.name !== fullName) return undefined;
  // Whoever has the name may use it at any later time.
  functions.set(fullName, lambda);
  return lambda;
}

/** Gives FuncUndefined and the autoload folders their chance to define it. */
export function loadFunction(vim: Editor, fullName: Bytes): UserFunction | undefined {
  const name = fullName.startsWith('g:') ? fullName.slice(2) : fullName;
  let found = findFunction(vim, name);
  if (!found && fireEvent(vim, 'FuncUndefined', { pattern: name, buffer: null, force: true }))
    found = findFunction(vim, name);
  if (!found && !vim.flow.aborting && autoload(vim, name, true)) found = findFunction(vim, name);
  return found;
}

export function listFunction(vim: Editor, definition: UserFunction): void {
  const { functions } = interpreterOf(vim);
  const old = functions.get(definition.name);
  if (old) old.unlisted = true;
  functions.set(definition.name, definition);
}

export function deleteFunction(vim: Editor, definition: UserFunction): void {
  definition.unlisted = definition.deleted = true;
  interpreterOf(vim).functions.delete(definition.name);
}

export function isRunning(vim: Editor, definition: UserFunction): boolean {
  for (let link: typeof vim.context | undefined = vim.context; link; link = link.parent) {
    if ('definition' in link && link.definition === definition) return true;
  }
  return false;
}

/** For completion. */
export function userFunctions(vim: Editor): UserFunction[] {
  return [...interpreterOf(vim).functions.values()].filter(({ name }) => !/^(\d|<lambda>)/.test(name));
}
