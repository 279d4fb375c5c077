// Listing, making, moving and removing the entries of directories.
import type { Editor } from '../editor/editor.ts';
import { attempt } from '../editor/error-flow.ts';
import { defineState } from '../editor/feature-state.ts';
import { fail } from '../errors/errors.ts';
import type { FileSystem } from '../host/host.ts';
import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import { callValue, deferCall, isInFunction, itemCallback } from '../script/services.ts';
import type { Bytes } from '../text/bytes.ts';
import { compareIgnoringCase } from '../text/case.ts';
import { toIndex, toInt32, toText } from '../values/convert.ts';
import { Dict, Funcref, List, type Value } from '../values/value.ts';
import { emptyList, lenientText, minusOne, refuseInSandbox, requireNonNullDict } from './arguments.ts';
import { pathOf, permissions, secondsOf, sizeOf } from './file-status.ts';

const temporaryNames = defineState(() => ({ next: 0 }));

export function temporaryName(vim: Editor): Bytes {
  const folder = vim.host.files.temporaryDirectory();
  return folder === undefined ? '' : `${folder}/${temporaryNames(vim).next++}`;
}

export function requireFunctionBody(vim: Editor): void {
  if (!isInFunction(vim)) fail(193, 'defer');
}

export function deleteOnReturn(vim: Editor, path: Bytes, flags: Bytes): void {
  deferCall(vim, new Funcref('delete'), flags ? [path, flags] : [path]);
}

const isDirectory = (files: FileSystem, path: Bytes): boolean => files.stat(path)?.kind === 'dir';
const isRealDirectory = (files: FileSystem, path: Bytes): boolean =>
  isDirectory(files, path) && files.readLink(path) === undefined;

function removeTree(files: FileSystem, path: Bytes): boolean {
  if (isRealDirectory(files, path)) for (const name of files.list(path) ?? []) removeTree(files, `${path}/${name}`);
  return files.remove(path);
}

function remove(vim: Editor, name: Value, flagLetters: Value = ''): number {
  refuseInSandbox(vim);
  const { files } = vim.host;
  const path = pathOf(vim, lenientText(vim, name)) || fail(474);
  const flags = lenientText(vim, flagLetters);
  if (flags === 'rf') return removeTree(files, path) ? 0 : -1;
  if (flags !== '' && flags !== 'd') fail(15, flags);
  return isRealDirectory(files, path) === (flags === 'd') && files.remove(path) ? 0 : -1;
}

function rename(vim: Editor, from: Value, to: Value): number {
  refuseInSandbox(vim);
  const { files } = vim.host;
  const [target, source] = [to, from].map((name) => pathOf(vim, lenientText(vim, name)));
  if (source === target || (files.stat(source) && target !== '' && files.rename(source, target))) return 0;
  const [info, data] = [files.stat(source), files.read(source)];
  const isFolder = isDirectory(files, source);
  if (!info || (data === undefined && !isFolder) || !files.write(target, data ?? '')) return -1;
  files.setMode(target, info.mode);
  // What cannot be moved is copied. With a directory that fails only once the new file is there.
  if (isFolder) fail(210, lenientText(vim, from));
  files.remove(source);
  return 0;
}

/** The directories from the first that is missing down to the one named. */
function missingDirectories(vim: Editor, name: Bytes): Bytes[] {
  const parent = name.replace(/\/*[^/]*$/, '');
  return parent === '' || isDirectory(vim.host.files, pathOf(vim, parent))
    ? [name]
    : [...missingDirectories(vim, parent), name];
}

function makeDirectory(vim: Editor, given: Value, flagLetters: Value = '', mode: Value = 0o755): boolean {
  refuseInSandbox(vim);
  const { files } = vim.host;
  const name = lenientText(vim, given).replace(/(?<=[^/])\/+$/, '');
  if (name === '') return false;
  const bits = toInt32(mode);
  if (bits === -1) return false;
  const flags = lenientText(vim, flagLetters);
  if (/[DR]/.test(flags)) requireFunctionBody(vim);
  if (flags.includes('p') && isDirectory(files, pathOf(vim, name))) return true;
  const names = flags.includes('p') ? missingDirectories(vim, name) : [name];
  const make = (one: Bytes): boolean => files.makeDirectory(pathOf(vim, one), bits & 0o7777) || fail(739, one);
  names.slice(0, -1).every((parent) => attempt(vim, false, make, parent));
  make(name);
  if (/[DR]/.test(flags)) deleteOnReturn(vim, pathOf(vim, names[0]), flags.includes('R') ? 'rf' : 'd');
  return true;
}

/** The name that /etc/passwd or /etc/group gives an id. */
function accountName(files: FileSystem, table: Bytes, id: number | undefined): Bytes {
  const rows = (files.read(table) ?? '').split('\n').map((row) => row.split(':'));
  return rows.find((row) => row[2] === String(id))?.[0] ?? '';
}

function describeEntry(files: FileSystem, folder: Bytes, name: Bytes): Dict {
  const info = files.stat(`${folder}/${name}`);
  const isLink = files.readLink(`${folder}/${name}`) !== undefined;
  return Dict.of({
    name,
    size: info ? sizeOf(info) : -1,
    time: info ? secondsOf(info) : -1,
    type: isLink ? (info?.kind === 'dir' ? 'linkd' : 'link') : (info?.kind ?? ''),
    perm: info ? permissions(info.mode) : '',
    user: accountName(files, '/etc/passwd', info?.owner),
    group: accountName(files, '/etc/group', info?.group),
  });
}

function nameOrder(options: Value | undefined): ((a: Bytes, b: Bytes) => number) | undefined {
  const how = options === undefined ? 'case' : toText(requireNonNullDict(options, 3).get('sort') ?? fail(857, 'sort'));
  return how === 'none' ? undefined : how === 'icase' ? compareIgnoringCase : (a, b) => (a < b ? -1 : 1);
}

/** The script gives 1 to keep an entry, 0 to skip it and -1 to stop. */
function chosen<T extends { value: Value }>(vim: Editor, entries: T[], choice: Value): T[] {
  return itemCallback(vim, choice, (call) => {
    const kept: T[] = [];
    for (const entry of entries) {
      const result = choice instanceof Funcref ? callValue(vim, choice, [entry.value]) : call(0, entry.value);
      const verdict = result === undefined ? 0 : attempt(vim, -1, toIndex, result);
      if (verdict < 0) break;
      if (verdict > 0) kept.push(entry);
    }
    return kept;
  });
}

function listing(describe: (files: FileSystem, folder: Bytes, name: Bytes) => Value): FunctionRow {
  return {
    args: [1, 3],
    onError: emptyList,
    run(vim, directory, choice?: Value, options?: Value) {
      const { files } = vim.host;
      const given = lenientText(vim, directory);
      const order = nameOrder(options);
      const folder = pathOf(vim, given);
      const names = (folder && files.list(folder)) || fail(484, given);
      const all = names.map((name) => ({ name, value: describe(files, folder, name) }));
      const entries = choice === undefined ? all : chosen(vim, all, choice);
      if (order) entries.sort((a, b) => order(a.name, b.name));
      return new List(entries.map(({ value }) => value));
    },
  };
}

export const directoryFunctions: FunctionTable = {
  delete: { args: [1, 2], onError: minusOne, run: remove },
  rename: { args: [2, 2], onError: minusOne, run: rename },
  mkdir: { args: [1, 3], run: makeDirectory },
  readdir: listing((_files, _folder, name) => name),
  readdirex: listing(describeEntry),
  tempname: { args: [0, 0], base: 0, run: temporaryName },
};
