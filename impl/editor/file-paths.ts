// File names in relation to the current directory, the home directory and the environment.
import { fail } from '../errors/errors.ts';
import { compilePattern } from '../patterns/compile.ts';
import type { Pattern } from '../patterns/pattern.ts';
import type { Bytes } from '../text/bytes.ts';
import { globToPattern, headOf, isUrl, joinPath, relativePath, simplifyPath, tailOf } from '../text/paths.ts';
import type { FileInfo } from '../host/host.ts';
import type { Editor } from './editor.ts';
import { matchContext } from './patterns.ts';

const MAX_LINKS = 100;

/** The path to hand to the host: absolute, and otherwise as given. */
export function hostPath(vim: Editor, name: Bytes): Bytes {
  return name[0] === '/' ? name : joinPath(vim.directory, name);
}

export function statFile(vim: Editor, name: Bytes): FileInfo | undefined {
  return name === '' ? undefined : vim.host.files.stat(hostPath(vim, name));
}

export function isDirectory(vim: Editor, name: Bytes): boolean {
  return statFile(vim, name)?.kind === 'dir';
}

/** The absolute path with every symbolic link followed; `undefined` if the links go round in a circle. */
export function realPath(vim: Editor, name: Bytes): Bytes | undefined {
  const waiting = hostPath(vim, name).split('/').reverse();
  let path = '';
  for (let links = 0; waiting.length > 0;) {
    const part = waiting.pop()!;
    if (part === '..') path = path.slice(0, Math.max(0, path.lastIndexOf('/')));
    if (part === '' || part === '.' || part === '..') continue;
    const target = vim.host.files.readLink(`${path}/${part}`);
    if (target === undefined) path += `/${part}`;
    else if (++links > MAX_LINKS) return undefined;
    else {
      if (target[0] === '/') path = '';
      waiting.push(...target.split('/').reverse());
    }
  }
  return path || '/';
}

/** The full name as Vim makes it: the directory is resolved where it exists, the last part is left alone. */
export function absolutePath(vim: Editor, name: Bytes, resolve = false): Bytes {
  if (isUrl(name) || (!resolve && (name[0] === '/' || name[0] === '~'))) return name;
  const endsInParent = name.endsWith('/..');
  const directory = endsInParent ? name : headOf(name);
  if (directory === '') return name === '.' || name === '' ? vim.directory : joinPath(vim.directory, name);
  if (!isDirectory(vim, directory)) return hostPath(vim, name);
  const real = realPath(vim, directory) ?? directory;
  return endsInParent || /^\.?$/.test(tailOf(name)) ? real : joinPath(real, tailOf(name));
}

/** Relative to the current directory where the file is below it. */
export function shortName(vim: Editor, path: Bytes): Bytes {
  return relativePath(path, vim.directory) || path;
}

/** With `~` for the home directory, at the start of each item where it is a list. */
export function withTilde(vim: Editor, text: Bytes, isList = false): Bytes {
  const home = vim.environment.get('HOME');
  if (!home || !text.includes(home)) return text;
  const shorten = (path: Bytes): Bytes =>
    path === home || path.startsWith(`${home}/`) ? `~${path.slice(home.length)}` : path;
  return isList ? text.replace(/[^, ]+/g, shorten) : shorten(text);
}

function homeOf(vim: Editor, user: Bytes): Bytes | undefined {
  const accounts = (vim.host.files.read('/etc/passwd') ?? '').split('\n');
  return accounts.find((account) => account.startsWith(`${user}:`))?.split(':')[5];
}

/** Expands `$NAME`, `${NAME}`, and `~` or `~user` where a name starts. With `escaping`, blanks in the values get a backslash. */
export function expandEnvironment(vim: Editor, text: Bytes, escaping = false): Bytes {
  if (!/[$~]/.test(text)) return text;
  const item = /`=[^`]*`?|\\.|(?:\$(\w+)|\$\{([^}]*)\}|(?<=^|[ ,])~([\w.-]*)(?=$|[/ ,\t\n]))(\/?)/gs;
  return text.replace(item, (whole, plain?: Bytes, braced?: Bytes, user?: Bytes, slash?: Bytes) => {
    const value =
      slash === undefined ? undefined : user ? homeOf(vim, user) : vim.environment.get(plain ?? braced ?? 'HOME');
    if (!value) return whole;
    return (escaping ? value.replace(/[ \t]/g, '\\$&') : value) + (value.endsWith('/') ? '' : slash);
  });
}

/** `simplify()`: `..` cancels a directory unless that is a link or cannot be entered. */
export function simplifyName(vim: Editor, name: Bytes): Bytes {
  return simplifyPath(name, (path) => {
    const full = hostPath(vim, path);
    const info = vim.host.files.stat(full);
    if (vim.host.files.readLink(full) === undefined) return !info || info.kind === 'dir';
    return info?.kind === 'dir' && realPath(vim, `${full}/..`) === realPath(vim, headOf(full));
  });
}

/** The pattern that a file pattern such as `*.{c,h}` stands for. */
export function patternOfGlob(glob: Bytes): Bytes {
  const { pattern, depth } = globToPattern(glob);
  return depth === 0 ? pattern : fail(depth < 0 ? 219 : 220);
}

export function compileNamePattern(source: Bytes, magic = true): Pattern {
  return compilePattern(source, { magic, cpoptions: '', lastReplacement: undefined });
}

export function matchesFilePattern(vim: Editor, glob: Bytes, name: Bytes): boolean {
  if (/^\*?[\w.-]+$/.test(glob) && !vim.options.fileignorecase) {
    return glob[0] === '*' ? name.endsWith(glob.slice(1)) : name === glob;
  }
  return compileNamePattern(patternOfGlob(glob)).test(name, vim.options.fileignorecase, matchContext(vim));
}
