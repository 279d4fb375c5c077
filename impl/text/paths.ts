// File names as text. Nothing here looks at a file.
import type { Bytes } from './bytes.ts';
import { charLength } from './characters.ts';

export function tailOf(path: Bytes): Bytes {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** As the `:h` modifier, but empty where there is no directory. */
export function headOf(path: Bytes): Bytes {
  let end = path.lastIndexOf('/') + 1;
  const root = /^\/*/.exec(path)![0].length;
  while (end > root && path[end - 1] === '/') end--;
  return path.slice(0, end);
}

export function joinPath(directory: Bytes, name: Bytes): Bytes {
  return directory === '' || directory.endsWith('/') ? directory + name : `${directory}/${name}`;
}

export function isUrl(name: Bytes): boolean {
  return /^[A-Za-z](?:[A-Za-z-]*[A-Za-z])?:(?:\/\/|\\\\)/.test(name);
}

export function isAbsolutePath(name: Bytes): boolean {
  return name[0] === '/' || name[0] === '~';
}

/** An absolute path with no `.`, `..` or empty part. */
export function normalizePath(path: Bytes): Bytes {
  if (path[0] === '/' && !/\/\.?\.?(?:\/|$)/.test(path)) return path;
  const parts: Bytes[] = [];
  for (const part of path.split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return `/${parts.join('/')}`;
}

/** The part of `path` below `directory`, if it is there. */
export function relativePath(path: Bytes, directory: Bytes): Bytes | undefined {
  const prefix = joinPath(directory, '');
  return path.startsWith(prefix) ? path.slice(prefix.length) : undefined;
}

/** `simplify()`. `canCancel` is asked before `..` takes away the last part of a path. */
export function simplifyPath(path: Bytes, canCancel: (path: Bytes) => boolean = () => true): Bytes {
  const root = /^\/\/(?!\/)|^\/|^/.exec(path)![0];
  const given = path.split('/').filter((part) => part !== '');
  const parts: Bytes[] = [];
  let frozen = false;
  for (const [index, part] of given.entries()) {
    const last = parts.at(-1);
    if (part === '.') {
      if (parts.length === 0 && root === '' && given[index - 1] !== '.') parts.push(part);
    } else if (part !== '..') parts.push(part);
    else if (last === '.') parts[0] = part;
    else if (last !== undefined && last !== '..' && !frozen && canCancel(root + parts.join('/'))) parts.pop();
    else if (last !== undefined || root === '') {
      frozen ||= last !== undefined && last !== '..';
      parts.push(part);
    }
  }
  if (parts.length === 0) return root || (path.endsWith('/') ? (path.includes('..') ? '' : './') : path && '.');
  return root + parts.join('/') + (path.endsWith('/') ? '/' : '');
}

/** `pathshorten()`. */
export function shortenPath(path: Bytes, length = 1): Bytes {
  return path.replace(/[^/]+(?=\/)/g, (part) => {
    let end = 0;
    for (let kept = 0; kept < length && end < part.length; end += charLength(part, end))
      if (part[end] !== '~' && part[end] !== '.') kept++;
    return part.slice(0, end);
  });
}

/** `fnameescape()`. */
export function escapeFileName(name: Bytes): Bytes {
  return name.replace(/[ \t\n*?[{`$\\%#'"|!<]|^[>+]|^-$/g, '\\$&');
}

/** A backslash takes the meaning from the character after it. */
export function unescapeFileName(name: Bytes): Bytes {
  return name.replace(/\\(.)/gs, '$1');
}

export function hasWildcard(name: Bytes): boolean {
  return /[*?[{]/.test(name.replace(/\\./gs, ''));
}

/** `glob2regpat()`. `depth` is 0 where the braces pair up. */
export function globToPattern(glob: Bytes): { pattern: Bytes; depth: number } {
  if (glob === '') return { pattern: '^$', depth: 0 };
  const body = glob.replace(/^\*+(?=.)/s, '').replace(/(?<=[^\\])\*+$/s, '');
  const isOpen = glob.endsWith('*');
  let depth = 0;
  const translated = (body === '*' && glob.length > 1 ? '*' : body).replace(/\\\\\\\{|\\.?|\*+|[.~?{},]/gs, (item) => {
    if (item[0] === '*') return '.*';
    if (item === '\\\\\\{') return '\\{';
    if (item[0] === '\\') return item.length === 1 ? '' : /[?,%#\s{}]/.test(item[1]) ? item[1] : item;
    if (item === '{' || item === '}') depth += item === '{' ? 1 : -1;
    return { '.': '\\.', '~': '\\~', '?': '.', '{': '\\(', '}': '\\)' }[item] ?? (depth > 0 ? '\\|' : ',');
  });
  return { pattern: (glob[0] === '*' ? '' : '^') + translated + (isOpen ? '' : '$'), depth };
}
