// `g CTRL-G` and `wordcount()`.
import { cursorLine, cursorScreenCol } from '../editor/cursor.ts';
import type { Editor } from '../editor/editor.ts';
import { message } from '../editor/messages.ts';
import { findCell, lineWidth } from '../editor/screen-columns.ts';
import { blockColumns } from '../editor/selection.ts';
import type { Bytes } from '../text/bytes.ts';
import { charLength, countChars } from '../text/characters.ts';
import { comparePositions, MAX_COL, position, type Position } from '../text/position.ts';

const WORD = /[^ \t-\r]+/g;

export interface Counts {
  words: number;
  chars: number;
  bytes: number;
}

/** The bytes of a line that count: from the first up to but without the second. Past its end is the line break. */
type Cut = (line: number, text: Bytes) => [from: number, to: number];

function countLines(vim: Editor, first: number, last: number, cut: Cut): Counts {
  const { lines, options, isEmpty } = vim.buffer;
  const lacksLastBreak = !options.endofline && (options.binary || !options.fixendofline);
  const counts = { words: 0, chars: 0, bytes: 0 };
  for (let line = first; line <= last && !isEmpty; line++) {
    const text = lines.get(line);
    const [from, to] = cut(line, text);
    const part = text.slice(from, to);
    const hasBreak = to > text.length && !(lacksLastBreak && line === lines.count);
    const breakLength = !hasBreak ? 0 : options.fileformat === 'dos' ? 2 : 1;
    counts.words += part.match(WORD)?.length ?? 0;
    counts.chars += countChars(part) + breakLength;
    counts.bytes += part.length + breakLength;
  }
  return counts;
}

function countBetween(vim: Editor, start: Position, end: Position): Counts {
  return countLines(vim, start.line, end.line, (line, text) => [
    line === start.line ? start.col : 0,
    line === end.line ? end.col + (charLength(text, end.col) || 1) : Infinity,
  ]);
}

/** A character that lies only partly in the block is left out. */
function countBlock(vim: Editor, start: Position, end: Position): Counts {
  const [left, right] = blockColumns(vim, start, end);
  const last = vim.window.wantedScreenCol === MAX_COL ? Infinity : right;
  return countLines(vim, start.line, end.line, (_line, text) => {
    const cell = findCell(vim, vim.window, text, Infinity, left);
    const from = cell.screenCol < left ? cell.col + charLength(text, cell.col) : cell.col;
    return [from, findCell(vim, vim.window, text, Infinity, last + 1).col];
  });
}

function selectionEnds(vim: Editor): [Position, Position] {
  const [start, end] = [vim.visual.anchor, vim.window.cursor].sort(comparePositions);
  return [start, vim.options.selection === 'exclusive' && end.col > 0 ? { ...end, col: end.col - 1 } : end];
}

/** The selection, or outside Visual mode all up to the cursor. */
export function countPart(vim: Editor): Counts {
  if (!vim.visual.active) return countBetween(vim, position(1, 0), vim.window.cursor);
  const [start, end] = selectionEnds(vim);
  if (vim.visual.kind === 'V') return countLines(vim, start.line, end.line, () => [0, Infinity]);
  return (vim.visual.kind === 'v' ? countBetween : countBlock)(vim, start, end);
}

export function countAll(vim: Editor): Counts {
  return countLines(vim, 1, vim.buffer.lines.count, () => [0, Infinity]);
}

export function byteOrderMarkLength({ buffer: { options } }: Editor): number {
  if (!options.bomb || options.binary) return 0;
  const encoding = options.fileencoding || 'utf-8';
  return encoding === 'utf-8' ? 3 : /^(ucs-2|utf-16)/.test(encoding) ? 2 : encoding.startsWith('ucs-4') ? 4 : 0;
}

const columnPair = (bytes: number, cells: number): Bytes => (bytes === cells ? `${bytes}` : `${bytes}-${cells}`);

function describeSelection(vim: Editor): Bytes {
  const [start, end] = selectionEnds(vim);
  const [left, right] = blockColumns(vim, start, end);
  const hasWidth = vim.visual.kind === '\x16' && vim.window.wantedScreenCol !== MAX_COL;
  return `Selected ${hasWidth ? `${right - left + 1} Cols; ` : ''}${end.line - start.line + 1} of ${vim.buffer.lines.count} Lines`;
}

function describeCursor(vim: Editor): Bytes {
  const { line, col } = vim.window.cursor;
  const text = cursorLine(vim);
  const columns = `${columnPair(col + 1, cursorScreenCol(vim) + 1)} of ${columnPair(text.length, lineWidth(vim, text))}`;
  return `Col ${columns}; Line ${line} of ${vim.buffer.lines.count}`;
}

export function showCounts(vim: Editor): void {
  if (vim.buffer.isEmpty) return message(vim, '--No lines in buffer--');
  const { active } = vim.visual;
  const [part, all] = [countPart(vim), countAll(vim)];
  const share = (unit: keyof Counts, noun: Bytes): Bytes =>
    active ? `; ${part[unit]} of ${all[unit]} ${noun}s` : `; ${noun} ${part[unit]} of ${all[unit]}`;
  const chars = part.chars === part.bytes && all.chars === all.bytes ? '' : share('chars', 'Char');
  const mark = byteOrderMarkLength(vim);
  const place = active ? describeSelection(vim) : describeCursor(vim);
  message(vim, place + share('words', 'Word') + chars + share('bytes', 'Byte') + (mark ? `(+${mark} for BOM)` : ''));
}
