// The quickfix lists of the editor and the location lists of its windows (:help quickfix-error-lists).
import type { Buffer } from '../../editor/buffer.ts';
import type { Editor } from '../../editor/editor.ts';
import { defineLocalState, defineState } from '../../editor/feature-state.ts';
import { DELETED, watchLineShifts, type LineShift } from '../../editor/mark-shifts.ts';
import type { Window } from '../../editor/window.ts';
import { allWindows } from '../../editor/windows/state.ts';
import type { Bytes } from '../../text/bytes.ts';
import type { Value } from '../../values/value.ts';
import { onWindowCopied, splitWindow, type SplitRequest } from '../windows/split.ts';

const MAX_LISTS = 10;

/** Lines and columns count from 1, and 0 is none. */
export class Entry {
  bufferNumber = 0;
  module: Bytes = '';
  line = 0;
  endLine = 0;
  col = 0;
  endCol = 0;
  /** `col` is a screen column. */
  onScreen = false;
  number = 0;
  pattern: Bytes = '';
  text: Bytes = '';
  type: Bytes = '';
  valid = false;
  lineDeleted = false;
}

/** What reading one line of compiler output leaves for the next. */
export class ReadingState {
  directories: Bytes[] = [];
  files: Bytes[] = [];
  /** Inside a message of several lines, which is being kept or dropped. */
  message: 'kept' | 'dropped' | undefined = undefined;
}

export class QuickfixList {
  entries: Entry[] = [];
  /** From 1; 0 in an empty list. */
  index = 0;
  /** Filled through 'errorformat' or by `:vimgrep`, after which the address `.` is 1 even if no entry came of it. */
  isFromText = false;
  context: Value | undefined = undefined;
  textFunction: Value | undefined = undefined;
  changedTick = 0;
  reading = new ReadingState();

  constructor(
    readonly id: number,
    public title: Bytes,
    readonly isLocation: boolean,
  ) {}

  get hasValid(): boolean {
    return this.entries.some((entry) => entry.valid);
  }
}

export class Stack {
  lists: QuickfixList[] = [];
  /** The index of the current list. */
  at = 0;
  /** The buffer that shows it, once it has been opened. */
  buffer: Buffer | undefined = undefined;

  constructor(readonly isLocation: boolean) {}

  get current(): QuickfixList | undefined {
    return this.lists[this.at];
  }
}

/** `shown` is for the window that displays a location list, and `own` for the windows that have one. */
export const locationsOf = defineLocalState(() => ({
  own: undefined as Stack | undefined,
  shown: undefined as Stack | undefined,
}));

/**
 * The kinds of list that a buffer is known to have entries in. Naming it by its file for one kind makes Vim forget the
 * other, whose entries then stay where they are when lines move, and are not seen by `:cabove`.
 */
export const listedIn = defineLocalState(() => ({ quickfix: false, location: false }));

export function noteListed(buffer: Buffer, { isLocation }: QuickfixList, byName: boolean): number {
  const kinds = listedIn(buffer);
  if (byName) kinds.quickfix = kinds.location = false;
  kinds[isLocation ? 'location' : 'quickfix'] = true;
  return buffer.number;
}

function shiftEntries(stack: Stack, buffer: Buffer, { first, last, amount, amountBelow }: LineShift): void {
  for (const list of stack.lists) {
    for (const entry of list.entries) {
      if (entry.bufferNumber !== buffer.number || entry.line < first) continue;
      if (entry.line > last) entry.line += amountBelow;
      else if (amount === DELETED) entry.lineDeleted = true;
      else entry.line += amount;
    }
  }
}

const quickfix = defineState((vim) => {
  const state = { stack: new Stack(false), lastId: 0, opensList: false };
  watchLineShifts(vim, (buffer, shift) => {
    if (vim.modifiers.lockmarks) return;
    if (listedIn(buffer).quickfix) shiftEntries(state.stack, buffer, shift);
    if (!listedIn(buffer).location) return;
    for (const stack of new Set(allWindows(vim).flatMap((window) => locationsOf(window).own ?? [])))
      shiftEntries(stack, buffer, shift);
  });
  return state;
});

export const quickfixStack = (vim: Editor): Stack => quickfix(vim).stack;

export const isListWindow = (window: Window): boolean => window.buffer.options.buftype === 'quickfix';

/** The location lists that the commands act on in a window. */
export function locationStack(window: Window): Stack | undefined {
  const { own, shown } = locationsOf(window);
  return (isListWindow(window) && shown) || own;
}

export function ensureLocationStack(window: Window): Stack {
  return locationStack(window) ?? (locationsOf(window).own = new Stack(true));
}

export function newList(vim: Editor, title: Bytes, isLocation: boolean): QuickfixList {
  return new QuickfixList(++quickfix(vim).lastId, title, isLocation);
}

/** Adds a list after the current one, in place of any newer ones. */
export function pushList(vim: Editor, stack: Stack, title: Bytes): QuickfixList {
  const list = newList(vim, title, stack.isLocation);
  stack.lists = [...stack.lists.slice(0, stack.at + 1), list].slice(-MAX_LISTS);
  stack.at = stack.lists.length - 1;
  return list;
}

function copyList(vim: Editor, list: QuickfixList): QuickfixList {
  return Object.assign(newList(vim, list.title, true), {
    entries: list.entries.map((entry) => Object.assign(new Entry(), entry)),
    index: list.index,
    isFromText: list.isFromText,
    context: list.context,
    textFunction: list.textFunction,
  });
}

onWindowCopied((vim, from, to) => {
  const stack = locationStack(from);
  if (!stack || quickfix(vim).opensList) return;
  locationsOf(to).own = Object.assign(new Stack(true), {
    lists: stack.lists.map((list) => copyList(vim, list)),
    at: stack.at,
  });
});

/** Splits off a window that gets no copy of the location lists. */
export function splitWithoutLists(vim: Editor, request: SplitRequest): void {
  quickfix(vim).opensList = true;
  try {
    splitWindow(vim, request);
  } finally {
    quickfix(vim).opensList = false;
  }
}
