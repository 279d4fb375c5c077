export interface Position {
  /** From 1. */
  line: number;
  /** The byte index in the line, from 0. A screen column, also from 0, is always called `screenCol`. */
  col: number;
  /** Screen cells past that byte, which only 'virtualedit' makes other than 0. */
  extra: number;
}

/** The column that stands for "the end of the line, however long". */
export const MAX_COL = 0x7fffffff;

export function position(line: number, col: number, extra = 0): Position {
  return { line, col, extra };
}

export function copyPosition(from: Position): Position {
  return { line: from.line, col: from.col, extra: from.extra };
}

export function comparePositions(a: Position, b: Position): number {
  return a.line - b.line || a.col - b.col || a.extra - b.extra;
}
