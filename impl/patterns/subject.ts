import type { Bytes } from '../text/bytes.ts';
import { position, type Position } from '../text/position.ts';
import type { LineSource } from './pattern.ts';

/**
 * The text under the matcher, as one string. Lines of a buffer are joined by NULs as the match reaches them, and the last
 * one is followed by an empty line, since `\n` matches at the end of the buffer.
 */
export class Subject {
  private readonly lineStarts = [0];

  /** `text` is a String, or line `firstLine` of `lines`. */
  constructor(
    public text: Bytes,
    readonly lines?: LineSource,
    private readonly firstLine = 1,
  ) {}

  /** Takes in as many lines again as it holds, so that a long match costs linear time. */
  extend(): boolean {
    const { lines, lineStarts } = this;
    if (!lines) return false;
    const from = this.firstLine + lineStarts.length;
    const to = Math.min(from + lineStarts.length - 1, lines.count + 1);
    for (let line = from; line <= to; line++) {
      lineStarts.push(this.text.length + 1);
      this.text += line > lines.count ? '\0' : `\0${lines.get(line)}`;
    }
    return from <= to;
  }

  positionOf(at: number): Position {
    const { lineStarts } = this;
    let low = 0;
    for (let high = lineStarts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (lineStarts[middle] <= at) low = middle;
      else high = middle - 1;
    }
    return position(this.firstLine + low, at - lineStarts[low]);
  }

  isLineStart(at: number): boolean {
    return at === 0 || this.text.charCodeAt(at - 1) === 0;
  }

  isLineEnd(at: number): boolean {
    return at >= this.text.length || this.text.charCodeAt(at) === 0;
  }

  lineStart(at: number): number {
    return this.lineStarts.length === 1 ? 0 : at - this.positionOf(at).col;
  }

  lineEnd(at: number): number {
    const end = this.lineStarts.length === 1 ? -1 : this.text.indexOf('\0', at);
    return end < 0 ? this.text.length : end;
  }
}
