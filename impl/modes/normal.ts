// The loops that run Normal-mode commands for as long as there are keys.
import { clampCursor, cursorScreenCol } from '../editor/cursor.ts';
import type { Editor } from '../editor/editor.ts';
import { closeFoldsLeft, mayHaveFolds, openFoldsFor } from '../editor/folds.ts';
import { modeState } from '../editor/mode-state.ts';
import { fireIdleEvents } from './idle-events.ts';
import { hasKeys, hasStuffedKeys, hasUntypedKeys } from './key-stream.ts';
import type { Keyed } from './key-table.ts';
import { normalCommand, runCommand, settleCursor } from './normal/command.ts';
import { selectWholeFolds } from './normal/select-mode.ts';

export { endVisual } from '../editor/selection.ts';
export { normalCommand, settleCursor };

function runWhile(vim: Editor, hasMore: (vim: Editor) => boolean): void {
  modeState(vim).lastKind = 'exclusive';
  modeState(vim).wasInclusive = false;
  modeState(vim).selectionLeft = 0;
  modeState(vim).selectionIsFlat = true;
  modeState(vim).trimsBlocks = false;
  while (hasMore(vim) && !vim.flow.interrupted) {
    settleCursor(vim);
    runCommand(vim);
  }
}

/** Runs all the keys that wait. A command that they leave unfinished is cancelled. */
export function runTypedKeys(vim: Editor): void {
  runWhile(vim, hasKeys);
}

/** Runs the keys of `:normal`, and whatever they are mapped to. */
export function runOwnKeys(vim: Editor): void {
  runWhile(vim, hasUntypedKeys);
  modeState(vim).seemsToInsert = false;
}

/** What happens to folds whenever the editor is about to wait for a command. */
function updateFolds(vim: Editor): void {
  if (!mayHaveFolds(vim)) return;
  clampCursor(vim);
  if (vim.visual.active) selectWholeFolds(vim);
  if (hasKeys(vim)) return;
  if (vim.options.foldclose !== '') closeFoldsLeft(vim);
  openFoldsFor(vim, 'all');
}

/** The editor's main loop, which yields whenever it waits for a key. */
export function* mainLoop(vim: Editor): Keyed<never> {
  for (;;) {
    if (!hasStuffedKeys(vim)) updateFolds(vim);
    settleCursor(vim);
    // Showing the cursor settles which cell of a Tab it is in.
    if (!hasStuffedKeys(vim)) cursorScreenCol(vim);
    if (!hasStuffedKeys(vim)) fireIdleEvents(vim);
    yield* normalCommand(vim);
  }
}
