// Putting a window into the tree of frames, and taking it out.
import { fail } from '../../errors/errors.ts';
import type { Editor } from '../editor.ts';
import type { Tab, Window } from '../window.ts';
import { equalizedAxes } from './equalize.ts';
import { across, borderOf, Frame, frameOf, HEIGHT, isFixed, leastSize, topFrame, type Axis } from './frames.ts';
import { setWindowSize } from './sizes.ts';
import { windowState } from './state.ts';
import { fixedLast, FROM_END, FROM_START, stretch } from './transfer.ts';

export interface Placement {
  readonly axis: Axis;
  /** Below or to the right. */
  readonly after: boolean;
  /** Beside all the other windows, as with `:topleft`. */
  readonly outermost: boolean;
  /** 0 for half of the old window. */
  readonly size: number;
  /** Refuse unless the new window can have its wanted size. */
  readonly needsRoom?: boolean;
}

export function renumberWindows(tab: Tab, top: Frame): void {
  tab.windows = [...tab.windows.filter((window) => windowState(window).temporary), ...top.windows()];
}

/** The first split of a screen gives the old window a status line. */
function statusLineDue(vim: Editor, old: Window): number {
  return +(vim.options.laststatus === 1 && !frameOf(old).parent);
}

/** The most that a new window beside `old` can have. */
function roomBeside(vim: Editor, old: Window, { axis, outermost }: Placement): number {
  let frame = outermost ? topFrame(vim.tab) : frameOf(old);
  let taken = leastSize(vim, frame, axis, 'none') + (axis === HEIGHT ? statusLineDue(vim, old) : 0);
  for (; vim.options.equalalways && frame.parent; frame = frame.parent) {
    if (frame.parent.kind !== axis.stack) continue;
    for (const other of frame.parent.children) if (other !== frame) taken += leastSize(vim, other, axis, 'none');
  }
  return frame[axis.size] - taken - 1;
}

export function checkRoom(vim: Editor, old: Window, placement: Placement): void {
  const { [placement.axis.least]: least, [placement.axis.wanted]: wanted, winminheight } = vim.options;
  if (statusLineDue(vim, old) && old.height <= winminheight) fail(36);
  if (roomBeside(vim, old, placement) < (placement.needsRoom ? wanted : Math.max(least, 1))) fail(36);
}

/** The frame beside which the new one goes, in a stack of the right kind, which is made if need be. */
function anchorFor(vim: Editor, old: Window, { axis, outermost, after }: Placement): Frame {
  const frame = outermost ? topFrame(vim.tab) : frameOf(old);
  if (outermost && frame.kind === axis.stack) return frame.children.at(after ? -1 : 0)!;
  if (frame.parent?.kind === axis.stack) return frame;
  const inner = new Frame(undefined, frame.height, frame.width);
  inner.adopt(frame);
  frame.adopt({ kind: axis.stack, window: undefined, children: [inner] });
  return inner;
}

/** Gives a window part of the room of `old`. Tells whether all the windows should then be made equal. */
export function placeWindow(vim: Editor, window: Window, old: Window, placement: Placement): boolean {
  const { axis, after } = placement;
  const least = vim.options[axis.least];
  const due = axis === HEIGHT ? statusLineDue(vim, old) : 0;
  const size = Math.max(
    Math.min(placement.size || (old[axis.size] - due) >> 1, roomBeside(vim, old, placement)),
    least,
    1,
  );
  const isTight = old[axis.size] - due - size - 1 < least;
  if (old.options[axis.fixed]) setWindowSize(vim, old, axis, old[axis.size] + size + 1);
  // The first status line then costs it a line twice.
  if (old.options[axis.fixed] && !placement.outermost) frameOf(old)[axis.size] -= due;
  const smaller = Math.min(size, old[axis.size] - due - size - 1);
  const isUneven =
    vim.options.equalalways &&
    placement.size === 0 &&
    equalizedAxes(vim).includes(axis) &&
    (frameOf(old).parent?.children ?? []).some(
      (other) => other.window && other.window !== old && other.window[axis.size] > smaller,
    );
  const anchor = anchorFor(vim, old, placement);
  const frame = frameOf(window);
  const siblings = anchor.parent!.children;
  siblings.splice(siblings.indexOf(anchor) + +after, 0, frame);
  frame.parent = anchor.parent;
  frame[axis.size] = size + borderOf(vim, frame, axis);
  frame[across(axis).size] = anchor[across(axis).size];
  stretch(vim, anchor, axis, -frame[axis.size], after ? FROM_END : FROM_START);
  renumberWindows(vim.tab, frame.root);
  return isTight || isUneven;
}

export const axisOfStack = (stack: Frame): Axis => (stack.kind === 'col' ? HEIGHT : across(HEIGHT));

/** The neighbour that is entered when a window closes. */
export function successorOf(vim: Editor, frame: Frame): Frame {
  const [previous, next] = [frame.sibling(-1), frame.sibling(1)];
  if (!previous || !next) return (previous ?? next)!;
  const axis = axisOfStack(frame.parent!);
  const [first, second] = vim.options[axis.splitsAfter] ? [previous, next] : [next, previous];
  return isFixed(first, axis) && !isFixed(second, axis) ? second : first;
}

/** The successor, or if its size is fixed the nearest sibling whose size is not. */
function heirOf(vim: Editor, frame: Frame, axis: Axis): Frame {
  const siblings = frame.parent!.children;
  const distance = (other: Frame): number => Math.abs(siblings.indexOf(other) - siblings.indexOf(frame));
  const nearestFirst = siblings.filter((other) => other !== frame).sort((a, b) => distance(a) - distance(b));
  return fixedLast([successorOf(vim, frame), ...nearestFirst], axis)[0];
}

/** Takes a window out of a tab page that has others, and gives the one that gets its room. */
export function removeWindow(vim: Editor, tab: Tab, window: Window): Window {
  const frame = frameOf(window);
  const parent = frame.parent!;
  const top = frame.root;
  const axis = axisOfStack(parent);
  const heir = heirOf(vim, frame, axis);
  const [first] = heir.windows();
  const wasNext = heir === frame.sibling(1);
  parent.children = parent.children.filter((child) => child !== frame);
  frame.parent = undefined;
  stretch(vim, heir, axis, frame[axis.size], wasNext ? FROM_START : FROM_END);
  if (parent.children.length === 1) parent.adopt(parent.children[0]);
  const outer = parent.parent;
  if (outer?.kind === parent.kind)
    outer.adopt({
      ...outer,
      children: outer.children.flatMap((child) => (child === parent ? parent.children : [child])),
    });
  renumberWindows(tab, top);
  return first;
}
