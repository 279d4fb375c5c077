// Changing the argument list and going through it.
import { banning, isBanned } from '../editor/bans.ts';
import { hidesWhenLeft } from '../editor/buffer-file.ts';
import { bufferOfFile } from '../editor/buffers.ts';
import type { Editor } from '../editor/editor.ts';
import { setJumpMark, setMark } from '../editor/marks.ts';
import { argumentName, checkArgument } from '../editor/windows/arguments.ts';
import { allWindows, type Argument, argumentListOf, windowState, workspace } from '../editor/windows/state.ts';
import { fail } from '../errors/errors.ts';
import type { Bytes } from '../text/bytes.ts';
import { editFile, type EditRequest } from './buffers/edit-file.ts';
import { bufferForFile } from './buffers/list.ts';
import { mayLeave, RULES } from './buffers/unsaved.ts';
import { splitWindow } from './windows/split.ts';

/** Replaces the items of the current list. Autocommands that run meanwhile may not change it. */
export function changeArguments(vim: Editor, change: (items: Argument[]) => Argument[]): void {
  const list = argumentListOf(vim);
  if (isBanned(vim, 'change argument list')) fail(1156);
  list.items = banning(vim, ['change argument list'], () => change(list.items));
  for (const window of allWindows(vim)) if (argumentListOf(vim, window) === list) checkArgument(vim, window);
}

export function argumentFor(vim: Editor, name: Bytes, reusing = false): Argument {
  return { name, bufferNumber: bufferForFile(vim, name, { listed: true, reusing }).number };
}

export function replaceArguments(vim: Editor, names: readonly Bytes[], reusing = false): void {
  changeArguments(vim, () => {
    const items = names.map((name) => argumentFor(vim, name, reusing));
    Object.assign(workspace(vim), { reachedLastArgument: false, warnedOfArguments: undefined });
    return items;
  });
}

/** Puts names after so many of the arguments. */
export function insertArguments(vim: Editor, names: readonly Bytes[], given: number, reusing = false): void {
  const state = windowState(vim.window);
  changeArguments(vim, (items) => {
    const after = Math.max(0, Math.min(given, items.length));
    const added = names.map((name) => argumentFor(vim, name, reusing));
    if (items.length > 0 && state.argumentIndex >= after) state.argumentIndex += added.length;
    return items.slice(0, after).concat(added, items.slice(after));
  });
}

export function editArgument(vim: Editor, index: number, request: EditRequest, split = false): boolean {
  const { items } = argumentListOf(vim);
  if (index < 0 || index >= items.length) fail(items.length <= 1 ? 163 : index < 0 ? 164 : 165);
  const name = argumentName(vim, items[index]);
  setJumpMark(vim);
  if (split || vim.modifiers.tab !== undefined) {
    splitWindow(vim);
    vim.window.options.scrollbind = vim.window.options.cursorbind = false;
  } else {
    const hides = hidesWhenLeft(vim, vim.buffer);
    const isSame = hides && bufferOfFile(vim, name) === vim.buffer;
    if (
      (!hides || isSame) &&
      !mayLeave(vim, vim.buffer, { ...RULES.forEach, safeIf: isSame ? [] : ['shown'] }, request.force)
    )
      return false;
  }
  windowState(vim.window).argumentIndex = index;
  workspace(vim).warnedOfArguments = undefined;
  if (index === items.length - 1 && !windowState(vim.window).argumentList) workspace(vim).reachedLastArgument = true;
  if (!editFile(vim, name, { ...request, line: 'last' })) return false;
  setMark(vim, "'", vim.window.cursor);
  return true;
}
