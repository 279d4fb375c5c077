// What Insert, Replace and Virtual Replace mode keep track of. It outlasts CTRL-O.
import type { Editor } from '../../editor/editor.ts';
import { defineState } from '../../editor/feature-state.ts';
import type { Bytes } from '../../text/bytes.ts';
import { MAX_COL, position, type Position } from '../../text/position.ts';
import type { Keyed } from '../key-table.ts';

export class InsertState {
  /** Where the text that is being typed began. */
  start: Position = position(1, 0);
  /** As `start`, but it stays when undo is broken. <BS> may stop here. */
  origin: Position = position(1, 0);
  originFollowsStart = true;
  /** For `l` and `b` in 'formatoptions'. */
  startWidth = 0;
  firstBlankScreenCol = MAX_COL;
  /** The cursor was moved, so that the next change starts a new insert (`:help ins-special-special`). */
  moved = false;
  needsUndo = true;
  /** How much of the keys for `.` is the command, and not the text. */
  commandLength = 0;
  /** It was resumed after CTRL-O. */
  wasResumed = false;
  /** CTRL-O was typed at the end of this line; else 0. */
  lineEndLeft = 0;
  /** `:stopinsert` */
  stopping = false;
  /** The command that has just run was left by CTRL-O, so that another is due before Insert mode resumes. */
  justLeft = false;
  mayReindent = true;
  /** The last key typed a space, which 'softtabstop' does not take back as a tab. */
  typedSpace = false;
  /** CTRL-G U: the count of keys after which moving the cursor breaks undo again. */
  keepsUndoFor = 0;

  /** For each character typed in the Replace modes, the text that it took the place of. */
  replaced: Bytes[] = [];
  replaceMode: 'replace' | 'virtual-replace' = 'replace';
  /** Virtual Replace mode: how many lines there were, and how many have been saved for undo. */
  originalLineCount = 0;
  savedLines = 0;

  /** 'revins' is at work: how much has been typed backwards, and from which column. */
  reversed = false;
  reversedCount = 0;
  reversedFrom = -1;
  reversedIsKept = false;
}

export const insertState = defineState(() => new InsertState());

/** One run of Insert mode, up to <Esc> or CTRL-O. */
export interface InsertRun {
  /** The command's last key, or `V` for `gR` and `v` for `gr`. Empty after an operator. */
  readonly command: Bytes;
  count: number;
  lastKey: Bytes;
  /** The line that was last scrolled into view. */
  shownLine: number;
  /** Leaving does not step back from the end of the line. */
  staysPut: boolean;
}

/** `text` has the key inserted after all. */
export type KeyOutcome = 'leave' | 'text' | void;

export interface InsertKey {
  readonly tag: string;
  run(vim: Editor, key: Bytes, run: InsertRun): KeyOutcome | Keyed<KeyOutcome>;
}

export type InsertKeys = Readonly<Record<Bytes, InsertKey>>;

export function isReplacing(vim: Editor): boolean {
  return vim.mode === 'replace' || vim.mode === 'virtual-replace';
}
