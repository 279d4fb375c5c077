import type { Bytes } from './bytes.ts';
import { blankItems, countBits, LineStore, lowBits, MAX_LINES } from './line-store.ts';
import { LineList, PackedLines } from './packed-lines.ts';

/** Flagged lines, in order. */
export interface FlaggedLines {
  readonly numbers: number[];
  readonly list: LineList;
}

/** The lines of a buffer. One can carry a flag that travels with it, which is how `:global` finds its lines again. */
export class LineTree extends LineStore {
  constructor(lines: readonly Bytes[] = []) {
    super();
    this.insert(1, lines);
  }

  /** The lines of a text in which each ends in a newline; the last need not. */
  static ofText(text: Bytes): LineTree {
    const tree = new LineTree();
    tree.insertPacked(1, new PackedLines(text));
    return tree;
  }

  flag(line: number): void {
    const bit = 1 << this.seek(line);
    if (this.leaf.flags & bit) return;
    this.leaf.flags |= bit;
    this.flagCount++;
    this.firstFlagged = undefined;
  }

  /** Flags the lines from `first` to `last` whose bit in `hits` is `wanted`. `hits` has a word to spare. */
  flagHits(first: number, last: number, hits: Int32Array, wanted: boolean): void {
    this.firstFlagged = undefined;
    for (let line = first; line <= last;) line += this.flagInLeaf(line, last, hits, line - first, wanted ? 0 : -1);
  }

  /** Gives the number of lines that it dealt with. */
  private flagInLeaf(line: number, last: number, hits: Int32Array, bit: number, inverse: number): number {
    const at = this.seek(line);
    const count = Math.min(this.leaf.size - at, last - line + 1);
    const bits = (hits[bit >> 5] >>> bit) | ((hits[(bit >> 5) + 1] << 1) << (31 - (bit & 31)));
    const added = (lowBits(bits ^ inverse, count) << at) & ~this.leaf.flags;
    this.leaf.flags |= added;
    this.flagCount += countBits(added);
    return count;
  }

  unflag(first: number, count: number): void {
    for (let line = first; line < first + count && this.flagCount > 0; line++) {
      const bit = 1 << this.seek(line);
      if (!(this.leaf.flags & bit)) continue;
      this.leaf.flags ^= bit;
      this.flagCount--;
    }
  }

  /** The line of the first flag, or 0 when there is none. */
  nextFlagged(): number {
    if (this.flagCount === 0) return 0;
    if (this.firstFlagged === undefined) this.seek(1);
    else if (this.firstFlagged !== this.leaf) this.goTo(this.firstFlagged);
    let { leaf, before } = this;
    for (; leaf.flags === 0; leaf = leaf.next!) before += leaf.size;
    if (leaf !== this.leaf) this.visit(leaf, before);
    this.firstFlagged = leaf;
    return before + 32 - Math.clz32(leaf.flags & -leaf.flags);
  }

  /** The first flagged line below `line`, or 0. */
  flaggedAfter(line: number): number {
    const at = this.seek(line);
    let { leaf, before } = this;
    let flags = leaf.flags & (-2 << at);
    for (; flags === 0 && leaf.next !== undefined; flags = (leaf = leaf.next).flags) before += leaf.size;
    this.visit(leaf, before);
    return flags === 0 ? 0 : before + 32 - Math.clz32(flags & -flags);
  }

  /** As `nextFlagged`, and clears that flag. */
  takeFlagged(): number {
    const line = this.nextFlagged();
    if (line === 0) return 0;
    this.leaf.flags &= this.leaf.flags - 1;
    this.flagCount--;
    return line;
  }

  /**
   * Clears the first flags, up to `most` of them and as far as line `last`, and with `removes` takes their lines out.
   * It goes by whole leaves, so it may stop short. The numbers are those from before.
   */
  pullFlagged(last: number, most: number, removes: boolean): FlaggedLines {
    this.nextFlagged();
    const pulled: FlaggedLines = { numbers: [], list: new LineList(this.leaf.source, blankItems(0)) };
    while (pulled.numbers.length + MAX_LINES <= most && this.nextFlagged() !== 0) {
      const before = this.before + (removes ? pulled.numbers.length : 0);
      if (before + this.leaf.size > last) break;
      this.pullFromLeaf(before, pulled, removes);
    }
    return pulled;
  }

  private pullFromLeaf(before: number, { numbers, list }: FlaggedLines, removes: boolean): void {
    const { leaf } = this;
    const { flags, size, source, items, first } = leaf;
    const isSame = source === list.source;
    const kept = blankItems(removes ? size - countBits(flags) : 0);
    for (let at = 0, to = 0; at < size; at++) {
      const item = items === undefined ? first + at : items[at];
      if ((flags >> at) & 1) {
        numbers.push(before + at + 1);
        list.items.push(isSame || typeof item === 'string' ? item : source.get(item));
      } else if (removes) kept[to++] = item;
    }
    this.flagCount -= countBits(flags);
    leaf.flags = 0;
    if (!removes) return;
    leaf.items = kept;
    this.grow(kept.length - size);
    if (kept.length === 0) this.dropEmptyLeaf();
  }

  clearFlags(): void {
    while (this.takeFlagged() !== 0);
  }
}
