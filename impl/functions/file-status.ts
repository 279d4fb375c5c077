import type { Editor } from '../editor/editor.ts';
import { absolutePath, hostPath } from '../editor/file-names.ts';
import { fail } from '../errors/errors.ts';
import type { FileInfo, FileSystem } from '../host/host.ts';
import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import type { Bytes } from '../text/bytes.ts';
import { toText } from '../values/convert.ts';
import type { Value } from '../values/value.ts';
import { lenientText } from './arguments.ts';

/** The empty name is no file, though as a path it would be the current directory. */
export const pathOf = (vim: Editor, name: Bytes): Bytes => name && hostPath(vim, name);

export const permissions = (mode: number): Bytes =>
  [...'rwxrwxrwx'].map((letter, at) => (mode & (0o400 >> at) ? letter : '-')).join('');
export const sizeOf = (info: FileInfo): number => (info.kind === 'dir' ? 0 : info.size);
export const secondsOf = (info: FileInfo): number => Math.floor(info.modified / 1000);

function ofFile(compute: (info: FileInfo | undefined, files: FileSystem, path: Bytes) => Value | boolean): FunctionRow {
  return {
    args: [1, 1],
    run(vim, name) {
      const { files } = vim.host;
      const path = pathOf(vim, lenientText(vim, name));
      return compute(path === '' ? undefined : files.stat(path), files, path);
    },
  };
}

/** The full path of a program that can be run, looked for in `$PATH` unless its name has a directory. */
export function findProgram(vim: Editor, name: Bytes, searchPath = vim.environment.get('PATH')): Bytes | undefined {
  const { files } = vim.host;
  const places = name.includes('/')
    ? [name]
    : (searchPath?.split(':') ?? []).map((folder) => `${folder || '.'}/${name}`);
  return places
    .map((place) => absolutePath(vim, place))
    .find((path) => files.stat(path)?.kind === 'file' && files.can(path, 'execute'));
}

function setPermissions(vim: Editor, name: Value, letters: Value): boolean {
  const [file, mode] = [toText(name), toText(letters)];
  if (mode.length !== 9) fail(475, mode);
  return (
    file !== '' &&
    vim.host.files.setMode(pathOf(vim, file), parseInt(mode.replace(/[^-]/g, '1').replaceAll('-', '0'), 2))
  );
}

const readable = ofFile((info, files, path) => info !== undefined && info.kind !== 'dir' && files.can(path, 'read'));

export const fileStatusFunctions: FunctionTable = {
  filereadable: readable,
  file_readable: readable,
  filewritable: ofFile((info, files, path) => (info && files.can(path, 'write') ? (info.kind === 'dir' ? 2 : 1) : 0)),
  isdirectory: ofFile((info) => info?.kind === 'dir'),
  getfperm: ofFile((info) => (info ? permissions(info.mode) : '')),
  getfsize: ofFile((info) => (info ? sizeOf(info) : -1)),
  getftime: ofFile((info) => (info ? secondsOf(info) : -1)),
  getftype: ofFile((info, files, path) => (files.readLink(path) === undefined ? (info?.kind ?? '') : 'link')),
  setfperm: { args: [2, 2], run: setPermissions },
  executable: { args: [1, 1], run: (vim, name) => findProgram(vim, lenientText(vim, name)) !== undefined },
  exepath: { args: [1, 1], run: (vim, name) => findProgram(vim, lenientText(vim, name)) ?? '' },
};
