// Lines that cost no string each: they lie in one text, as in a file.
import type { Bytes } from './bytes.ts';

/** A line, or the index of one in some `PackedLines`. */
export type Item = Bytes | number;

/** Where each line starts, and after them where the next would. */
function lineStarts(text: Bytes): Uint32Array {
  let starts = new Uint32Array(16 + (text.length >>> 4));
  let count = fillStarts(text, starts, 1);
  while (starts[count - 1] < text.length) {
    const larger = new Uint32Array(count * 2);
    larger.set(starts);
    count = fillStarts(text, (starts = larger), count);
  }
  return starts.subarray(0, count);
}

function fillStarts(text: Bytes, starts: Uint32Array, count: number): number {
  const { length } = text;
  for (let at = starts[count - 1]; at < length && count < starts.length; starts[count++] = at)
    at = text.indexOf('\n', at) + 1 || length + 1;
  return count;
}

/** In the text a newline stands between the lines, and a NUL for each newline in one. */
export class PackedLines {
  readonly hasNul: boolean;

  constructor(
    readonly text: Bytes,
    /** Where each line starts, and after them where the next would. The text begins at `starts[0]`. */
    readonly starts = lineStarts(text),
  ) {
    this.hasNul = text.includes('\0');
  }

  get count(): number {
    return this.starts.length - 1;
  }

  get(index: number): Bytes {
    const cut = this.textOf(index, index + 1);
    return this.hasNul ? cut.replaceAll('\0', '\n') : cut;
  }

  /** The text of lines `from` up to `to`. */
  textOf(from: number, to: number): Bytes {
    const { starts } = this;
    return this.text.slice(starts[from] - starts[0], starts[to] - 1 - starts[0]);
  }

  part(from: number, to: number): PackedLines {
    return new PackedLines(this.textOf(from, to), this.starts.subarray(from, to + 1));
  }
}

export const NO_LINES = new PackedLines('');

/** Any lines in any order, held as cheaply as the buffer held them. */
export class LineList {
  constructor(
    readonly source: PackedLines,
    readonly items: Item[],
  ) {}

  get length(): number {
    return this.items.length;
  }

  at(index: number): Bytes {
    const item = this.items[index];
    return typeof item === 'string' ? item : this.source.get(item);
  }

  texts(): Bytes[] {
    const texts = new Array<Bytes>(this.items.length);
    for (let index = 0; index < texts.length; index++) texts[index] = this.at(index);
    return texts;
  }
}
