// Records changes for undo. Moving about in what was recorded is in editing/undo/.
import type { Bytes } from '../text/bytes.ts';
import type { LineList } from '../text/packed-lines.ts';
import { copyPosition, MAX_COL, position, type Position } from '../text/position.ts';
import type { Buffer } from './buffer.ts';
import { editorSeconds } from './clock.ts';
import { cursorStartScreenCol, isVirtual } from './cursor.ts';
import type { Editor } from './editor.ts';
import { defineLocalState, defineState } from './feature-state.ts';
import type { VisualArea } from './visual-state.ts';

/**
 * Lines to put back in place of all but the first `above` and the last `below` lines of the buffer. Counting from both
 * ends means that a patch needs no update as the text between them grows or shrinks.
 */
export class Patch {
  constructor(
    readonly above: number,
    readonly below: number,
    /** A single line, by far the most common, is held without an array. */
    public saved: Bytes | Bytes[] | LineList,
    public next: Patch | undefined,
  ) {}

  get lines(): Bytes[] {
    const { saved } = this;
    return typeof saved === 'string' ? [saved] : Array.isArray(saved) ? saved : saved.texts();
  }

  get size(): number {
    return typeof this.saved === 'string' ? 1 : this.saved.length;
  }
}

/** Stands for many patches, which are made only if somebody looks at them. `make` puts them in front of `next`. */
export class PatchRun extends Patch {
  constructor(
    readonly make: (next: Patch | undefined) => Patch,
    next: Patch | undefined,
  ) {
    super(-1, -1, '', next);
  }
}

/** The patches of a step, with every run among them made. */
export function patchesOf(step: Step): Patch | undefined {
  let previous: Patch | undefined;
  for (let patch = step.patches; patch; patch = patch.next) {
    if (patch instanceof PatchRun) {
      patch = patch.make(patch.next);
      if (previous) previous.next = patch;
      else step.patches = patch;
    }
    previous = patch;
  }
  return step.patches;
}

/** What one `u` takes back. Applying it swaps its contents with the buffer's, which makes it its own redo. */
export class Step {
  /** The branch that CTRL-R takes comes first. */
  children: Step[] = [];
  /** In the order in which they are to be applied. Read them with `patchesOf`. */
  patches: Patch | undefined = undefined;
  /** No patch holds a line below this one. It is known only for a step that is still as it was recorded. */
  reach = MAX_COL;
  cursor: Position = position(0, 0);
  /** Set where the cursor was in virtual space. */
  cursorScreenCol: number | undefined = undefined;
  namedMarks: Map<Bytes, Position> | undefined = undefined;
  lastVisual: VisualArea | undefined = undefined;
  wasModified = false;
  wasEmpty = false;
  /** The number of the write that followed it, or 0. */
  writeNumber = 0;

  constructor(
    public parent: Step | undefined,
    readonly number: number,
    /** In seconds. */
    readonly time: number,
  ) {}
}

export class UndoTree {
  /** Stands for the oldest text that can be reached. */
  root = new Step(undefined, 0, 0);
  /** The step that `u` would take back. */
  current = this.root;
  /** The end of the branch that was last changed or redone in full. */
  newest: Step | undefined = undefined;
  stepCount = 0;
  /** Further changes join `current`. */
  isOpen = false;
  lastNumber = 0;
  currentNumber = 0;
  currentTime = 0;
  lastWrite = 0;
  currentWrite = 0;
  /** What `U` puts back. */
  line: { line: number; col: number; text: Bytes } | undefined = undefined;
}

export const undoTreeOf = defineLocalState(() => new UndoTree());

export const undoState = defineState(() => ({
  /** While above 0, only a forced `endUndoStep` ends a step. */
  holds: 0,
  /** With `u` in 'cpoptions', whether the last `u` went backwards. */
  wentBack: false,
  /** Insert mode is evaluating an expression. A function that changes lines ends the step once, and makes it `ended`. */
  expression: undefined as 'running' | 'ended' | undefined,
}));

const USE_GLOBAL_LEVELS = -123456;
/** How far back a line is looked for, so that it need not be saved twice. */
export const REUSE_DEPTH = 10;
const MANY_LINES = 64;

export function undoLevels(vim: Editor, buffer: Buffer): number {
  const local = buffer.options.undolevels;
  return local === USE_GLOBAL_LEVELS ? vim.options.undolevels : local;
}

/** The next change will begin a new step. */
export function endUndoStep(vim: Editor, force = false, buffer = vim.buffer): void {
  const tree = undoTreeOf(buffer);
  if (tree.isOpen && (force || undoState(vim).holds === 0)) tree.isOpen = false;
}

export function endStepForExpression(vim: Editor): void {
  const state = undoState(vim);
  if (state.expression !== 'running') return;
  state.expression = 'ended';
  endUndoStep(vim, true);
}

/** Forgets every step. Their numbers are not used again. */
export function clearUndo(_vim: Editor, buffer: Buffer): void {
  const tree = undoTreeOf(buffer);
  tree.root = tree.current = new Step(undefined, 0, 0);
  tree.newest = tree.line = undefined;
  tree.stepCount = 0;
  tree.isOpen = false;
}

/** Every step under `from`, in no particular order. */
export function stepsUnder(from: Step): Step[] {
  const steps = from.children.slice();
  for (let at = 0; at < steps.length; at++) for (const child of steps[at].children) steps.push(child);
  return steps;
}

/** After the whole buffer was written to its file: every other state of the text now counts as modified. */
export function noteWritten(buffer: Buffer, counts = true): void {
  const tree = undoTreeOf(buffer);
  for (const step of stepsUnder(tree.root)) step.wasModified = true;
  if (counts) tree.current.writeNumber = tree.currentWrite = ++tree.lastWrite;
}

/** `U` has nothing to put back, as after lines were added or deleted. */
export function forgetLineUndo(buffer: Buffer): void {
  undoTreeOf(buffer).line = undefined;
}

/** Keeps a line for `U`, unless that is the line being kept already. */
export function saveLineUndo(vim: Editor, buffer: Buffer, line: number): void {
  const tree = undoTreeOf(buffer);
  if (tree.line?.line === line || line < 1 || line > buffer.lines.count) return;
  const { cursor } = vim.window;
  tree.line = { line, col: cursor.line === line ? cursor.col : 0, text: buffer.lines.get(line) };
}

export function copyNamedMarks(buffer: Buffer): Map<Bytes, Position> | undefined {
  if (buffer.marks.named.size === 0) return undefined;
  const copy = new Map<Bytes, Position>();
  for (const [name, mark] of buffer.marks.named) if (mark.line !== 0) copy.set(name, copyPosition(mark));
  return copy;
}

export function copyLastVisual(buffer: Buffer): VisualArea | undefined {
  const area = buffer.marks.lastVisual;
  return area && { ...area, start: copyPosition(area.start), end: copyPosition(area.end) };
}

/** Drops the oldest step, after any branches that start beside it. */
function dropOldest(tree: UndoTree): void {
  const { root } = tree;
  const wholeBranch = root.children.length > 1 || tree.current === root;
  const oldest = tree.current === root ? root.children.shift()! : root.children.pop()!;
  tree.stepCount -= wholeBranch ? stepsUnder(oldest).length + 1 : 1;
  if (wholeBranch) return;
  root.children = oldest.children;
  for (const child of root.children) child.parent = root;
  if (tree.current === oldest) tree.current = root;
}

function beginStep(vim: Editor, buffer: Buffer, tree: UndoTree): void {
  const levels = undoLevels(vim, buffer);
  buffer.marks.startsNewChange = tree.isOpen = true;
  while (tree.stepCount > levels && tree.root.children.length > 0) dropOldest(tree);
  if (levels < 0) {
    tree.newest = undefined;
    return;
  }
  const step = new Step(tree.current, ++tree.lastNumber, editorSeconds(vim));
  step.reach = 0;
  step.cursor = copyPosition(vim.window.cursor);
  if (step.cursor.extra > 0 && isVirtual(vim)) step.cursorScreenCol = cursorStartScreenCol(vim);
  step.namedMarks = copyNamedMarks(buffer);
  step.lastVisual = copyLastVisual(buffer);
  step.wasModified = buffer.options.modified;
  step.wasEmpty = buffer.isEmpty;
  tree.current.children.unshift(step);
  tree.current = tree.newest = step;
  tree.currentNumber = step.number;
  tree.currentTime = step.time + 1;
  tree.stepCount++;
}

/** Moves a recent patch of just this line to the front, as long as no lines came or went since. */
function reusePatch(step: Step, above: number, lineCount: number): boolean {
  let previous: Patch | undefined;
  for (let patch = step.patches, depth = 0; patch && depth < REUSE_DEPTH; patch = patch.next, depth++) {
    const { size } = patch;
    if (patch.above + size + patch.below !== lineCount) return false;
    if (above >= patch.above && above < patch.above + size) {
      if (size > 1) return false;
      if (!previous) return true;
      previous.next = patch.next;
      patch.next = step.patches;
      step.patches = patch;
      return true;
    }
    previous = patch;
  }
  return false;
}

/** Saves `count` lines from `first` on, which are about to give way to any number of others. */
export function recordLines(vim: Editor, buffer: Buffer, first: number, count: number): void {
  const tree = undoTreeOf(buffer);
  const { lines } = buffer;
  if (!tree.isOpen) beginStep(vim, buffer, tree);
  const step = tree.current;
  if (step === tree.root || (count === 1 && first <= step.reach && reusePatch(step, first - 1, lines.count))) return;
  const last = first + count - 1;
  step.reach = Math.max(step.reach, last);
  const isMany = count >= MANY_LINES && first >= 1 && last <= lines.count;
  const saved = count === 1 ? lines.get(first) : isMany ? lines.list(first, last) : lines.slice(first, last);
  step.patches = new Patch(first - 1, lines.count - (first - 1) - count, saved, step.patches);
  undoState(vim).wentBack = false;
}
