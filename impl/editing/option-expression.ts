import type { Editor } from '../editor/editor.ts';
import { attempt } from '../editor/error-flow.ts';
import { optionScriptId } from '../editor/options/access.ts';
import { evaluateText, withContext } from '../script/services.ts';
import { toIndex } from '../values/convert.ts';

/** The Number that 'indentexpr' or 'formatexpr' gives, or -1 if it fails. Its errors are shown only as 'debug' asks. */
export function evaluateOption(vim: Editor, name: 'indentexpr' | 'formatexpr'): number {
  const muting = /msg|throw/.test(vim.options.debug) ? 0 : 1;
  vim.flow.muted += muting;
  try {
    const value = withContext(vim, '', optionScriptId(vim, name), () => evaluateText(vim, vim.buffer.options[name]));
    return value === undefined ? -1 : attempt(vim, -1, toIndex, value);
  } finally {
    vim.flow.muted -= muting;
  }
}
