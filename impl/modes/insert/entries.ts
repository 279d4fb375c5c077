// The ways into Insert mode, and how they differ.
import type { Bytes } from '../../text/bytes.ts';

export interface Entry {
  /** What `.` gives before the text. Empty where the mode is not a change of its own. */
  readonly keys: Bytes;
  readonly mode: 'insert' | 'replace' | 'virtual-replace';
  /** The typing starts in a new line, and each copy that a count asks for gets another. */
  readonly opensLine: boolean;
  /** `r<CR>` and `gr` borrow the mode for one character. They fire no event, and need no <Esc> when repeated. */
  readonly isBorrowed: boolean;
}

function entry(keys: Bytes, traits: Partial<Entry> = {}): Entry {
  return { keys, mode: 'insert', opensLine: false, isBorrowed: false, ...traits };
}

export const ENTRIES = {
  /** The operator has noted itself for `.`. */
  operator: entry(''),
  i: entry('i'),
  a: entry('a'),
  I: entry('I'),
  A: entry('A'),
  gI: entry('gI'),
  o: entry('o', { opensLine: true }),
  O: entry('O', { opensLine: true }),
  R: entry('R', { mode: 'replace' }),
  gR: entry('gR', { mode: 'virtual-replace' }),
  r: entry('r', { isBorrowed: true }),
  gr: entry('gr', { mode: 'virtual-replace', isBorrowed: true }),
};

export type EntryName = keyof typeof ENTRIES;

/** The way back in, for a value of `resumeInsert`. */
export function resumingEntry(mode: Bytes): Entry {
  return mode === 'V' ? ENTRIES.gR : mode === 'R' ? ENTRIES.R : ENTRIES.i;
}
