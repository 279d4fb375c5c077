import type { Editor } from '../editor/editor.ts';
import type { Bytes } from '../text/bytes.ts';

/** What the numbers of a range count. */
export type AddressKind =
  | 'lines'
  | 'buffers'
  | 'loaded-buffers'
  | 'windows'
  | 'tabs'
  | 'relative-tabs'
  | 'arguments'
  | 'quickfix'
  | 'valid-quickfix'
  | 'unsigned'
  | 'other';

/** The numbers that a range can name. `command` tells a quickfix list from a location list. */
export type AddressSpace = (vim: Editor, command: Bytes) => { readonly current: number; readonly last: number };

/** One use of an Ex command, with its range resolved and checked. The modifiers are in `vim.modifiers`. A spread copy lacks some parts. */
export interface Invocation {
  /** The full name. */
  readonly name: Bytes;
  readonly bang: boolean;
  /** The line from the start of this command on, with its modifiers. */
  readonly text: Bytes;
  /** As written; empty for none. */
  readonly rangeText: Bytes;
  /** How many addresses were given, a count included. */
  readonly addresses: number;
  readonly first: number;
  readonly last: number;
  /** What is left once the parts below are taken off, with no white space in front. */
  readonly argument: Bytes;
  /** Empty for none. */
  readonly register: Bytes;
  /** Any of `l`, `#` and `p`. */
  readonly printFlags: Bytes;
  /** The command of `+cmd`; a bare `+` is `$`. */
  readonly plusCommand: Bytes | undefined;
  /** Each `++opt`, without its plus signs. */
  readonly plusOptions: readonly Bytes[];
  /** The next line of whatever the command came from, as `:append` needs; `undefined` at its end. */
  nextLine(): Bytes | undefined;
  /** The commands after a `|` are not to run. */
  dropRestOfLine(): void;
}

/** An Ex command. Its help tag is its name after a colon. The dispatcher rejects whatever the row does not allow. */
export interface CommandRow {
  readonly range?: AddressKind;
  /** With no range it takes everything. */
  readonly wholeByDefault?: true;
  /** The address 0 is passed on, and not made 1. */
  readonly zero?: true;
  readonly bang?: true;
  /** `read` takes any register, `write` only those that can be set. */
  readonly register?: 'read' | 'write';
  /** A count after the name: for lines it extends the range, else it becomes `last`. `unless-name` leaves `1a` alone. */
  readonly count?: true | 'unless-name';
  readonly printFlags?: true;
  readonly argument?: 'optional' | 'required';
  /**
   * Where the command ends. By default at `|` or a `"` comment, and `\|` stands for a bar. `bar-only` knows no
   * comment and keeps trailing white space; `line` takes all the rest, up to a newline for `shell`. A function gets the line and the
   * index of the argument, and gives the index of the `|` or newline that ends it, or the line's length.
   */
  readonly ends?: 'bar-only' | 'line' | 'shell' | ((line: Bytes, at: number, magic: boolean) => number);
  /** CTRL-V stays in the argument. */
  readonly keepsCtrlV?: true;
  /** `%`, `#`, `<cword>` and the like are expanded; for `one`, wildcards and backslashes too, to a single name. */
  readonly files?: 'one' | 'many';
  readonly plusCommand?: true;
  readonly plusOptions?: true;
  /** Refused where 'modifiable' is off. */
  readonly modifies?: true;
  readonly inSandbox?: true;
  /** Refused in the command-line window and while text is locked. */
  readonly switchesWindow?: true;
  /** It may well keep to the current buffer, so it finds out for itself whether leaving that is banned. */
  readonly staysInBuffer?: true;
  /** It only draws, or acts on something else that the engine has no need of. */
  readonly noEffect?: true;
  /** For a command that takes the lines after it even where it is skipped. */
  skip?(vim: Editor, argument: Bytes, nextLine: () => Bytes | undefined): void;
  run(vim: Editor, command: Invocation): void;
}

/** By full name. Which abbreviations are valid is in command-names.ts. */
export type CommandTable = Readonly<Record<string, CommandRow>>;
