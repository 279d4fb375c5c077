// CTRL-W = and 'equalalways'.
import type { Editor } from '../editor.ts';
import type { Window } from '../window.ts';
import { across, borderOf, HEIGHT, isFixed, leastSize, topFrame, WIDTH, type Axis, type Frame } from './frames.ts';
import { settleSizes } from './sizes.ts';

interface Request {
  /** The window that gets at least 'winheight' and 'winwidth'. */
  readonly favoured: Window;
  readonly axes: readonly Axis[];
  /** Outermost frames that keep their size and do not hold the favoured window are left as they are. */
  readonly nearbyOnly: boolean;
}

/** How many windows lie side by side in a frame, at most. */
function windowsAlong(vim: Editor, frame: Frame, axis: Axis): number {
  const border = 1 - borderOf(vim, frame, axis);
  return Math.floor((leastSize(vim, frame, axis, 'none') + border) / (vim.options[axis.least] + 1));
}

/** Shares out the size of a stack. All frames get their least size, and what is left goes by their count of windows. */
function shareOut(vim: Editor, stack: Frame, axis: Axis, favoured: Window): number[] {
  const { [axis.wanted]: wanted, [axis.least]: least } = vim.options;
  const holder = stack.children.find((child) => child.windows().includes(favoured));
  const fixedSizes = new Map<Frame, number>();
  let count = windowsAlong(vim, stack, axis);
  let room = stack[axis.size] - leastSize(vim, stack, axis, favoured);
  let favouredSize = wanted + Math.min(room, 0);
  for (const child of stack.children.filter((each) => isFixed(each, axis))) {
    if (room < 0) break;
    if (child === holder) room += wanted - least;
    else count -= windowsAlong(vim, child, axis);
    const size = child === holder ? Math.max(child[axis.size], wanted) : child[axis.size];
    room -= size - leastSize(vim, child, axis, 'none');
    fixedSizes.set(child, size + Math.min(room, 0));
    room = Math.max(room, 0);
  }
  if (
    room >= 0 &&
    holder &&
    !fixedSizes.has(holder) &&
    count > 1 &&
    Math.trunc((room + count - 2) / (count - 1)) > wanted
  ) {
    favouredSize = Math.trunc((room + wanted + (count - 1) * (least + 1)) / count);
    room -= favouredSize - wanted;
  }
  room = Math.max(room, 0);
  if (holder) count--;
  return stack.children.map((child) => {
    const base = leastSize(vim, child, axis, 'none');
    if (isFixed(child, axis)) return fixedSizes.get(child) ?? base;
    const own = windowsAlong(vim, child, axis) - +(child === holder);
    const share = count === 0 ? room : Math.trunc((own * room + (count >> 1)) / count);
    room -= share;
    count -= own;
    if (child !== holder) return base + share;
    return base + share + Math.max(0, favouredSize - wanted + leastSize(vim, child, axis, favoured) - base);
  });
}

function equalizeFrame(vim: Editor, frame: Frame, request: Request): void {
  if (frame.window) return;
  const axis = frame.kind === 'col' ? HEIGHT : WIDTH;
  const isAsked = request.axes.includes(axis);
  const sizes = isAsked
    ? shareOut(vim, frame, axis, request.favoured)
    : frame.children.map((child) => child[axis.size]);
  let left = frame[axis.size];
  for (const [index, child] of frame.children.entries()) {
    const size = index === sizes.length - 1 ? left : sizes[index];
    left -= size;
    const isAside = !frame.parent && size === child[axis.size] && !child.windows().includes(request.favoured);
    if (request.nearbyOnly && !isAsked && isAside) continue;
    child[axis.size] = size;
    child[across(axis).size] = frame[across(axis).size];
    equalizeFrame(vim, child, request);
  }
}

export function equalize(vim: Editor, axes: readonly Axis[], favoured = vim.window, nearbyOnly = false): void {
  equalizeFrame(vim, topFrame(vim.tab), { favoured, axes, nearbyOnly });
  settleSizes(vim);
}

/** Those that 'eadirection' names. */
export function equalizedAxes(vim: Editor): Axis[] {
  const direction = vim.options.eadirection;
  return direction === 'ver' ? [HEIGHT] : direction === 'hor' ? [WIDTH] : [HEIGHT, WIDTH];
}
