// What Insert, Replace and Virtual Replace mode keep track of. It outlasts CTRL-O.
import type { Editor } from '../../editor/editor.ts';
import { defineState } from '../../editor/feature-state.ts';
import type { Bytes } from '../../text/bytes.ts';
import { splitChars } from '../../text/characters.ts';
import { MAX_COL, position, type Position } from '../../text/position.ts';
import type { Changes } from '../redo.ts';
import type { Entry } from './entries.ts';

/** What the Replace modes have typed over, so that <BS> can bring it back. */
export class Overwritten {
  /** Virtual Replace mode: how many lines, from the first of the stretch, have been saved for undo. */
  savedLines = 1;

  constructor(
    /** How many lines there were to type over. */
    public lineCount: number,
    /** For each character typed, the text that it took the place of. */
    private texts: Bytes[],
  ) {}

  add(text: Bytes): void {
    this.texts.push(text);
  }

  /** Adds characters before the newest `depth`, unless that place lies before all that was typed. */
  addBefore(depth: number, texts: Bytes[]): void {
    if (depth > this.texts.length) return;
    const later = this.texts.splice(this.texts.length - depth);
    this.texts = this.texts.concat(texts, later);
  }

  takeNewest(): Bytes | undefined {
    return this.texts.pop();
  }

  /** A typed character has gone, and what it replaced passes to the one before it. `depth` counts from the newest. */
  merge(depth: number): void {
    const at = this.texts.length - 1 - depth;
    if (at < 0) return;
    const [text] = this.texts.splice(at, 1);
    if (at > 0) this.texts[at - 1] += text;
  }
}

/** The typing from one place, up to a move of the cursor or the end of the mode. It is what `.` repeats. */
export class Stretch {
  /** The cursor has moved away, so that the next change starts another (`:help ins-special-special`). */
  hasEnded = false;
  /** Undo knows of it, so that changes need no more saving. */
  isSaved = false;
  /** Its last white space was a typed space, which 'softtabstop' does not take back as a tab. */
  endsInSpace = false;
  /** While the copies for a count are typed: what `.` is to repeat, which they are no part of. */
  original: Changes | undefined = undefined;
  readonly overwritten: Overwritten;

  /** `startWidth` is that of the line beforehand, for `l` in 'formatoptions'. */
  constructor(
    public start: Position,
    readonly startWidth: number,
    lineCount: number,
    replacedBefore: Bytes,
  ) {
    this.overwritten = new Overwritten(lineCount, replacedBefore === '' ? [] : splitChars(replacedBefore));
  }
}

/** The text that has been typed backwards since CTRL-_, which the next CTRL-_ jumps over. */
export interface BackwardText {
  readonly col: number;
  readonly length: number;
}

/** What holds for one key only, unless that key hands it on. `join-undo` is from CTRL-G U. */
type Handover = 'join-undo' | BackwardText | undefined;

export class InsertState {
  stretch = new Stretch(position(1, 0), 0, 0, '');
  /** The start of an earlier stretch, where that still counts as the start of the insert. */
  earlierStart: Position | undefined = undefined;
  /** What the key before left for this one, and what this one leaves for the next. */
  received: Handover = undefined;
  handedOn: Handover = undefined;

  /** For `b` in 'formatoptions'. */
  firstBlankScreenCol = MAX_COL;
  /** The user has changed this line's indent by hand, so that 'cinkeys' and 'indentkeys' leave it alone. */
  hasOwnIndent = false;
  /** The mode that <Insert> switches to. */
  replaceMode: 'replace' | 'virtual-replace' = 'replace';
  /** 'revins' is at work. */
  reversed = false;

  /** What `r` has replaced since the last insert ended. <BS> in the Replace modes takes it for its own, last first. */
  replacedBefore: Bytes = '';

  /** It was resumed after CTRL-O. */
  wasResumed = false;
  /** CTRL-O was typed at the end of this line; else 0. */
  lineEndLeft = 0;
  /** `:stopinsert` */
  stopping = false;
  /** The command that has just run was left by CTRL-O, so that another is due before Insert mode resumes. */
  justLeft = false;

  begin({ mode, opensLine }: Entry, first: Stretch, revins: boolean): void {
    if (opensLine) first.start.col = 0;
    this.stretch = first;
    this.earlierStart = this.handedOn = undefined;
    this.firstBlankScreenCol = MAX_COL;
    this.hasOwnIndent = false;
    this.replaceMode = mode === 'insert' ? 'replace' : mode;
    this.reversed = mode === 'insert' && revins;
  }

  /** The start of the insert, where <BS> may stop. */
  get origin(): Position {
    return this.earlierStart ?? this.stretch.start;
  }

  get backwardText(): BackwardText | undefined {
    return this.received === 'join-undo' ? undefined : this.received;
  }

  /** This key leaves the backward text whole, and `by` characters longer. */
  growBackwardText(by: number): void {
    const text = this.backwardText;
    if (text) this.handedOn = { col: text.col, length: Math.max(0, text.length + by) };
  }

  /** Text was erased back to here, which may be before the start of the insert. */
  noteErasedTo(line: number, col: number): void {
    if (this.earlierStart?.line === line) this.earlierStart.col = Math.min(this.earlierStart.col, col);
  }
}

export const insertState = defineState(() => new InsertState());

export function isReplacing(vim: Editor): boolean {
  return vim.mode === 'replace' || vim.mode === 'virtual-replace';
}
