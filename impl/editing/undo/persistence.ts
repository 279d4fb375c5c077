// Keeps the undo tree in a file (`:help undo-persistence`).
import type { Editor } from '../../editor/editor.ts';
import { absolutePath, expandEnvironment, hostPath, isDirectory, statFile } from '../../editor/file-paths.ts';
import { message, warning } from '../../editor/messages.ts';
import { optionItems } from '../../editor/options/access.ts';
import { endUndoStep, undoTreeOf } from '../../editor/undo.ts';
import { fail } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { headOf, joinPath, tailOf } from '../../text/paths.ts';
import { decodeUndoFile, encodeUndoFile, SIGNATURE } from './file-format.ts';

/** The undo files that a file may have, by the usable entries of 'undodir'. */
export function undoFileNames(vim: Editor, name: Bytes): Bytes[] {
  if (name === '') return [];
  const path = absolutePath(vim, name, true);
  return optionItems(vim.options.undodir).flatMap((item) => {
    if (item === '.') return [joinPath(headOf(path), `.${tailOf(path)}.un~`)];
    const directory = expandEnvironment(vim, item);
    return isDirectory(vim, directory) ? [joinPath(directory, path.replaceAll('/', '%'))] : [];
  });
}

function isOtherFile(vim: Editor, name: Bytes): boolean {
  return vim.host.files.read(hostPath(vim, name))?.startsWith(SIGNATURE) === false;
}

/** With nothing to undo, the old file goes and there is no new one. It is no more readable than the buffer's file. */
function save(vim: Editor, name: Bytes): void {
  const { buffer, host } = vim;
  const tree = undoTreeOf(buffer);
  const path = hostPath(vim, name);
  if (tree.stepCount === 0 && !tree.line) {
    if (!isDirectory(vim, name)) host.files.remove(path);
    return;
  }
  endUndoStep(vim, true);
  if (!host.files.write(path, encodeUndoFile(buffer, tree))) fail(828, name);
  host.files.setMode(path, ((buffer.path && statFile(vim, buffer.path)?.mode) || 0o600) & 0o666);
}

export function writeUndoFile(vim: Editor, name: Bytes, force: boolean): void {
  if (!force && isOtherFile(vim, name)) message(vim, `Will not overwrite, this is not an undo file: ${name}`);
  else save(vim, name);
}

function load(vim: Editor, name: Bytes, isAsked: boolean): void {
  const tree = decodeUndoFile(vim.buffer, vim.host.files.read(hostPath(vim, name)) ?? fail(822, name));
  if (tree === 'signature') fail(823, name);
  if (tree === 'version') fail(824, name);
  if (tree === 'corrupt') fail(825, 'end marker', name);
  if (tree !== 'contents') Object.assign(undoTreeOf(vim.buffer), tree);
  if (!isAsked) return;
  if (tree === 'contents') warning(vim, 'File contents changed, cannot use undo info');
  else message(vim, `Finished reading undo file ${name}`);
}

export function readUndoFile(vim: Editor, name: Bytes): void {
  load(vim, name, true);
}

/** Call when the whole current buffer has been written to its own file, before BufWritePost. */
export function saveOwnUndoFile(vim: Editor): void {
  const [name] = vim.buffer.options.undofile ? undoFileNames(vim, vim.buffer.path) : [];
  if (name !== undefined && !isOtherFile(vim, name)) save(vim, name);
}

/** Call when the current buffer has been read from its file, before BufReadPost. */
export function loadOwnUndoFile(vim: Editor): void {
  const names = vim.buffer.options.undofile ? undoFileNames(vim, vim.buffer.path) : [];
  const name = names.find((each) => statFile(vim, each));
  if (name !== undefined) load(vim, name, false);
}
