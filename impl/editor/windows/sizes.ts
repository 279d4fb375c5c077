// :help window-resize
import type { Editor } from '../editor.ts';
import type { Window } from '../window.ts';
import {
  type Axis,
  borderOf,
  type Frame,
  frameOf,
  HEIGHT,
  leastSize,
  offsetOf,
  screenSize,
  tabLineHeight,
  topFrame,
  WIDTH,
} from './frames.ts';
import { placedWindows, tabState, windowState } from './state.ts';
import { fixedLast, FROM_END, FROM_START, handOut, slackOf, stretch } from './transfer.ts';
import { keepCursorInView, moveView, resizeView } from './view.ts';

/** Gives each window the size that its frame leaves it. */
export function settleSizes(vim: Editor, tab = vim.tab): void {
  for (const window of placedWindows(tab)) {
    const frame = frameOf(window);
    const [height, width] = [HEIGHT, WIDTH].map((axis) => Math.max(0, frame[axis.size] - borderOf(vim, frame, axis)));
    moveView(vim, window, offsetOf(frame, HEIGHT), height);
    if (height !== window.height || width !== window.width) resizeView(vim, window, height, width);
  }
}

/** After the screen, the command line or the tab line has changed its size. */
export function fitToScreen(vim: Editor): void {
  const top = topFrame(vim.tab);
  tabState(vim.tab).tabLineHeight = tabLineHeight(vim);
  for (const axis of [HEIGHT, WIDTH]) {
    stretch(vim, top, axis, screenSize(vim, axis) - top[axis.size], (children) => fixedLast(FROM_END(children), axis));
  }
  settleSizes(vim);
}

/** The frames on either side, each list starting with the nearest. */
function sidesOf(frame: Frame): [before: Frame[], after: Frame[]] {
  const siblings = frame.parent?.children ?? [frame];
  const at = siblings.indexOf(frame);
  return [siblings.slice(0, at).reverse(), siblings.slice(at + 1)];
}

/** The frame that has neighbours along the axis, or else the whole screen. */
function enclosing(frame: Frame, axis: Axis): Frame {
  return !frame.parent || frame.parent.kind === axis.stack ? frame : enclosing(frame.parent, axis);
}

/** Divides an amount among claims, each met in full before the next gets any. */
function sharesOf(amount: number, claims: readonly number[]): number[] {
  let left = amount;
  return claims.map((claim) => {
    const share = left > 0 ? Math.min(claim, left) : 0;
    left -= share;
    return share;
  });
}

/**
 * The slack that is not needed shelters the windows of fixed size, each of which claims its whole size. The need is met
 * from what is left exposed. Both go by the order of the frames.
 */
function takeFrom(vim: Editor, frames: readonly Frame[], axis: Axis, need: number): number {
  const slacks = frames.map((frame) => slackOf(vim, frame, axis));
  const surplus = slacks.reduce((sum, slack) => sum + slack, -need);
  const claims = frames.map((frame) => (frame.window?.options[axis.fixed] ? frame[axis.size] : 0));
  const exposed = sharesOf(surplus, claims).map((sheltered, at) => frames[at][axis.size] - sheltered);
  const offers = exposed.map((size, at) => size && Math.min(size, slacks[at]));
  return sharesOf(need, offers).reduce((taken, loss, at) => taken - handOut(vim, [frames[at]], axis, -loss), 0);
}

/** Trades with the neighbours. If they are not enough, the stack that holds them trades with its own first. */
function trade(vim: Editor, member: Frame, axis: Axis, size: number): void {
  const frame = enclosing(member, axis);
  const wanted = (): number =>
    Math.max(size - frame[axis.size], frame === member ? -Infinity : -slackOf(vim, frame, axis));
  const [before, after] = sidesOf(frame);
  const neighbours = fixedLast([...after, ...before], axis);
  const spansScreen = axis === HEIGHT && frame.width === vim.options.columns;
  const unused = spansScreen ? Math.max(0, screenSize(vim, axis) - frame.root.height) : 0;
  const { parent } = frame;
  if (!parent) {
    if (spansScreen) stretch(vim, frame, axis, Math.min(wanted(), unused));
    return;
  }
  const lacking = wanted() - neighbours.reduce((sum, other) => sum + slackOf(vim, other, axis), unused);
  // A frame that is itself split makes its stack ask for room for those windows once more.
  const extra = leastSize(vim, frame, axis, 'none') - vim.options[axis.least] - borderOf(vim, frame, axis);
  if (lacking > 0 && parent.parent && !spansScreen) trade(vim, parent, axis, parent[axis.size] + lacking + extra);
  const fromUnused = Math.max(0, Math.min(wanted(), unused));
  frame.root[axis.size] += fromUnused;
  const need = wanted() - fromUnused;
  const taken = need > 0 ? takeFrom(vim, [...after, ...before], axis, need) : -handOut(vim, neighbours, axis, -need);
  stretch(vim, frame, axis, fromUnused + taken);
}

/** As `:resize`. */
export function setWindowSize(vim: Editor, window: Window, axis: Axis, wanted: number): void {
  if (windowState(window).temporary) return;
  const frame = frameOf(window);
  const least = window === vim.window ? Math.max(vim.options[axis.least], 1) : 0;
  trade(vim, frame, axis, Math.max(wanted, least) + borderOf(vim, frame, axis));
  if (axis === HEIGHT) vim.messages.column = 0;
  settleSizes(vim);
  if (axis === HEIGHT) keepCursorInView(vim);
}

/** Gives the current window what 'winheight' and 'winwidth' ask for. */
export function growCurrentWindow(vim: Editor): void {
  const { window, options } = vim;
  for (const axis of [HEIGHT, WIDTH]) {
    const wanted = window.options[axis.fixed] ? +(axis === HEIGHT) : options[axis.wanted];
    if (window[axis.size] < wanted) setWindowSize(vim, window, axis, wanted);
  }
}

/** Moves the status line or separator of a window, as a drag with the mouse does. */
export function moveBorder(vim: Editor, window: Window, axis: Axis, offset: number): void {
  let frame = enclosing(frameOf(window), axis);
  while (frame.parent && !frame.sibling(1)) frame = enclosing(frame.parent, axis);
  const [others, after] = sidesOf(frame);
  const before = [frame, ...others];
  if (!frame.parent) {
    if (axis === HEIGHT)
      vim.options.cmdheight -= stretch(vim, frame, axis, Math.min(offset, vim.options.cmdheight - 1));
  } else if (offset < 0) stretch(vim, after[0], axis, -handOut(vim, before, axis, offset), FROM_START);
  else stretch(vim, frame, axis, -handOut(vim, after, axis, -offset, FROM_START));
  settleSizes(vim);
}
