import type { Bytes } from './bytes.ts';
import { LeafTree, Node, type Item } from './leaf-tree.ts';

/** The flags of a leaf are the bits of one small integer. */
const MAX_LINES = 30;
const FILLED_LINES = 28;

/** Consecutive lines as one text, which a single regular expression can go through. */
export interface LineBlock {
  /** As a file has them: with a newline between the lines, and a NUL for each newline in one. */
  readonly text: Bytes;
  /** Where each line starts, and after them where the next would, if the text stood at `starts[0]`. */
  readonly starts: Uint32Array;
}

/** Flagged lines, in order. */
export interface FlaggedLines {
  readonly numbers: number[];
  /** They can be put into the tree that they came from. */
  readonly items: Item[];
  textAt(index: number): Bytes;
}

function countBits(bits: number): number {
  const pairs = bits - ((bits >> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >> 4)) & 0x0f0f0f0f, 0x01010101) >> 24;
}

const lowBits = (bits: number, count: number): number => bits & ((1 << count) - 1);

/** Where each line starts, and after them where the next would. */
function lineStarts(text: Bytes): Uint32Array {
  let starts = new Uint32Array(16 + (text.length >>> 4));
  let count = 1;
  for (let at = 0; at < text.length; starts[count++] = at) {
    at = text.indexOf('\n', at) + 1 || text.length + 1;
    if (count < starts.length) continue;
    const larger = new Uint32Array(count * 2);
    larger.set(starts);
    starts = larger;
  }
  return starts.subarray(0, count);
}

/** Every leaf's array is cut from this, so that to V8 they are all of one kind. */
const BLANKS: Item[] = ' '.repeat(MAX_LINES).split(' ');
const NO_STARTS = new Uint32Array(1);

function itemsOf(leaf: Node): Item[] {
  if (leaf.items !== undefined) return leaf.items;
  const items = BLANKS.slice(0, leaf.size);
  for (let at = 0; at < items.length; at++) items[at] = leaf.first + at;
  return (leaf.items = items);
}

/**
 * The lines of a buffer, numbered from 1. A line can carry a flag that travels with it, which is how `:global` finds
 * its lines again.
 */
export class LineTree extends LeafTree {
  flagCount = 0;
  /** No leaf before this one has a flag. */
  private firstFlagged: Node | undefined = undefined;
  private source: Bytes = '';
  private starts: Uint32Array = NO_STARTS;
  /** The line of `source` that was cut out last. */
  private cutIndex = -1;
  private cut: Bytes = '';

  constructor(lines: readonly Bytes[] = []) {
    super();
    this.insert(1, lines);
  }

  /** The lines of a text in which each ends in a newline; the last need not. */
  static ofText(text: Bytes): LineTree {
    const tree = new LineTree();
    const count = (tree.starts = lineStarts((tree.source = text))).length - 1;
    const leaves: Node[] = [];
    for (let first = 0; first < count; first += FILLED_LINES)
      leaves.push(new Node(Math.min(FILLED_LINES, count - first), undefined, first));
    tree.append(leaves);
    tree.dropLeaf();
    return tree;
  }

  /** A line that does not exist is empty. */
  get(line: number): Bytes {
    let at = line - 1 - this.before;
    if (at < 0 || at >= this.leaf.size) {
      if (line < 1 || line > this.count) return '';
      at = this.seek(line);
    }
    const { items, first } = this.leaf;
    const item = items === undefined ? first + at : items[at];
    if (typeof item === 'string') return item;
    if (item === this.cutIndex) return this.cut;
    this.cutIndex = item;
    return (this.cut = this.source.slice(this.starts[item], this.starts[item + 1] - 1));
  }

  set(line: number, text: Bytes): void {
    const at = this.seek(line);
    (this.leaf.items ?? itemsOf(this.leaf))[at] = text;
  }

  /** Both ends included. */
  slice(first: number, last: number): Bytes[] {
    const lines = new Array<Bytes>(Math.max(0, last - first + 1));
    for (let line = first; line <= last; line++) lines[line - first] = this.get(line);
    return lines;
  }

  /** As the text of a `LineBlock`. */
  join(first: number, last: number): Bytes {
    const { source, starts } = this;
    const pieces: Bytes[] = [];
    // Lines `from` up to `to` of the source are yet to be added, as one piece.
    let from = 0;
    let to = 0;
    for (let line = first; line <= last;) {
      let at = this.seek(line);
      const { items, size, first: base } = this.leaf;
      const end = Math.min(size, at + last - line + 1);
      const step = items === undefined ? end - at : 1;
      for (line += end - at; at < end; at += step) {
        const item = items === undefined ? base + at : items[at];
        if (typeof item === 'number' && item === to) {
          to += step;
          continue;
        }
        if (to > from) pieces.push(source.slice(starts[from], starts[to] - 1));
        if (typeof item === 'number') to = (from = item) + step;
        else {
          from = to;
          pieces.push(item.includes('\n') ? item.replaceAll('\n', '\0') : item);
        }
      }
    }
    if (to > from) pieces.push(source.slice(starts[from], starts[to] - 1));
    return pieces.length === 1 ? pieces[0] : pieces.join('\n');
  }

  block(first: number, last: number): LineBlock {
    const text = this.join(first, last);
    const index = this.unchangedIndex(first, last);
    if (index >= 0) return { text, starts: this.starts.subarray(index, index + last - first + 2) };
    const starts = new Uint32Array(last - first + 2);
    for (let done = 0; done <= last - first;) {
      const at = this.seek(first + done);
      done = this.measureLeaf(at, starts, done);
    }
    return { text, starts };
  }

  /** Fills `starts` from index `done` on with the lines of the current leaf from `at` on, and tells how far it got. */
  private measureLeaf(at: number, starts: Uint32Array, done: number): number {
    const { items, size, first } = this.leaf;
    const sourceStarts = this.starts;
    for (; at < size && done < starts.length - 1; at++, done++) {
      const item = items === undefined ? first + at : items[at];
      starts[done + 1] =
        starts[done] + (typeof item === 'string' ? item.length + 1 : sourceStarts[item + 1] - sourceStarts[item]);
    }
    return done;
  }

  /** Where in the source these lines start, if they still stand as they did there; else -1. */
  private unchangedIndex(first: number, last: number): number {
    const at = this.seek(first);
    const base = this.leaf.first;
    for (let { leaf } = this, passed = 0; leaf.items === undefined && leaf.first === base + passed; leaf = leaf.next!)
      if ((passed += leaf.size) > at + last - first) return base + at;
    return -1;
  }

  /** The first added line gets the number `line`. */
  insert(line: number, added: readonly Item[]): void {
    const count = added.length;
    if (count === 0) return;
    const at = this.seek(line);
    const { leaf } = this;
    if (leaf.size + count > MAX_LINES) return this.insertInFullLeaf(line, at, added);
    const items = itemsOf(leaf);
    for (let index = 0; index < count; index++) items.push('');
    for (let index = items.length - 1; index >= at + count; index--) items[index] = items[index - count];
    for (let index = 0; index < count; index++) items[at + index] = added[index];
    leaf.flags = lowBits(leaf.flags, at) | ((leaf.flags >> at) << (at + count));
    this.grow(count);
  }

  /** A few lines go into one half of the leaf. Many get leaves of their own, between its two parts. */
  private insertInFullLeaf(line: number, at: number, added: readonly Item[]): void {
    const { leaf } = this;
    const isFew = added.length <= MAX_LINES / 2;
    const cut = isFew ? leaf.size >> 1 : at;
    const leaves: Node[] = [];
    for (let from = 0; !isFew && from < added.length; from += FILLED_LINES) {
      const items = BLANKS.slice(0, Math.min(FILLED_LINES, added.length - from));
      for (let index = 0; index < items.length; index++) items[index] = added[from + index];
      leaves.push(new Node(items.length, items, 0));
    }
    const tail = new Node(leaf.size - cut, itemsOf(leaf).splice(cut), 0);
    tail.flags = leaf.flags >> cut;
    leaf.flags = lowBits(leaf.flags, cut);
    if (tail.size > 0) leaves.push(tail);
    this.grow(0 - tail.size);
    this.append(leaves);
    if (cut === 0) this.dropEmptyLeaf();
    if (isFew) this.insert(line, added);
  }

  /** Lines that are only overwritten keep their flags. */
  replace(line: number, count: number, added: readonly Bytes[]): void {
    const kept = Math.min(count, added.length);
    for (let index = 0; index < kept; index++) this.set(line + index, added[index]);
    if (count > kept) this.remove(line + kept, count - kept);
    else if (added.length > kept) this.insert(line + kept, kept === 0 ? added : added.slice(kept));
  }

  remove(line: number, count: number): void {
    while (count > 0 && line <= this.count) {
      const at = this.seek(line);
      const { leaf } = this;
      const { flags, size } = leaf;
      const taken = Math.min(count, size - at);
      if (flags !== 0) {
        this.flagCount -= countBits(lowBits(flags >> at, taken));
        leaf.flags = lowBits(flags, at) | ((flags >> (at + taken)) << at);
      }
      if (taken < size) itemsOf(leaf).splice(at, taken);
      this.grow(0 - taken);
      if (taken === size) this.dropEmptyLeaf();
      count -= taken;
    }
  }

  private dropEmptyLeaf(): void {
    const { leaf } = this;
    leaf.items = BLANKS.slice(0, 0);
    if (leaf === this.firstFlagged) this.firstFlagged = leaf.next;
    this.dropLeaf();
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
    const items = BLANKS.slice(0, 0);
    const pulled: FlaggedLines = { numbers: [], items, textAt: (index) => this.textOf(items[index]) };
    while (pulled.numbers.length + MAX_LINES <= most && this.nextFlagged() !== 0) {
      const before = this.before + (removes ? pulled.numbers.length : 0);
      if (before + this.leaf.size > last) break;
      this.pullFromLeaf(before, pulled, removes);
    }
    return pulled;
  }

  private pullFromLeaf(before: number, pulled: FlaggedLines, removes: boolean): void {
    const { leaf } = this;
    const { flags, size, items, first } = leaf;
    const kept = BLANKS.slice(0, removes ? size - countBits(flags) : 0);
    for (let at = 0, to = 0; at < size; at++) {
      const item = items === undefined ? first + at : items[at];
      if ((flags >> at) & 1) {
        pulled.numbers.push(before + at + 1);
        pulled.items.push(item);
      } else if (removes) kept[to++] = item;
    }
    this.flagCount -= countBits(flags);
    leaf.flags = 0;
    if (!removes) return;
    leaf.items = kept;
    this.grow(kept.length - size);
    if (kept.length === 0) this.dropEmptyLeaf();
  }

  private textOf(item: Item): Bytes {
    return typeof item === 'string' ? item : this.source.slice(this.starts[item], this.starts[item + 1] - 1);
  }

  clearFlags(): void {
    while (this.takeFlagged() !== 0);
  }
}
