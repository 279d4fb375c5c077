import { redirections } from '../commands/redirection.ts';
import { clampCursor } from '../editor/cursor.ts';
import type { Editor } from '../editor/editor.ts';
import { ErrorFlow } from '../editor/error-flow.ts';
import { NO_MODIFIERS } from '../editor/modifiers.ts';
import { restoreSearchPatterns } from '../editor/search-memory.ts';
import { setVimVariable } from '../editor/vim-variables.ts';
import { dropAllKeys, keyStream } from '../modes/key-stream.ts';
import { interpreterOf } from '../script/state.ts';

/** After a limit or `:quit` has unwound everything: the text and the variables stay, and whatever was under way is over. */
export function recover(vim: Editor): void {
  const state = interpreterOf(vim);
  while (vim.context.parent) vim.context = vim.context.parent;
  if (state.callDepth > 0) restoreSearchPatterns(vim, 0);
  state.callDepth = state.commandDepth = state.caught.length = 0;
  state.runner = state.postponed = state.failedNode = undefined;
  Object.assign(vim.flow, new ErrorFlow());
  setVimVariable(vim, 'exception', '');
  setVimVariable(vim, 'throwpoint', '');
  vim.modifiers = NO_MODIFIERS;
  vim.sandbox = vim.textLock = vim.inGlobal = vim.messages.silent = redirections(vim).captures = 0;
  vim.messages.capture = undefined;
  vim.messages.unredirected = false;
  vim.mode = 'normal';
  keyStream(vim).closed = 0;
  dropAllKeys(vim);
  clampCursor(vim);
}
