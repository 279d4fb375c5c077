import type { Bytes } from './bytes.ts';

const MAX_LINES = 128;
const MAX_CHILDREN = 32;

/** A leaf has `lines`, a branch `children`. */
class Node {
  parent: Node | undefined = undefined;
  /** A flag for each line, in the leaves that have had one set. */
  flags: boolean[] | undefined = undefined;
  size = 0;
  flagged = 0;

  constructor(
    public lines: Bytes[] | undefined,
    public children: Node[] | undefined,
  ) {
    this.recount();
  }

  recount(): void {
    this.size = this.lines?.length ?? 0;
    this.flagged = this.flags ? this.flags.filter(Boolean).length : 0;
    for (const child of this.children ?? []) {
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

function spliced<T>(items: T[], at: number, remove: number, added: readonly T[]): T[] {
  if (added.length > MAX_LINES) return items.slice(0, at).concat(added, items.slice(at + remove));
  if (added.length === 0) items.splice(at, remove);
  else items.splice(at, remove, ...added);
  return items;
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

  constructor(lines: readonly Bytes[] = []) {
    this.insert(1, lines);
  }

  get count(): number {
    return this.root.size;
  }

  /** A line that does not exist is empty. */
  get(line: number): Bytes {
    const index = line - 1 - this.before;
    if (index >= 0 && index < this.leaf.size) return this.leaf.lines![index];
    if (line < 1 || line > this.root.size) return '';
    const at = this.seek(line);
    return this.leaf.lines![at];
  }

  set(line: number, text: Bytes): void {
    const at = this.seek(line);
    this.leaf.lines![at] = text;
  }

  /** Both ends included. */
  slice(first: number, last: number): Bytes[] {
    const lines: Bytes[] = [];
    for (let line = first; line <= last; line++) lines.push(this.get(line));
    return lines;
  }

  /** The first added line gets the number `line`. */
  insert(line: number, added: readonly Bytes[]): void {
    if (added.length === 0) return;
    const at = this.seek(line);
    const { leaf } = this;
    leaf.lines = spliced(leaf.lines!, at, 0, added);
    if (leaf.flags)
      leaf.flags = spliced(
        leaf.flags,
        at,
        0,
        added.map(() => false),
      );
    this.adjust(added.length, 0);
    if (leaf.size > MAX_LINES) this.split(leaf);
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
      const taken = Math.min(count, leaf.size - at);
      leaf.lines!.splice(at, taken);
      this.adjust(-taken, leaf.flags ? -leaf.flags.splice(at, taken).filter(Boolean).length : 0);
      if (leaf.size === 0) this.detach(leaf);
      count -= taken;
    }
  }

  flag(line: number): void {
    const at = this.seek(line);
    const flags = (this.leaf.flags ??= this.leaf.lines!.map(() => false));
    if (flags[at]) return;
    flags[at] = true;
    this.adjust(0, 1);
  }

  unflag(first: number, count: number): void {
    for (let line = first; line < first + count && this.root.flagged > 0; line++) {
      const at = this.seek(line);
      if (!this.leaf.flags?.[at]) continue;
      this.leaf.flags[at] = false;
      this.adjust(0, -1);
    }
  }

  /** Clears the first flag and gives its line, or 0 when there is none. */
  takeFlagged(): number {
    if (this.root.flagged === 0) return 0;
    let node = this.root;
    let before = 0;
    while (node.children) {
      let index = 0;
      while (node.children[index].flagged === 0) before += node.children[index++].size;
      node = node.children[index];
    }
    this.leaf = node;
    this.before = before;
    const at = node.flags!.indexOf(true);
    node.flags![at] = false;
    this.adjust(0, -1);
    if (node.flagged === 0) node.flags = undefined;
    return before + at + 1;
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

  private adjust(size: number, flagged: number): void {
    for (let node: Node | undefined = this.leaf; node; node = node.parent) {
      node.size += size;
      node.flagged += flagged;
    }
  }

  private split(node: Node): void {
    const flags = node.flags && inGroups(node.flags, MAX_LINES / 2);
    const pieces = node.lines
      ? inGroups(node.lines, MAX_LINES / 2).map((lines) => new Node(lines, undefined))
      : inGroups(node.children!, MAX_CHILDREN / 2).map((children) => new Node(undefined, children));
    flags?.forEach((group, index) => {
      pieces[index].flags = group;
      pieces[index].recount();
    });
    const parent = node.parent ?? (this.root = new Node(undefined, [node]));
    parent.children = spliced(parent.children!, parent.children!.indexOf(node), 1, pieces);
    parent.recount();
    if (node.lines) this.leaf = pieces[0];
    if (parent.children.length > MAX_CHILDREN) this.split(parent);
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
