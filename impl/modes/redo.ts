// The keys that `.` replays: `"x` if there was a register, `v` if there was a selection, the count, and the command.
import type { Editor } from '../editor/editor.ts';
import { defineState } from '../editor/feature-state.ts';
import { skipDigits } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import { keyAt } from '../text/key-notation.ts';
import { keyStream, literalKeys } from './key-stream.ts';

export interface SavedRedo {
  readonly keys: Bytes;
  readonly previous: Bytes;
}

class Redo implements SavedRedo {
  keys: Bytes = '';
  /** The command before, which `CTRL-O .` repeats. */
  previous: Bytes = '';
  /** Nothing is noted while a count repeats an insert. */
  frozen = false;
}

export const redoState = defineState(() => new Redo());

/** Begins to note a new command. */
export function startRedo(vim: Editor, keys: Bytes = ''): void {
  const redo = redoState(vim);
  if (redo.frozen) return;
  redo.previous = redo.keys;
  redo.keys = keys;
}

export function appendRedo(vim: Editor, keys: Bytes): void {
  const redo = redoState(vim);
  if (!redo.frozen) redo.keys += keys;
}

/** Notes text so that replaying inserts it as it is. A last `0` or `^` must not join a CTRL-D that follows. */
export function appendRedoText(vim: Editor, text: Bytes): void {
  appendRedo(
    vim,
    literalKeys(text).replace(/[0^]$/, (last) => (last === '0' ? '\x16048' : '\x16^')),
  );
}

/** The command that was being noted has failed: the one before it counts again. */
export function cancelRedo(vim: Editor): void {
  const redo = redoState(vim);
  if (redo.frozen) return;
  redo.keys = redo.previous;
  redo.previous = '';
  const { stuffed, replayed } = keyStream(vim).queue;
  stuffed.clear();
  replayed.clear();
}

/** A function or an autocommand leaves `.` as it found it. */
export function saveRedo(vim: Editor): SavedRedo {
  const { keys, previous } = redoState(vim);
  return { keys, previous };
}

export function restoreRedo(vim: Editor, saved: SavedRedo): void {
  const redo = redoState(vim);
  redo.keys = saved.keys;
  redo.previous = saved.previous;
}

/**
 * Queues the last change to be read again, with `count` in place of its own unless that is 0. Gives `undefined` if
 * there is none, and else whether it acted on a selection, which the caller then has to start.
 */
export function replayRedo(vim: Editor, count: number, usePrevious = false): { visual: boolean } | undefined {
  const redo = redoState(vim);
  let keys = usePrevious ? redo.previous : redo.keys;
  if (keys === '') return undefined;
  const stream = keyStream(vim);
  const { replayed } = stream.queue;
  if (keys[0] === '"') {
    const name = keyAt(keys, 1);
    // `:help redo-register`
    replayed.add(`"${name >= '1' && name < '9' ? Number(name) + 1 : name}${name === '=' ? '\r' : ''}`);
    if (name === '=') stream.wasSilent = true;
    keys = keys.slice(1 + name.length);
  }
  const visual = keys[0] === 'v';
  if (visual) keys = keys.slice(1);
  replayed.add(count > 0 ? count + keys.slice(skipDigits(keys)) : keys);
  return { visual };
}

/** Queues the text of the insert that is ending, for its count. Noting stops until `frozen` is cleared. */
export function replayInsert(vim: Editor): boolean {
  const redo = redoState(vim);
  if (redo.keys === '') return false;
  const command = redo.keys.search(/[AaIiRrOo]/);
  const opensLine = redo.keys[command] === 'o' || redo.keys[command] === 'O';
  if (command >= 0) keyStream(vim).queue.replayed.add((opensLine ? '\n' : '') + redo.keys.slice(command + 1));
  return (redo.frozen = true);
}
