// Which line belongs at the top of a window. Nothing here changes the window.
import type { ScreenRows } from './screen-rows.ts';

/** The items round the cursor, as a band that is widened one item at a time. */
class Band {
  top: number;
  bottom: number;
  rowsAbove = 0;
  rowsBelow = 0;
  private readonly ownRows: number;

  constructor(private readonly screen: ScreenRows) {
    const { line } = screen.window.cursor;
    this.top = screen.first(line);
    this.bottom = screen.last(line);
    this.ownRows = screen.rows(line);
  }

  get fits(): boolean {
    return this.rowsAbove + this.ownRows + this.rowsBelow <= this.screen.height;
  }

  get reachesEnd(): boolean {
    return this.bottom >= this.screen.lastLine;
  }

  widenUp(): void {
    this.rowsAbove += this.screen.rows((this.top = this.screen.first(this.top - 1)));
  }

  widenDown(): void {
    if (!this.reachesEnd) this.rowsBelow += this.screen.rows((this.bottom = this.screen.last(this.bottom + 1)));
  }
}

export interface Centring {
  /** The empty rows below the last line take room, so that the cursor is in the middle there too. */
  readonly countsRowsPastEnd?: boolean;
  /** An odd row goes above the cursor. */
  readonly leansDown?: boolean;
}

export function centredTop(screen: ScreenRows, { countsRowsPastEnd, leansDown }: Centring = {}): number {
  const band = new Band(screen);
  let { top } = band;
  for (let pastEnd = 0; band.fits && (top = band.top) > 1;) {
    if (band.rowsBelow + pastEnd + Number(leansDown ?? false) > band.rowsAbove) band.widenUp();
    else if (!band.reachesEnd) band.widenDown();
    else if (countsRowsPastEnd) band.rowsBelow++;
    else pastEnd++;
  }
  return top;
}

export function lacksContextAbove(screen: ScreenRows, top: number): boolean {
  const line = screen.first(screen.window.cursor.line);
  return screen.context > 0 && screen.items(top, line) < screen.context && screen.between(top, line) < screen.context;
}

/**
 * The top line that gives the cursor its context above. Scrolling back from `old`, it goes on for `jump` rows.
 * It is `undefined` where as much context below would no longer fit.
 */
function topForContext(screen: ScreenRows, old: number, jump: number): number | undefined {
  const band = new Band(screen);
  const end = Math.min(old, band.bottom + 1);
  const jumpsOn = (): boolean => band.top < old && screen.between(screen.first(band.top - 1), end) <= jump;
  while (band.top > 1 && band.fits && (band.rowsAbove < screen.context || jumpsOn())) {
    band.widenUp();
    if (band.rowsAbove <= screen.context && band.bottom + 1 < screen.lastLine) band.widenDown();
  }
  return band.fits ? band.top : undefined;
}

export function topWithCursorAtTop(screen: ScreenRows): number {
  return topForContext(screen, screen.window.topLine, 0) ?? centredTop(screen);
}

/** Scrolls back from `top`, and never forward but to centre the cursor. */
export function topRevealingAbove(screen: ScreenRows, top: number, jump: number): number {
  const wanted = topForContext(screen, top, jump);
  return wanted === undefined ? centredTop(screen) : Math.min(wanted, top);
}

/** Scrolls forward from `top`. Where a band that reaches back to the old view is too high, the cursor is centred. */
function topRevealingBelow(screen: ScreenRows, top: number, jump: number): number {
  const { below, emptyRows } = screen.bottom(top);
  const band = new Band(screen);
  let wantedBottom = band.bottom;
  const missing = (): number =>
    wantedBottom < below
      ? 0
      : screen.between(Math.max(band.top, below), wantedBottom + 1) - (band.top <= below ? emptyRows : 0);
  const wantsMore = (): boolean => band.rowsBelow < screen.context || (missing() > 0 && missing() < jump);
  while (band.top > 1 && band.fits && (band.top > below || (wantsMore() && !band.reachesEnd))) {
    band.widenUp();
    const isWanted = band.rowsBelow < screen.context || missing() < jump;
    band.widenDown();
    if (isWanted && band.fits) wantedBottom = band.bottom;
  }
  const rows = missing();
  if (rows <= 0) return top;
  let newTop = top;
  // In a window with folds, a line that leaves at the top counts as one row however many it has.
  for (let freed = 0; freed < rows && newTop <= below; newTop = screen.last(newTop) + 1)
    freed += screen.hasFolds ? 1 : screen.rows(newTop);
  const scrolled = screen.items(top, newTop);
  const isFar = !band.fits || screen.between(top, newTop) < rows || (scrolled >= screen.height && scrolled > jump);
  return isFar ? centredTop(screen, { leansDown: true }) : screen.step(newTop, 0);
}

export function topWithCursorAtBottom(screen: ScreenRows): number {
  return topRevealingBelow(screen, screen.topEndingAt(screen.window.cursor.line), 0);
}

function lacksContextBelow(screen: ScreenRows, top: number): boolean {
  const { line } = screen.window.cursor;
  const { below, emptyRows } = screen.bottom(top);
  if (below > screen.lastLine) return false;
  return (
    line >= below || (screen.context > 0 && emptyRows + screen.between(screen.last(line) + 1, below) < screen.context)
  );
}

/** The top line once the cursor is in view. A cursor that has gone far is centred. */
export function topForCursor(screen: ScreenRows): number {
  const { window, height, context } = screen;
  const { line } = window.cursor;
  if (height === 0 || screen.lastLine === 1) return line;
  let top = window.topLine;
  if (top > 1 && (line < top || lacksContextAbove(screen, top))) {
    const contextEnd = screen.hasFolds ? Math.min(top + context, screen.lastLine + 1) : top + context;
    if (screen.items(line, contextEnd) >= Math.max(2, (height >> 1) - 1)) return centredTop(screen);
    top = topRevealingAbove(screen, top, screen.jump);
  } else top = screen.first(top);
  if (!lacksContextBelow(screen, top)) return top;
  const isFar = screen.items(screen.bottom(top).below - context, line + 1) > height + 1;
  return isFar ? centredTop(screen) : topRevealingBelow(screen, top, screen.jump);
}

/** The first and last lines that the cursor can be on without making the window scroll. */
export function linesForCursor(screen: ScreenRows): [first: number, last: number] {
  const { window, height, context } = screen;
  const { below } = screen.bottom();
  const [showsStart, showsEnd] = [window.topLine === 1, below > screen.lastLine];
  const wantedAbove = showsStart ? 0 : showsEnd ? Math.min(context, (height - 1) >> 1) : context;
  const wantedBelow = showsEnd ? 0 : showsStart ? Math.min(context, height >> 1) : context;
  let [first, last, over, under] = [window.topLine, below - 1, 0, 0];
  // The two margins grow in turn, the smaller first, so that they share the window where it is too low for both.
  while (first < last && (over < wantedAbove || under < wantedBelow)) {
    if (under < wantedBelow && (under <= over || over >= wantedAbove))
      [under, last] = [under + screen.rows(last), screen.first(last) - 1];
    else [over, first] = [over + screen.rows(first), screen.last(first) + 1];
  }
  return first >= last ? [last || first, last || first] : [first, showsEnd ? screen.lastLine : last];
}
