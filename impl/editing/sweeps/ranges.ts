// Sweeps for `:delete` and `:join` over a range that runs forward from each flagged line.
import type { Editor } from '../../editor/editor.ts';
import { addHistory } from '../../editor/history.ts';
import { adjustMarks, BUFFER_END } from '../../editor/mark-shifts.ts';
import { matchContext } from '../../editor/patterns.ts';
import { queryOf, searchMemory, type Query } from '../../editor/search-memory.ts';
import { recordLines } from '../../editor/undo.ts';
import type { Bytes } from '../../text/bytes.ts';
import { joinedText, type JoinOptions } from '../join.ts';
import { LAST_CHANGES, MOST_CHANGES, type Sweep } from './stretch.ts';

/** A range ends `offset` lines below the flagged line, or below the next match of `source`. */
export interface RangeEnd {
  readonly source: Bytes | undefined;
  readonly offset: number;
}

const FORWARD_RANGE = /^\.?[,;](?:\.?(\+\d*)|\/((?:[^\\/]|\\.)+)\/([-+]\d*)?)[ \t]*$/;
const LINES_PER_STEP = 16;

/** For a range such as `.,+2` or `,/end/-1`. */
export function forwardRange(text: Bytes): RangeEnd | undefined {
  const found = FORWARD_RANGE.exec(text);
  const offset = found?.[1] ?? found?.[3] ?? '+0';
  return found ? { source: found[2], offset: Number(offset.length === 1 ? `${offset}1` : offset) } : undefined;
}

/** The search that the command has just made, if it finds the same whatever happens to the lines above. */
function steadySearch(vim: Editor, source: Bytes): Query | undefined {
  const { search } = searchMemory(vim);
  if (search?.source !== source) return undefined;
  const query = queryOf(vim, search);
  const { takesLineBreak, helpTags } = query.pattern;
  return takesLineBreak || [...helpTags].some((tag) => tag.startsWith('/\\%')) ? undefined : query;
}

/** `reach + 1` if there is none up to `reach`. */
function nextMatch(vim: Editor, { pattern, ignoreCase }: Query, line: number, reach: number): number {
  const { lines } = vim.buffer;
  const context = matchContext(vim);
  while (++line <= reach && !pattern.testLine(lines, line, ignoreCase, context))
    if (line % LINES_PER_STEP === 0) context.spend(1);
  return line;
}

/** The first and last lines of each range in turn. A range of fewer than `least` lines changes nothing. */
function plan(vim: Editor, query: Query | undefined, offset: number, least: number, reach: number): number[] {
  const { lines } = vim.buffer;
  const bounds: number[] = [];
  const changes: number[] = [];
  for (let first = lines.nextFlagged(); first !== 0 && changes.length < MOST_CHANGES;) {
    const base = query ? nextMatch(vim, query, first, reach) : first;
    const last = base + offset;
    if (base > reach || last > reach || last < first) break;
    if (last - first + 1 >= least) changes.push(bounds.length);
    bounds.push(first, last);
    first = lines.flaggedAfter(last);
  }
  return changes.length > LAST_CHANGES ? bounds.slice(0, changes[changes.length - LAST_CHANGES]) : [];
}

/** Gives the number of changes, of which a join counts as two. */
function carryOut(vim: Editor, first: number, count: number, join: JoinOptions | undefined): number {
  const { buffer } = vim;
  const { lines } = buffer;
  lines.takeFlagged();
  if (join && count === 1) return 0;
  recordLines(vim, buffer, first, count);
  if (join) lines.set(first, joinedText(vim, lines.slice(first, first + count - 1), join));
  lines.remove(join ? first + 1 : first, join ? count - 1 : count);
  return join ? 2 : 1;
}

/** Without `join` it deletes. */
export function rangeSweep({ source, offset }: RangeEnd, join: JoinOptions | undefined): Sweep {
  return (vim, reach) => {
    const { lines } = vim.buffer;
    const { count } = lines;
    const query = source === undefined ? undefined : steadySearch(vim, source);
    const bounds = source !== undefined && !query ? [] : plan(vim, query, offset, join ? 2 : 1, reach);
    let changes = 0;
    for (let at = 0; at < bounds.length; at += 2) {
      if (query) addHistory(vim, 'search', query.source);
      changes += carryOut(vim, bounds[at] + lines.count - count, bounds[at + 1] - bounds[at] + 1, join);
    }
    if (changes > 0) adjustMarks(vim, vim.buffer, bounds[bounds.length - 1] + 1, BUFFER_END, lines.count - count, 0);
    return changes;
  };
}
