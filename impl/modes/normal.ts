// The loops that run Normal-mode commands for as long as there are keys.
import type { Editor } from '../editor/editor.ts';
import { hasKeys, hasUntypedKeys, runToEnd } from './key-stream.ts';
import type { Keyed } from './key-table.ts';
import { normalCommand, settleCursor } from './normal/command.ts';

export { endVisual } from '../editor/selection.ts';
export { normalCommand, settleCursor };

function runWhile(vim: Editor, hasMore: (vim: Editor) => boolean): void {
  while (hasMore(vim) && !vim.flow.interrupted) {
    settleCursor(vim);
    runToEnd(vim, normalCommand(vim));
  }
}

/** Runs all the keys that wait. A command that they leave unfinished is cancelled. */
export function runTypedKeys(vim: Editor): void {
  runWhile(vim, hasKeys);
}

/** Runs the keys of `:normal`, and whatever they are mapped to. */
export function runOwnKeys(vim: Editor): void {
  runWhile(vim, hasUntypedKeys);
}

/** The editor's main loop, which yields whenever it waits for a key. */
export function* mainLoop(vim: Editor): Keyed<never> {
  for (;;) {
    settleCursor(vim);
    yield* normalCommand(vim);
  }
}
