// Starts Insert mode for a command, and goes back to it after CTRL-O.
import type { Editor } from '../../editor/editor.ts';
import { repeatHeldMessage } from '../../editor/messages.ts';
import { modeState } from '../../editor/mode-state.ts';
import { hasStuffedKeys, keyStream } from '../key-stream.ts';
import type { Keyed } from '../key-table.ts';
import { ENTRIES, resumingEntry, type EntryName } from './entries.ts';
import { insertState } from './state.ts';
import { visitMode } from './visit.ts';

export { insertState };

export interface InsertOptions {
  /** An operator gives none. */
  readonly command?: EntryName;
  readonly count?: number;
  /** Insert mode is resumed afterwards if CTRL-O ran this command, even if it was typed. */
  readonly keepsResume?: boolean;
}

/** Runs the mode up to <Esc> or CTRL-O, and tells whether it was the latter. */
export function* insertMode(
  vim: Editor,
  { command = 'operator', count = 1, keepsResume }: InsertOptions = {},
): Keyed<boolean> {
  const modes = modeState(vim);
  const isReplayed = command === 'operator' ? !keyStream(vim).wasTyped || vim.options.insertmode : hasStuffedKeys(vim);
  const outer = keepsResume || isReplayed ? modes.resumeInsert : '';
  modes.resumeInsert = '';
  yield* visitMode(vim, ENTRIES[command], count);
  const suspended = modes.resumeInsert !== '';
  insertState(vim).justLeft = suspended;
  if (!suspended) modes.resumeInsert = outer;
  return suspended;
}

/** After a command of Normal mode: goes back to Insert mode if that is due. */
export function* resumeInsert(vim: Editor): Keyed<void> {
  const state = insertState(vim);
  const stream = keyStream(vim);
  const { justLeft } = state;
  state.justLeft = false;
  stream.holdsInsert &&= stream.queue.hasScriptKeys;
  if (justLeft || vim.visual.active || hasStuffedKeys(vim) || stream.holdsInsert) return;
  const mode = modeState(vim).resumeInsert;
  // The mode's name is about to cover what the command has said, so Vim first shows that again for a moment.
  if (stream.wasTyped && vim.options.showmode && 'IRV'.includes(mode)) repeatHeldMessage(vim);
  yield* visitMode(vim, resumingEntry(mode), 1);
}
