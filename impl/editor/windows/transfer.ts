// The one way in which sizes change: an amount is handed to a list of frames, the first of which has the first turn.
import type { Editor } from '../editor.ts';
import { isFixed, leastSize, type Axis, type Frame } from './frames.ts';

/** What a frame can give up. */
export function slackOf(vim: Editor, frame: Frame, axis: Axis): number {
  return frame[axis.size] - leastSize(vim, frame, axis, 'current');
}

/** Those whose size is fixed have their turn last. */
export function fixedLast(frames: readonly Frame[], axis: Axis): Frame[] {
  return frames.toSorted((a, b) => +isFixed(a, axis) - +isFixed(b, axis));
}

/** In which order the children of a stack have their turns. */
export type Turns = (children: readonly Frame[]) => readonly Frame[];

export const FROM_START: Turns = (children) => children;
export const FROM_END: Turns = (children) => children.toReversed();

/** A gain goes whole to the first frame, and a loss is taken from each as far as it can bear. Gives what was moved. */
export function handOut(
  vim: Editor,
  frames: readonly Frame[],
  axis: Axis,
  amount: number,
  turns: Turns = FROM_END,
): number {
  let moved = 0;
  for (const frame of frames) {
    if (moved === amount) break;
    moved += stretch(
      vim,
      frame,
      axis,
      amount > 0 ? amount : Math.max(amount - moved, -slackOf(vim, frame, axis)),
      turns,
    );
  }
  return moved;
}

/** Changes the size of a frame and of all that it holds. */
export function stretch(vim: Editor, frame: Frame, axis: Axis, amount: number, turns: Turns = FROM_END): number {
  const { children, kind } = frame;
  const change = frame.window ? amount : Math.max(amount, -slackOf(vim, frame, axis));
  if (kind === axis.stack) handOut(vim, turns(children), axis, change, turns);
  else for (const child of children) stretch(vim, child, axis, frame[axis.size] + change - child[axis.size], turns);
  frame[axis.size] += change;
  return change;
}
