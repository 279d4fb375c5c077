// The windows of a tab page are the leaves of a tree of frames. A frame's size includes its status lines and
// separators, and whether a window has those follows from where it is.
import type { Editor } from '../editor.ts';
import { defineLocalState } from '../feature-state.ts';
import type { Tab, Window } from '../window.ts';
import { placedWindows } from './state.ts';

/** All that differs between heights and widths. */
export interface Axis {
  readonly size: 'height' | 'width';
  /** The kind of frame whose children share out this size. */
  readonly stack: 'col' | 'row';
  readonly fixed: 'winfixheight' | 'winfixwidth';
  readonly wanted: 'winheight' | 'winwidth';
  readonly least: 'winminheight' | 'winminwidth';
  readonly splitsAfter: 'splitbelow' | 'splitright';
}

// prettier-ignore
export const HEIGHT: Axis = {
  size: 'height', stack: 'col', fixed: 'winfixheight', wanted: 'winheight', least: 'winminheight', splitsAfter: 'splitbelow',
};
// prettier-ignore
export const WIDTH: Axis = {
  size: 'width', stack: 'row', fixed: 'winfixwidth', wanted: 'winwidth', least: 'winminwidth', splitsAfter: 'splitright',
};

export const across = (axis: Axis): Axis => (axis === HEIGHT ? WIDTH : HEIGHT);

export class Frame {
  kind: 'leaf' | 'row' | 'col' = 'leaf';
  parent: Frame | undefined = undefined;
  children: Frame[] = [];

  constructor(
    public window: Window | undefined,
    public height: number,
    public width: number,
  ) {}

  get root(): Frame {
    return this.parent?.root ?? this;
  }

  sibling(offset: number): Frame | undefined {
    return this.parent?.children[this.parent.children.indexOf(this) + offset];
  }

  windows(): Window[] {
    return this.window ? [this.window] : this.children.flatMap((child) => child.windows());
  }

  /** Takes over what another frame holds. */
  adopt({ kind, window, children }: Pick<Frame, 'kind' | 'window' | 'children'>): void {
    Object.assign(this, { kind, window, children });
    for (const child of children) child.parent = this;
    if (window) slotOf(window).frame = this;
  }
}

const slotOf = defineLocalState(() => ({ frame: undefined as Frame | undefined }));

export function frameOf(window: Window): Frame {
  return (slotOf(window).frame ??= new Frame(window, window.height, window.width));
}

export function topFrame(tab: Tab): Frame {
  return frameOf(placedWindows(tab)[0]).root;
}

/** Whether nothing lies below it, or to its right. */
export function isAtEnd(frame: Frame, axis: Axis): boolean {
  const { parent } = frame;
  return !parent || ((parent.kind !== axis.stack || !frame.sibling(1)) && isAtEnd(parent, axis));
}

/** The status line below a frame, or the separator to its right: 0 or 1. */
export function borderOf(vim: Editor, frame: Frame, axis: Axis): number {
  if (!isAtEnd(frame, axis)) return 1;
  const { laststatus } = vim.options;
  return +(axis === HEIGHT && (laststatus === 2 || (laststatus === 1 && frame.root.kind !== 'leaf')));
}

/** Where it begins, from 0, leaving the tab line aside. */
export function offsetOf(frame: Frame, axis: Axis): number {
  const { parent } = frame;
  if (!parent) return 0;
  const before = parent.kind === axis.stack ? parent.children.slice(0, parent.children.indexOf(frame)) : [];
  return before.reduce((sum, other) => sum + other[axis.size], offsetOf(parent, axis));
}

export function isFixed(frame: Frame, axis: Axis): boolean {
  if (frame.window) return frame.window.options[axis.fixed];
  const test = (child: Frame): boolean => isFixed(child, axis);
  return frame.kind === axis.stack ? frame.children.every(test) : frame.children.some(test);
}

/** `favoured` needs its wanted size. With `current`, the current window needs a line even if others need none. */
export function leastSize(vim: Editor, frame: Frame, axis: Axis, favoured: Window | 'current' | 'none'): number {
  const { window } = frame;
  if (!window) {
    const sizes = frame.children.map((child) => leastSize(vim, child, axis, favoured));
    return frame.kind === axis.stack ? sizes.reduce((a, b) => a + b) : Math.max(...sizes);
  }
  const least = Math.max(vim.options[axis.least], +(favoured === 'current' && window === vim.window));
  return (window === favoured ? vim.options[axis.wanted] : least) + borderOf(vim, frame, axis);
}

export function tabLineHeight(vim: Editor): number {
  const { showtabline } = vim.options;
  return +(showtabline === 1 ? vim.tabs.length > 1 : showtabline !== 0);
}

/** What the screen has for windows. */
export function screenSize(vim: Editor, axis: Axis): number {
  const { columns, lines, cmdheight } = vim.options;
  return axis === WIDTH ? columns : lines - cmdheight - tabLineHeight(vim);
}

/** The fewest lines that the screen can have. */
export function leastLines(vim: Editor): number {
  const heights = vim.tabs.map((tab) => leastSize(vim, topFrame(tab), HEIGHT, 'current'));
  return Math.max(...heights) + tabLineHeight(vim) + 1;
}
