import type { Editor } from '../editor/editor.ts';
import type { VisualKind } from '../editor/visual-state.ts';
import type { Bytes } from '../text/bytes.ts';
import type { Position } from '../text/position.ts';

/** Work that reads keys. It yields when it must wait for more, so that an embedder can type a few at a time. */
export type Keyed<T> = Generator<void, T, void>;

/** One use of a Normal, Visual or Operator-pending command. */
export interface KeyCommand {
  /** The row's keys. */
  readonly keys: Bytes;
  /** 0 for none. The counts before and after an operator are multiplied. */
  readonly count: number;
  readonly count1: number;
  /** Empty for none. */
  readonly register: Bytes;
  /** The character after the keys, for a row that takes one. */
  readonly char: Bytes;
  /** The keys of the operator that waits for this motion. */
  readonly operator: Bytes | undefined;
}

/** A motion moves the cursor, and tells how an operator should take the text that it passed. */
export interface Motion {
  readonly kind: 'exclusive' | 'inclusive' | 'lines';
  /** The other end, where it is not the old cursor, as with a text object. */
  readonly start?: Position;
  /** A delete over it always goes to register 1 (`:help quote1`). */
  readonly numberedRegister?: boolean;
  /** Exempt from `:help exclusive-linewise`. */
  readonly keepsEnd?: boolean;
  /** What the row itself read, such as a pattern and its `\n`. `.` types it again after the row's keys. */
  readonly redoKeys?: Bytes;
}

/** `false` is a failure: a beep, which drops the operator and ends a mapping or macro. */
export type KeyResult = Motion | false | void;

export interface KeyRow {
  /** The help tag. */
  readonly tag: string;
  /** A character follows. As `text` it may be a digraph, and takes combining characters. */
  readonly char?: 'name' | 'text';
  /** `.` repeats it: its register, count, keys and character become the redo keys just before it runs. */
  readonly repeatable?: true;
  readonly noEffect?: true;
  run(vim: Editor, command: KeyCommand): KeyResult | Keyed<KeyResult>;
}

/** A key that stands for others, as `x` does for `dl`. They get its count and register, and are not mapped. */
export interface AliasRow {
  readonly tag: string;
  readonly alias: Bytes;
}

/** The text that an operator acts on, after all of Vim's rules for motions and selections. */
export interface Region {
  readonly kind: 'chars' | 'lines' | 'block';
  readonly start: Position;
  /** Where `inclusive`, the last byte of the last character. */
  readonly end: Position;
  readonly inclusive: boolean;
  /** Holds nothing, as after `d0` in the first column. */
  readonly empty: boolean;
  /** A block's first and last screen columns. With `toLineEnd`, after `$`, the last is that of the longest line. */
  readonly block?: { readonly left: number; readonly right: number; readonly toLineEnd: boolean };
  /** The kind of selection, where it came from one. */
  readonly visual?: VisualKind;
  /** The end was moved back to the previous line (`:help exclusive-linewise`). */
  readonly endAdjusted?: boolean;
  readonly numberedRegister?: boolean;
  /** `v`, `V` or CTRL-V typed after the operator. */
  readonly forced?: VisualKind;
  /** Where the cursor was before it went to `start`. */
  readonly cursorBefore: Position;
}

export interface OperatorRow {
  readonly tag: string;
  readonly char?: 'text';
  /** It leaves the text alone, so `.` does not repeat it. */
  readonly readsOnly?: true;
  /** On a selection it takes whole lines. A block stays as it is (`X`), or goes to the ends of its lines (`D`). */
  readonly widens?: 'always' | 'unless-block' | 'block-to-line-end';
  /** The operator that it is another name for, as Visual `x` is for `d`: `.`, `v:operator` and `command.keys` use that. */
  readonly actsAs?: Bytes;
  /** Runs as soon as its keys are typed. An error here leaves a selection as it is, and no motion is read. */
  begin?(vim: Editor): void;
  /** Starts with the cursor on `region.start` and Visual mode ended. `command.count` is 0 unless it follows a selection. */
  run(vim: Editor, region: Region, command: KeyCommand): false | void | Keyed<false | void>;
}

/** Rows by their keys, as bytes. A family gives the parts that it has. */
export interface KeyTable {
  /** Normal, Visual and Operator-pending mode alike. */
  readonly motions?: Readonly<Record<Bytes, KeyRow>>;
  readonly normal?: Readonly<Record<Bytes, KeyRow | AliasRow>>;
  readonly visual?: Readonly<Record<Bytes, KeyRow>>;
  /** Visual and Operator-pending mode. */
  readonly objects?: Readonly<Record<Bytes, KeyRow>>;
  /** They wait for a motion in Normal mode, and act at once in Visual mode. */
  readonly operators?: Readonly<Record<Bytes, OperatorRow>>;
  /** Operators of Visual mode alone, such as `J` and `r`. */
  readonly visualOperators?: Readonly<Record<Bytes, OperatorRow>>;
}
