import type { Bytes } from '../text/bytes.ts';
import type { Editor } from './editor.ts';
import { patternOf, matchContext } from './patterns.ts';

/** Whether `:filter` keeps a line with this text out of a listing. */
export function isFilteredOut(vim: Editor, text: Bytes): boolean {
  const { filter } = vim.modifiers;
  return (
    filter !== undefined &&
    patternOf(vim, filter.pattern, true).test(text, false, matchContext(vim)) === filter.inverted
  );
}

/** The same for a message that stands alone. */
export function isMessageFiltered(vim: Editor, text: Bytes): boolean {
  return !vim.messages.showsError && isFilteredOut(vim, text);
}
