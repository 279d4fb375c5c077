// What a key means on the command line. Its bindings are tried in order, and one that none takes is text.
import type { Editor } from '../../editor/editor.ts';
import type { Bytes } from '../../text/bytes.ts';
import type { Keyed } from '../key-table.ts';
import type { CommandLine } from './line.ts';

/** Only `changed` fires CmdlineChanged. With `pass` the binding turns out to have no use for the key. */
export type LineOutcome = 'changed' | 'accept' | 'cancel' | 'pass' | void;

export interface LineBinding {
  /** Each with its help tag. Without them it is for whatever key `when` picks, as one that an option names. */
  readonly keys?: Readonly<Record<Bytes, string>>;
  readonly when?: (vim: Editor, line: CommandLine, key: Bytes) => boolean;
  /** What goes on after this key, which any other ends: the search through the history, or the round of matches. */
  readonly continues?: 'recall' | 'matches';
  run(vim: Editor, line: CommandLine, key: Bytes): LineOutcome | Keyed<LineOutcome>;
}
