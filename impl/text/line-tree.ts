import type { Bytes } from './bytes.ts';

/** The flags of a leaf are the bits of one small integer. */
const MAX_LINES = 30;
const FILLED_LINES = 24;
const MAX_CHILDREN = 32;

/** A line, or the index of one in the text that the tree was made from. Until a line changes it costs no string. */
type Item = Bytes | number;

function countBits(bits: number): number {
  let count = 0;
  for (; bits !== 0; bits &= bits - 1) count++;
  return count;
}

const lowBits = (bits: number, count: number): number => bits & ((1 << count) - 1);

/** A leaf has `items`, a branch `children`. */
class Node {
  parent: Node | undefined = undefined;
  size = 0;
  flagged = 0;

  constructor(
    readonly items: Item[] | undefined,
    public children: Node[] | undefined,
    public flags = 0,
  ) {
    this.recount();
  }

  recount(): void {
    this.size = this.items?.length ?? 0;
    this.flagged = countBits(this.flags);
    if (!this.children) return;
    for (const child of this.children) {
      child.parent = this;
      this.size += child.size;
      this.flagged += child.flagged;
    }
  }
}

function inGroups<T>(items: readonly T[], size: number): T[][] {
  const groups: T[][] = [];
  for (let at = 0; at < items.length; at += size) groups.push(items.slice(at, at + size));
  return groups;
}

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

/**
 * The lines of a buffer, numbered from 1, in a B-tree whose last used leaf is remembered. A line can carry a flag that
 * travels with it, which is how `:global` finds its lines again.
 */
export class LineTree {
  private root = new Node([], undefined);
  private leaf = this.root;
  /** How many lines come before `leaf`. */
  private before = 0;
  /** No leaf before this one has a flag. */
  private firstFlagged: Node | undefined = undefined;
  private source: Bytes = '';
  private starts: Uint32Array = new Uint32Array(1);
  /** The line of `source` that was cut out last. */
  private cutIndex = -1;
  private cut: Bytes = '';

  constructor(lines: readonly Bytes[] = []) {
    this.insert(1, lines);
  }

  /** The lines of a text in which each ends in a newline; the last need not. */
  static ofText(text: Bytes): LineTree {
    const tree = new LineTree();
    const count = (tree.starts = lineStarts((tree.source = text))).length - 1;
    const leaves: Node[] = [];
    for (let first = 0; first < count; first += FILLED_LINES) {
      const items = new Array<Item>(Math.min(FILLED_LINES, count - first));
      for (let at = 0; at < items.length; at++) items[at] = first + at;
      leaves.push(new Node(items, undefined));
    }
    if (count > 0) tree.replaceLeaf(leaves);
    return tree;
  }

  get count(): number {
    return this.root.size;
  }

  /** A line that does not exist is empty. */
  get(line: number): Bytes {
    let at = line - 1 - this.before;
    if (at < 0 || at >= this.leaf.size) {
      if (line < 1 || line > this.root.size) return '';
      at = this.seek(line);
    }
    const item = this.leaf.items![at];
    if (typeof item === 'string') return item;
    if (item === this.cutIndex) return this.cut;
    this.cutIndex = item;
    return (this.cut = this.source.slice(this.starts[item], this.starts[item + 1] - 1));
  }

  set(line: number, text: Bytes): void {
    const at = this.seek(line);
    this.leaf.items![at] = text;
  }

  /** Both ends included. */
  slice(first: number, last: number): Bytes[] {
    const lines = new Array<Bytes>(Math.max(0, last - first + 1));
    for (let line = first; line <= last; line++) lines[line - first] = this.get(line);
    return lines;
  }

  /** As a file has them: with a newline between the lines, and a NUL for each newline in one. */
  join(first: number, last: number): Bytes {
    const { source, starts } = this;
    const pieces: Bytes[] = [];
    let [from, to] = [0, 0];
    for (let line = first; line <= last; line++) {
      const at = this.seek(line);
      const item = this.leaf.items![at];
      if (item !== to) {
        if (to > from) pieces.push(source.slice(starts[from], starts[to] - 1));
        from = to = typeof item === 'number' ? item : 0;
      }
      if (typeof item === 'number') to++;
      else pieces.push(item.includes('\n') ? item.replaceAll('\n', '\0') : item);
    }
    if (to > from) pieces.push(source.slice(starts[from], starts[to] - 1));
    return pieces.join('\n');
  }

  /** The first added line gets the number `line`. */
  insert(line: number, added: readonly Bytes[]): void {
    const count = added.length;
    if (count === 0) return;
    const at = this.seek(line);
    const { leaf } = this;
    const items = leaf.items!;
    if (items.length + count > MAX_LINES) return this.insertInFullLeaf(line, at, added);
    for (let index = 0; index < count; index++) items.push('');
    for (let index = items.length - 1; index >= at + count; index--) items[index] = items[index - count];
    for (let index = 0; index < count; index++) items[at + index] = added[index];
    leaf.flags = lowBits(leaf.flags, at) | ((leaf.flags >> at) << (at + count));
    this.adjust(count, 0);
  }

  /** Lines that are only overwritten keep their flags. */
  replace(line: number, count: number, added: readonly Bytes[]): void {
    const kept = Math.min(count, added.length);
    for (let index = 0; index < kept; index++) this.set(line + index, added[index]);
    if (count > kept) this.remove(line + kept, count - kept);
    else if (added.length > kept) this.insert(line + kept, kept === 0 ? added : added.slice(kept));
  }

  remove(line: number, count: number): void {
    while (count > 0 && line <= this.root.size) {
      const at = this.seek(line);
      const { leaf } = this;
      const { flags } = leaf;
      const items = leaf.items!;
      const taken = Math.min(count, items.length - at);
      for (let index = at + taken; index < items.length; index++) items[index - taken] = items[index];
      for (let index = 0; index < taken; index++) items.pop();
      leaf.flags = lowBits(flags, at) | ((flags >> (at + taken)) << at);
      this.adjust(-taken, 0 - countBits(lowBits(flags >> at, taken)));
      if (items.length === 0) this.detach(leaf);
      count -= taken;
    }
  }

  flag(line: number): void {
    const bit = 1 << this.seek(line);
    if (this.leaf.flags & bit) return;
    this.leaf.flags |= bit;
    this.firstFlagged = undefined;
    this.adjust(0, 1);
  }

  /**
   * Flags the lines from `first` to `last` for which `matches` gives `wanted`. A line that lacks `needle` counts as no
   * match, and while it is unchanged that is told from one search through the whole text.
   */
  flagMatches(first: number, last: number, needle: Bytes, matches: (line: number) => boolean, wanted: boolean): number {
    const { source, starts } = this;
    let total = 0;
    let searchedFrom = 0;
    let found = needle === '' ? -1 : source.indexOf(needle) >>> 0;
    for (let line = first; line <= last;) {
      let at = this.seek(line);
      const { leaf } = this;
      const items = leaf.items!;
      let flags = 0;
      for (; at < items.length && line <= last; at++, line++) {
        const item = items[at];
        let isAbsent = false;
        if (needle !== '' && typeof item === 'number' && starts[item] >= searchedFrom) {
          if (found < starts[item]) found = source.indexOf(needle, (searchedFrom = starts[item])) >>> 0;
          isAbsent = found >= starts[item + 1];
        }
        if ((!isAbsent && matches(line)) === wanted) flags |= 1 << at;
      }
      this.seek(line - 1);
      const added = countBits(flags & ~leaf.flags);
      leaf.flags |= flags;
      this.adjust(0, added);
      total += added;
    }
    this.firstFlagged = undefined;
    return total;
  }

  unflag(first: number, count: number): void {
    for (let line = first; line < first + count && this.root.flagged > 0; line++) {
      const bit = 1 << this.seek(line);
      if (!(this.leaf.flags & bit)) continue;
      this.leaf.flags ^= bit;
      this.adjust(0, -1);
    }
  }

  /** Clears the first flag and gives its line, or 0 when there is none. */
  takeFlagged(): number {
    if (this.root.flagged === 0) return 0;
    if (this.leaf !== this.firstFlagged || this.leaf.flags === 0) this.seekFlagged();
    const { leaf } = this;
    const lowest = leaf.flags & -leaf.flags;
    leaf.flags ^= lowest;
    this.adjust(0, -1);
    return this.before + 32 - Math.clz32(lowest);
  }

  clearFlags(): void {
    while (this.takeFlagged() !== 0);
  }

  /** Makes `leaf` the one that holds `line`, the last one for a line past the end, and gives the index in it. */
  private seek(line: number): number {
    let index = line - 1 - this.before;
    if (index >= 0 && index < this.leaf.size) return index;
    index = line - 1;
    let node = this.root;
    while (node.children) {
      const { children } = node;
      let child = 0;
      while (child < children.length - 1 && index >= children[child].size) index -= children[child++].size;
      node = children[child];
    }
    this.leaf = node;
    this.before = line - 1 - index;
    return index;
  }

  private seekFlagged(): void {
    let node = this.root;
    let before = 0;
    while (node.children) {
      let index = 0;
      while (node.children[index].flagged === 0) before += node.children[index++].size;
      node = node.children[index];
    }
    this.leaf = this.firstFlagged = node;
    this.before = before;
  }

  private adjust(size: number, flagged: number): void {
    for (let node: Node | undefined = this.leaf; node; node = node.parent) {
      node.size += size;
      node.flagged += flagged;
    }
  }

  /** A few lines go into one half of the leaf. Many get leaves of their own, between its two parts. */
  private insertInFullLeaf(line: number, at: number, added: readonly Bytes[]): void {
    const { flags } = this.leaf;
    const items = this.leaf.items!;
    const isFew = added.length <= MAX_LINES / 2;
    const cut = isFew ? items.length >> 1 : at;
    const between = isFew ? [] : inGroups<Item>(added, FILLED_LINES).map((group) => new Node(group, undefined));
    const [head, tail] = [
      new Node(items.slice(0, cut), undefined, lowBits(flags, cut)),
      new Node(items.slice(cut), undefined, flags >> cut),
    ];
    this.adjust(isFew ? 0 : added.length, 0);
    this.replaceLeaf([head].concat(between, tail).filter((leaf) => leaf.size > 0));
    if (isFew) this.insert(line, added);
  }

  private replaceLeaf(leaves: Node[]): void {
    this.replaceNode(this.leaf, leaves);
    this.leaf = leaves[0];
  }

  private replaceNode(node: Node, pieces: Node[]): void {
    const parent = node.parent ?? (this.root = new Node(undefined, [node]));
    const at = parent.children!.indexOf(node);
    const children = (parent.children = parent.children!.slice(0, at).concat(pieces, parent.children!.slice(at + 1)));
    parent.recount();
    if (children.length <= MAX_CHILDREN) return;
    this.replaceNode(
      parent,
      inGroups(children, MAX_CHILDREN / 2).map((group) => new Node(undefined, group)),
    );
  }

  private detach(node: Node): void {
    const { parent } = node;
    if (!parent) {
      this.leaf = this.root = new Node([], undefined);
      this.before = 0;
      return;
    }
    parent.children!.splice(parent.children!.indexOf(node), 1);
    if (parent.children!.length === 0) this.detach(parent);
  }
}
