// The command line that is being edited.
import { fireEvent } from '../../editor/autocommands.ts';
import type { Editor } from '../../editor/editor.ts';
import { defineState } from '../../editor/feature-state.ts';
import type { LinesMatch } from '../../patterns/pattern.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength, charStart, countChars } from '../../text/characters.ts';
import type { Position } from '../../text/position.ts';
import type { LineBinding } from './bindings.ts';
import { LINE_KINDS, type LineKind, type LineType } from './kinds.ts';
import type { Matches } from './matches.ts';

/** Under 'incsearch', the match that CTRL-G and CTRL-T have moved to. */
export interface Preview {
  readonly match: LinesMatch;
  /** The command line at that time. */
  readonly text: Bytes;
  /** Where the cursor goes back to if the search is cancelled. */
  readonly cursorBefore: Position | undefined;
}

export class CommandLine {
  text: Bytes = '';
  col = 0;
  overstrikes = false;
  /** The key before the one that is being run. */
  lastKey: Bytes = '';
  readonly kind: LineKind;
  /** What is shown before the text. */
  readonly lead: Bytes;
  completion: Bytes | undefined;
  isSecret = false;
  /** It was cancelled, and CmdlineLeave is yet to come. */
  isDropped = false;
  /** Some key was typed, so that the line goes to the history. */
  wasTyped = false;
  /** Some key had to be waited for. */
  hasWaited = false;
  /** Where `setcmdpos()` wants the cursor once the running expression has been inserted. */
  wantedCol: number | undefined = undefined;

  /** The entry of the history that was recalled last, and the text that the search through it began with. */
  historyIndex: number | undefined = undefined;
  recalledPrefix: Bytes | undefined = undefined;
  /** Only while there are several. */
  matches: Matches | undefined = undefined;
  preview: Preview | undefined = undefined;
  /** The count before a search. */
  count = 1;
  /** At some time it has held a pattern whose match 'incsearch' would show. */
  hadPattern = false;

  constructor(
    readonly type: LineType,
    readonly prompt: Bytes | undefined,
  ) {
    this.kind = LINE_KINDS[type];
    this.lead = prompt ?? this.kind.lead;
    this.completion = this.kind.completion;
  }

  endAllBut(activity: LineBinding['continues']): void {
    if (activity !== 'recall') this.recalledPrefix = undefined;
    if (activity !== 'matches') this.matches = undefined;
  }

  /** This and the next two leave the cursor after the text, and give what a key that does no more gives. */
  replace(from: number, to: number, text: Bytes): 'changed' {
    this.text = this.text.slice(0, from) + text + this.text.slice(to);
    this.col = from + text.length;
    return 'changed';
  }

  set(text: Bytes): 'changed' {
    return this.replace(0, this.text.length, text);
  }

  /** Inserts or overstrikes at the cursor, which then skips any combining characters that follow. */
  put(text: Bytes): 'changed' {
    let end = this.col;
    if (this.overstrikes) for (let left = countChars(text); left > 0; left--) end += charLength(this.text, end);
    this.replace(this.col, end, text);
    const start = charStart(this.text, this.col);
    if (start < this.col) this.col = start + charLength(this.text, start);
    return 'changed';
  }
}

export const commandLines = defineState(() => ({
  /** The innermost is last: CTRL-R = opens one inside another. */
  open: [] as CommandLine[],
  /** The type of the outermost one, or of the last that there was. */
  lastType: '' as Bytes,
  /** How many screen rows the last one took. */
  rows: 1,
  /** CTRL-_ has switched to the Hebrew keyboard, which holds for later lines too. */
  isHebrew: false,
  /** A typed command is running, whose first message starts in the first column whatever came before. */
  isRunning: false,
  /** A typed command, which becomes the `:` register once a command line has run. */
  lastTyped: undefined as Bytes | undefined,
}));

/** How the command-line window is to end: its line is executed, edited further, or dropped. */
export type WindowResult = 'execute' | 'edit' | 'cancel';

export const commandWindow = defineState(() => ({ result: undefined as WindowResult | undefined }));

export function fireLineEvent(
  vim: Editor,
  type: Bytes,
  event: `Cmd${'line' | 'win'}${'Enter' | 'Leave'}` | 'CmdlineChanged',
): void {
  const { mode } = vim;
  fireEvent(vim, event, { pattern: type });
  vim.mode = mode;
}
