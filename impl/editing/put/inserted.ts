// The `".` register is put by typing its keys again, so that 'textwidth' and the like apply (`:help quote.`).
import { cursorLine } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { attempt } from '../../editor/error-flow.ts';
import { requireSpecialRegister } from '../../editor/registers.ts';
import { stuffKeys } from '../../modes/key-stream.ts';
import type { PutOptions } from './placement.ts';

export function putInserted(vim: Editor, { before, cursor, count = 1 }: PutOptions): void {
  const keys = attempt(vim, undefined, requireSpecialRegister, vim, '.');
  const step = cursor === 'after' && vim.window.cursor.col < cursorLine(vim).length ? 'l' : '';
  // The step past the text is taken even where there is none.
  if (keys === undefined) return stuffKeys(vim, step);
  // A last `0` or `^` must not join the CTRL-D that the next copy starts with.
  const copy = keys[0] === '\x04' ? keys.replace(/[0^]$/, (last) => (last === '0' ? '\x16048' : '\x16^')) : keys;
  const command = before ? 'i' : 'a';
  vim.budget.checkBytes(copy.length * count);
  stuffKeys(vim, `${command}${copy.repeat(count)}\x1b${step}`);
}
