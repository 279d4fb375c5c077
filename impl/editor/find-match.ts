// Finds the next or previous match in the current buffer. It changes no state and gives no message.
import type { LinesMatch } from '../patterns/pattern.ts';
import { charLength, charStart } from '../text/characters.ts';
import type { LineTree } from '../text/line-tree.ts';
import { comparePositions, MAX_COL, position, type Position } from '../text/position.ts';
import type { Editor } from './editor.ts';
import { matchContext } from './patterns.ts';
import type { Query } from './search-memory.ts';

export interface FindOptions {
  readonly backward?: boolean;
  /** A match at the starting position counts. */
  readonly acceptHere?: boolean;
  /** Matches are placed, and compared with the starting position, by their last character. */
  readonly toEnd?: boolean;
  /** Matching begins in the starting column, and not at the start of that line. */
  readonly fromColumn?: boolean;
  readonly wrap: boolean;
  /** The last line to look in; 0 for none. */
  readonly stopLine?: number;
  /** The next match may start inside the one before, whatever 'cpoptions' says. */
  readonly overlapping?: boolean;
  readonly count?: number;
  /** Called on going round an end of the buffer. */
  readonly onWrap?: () => void;
}

export interface Found {
  readonly match: LinesMatch;
  /** Where the cursor goes. */
  readonly place: Position;
  readonly wrapped: boolean;
}

const LINES_PER_STEP = 16;

class Finder {
  wrapped = false;
  private readonly lines: LineTree;
  /** The 'c' flag of 'cpoptions': the next match is looked for after the end of the one before. */
  private readonly skipsWholeMatch: boolean;
  /** Matches before this column of the starting line lie behind a forward search, and ahead of a backward one. */
  private boundary = 0;
  private comparesEnd: boolean;

  constructor(
    private readonly vim: Editor,
    private readonly query: Query,
    private readonly options: FindOptions,
  ) {
    this.lines = vim.buffer.lines;
    this.skipsWholeMatch = !options.overlapping && vim.options.cpoptions.includes('c');
    this.comparesEnd = options.toEnd ?? false;
  }

  next(from: Position): LinesMatch | undefined {
    const { backward = false, acceptHere = false, wrap, stopLine = 0 } = this.options;
    const width = from.col === MAX_COL ? 0 : charLength(this.lines.get(from.line), from.col) || 1;
    this.boundary = from.col + (backward === acceptHere ? width : 0);
    let match = backward ? this.before(from, stopLine) : this.after(from, stopLine);
    if (!match && wrap && stopLine === 0) {
      this.wrapped = true;
      this.options.onWrap?.();
      match = backward ? this.lastFromBottom(from.line) : this.firstIn(1, from.line || this.lines.count);
    }
    if (!backward) this.comparesEnd = false;
    return match;
  }

  private matchAt(line: number, col: number): LinesMatch | undefined {
    const { vim, query } = this;
    if (line % LINES_PER_STEP === 0) vim.budget.spend(1);
    return query.pattern.matchLines(this.lines, line, col, query.ignoreCase, matchContext(vim));
  }

  private firstIn(first: number, last: number): LinesMatch | undefined {
    for (let line = first, end = Math.min(last, this.lines.count); line <= end; line++) {
      const match = this.matchAt(line, 0);
      if (match) return match;
    }
    return undefined;
  }

  private after(from: Position, stopLine: number): LinesMatch | undefined {
    const last = Math.min(stopLine || Infinity, this.lines.count);
    const here = from.line >= 1 && from.line <= last ? this.firstPastBoundary(from) : undefined;
    return here ?? this.firstIn(from.line + 1, last);
  }

  private firstPastBoundary({ line, col }: Position): LinesMatch | undefined {
    const text = this.lines.get(line);
    let match = this.matchAt(line, this.options.fromColumn ? col : 0);
    while (match?.start.line === line && this.liesBehind(match, text.length)) {
      if (this.skipsWholeMatch && match.end.line > line) return undefined;
      const next = this.resumeCol(match, match.origin);
      if (next === 0 && this.options.acceptHere) break;
      match = next < text.length ? this.matchAt(line, next) : undefined;
    }
    return match;
  }

  /** A match on the line break counts as one on the last character, where the cursor would come to rest. */
  private liesBehind({ start, end }: LinesMatch, lineLength: number): boolean {
    if (this.comparesEnd) return end.line === start.line && end.col - 1 < this.boundary;
    return start.col - (start.col === lineLength ? 1 : 0) < this.boundary;
  }

  private resumeCol({ start, end }: LinesMatch, startCol: number): number {
    if (this.skipsWholeMatch && end.col !== start.col) return end.col;
    const col = this.skipsWholeMatch ? end.col : startCol;
    return col + charLength(this.lines.get(start.line), col);
  }

  private before(from: Position, stopLine: number): LinesMatch | undefined {
    const start = Math.max(from.line, 1);
    const skipsLine = from.col === 0 && !this.options.acceptHere;
    const isAhead = (match: LinesMatch): boolean => {
      const { line, col } = this.comparesEnd ? match.end : match.start;
      return line < from.line || (line === from.line && col - (this.comparesEnd ? 1 : 0) < this.boundary);
    };
    for (let line = skipsLine ? start - 1 : start; line >= Math.max(stopLine, 1) && line <= this.lines.count; line--) {
      const match = this.lastIn(line, line === from.line && this.options.fromColumn ? from.col : 0, isAhead);
      if (match) return match;
    }
    return undefined;
  }

  private lastFromBottom(stop: number): LinesMatch | undefined {
    const { count } = this.lines;
    for (let line = count; line >= (stop > count ? 1 : Math.max(stop, 1)); line--) {
      const match = this.lastIn(line, 0, () => true);
      if (match) return match;
    }
    return undefined;
  }

  private lastIn(line: number, col: number, accepts: (match: LinesMatch) => boolean): LinesMatch | undefined {
    let last: LinesMatch | undefined;
    for (let match = this.matchAt(line, col); match && accepts(match);) {
      last = match;
      if ((this.skipsWholeMatch ? match.end : match.start).line > line) break;
      const next = this.resumeCol(match, match.start.col);
      match = next < this.lines.get(line).length ? this.matchAt(line, next) : undefined;
    }
    return last;
  }
}

/** The last character of a match, which is the line break where it ends with one. */
export function lastCharOf(lines: LineTree, { start, end }: LinesMatch): Position {
  if (comparePositions(start, end) === 0) return position(start.line, start.col);
  if (end.col > 0) return position(end.line, charStart(lines.get(end.line), end.col - 1));
  return position(end.line - 1, lines.get(end.line - 1).length);
}

/** `from` may be on line 0 or one past the last, and in column MAX_COL. */
export function findMatch(vim: Editor, query: Query, from: Position, options: FindOptions): Found | undefined {
  const { lines } = vim.buffer;
  const finder = new Finder(vim, query, options);
  let place = from;
  for (let left = options.count ?? 1; ; left--) {
    const match = finder.next(place);
    if (!match) return undefined;
    vim.budget.spend(1);
    place = options.toEnd ? lastCharOf(lines, match) : position(match.start.line, match.start.col);
    if (left > 1) continue;
    if (place.line > lines.count) place = position(lines.count, Math.max(0, lines.get(lines.count).length - 1));
    return { match, place, wrapped: finder.wrapped };
  }
}
