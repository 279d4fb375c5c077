// Changing the size of one window, and bringing the windows in line with their frames.
import type { Editor } from '../editor.ts';
import type { Window } from '../window.ts';
import {
  borderOf,
  frameOf,
  HEIGHT,
  leastSize,
  resizeFrame,
  screenSize,
  topFrame,
  WIDTH,
  type Axis,
  type Frame,
} from './frames.ts';
import { placedWindows, windowState } from './state.ts';
import { resizeView } from './view.ts';

/** Gives each window the size that its frame leaves it. */
export function settleSizes(vim: Editor, tab = vim.tab): void {
  for (const window of placedWindows(tab)) {
    const frame = frameOf(window);
    const [height, width] = [HEIGHT, WIDTH].map((axis) => Math.max(0, frame[axis.size] - borderOf(vim, frame, axis)));
    if (height !== window.height || width !== window.width) resizeView(vim, window, height, width);
  }
}

/** After the screen, the command line or the tab line has changed its size. */
export function fitToScreen(vim: Editor): void {
  const top = topFrame(vim.tab);
  for (const axis of [HEIGHT, WIDTH]) {
    const size = Math.max(screenSize(vim, axis), leastSize(vim, top, axis, 'current'));
    for (const sparingFixed of [true, false])
      if (top[axis.size] !== size) resizeFrame(vim, top, axis, size, false, sparingFixed);
  }
  settleSizes(vim);
}

interface Room {
  /** The most that the frame can get from its siblings. */
  readonly total: number;
  /** What siblings of a fixed size hold. */
  readonly reserved: number;
  /** Lines that lie unused above the command line. */
  readonly spare: number;
}

function roomFor(vim: Editor, frame: Frame, axis: Axis): Room {
  const others = frame.parent!.children.filter((other) => other !== frame);
  const sum = (size: (other: Frame) => number): number => others.reduce((total, other) => total + size(other), 0);
  const isFullWidth = axis === HEIGHT && frame.width === vim.options.columns;
  return {
    total: frame[axis.size] + sum((other) => other[axis.size] - leastSize(vim, other, axis, 'current')),
    reserved: sum((other) => (other.window?.options[axis.fixed] ? other[axis.size] : 0)),
    spare: isFullWidth ? Math.max(0, screenSize(vim, axis) - frame.root.height) : 0,
  };
}

/** Takes `needed` from the later siblings and then from the earlier ones; a negative amount is given to them. */
function takeFromSiblings(vim: Editor, frame: Frame, axis: Axis, needed: number, reserved: number): void {
  for (const step of [1, -1]) {
    for (let other = frame.sibling(step); other && needed !== 0; other = other.sibling(step)) {
      const old = other[axis.size];
      let size = Math.max(old - needed, leastSize(vim, other, axis, 'current'));
      if (reserved > 0 && other.window?.options[axis.fixed]) {
        size = reserved >= old ? old : Math.max(reserved, old - needed);
        reserved = Math.max(0, reserved - old);
      }
      resizeFrame(vim, other, axis, size);
      needed -= old - size;
    }
  }
}

function setFrameSize(vim: Editor, frame: Frame, axis: Axis, wanted: number): void {
  const { parent } = frame;
  if (frame[axis.size] === wanted) return;
  if (!parent) {
    if (axis === HEIGHT && wanted > 0) resizeFrame(vim, frame, axis, Math.min(wanted, screenSize(vim, axis)));
    return;
  }
  if (parent.kind !== axis.stack)
    return setFrameSize(vim, parent, axis, Math.max(wanted, leastSize(vim, parent, axis, 'current')));
  let room = roomFor(vim, frame, axis);
  const spansScreen = axis === HEIGHT ? frame.width === vim.options.columns : frame.height >= screenSize(vim, HEIGHT);
  if (wanted > room.total + room.spare && !spansScreen) {
    setFrameSize(vim, parent, axis, wanted + leastSize(vim, parent, axis, 'none') - vim.options[axis.least] - 1);
    room = roomFor(vim, frame, axis);
  }
  const size = Math.min(wanted, room.total + room.spare);
  const needed = size - frame[axis.size];
  const reserved = Math.min(room.reserved, room.total + room.spare - size);
  const fromSpare = Math.max(0, Math.min(needed, room.spare));
  const releases = needed < 0 && room.total - frame[axis.size] < reserved;
  frame.root[axis.size] += fromSpare;
  resizeFrame(vim, frame, axis, size);
  takeFromSiblings(vim, frame, axis, needed - fromSpare, releases ? 0 : reserved);
}

/** As `:resize`. */
export function setWindowSize(vim: Editor, window: Window, axis: Axis, wanted: number): void {
  if (windowState(window).temporary) return;
  const size = Math.max(
    wanted,
    window === vim.window ? Math.max(vim.options[axis.least], 1) : axis === WIDTH ? 0 : wanted,
  );
  const frame = frameOf(window);
  setFrameSize(vim, frame, axis, size + borderOf(vim, frame, axis));
  settleSizes(vim);
}

/** Gives the current window what 'winheight' and 'winwidth' ask for. */
export function growCurrentWindow(vim: Editor): void {
  const { window, options } = vim;
  for (const axis of [HEIGHT, WIDTH]) {
    const size = window[axis.size];
    if (size < options[axis.wanted] && !window.options[axis.fixed])
      setWindowSize(vim, window, axis, options[axis.wanted]);
    else if (size === 0 && axis === HEIGHT) setWindowSize(vim, window, axis, 1);
  }
}

/** Moves the status line or separator of a window, as a drag with the mouse does. */
export function moveBorder(vim: Editor, window: Window, axis: Axis, offset: number): void {
  let frame = frameOf(window);
  while (frame.parent && (frame.parent.kind !== axis.stack || !frame.sibling(1))) frame = frame.parent;
  const siblings = frame.parent?.children ?? [frame];
  const at = siblings.indexOf(frame) + 1;
  const [before, after] = [siblings.slice(0, at).reverse(), siblings.slice(at)];
  const [shrinking, growing] = offset < 0 ? [before, after[0]] : [after, before[0]];
  if (!frame.parent && axis === WIDTH) return;
  const spare = offset > 0 && axis === HEIGHT && !frame.parent ? vim.options.cmdheight - 1 : 0;
  let moved = Math.min(spare, offset);
  moved = Math.max(moved, 0);
  for (const other of shrinking) {
    const taken = Math.min(Math.abs(offset) - moved, other[axis.size] - leastSize(vim, other, axis, 'current'));
    resizeFrame(vim, other, axis, other[axis.size] - taken, offset > 0);
    moved += taken;
  }
  if (growing) resizeFrame(vim, growing, axis, growing[axis.size] + moved, offset < 0);
  if (!frame.parent) vim.options.cmdheight -= Math.sign(offset) * moved;
  settleSizes(vim);
}
