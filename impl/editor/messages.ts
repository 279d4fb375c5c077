// Nothing is drawn. A message is what `:redir`, 'verbosefile' and the history get of it.
import type { Bytes } from '../text/bytes.ts';
import { isCombining } from '../text/characters.ts';
import type { Position } from '../text/position.ts';
import { codePointAt } from '../text/utf8.ts';
import { colAtScreenCol, displayWidth, printable, withCells } from '../text/width.ts';
import type { Editor } from './editor.ts';
import { isMessageFiltered } from './message-filter.ts';
import { setVimVariable } from './vim-variables.ts';

const HISTORY_SIZE = 201;
const RULER_CELLS = 18;
const PARTIAL_COMMAND_CELLS = 11;

export type Sink = (text: Bytes) => void;

export class MessageArea {
  /** How many `:silent` are in force. */
  silent = 0;
  /** Anything has been put on the screen yet. */
  hasShown = false;
  /** The screen column that the next text would be drawn in. */
  column = 0;
  /** The column that redirected text has reached. Where it lags behind `column`, spaces make up the gap. */
  redirectedColumn = 0;
  /** `execute()`, which takes the place of `redirection`. */
  capture: Sink | undefined = undefined;
  redirection: Sink | undefined = undefined;
  /** 'verbosefile'. */
  log: Sink | undefined = undefined;
  /** Gets what a person would see. */
  screen: Sink | undefined = undefined;
  /** In silent Ex mode (`-es`) nothing is seen but what `:print`, `:set` and their kin show, which goes here. */
  batch: Sink | undefined = undefined;
  /** While set, nothing is redirected: so it is with a command line being typed. */
  unredirected = false;
  /** The last message is one that Vim would show again after drawing, and does not cover with a count of lines. */
  kept = false;
  /** The last message, if it is one that is shown again after drawing. */
  held: Bytes = '';
  /** The `^` mark when a message was held after an error. Each insert makes a new one. */
  insertBeforeHeld: Position | undefined = undefined;
  /** How many messages have been started since Insert mode was left for one command. */
  startedCount = 0;
  /** A command of Normal mode is running, whose messages go over the last one and not below it. */
  overwrites = false;
  /** A message from before a `:normal` stands in the last row, though the column has gone back to 0. */
  isRowTaken = false;
  /** Messages have pushed the screen up, after which none is kept. */
  scrolled = false;
  /** Visual mode has paused or an insert has begun since then, so the next message need not go below those. */
  startsAfresh = false;
  /** An error is on the screen, after which `:filter` lets whole messages through. */
  showsError = false;
  /** After a prompt: the next message starts a line in the redirection, but keeps the column on the screen. */
  keepsColumn = false;
  /** One that is not `plain` is highlighted, as errors and warnings are, and never becomes `v:statusmsg`. */
  history: { readonly text: Bytes; readonly plain: boolean }[] = [];
}

/** Sends text to the redirection alone, as happens with silenced messages. */
export function redirect(area: MessageArea, text: Bytes): void {
  const sink = area.capture ?? area.redirection;
  if (area.unredirected || (!sink && !area.log)) return;
  const gap = text[0] === '\n' || text[0] === '\r' ? 0 : area.column - area.redirectedColumn;
  const padded = gap > 0 ? ' '.repeat(gap) + text : text;
  sink?.(padded);
  area.log?.(padded);
  for (let at = 0; at < padded.length; at++) {
    const char = padded[at];
    if (char === '\n' || char === '\r') area.redirectedColumn = 0;
    else area.redirectedColumn += char === '\t' ? 8 - (area.redirectedColumn % 8) : 1;
  }
  if (area.silent > 0) area.column = area.redirectedColumn;
}

/** Adds to the current message. Line breaks and tabs act as such. */
export function putRaw(vim: Editor, text: Bytes): void {
  const area = vim.messages;
  redirect(area, text);
  if (area.silent > 0) return;
  area.hasShown = true;
  area.screen?.(text);
  const lineStart = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
  const from = lineStart > 0 ? 0 : area.column;
  const end = from + displayWidth(text.slice(lineStart), withCells(8, vim.cells), from);
  area.column = end % vim.options.columns;
  area.scrolled ||= end >= vim.options.columns * vim.options.cmdheight;
}

/** Adds to the current message, with unprintable characters shown as `^X` or `<xx>`. */
export function put(vim: Editor, text: Bytes): void {
  // A combining character with nothing before it is drawn on a space.
  if (text.charCodeAt(0) >= 0x80 && isCombining(codePointAt(text, 0))) putRaw(vim, ' ');
  if (text !== '') putRaw(vim, printable(text, vim.cells));
}

/** The cells of the last row that 'showcmd' and 'ruler' leave for a message (`:help v:echospace`). */
export function echoSpace({ options, tab }: Editor): number {
  const hasStatusLine = options.laststatus === 2 || (options.laststatus === 1 && tab.windows.length > 1);
  const ruler = options.ruler && !hasStatusLine ? RULER_CELLS : 0;
  return Math.max(0, options.columns - 1 - ruler - (options.showcmd ? PARTIAL_COMMAND_CELLS - Math.sign(ruler) : 0));
}

/** Text that is wider than `room` cells has three dots for its middle. */
export function withoutMiddle(text: Bytes, room: number): Bytes {
  const shown = printable(text);
  const width = displayWidth(shown, 8);
  if (width <= room) return text;
  const head = Math.floor((room - 3) / 2);
  return `${shown.slice(0, colAtScreenCol(shown, head, 8))}...${shown.slice(colAtScreenCol(shown, width - (room - 3 - head), 8))}`;
}

/** The message of a typed command, or of one that a key sets off, loses its middle to fit on one line (`:help shm-T`). */
export function shortened(vim: Editor, text: Bytes): Bytes {
  const { columns, cmdheight, shortmess } = vim.options;
  const isExempt = !shortmess.includes('T') || vim.messages.silent > 0 || vim.exMode || vim.messages.scrolled;
  return isExempt ? text : withoutMiddle(text, columns * cmdheight - 1);
}

/** Begins a new message on a line of its own. */
export function startMessage(vim: Editor): void {
  const area = vim.messages;
  const { column, keepsColumn } = area;
  if (area.silent === 0) {
    // What the commands of `:global` show goes below the line of the command, even an empty one.
    area.scrolled ||= (column > 0 || area.isRowTaken || vim.inGlobal > 0) && !area.overwrites;
    area.isRowTaken = false;
    area.kept = false;
    area.held = '';
    area.startedCount++;
  }
  area.keepsColumn = false;
  putRaw(vim, '\n');
  if (keepsColumn) area.column = column;
}

/** What was silenced has moved the column, and has drawn nothing that the next message would have to go below. */
export function endSilence(area: MessageArea): void {
  if (area.silent > 0 && area.column === area.redirectedColumn && !area.hasShown) area.keepsColumn = true;
  area.silent = 0;
}

/** The message that was just given outlasts a redraw, but a count of lines may take its place. */
export function holdMessage({ messages: area }: Editor): void {
  if (area.silent === 0 && !area.scrolled) area.held = area.history.at(-1)?.text ?? '';
}

export function keepMessage(vim: Editor): void {
  holdMessage(vim);
  if (vim.messages.silent === 0) vim.messages.kept = !vim.messages.scrolled;
}

/** Only if it is all that the last command has shown, which it is not after the echo of a search. */
export function repeatHeldMessage(vim: Editor): void {
  const { held, column, startedCount } = vim.messages;
  if (held === '' || column === 0 || startedCount !== 1) return;
  vim.messages.column = 0;
  startMessage(vim);
  put(vim, held);
}

/** After an error, messages go one below the other until Visual mode pauses. */
const isBelowError = (area: MessageArea): boolean => area.showsError && area.scrolled && !area.startsAfresh;

/** The message of a read that follows an error is held for the next pause of Visual mode. */
export function holdBelowError({ messages: area, buffer }: Editor): void {
  if (area.silent > 0 || !isBelowError(area)) return;
  area.held = area.history.at(-1)?.text ?? '';
  area.insertBeforeHeld = buffer.marks.lastInsert;
}

/** An insert in between has covered it for good. */
export function repeatBelowError(vim: Editor): void {
  const { held, insertBeforeHeld } = vim.messages;
  if (held === '' || !isBelowError(vim.messages) || insertBeforeHeld !== vim.buffer.marks.lastInsert) return;
  startMessage(vim);
  put(vim, held);
}

/** Pads the current message with spaces up to a screen column. */
export function advanceTo(vim: Editor, column: number): void {
  const area = vim.messages;
  if (area.silent > 0) area.column = column;
  else if (area.column < column) putRaw(vim, ' '.repeat(Math.min(column, vim.options.columns - 1) - area.column));
}

/** Runs a command whose output is seen even in silent Ex mode, where each line ends in a newline. */
export function printing(area: MessageArea, work: () => void): void {
  const { batch, screen } = area;
  if (!batch || screen) return work();
  let text = '';
  area.screen = (more) => void (text += more);
  try {
    work();
  } finally {
    area.screen = undefined;
    if (text !== '') batch(`${text.replace(/^\n/, '')}\n`);
  }
}

export function remember(area: MessageArea, text: Bytes, plain = true): void {
  if (area.silent > 0) return;
  if (area.history.push({ text: text.replace(/^\n+|\n+$/g, ''), plain }) > HISTORY_SIZE) area.history.shift();
}

/** A whole message, which `:messages` shows later and `v:statusmsg` holds. */
export function message(vim: Editor, text: Bytes, shown = text): void {
  if (isMessageFiltered(vim, text)) return;
  setVimVariable(vim, 'statusmsg', text);
  remember(vim.messages, text);
  startMessage(vim);
  put(vim, shown);
}

export function highlightedMessage(vim: Editor, text: Bytes): void {
  if (isMessageFiltered(vim, text)) return;
  remember(vim.messages, text, false);
  startMessage(vim);
  put(vim, text);
}

export function warning(vim: Editor, text: Bytes): void {
  if (vim.messages.silent > 0) return;
  setVimVariable(vim, 'warningmsg', text);
  highlightedMessage(vim, text);
  keepMessage(vim);
  vim.messages.column = 0;
}
