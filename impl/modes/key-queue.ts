// The keys that wait to be read.
import { terminalKeys, type TerminalKeys } from './terminal-keys.ts';
import { defineState } from '../editor/feature-state.ts';
import type { Bytes } from '../text/bytes.ts';
import { keyLength } from '../text/key-notation.ts';

/** What may apply to a key: everything, nothing, the mappings that start with `<SID>`, or abbreviations alone. */
export type Remap = 'all' | 'none' | 'script' | 'abbreviations';

interface Run {
  readonly keys: Bytes;
  readonly remap: Remap;
  at: number;
}

function keyIn(keys: Bytes, at: number): Bytes {
  return keys.charCodeAt(at) < 0x80 ? keys[at] : keys.slice(at, at + keyLength(keys, at));
}

/** Keys that were typed or that came from a mapping, a register or `:normal`. Lengths are in bytes. */
export class Typeahead {
  length = 0;
  /** So many bytes at the front were not typed. An error or a beep drops them. */
  untyped = 0;
  /** So many come from a `<silent>` mapping. */
  silent = 0;
  /** So many are not looked at for abbreviations. */
  unabbreviated = 0;
  /** The front is last. */
  private readonly runs: Run[] = [];

  add(keys: Bytes, remap: Remap, typed: boolean, atEnd = false, silent = false): void {
    if (keys === '') return;
    const offset = atEnd ? this.length : 0;
    if (offset > 0) this.runs.unshift({ keys, remap, at: 0 });
    else this.runs.push({ keys, remap, at: 0 });
    this.length += keys.length;
    if (!typed || this.untyped > offset) this.untyped += keys.length;
    if (silent || this.silent > offset) this.silent += keys.length;
    if (this.unabbreviated > 0 && offset === 0) this.unabbreviated += keys.length;
  }

  /** There must be one. */
  firstKey(): Bytes {
    const run = this.runs[this.runs.length - 1];
    return keyIn(run.keys, run.at);
  }

  /**
   * Takes the first key if it is an untyped ASCII one that nothing can map, as most keys of a macro are. `mappable`
   * marks the bytes that need a closer look wherever mapping is allowed.
   */
  takePlain(mappable: Uint8Array, stream: KeyStream): Bytes | undefined {
    if (this.untyped === 0 || this.length === 0) return undefined;
    const run = this.runs[this.runs.length - 1];
    const byte = run.keys.charCodeAt(run.at);
    if (byte >= 0x80 || (mappable[byte] !== 0 && run.remap !== 'none')) return undefined;
    const key = run.keys[run.at];
    if (++run.at === run.keys.length) this.runs.pop();
    this.length--;
    this.untyped--;
    stream.wasSilent = this.silent > 0;
    if (this.silent > 0) this.silent--;
    if (this.unabbreviated > 0) this.unabbreviated--;
    stream.remap = run.remap;
    stream.wasTyped = stream.wasStuffed = stream.ranOut = stream.timedOut = false;
    return key;
  }

  /** Takes the untyped bytes at the front that `wanted` marks and that nothing can map, `limit` at most. */
  takeRun(wanted: Uint8Array, mappable: Uint8Array, limit: number): Bytes {
    if (this.length === 0) return '';
    const { keys, at, remap } = this.runs[this.runs.length - 1];
    const last = Math.min(keys.length, at + Math.min(limit, this.untyped));
    let end = at;
    while (
      end < last &&
      wanted[keys.charCodeAt(end)] === 1 &&
      (remap === 'none' || mappable[keys.charCodeAt(end)] === 0)
    )
      end++;
    this.drop(end - at);
    return keys.slice(at, end);
  }

  firstRemap(): Remap {
    return this.runs[this.runs.length - 1].remap;
  }

  /** Up to `length` bytes from the front. */
  front(length: number): Bytes {
    let keys = '';
    for (let index = this.runs.length - 1; index >= 0 && keys.length < length; index--) {
      const run = this.runs[index];
      keys += run.keys.slice(run.at, run.at + length - keys.length);
    }
    return keys;
  }

  /** Whether no key among the first `length` bytes is kept from being mapped. */
  isMappable(length: number): boolean {
    for (let index = this.runs.length - 1; index >= 0 && length > 0; index--) {
      const run = this.runs[index];
      if (run.remap === 'none' || run.remap === 'abbreviations') return false;
      length -= run.keys.length - run.at;
    }
    return true;
  }

  drop(length: number): void {
    this.length -= length;
    this.untyped = Math.max(0, this.untyped - length);
    this.silent = Math.max(0, this.silent - length);
    this.unabbreviated = Math.max(0, this.unabbreviated - length);
    while (length > 0) {
      const run = this.runs[this.runs.length - 1];
      const left = run.keys.length - run.at;
      if (left > length) run.at += length;
      else this.runs.pop();
      length -= left;
    }
  }
}

/** Keys that a command puts before all others. They are never mapped or recorded. */
export class StuffedKeys {
  /** What was added since the last read, which goes in front of what was left then. */
  private fresh: Bytes = '';
  private keys: Bytes = '';
  private at = 0;

  get isEmpty(): boolean {
    return this.at === this.keys.length && this.fresh === '';
  }

  get length(): number {
    return this.fresh.length + this.keys.length - this.at;
  }

  add(keys: Bytes): void {
    this.fresh += keys;
  }

  /** There must be one. */
  firstKey(): Bytes {
    if (this.fresh !== '') {
      this.keys = this.fresh + this.keys.slice(this.at);
      this.fresh = '';
      this.at = 0;
    }
    return keyIn(this.keys, this.at);
  }

  drop(length: number): void {
    this.at += length;
  }

  /** Takes the bytes at the front that `wanted` marks, `limit` at most. There must be a key. */
  takeRun(wanted: Uint8Array, limit: number): Bytes {
    this.firstKey();
    const { keys, at } = this;
    const last = Math.min(keys.length, at + limit);
    while (this.at < last && wanted[keys.charCodeAt(this.at)] === 1) this.at++;
    return keys.slice(at, this.at);
  }

  clear(): void {
    this.fresh = this.keys = '';
    this.at = 0;
  }
}

/** All that `:normal` and `inputsave()` put aside, in the order in which it is read. */
export class KeyQueue {
  /** A key that was read and put back, with its modifiers. */
  returned: Bytes | undefined = undefined;
  returnedModifiers = 0;
  readonly stuffed = new StuffedKeys();
  /** What `.` or a count replays. */
  readonly replayed = new StuffedKeys();
  readonly typeahead = new Typeahead();
}

export class KeyStream {
  queue = new KeyQueue();
  /** What has come from the keyboard and was not looked at yet. */
  readonly keyboard = new Typeahead();
  /** So many bytes at the front of `keyboard` come from a script file, whose keys make one undo step. */
  scripted = 0;
  isScripted = false;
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

  /** Facts about the key that was read last. */
  wasTyped = false;
  wasStuffed = false;
  wasSilent = false;
  /** It was made up to cancel a command, since the keys had run out. */
  ranOut = false;
  remap: Remap = 'all';
  modifiers = 0;
  lastCancel: Bytes = '';
  /** The script that defined the mapping used last, for `<ScriptCmd>`. */
  mappingScript = 0;

  /** The register that `q` records into, what it has so far, and how much of that the last key made up. */
  recording: Bytes = '';
  recorded: Bytes = '';
  lastRecordedLength = 0;
  /** The register that `@` runs. */
  executing: Bytes = '';

  /** The `:lmap` mappings apply in Insert mode or on the command line. */
  language = false;
  /** Insert mode has moved the cursor, so that the next typed key ends the undo step. */
  movedInInsert = false;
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
}

export const keyStream = defineState((vim) => new KeyStream(terminalKeys(vim.environment.get('TERM'))));
