// The command line that is being edited.
import { displayWidth, printable } from '../../text/width.ts';
import { put, startMessage } from '../../editor/messages.ts';
import { keyStream } from '../key-queue.ts';
import { fireEvent } from '../../editor/autocommands.ts';
import type { Editor } from '../../editor/editor.ts';
import { defineState } from '../../editor/feature-state.ts';
import type { HistoryName } from '../../editor/history.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength, charStart, countChars } from '../../text/characters.ts';
import type { Position } from '../../text/position.ts';
import type { Keyed } from '../key-table.ts';

/** As `getcmdtype()` gives it: `@` is `input()`, and `-` the text of `:append`. */
export type LineType = ':' | '/' | '?' | '=' | '@' | '-' | '>';

/** The matches that 'wildchar' found, and which of them is shown. */
export interface WildMatches {
  readonly items: readonly Bytes[];
  readonly start: number;
  readonly original: Bytes;
  /** -1 for the original text. */
  selected: number;
}

export class CommandLine {
  text: Bytes = '';
  col = 0;
  overstrikes = false;
  /** Some key was typed, so that the line goes to the history. */
  wasTyped = false;
  /** The kind of completion that `input()` was given. */
  completion: Bytes | undefined = undefined;
  isSecret = false;
  /** Where `setcmdpos()` wants the cursor once the running expression has been inserted. */
  wantedCol: number | undefined = undefined;

  /** What was typed before the history was entered, and the entry that is shown. */
  recalledPrefix: Bytes | undefined = undefined;
  historyIndex: number | undefined = undefined;

  matches: WildMatches | undefined = undefined;
  /** The part of 'wildmode' that is in force. */
  wildStage = 0;
  wasListed = false;
  showsMenu = false;

  /** Under 'incsearch', the match that CTRL-G and CTRL-T have moved to. */
  searchMatch: { start: Position; end: Position } | undefined = undefined;

  /** Where the cursor goes back to if that search is cancelled. */
  cursorBefore: Position | undefined = undefined;
  /** Some key had to be waited for. */
  hasWaited = false;

  constructor(
    readonly type: LineType,
    readonly prompt: Bytes | undefined,
  ) {}

  replace(from: number, to: number, text: Bytes): void {
    this.text = this.text.slice(0, from) + text + this.text.slice(to);
    this.col = from + text.length;
  }

  set(text: Bytes): void {
    this.replace(0, this.text.length, text);
  }

  /** Inserts or overstrikes at the cursor. */
  put(text: Bytes): void {
    let end = this.col;
    if (this.overstrikes) for (let left = countChars(text); left > 0; left--) end += charLength(this.text, end);
    this.replace(this.col, end, text);
    if (charStart(this.text, this.col) < this.col)
      this.col = charStart(this.text, this.col) + charLength(this.text, charStart(this.text, this.col));
  }
}

export const commandLines = defineState(() => ({
  /** The innermost is last: CTRL-R = opens one inside another. */
  open: [] as CommandLine[],
  /** The type of the outermost one, or of the last that there was. */
  lastType: '' as Bytes,
  /** A typed command is running, whose first message starts in the first column whatever came before. */
  isRunning: false,
  /** A typed command, which becomes the `:` register once a command line has run. */
  lastTyped: undefined as Bytes | undefined,
}));

/** How the command-line window is to end: its line is executed, edited further, or dropped. */
export type WindowResult = 'execute' | 'edit' | 'cancel';

export const commandWindow = defineState(() => ({ result: undefined as WindowResult | undefined }));

export function historyNameOf(type: Bytes): HistoryName {
  return type === ':' ? 'cmd' : type === '=' ? 'expr' : type === '@' ? 'input' : type === '>' ? 'debug' : 'search';
}

export function fireLineEvent(
  vim: Editor,
  type: Bytes,
  event: `Cmd${'line' | 'win'}${'Enter' | 'Leave'}` | 'CmdlineChanged',
): void {
  const { mode } = vim;
  fireEvent(vim, event, { pattern: type });
  vim.mode = mode;
}

/** `text` has the key inserted after all. Anything but `changed` fires no CmdlineChanged. */
export type LineOutcome = 'changed' | 'accept' | 'cancel' | 'text' | void;

export interface LineKey {
  readonly tag: string;
  run(vim: Editor, line: CommandLine, key: Bytes): LineOutcome | Keyed<LineOutcome>;
}

export type LineKeys = Readonly<Record<Bytes, LineKey>>;

/** After a line that was opened inside it, the line is drawn again, and this time `:redir` sees that. */
export function redrawLine(vim: Editor, line: CommandLine): void {
  if (keyStream(vim).wasSilent) return;
  startMessage(vim);
  put(vim, (line.prompt ?? line.type) + line.text);
}

/** Likewise for text that is inserted at once: it is drawn with the rest of the line, from the cursor's column. */
export function echoTyped(vim: Editor, line: CommandLine, text: Bytes): void {
  placeCursor(vim, line);
  put(vim, text + line.text.slice(line.col));
}

/** Nothing is drawn, but later messages start in the column where the cursor would be. */
export function placeCursor(vim: Editor, line: CommandLine): void {
  if (keyStream(vim).wasSilent) return;
  const lead = line.prompt ?? (line.type === '-' ? '' : line.type);
  vim.messages.column = displayWidth(printable(lead + line.text.slice(0, line.col)), 8) % vim.options.columns;
}
