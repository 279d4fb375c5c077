import { autocommands, fireEvent } from '../editor/autocommands.ts';
import type { Buffer } from '../editor/buffer.ts';
import type { Editor } from '../editor/editor.ts';
import { setVimVariable } from '../editor/vim-variables.ts';
import { allWindows, workspace } from '../editor/windows/state.ts';
import { Exit } from '../errors/errors.ts';

/** Tells the autocommands that the editor ends, and unwinds to the entry. */
export function exitEditor(vim: Editor, code: number): never {
  const status = code + (vim.exMode ? vim.flow.exitCode : 0);
  workspace(vim).exiting = true;
  setVimVariable(vim, 'exiting', status);
  for (const buffer of new Set<Buffer>(allWindows(vim).map((window) => window.buffer))) {
    fireEvent(vim, 'BufWinLeave', { buffer, pattern: buffer.name });
  }
  for (const buffer of vim.buffers.filter((each) => each.loaded))
    fireEvent(vim, 'BufUnload', { buffer, pattern: buffer.name });
  autocommands(vim).blocked = 0;
  fireEvent(vim, 'VimLeavePre');
  fireEvent(vim, 'VimLeave');
  throw new Exit(status);
}
