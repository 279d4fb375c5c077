// :help backup. The host never leaves a file half written, so a copy is made only where it is to be kept.
// For 'writebackup' there just has to be a place for one.
import type { Editor } from '../../editor/editor.ts';
import { hostPath, isDirectory, statFile } from '../../editor/file-paths.ts';
import { optionItems } from '../../editor/options/access.ts';
import { matchesFileList } from '../../editor/wildcards.ts';
import type { Bytes } from '../../text/bytes.ts';
import { headOf, joinPath, tailOf } from '../../text/paths.ts';

function backupPath(vim: Editor, path: Bytes, directory: Bytes): Bytes | undefined {
  const folder = /^\.(\/|$)/.test(directory) ? joinPath(headOf(path), directory.slice(2)) : hostPath(vim, directory);
  const name = directory.endsWith('//') ? path.replaceAll('/', '%') : tailOf(path);
  return isDirectory(vim, folder) ? joinPath(folder, name + (vim.options.backupext || '.bak')) : undefined;
}

/** Keeps what 'backup' and 'patchmode' ask for of a file that is about to be overwritten. False if it cannot. */
export function keepOldContents(vim: Editor, path: Bytes, appending: boolean): boolean {
  const { backup, writebackup, backupdir, backupskip, patchmode } = vim.options;
  const { files } = vim.host;
  if ((appending && patchmode === '') || matchesFileList(vim, backupskip, path)) return true;
  if (!backup && patchmode === '')
    return !writebackup || !statFile(vim, path) || optionItems(backupdir).some((each) => backupPath(vim, path, each));
  const info = statFile(vim, path);
  const copyTo = (target: Bytes | undefined): boolean =>
    target !== undefined && files.write(target, files.read(path) ?? '') && (!info || files.setMode(target, info.mode));
  if (patchmode !== '' && !statFile(vim, path + patchmode)) return copyTo(path + patchmode);
  return !backup || !info || optionItems(backupdir).some((directory) => copyTo(backupPath(vim, path, directory)));
}
