// Setting and removing a variable that is named whole.
import type { Editor } from '../../editor/editor.ts';
import { updateSearchMemory } from '../../editor/search-memory.ts';
import { fail, FAILED } from '../../errors/errors.ts';
import { isUpper } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { toNumber, toText } from '../../values/convert.ts';
import { Guard, type Entry } from '../../values/dict.ts';
import { checkLock, checkNotReadOnly, checkRemovable, entryLock } from '../../values/locks.ts';
import { Funcref, isNumber, typeOf, type Value } from '../../values/value.ts';
import { findFunction, fullFunctionName } from '../calls/registry.ts';
import { tablesOf } from '../tables.ts';
import { findEntry, frameFor, owningFrame, scopeOf } from './lookup.ts';
import type { Name } from './name.ts';

export function checkVariableName(key: Bytes, shown = key): void {
  if (!/^[A-Za-z_#][\w#]*$/.test(key) && key !== '') fail(461, shown);
}

/** A variable that holds a Funcref can be called, so its name must be one that a function could have. */
export function checkFuncrefName(vim: Editor, name: Bytes, isNew: boolean): void {
  const hasScope = name[1] === ':';
  const isFree = (hasScope && 'wbst'.includes(name[0])) || name.includes('#');
  if (!isFree && !isUpper(name.charCodeAt(hasScope ? 2 : 0))) fail(704, name);
  if (!isNew) return;
  if (findFunction(vim, fullFunctionName(vim, name) ?? '') ?? tablesOf(vim).functions.get(name)) fail(705, name);
}

export function checkWritable(vim: Editor, entry: Entry, shown: Bytes): void {
  checkNotReadOnly(entry, shown, vim.sandbox > 0);
  checkLock(entryLock(entry), shown);
  if (entry.guards & Guard.LockedName) fail(1122, shown);
}

/** A `v:` variable keeps its type. */
function setVimVariable(vim: Editor, entry: Entry, value: Value, shown: Bytes): void {
  if (typeof entry.value === 'string') entry.value = toText(value);
  else if (isNumber(entry.value)) {
    entry.value = toNumber(value);
    if (entry.key === 'searchforward') updateSearchMemory(vim, { forward: entry.value !== 0 });
  } else if (typeOf(entry.value) === typeOf(value)) entry.value = value;
  else fail(963, shown);
}

function createVariable(vim: Editor, name: Name, value: Value): Entry {
  const frame = frameFor(vim, name);
  const dict = frame ? frame.locals : scopeOf(vim, name);
  if (name.scope === 'v' || name.scope === 'a') fail(461, name.text);
  checkVariableName(name.key);
  checkLock(dict?.lock, name.text);
  return frame ? frame.addLocal(name.key, value) : (dict ?? fail(461, name.text)).add(name.key, value);
}

/** With `mustBeNew`, for `:const`, a variable that exists is an error. */
export function writeVariable(vim: Editor, name: Name, value: Value, mustBeNew = false): Entry {
  if (name.key === '' || (!frameFor(vim, name) && !scopeOf(vim, name))) fail(461, name.text);
  const entry = findEntry(vim, name);
  if (value instanceof Funcref) checkFuncrefName(vim, name.text, !entry);
  if (!entry) return createVariable(vim, name, value);
  if (mustBeNew) fail(995);
  if (entry.guards !== 0) checkWritable(vim, entry, name.text);
  if (name.scope === 'v') setVimVariable(vim, entry, value, name.text);
  else entry.value = value;
  return entry;
}

export function removeVariable(vim: Editor, name: Name, mayBeMissing: boolean): void {
  const entry = name.key === '' ? undefined : findEntry(vim, name);
  if (!entry) return mayBeMissing ? undefined : fail(108, name.text);
  const frame = frameFor(vim, name);
  const owner = frame && owningFrame(frame, name);
  const dict = owner ? owner.locals : scopeOf(vim, name);
  checkRemovable(entry, name.text);
  checkLock(dict?.lock, name.text);
  if (owner) owner.removeLocal(name.key);
  else if (dict) dict.delete(name.key);
  else throw FAILED;
}
