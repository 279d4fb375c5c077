// Steps a position through a buffer one character at a time. The end of each line is a position too.
import { charLength, previousChar } from '../text/characters.ts';
import type { LineTree } from '../text/line-tree.ts';
import { MAX_COL, type Position } from '../text/position.ts';

/** `Blocked` leaves the position as it was. `AtLineEnd` is a step on to the end of the same line. */
export const Step = { Blocked: -1, Within: 0, NewLine: 1, AtLineEnd: 2 } as const;
export type Step = (typeof Step)[keyof typeof Step];

export function forward(lines: LineTree, at: Position): Step {
  const text = lines.get(at.line);
  if (at.col < text.length) {
    at.col += charLength(text, at.col);
    at.extra = 0;
    return at.col < text.length ? Step.Within : Step.AtLineEnd;
  }
  if (at.line === lines.count) return Step.Blocked;
  at.line++;
  at.col = at.extra = 0;
  return Step.NewLine;
}

export function backward(lines: LineTree, at: Position): Step {
  at.extra = 0;
  if (at.col > 0) {
    const text = lines.get(at.line);
    at.col = at.col === MAX_COL ? text.length : previousChar(text, at.col);
    return Step.Within;
  }
  if (at.line <= 1) return Step.Blocked;
  at.col = lines.get(--at.line).length;
  return Step.NewLine;
}

/** As `forward`, but passes over the end of a line that is not empty. */
export function forwardToChar(lines: LineTree, at: Position): Step {
  const step = forward(lines, at);
  return step >= Step.NewLine && at.col > 0 ? forward(lines, at) : step;
}

export function backwardToChar(lines: LineTree, at: Position): Step {
  const step = backward(lines, at);
  return step === Step.NewLine && at.col > 0 ? backward(lines, at) : step;
}

/** The first byte of the character there; empty at the end of the line. */
export function byteAt(lines: LineTree, at: Position): string {
  return lines.get(at.line).charAt(at.col);
}
