// The state of the key stream: the keys that wait, and where the one that was read last came from.
import type { Editor } from '../editor/editor.ts';
import { terminalKeys, type TerminalKeys } from './terminal-keys.ts';
import { defineState } from '../editor/feature-state.ts';
import type { Bytes } from '../text/bytes.ts';
import { KeyRuns, origin, Sender, type Origin } from './key-runs.ts';

/** All that `:normal` and `inputsave()` put aside. */
export class KeyQueue extends KeyRuns {
  /** A key that was read and put back. It comes first, and is not decoded again. */
  returned: { readonly key: Bytes; readonly modifiers: number } | undefined = undefined;
  /**
   * The key that was taken last could set off no abbreviation, and nor can keys that are put right behind it. That shows
   * from one `feedkeys()` to the next, as in the case "abbreviations expand by their kind".
   */
  extendsExpansion = false;
}

/** What `q` has taken down so far. */
export class Recording {
  /** All but the latest key, which may turn out to be the `q` that ends it. */
  kept: Bytes = '';
  /** What was typed to give the latest key. */
  latest: Bytes = '';

  constructor(readonly register: Bytes) {}

  keepLatest(): void {
    this.kept += this.latest;
    this.latest = '';
  }
}

/** `stand-in`: the key is from `.` or from a command that is short for it. `made-up`: the keys had run out. */
type Arrival = 'queued' | 'stand-in' | 'made-up';

export class KeyStream {
  queue = new KeyQueue();
  /** What has come from outside and was not looked at yet. Keys from a file (`-s`) have `Sender.Script`. */
  readonly keyboard = new KeyRuns();
  /** The keyboard is a file for now, whose keys make one undo step. */
  readsFile = false;
  /** Gives more typed keys when none are left. Without it, or when it gives none, the reader yields. */
  source: (() => Bytes | undefined) | undefined = undefined;
  /** Above 0 no more keys will come, and whatever waits for one is cancelled. */
  closed = 0;
  /** CTRL and Alt are not merged into the character, as after CTRL-SHIFT-V. */
  keepsModifiers = false;
  /** `test_override('char_avail')`: each key counts as one that was waited for. */
  seemsIdle = false;
  /** A half-typed mapping is waited for no longer. */
  timedOut = false;

  /** 1 for each byte that some mapping has ever started with. */
  readonly mappable = new Uint8Array(256);

  /** Of the key that was read last. One that is not `queued` acts for the key before it, and has that one's origin. */
  origin: Origin = origin(Sender.Script, 'all');
  arrival: Arrival = 'queued';
  modifiers = 0;
  lastCancel: Bytes = '';
  /** The script that defined the mapping used last, for `<ScriptCmd>`. */
  mappingScript = 0;

  recording: Recording | undefined = undefined;
  /** The register that `@` runs. */
  executing: Bytes = '';

  /** The `:lmap` mappings apply in Insert mode or on the command line. */
  language = false;
  /** Tells the keys that are not mapped for the moment, as during completion. */
  isReserved: ((key: Bytes) => boolean) | undefined = undefined;
  /** What `mode(1)` adds while completing in Insert mode, or just after CTRL-X. */
  completionMode: '' | 'c' | 'x' = '';
  /** A mapping of Visual mode runs, and Insert mode is not resumed before its end. */
  holdsInsert = false;
  /** The character that opened the command-line window, while it is open. */
  commandWindow: Bytes = '';
  /** Above 0 while an `<expr>` mapping is evaluated, when `:normal` is refused. */
  normalLock = 0;
  /** Counts beeps, for `assert_beeps()`. */
  beeps = 0;

  constructor(readonly terminal: TerminalKeys) {
    if (terminal.erase !== undefined) this.mappable[terminal.erase.charCodeAt(0)] = 1;
    if (terminal.sequences.size > 0) this.mappable[0x1b] = 1;
  }

  get wasTyped(): boolean {
    return this.origin.sender === Sender.User;
  }

  get wasSilent(): boolean {
    return this.origin.silent;
  }

  get wasStuffed(): boolean {
    return this.arrival === 'stand-in';
  }

  get ranOut(): boolean {
    return this.arrival === 'made-up';
  }

  /** Has the command that is running go on as if its key had come otherwise. */
  treatAs(change: Partial<Origin>): void {
    const { sender, remap, silent, expanded } = this.origin;
    this.origin = origin(
      change.sender ?? sender,
      change.remap ?? remap,
      change.silent ?? silent,
      change.expanded ?? expanded,
    );
  }
}

export const keyStream = defineState((vim) => new KeyStream(terminalKeys(vim.environment.get('TERM'))));

/** What the last screen line says while keys are recorded. Some commands write it again, and so redirect it. */
export function recordingNote(vim: Editor): Bytes {
  const { recording } = keyStream(vim);
  return !recording ? '' : vim.options.shortmess.includes('q') ? 'recording' : `recording @${recording.register}`;
}
