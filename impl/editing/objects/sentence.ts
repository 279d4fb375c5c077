// `as` and `is`. The text is a row of parts: a sentence, the gap after it (which may be empty), a sentence, and so on.
import type { Editor } from '../../editor/editor.ts';
import { setJumpMark } from '../../editor/marks.ts';
import { findSentence } from '../../editor/sentences.ts';
import { backwardToChar, byteAt, forwardToChar, Step } from '../../editor/stepping.ts';
import type { LineTree } from '../../text/line-tree.ts';
import { comparePositions, copyPosition, type Position } from '../../text/position.ts';
import { isExclusive, SELECTED, selectionDirection, type TextObject } from './selecting.ts';

const isSame = (a: Position, b: Position): boolean => comparePositions(a, b) === 0;

class Parts {
  private readonly lines: LineTree;

  constructor(private readonly vim: Editor) {
    this.lines = vim.buffer.lines;
  }

  isBlank(at: Position): boolean {
    return /[ \t]/.test(byteAt(this.lines, at));
  }

  beside(at: Position, direction: 1 | -1): Position {
    const moved = copyPosition(at);
    (direction > 0 ? forwardToChar : backwardToChar)(this.lines, moved);
    return moved;
  }

  /** Each sentence that an object passes is a jump, as `)` and `(` are. */
  sentence(from: Position, direction: 1 | -1): Position {
    this.vim.budget.spend(1);
    const found = findSentence(this.vim, from, direction, 1);
    this.vim.window.cursor = copyPosition(from);
    if (found) setJumpMark(this.vim);
    return found ?? from;
  }

  /** The start of the white space that ends just before `at`. */
  gapStart(at: Position): Position {
    for (let before; !isSame((before = this.beside(at, -1)), at); at = before)
      if (!this.isBlank(before)) return this.beside(before, 1);
    return at;
  }

  pastGap(at: Position): Position {
    while (this.isBlank(at)) at = this.beside(at, 1);
    return at;
  }

  /** Whether nothing but white space lies from one place up to another. */
  isGap(from: Position, to: Position): boolean {
    return comparePositions(this.pastGap(from), to) >= 0;
  }

  /** The last character of `count` parts, of which the first is the sentence at `start`; for 0, of the gap before it. */
  endOf(start: Position, count: number): Position {
    for (; count > 0; count -= 2) {
      const lastChar = this.beside(this.gapStart(this.sentence(start, 1)), -1);
      if (count === 1) return lastChar;
      const next = this.sentence(lastChar, 1);
      // At the end of the buffer further rounds change nothing.
      if (isSame(next, start)) count = Math.min(count, 4 - (count % 2));
      start = next;
    }
    return this.beside(start, -1);
  }

  /** The end of `count` more parts after the character at `from`. A part that it lies inside is the first. */
  after(from: Position, next: Position, count: number): Position {
    const following = this.beside(from, 1);
    if (isSame(following, next)) return this.endOf(next, count);
    return this.isGap(following, next)
      ? this.endOf(this.sentence(from, 1), count - 1)
      : this.endOf(this.sentence(next, -1), count);
  }

  /** The start of `count` more parts before `from`. Only with `countsEmptyGaps` is a gap of nothing a part. */
  before(from: Position, next: Position, count: number, countsEmptyGaps: boolean): Position {
    let [at, isGapNext] = [next, this.isGap(this.beside(from, -1), next)];
    if (!isGapNext) {
      const own = this.sentence(next, -1);
      isGapNext = isSame(own, from);
      at = isGapNext ? own : this.sentence(own, 1);
    }
    for (; count > 0; count--, isGapNext = !isGapNext) {
      const gap = isGapNext ? this.gapStart(at) : at;
      at = isGapNext && (countsEmptyGaps || this.isBlank(gap)) ? gap : this.sentence(gap, -1);
    }
    return at;
  }

  /** `as` takes one gap: that which it starts in, else that after it, else that before it. */
  object(at: Position, next: Position, count: number, around: boolean): [start: Position, end: Position] {
    const parts = around ? count * 2 : count;
    // From a virtual offset, a gap that ends in the same line counts as part of the sentence before it.
    if (isSame(this.pastGap(at), next) && !(at.extra > 0 && at.line === next.line && this.isBlank(at))) {
      const end = this.endOf(next, around ? parts : parts - 1);
      const gap = this.gapStart(end);
      return [this.gapStart(at), !around ? end : this.isBlank(gap) ? this.beside(gap, -1) : gap];
    }
    const start = this.sentence(next, -1);
    const end = this.endOf(start, parts);
    return [around && !this.isBlank(end) ? this.gapStart(start) : start, end];
  }
}

export const sentenceObject: TextObject = (vim, count, around) => {
  const { window, visual } = vim;
  const parts = new Parts(vim);
  const direction = selectionDirection(vim);
  const from = copyPosition(window.cursor);
  const next = parts.sentence(from, 1);
  const partCount = around ? count * 2 : count;
  if (direction < 0) {
    window.cursor = parts.before(from, next, partCount, around);
    return SELECTED;
  }
  const [start, end] =
    direction > 0 ? [undefined, parts.after(from, next, partCount)] : parts.object(from, next, count, around);
  window.cursor = copyPosition(end);
  if (!visual.active)
    return {
      kind: forwardToChar(window.buffer.lines, window.cursor) === Step.Blocked ? 'inclusive' : 'exclusive',
      start,
    };
  // An object of one character would leave the selection as it is, so the parts after it are taken.
  if (start && isSame(start, end)) window.cursor = parts.after(from, end, partCount);
  else if (start) [visual.anchor, visual.kind] = [start, 'v'];
  if (isExclusive(vim)) window.cursor.col++;
  return SELECTED;
};
