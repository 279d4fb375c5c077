// Matches from 'completefunc', 'omnifunc' and 'thesaurusfunc' (`:help complete-functions`).
import type { Editor } from '../../../editor/editor.ts';
import { aborting, attempt } from '../../../editor/error-flow.ts';
import { optionCallback } from '../../../editor/options/access.ts';
import { fail } from '../../../errors/errors.ts';
import type { Bytes } from '../../../text/bytes.ts';
import { copyPosition } from '../../../text/position.ts';
import { toBoolean, toIndex, toText } from '../../../values/convert.ts';
import { Dict, List, type Value } from '../../../values/value.ts';
import { completionState, type Completion, type CompletionKind, type Item } from './state.ts';

/** `undefined` for a kind that no function serves. */
export function functionFor(vim: Editor, kind: CompletionKind): Value | undefined {
  if (kind === 'thesaurus') return optionCallback(vim, 'thesaurusfunc');
  if (kind !== 'function' && kind !== 'omni') return undefined;
  const option = kind === 'omni' ? 'omnifunc' : 'completefunc';
  return optionCallback(vim, option) ?? fail(764, option);
}

/** `undefined` for an empty word that does not ask to be kept. */
export function itemOfValue(value: Value): Item | undefined {
  const details = value instanceof Dict ? value : undefined;
  const flag = (key: Bytes): boolean => toBoolean(details?.get(key) ?? 0);
  const word = toText(details ? (details.get('word') ?? '') : value);
  if (word === '' && !flag('empty')) return undefined;
  return { word, details, ignoresCase: flag('icase'), isAlwaysShown: flag('equal'), mayRepeat: flag('dup') };
}

/** Those before the first that is in error. */
export function itemsOfList(vim: Editor, list: List): Item[] {
  const items: Item[] = [];
  for (const value of list.items) {
    const item = attempt(vim, null, itemOfValue, value);
    if (item === null) break;
    if (item) items.push(item);
  }
  return items;
}

/** The text is locked meanwhile, and the cursor is put back. */
function callLocked(vim: Editor, callee: Value, args: Value[]): Value | undefined {
  const { mode } = vim;
  const cursor = copyPosition(vim.window.cursor);
  vim.textLock++;
  try {
    return vim.services.call(vim, callee, args);
  } finally {
    vim.textLock--;
    vim.mode = mode;
    vim.window.cursor = cursor;
  }
}

/** `undefined` where the function cancels. */
export function startByFunction(vim: Editor, callee: Value): number | undefined {
  const { col } = vim.window.cursor;
  const start = toIndex(callLocked(vim, callee, [1, '']) ?? -2);
  if (start === -2 || start === -3 || aborting(vim)) return undefined;
  return start < 0 ? col : Math.min(start, col);
}

export function itemsByFunction(vim: Editor, callee: Value, completion: Completion, typed: Bytes): Item[] {
  const state = completionState(vim);
  const added: Item[] = (state.added = []);
  try {
    const result = callLocked(vim, callee, [0, typed]);
    const words = result instanceof Dict ? result.get('words') : result;
    if (added.length === 0) completion.countsBackward = completion.backward;
    completion.refreshes = result instanceof Dict && result.get('refresh') === 'always';
    return words instanceof List ? added.concat(itemsOfList(vim, words)) : added;
  } finally {
    state.added = undefined;
  }
}
