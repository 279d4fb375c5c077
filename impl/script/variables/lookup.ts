// From a name to its variable (`:help variable-scope`).
import type { Editor } from '../../editor/editor.ts';
import { scriptsOf } from '../../editor/scripts.ts';
import { fail } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { Guard, type Entry } from '../../values/dict.ts';
import type { Dict, Value } from '../../values/value.ts';
import { currentFrame, Frame, type UserFunction } from '../calls/user-function.ts';
import { autoload } from '../sourcing.ts';
import { interpreterOf } from '../state.ts';
import type { Name } from './name.ts';

/** The frame in which the name is a local variable or an argument, if it is. */
export function frameFor(vim: Editor, { scope }: Name): Frame | undefined {
  return scope === '' || scope === 'l' || scope === 'a' ? currentFrame(vim) : undefined;
}

/** The Dictionary that holds a name which is not local; `undefined` where its scope does not exist. */
export function scopeOf(vim: Editor, { scope }: Name): Dict | undefined {
  switch (scope) {
    case '':
    case 'g':
      return vim.globals;
    case 's':
      return vim.context.scriptId > 0 ? scriptsOf(vim)[vim.context.scriptId - 1].variables : undefined;
    case 'v':
      return vim.vimVariables;
    case 'b':
      return vim.buffer.variables;
    case 'w':
      return vim.window.variables;
    case 't':
      return vim.tab.variables;
    default:
      return undefined;
  }
}

export function wholeScope(vim: Editor, name: Name): Dict | undefined {
  const frame = frameFor(vim, name);
  if (!frame) return scopeOf(vim, name);
  return name.scope === 'a' ? frame.argumentsAsDict() : frame.localDict();
}

/** Notes on the name where this function keeps it: as a parameter, or else in a slot. */
export function placeInFrame(frame: Frame, name: Name): void {
  const { code } = frame;
  if (name.code === code) return;
  name.code = code;
  name.parameter = code.isLambda === (name.scope === 'a') ? -1 : code.signature.parameters.indexOf(name.key);
  name.slot = name.parameter < 0 && name.scope !== 'a' ? code.slotOf(name.key) : -1;
}

function valueInFrame(frame: Frame, name: Name): Value | undefined {
  placeInFrame(frame, name);
  if (name.parameter >= 0) return frame.args[name.parameter];
  if (name.scope === 'a') return name.key === '000' ? frame.extraArguments() : frame.argumentsAsDict().get(name.key);
  const entry = frame.slots[name.slot];
  if (entry && (entry.guards & Guard.Removed) === 0) return entry.value;
  return frame.locals && (frame.slots[name.slot] = frame.locals.entry(name.key))?.value;
}

/** Leaves the name's note on its own function alone. */
export function valueInOuterFrames(definition: UserFunction, { scope, key }: Name): Value | undefined {
  for (let { outer } = definition; outer; { outer } = outer.definition) {
    const { isLambda, signature } = outer.code;
    const parameter = isLambda === (scope === 'a') ? -1 : signature.parameters.indexOf(key);
    if (parameter >= 0) return outer.args[parameter];
    const entry = scope === 'a' ? outer.argumentsAsDict().entry(key) : outer.findLocal(key);
    if (entry) return entry.value;
  }
  return undefined;
}

export function isLocalVariable(frame: Frame, name: Name): boolean {
  if (name.scope !== '' && name.scope !== 'l' && name.scope !== 'a') return false;
  return name.key === '' || (valueInFrame(frame, name) ?? valueInOuterFrames(frame.definition, name)) !== undefined;
}

export function itemEntry(vim: Editor, key: Bytes): Entry | undefined {
  const { itemKey, itemValue } = interpreterOf(vim);
  return [itemKey, itemValue].find((entry) => entry.key === key && (entry.guards & Guard.Removed) === 0);
}

function entryInScope(vim: Editor, name: Name, mayLoad: boolean): Entry | undefined {
  const dict = scopeOf(vim, name);
  if (name.scope === 'v') vim.trace?.('variable', name.key);
  if (name.dict === dict && name.entry && (name.entry.guards & Guard.Removed) === 0) return name.entry;
  name.dict = dict;
  name.entry = dict?.entry(name.key) ?? (name.scope === 'v' ? itemEntry(vim, name.key) : undefined);
  if (!name.entry && mayLoad && dict === vim.globals && autoload(vim, name.key, false))
    name.entry = dict.entry(name.key);
  return name.entry;
}

/** With `mayLoad`, a missing `g:name#part` is looked for in the autoload folders. */
export function findValue(vim: Editor, name: Name, mayLoad: boolean): Value | undefined {
  if (name.key === '') return name.text === '' ? undefined : wholeScope(vim, name);
  const frame = frameFor(vim, name);
  return frame
    ? (valueInFrame(frame, name) ?? valueInOuterFrames(frame.definition, name))
    : entryInScope(vim, name, mayLoad)?.value;
}

export function readVariable(vim: Editor, name: Name): Value {
  return findValue(vim, name, true) ?? fail(121, name.text);
}

/** The frame, this one or that of an enclosing function, that has the variable. */
export function owningFrame(frame: Frame, name: Name): Frame | undefined {
  let owner: Frame | undefined = frame;
  while (owner && !entryInFrame(owner, name)) owner = owner.definition.outer;
  return owner;
}

function entryInFrame(frame: Frame, { scope, key }: Name): Entry | undefined {
  return scope === 'a' ? frame.argumentsAsDict().entry(key) : frame.findLocal(key);
}

export function findEntry(vim: Editor, name: Name, mayLoad = false): Entry | undefined {
  const frame = frameFor(vim, name);
  if (!frame) return entryInScope(vim, name, mayLoad);
  const owner = owningFrame(frame, name);
  return owner && entryInFrame(owner, name);
}
