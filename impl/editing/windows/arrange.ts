// Finding a window by its place, and moving windows about.
import type { Editor } from '../../editor/editor.ts';
import { message } from '../../editor/messages.ts';
import type { Window } from '../../editor/window.ts';
import { equalize } from '../../editor/windows/equalize.ts';
import { across, borderOf, frameOf, HEIGHT, offsetOf, type Axis, type Frame } from '../../editor/windows/frames.ts';
import { axisOfStack, removeWindow, renumberWindows } from '../../editor/windows/layout.ts';
import { settleSizes, setWindowSize } from '../../editor/windows/sizes.ts';
import { placedWindows } from '../../editor/windows/state.ts';
import { cursorOffset } from '../../editor/windows/view.ts';
import { fail } from '../../errors/errors.ts';
import { closeWindow } from './close.ts';
import { enterWindow, goToTab, goToWindow } from './focus.ts';
import { checkMaySplit, insertWindow, windowToSplit } from './split.ts';
import { openTab } from './tabs.ts';

/** The window so many steps away; of several, the one that is level with the cursor. */
export function neighbourOf(vim: Editor, window: Window, axis: Axis, step: 1 | -1, count: number): Window {
  const side = across(axis);
  let frame = frameOf(window);
  const level = offsetOf(frame, side) + cursorOffset(vim, window, side);
  for (; count > 0; count--) {
    let from = frame;
    while (from.parent && (from.parent.kind !== axis.stack || !from.sibling(step))) from = from.parent;
    if (!from.parent) break;
    for (frame = from.sibling(step)!; !frame.window;) {
      const { children, kind } = frame;
      const isLevel = (child: Frame): boolean => offsetOf(child, side) + child[side.size] > level;
      frame = kind === axis.stack ? children.at(step < 0 ? -1 : 0)! : (children.find(isLevel) ?? children.at(-1)!);
    }
  }
  return frame.window!;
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
  const { window } = vim;
  const { height } = window;
  const { parent } = frameOf(window);
  if (!parent) return false;
  checkMaySplit(vim);
  const leftAxis = axisOfStack(parent);
  removeWindow(vim, vim.tab, window);
  settleSizes(vim);
  const placement = { axis, after, outermost: true, size };
  insertWindow(vim, window, windowToSplit(vim, placement), placement, leftAxis);
  if (axis === HEIGHT) {
    setWindowSize(vim, window, HEIGHT, height);
    if (vim.options.equalalways) equalize(vim, [HEIGHT], window, true);
  }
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
  const { height } = window;
  checkMaySplit(vim);
  goToWindow(vim, target);
  const leftAxis = axisOfStack(frameOf(window).parent!);
  removeWindow(vim, vim.tab, window);
  settleSizes(vim);
  insertWindow(vim, window, target, { axis, after, outermost: false, size }, leftAxis);
  if (size === 0 && axis === HEIGHT) {
    setWindowSize(vim, window, HEIGHT, height);
    if (vim.options.equalalways) equalize(vim, [HEIGHT], window, true);
  }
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
