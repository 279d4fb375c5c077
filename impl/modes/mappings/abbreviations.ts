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
  const typed = text.slice(limit, col);
  const mode = currentMapMode(vim);
  const found = mappingTables(vim)
    .flatMap((table) => table.abbreviations)
    .find((mapping) => mapping.modes & mode && endsInAbbreviation(vim, typed, mapping.lhs));
  if (!found) return false;
  const { remap, silent } = found;
  const isQuoted =
    !acts &&
    trigger !== EXPAND_ONLY &&
    !isSpecialKey(trigger) &&
    (trigger < ' ' || (trigger > '~' && codePointAt(trigger, 0) < 0x100));
  const after = trigger === EXPAND_ONLY ? '' : (isQuoted ? '\x16' : '') + trigger;
  pushKeys(vim, after.slice(isQuoted ? 1 : after.length), { silent });
  pushKeys(vim, isQuoted ? '\x16' : after, { remap: false, silent });
  const keys = found.expr ? evaluateMapping(vim, found, trigger) : found.rhs;
  if (keys !== undefined) {
    pushKeys(vim, keys, { remap, silent });
    typeahead.unabbreviated += keys.length + after.length + 1;
  }
  pushKeys(vim, '\b'.repeat(countChars(found.lhs)), { remap: false, silent });
  return true;
}
