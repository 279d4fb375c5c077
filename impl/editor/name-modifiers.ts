// :help filename-modifiers
import type { Bytes } from '../text/bytes.ts';
import { headOf, isAbsolutePath, joinPath, relativePath } from '../text/paths.ts';
import type { Editor } from './editor.ts';
import { absolutePath, expandEnvironment, isDirectory, withTilde } from './file-paths.ts';

export interface ModifiedName {
  readonly name: Bytes;
  /** The index after the last modifier. */
  readonly end: number;
  /** Both `:p` and `:h` were used, which gives even an empty name a meaning. */
  readonly isDirectory: boolean;
}

const expandTilde = (vim: Editor, name: Bytes): Bytes => (name[0] === '~' ? expandEnvironment(vim, name) : name);

function fullName(vim: Editor, given: Bytes): Bytes {
  let name = expandTilde(vim, given);
  const hasDots = /\/\.\.?(\/|$)/.test(name);
  if (hasDots || !isAbsolutePath(name)) name = absolutePath(vim, name, hasDots);
  return isDirectory(vim, name) ? joinPath(name, '') : name;
}

function shortened(vim: Editor, name: Bytes, modifier: Bytes, isFull: boolean): Bytes {
  const full = isFull ? name : name[0] === '~' ? expandTilde(vim, name) : absolutePath(vim, name);
  if (modifier === '~') return withTilde(vim, full)[0] === '~' ? withTilde(vim, full) : name;
  const directory = full[0] === '~' ? withTilde(vim, vim.directory) : vim.directory;
  return full.startsWith(`${directory}/`) ? relativePath(full, directory)!.replace(/^\/+/, '') : name;
}

/** `:e` and `:r` move the two ends of the result within `name`, since `:e:e` takes back what `:e` left out. */
function applyExtensions(name: Bytes, start: number, letters: Bytes): Bytes {
  const tail = name.lastIndexOf('/') + 1;
  let end = name.length;
  for (const letter of letters) {
    const from = letter === 'e' && start > tail ? start - 2 : end - 1;
    const dot = from < 0 ? -1 : name.lastIndexOf('.', from);
    if (letter === 'r') end = dot > Math.max(start, tail) ? dot : end;
    else if (dot > tail) start = dot + 1;
    else if (start <= tail) end = start;
  }
  return name.slice(start, end);
}

export function escapeForShell(text: Bytes): Bytes {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/** Applies the modifiers that `text` has from `at` on. They count only in their proper order. */
export function modifyName(vim: Editor, given: Bytes, text: Bytes, at: number): ModifiedName {
  const modifiers = /(:p)?((?::[.~8])*)((?::h)*)(?::8)?(:t)?((?::[er])*)(?::(g?)s(.)(.*?)\7(.*?)\7)?/sy;
  let [name, isFull, isHead] = [given, false, false];
  for (modifiers.lastIndex = at; ;) {
    const [, full, shorten, heads, tail, extensions, global, , pattern, replacement] = modifiers.exec(text)!;
    if (full) [name, isFull] = [fullName(vim, name), true];
    for (const [index, modifier] of [...shorten.replace(/[:8]/g, '')].entries()) {
      name = shortened(vim, name, modifier, !!full && index === 0);
    }
    for (let count = heads.length / 2; count > 0; count--) [name, isHead] = [headOf(name) || '.', true];
    name = applyExtensions(name, tail ? name.lastIndexOf('/') + 1 : 0, extensions.replaceAll(':', ''));
    if (pattern === undefined) break;
    name = String(vim.services.call(vim, 'substitute', [name, pattern, replacement, global]) ?? name);
  }
  const quotes = text.startsWith(':S', modifiers.lastIndex);
  return {
    name: quotes ? escapeForShell(name) : name,
    end: modifiers.lastIndex + (quotes ? 2 : 0),
    isDirectory: isFull && isHead,
  };
}
