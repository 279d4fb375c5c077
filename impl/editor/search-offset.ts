// The way from a match to where its offset leads, and back (`:help search-offset`).
import { charLength, previousChar } from '../text/characters.ts';
import type { LineTree } from '../text/line-tree.ts';
import { MAX_COL, position, type Position } from '../text/position.ts';
import type { SearchOffset } from './search-memory.ts';

/** `isShort` is a way that an end of the buffer cut off. */
export interface Landing {
  readonly place: Position;
  readonly isShort: boolean;
}

/** Line breaks do not count. */
function charsAway(lines: LineTree, { line, col }: Position, distance: number): Landing {
  for (; distance > 0; distance--) {
    const text = lines.get(line);
    col += charLength(text, col);
    if (col < text.length) continue;
    if (line >= lines.count) break;
    line++;
    col = 0;
  }
  for (; distance < 0 && (col > 0 || line > 1); distance++) {
    const text = lines.get(col > 0 ? line : --line);
    col = previousChar(text, col || text.length);
  }
  return { place: position(line, col), isShort: distance !== 0 };
}

export function landingFrom(lines: LineTree, match: Position, { from, distance }: SearchOffset): Landing {
  if (from !== 'line') return charsAway(lines, match, distance);
  const line = match.line + distance;
  return { place: position(Math.max(1, Math.min(line, lines.count)), 0), isShort: line === 0 };
}

/** The match that would land on `place`. A search starts there, so as not to find it again; it may be outside the buffer. */
export function originOf(lines: LineTree, place: Position, { from, distance }: SearchOffset): Position {
  if (from === 'line' || place.col >= MAX_COL - 2) return position(place.line, place.col);
  const origin = charsAway(lines, place, -distance);
  if (!origin.isShort) return origin.place;
  return distance > 0 ? position(0, MAX_COL) : position(lines.count + 1, 0);
}
