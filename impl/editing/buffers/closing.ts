// A buffer that no window shows is hidden, unloaded, deleted or wiped out: four stages, each of which includes those
// before it (`:help hidden-buffer`, `:help unlisted-buffer`).
import { type EventName, fireEvent } from '../../editor/autocommands.ts';
import { banning, isBanned } from '../../editor/bans.ts';
import { bufferFile, markUnmodified, rememberFormat } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import type { Editor } from '../../editor/editor.ts';
import { isCutShort, report } from '../../editor/error-flow.ts';
import { installFolds } from '../../editor/folds.ts';
import { forgetMarksIn } from '../../editor/marks.ts';
import { endVisual } from '../../editor/selection.ts';
import { clearUndo, undoTreeOf } from '../../editor/undo.ts';
import type { Window } from '../../editor/window.ts';
import { allWindows, tabOf, windowCount } from '../../editor/windows/state.ts';
import { LineTree } from '../../text/line-tree.ts';
import { copyPosition } from '../../text/position.ts';
import { rememberWindow, visitsOf } from './window-memory.ts';

export type Disposal = 'hide' | 'unload' | 'delete' | 'wipe';

interface Stage {
  readonly name: Disposal;
  /** The event that warns of it, if the buffer has not got so far already. */
  warning(buffer: Buffer): EventName | false;
  apply(vim: Editor, buffer: Buffer): void;
}

export function clearText(buffer: Buffer): void {
  buffer.lines = new LineTree(['']);
  buffer.isEmpty = true;
  buffer.loaded = bufferFile(buffer).readErrors = false;
  markUnmodified(buffer, true);
  Object.assign(buffer.options, { endofline: true, endoffile: false, bomb: false });
  rememberFormat(buffer);
}

/** Its variables, and what features keep for it, such as mappings and commands. */
export function forgetDefinitions(buffer: Buffer): void {
  const kept: unknown[] = [bufferFile(buffer), undoTreeOf(buffer), visitsOf(buffer)];
  for (const [slot, state] of buffer.localStates.entries())
    if (!kept.includes(state)) buffer.localStates[slot] = undefined;
  for (const { key } of buffer.variables.entries()) if (key !== 'changedtick') buffer.variables.delete(key);
}

/** The folds go with the text. */
export function dropText(vim: Editor, buffer: Buffer): void {
  for (const window of allWindows(vim)) if (window.buffer === buffer) installFolds(window, undefined);
  clearText(buffer);
}

const STAGES: readonly Stage[] = [
  { name: 'hide', warning: () => false, apply: () => undefined },
  {
    name: 'unload',
    warning: (buffer) => buffer.loaded && 'BufUnload',
    apply(vim, buffer) {
      clearUndo(vim, buffer);
      dropText(vim, buffer);
    },
  },
  {
    name: 'delete',
    warning: (buffer) => buffer.options.buflisted && 'BufDelete',
    apply(_, buffer) {
      forgetDefinitions(buffer);
      visitsOf(buffer).visits = [];
      Object.assign(buffer.options, { buflisted: false, filetype: '', syntax: '', buftype: '', bufhidden: '' });
      Object.assign(bufferFile(buffer), {
        everLoaded: false,
        checksPermission: true,
        hasOptions: false,
        isNew: false,
        notEdited: false,
      });
    },
  },
  {
    name: 'wipe',
    warning: () => 'BufWipeout',
    apply(vim, buffer) {
      forgetMarksIn(vim, buffer);
      vim.buffers.splice(vim.buffers.indexOf(buffer), 1);
      bufferFile(buffer).wiped = true;
    },
  },
];

const rankOf = (name: string): number => STAGES.findIndex((stage) => stage.name === name);

/** Fires an event during which the buffer cannot be deleted. */
function fireLocked(vim: Editor, buffer: Buffer, event: EventName): void {
  banning(
    vim,
    ['delete buffer', 'show buffer again'],
    () => fireEvent(vim, event, { buffer, pattern: buffer.name }),
    buffer,
  );
}

/** Gives the error if not. */
export function canUnload(vim: Editor, buffer: Buffer): boolean {
  const isInUse = isBanned(vim, 'delete buffer', buffer);
  if (isInUse) report(vim, 937, buffer.name || '[No Name]');
  return !isInUse;
}

/** Fires the events of all the stages up to one, and comes back to the current window if they leave it. */
export function warnOf(vim: Editor, buffer: Buffer, disposal: Disposal): void {
  const { window } = vim;
  for (const stage of STAGES.slice(0, rankOf(disposal) + 1)) {
    const event = stage.warning(buffer);
    if (event) fireLocked(vim, buffer, event);
  }
  const tab = window.buffer === buffer && tabOf(vim, window);
  if (tab) [vim.tab, vim.window, tab.current] = [tab, window, window];
}

/** 'bufhidden' may ask for more than the command, and a buffer with no name cannot be loaded again. */
function disposalOf(buffer: Buffer, asked: Disposal): Disposal {
  const { name } = STAGES[Math.max(rankOf(asked), rankOf(buffer.options.bufhidden))];
  return name === 'unload' && buffer.name === '' ? 'delete' : name;
}

export interface Parting {
  /** The buffer remembers nothing of the window. */
  readonly forgetting?: boolean;
  /** Whether the handlers have made it impossible for the window to go. */
  readonly isThwarted?: () => boolean;
}

/**
 * `window` is the one that is about to leave it, if any.
 * Nothing more happens to a buffer that another window shows, be it one that a handler has just opened.
 */
export function closeBuffer(
  vim: Editor,
  window: Window | undefined,
  buffer: Buffer,
  asked: Disposal,
  { forgetting, isThwarted }: Parting = {},
): void {
  const disposal = disposalOf(buffer, asked);
  const isShown = window?.buffer === buffer;
  const goesOn = (): boolean =>
    !isCutShort(vim) && !bufferFile(buffer).wiped && windowCount(vim, buffer) === +(window?.buffer === buffer);
  if (rankOf(disposal) >= rankOf('delete') && buffer.name !== '' && !canUnload(vim, buffer)) return;
  if (isShown && !forgetting) rememberWindow(window, window.cursor.line === 1 ? 0 : window.cursor.line);
  if (isShown && goesOn()) {
    if (!forgetting) buffer.marks.lastExit = copyPosition(window.cursor);
    for (const event of disposal === 'hide' ? (['BufWinLeave', 'BufHidden'] as const) : (['BufWinLeave'] as const)) {
      fireLocked(vim, buffer, event);
      if (isThwarted?.()) return report(vim, 855);
    }
  }
  if (goesOn()) warnOf(vim, buffer, disposal);
  if (!goesOn()) return;
  if (buffer === vim.buffer) endVisual(vim);
  for (const stage of STAGES.slice(0, rankOf(disposal) + 1)) stage.apply(vim, buffer);
}
