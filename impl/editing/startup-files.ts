// The files that the editor is started with.
import { fireEvent } from '../editor/autocommands.ts';
import { banning } from '../editor/bans.ts';
import { bufferFile } from '../editor/buffer-file.ts';
import { nameBuffer } from '../editor/buffers.ts';
import type { Editor } from '../editor/editor.ts';
import { checkArgument } from '../editor/windows/arguments.ts';
import { workspace } from '../editor/windows/state.ts';
import type { Bytes } from '../text/bytes.ts';
import { argumentFor } from './arguments.ts';
import { loadBuffer } from './buffers/loading.ts';
import { shortenNames } from './windows/directories.ts';

/** Call before any script runs. The first file goes to the buffer that is there already. */
export function setArguments(vim: Editor, names: readonly Bytes[]): void {
  if (names.length === 0) return;
  const [name, ...others] = names;
  nameBuffer(vim, vim.buffer, name);
  vim.buffer.loaded = false;
  bufferFile(vim.buffer).everLoaded = false;
  workspace(vim).argumentList.items = [{ name, bufferNumber: 1 }, ...others.map((each) => argumentFor(vim, each))];
}

/** Call after the start-up scripts, whether or not there is a file. */
export function openFirstFile(vim: Editor): void {
  shortenNames(vim, false);
  banning(vim, ['BufEnter'], () => (vim.buffer.loaded ? fireEvent(vim, 'BufWinEnter') : loadBuffer(vim)));
  checkArgument(vim);
}

/** For the argument `-`, in place of `openFirstFile`. */
export function readStandardInput(vim: Editor): void {
  loadBuffer(vim, {}, vim.host.readStandardInput());
}
