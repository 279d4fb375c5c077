// `d`, `c` and `:delete`: what a delete comes to, and the registers, marks and message around it.
import { cursorLine, placeAtScreenCol } from '../../editor/cursor.ts';
import { checkModifiable, prepareEdit } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { isRegisterName } from '../../editor/registers.ts';
import { beep } from '../../modes/key-stream.ts';
import type { Region } from '../../modes/key-table.ts';
import { skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength, charStart } from '../../text/characters.ts';
import { copyPosition, position, type Position } from '../../text/position.ts';
import { autoFormat } from '../formatting/auto-format.ts';
import { isInIndent } from '../indent.ts';
import { reportLineChange } from '../line-report.ts';
import { screenColAt, splitTabAt } from '../virtual-space.ts';
import { isVirtualOperation, lineCount, markRegion } from './region.ts';
import { clearLines, removeAcrossLines, removeBlock, removeInLine, removeLines, type ByteRange } from './removal.ts';
import { keepDeleted } from './yank.ts';

function bytesOf(vim: Editor, start: Position, end: Position, inclusive: boolean): ByteRange {
  if (!inclusive) return { start, lastLine: end.line, past: end.col };
  const text = vim.buffer.lines.get(end.line);
  const last = charStart(text, end.col);
  return { start, lastLine: end.line, past: last + Math.max(1, charLength(text, last)) };
}

/**
 * Under 'virtualedit' a Tab that the region starts in, or ends on the first cell of, becomes spaces so that a part of it
 * can go. Any other character goes whole if the region lies inside it, or passes it at the end of the line.
 */
function virtualBytesOf(vim: Editor, region: Region): ByteRange {
  const { inclusive } = region;
  const isOneLine = lineCount(region) === 1;
  const endScreenCol = screenColAt(vim, region.end);
  const start = splitTabAt(vim, region.start);
  let end = copyPosition(region.end);
  if (isOneLine && start !== region.start) placeAtScreenCol(vim, end, endScreenCol);
  if (inclusive && end.extra === 0) end = splitTabAt(vim, end);
  const range = bytesOf(vim, start, end, inclusive);
  const cursor = (vim.window.cursor = copyPosition(start));
  if (!isOneLine) return range;
  const { length } = cursorLine(vim);
  if (start.col < length) cursor.extra = 0;
  const passesLast = end.extra > 0 && start.extra === 0 && end.col >= length - 1;
  const isInsideOne = range.past === start.col && start.extra !== end.extra;
  return passesLast || isInsideOne ? { ...range, past: range.past + 1 } : range;
}

/** Gives where the text began. */
function removeChars(vim: Editor, region: Region, isChange: boolean): Position {
  const virtual = isVirtualOperation(vim);
  const range = virtual ? virtualBytesOf(vim, region) : bytesOf(vim, region.start, region.end, region.inclusive);
  const peels = vim.options.delcombine && !isChange && !region.visual;
  if (range.lastLine === range.start.line) removeInLine(vim, range, peels, virtual);
  else removeAcrossLines(vim, range, peels);
  if (!isChange) autoFormat(vim, false, true);
  return range.start;
}

/** `:help d-special` */
function leavesOnlyBlanks(vim: Editor, { kind, start, end, inclusive, visual, forced }: Region): boolean {
  if (kind !== 'chars' || start.line === end.line || visual || forced) return false;
  const text = vim.buffer.lines.get(end.line);
  return skipWhite(text, end.col + (inclusive ? 1 : 0)) >= text.length && isInIndent(vim);
}

/** What is left to see of a delete that takes no text, if this is one. No register changes then. */
function takesNothing(vim: Editor, region: Region, register: Bytes, isChange: boolean): boolean {
  const { kind, start, end } = region;
  if (vim.buffer.isEmpty) return true;
  if (region.empty) prepareEdit(vim, start.line, 1);
  else if (!vim.buffer.options.modifiable) checkModifiable(vim);
  else if (kind !== 'lines' && !isChange && start.line === end.line && cursorLine(vim) === '') {
    if (isVirtualOperation(vim)) markDeleted(vim, region, start);
    else if (vim.options.cpoptions.includes('E')) beep(vim);
  } else if (register !== '' && !isRegisterName(register, true)) beep(vim);
  else return false;
  return true;
}

function markDeleted(vim: Editor, { block, end }: Region, start: Position): void {
  markRegion(vim, start, block ? position(end.line, start.col, vim.buffer.marks.changeEnd.extra) : start);
}

/** Starts with the cursor on the start of the region. Tells whether it took whole lines. */
export function deleteRegion(vim: Editor, given: Region, register: Bytes, isChange = false): boolean {
  if (takesNothing(vim, given, register, isChange)) return false;
  const { buffer } = vim;
  const region: Region = !isChange && leavesOnlyBlanks(vim, given) ? { ...given, kind: 'lines' } : given;
  if (register !== '_') keepDeleted(vim, region, register, isChange ? 'c' : 'd');
  const oldCount = buffer.lines.count;
  let { start } = region;
  if (region.block) removeBlock(vim, lineCount(region), region.block);
  else if (region.kind === 'chars') start = removeChars(vim, region, isChange);
  else (isChange ? clearLines : removeLines)(vim, lineCount(region));
  reportLineChange(vim, buffer.lines.count - oldCount);
  markDeleted(vim, region, start);
  return region.kind === 'lines';
}
