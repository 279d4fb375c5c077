// The checks that keep changes from being lost.
import { isModified, isUnwritten, markUnmodified } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import type { Editor } from '../../editor/editor.ts';
import { report } from '../../editor/error-flow.ts';
import { windowCount } from '../../editor/windows/state.ts';
import type { Bytes } from '../../text/bytes.ts';
import { writeWholeBuffer } from '../files/write.ts';

export interface AbandonRules {
  readonly force?: boolean;
  /** Write it if 'autowrite' or 'autowriteall' is set; by default only 'autowriteall' counts. */
  readonly autowrite?: boolean;
  /** Refuse even if another window shows it. */
  readonly evenIfShown?: boolean;
  /** The command takes no `!`, so the error does not suggest one. */
  readonly noBang?: boolean;
}

const Answer = { Yes: 1, No: 2 } as const;

export function wantsDialog(vim: Editor): boolean {
  return vim.options.confirm || vim.modifiers.confirm === true;
}

export function confirms(vim: Editor, question: Bytes): boolean {
  return vim.services.call(vim, 'confirm', [question, '&Yes\n&No', Answer.No]) === Answer.Yes;
}

/** Whether the buffer is left without changes. */
export function autowrite(vim: Editor, buffer: Buffer, force = false): boolean {
  const { options } = vim;
  if (!(options.autowrite || options.autowriteall) || !options.write || isUnwritten(buffer)) return false;
  if ((!force && buffer.options.readonly) || buffer.name === '') return false;
  return writeWholeBuffer(vim, buffer, force) && !isModified(buffer);
}

export function autowriteAll(vim: Editor): void {
  for (const buffer of vim.buffers.slice()) if (isModified(buffer)) autowrite(vim, buffer);
}

/** The dialog of `:confirm`. Tells whether the buffer is left without changes. */
export function offerToSave(vim: Editor, buffer: Buffer): boolean {
  if (!wantsDialog(vim) || !vim.options.write) return false;
  const answer = vim.services.call(vim, 'confirm', [
    `Save changes to "${buffer.name || 'Untitled'}"?`,
    '&Yes\n&No\n&Cancel',
    Answer.Yes,
  ]);
  if (answer === Answer.Yes && buffer.name !== '') writeWholeBuffer(vim, buffer, false);
  if (answer === Answer.No) markUnmodified(buffer);
  return !isModified(buffer);
}

/** Gives E37 if not. */
export function mayAbandon(vim: Editor, buffer: Buffer, rules: AbandonRules = {}): boolean {
  if (rules.force || !isModified(buffer) || (!rules.evenIfShown && windowCount(vim, buffer) > 1)) return true;
  if ((rules.autowrite || vim.options.autowriteall) && autowrite(vim, buffer)) return true;
  if (wantsDialog(vim) && vim.options.write) return offerToSave(vim, buffer);
  report(vim, rules.noBang ? 37 : '37b');
  return false;
}
