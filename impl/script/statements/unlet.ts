// `:unlet`, `:lockvar` and `:unlockvar`
import type { Editor } from '../../editor/editor.ts';
import { reportText } from '../../editor/error-flow.ts';
import { errorText, fail } from '../../errors/errors.ts';
import { isWhite, skipDigits, skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { Guard } from '../../values/dict.ts';
import { checkLock, lockEntry, lockItem } from '../../values/locks.ts';
import { Dict, List } from '../../values/value.ts';
import { skipEnvironmentName } from '../expressions/literals.ts';
import type { Runner } from '../lines/runner.ts';
import { endsCommand, type CommandText, type Parsed, type StatementRow } from '../lines/statement.ts';
import { findEntry } from '../variables/lookup.ts';
import { resolvePlace, type Place } from '../variables/places.ts';
import { removeVariable } from '../variables/store.ts';
import { parseVariableTarget, startsName, type VariableTarget } from '../variables/targets.ts';

/** A variable, or the name of an environment variable. */
type Operand = VariableTarget | Bytes;

type Resolved = { readonly target: VariableTarget; readonly place: Place } | Bytes;

/** A subscript that leads nowhere ends the reading of the line. */
function resolve(vim: Editor, runner: Runner, operand: Operand): Resolved {
  if (typeof operand === 'string') return operand;
  try {
    const place = resolvePlace(vim, operand);
    if (place.kind === 'entry' && !place.entry) fail(716, place.quoted);
    return { target: operand, place };
  } catch (thrown) {
    runner.dropRestOfLine();
    throw thrown;
  }
}

function parseOperands(
  { text, version }: CommandText,
  start: number,
  act: (vim: Editor, operand: Resolved) => void,
): Parsed {
  const operands: Operand[] = [];
  let at = start;
  let error: Bytes | undefined;
  while (!endsCommand(text, at)) {
    const target = startsName(text, at) ? parseVariableTarget(text, at, version) : undefined;
    const end = text[at] === '$' ? skipEnvironmentName(text, at + 1) : (target?.end ?? at);
    if (text[at] === '$' && end === at + 1) error = errorText(475, text.slice(at));
    else if (end === at || !(endsCommand(text, end) || isWhite(text.charCodeAt(end))))
      error = errorText('488b', text.slice(end));
    else operands.push(target ?? text.slice(at + 1, end));
    at = error ? text.length : skipWhite(text, end);
  }
  const run = (vim: Editor, runner: Runner): void => {
    for (const operand of operands) act(vim, resolve(vim, runner, operand));
    if (error) reportText(vim, error, true);
  };
  return { action: { kind: 'other', run }, end: at };
}

function lastIndex({ list, first, last, isSlice }: Place & { kind: 'items' }): number {
  return isSlice ? Math.min(last ?? Infinity, list.items.length - 1) : first;
}

function remove(vim: Editor, operand: Resolved, mayBeMissing: boolean): void {
  if (typeof operand === 'string') return void vim.environment.delete(operand);
  const { place } = operand;
  if (place.kind === 'variable') return removeVariable(vim, place.name, mayBeMissing);
  if (place.kind === 'bytes') fail(108, operand.target.written);
  const { quoted } = operand.target;
  if (place.kind === 'items') {
    checkLock(place.list.lock, quoted);
    place.list.remove(place.first, lastIndex(place) - place.first + 1);
    return;
  }
  if (place.entry!.guards & Guard.ReadOnly) fail('46b', quoted);
  checkLock(place.dict.lock, quoted);
  place.dict.delete(place.key);
}

function setLock(vim: Editor, operand: Resolved, depth: number, lock: boolean): void {
  if (typeof operand === 'string') fail(940, `$${operand}`);
  const { place } = operand;
  if (place.kind === 'items') {
    for (let index = place.first; index <= lastIndex(place); index++) lockItem(place.list, index, depth, lock);
  } else if (place.kind === 'entry') {
    if (place.entry!.guards & Guard.ReadOnly) fail('46b', operand.target.quoted);
    lockEntry(place.entry!, depth, lock);
  } else if (place.kind === 'variable') {
    const entry = findEntry(vim, place.name);
    if (!entry) return;
    if (entry.guards & Guard.Permanent && !(entry.value instanceof Dict || entry.value instanceof List))
      fail(940, operand.target.written);
    entry.guards = lock ? entry.guards | Guard.LockedName : entry.guards & ~Guard.LockedName;
    lockEntry(entry, depth, lock);
  }
}

function locking(lock: boolean): StatementRow {
  return {
    bang: true,
    argument: 'required',
    parse(command) {
      const { text, at, bang } = command;
      const end = bang ? at : skipDigits(text, at);
      const depth = bang ? -1 : end > at ? Number(text.slice(at, end)) : 2;
      return parseOperands(command, skipWhite(text, end), (vim, operand) => setLock(vim, operand, depth, lock));
    },
  };
}

export const unletStatements: Readonly<Record<string, StatementRow>> = {
  unlet: {
    bang: true,
    argument: 'required',
    parse: (command) => parseOperands(command, command.at, (vim, operand) => remove(vim, operand, command.bang)),
  },
  lockvar: locking(true),
  unlockvar: locking(false),
};
