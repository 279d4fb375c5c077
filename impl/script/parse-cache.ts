import type { Bytes } from '../text/bytes.ts';

const CAPACITY = 2000;
/** While the waste is above this, only one new text in `SAMPLE` is kept. */
const PATIENCE = 200;
const SAMPLE = 17;

/**
 * What has been parsed, by its text. A loop that builds a new command in each round would fill it with trees that are
 * never used again, and keeping those costs more than parsing them.
 */
export class ParseCache<T> {
  private readonly kept = new Map<Bytes, T>();
  /** Up by two for each new text, and down by one for each known one. */
  private waste = 0;
  private offered = 0;

  find(text: Bytes): T | undefined {
    const found = this.kept.get(text);
    this.waste = found === undefined ? Math.min(this.waste + 2, 2 * PATIENCE) : Math.max(0, this.waste - 1);
    return found;
  }

  /** Gives `parsed` back. */
  offer(text: Bytes, parsed: T): T {
    if (this.waste > PATIENCE && ++this.offered % SAMPLE !== 0) return parsed;
    if (this.kept.size >= CAPACITY) this.kept.clear();
    this.kept.set(text, parsed);
    return parsed;
  }
}
