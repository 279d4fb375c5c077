// Finding a window by its place, and moving windows about.
import type { Editor } from '../../editor/editor.ts';
import { message } from '../../editor/messages.ts';
import type { Window } from '../../editor/window.ts';
import { across, type Axis, borderOf, type Frame, frameOf, HEIGHT, offsetOf } from '../../editor/windows/frames.ts';
import { axisOfStack, renumberWindows } from '../../editor/windows/layout.ts';
import { settleSizes } from '../../editor/windows/sizes.ts';
import { placedWindows } from '../../editor/windows/state.ts';
import { cursorOffset } from '../../editor/windows/view.ts';
import { fail } from '../../errors/errors.ts';
import { closeWindow } from './close.ts';
import { enterWindow, goToTab, goToWindow } from './focus.ts';
import { checkMaySplit, reseatWindow } from './seat.ts';
import { openTab } from './tabs.ts';

/** Where a window's frame begins and ends along an axis. */
function extentOf(window: Window, axis: Axis): [start: number, end: number] {
  const start = offsetOf(frameOf(window), axis);
  return [start, start + frameOf(window)[axis.size]];
}

/** The window so many steps away, on the straight line from the cursor across the screen. */
export function neighbourOf(vim: Editor, window: Window, axis: Axis, step: 1 | -1, count: number): Window {
  const side = across(axis);
  const [start, end] = extentOf(window, side);
  const level = Math.max(start, Math.min(start + cursorOffset(vim, window, side), end - 1));
  const isCrossed = (other: Window): boolean => {
    const [from, to] = extentOf(other, side);
    return other === window || (from <= level && level < to);
  };
  const crossed = frameOf(window).root.windows().filter(isCrossed);
  return crossed[Math.max(0, Math.min(crossed.indexOf(window) + step * count, crossed.length - 1))];
}

function reorder(vim: Editor, stack: Frame, children: Frame[]): void {
  const axis = axisOfStack(stack);
  const border = (frame: Frame): number => borderOf(vim, frame, axis);
  const inner = new Map(children.map((child) => [child, child[axis.size] - border(child)]));
  stack.children = children;
  for (const child of children) if (child.window) child[axis.size] = inner.get(child)! + border(child);
  renumberWindows(vim.tab, stack.root);
  settleSizes(vim);
}

/** CTRL-W x. False where there is nothing to exchange with. */
export function exchangeWindows(vim: Editor, count: number): boolean {
  const frame = frameOf(vim.window);
  const { parent } = frame;
  if (!parent) return false;
  const other = count > 0 ? parent.children[count - 1] : (frame.sibling(1) ?? frame.sibling(-1));
  if (!other?.window || other === frame) return true;
  reorder(
    vim,
    parent,
    parent.children.map((child) => (child === frame ? other : child === other ? frame : child)),
  );
  goToWindow(vim, other.window);
  return true;
}

/** CTRL-W r and CTRL-W R. */
export function rotateWindows(vim: Editor, count: number, upwards: boolean): boolean {
  const { parent } = frameOf(vim.window);
  if (!parent) return false;
  const { children } = parent;
  if (children.some((child) => !child.window)) fail(443);
  const cut = upwards ? count % children.length : children.length - (count % children.length);
  reorder(vim, parent, [...children.slice(cut), ...children.slice(0, cut)]);
  return true;
}

/** CTRL-W H, J, K and L. */
export function moveToEdge(vim: Editor, axis: Axis, after: boolean, size: number): boolean {
  if (!frameOf(vim.window).parent) return false;
  checkMaySplit(vim);
  reseatWindow(vim, vim.window, { axis, after, outermost: true, size }, axis === HEIGHT);
  return true;
}

/** `win_splitmove()`. */
export function moveBeside(
  vim: Editor,
  window: Window,
  target: Window,
  axis: Axis,
  after: boolean,
  size: number,
): void {
  const origin = vim.window;
  checkMaySplit(vim);
  goToWindow(vim, target);
  if (![window, target].every((each) => vim.tab.windows.includes(each))) fail(957);
  reseatWindow(vim, window, { axis, after, outermost: false, size }, size === 0 && axis === HEIGHT, target);
  goToWindow(vim, origin);
}

/** CTRL-W T. */
export function moveToNewTab(vim: Editor, count: number): void {
  const { window, tab } = vim;
  if (placedWindows(tab).length === 1) return message(vim, 'Already only one window');
  openTab(vim, count > 0 ? count - 1 : undefined);
  const opened = vim.tab;
  goToTab(vim, tab);
  if (vim.window === window) closeWindow(vim, window, false);
  if (vim.tabs.includes(opened)) goToTab(vim, opened);
}

/** Puts a window after the current one, if they are in one stack, and enters it. */
export function moveAfter(vim: Editor, window: Window): void {
  const [frame, anchor] = [frameOf(window), frameOf(vim.window)];
  if (frame === anchor || frame.parent !== anchor.parent) return;
  const others = frame.parent!.children.filter((child) => child !== frame);
  reorder(
    vim,
    frame.parent!,
    others.flatMap((child) => (child === anchor ? [anchor, frame] : [child])),
  );
  enterWindow(vim, window);
}
