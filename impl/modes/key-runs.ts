// Keys in the order in which they will be read. Each run of them says where it came from.
import type { Bytes } from '../text/bytes.ts';
import { keyLength } from '../text/key-notation.ts';

/** What may apply to a key: everything, nothing, the mappings that start with `<SID>`, or abbreviations alone. */
export type Remap = 'all' | 'none' | 'script' | 'abbreviations';

/** In the order of urgency, which is also the order of the runs in a queue. */
export const Sender = {
  /** The user, or `feedkeys()` in the user's name. Such keys are recorded, and outlast an error. */
  User: 0,
  /** A mapping, an abbreviation, a register, `:normal` or `feedkeys()`. */
  Script: 1,
  /** `.`, or the count of an insert. */
  Repeat: 2,
  /** A command that is short for other keys, as `x` is for `dl`. */
  Command: 3,
} as const;

export type Sender = (typeof Sender)[keyof typeof Sender];

export interface Origin {
  readonly sender: Sender;
  readonly remap: Remap;
  /** `:help :map-<silent>` */
  readonly silent: boolean;
  /** It is part of what an abbreviation gave, and so sets off no other. */
  readonly expanded: boolean;
}

export function origin(sender: Sender, remap: Remap, silent = false, expanded = false): Origin {
  return { sender, remap, silent, expanded };
}

export const TYPED = origin(Sender.User, 'all');

interface Run {
  readonly keys: Bytes;
  readonly origin: Origin;
  at: number;
}

const bytesLeft = (run: Run): number => run.keys.length - run.at;

export class KeyRuns {
  /** In bytes, as all lengths here are. */
  length = 0;
  /** The front is last. */
  private runs: Run[] = [];

  /** Where the first key came from. */
  get origin(): Origin | undefined {
    return this.length === 0 ? undefined : this.runs[this.runs.length - 1].origin;
  }

  /** Whether a key waits from `sender`, or from a more urgent one. */
  has(sender: Sender): boolean {
    return this.length > 0 && this.runs[this.runs.length - 1].origin.sender >= sender;
  }

  /** Whether keys of a mapping, a register or `:normal` are still to come. */
  get hasScriptKeys(): boolean {
    let index = this.runs.length - 1;
    while (index >= 0 && this.runs[index].origin.sender > Sender.Script) index--;
    return index >= 0 && this.runs[index].origin.sender === Sender.Script;
  }

  /** The length of the keys from `sender` and the more urgent ones. */
  lengthFrom(sender: Sender): number {
    let length = 0;
    for (let index = this.runs.length - 1; index >= 0 && this.runs[index].origin.sender >= sender; index--)
      length += bytesLeft(this.runs[index]);
    return length;
  }

  /**
   * Puts keys before all others, but for those of a more urgent `.` or command. Keys that cut into those of a script
   * become part of them: they are not typed, and are silent if those are.
   */
  prepend(keys: Bytes, from: Origin): void {
    if (keys === '') return;
    const { runs } = this;
    const rank = Math.max(from.sender, Sender.Script);
    let index = runs.length;
    while (index > 0 && runs[index - 1].origin.sender > rank) index--;
    const host = index > 0 ? runs[index - 1].origin : TYPED;
    if (rank === Sender.Script && host.sender === Sender.Script)
      from = origin(Sender.Script, from.remap, from.silent || host.silent, from.expanded || host.expanded);
    // Most queues, being those of one `:normal`, never hold more, and `push` would make room for many.
    if (runs.length === 0) this.runs = [{ keys, origin: from, at: 0 }];
    else if (index === runs.length) runs.push({ keys, origin: from, at: 0 });
    else runs.splice(index, 0, { keys, origin: from, at: 0 });
    this.length += keys.length;
  }

  /**
   * Puts keys after all others. Typed keys are always the last ones: where a script adds keys behind them, as many of
   * the earliest count as the script's in their place.
   */
  append(keys: Bytes, from: Origin): void {
    if (keys === '') return;
    const isBehindTyped = from.sender !== Sender.User && this.length > 0 && this.runs[0].origin.sender === Sender.User;
    this.runs.unshift({ keys, origin: isBehindTyped ? origin(Sender.User, from.remap) : from, at: 0 });
    this.length += keys.length;
    if (isBehindTyped) this.handToScript(keys.length);
  }

  private handToScript(length: number): void {
    const { runs } = this;
    for (let index = runs.findLastIndex((run) => run.origin.sender === Sender.User); length > 0; index--) {
      const run = runs[index];
      const start = run.at;
      while (run.at < run.keys.length && run.at - start < length) run.at += keyLength(run.keys, run.at);
      const handed = { keys: run.keys.slice(start, run.at), origin: origin(Sender.Script, run.origin.remap), at: 0 };
      if (bytesLeft(run) > 0) runs.splice(index + 1, 0, handed);
      else runs[index] = handed;
      length -= handed.keys.length;
    }
  }

  /** Whether the first key is one that `mappable`, which marks first bytes, cannot apply to. */
  startsPlain(mappable: Uint8Array): boolean {
    if (this.length === 0) return false;
    const { keys, at, origin } = this.runs[this.runs.length - 1];
    const byte = keys.charCodeAt(at);
    return byte < 0x80 && (mappable[byte] === 0 || (origin.remap === 'none' && origin.sender !== Sender.User));
  }

  /** Takes the first key and gives its run, if it is an untyped ASCII key that nothing can map. Most of a script's are. */
  takePlain(mappable: Uint8Array): Readonly<Run> | undefined {
    const { runs } = this;
    if (this.length === 0) return undefined;
    const run = runs[runs.length - 1];
    const { keys, at, origin } = run;
    const byte = keys.charCodeAt(at);
    if (byte >= 0x80 || origin.sender === Sender.User || (mappable[byte] !== 0 && origin.remap !== 'none'))
      return undefined;
    this.length--;
    if ((run.at = at + 1) === keys.length) runs.pop();
    return run;
  }

  /** There must be one. */
  firstKey(): Bytes {
    const { keys, at } = this.runs[this.runs.length - 1];
    return keys.charCodeAt(at) < 0x80 ? keys[at] : keys.slice(at, at + keyLength(keys, at));
  }

  /** Takes the untyped bytes at the front that `wanted` marks and that nothing can map, `limit` at most. */
  takeRun(wanted: Uint8Array, mappable: Uint8Array, limit: number): Bytes {
    if (!this.has(Sender.Script)) return '';
    const { keys, at, origin } = this.runs[this.runs.length - 1];
    const last = Math.min(keys.length, at + limit);
    const mayMap = origin.remap !== 'none';
    let end = at;
    while (end < last && wanted[keys.charCodeAt(end)] === 1 && !(mayMap && mappable[keys.charCodeAt(end)] === 1)) end++;
    this.drop(end - at);
    return keys.slice(at, end);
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

  /** The first `length` bytes, piece by piece. */
  pieces(length: number): { keys: Bytes; origin: Origin }[] {
    const pieces = [];
    for (let index = this.runs.length - 1; index >= 0 && length > 0; index--) {
      const run = this.runs[index];
      pieces.push({ keys: run.keys.slice(run.at, run.at + length), origin: run.origin });
      length -= bytesLeft(run);
    }
    return pieces;
  }

  /** Whether no key among the first `length` bytes is kept from being mapped. */
  isMappable(length: number): boolean {
    return this.pieces(length).every(({ origin }) => origin.remap === 'all' || origin.remap === 'script');
  }

  drop(length: number): void {
    this.length -= length;
    while (length > 0) {
      const run = this.runs[this.runs.length - 1];
      const left = bytesLeft(run);
      if (left > length) run.at += length;
      else this.runs.pop();
      length -= left;
    }
  }

  /** Drops the keys from `sender` and the more urgent ones. */
  dropFrom(sender: Sender): void {
    this.drop(this.lengthFrom(sender));
  }
}
