// What a key means in Insert mode. A binding says when it applies and what goes with it; the loop does the rest.
import type { Editor } from '../../editor/editor.ts';
import type { Bytes } from '../../text/bytes.ts';
import type { Keyed } from '../key-table.ts';
import type { Entry } from './entries.ts';

/** A way out of the mode. */
export interface Exit {
  /** The copies that a count asks for are typed first. */
  readonly repeats: boolean;
  /** The cursor goes back onto the last character that was typed. */
  readonly stepsBack: boolean;
  readonly firesLeave: boolean;
}

export const EXITS = {
  escape: { repeats: true, stepsBack: true, firesLeave: true },
  interrupt: { repeats: true, stepsBack: true, firesLeave: false },
  interruptInPlace: { repeats: true, stepsBack: false, firesLeave: false },
  atOnce: { repeats: false, stepsBack: true, firesLeave: true },
  inPlace: { repeats: false, stepsBack: false, firesLeave: true },
} satisfies Record<string, Exit>;

/** One stay in the mode, up to <Esc> or CTRL-O. */
export interface Visit {
  readonly entry: Entry;
  /** How many more times the text is to be typed. */
  copies: number;
  /** Empty before the first. */
  lastKey: Bytes;
  /** The line that was last scrolled into view. */
  shownLine: number;
}

/** `text` has the key inserted after all. */
export type KeyOutcome = Exit | 'text' | void;

export interface Binding {
  /** Each with its help tag. */
  readonly keys: Readonly<Record<Bytes, string>>;
  /** Of a key's bindings the first that applies is run. Where none does, the key is text. */
  readonly when?: (vim: Editor) => boolean;
  /** An abbreviation before the cursor is expanded first, and then the key comes again. */
  readonly endsWord?: true;
  /** Auto-formatting follows: from the line above, which a word may move up to, or from the cursor's. */
  readonly refills?: 'from-above' | 'from-here';
  /** Afterwards <BS> takes spaces back as a soft tab again. */
  readonly endsSpaces?: true;
  run(vim: Editor, key: Bytes, visit: Visit): KeyOutcome | Keyed<KeyOutcome>;
}
