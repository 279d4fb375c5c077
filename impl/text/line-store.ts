// The text in the leaves of a buffer's B-tree. line-tree.ts adds what `:global` needs.
import type { Bytes } from './bytes.ts';
import { LeafTree, NO_LINE, Node } from './leaf-tree.ts';
import { LineList, NO_LINES, PackedLines, type Item } from './packed-lines.ts';

/** The flags of a leaf are the bits of one small integer. */
export const MAX_LINES = 30;
const FILLED_LINES = 28;
/** Every leaf's array is cut from this, so that to V8 they are all of one kind. */
const BLANKS: Item[] = ' '.repeat(MAX_LINES).split(' ');

export const blankItems = (count: number): Item[] => BLANKS.slice(0, count);
export const lowBits = (bits: number, count: number): number => bits & ((1 << count) - 1);

export function countBits(bits: number): number {
  const pairs = bits - ((bits >> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >> 4)) & 0x0f0f0f0f, 0x01010101) >> 24;
}

function itemsOf(leaf: Node): Item[] {
  if (leaf.items !== undefined) return leaf.items;
  const { first, size } = leaf;
  const items = blankItems(size);
  for (let at = 0; at < size; at++) items[at] = first + at;
  return (leaf.items = items);
}

function leafOf(source: PackedLines, all: readonly Item[], from: number): Node {
  const items = blankItems(Math.min(FILLED_LINES, all.length - from));
  for (let index = 0; index < items.length; index++) items[index] = all[from + index];
  return new Node(items.length, source, items, 0);
}

/** Gathers lines into one text. Those that follow each other in their source are copied as one piece. */
class Joiner {
  private readonly pieces: Bytes[] = [];
  private source = NO_LINES;
  private from = 0;
  private to = 0;

  addLeaf({ source, items, first }: Node, at: number, end: number): void {
    if (items === undefined) return this.addRun(source, first + at, first + end);
    while (at < end) {
      const item = items[at++];
      if (typeof item === 'string') {
        this.flush();
        this.pieces.push(item.includes('\n') ? item.replaceAll('\n', '\0') : item);
      } else {
        let to = item + 1;
        for (; at < end && items[at] === to; at++) to++;
        this.addRun(source, item, to);
      }
    }
  }

  private addRun(source: PackedLines, from: number, to: number): void {
    if (source !== this.source || from !== this.to) {
      this.flush();
      this.source = source;
      this.from = from;
    }
    this.to = to;
  }

  private flush(): void {
    if (this.to > this.from) this.pieces.push(this.source.textOf(this.from, this.to));
    this.from = this.to;
  }

  text(ending: Bytes): Bytes {
    this.flush();
    if (ending !== '') this.pieces.push('');
    return this.pieces.length === 1 ? this.pieces[0] : this.pieces.join('\n');
  }
}

/** Fills `starts` from index `done` on for the lines of a leaf from `at` on, and tells how far it got. */
function measureLeaf({ source, items, size, first }: Node, at: number, starts: Uint32Array, done: number): number {
  const own = source.starts;
  let start = starts[done];
  for (const end = Math.min(size, at + starts.length - 1 - done); at < end; at++) {
    const item = items === undefined ? first + at : items[at];
    starts[++done] = start += typeof item === 'string' ? item.length + 1 : own[item + 1] - own[item];
  }
  return done;
}

/** Lines are numbered from 1, and a range includes both its ends. */
export class LineStore extends LeafTree {
  flagCount = 0;
  /** No leaf before this one has a flag. */
  protected firstFlagged: Node | undefined = undefined;

  /** The text of `lastLine`. */
  private lastText: Bytes = '';

  /** A line that does not exist is empty. */
  get(line: number): Bytes {
    return line === this.lastLine ? this.lastText : this.fetch(line);
  }

  private fetch(line: number): Bytes {
    let at = line - 1 - this.before;
    if (at < 0 || at >= this.leaf.size) {
      if (line < 1 || line > this.count) return '';
      at = this.seek(line);
    }
    const { leaf } = this;
    const item = leaf.items === undefined ? leaf.first + at : leaf.items[at];
    this.lastLine = line;
    return (this.lastText = typeof item === 'string' ? item : leaf.source.get(item));
  }

  set(line: number, text: Bytes): void {
    const at = this.seek(line);
    (this.leaf.items ?? itemsOf(this.leaf))[at] = this.lastText = text;
    this.lastLine = line;
  }

  slice(first: number, last: number): Bytes[] {
    const lines = new Array<Bytes>(Math.max(0, last - first + 1));
    for (let line = first; line <= last; line++) lines[line - first] = this.get(line);
    return lines;
  }

  /** As `slice`, without making a string of each line. They must all exist. */
  list(first: number, last: number): LineList {
    this.seek(first);
    const list = new LineList(this.leaf.source, new Array<Item>(last - first + 1).fill(''));
    for (let done = 0; done <= last - first;) done = this.listLeaf(this.seek(first + done), list, done);
    return list;
  }

  private listLeaf(at: number, list: LineList, done: number): number {
    const { source, items, size, first } = this.leaf;
    const listed = list.items;
    const isSame = source === list.source;
    for (const end = Math.min(size, at + listed.length - done); at < end; at++) {
      const item = items === undefined ? first + at : items[at];
      listed[done++] = isSame || typeof item === 'string' ? item : source.get(item);
    }
    return done;
  }

  /** As a file has them: with a newline between the lines, and a NUL for each newline in one. */
  join(first: number, last: number, ending: '' | '\n' = ''): Bytes {
    const joiner = new Joiner();
    for (let line = first; line <= last;) {
      const at = this.seek(line);
      const end = Math.min(this.leaf.size, at + last - line + 1);
      joiner.addLeaf(this.leaf, at, end);
      line += end - at;
    }
    return joiner.text(ending);
  }

  packed(first: number, last: number): PackedLines {
    const at = this.seek(first);
    const { source, first: base } = this.leaf;
    const count = last - first + 1;
    let passed = 0;
    for (let { leaf } = this; !leaf.items && leaf.source === source && leaf.first === base + passed; leaf = leaf.next!)
      if ((passed += leaf.size) >= at + count) return source.part(base + at, base + at + count);
    const starts = new Uint32Array(count + 1);
    for (let done = 0; done < count;) {
      const from = this.seek(first + done);
      done = measureLeaf(this.leaf, from, starts, done);
    }
    return new PackedLines(this.join(first, last), starts);
  }

  /** The first added line gets the number `line`. */
  insert(line: number, added: readonly Bytes[]): void {
    const count = added.length;
    if (count === 0) return;
    if (count > MAX_LINES / 2) return this.insertList(line, new LineList(NO_LINES, added as Bytes[]));
    let at = this.seek(line);
    if (this.leaf.size + count > MAX_LINES) {
      this.splitLeaf(this.leaf.size >> 1, []);
      at = this.seek(line);
    }
    const { leaf } = this;
    const items = itemsOf(leaf);
    for (let index = 0; index < count; index++) items.push('');
    for (let index = items.length - 1; index >= at + count; index--) items[index] = items[index - count];
    for (let index = 0; index < count; index++) items[at + index] = added[index];
    leaf.flags = lowBits(leaf.flags, at) | ((leaf.flags >> at) << (at + count));
    this.grow(count);
  }

  insertList(line: number, list: LineList): void {
    if (list.length <= MAX_LINES / 2) return this.insert(line, list.texts());
    const leaves: Node[] = [];
    for (let from = 0; from < list.length; from += FILLED_LINES) leaves.push(leafOf(list.source, list.items, from));
    this.splitLeaf(this.seek(line), leaves);
  }

  insertPacked(line: number, source: PackedLines): void {
    const { count } = source;
    const leaves: Node[] = [];
    for (let first = 0; first < count; first += FILLED_LINES)
      leaves.push(new Node(Math.min(FILLED_LINES, count - first), source, undefined, first));
    if (count > 0) this.splitLeaf(this.seek(line), leaves);
  }

  /** Cuts the current leaf in two, with `leaves` between its parts. */
  private splitLeaf(cut: number, leaves: Node[]): void {
    const { leaf } = this;
    const tail = new Node(leaf.size - cut, leaf.source, leaf.items?.splice(cut), leaf.first + cut);
    tail.flags = leaf.flags >> cut;
    leaf.flags = lowBits(leaf.flags, cut);
    if (tail.size > 0) leaves.push(tail);
    this.grow(0 - tail.size);
    this.append(leaves);
    if (cut === 0) this.dropEmptyLeaf();
  }

  /** Lines that are only overwritten keep their flags. */
  replace(line: number, count: number, added: readonly Bytes[]): void {
    const kept = Math.min(count, added.length);
    for (let index = 0; index < kept; index++) this.set(line + index, added[index]);
    if (count > kept) this.remove(line + kept, count - kept);
    else if (added.length > kept) this.insert(line + kept, kept === 0 ? added : added.slice(kept));
  }

  /** Puts the lines of a list in the place of as many others, and clears their flags. */
  overwrite(line: number, list: LineList): void {
    this.lastLine = NO_LINE;
    for (let done = 0; done < list.length;) done = this.overwriteLeaf(this.seek(line + done), list, done);
  }

  private overwriteLeaf(at: number, list: LineList, done: number): number {
    const { leaf } = this;
    const given = list.items;
    const count = Math.min(leaf.size - at, given.length - done);
    const cleared = lowBits(leaf.flags >> at, count);
    this.flagCount -= countBits(cleared);
    leaf.flags ^= cleared << at;
    const items = count === leaf.size ? (leaf.items ??= blankItems(count)) : itemsOf(leaf);
    if (count === leaf.size) leaf.source = list.source;
    const isSame = leaf.source === list.source;
    for (let index = 0; index < count; index++)
      items[at + index] = isSame ? given[done + index] : list.at(done + index);
    return done + count;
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

  protected dropEmptyLeaf(): void {
    const { leaf } = this;
    leaf.items = undefined;
    leaf.source = NO_LINES;
    if (leaf === this.firstFlagged) this.firstFlagged = leaf.next;
    this.dropLeaf();
  }
}
