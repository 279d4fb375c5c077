// The text of a region, as a register holds it. A cell that is taken without its whole character becomes a space.
import type { Editor } from '../../editor/editor.ts';
import type { Register } from '../../editor/registers.ts';
import { spanAt } from '../../editor/screen-columns.ts';
import type { Region } from '../../modes/key-table.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charStart } from '../../text/characters.ts';
import type { Position } from '../../text/position.ts';
import { cutBlock, spaces, type BlockCut, type Columns } from '../block.ts';
import { isVirtualOperation } from './region.ts';

/** How many of the cells that a line lacks at the right of a block stay empty. Trimming drops white space too. */
type Margin = number | 'trimmed';

function blockRow(cut: BlockCut, columns: Columns, margin: Margin): Bytes {
  const width = columns.right - columns.left + 1;
  if (cut.shortOfLeft > 0) return margin === 'trimmed' ? '' : spaces(width);
  if (cut.overLeft > 0 && cut.overRight > 0 && cut.end === cut.innerStart) return spaces(width);
  const lead = spaces(cut.overLeft && cut.firstWidth - cut.overLeft);
  const inner = cut.text.slice(cut.innerStart, cut.innerEnd);
  if (margin === 'trimmed') return lead + inner.replace(/[ \t]+$/, '');
  if (cut.overRight > 0) return lead + inner + spaces(cut.lastWidth - cut.overRight);
  return lead + inner + spaces(cut.shortOfRight - margin);
}

function blockText(
  vim: Editor,
  { start, end, inclusive }: Region,
  block: NonNullable<Region['block']>,
  trims: boolean,
): Register {
  const margin = trims ? 'trimmed' : isVirtualOperation(vim) ? Number(!inclusive) : Infinity;
  const lines: Bytes[] = [];
  for (let { line } = start; line <= end.line; line++) lines.push(blockRow(cutBlock(vim, line, block), block, margin));
  return { lines, kind: 'block', width: Math.max(1, block.right - block.left + (block.toLineEnd ? 0 : 1)) };
}

/** The cells of the character there that come after the position's own. */
function cellsAfter(vim: Editor, at: Position): number {
  const span = spanAt(vim, at);
  return span.end - span.start - at.extra;
}

/** Under 'virtualedit' either end can lie inside a character, or past the end of its line. */
function virtualChars(vim: Editor, { start, end, inclusive }: Region): Bytes[] {
  const lines = vim.buffer.lines.slice(start.line, end.line);
  const last = lines.length - 1;
  const text = lines[last];
  const own = inclusive ? 1 : 0;
  const endsInside = end.col >= text.length || (cellsAfter(vim, end) > 0 && charStart(text, end.col) === end.col);
  if (endsInside && last === 0 && start.col === end.col) return [spaces(end.extra + own - start.extra)];
  lines[last] = endsInside ? text.slice(0, end.col) + spaces(end.extra + own) : text.slice(0, end.col + own);
  const rest = cellsAfter(vim, start);
  const startsInside = start.extra > 0 && rest + start.extra > 0;
  lines[0] = startsInside ? spaces(rest + 1) + lines[0].slice(start.col + 1) : lines[0].slice(start.col);
  return lines;
}

function plainChars({ buffer }: Editor, { start, end, inclusive }: Region): Bytes[] {
  const tail = buffer.lines.get(end.line).slice(0, end.col + (inclusive ? 1 : 0));
  if (start.line === end.line) return [tail.slice(start.col)];
  const lines = buffer.lines.slice(start.line, end.line);
  lines[0] = lines[0].slice(start.col);
  lines[lines.length - 1] = tail;
  return lines;
}

/** With `trims`, a block's lines lose their trailing white space. */
export function textOf(vim: Editor, region: Region, trims: boolean): Register {
  const { kind, start, end, block } = region;
  if (block) return blockText(vim, region, block, trims);
  if (kind === 'lines') return { lines: vim.buffer.lines.slice(start.line, end.line), kind, width: 0 };
  // A motion from the start of one line to the start of another passes over whole lines.
  const isStartToStart = end.line > start.line && start.col === 0 && end.col === 0 && !region.inclusive;
  if (isStartToStart && (!region.visual || vim.options.selection === 'old'))
    return { lines: vim.buffer.lines.slice(start.line, end.line - 1), kind: 'lines', width: 0 };
  return { lines: isVirtualOperation(vim) ? virtualChars(vim, region) : plainChars(vim, region), kind, width: 0 };
}
