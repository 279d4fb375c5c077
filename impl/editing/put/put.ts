// Puts the text of a register into the buffer.
import { cursorLine, isInserting, isVirtual, toFirstNonBlank, virtualEdit } from '../../editor/cursor.ts';
import { finishEdit, finishInsert, prepareEdit, writeLine, writeLines, writeText } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { closedFoldAt } from '../../editor/folds.ts';
import { adjustMarks } from '../../editor/marks.ts';
import { modeState } from '../../editor/mode-state.ts';
import { isSpecialRegister, readRegister, requireSpecialRegister, type Register } from '../../editor/registers.ts';
import { spanAt, tabStopsOf } from '../../editor/screen-columns.ts';
import { fail } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength, previousChar } from '../../text/characters.ts';
import { copyPosition, MAX_COL, position } from '../../text/position.ts';
import { printable, tabWidth } from '../../text/width.ts';
import { cellAt } from '../block.ts';
import { indentOf, keepsHashLeft, setIndent } from '../indent.ts';
import { reportLineChange } from '../line-report.ts';
import { fillToScreenCol, screenColAt } from '../virtual-space.ts';
import { putBlock } from './block.ts';
import { putInserted } from './inserted.ts';

export interface PutOptions {
  readonly before?: boolean;
  readonly count?: number;
  /** Where the cursor ends, if not at the start of the text: just after it as with `gp`, or in its last line. */
  readonly cursor?: 'after' | 'last-line';
  /** `]p` */
  readonly matchesIndent?: boolean;
  /** `zp` */
  readonly unpadded?: boolean;
  /** As whole lines, whatever the kind of the register. */
  readonly asLines?: boolean;
  /** Whole lines go between the two halves of the cursor's line. */
  readonly splitsLine?: boolean;
  /** Whole lines go below this line. */
  readonly linesBelow?: number;
  /** A single piece of text goes into every line down to this one. */
  readonly downTo?: number;
}

/** What a register gives to a put. Only the expression's value is split into lines. */
export function textToPut(vim: Editor, name: Bytes): Register | undefined {
  if (!isSpecialRegister(name)) return readRegister(vim, name);
  const text = requireSpecialRegister(vim, name);
  return name === '=' ? valueToPut(text) : { lines: [text], kind: 'chars', width: 0 };
}

export function valueToPut(text: Bytes): Register {
  const isLines = text.endsWith('\n');
  return { lines: (isLines ? text.slice(0, -1) : text).split('\n'), kind: isLines ? 'lines' : 'chars', width: 0 };
}

/** Moves the lines by as much as gives the first that is not empty the wanted indent. */
function matchIndent(vim: Editor, first: number, last: number, wanted: number): void {
  const { window, buffer } = vim;
  const { cursor } = window;
  let shift: number | undefined;
  for (let line = first; line <= last; line++) {
    const text = buffer.lines.get(line);
    const staysLeft = text === '' || (text[0] === '#' && keepsHashLeft(buffer));
    window.cursor = position(line, 0);
    if (!staysLeft) setIndent(vim, Math.max(0, indentOf(vim) + (shift ??= wanted - indentOf(vim))), { quiet: true });
  }
  window.cursor = cursor;
}

function repeated(vim: Editor, lines: readonly Bytes[], count: number): readonly Bytes[] {
  vim.budget.checkItems(lines.length * count);
  return count === 1 ? lines : new Array<readonly Bytes[]>(count).fill(lines).flat();
}

/** The last character of a text that has been put, and has then been indented by `grown` bytes. */
function lastCharOf(text: Bytes, grown: number): number {
  return text.length + grown > 1 ? previousChar(text, text.length) + grown : 0;
}

function putLines(vim: Editor, { lines }: Register, options: PutOptions, wasSplit: boolean): number {
  const { window, buffer } = vim;
  const before = options.before && !wasSplit;
  const fold = closedFoldAt(vim, window.cursor.line);
  const first = before ? (fold?.[0] ?? window.cursor.line) : (fold?.[1] ?? window.cursor.line) + 1;
  const isBlank = buffer.lines.count === 1 && buffer.lines.get(1) === '';
  prepareEdit(vim, isBlank ? 1 : first, isBlank ? 1 : 0);
  const indent = options.matchesIndent ? indentOf(vim, before ? first : first - 1) : 0;
  const added = repeated(vim, lines, options.count ?? 1);
  const last = first + added.length - 1;
  writeLines(vim, first, 0, added);
  if (options.matchesIndent) matchIndent(vim, first, last, indent);
  finishInsert(vim, first, added.length + (wasSplit ? 1 : 0));
  const lastText = added[added.length - 1];
  buffer.marks.changeStart = position(first, 0, window.cursor.extra);
  buffer.marks.changeEnd = position(
    last,
    lastCharOf(lastText, buffer.lines.get(last).length - lastText.length),
    window.cursor.extra,
  );
  if (options.cursor === 'after') window.cursor = position(Math.min(last + 1, buffer.lines.count), 0);
  else {
    window.cursor.line = options.cursor === 'last-line' ? last : first;
    toFirstNonBlank(vim);
  }
  return added.length + (wasSplit ? 1 : 0);
}

function leaveVirtualSpace(vim: Editor, before: boolean): void {
  const { cursor } = vim.window;
  const under = cursorLine(vim).charAt(cursor.col);
  const screenCol = screenColAt(vim, cursor);
  if (under !== '\t') {
    if (cursor.extra > 0 || under === '') fillToScreenCol(vim, screenCol + (before ? 0 : 1));
  } else if (before ? cursor.extra > 0 : tabWidth(screenCol, tabStopsOf(vim.buffer)) !== 1)
    fillToScreenCol(vim, screenCol);
  else cursor.extra = 0;
}

function putInLine(vim: Editor, piece: Bytes, col: number, options: PutOptions): void {
  const { cursor, buffer } = vim.window;
  const { line } = cursor;
  const { count = 1, downTo = line } = options;
  if (piece === '') {
    buffer.marks.changeEnd = copyPosition(cursor);
    return;
  }
  vim.budget.checkBytes(piece.length * count);
  const text = piece.repeat(count);
  const screenCol = downTo > line ? spanAt(vim, position(line, col)).start : 0;
  writeText(vim, line, col, 0, text);
  for (let below = line + 1; below <= Math.min(downTo, buffer.lines.count); below++) {
    const cell = cellAt(vim, buffer.lines.get(below), screenCol);
    const reaches =
      cell.screenCol === screenCol && (cell.width > 0 || screenCol === 0 || vim.options.selection !== 'old');
    if (reaches || isVirtual(vim)) writeText(vim, below, cell.col, 0, text);
  }
  const end = col + text.length;
  cursor.col = previousChar(buffer.lines.get(line), end);
  buffer.marks.changeEnd = copyPosition(cursor);
  if (options.cursor === 'after' || modeState(vim).resumeInsert !== '') cursor.col = end;
}

function putAcrossLines(vim: Editor, lines: readonly Bytes[], col: number, options: PutOptions): number {
  const { window, buffer } = vim;
  const { line } = window.cursor;
  const { count = 1 } = options;
  const old = cursorLine(vim);
  const indent = indentOf(vim);
  const lastPiece = lines[lines.length - 1];
  const middle = repeated(vim, [lastPiece + lines[0], ...lines.slice(1, -1)], count).slice(1);
  const added = [old.slice(0, col) + lines[0]].concat(middle, lastPiece + old.slice(col));
  const grown = added.length - 1;
  writeLines(vim, line, 1, added);
  if (options.matchesIndent) matchIndent(vim, line + 1, line + grown, indent);
  adjustMarks(vim, buffer, line + 1, MAX_COL, grown, 0);
  finishEdit(vim, line, col, 1, grown);
  const indented = buffer.lines.get(line + grown).length - added[grown].length;
  const end = position(line + grown, lastCharOf(lastPiece, indented));
  if (options.cursor === 'after') {
    window.cursor = position(end.line, lastPiece.length + indented);
    end.col = window.cursor.col > 1 ? window.cursor.col - 1 : window.cursor.col;
  }
  buffer.marks.changeEnd = end;
  return grown;
}

function putChars(vim: Editor, { lines }: Register, options: PutOptions): number {
  const { cursor, buffer } = vim.window;
  prepareEdit(vim, cursor.line, 1);
  if (virtualEdit(vim) === 'all') leaveVirtualSpace(vim, options.before ?? false);
  const col = cursor.col + (options.before ? 0 : charLength(cursorLine(vim), cursor.col));
  if (lines[0] !== '') cursor.col = col;
  buffer.marks.changeStart = copyPosition(cursor);
  if (lines.length > 1) return putAcrossLines(vim, lines, col, options);
  putInLine(vim, lines[0], col, options);
  return 0;
}

function splitAtCursor(vim: Editor, before: boolean): void {
  const { line, col } = vim.window.cursor;
  const text = cursorLine(vim);
  const at = col + (before ? 0 : charLength(text, col));
  prepareEdit(vim, line, 1);
  writeLine(vim, line, text.slice(0, at));
  writeLines(vim, line + 1, 0, [text.slice(at)]);
}

function putAnyKind(vim: Editor, text: Register, options: PutOptions): number {
  if (text.kind !== 'lines' && !options.asLines)
    return (text.kind === 'block' ? putBlock : putChars)(vim, text, options);
  if (text.kind !== 'lines') return putLines(vim, text, options, false);
  if (options.splitsLine) splitAtCursor(vim, options.before ?? false);
  if (options.linesBelow === undefined) return putLines(vim, text, options, options.splitsLine ?? false);
  vim.window.cursor.line = options.linesBelow;
  return putLines(vim, text, { ...options, before: false }, false);
}

function settleCursor(vim: Editor): void {
  const { cursor } = vim.window;
  const text = cursorLine(vim);
  const virtual = virtualEdit(vim);
  if (cursor.col < text.length) return;
  if (virtual === 'all') cursor.extra = cursor.col - text.length;
  cursor.col = text.length;
  if (text === '' || virtual.includes('onemore') || isInserting(vim) || modeState(vim).resumeInsert !== '') return;
  cursor.col = previousChar(text, text.length);
  const { start, end } = spanAt(vim, cursor);
  cursor.extra = virtual === 'all' ? end - start + 1 : 0;
}

/** Puts `text`, which came from register `name`. */
export function putText(vim: Editor, name: Bytes, text: Register | undefined, options: PutOptions): void {
  const { window, buffer } = vim;
  const { marks } = buffer;
  const { changeStart, changeEnd } = marks;
  marks.changeStart = copyPosition(window.cursor);
  marks.changeEnd = copyPosition(window.cursor);
  prepareEdit(vim, window.cursor.line + 1, 0);
  try {
    if (!text) fail(353, printable(name) || '"');
    reportLineChange(vim, putAnyKind(vim, text, options));
    window.wantsCursorCol = true;
  } finally {
    if (vim.modifiers.lockmarks) Object.assign(marks, { changeStart, changeEnd });
    vim.visual.active = false;
    settleCursor(vim);
  }
}

export function putRegister(vim: Editor, name: Bytes, options: PutOptions): void {
  const { marks } = vim.buffer;
  if (isSpecialRegister(name) && !vim.modifiers.lockmarks) {
    marks.changeStart = copyPosition(vim.window.cursor);
    marks.changeEnd = copyPosition(vim.window.cursor);
  }
  if (name === '.') putInserted(vim, options);
  else putText(vim, name, textToPut(vim, name), options);
}
