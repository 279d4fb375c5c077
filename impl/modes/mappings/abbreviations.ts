// Expands the abbreviation before the cursor, by queueing the keys that erase it and type its text (`:help abbreviations`).
import type { Editor } from '../../editor/editor.ts';
import { keywordSet } from '../../editor/word-at.ts';
import type { Bytes } from '../../text/bytes.ts';
import { countChars, previousChar } from '../../text/characters.ts';
import { isKeywordChar } from '../../text/classes.ts';
import { isSpecialKey } from '../../text/key-notation.ts';
import { codePointAt } from '../../text/utf8.ts';
import { keyStream, pushKeys } from '../key-stream.ts';
import { currentMapMode, evaluateMapping } from './apply.ts';
import { globalMappings, mappingTables } from './table.ts';
import type { Remap } from '../key-runs.ts';

const EXPAND_ONLY = '\x1d';

export const isSpace = (char: Bytes): boolean => char === ' ' || (char >= '\t' && char <= '\r');

/** Whether `text`, the part of the line that counts, ends in the abbreviation with the right thing in front of it. */
function endsInAbbreviation(vim: Editor, text: Bytes, lhs: Bytes): boolean {
  if (!text.endsWith(lhs)) return false;
  const isKeywordBefore = (at: number): boolean =>
    isKeywordChar(codePointAt(text, previousChar(text, at)), keywordSet(vim));
  const start = text.length - lhs.length;
  if (start === 0 || isSpace(text[start - 1])) return true;
  const isNonId = !isKeywordBefore(text.length);
  if (isNonId || countChars(lhs) === 1) return false;
  const isFullId = isKeywordChar(codePointAt(lhs, 0), keywordSet(vim));
  return isFullId !== isKeywordBefore(start);
}

/** Whether the key that was just read came in a way that lets it end an abbreviation. */
function mayTrigger(vim: Editor, key: Bytes): boolean {
  const { origin, wasStuffed } = keyStream(vim);
  if (wasStuffed || origin.expanded) return false;
  return key === EXPAND_ONLY || origin.remap === 'all' || origin.remap === 'abbreviations';
}

function needsQuoting(key: Bytes): boolean {
  return !isSpecialKey(key) && (key < ' ' || (key > '~' && codePointAt(key, 0) < 0x100));
}

/**
 * `trigger` is the key that was typed after `col` bytes of `text`, and is read again afterwards. Unless it `acts`, as
 * <CR> and <Esc> do, it is text, and gets a CTRL-V if it needs one.
 */
export function expandAbbreviation(
  vim: Editor,
  trigger: Bytes,
  acts: boolean,
  text: Bytes,
  col: number,
  limit: number,
): boolean {
  if (!globalMappings(vim).hadAbbreviation || vim.options.paste || col === 0 || !mayTrigger(vim, trigger)) return false;
  const typed = text.slice(limit, col);
  const mode = currentMapMode(vim);
  const found = mappingTables(vim)
    .flatMap((table) => table.abbreviations)
    .find((mapping) => mapping.modes & mode && endsInAbbreviation(vim, typed, mapping.lhs));
  if (!found) return false;
  const push = (keys: Bytes, remap: Remap): void =>
    pushKeys(vim, keys, { remap, silent: found.silent, expanded: true });
  // Last first. The trigger waits already while an `<expr>` is evaluated, which can take it with `getchar()`.
  if (trigger !== EXPAND_ONLY) {
    const isQuoted = !acts && needsQuoting(trigger);
    push(trigger, isQuoted ? 'all' : 'none');
    if (isQuoted) push('\x16', 'none');
  }
  push((found.expr ? evaluateMapping(vim, found, trigger) : found.rhs) ?? '', found.remap);
  push('\b'.repeat(countChars(found.lhs)), 'none');
  return true;
}
