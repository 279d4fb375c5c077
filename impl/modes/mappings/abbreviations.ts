// Expands the abbreviation before the cursor, by putting keys in the typeahead (`:help abbreviations`).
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

const EXPAND_ONLY = '\x1d';

export const isSpace = (char: Bytes): boolean => char === ' ' || (char >= '\t' && char <= '\r');

/** Where the full-id, end-id or non-id word that ends at `col` starts. */
function wordStart(vim: Editor, text: Bytes, col: number, limit: number): number {
  const keywords = keywordSet(vim);
  const isKeywordAt = (at: number): boolean => isKeywordChar(codePointAt(text, at), keywords);
  let start = previousChar(text, col);
  const endsInKeyword = isKeywordAt(start);
  const wantsKeywords = start === 0 || isKeywordAt(previousChar(text, start));
  while (start > limit) {
    const before = previousChar(text, start);
    if (isSpace(text[before]) || (endsInKeyword && isKeywordAt(before) !== wantsKeywords)) break;
    start = before;
  }
  return Math.max(start, limit);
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
  const stream = keyStream(vim);
  const { typeahead } = stream.queue;
  if (!globalMappings(vim).hadAbbreviation || vim.options.paste || col === 0 || typeahead.unabbreviated > 0)
    return false;
  if ((stream.remap === 'none' || stream.remap === 'script') && trigger !== EXPAND_ONLY) return false;
  const word = text.slice(wordStart(vim, text, col, limit), col);
  const mode = currentMapMode(vim);
  const found = mappingTables(vim)
    .flatMap((table) => table.abbreviations)
    .find((mapping) => mapping.lhs === word && mapping.modes & mode);
  if (!found) return false;
  const { remap, silent } = found;
  const isQuoted =
    !acts && !isSpecialKey(trigger) && (trigger < ' ' || (trigger > '~' && codePointAt(trigger, 0) < 0x100));
  const after = trigger === EXPAND_ONLY ? '' : (isQuoted ? '\x16' : '') + trigger;
  pushKeys(vim, after.slice(isQuoted ? 1 : after.length), { silent });
  pushKeys(vim, isQuoted ? '\x16' : after, { remap: false, silent });
  const keys = found.expr ? evaluateMapping(vim, found, trigger) : found.rhs;
  if (keys !== undefined) {
    pushKeys(vim, keys, { remap, silent });
    typeahead.unabbreviated += keys.length + after.length + 1;
  }
  pushKeys(vim, '\b'.repeat(countChars(word)), { remap: false, silent });
  return true;
}
