// Between lines and offsets in the file that a buffer would be written to.
import type { Buffer } from './buffer.ts';
import { defineLocalState } from './feature-state.ts';

/** The line that was asked about last, and the bytes of text before it. The next question is seldom far off. */
const landmarkOf = defineLocalState(() => ({ tick: -1, line: 1, textBytes: 0 }));

const breakLength = (buffer: Buffer): number => (buffer.options.fileformat === 'dos' ? 2 : 1);

function landmark(buffer: Buffer): ReturnType<typeof landmarkOf> {
  const mark = landmarkOf(buffer);
  return mark.tick === buffer.changedTick
    ? mark
    : Object.assign(mark, { tick: buffer.changedTick, line: 1, textBytes: 0 });
}

/** From 0. The line after the last gives the size of the file. */
export function offsetOfLine(buffer: Buffer, line: number): number {
  const { lines, options } = buffer;
  const mark = landmark(buffer);
  while (mark.line < line) mark.textBytes += lines.get(mark.line++).length;
  while (mark.line > line) mark.textBytes -= lines.get(--mark.line).length;
  const lacksLastBreak = line > lines.count && !options.endofline && (options.binary || !options.fixendofline);
  return mark.textBytes + (line - 1 - Number(lacksLastBreak)) * breakLength(buffer);
}

/** The line that holds the byte at `offset`, or 0 if the buffer is shorter. */
export function lineAtOffset(buffer: Buffer, offset: number): number {
  const { count } = buffer.lines;
  let line = Math.min(landmark(buffer).line, count);
  while (line > 1 && offsetOfLine(buffer, line) > offset) line--;
  while (line <= count && offsetOfLine(buffer, line) + buffer.lines.get(line).length + breakLength(buffer) <= offset)
    line++;
  return line <= count ? line : 0;
}

/** Such a buffer has no offsets at all, unlike one that has been emptied. */
export const hasNeverHadText = (buffer: Buffer): boolean => buffer.isEmpty && buffer.marks.lastChange.line === 0;
