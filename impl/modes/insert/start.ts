// Starts Insert mode for a command, and goes back to it after CTRL-O.
import type { Editor } from '../../editor/editor.ts';
import { repeatHeldMessage } from '../../editor/messages.ts';
import { modeState, type ModeState } from '../../editor/mode-state.ts';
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

type Resume = ModeState['resumeInsert'];

/** `outer` is the mode that was due to be resumed before this one started. */
function noteLeft(vim: Editor, outer: Resume): void {
  const modes = modeState(vim);
  const suspended = (insertState(vim).justLeft = modes.resumeInsert !== '');
  if (!suspended) modes.resumeInsert = outer;
}

function* noteLeftLater(vim: Editor, outer: Resume, rest: Keyed<void>): Keyed<void> {
  yield* rest;
  noteLeft(vim, outer);
}

/** Runs the mode up to <Esc> or CTRL-O, as far as keys are there, and gives the work that is left. */
export function enterInsert(
  vim: Editor,
  { command = 'operator', count = 1, keepsResume }: InsertOptions,
): Keyed<void> | undefined {
  const modes = modeState(vim);
  const isReplayed = command === 'operator' ? !keyStream(vim).wasTyped || vim.options.insertmode : hasStuffedKeys(vim);
  const outer = keepsResume || isReplayed ? modes.resumeInsert : '';
  modes.resumeInsert = '';
  const rest = visitMode(vim, ENTRIES[command], count);
  if (rest) return noteLeftLater(vim, outer, rest);
  noteLeft(vim, outer);
}

export function* insertMode(vim: Editor, options: InsertOptions): Keyed<void> {
  const rest = enterInsert(vim, options);
  if (rest) yield* rest;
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
  const rest = visitMode(vim, resumingEntry(mode), 1);
  if (rest) yield* rest;
}
