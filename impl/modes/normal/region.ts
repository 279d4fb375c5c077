// The text that an operator takes for a motion or a selected area. Nothing here changes the editor.
import { isVirtual } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { closedFoldAt, mayHaveFolds } from '../../editor/folds.ts';
import { modeState } from '../../editor/mode-state.ts';
import type { VisualKind } from '../../editor/visual-state.ts';
import { skipWhite } from '../../text/ascii.ts';
import { charLength } from '../../text/characters.ts';
import type { LineTree } from '../../text/line-tree.ts';
import { comparePositions, copyPosition, position, type Position } from '../../text/position.ts';
import type { Motion, Region } from '../key-table.ts';
import type { Traits } from './operator-traits.ts';
import { within, type SelectedArea } from './selected-area.ts';

type Draft = { -readonly [K in keyof Region]: Region[K] };

/** How an operator was asked for. */
export interface Request {
  readonly traits: Traits;
  /** Where the cursor was. */
  readonly from: Position;
  /** `v`, `V` or CTRL-V typed after it. */
  forced: VisualKind | undefined;
  /** What it deletes goes to register 1, however small. */
  numberedRegister: boolean;
}

function draft(kind: Region['kind'], start: Position, end: Position, inclusive: boolean, request: Request): Draft {
  return {
    kind,
    start,
    end,
    inclusive,
    empty: false,
    block: undefined,
    visual: undefined,
    endAdjusted: false,
    numberedRegister: request.numberedRegister,
    forced: request.forced,
    cursorBefore: request.from,
  };
}

/** Takes in every byte of the last character, and notes whether anything is left. To a yank, a line's end is nothing. */
function complete(lines: LineTree, region: Draft, { yanks }: Traits): Region {
  const { start, end, inclusive } = region;
  const lastLength = inclusive ? charLength(lines.get(end.line), end.col) : 0;
  if (lastLength > 1) end.col += lastLength - 1;
  const holdsEnd = inclusive && (lastLength > 0 || !yanks);
  region.empty = !holdsEnd && region.kind !== 'lines' && comparePositions(start, end) === 0;
  return region;
}

const stopsAtLineStart = ({ kind, start, end, inclusive }: Region): boolean =>
  end.col === 0 && end.line > start.line && !inclusive && kind === 'chars';

/** `:help exclusive-linewise` */
function endInLineAbove(lines: LineTree, region: Draft): void {
  const { start, end } = region;
  const { length } = lines.get(--end.line);
  region.endAdjusted = true;
  if (start.col <= skipWhite(lines.get(start.line))) region.kind = 'lines';
  else if (length > 0) {
    end.col = length - 1;
    region.inclusive = true;
  }
}

/** `:help fold-behavior`. A fold that the region only stops in front of is left out. */
function coverClosedFolds(vim: Editor, region: Draft): void {
  const { start, end } = region;
  const first = closedFoldAt(vim, start.line);
  const last = end.col > 0 || region.inclusive || region.kind === 'lines' ? closedFoldAt(vim, end.line) : undefined;
  if (first) region.start = position(first[0], 0, start.extra);
  if (last) region.end = position(last[1], vim.buffer.lines.get(last[1]).length, end.extra);
}

/** `:help o_v` */
function includesEnd(kind: Motion['kind'], forced: VisualKind | undefined): boolean {
  return forced === 'v' ? kind === 'exclusive' : kind === 'inclusive' || (kind === 'lines' && forced === '\x16');
}

/** The motion has taken the cursor to one end. */
export function regionOfMotion(vim: Editor, request: Request, motion: Motion): Region {
  const { cursor, buffer } = vim.window;
  const { lines } = buffer;
  const { forced } = request;
  const origin = motion.start ?? request.from;
  const isForward = comparePositions(origin, cursor) < 0;
  const start = copyPosition(isForward ? origin : cursor);
  const end = within(lines, isForward ? cursor : origin);
  start.line = Math.min(start.line, end.line);
  const takesLines = forced ? forced === 'V' : motion.kind === 'lines';
  const inclusive =
    motion.kind === 'lines' && forced !== 'v' ? modeState(vim).wasInclusive : includesEnd(motion.kind, forced);
  const region = draft(takesLines ? 'lines' : 'chars', start, end, inclusive, request);
  if ((isForward || takesLines) && mayHaveFolds(vim)) coverClosedFolds(vim, region);
  complete(lines, region, request.traits);
  if (stopsAtLineStart(region) && !motion.keepsEnd) endInLineAbove(lines, region);
  return region;
}

/** `visual` is the kind of Visual mode, unless CTRL-V made the area of a motion. That motion was of the kind `motion`. */
export function regionOfArea(
  vim: Editor,
  request: Request,
  area: SelectedArea,
  visual: VisualKind | undefined,
  motion: Motion['kind'],
): Region {
  const { lines } = vim.buffer;
  const { forced, traits } = request;
  const { start, end, block } = area;
  const isOld = vim.options.selection === 'old';
  const kind = block ? 'block' : area.kind === 'V' ? 'lines' : 'chars';
  const region = draft(kind, start, end, !forced || forced === 'V' || includesEnd(motion, forced), request);
  region.block = block;
  region.visual = visual;
  if (kind === 'chars' && end.col >= lines.get(end.line).length && (area.endsInBreak || !isVirtual(vim))) {
    region.inclusive = false;
    if (!isOld && !traits.takesLines && end.line < lines.count) region.end = position(end.line + 1, 0);
  }
  complete(lines, region, traits);
  if (isOld && stopsAtLineStart(region)) endInLineAbove(lines, region);
  return region;
}
