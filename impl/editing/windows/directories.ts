// The current directory, which a window or a tab page may have its own of.
import { fireEvent } from '../../editor/autocommands.ts';
import { isBanned } from '../../editor/bans.ts';
import { isNotFile } from '../../editor/buffer-file.ts';
import type { Editor } from '../../editor/editor.ts';
import { isDirectory, realPath, shortName } from '../../editor/file-paths.ts';
import { tabState, windowState, workspace } from '../../editor/windows/state.ts';
import { errorText, fail, VimError } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { headOf, isAbsolutePath, isUrl } from '../../text/paths.ts';
import { findInPath } from '../files/find-file.ts';

export type DirectoryScope = 'global' | 'tabpage' | 'window';

/** Makes the names of buffers relative to the current directory. Without `all`, only those that are absolute. */
export function shortenNames(vim: Editor, all: boolean): void {
  for (const buffer of vim.buffers) {
    if (buffer.name === '' || isNotFile(buffer) || isUrl(buffer.name)) continue;
    if (all || isAbsolutePath(buffer.name)) buffer.name = shortName(vim, buffer.path);
  }
}

function moveTo(vim: Editor, directory: Bytes): void {
  vim.directory = directory;
  shortenNames(vim, true);
}

/** After another window was entered. */
export function followWindowDirectory(vim: Editor): void {
  const state = workspace(vim);
  const local = windowState(vim.window).directory ?? tabState(vim.tab).directory;
  if (local !== undefined) {
    state.globalDirectory ??= vim.directory;
    moveTo(vim, local);
  } else if (state.globalDirectory !== undefined) {
    moveTo(vim, state.globalDirectory);
    state.globalDirectory = undefined;
  }
}

/** 'autochdir' */
export function followBufferDirectory(vim: Editor): void {
  if (!vim.options.autochdir || (vim.starting && !workspace(vim).followsAtStart) || vim.buffer.path === '') return;
  const directory = headOf(vim.buffer.path);
  if (directory === vim.directory || !isDirectory(vim, directory)) return;
  fireEvent(vim, 'DirChangedPre', { pattern: 'auto', file: directory, data: { directory } });
  moveTo(vim, directory);
  fireEvent(vim, 'DirChanged', { pattern: 'auto', file: directory });
}

/** `:cd`, `:tcd` or `:lcd`. */
export function changeDirectory(vim: Editor, given: Bytes, scope: DirectoryScope): void {
  const [state, tab, window] = [workspace(vim), tabState(vim.tab), windowState(vim.window)];
  const owner = { global: state, tabpage: tab, window }[scope];
  if (isBanned(vim, 'change buffer information')) fail(811);
  const name = given === '-' ? (owner.previousDirectory ?? fail(186)) : given || (vim.environment.get('HOME') ?? '');
  const old = vim.directory;
  const differs = name !== old;
  if (differs) fireEvent(vim, 'DirChangedPre', { pattern: scope, file: name, data: { directory: name } });
  const [found] = findInPath(vim, name, vim.options.cdpath, { directories: true, limit: 1 });
  const directory = found === undefined ? undefined : realPath(vim, found);
  if (directory === undefined) throw new VimError(errorText(344, name), [errorText(472)]);
  owner.previousDirectory = old;
  if (scope !== 'window') tab.directory = scope === 'tabpage' ? directory : undefined;
  window.directory = scope === 'window' ? directory : undefined;
  state.globalDirectory = scope === 'global' ? undefined : (state.globalDirectory ?? old);
  moveTo(vim, directory);
  if (differs) fireEvent(vim, 'DirChanged', { pattern: scope, file: name });
}
