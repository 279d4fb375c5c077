// The last change, which `.` repeats (`:help single-repeat`).
import type { Editor } from '../editor/editor.ts';
import { defineState } from '../editor/feature-state.ts';
import type { Bytes } from '../text/bytes.ts';
import { Sender } from './key-runs.ts';
import { keyStream, literalKeys, repeatKeys } from './key-stream.ts';

/** What was given before a command: empty and 0 where nothing was. */
interface Prefix {
  readonly register: Bytes;
  readonly count: number;
}

/** Never altered, so that holding on to one is all it takes to bring it back. */
interface Change extends Prefix {
  readonly onSelection: boolean;
  /** With its motion or character. */
  readonly command: Bytes;
  /** The keys that the command went on to read: those of Insert mode, or a filter's command line. */
  readonly input: Bytes;
}

export interface Changes {
  last: Change;
  /** What `CTRL-O .` repeats, since the insert that it interrupts is the last change by then. */
  previous: Change;
}

const NO_CHANGE: Change = { register: '', count: 0, onSelection: false, command: '', input: '' };

export const redoState = defineState((): Changes => ({ last: NO_CHANGE, previous: NO_CHANGE }));

function withKeys({ register, count, onSelection }: Change, command: Bytes, input: Bytes): Change {
  return { register, count, onSelection, command, input };
}

/** Begins to note a new command. */
export function startRedo(vim: Editor, { register, count }: Prefix, command: Bytes, onSelection = false): void {
  const changes = redoState(vim);
  changes.previous = changes.last;
  changes.last = { register, count, onSelection, command, input: '' };
}

export function appendRedo(vim: Editor, keys: Bytes): void {
  const changes = redoState(vim);
  const { last } = changes;
  changes.last = withKeys(last, last.command, last.input + keys);
}

/** Counts all that is noted so far as the command, so that the input is what comes from now on. */
export function restartInput(vim: Editor): void {
  const changes = redoState(vim);
  const { last } = changes;
  if (last.input !== '') changes.last = withKeys(last, last.command + last.input, '');
}

/** Keeps a last `0` or `^` from joining a CTRL-D that follows. */
export function quoteLastChar(keys: Bytes): Bytes {
  return keys.replace(/[0^]$/, (last) => (last === '0' ? '\x16048' : '\x16^'));
}

/** Notes text so that replaying inserts it as it is. */
export function appendRedoText(vim: Editor, text: Bytes): void {
  appendRedo(vim, quoteLastChar(literalKeys(text)));
}

/** The command that was being noted has failed: the one before it counts again. */
export function cancelRedo(vim: Editor): void {
  restoreRedo(vim, { last: redoState(vim).previous, previous: NO_CHANGE });
  keyStream(vim).queue.dropFrom(Sender.Repeat);
}

/** A function or an autocommand leaves `.` as it found it. */
export function saveRedo(vim: Editor): Changes {
  const { last, previous } = redoState(vim);
  return { last, previous };
}

export function restoreRedo(vim: Editor, saved: Changes): void {
  const changes = redoState(vim);
  changes.last = saved.last;
  changes.previous = saved.previous;
}

/** A numbered register gives way to the next (`:help redo-register`), and an expression is evaluated again. */
function registerKeys(name: Bytes): Bytes {
  if (name === '=') return '"=\r';
  return name && `"${name >= '1' && name < '9' ? Number(name) + 1 : name}`;
}

/**
 * Queues the last change to be read again, with `count` in place of its own unless that is 0. Gives `undefined` if
 * there is none, and else whether it acted on a selection, which the caller then has to start.
 */
export function replayRedo(vim: Editor, count: number, usePrevious = false): { visual: boolean } | undefined {
  const change = redoState(vim)[usePrevious ? 'previous' : 'last'];
  if (change === NO_CHANGE) return undefined;
  if (change.register === '=') keyStream(vim).treatAs({ silent: true });
  repeatKeys(vim, registerKeys(change.register) + (count || change.count || '') + change.command + change.input);
  return { visual: change.onSelection };
}
