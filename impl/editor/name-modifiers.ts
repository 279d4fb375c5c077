// :help filename-modifiers
import type { Bytes } from '../text/bytes.ts';
import { headOf, isAbsolutePath, joinPath, relativePath, tailOf } from '../text/paths.ts';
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

/**
 * The last part of a name is a root and its extensions. `:r` drops the last of those that are left, `:e` keeps only
 * that one, and each further `:e` takes in one more.
 */
function applyExtensions(name: Bytes, onlyTail: boolean, letters: Bytes): Bytes {
  const tail = tailOf(name);
  const pieces = tail.split(/(?<=.)\./s);
  let [first, count] = [0, pieces.length];
  for (const letter of letters) {
    if (letter === 'r') count = Math.max(first + 1, count - 1);
    else if (first === 0 && count === 1) return '';
    else first = Math.max(1, (first || count) - 1);
  }
  return (onlyTail || first > 0 ? '' : name.slice(0, name.length - tail.length)) + pieces.slice(first, count).join('.');
}

export function escapeForShell(text: Bytes): Bytes {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/** Applies the modifiers that `text` has from `at` on. They count only in their proper order. */
export function modifyName(vim: Editor, given: Bytes, text: Bytes, at: number): ModifiedName {
  if (text[at] !== ':') return { name: given, end: at, isDirectory: false };
  const modifiers = /(:p)?((?::[.~8])*)((?::h)*)(?::8)?(:t)?((?::[er])*)(?::(g?)s(.)(.*?)\7(.*?)\7)?/sy;
  let [name, isFull, isHead] = [given, false, false];
  for (modifiers.lastIndex = at; ;) {
    const [, full, shorten, heads, tail, extensions, global, , pattern, replacement] = modifiers.exec(text)!;
    if (full) [name, isFull] = [fullName(vim, name), true];
    for (const [index, modifier] of [...shorten.replace(/[:8]/g, '')].entries()) {
      name = shortened(vim, name, modifier, !!full && index === 0);
    }
    for (let count = heads.length / 2; count > 0; count--) [name, isHead] = [headOf(name) || '.', true];
    name = applyExtensions(name, !!tail, extensions.replaceAll(':', ''));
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
