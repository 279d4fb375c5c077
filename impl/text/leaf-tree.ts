// The shape of a buffer's B-tree: finding the leaf of a line, and adding and dropping leaves. line-store.ts fills them.
import { NO_LINES, type Item, type PackedLines } from './packed-lines.ts';

const MAX_CHILDREN = 32;
export const NO_LINE = -0x40000000;

/** A leaf, or with `children` a branch. One class serves for both, so that V8 sees a single shape. */
export class Node {
  parent: Node | undefined = undefined;
  children: Node[] | undefined = undefined;
  previous: Node | undefined = undefined;
  next: Node | undefined = undefined;
  /** A bit for each line. */
  flags = 0;

  constructor(
    public size: number,
    /** What the numbers among the items refer to. */
    public source: PackedLines,
    /** A leaf has none until it changes: its lines are those of `source` from index `first` on. */
    public items: Item[] | undefined,
    readonly first: number,
  ) {}
}

function branchOf(children: Node[]): Node {
  const branch = new Node(0, NO_LINES, undefined, 0);
  adopt(branch, children);
  return branch;
}

function adopt(branch: Node, children: Node[]): void {
  let size = 0;
  for (let index = 0; index < children.length; index++) {
    children[index].parent = branch;
    size += children[index].size;
  }
  branch.children = children;
  branch.size = size;
}

/** Work goes on at one leaf, which is remembered. Its branches hear of its growth only when another leaf's turn comes. */
export class LeafTree {
  count = 0;
  protected leaf = new Node(0, NO_LINES, undefined, 0);
  /** How many lines come before `leaf`. */
  protected before = 0;
  /** The line that was read or set last, until lines come or go. */
  protected lastLine = NO_LINE;
  private root = this.leaf;
  private unsettled = 0;

  /** Makes `leaf` the one that holds `line`, the last one for a line past the end, and gives the index in it. */
  protected seek(line: number): number {
    const index = line - 1 - this.before;
    return index >= 0 && index < this.leaf.size ? index : this.seekElsewhere(line, index);
  }

  private seekElsewhere(line: number, index: number): number {
    const { previous, next, size } = this.leaf;
    if (index >= size && next === undefined) return index;
    if (index >= size && index < size + next!.size) this.visit(next!, this.before + size);
    else if (index < 0 && previous !== undefined && index >= -previous.size)
      this.visit(previous, this.before - previous.size);
    else this.descend(line - 1);
    return line - 1 - this.before;
  }

  private descend(wanted: number): void {
    this.settle();
    let node = this.root;
    let before = 0;
    for (let { children } = node; children !== undefined; children = node.children) {
      let child = 0;
      if (wanted - before > node.size >> 1) {
        child = children.length - 1;
        before += node.size - children[child].size;
        while (before > wanted) before -= children[--child].size;
      } else
        while (child < children.length - 1 && wanted >= before + children[child].size) before += children[child++].size;
      node = children[child];
    }
    this.leaf = node;
    this.before = before;
  }

  protected visit(leaf: Node, before: number): void {
    if (this.unsettled !== 0) this.settle();
    this.leaf = leaf;
    this.before = before;
  }

  protected goTo(leaf: Node): void {
    if (leaf === this.leaf.previous) return this.visit(leaf, this.before - leaf.size);
    if (leaf === this.leaf.next) return this.visit(leaf, this.before + this.leaf.size);
    this.settle();
    let before = 0;
    for (let node = leaf; node.parent !== undefined; node = node.parent) {
      const siblings = node.parent.children!;
      for (let index = 0; siblings[index] !== node; index++) before += siblings[index].size;
    }
    this.visit(leaf, before);
  }

  protected grow(lines: number): void {
    this.lastLine = NO_LINE;
    this.leaf.size += lines;
    this.count += lines;
    this.unsettled += lines;
  }

  private settle(): void {
    for (let node = this.leaf.parent; node !== undefined; node = node.parent) node.size += this.unsettled;
    this.unsettled = 0;
  }

  /** Puts new leaves behind the current one. */
  protected append(leaves: Node[]): void {
    const { leaf } = this;
    const { next } = leaf;
    let previous = leaf;
    let lines = 0;
    for (let index = 0; index < leaves.length; index++) {
      const added = leaves[index];
      added.previous = previous;
      previous = previous.next = added;
      lines += added.size;
    }
    previous.next = next;
    if (next !== undefined) next.previous = previous;
    this.lastLine = NO_LINE;
    this.count += lines;
    this.unsettled += lines;
    this.settle();
    this.replaceNode(leaf, [leaf].concat(leaves));
  }

  private replaceNode(node: Node, pieces: Node[]): void {
    const parent = node.parent ?? (this.root = branchOf([node]));
    const at = parent.children!.indexOf(node);
    const children = parent.children!.slice(0, at).concat(pieces, parent.children!.slice(at + 1));
    if (children.length <= MAX_CHILDREN) return adopt(parent, children);
    const branches: Node[] = [];
    for (let from = 0; from < children.length; from += MAX_CHILDREN / 2)
      branches.push(branchOf(children.slice(from, from + MAX_CHILDREN / 2)));
    this.replaceNode(parent, branches);
  }

  /** Drops the current leaf, which is empty, unless it is the only one. */
  protected dropLeaf(): void {
    const { leaf } = this;
    const { previous, next } = leaf;
    if (previous !== undefined) previous.next = next;
    if (next !== undefined) {
      next.previous = previous;
      this.visit(next, this.before);
    } else if (previous !== undefined) this.visit(previous, this.before - previous.size);
    else return;
    for (let node = leaf; node.parent !== undefined; node = node.parent) {
      const siblings = node.parent.children!;
      siblings.splice(siblings.indexOf(node), 1);
      if (siblings.length > 0) return;
    }
  }
}
