// Going to a buffer of the list, as `:buffer` does.
import { checkMayEditOther } from '../../editor/bans.ts';
import { hidesWhenLeft, isBlank, isModified } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import { noteAlternate } from '../../editor/buffers.ts';
import { clampCursor } from '../../editor/cursor/resting.ts';
import type { Editor } from '../../editor/editor.ts';
import { setJumpMark } from '../../editor/marks.ts';
import { windowShowing } from '../../editor/windows/state.ts';
import { centreView } from '../../editor/windows/view.ts';
import { fail } from '../../errors/errors.ts';
import { position } from '../../text/position.ts';
import { checkTimestamp } from '../files/timestamps.ts';
import { closeWindowsOf } from '../windows/close.ts';
import { goToWindow } from '../windows/focus.ts';
import { splitWindow } from '../windows/split.ts';
import { openTab } from '../windows/tabs.ts';
import type { Disposal } from './closing.ts';
import { editFile } from './edit-file.ts';
import { exchangeBuffer, settleIn } from './transition.ts';
import { mayLeave, RULES } from './unsaved.ts';
import { adoptPosition, lastPosition, rememberPosition, rememberWindow } from './window-memory.ts';

/** Throws where no other buffer or window may be entered now. */
export function checkMaySwitch(vim: Editor): void {
  if (vim.inCommandWindow) fail(11);
  if (vim.textLock > 0) fail(565);
  checkMayEditOther(vim);
}

/** Makes the current window show a buffer, with no check for changes. With a `disposal` the old one is done away with. */
export function showBuffer(vim: Editor, buffer: Buffer, disposal?: Disposal): void {
  const old = vim.buffer;
  setJumpMark(vim);
  noteAlternate(vim, old);
  rememberWindow(vim.window);
  const decide = (): Disposal => {
    if (disposal) closeWindowsOf(vim, old, true);
    return disposal ?? (hidesWhenLeft(vim, vim.buffer) || isModified(vim.buffer) ? 'hide' : 'unload');
  };
  if (!exchangeBuffer(vim, buffer, { disposal: decide })) return;
  adoptPosition(vim, buffer);
  checkTimestamp(vim, buffer);
  if (!settleIn(vim).isPlaced) {
    const { line, col } = lastPosition(vim, vim.buffer);
    vim.window.cursor = position(Math.max(line, 1), vim.options.startofline ? 0 : col);
    clampCursor(vim);
    if (line === 0) rememberPosition(vim.buffer, vim.window, 1);
  }
  centreView(vim);
}

/** Goes to a window that shows the buffer, where 'switchbuf' asks for that. */
export function useOpenWindow(vim: Editor, buffer: Buffer): boolean {
  const { switchbuf } = vim.options;
  const tabs = switchbuf.includes('usetab') ? [vim.tab, ...vim.tabs] : switchbuf.includes('useopen') ? [vim.tab] : [];
  const window =
    buffer === vim.buffer && tabs.length > 0
      ? vim.window
      : tabs.map((tab) => windowShowing(tab, buffer)).find((each) => each);
  if (window) goToWindow(vim, window);
  return window !== undefined;
}

/** `:buffer`, or with `split` `:sbuffer`. */
export function goToBuffer(vim: Editor, buffer: Buffer, { split = false, force = false } = {}): void {
  if (split && useOpenWindow(vim, buffer)) return;
  if (split) splitWindow(vim);
  const old = vim.buffer;
  if (buffer === old) return;
  if (!split && !mayLeave(vim, old, RULES.buffer, force)) return;
  showBuffer(vim, buffer);
  if (split) vim.window.options.scrollbind = vim.window.options.cursorbind = false;
}

export interface Jump {
  /** By default where the cursor last was in that buffer. */
  readonly line?: number;
  readonly force?: boolean;
  readonly setsJumpMark?: boolean;
  /** 'switchbuf' applies, as for a quickfix entry. */
  readonly usesSwitchbuf?: boolean;
}

function openWindowFor(vim: Editor, buffer: Buffer): void {
  const { switchbuf } = vim.options;
  if (useOpenWindow(vim, buffer) || isBlank(vim.buffer) || !/split|newtab/.test(switchbuf)) return;
  if (switchbuf.includes('newtab')) {
    openTab(vim);
    editFile(vim, undefined, { hide: true, inNewWindow: true });
  } else splitWindow(vim, { vertical: switchbuf.includes('vsplit') });
}

/** Goes to a file as CTRL-^, a file mark or `gf` does. False after an error, which has been reported. */
export function jumpToFile(vim: Editor, target: Buffer, jump: Jump = {}): boolean {
  if (target === vim.buffer) return true;
  checkMaySwitch(vim);
  const last = lastPosition(vim, target);
  if (jump.usesSwitchbuf) openWindowFor(vim, target);
  if (target !== vim.buffer && !mayLeave(vim, vim.buffer, RULES.jump, jump.force)) return false;
  if (jump.setsJumpMark) setJumpMark(vim);
  if (!editFile(vim, target, { force: jump.force, line: jump.line ?? last.line, noBang: true })) return false;
  if (jump.line === undefined && !vim.options.startofline && last.col !== 0) {
    vim.window.cursor.col = last.col;
    vim.window.wantsCursorCol = true;
    clampCursor(vim);
  }
  return true;
}
