// From file patterns to the names of files.
import { VimError } from '../errors/errors.ts';
import type { Bytes } from '../text/bytes.ts';
import { hasWildcard, joinPath, tailOf, unescapeFileName } from '../text/paths.ts';
import { toText } from '../values/convert.ts';
import { List } from '../values/value.ts';
import type { Editor } from './editor.ts';
import {
  absolutePath,
  compileNamePattern,
  expandEnvironment,
  hostPath,
  isDirectory,
  matchesFilePattern,
  patternOfGlob,
  statFile,
} from './file-paths.ts';
import { optionItems } from './options/string-formats.ts';
import { matchContext } from './patterns.ts';

export interface WildcardOptions {
  /** A pattern that matches nothing is given back as a name. */
  readonly keepUnmatched?: boolean;
  /** 'wildignore' and 'suffixes' are not applied. */
  readonly keepAll?: boolean;
  /** A directory gets a slash. */
  readonly markDirectories?: boolean;
  /** Symbolic links count even if they lead nowhere. */
  readonly allLinks?: boolean;
  readonly ignoreCase?: boolean;
}

const MAX_DEPTH = 100;

function exists(vim: Editor, name: Bytes, options: WildcardOptions): boolean {
  if (name.endsWith('/')) return isDirectory(vim, name);
  return !!statFile(vim, name) || (!!options.allLinks && vim.host.files.readLink(hostPath(vim, name)) !== undefined);
}

function namesMatching(vim: Editor, directory: Bytes, glob: Bytes, ignoreCase: boolean): Bytes[] {
  const names = vim.host.files.list(hostPath(vim, directory));
  if (!names) return [];
  vim.budget.spend(names.length);
  try {
    const pattern = compileNamePattern(patternOfGlob(glob));
    const visible = glob[0] === '.' ? ['.', '..', ...names] : names.filter((name) => name[0] !== '.');
    return visible.filter((name) => pattern.test(name, ignoreCase, matchContext(vim)));
  } catch (thrown) {
    if (thrown instanceof VimError) return [];
    throw thrown;
  }
}

/** `done` is the part of the name that has no wildcard left. */
function walk(vim: Editor, done: Bytes, rest: Bytes, options: WildcardOptions, found: Bytes[], depth = 0): void {
  const ignoreCase = options.ignoreCase === true || vim.options.fileignorecase;
  const parts = rest.split('/');
  const wild = parts.findIndex((part) => hasWildcard(part) || (ignoreCase && /[a-z]/i.test(part)));
  if (wild < 0) {
    const name = done + unescapeFileName(rest);
    if (name !== '' && exists(vim, name, options)) found.push(name);
    return;
  }
  const directory = done + unescapeFileName(parts.slice(0, wild).join('/')) + (wild > 0 ? '/' : '');
  const glob = parts[wild];
  const after = parts.slice(wild + 1).join('/');
  const tail = wild + 1 < parts.length ? `/${after}` : '';
  if (glob === '**' && after !== '' && depth === 0) walk(vim, directory, after, options, found, 1);
  for (const name of namesMatching(vim, directory, glob, ignoreCase)) {
    if (glob.includes('**') && depth < MAX_DEPTH)
      walk(vim, `${directory}${name}/`, `**${tail}`, options, found, depth + 1);
    walk(vim, directory + name, tail, options, found);
  }
}

/** A slash sorts before every other character. */
function comparePaths(a: Bytes, b: Bytes): number {
  const [left, right] = [a.replaceAll('/', '\0'), b.replaceAll('/', '\0')];
  return left < right ? -1 : +(left > right);
}

function expandBraces(vim: Editor, glob: Bytes): Bytes[] {
  const match = /^((?:\\.|[^\\])*?)\{([^{}]*,[^{}]*)\}(.*)$/s.exec(glob);
  vim.budget.spend(1);
  return match
    ? [...new Set(match[2].split(',').flatMap((item) => expandBraces(vim, match[1] + item + match[3])))]
    : [glob];
}

function expandBackticks(vim: Editor, inside: Bytes): Bytes[] {
  const value =
    inside[0] === '=' ? vim.services.evaluate(vim, inside.slice(1)) : vim.services.call(vim, 'system', [inside]);
  const text = value instanceof List ? value.items.map(toText).join('\n') : toText(value ?? '');
  return text
    .split(/[\r\n]/)
    .map((line) => line.replace(/^[ \t]+/, ''))
    .filter((line) => line !== '');
}

/** Vim leaves braces and unknown variables to the shell, and a plain `sh` knows no braces. */
function asShellWould(vim: Editor, glob: Bytes): Bytes[] {
  const withValues = glob.replace(/\\.|\$(\w+|\{\w*\})/gs, (item, name) => (name ? '' : item));
  const isPlain = /^(da)?sh$/.test(tailOf(vim.options.shell));
  const globs = isPlain
    ? [withValues.replace(/\\.|([{}])/gs, (item, brace) => (brace ? `\\${brace}` : item))]
    : expandBraces(vim, withValues);
  return withValues === '' ? [] : globs;
}

function expandOne(vim: Editor, given: Bytes, options: WildcardOptions): Bytes[] {
  if (/^`.+`$/s.test(given)) {
    return expandBackticks(vim, given.slice(1, -1)).filter(
      (name) => options.keepUnmatched || exists(vim, name, options),
    );
  }
  const expanded = expandEnvironment(vim, given, true);
  const globs = asShellWould(vim, expanded);
  if (globs.length === 0) return options.keepUnmatched && given !== '' ? [given] : [];
  return globs.flatMap((glob) => {
    const found: Bytes[] = [];
    walk(vim, '', glob, options, found);
    if (found.length > 0) return hasWildcard(glob) ? [...new Set(found)].sort(comparePaths) : found;
    return options.keepUnmatched ? [unescapeFileName(glob)] : [];
  });
}

export function hasIgnoredSuffix(vim: Editor, name: Bytes): boolean {
  return optionItems(vim.options.suffixes).some((suffix) =>
    suffix === '' ? !tailOf(name).includes('.') : name.endsWith(suffix),
  );
}

/** Whether a file matches any pattern of an option such as 'wildignore'. */
export function matchesFileList(vim: Editor, list: Bytes, name: Bytes): boolean {
  return optionItems(list).some((glob) =>
    (glob.includes('/') ? [absolutePath(vim, name), name] : [tailOf(name)]).some((form) =>
      matchesFilePattern(vim, glob, form),
    ),
  );
}

export function expandWildcards(vim: Editor, pattern: Bytes, options: WildcardOptions = {}): Bytes[] {
  let names = expandOne(vim, pattern, options);
  if (options.markDirectories) names = names.map((name) => (isDirectory(vim, name) ? joinPath(name, '') : name));
  if (options.keepAll) return names;
  const { wildignore } = vim.options;
  if (wildignore !== '') names = names.filter((name) => !matchesFileList(vim, wildignore, name));
  if (names.length < 2) return names;
  const last = new Set(names.filter((name) => hasIgnoredSuffix(vim, name)));
  return [...names.filter((name) => !last.has(name)), ...last];
}
