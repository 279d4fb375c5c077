// The bytes of an undo file, which Vim and this engine can both read. Numbers have their high byte first.
import type { Buffer } from '../../editor/buffer.ts';
import { Patch, patchesOf, Step, stepsUnder, UndoTree } from '../../editor/undo.ts';
import type { VisualKind } from '../../editor/visual-state.ts';
import type { Bytes } from '../../text/bytes.ts';
import { position, type Position } from '../../text/position.ts';
import { sha256 } from '../../text/sha256.ts';

export const SIGNATURE = 'Vim\x9fUnDo\xe5';
const VERSION = 2;
const [STEP, LAST_STEP, PATCH, LAST_PATCH] = [0x5fd0, 0xe7aa, 0xf518, 0x3581];
const [MODIFIED, EMPTY] = [1, 2];
const WRITE_NUMBER_FIELD = 1;
const MARK_NAMES = [...'abcdefghijklmnopqrstuvwxyz'];
const NOWHERE = position(0, 0);

export type Refusal = 'signature' | 'version' | 'contents' | 'corrupt';

function number(value: number, size = 4): Bytes {
  return Array.from({ length: size }, (_, at) =>
    String.fromCharCode(Math.floor(value / 256 ** (size - 1 - at)) & 0xff),
  ).join('');
}

const numbers = (...values: number[]): Bytes => values.map((value) => number(value)).join('');
const counted = (text: Bytes): Bytes => number(text.length) + text;
const place = ({ line, col, extra }: Position = NOWHERE): Bytes => numbers(line, col, extra);
const timeAndWrite = (time: number, write: number): Bytes =>
  `${number(time, 8)}\x04${number(WRITE_NUMBER_FIELD, 1)}${number(write)}\0`;

function hashOf({ lines }: Buffer): Bytes {
  const hex = sha256(`${lines.slice(1, lines.count).join('\0')}\0`);
  return hex.replace(/../g, (pair) => String.fromCharCode(parseInt(pair, 16)));
}

/** Calls `visit` for each step with the number of lines that its patches apply to. It gives the number after them. */
function withLineCounts(tree: UndoTree, count: number, visit: (step: Step, count: number) => number): void {
  const counts = new Map([[tree.current, count]]);
  for (let step = tree.current; step.parent; step = step.parent)
    counts.set(step.parent, visit(step, counts.get(step)!));
  for (const step of stepsUnder(tree.root))
    if (!counts.has(step)) counts.set(step, visit(step, counts.get(step.parent!)!));
}

function encodeStepHead(tree: UndoTree, step: Step): Bytes {
  const { parent, lastVisual: area } = step;
  const index = parent!.children.indexOf(step);
  const links = [
    parent === tree.root ? undefined : parent,
    step.children[0],
    parent!.children[index + 1],
    parent!.children[index - 1],
    step,
  ];
  return [
    number(STEP, 2) + numbers(...links.map((link) => link?.number ?? 0)),
    place(step.cursor) + number(step.cursorScreenCol ?? -1),
    number((step.wasModified ? MODIFIED : 0) | (step.wasEmpty ? EMPTY : 0), 2),
    ...MARK_NAMES.map((name) => place(step.namedMarks?.get(name))),
    place(area?.start) + place(area?.end) + numbers(area?.kind.charCodeAt(0) ?? 0, area?.wantedScreenCol ?? 0),
    timeAndWrite(step.time, step.writeNumber),
  ].join('');
}

export function encodeUndoFile(buffer: Buffer, tree: UndoTree): Bytes {
  const { root, current, line } = tree;
  const ends = [root.children[0], tree.newest, current.children[0]].map((step) => step?.number ?? 0);
  const parts = [
    SIGNATURE + number(VERSION, 2) + hashOf(buffer) + number(buffer.lines.count),
    counted(line?.text ?? '') + numbers(line?.line ?? 0, line?.col ?? 0, ...ends, tree.stepCount),
    numbers(tree.lastNumber, tree.currentNumber) + timeAndWrite(tree.currentTime, tree.lastWrite),
  ];
  withLineCounts(tree, buffer.lines.count, (step, count) => {
    parts.push(encodeStepHead(tree, step));
    for (let patch = patchesOf(step); patch; patch = patch.next) {
      const { above, below, size, lines } = patch;
      parts.push(
        number(PATCH, 2) + numbers(above, below === 0 ? 0 : count - below + 1, 0, size),
        lines.map(counted).join(''),
      );
      count = Math.max(1, above + size + below);
    }
    parts.push(number(LAST_PATCH, 2));
    return count;
  });
  return parts.join('') + number(LAST_STEP, 2);
}

class Corrupt extends Error {}

class Reader {
  private at = 0;

  constructor(private readonly data: Bytes) {}

  bytes(length: number): Bytes {
    if (length < 0 || this.at + length > this.data.length) throw new Corrupt();
    return this.data.slice(this.at, (this.at += length));
  }

  number(size = 4): number {
    const value = [...this.bytes(size)].reduce((sum, byte) => sum * 256 + byte.charCodeAt(0), 0);
    return size === 4 ? value | 0 : value;
  }

  numbers(count: number): number[] {
    return Array.from({ length: count }, () => this.number());
  }

  counted(): Bytes {
    return this.bytes(this.number());
  }

  place(): Position {
    const [line, col, extra] = this.numbers(3).map((value) => Math.max(0, value));
    return position(line, col, extra);
  }

  /** The only one of the optional fields that has a meaning. */
  writeNumber(): number {
    let write = 0;
    for (let length; (length = this.number(1)) !== 0;) {
      if (this.number(1) === WRITE_NUMBER_FIELD) write = this.number();
      else this.bytes(length);
    }
    return write;
  }
}

/** A step whose links are still numbers, and whose patches still end at a line: 0 for the end of the buffer. */
interface StoredStep {
  readonly step: Step;
  readonly firstChild: number;
  readonly nextSibling: number;
  readonly patches: { above: number; end: number; lines: Bytes[] }[];
}

function readStep(reader: Reader): StoredStep {
  const [, firstChild, nextSibling, , stepNumber] = reader.numbers(5);
  const [cursor, screenCol, flags] = [reader.place(), reader.number(), reader.number(2)];
  const marks = MARK_NAMES.map((name) => [name, reader.place()] as const).filter(([, mark]) => mark.line > 0);
  const [start, end, kind, wantedScreenCol] = [reader.place(), reader.place(), reader.number(), reader.number()];
  const step = Object.assign(new Step(undefined, stepNumber, reader.number(8)), {
    cursor,
    cursorScreenCol: screenCol < 0 ? undefined : screenCol,
    wasModified: (flags & MODIFIED) !== 0,
    wasEmpty: (flags & EMPTY) !== 0,
    namedMarks: new Map(marks),
    lastVisual:
      start.line === 0 ? undefined : { start, end, kind: String.fromCharCode(kind) as VisualKind, wantedScreenCol },
    writeNumber: reader.writeNumber(),
  });
  const patches: StoredStep['patches'] = [];
  for (let tag; (tag = reader.number(2)) !== LAST_PATCH;) {
    const [above, patchEnd, , size] = reader.numbers(4);
    if (tag !== PATCH || above < 0) throw new Corrupt();
    const lines: Bytes[] = [];
    while (lines.length < size) lines.push(reader.counted());
    patches.push({ above, end: patchEnd, lines });
  }
  return { step, firstChild, nextSibling, patches };
}

function link(tree: UndoTree, stored: Map<number, StoredStep>, oldest: number): void {
  const pending: [parent: Step, first: number][] = [[tree.root, oldest]];
  for (const [parent, first] of pending) {
    for (let next = stored.get(first); next; next = stored.get(next.nextSibling)) {
      if (next.step.parent) throw new Corrupt();
      next.step.parent = parent;
      parent.children.push(next.step);
      pending.push([next.step, next.firstChild]);
    }
  }
  tree.stepCount = pending.length - 1;
}

function restorePatches({ step, patches }: StoredStep, count: number): number {
  let last: Patch | undefined;
  for (const { above, end, lines } of patches) {
    const patch = new Patch(above, end === 0 ? 0 : count - end + 1, lines, undefined);
    if (patch.below < 0 || above + patch.below > count) throw new Corrupt();
    if (last) last.next = patch;
    else step.patches = patch;
    last = patch;
    count = Math.max(1, above + lines.length + patch.below);
  }
  return count;
}

function readTree(reader: Reader, lineCount: number): UndoTree {
  const tree = new UndoTree();
  const text = reader.counted();
  const [line, col, oldest, newest, undone, stepCount, lastNumber, currentNumber] = reader.numbers(8);
  Object.assign(tree, { lastNumber, currentNumber, currentTime: reader.number(8) });
  tree.lastWrite = tree.currentWrite = reader.writeNumber();
  if (line > 0) tree.line = { line, col, text };
  const stored = new Map<number, StoredStep>();
  for (let tag; (tag = reader.number(2)) !== LAST_STEP;) {
    if (tag !== STEP) throw new Corrupt();
    const next = readStep(reader);
    stored.set(next.step.number, next);
  }
  link(tree, stored, oldest);
  if (tree.stepCount !== stepCount || stored.size !== stepCount) throw new Corrupt();
  tree.newest = stored.get(newest)?.step;
  tree.current = stored.get(undone)?.step.parent ?? tree.newest ?? tree.root;
  withLineCounts(tree, lineCount, (step, count) => restorePatches(stored.get(step.number)!, count));
  return tree;
}

export function decodeUndoFile(buffer: Buffer, data: Bytes): UndoTree | Refusal {
  if (!data.startsWith(SIGNATURE)) return 'signature';
  const reader = new Reader(data.slice(SIGNATURE.length));
  if (!data.startsWith(number(VERSION, 2), SIGNATURE.length)) return 'version';
  try {
    reader.number(2);
    const hash = hashOf(buffer);
    if (reader.bytes(hash.length) !== hash || reader.number() !== buffer.lines.count) return 'contents';
    return readTree(reader, buffer.lines.count);
  } catch (thrown) {
    if (thrown instanceof Corrupt) return 'corrupt';
    throw thrown;
  }
}
