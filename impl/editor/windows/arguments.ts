import type { Bytes } from '../../text/bytes.ts';
import { bufferWithNumber } from '../buffers.ts';
import type { Editor } from '../editor.ts';
import { absolutePath } from '../file-paths.ts';
import type { Window } from '../window.ts';
import { argumentListOf, windowState, workspace, type Argument } from './state.ts';

/** The name of its buffer, which follows the current directory. */
export function argumentName(vim: Editor, { name, bufferNumber }: Argument): Bytes {
  return bufferWithNumber(vim, bufferNumber)?.name || name;
}

export function argumentNames(vim: Editor): Bytes[] {
  return argumentListOf(vim).items.map((item) => argumentName(vim, item));
}

export function showsArgument(vim: Editor, { buffer }: Window, item: Argument | undefined): boolean {
  if (!item) return false;
  return (
    buffer.number === item.bufferNumber ||
    (buffer.path !== '' && absolutePath(vim, argumentName(vim, item), true) === buffer.path)
  );
}

/** Notes whether a window still shows its current argument, and whether the last one has been reached. */
export function checkArgument(vim: Editor, window = vim.window): void {
  const state = windowState(window);
  const list = argumentListOf(vim, window);
  const { items } = list;
  state.leftArgument = items.length > 1 && !showsArgument(vim, window, items[state.argumentIndex]);
  if (list !== workspace(vim).argumentList) return;
  const isLast = state.argumentIndex === items.length - 1;
  const reached = state.leftArgument
    ? state.argumentIndex < items.length - 1 && showsArgument(vim, window, items.at(-1))
    : isLast;
  if (reached) workspace(vim).reachedLastArgument = true;
}
