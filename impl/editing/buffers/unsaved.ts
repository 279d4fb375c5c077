// What keeps changes from being lost. Every command that leaves a buffer asks the same question, and they differ only in
// what they count as safe, in when they write it, and in how they refuse.
import { hidesWhenLeft, isModified, isUnwritten, markUnmodified } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import type { Editor } from '../../editor/editor.ts';
import { report } from '../../editor/error-flow.ts';
import { windowCount } from '../../editor/windows/state.ts';
import type { Bytes } from '../../text/bytes.ts';
import { writeWholeBuffer } from '../files/write.ts';

export interface LeavingRules {
  /** The changes are safe where another window shows them, and where the buffer will be hidden. */
  readonly safeIf: readonly ('shown' | 'hidden')[];
  /** The option under which the buffer is written; 'autowriteall' includes 'autowrite'. */
  readonly writesIf?: 'autowrite' | 'autowriteall';
  /** It is written with `!` too, and not just left. */
  readonly writesForced?: boolean;
  /** None where the command just leaves that buffer alone. */
  readonly error?: 37 | '37b' | 89;
  /** The error comes even after the dialog of `:confirm` was cancelled. */
  readonly insists?: boolean;
  /** That dialog offers to deal with all the buffers at once. */
  readonly offersAll?: boolean;
}

const SAFE = ['shown', 'hidden'] as const;

type Leaver = 'edit' | 'reload' | 'quitAll' | 'forEach' | 'buffer' | 'jump' | 'close' | 'only' | 'delete';

export const RULES: Readonly<Record<Leaver, LeavingRules>> = {
  edit: { safeIf: SAFE, writesIf: 'autowriteall', error: '37b' },
  reload: { safeIf: [], writesIf: 'autowriteall', error: '37b' },
  quitAll: { safeIf: [], writesIf: 'autowriteall', error: 37, offersAll: true },
  forEach: { safeIf: SAFE, writesIf: 'autowrite', error: '37b' },
  buffer: { safeIf: SAFE, writesIf: 'autowrite', writesForced: true, error: '37b', insists: true },
  jump: { safeIf: SAFE, writesIf: 'autowrite', error: '37b', insists: true },
  close: { safeIf: SAFE, error: '37b' },
  only: { safeIf: SAFE, writesIf: 'autowrite', writesForced: true },
  delete: { safeIf: [], error: 89 },
};

const Answer = { Yes: 1, No: 2, SaveAll: 3, DiscardAll: 4 } as const;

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
function offerToSave(vim: Editor, buffer: Buffer, offersAll: boolean | undefined): boolean {
  const changed = vim.buffers.filter(isModified);
  const isOneOfMany = offersAll && changed.filter(({ name }) => name !== '').length > 1;
  const answer = vim.services.call(vim, 'confirm', [
    `Save changes to "${buffer.name || 'Untitled'}"?`,
    `&Yes\n&No\n${isOneOfMany ? 'Save &All\n&Discard All\n' : ''}&Cancel`,
    Answer.Yes,
  ]);
  const isForAll = isOneOfMany && (answer === Answer.SaveAll || answer === Answer.DiscardAll);
  for (const each of isForAll ? changed : [buffer]) {
    const saves = isForAll ? answer === Answer.SaveAll && !each.options.readonly : answer === Answer.Yes;
    if (saves && each.name !== '') writeWholeBuffer(vim, each, false);
    if (answer === (isForAll ? Answer.DiscardAll : Answer.No)) markUnmodified(each);
  }
  return !isModified(buffer);
}

function isAtRisk(vim: Editor, buffer: Buffer, { safeIf }: LeavingRules): boolean {
  const isSafe = { shown: windowCount(vim, buffer) > 1, hidden: hidesWhenLeft(vim, buffer) };
  return isModified(buffer) && !safeIf.some((reason) => isSafe[reason]);
}

/** Tries what the rules allow to save the changes. Where they stay at risk it gives the error, and false. */
export function mayLeave(vim: Editor, buffer: Buffer, rules: LeavingRules, force = false): boolean {
  if (!isAtRisk(vim, buffer, rules)) return true;
  const { writesIf, writesForced, error, insists } = rules;
  const writes = writesIf && (vim.options[writesIf] || vim.options.autowriteall) && (!force || writesForced);
  if ((writes && autowrite(vim, buffer, force)) || force) return true;
  const asks = wantsDialog(vim) && vim.options.write;
  if (asks && offerToSave(vim, buffer, rules.offersAll)) return true;
  if (error && (!asks || insists)) report(vim, error, buffer.number);
  return false;
}
