// CTRL-W = and 'equalalways'. Every frame has its least size, and the surplus of a stack is shared out as Vim's answers
// show: what 'winheight' and fixed sizes need comes first; then, if there is plenty, the favoured window gets its
// share, rounded up; then each frame in turn gets its share of what is left, rounded to the nearest.
import type { Editor } from '../editor.ts';
import type { Window } from '../window.ts';
import { across, borderOf, HEIGHT, isFixed, leastSize, topFrame, WIDTH, type Axis, type Frame } from './frames.ts';
import { settleSizes } from './sizes.ts';

interface Member {
  readonly frame: Frame;
  size: number;
  /** How many windows, side by side, still wait for their share. */
  shares: number;
}

function memberOf(vim: Editor, frame: Frame, axis: Axis): Member {
  const size = leastSize(vim, frame, axis, 'none');
  return { frame, size, shares: Math.floor((size + 1 - borderOf(vim, frame, axis)) / (vim.options[axis.least] + 1)) };
}

function shareOut(vim: Editor, stack: Frame, axis: Axis, favoured: Window): number[] {
  const members = stack.children.map((child) => memberOf(vim, child, axis));
  const holder = members.find(({ frame }) => frame.windows().includes(favoured));
  const surplus = (): number => members.reduce((left, { size }) => left - size, stack[axis.size]);
  const waiting = (): number => members.reduce((sum, { shares }) => sum + shares, 0);
  const grant = (member: Member, amount: number): void =>
    void (member.size += Math.max(0, Math.min(amount, surplus())));
  const asked = holder ? leastSize(vim, holder.frame, axis, favoured) - holder.size : 0;
  if (holder) grant(holder, asked);
  for (const member of members.filter(({ frame }) => isFixed(frame, axis))) {
    grant(member, member.frame[axis.size] - member.size);
    member.shares = 0;
  }
  if (holder && holder.shares > 0) {
    const bonus = vim.options[axis.wanted] - vim.options[axis.least];
    const isPlenty = surplus() > (waiting() - 1) * vim.options[axis.wanted];
    if (isPlenty) grant(holder, Math.ceil((surplus() + bonus) / waiting()) - bonus);
    holder.shares--;
  }
  for (const member of members) {
    if (member.shares > 0) grant(member, Math.round((surplus() * member.shares) / waiting()));
    member.shares = 0;
  }
  members.at(-1)!.size += surplus();
  return members.map(({ size }) => size);
}

function equalizeFrame(vim: Editor, frame: Frame, axes: readonly Axis[], favoured: Window): void {
  if (frame.window) return;
  const axis = frame.kind === 'col' ? HEIGHT : WIDTH;
  const side = across(axis).size;
  const sizes = axes.includes(axis) ? shareOut(vim, frame, axis, favoured) : undefined;
  for (const [index, child] of frame.children.entries()) {
    Object.assign(child, { [axis.size]: sizes?.[index] ?? child[axis.size], [side]: frame[side] });
    equalizeFrame(vim, child, axes, favoured);
  }
}

/** With `nearbyOnly`, where the screen is divided the other way first, only the part with `favoured` is changed. */
export function equalize(vim: Editor, axes: readonly Axis[], favoured = vim.window, nearbyOnly = false): void {
  const top = topFrame(vim.tab);
  const isDivided = nearbyOnly && !axes.some((axis) => axis.stack === top.kind);
  const part = isDivided ? top.children.find((child) => child.windows().includes(favoured)) : top;
  equalizeFrame(vim, part ?? top, axes, favoured);
  settleSizes(vim);
}

/** Those that 'eadirection' names. */
export function equalizedAxes(vim: Editor): Axis[] {
  const direction = vim.options.eadirection;
  return direction === 'ver' ? [HEIGHT] : direction === 'hor' ? [WIDTH] : [HEIGHT, WIDTH];
}
