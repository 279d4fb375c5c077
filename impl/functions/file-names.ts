import { findInPath } from '../editing/files/find-file.ts';
import { changeDirectory } from '../editing/windows/directories.ts';
import type { Editor } from '../editor/editor.ts';
import { attempt } from '../editor/error-flow.ts';
import { expandFileArgument } from '../editor/file-names.ts';
import { expandEnvironment, hostPath, patternOfGlob, realPath, simplifyName } from '../editor/file-paths.ts';
import { modifyName } from '../editor/name-modifiers.ts';
import { effectiveOption, optionItems } from '../editor/options/access.ts';
import { readSpecialName } from '../editor/special-names.ts';
import { expandWildcards, type WildcardOptions } from '../editor/wildcards.ts';
import { tabOf, tabState, windowState, workspace } from '../editor/windows/state.ts';
import { fail, VimError } from '../errors/errors.ts';
import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import type { Bytes } from '../text/bytes.ts';
import { escapeFileName, isAbsolutePath, joinPath, shortenPath } from '../text/paths.ts';
import { toIndex, toText } from '../values/convert.ts';
import { Dict, List, type Value } from '../values/value.ts';
import { emptyString, lenientFlag } from './arguments.ts';
import { tabArgument, windowInTab } from './windows.ts';

const namesAs = (names: Bytes[], asList: boolean): Value => (asList ? new List(names) : names.join('\n'));

function ofText(args: FunctionRow['args'], run: (vim: Editor, text: Bytes, ...rest: Value[]) => Value): FunctionRow {
  return { args, onError: emptyString, run: (vim, text, ...rest) => run(vim, toText(text), ...rest) };
}

function quietly<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof VimError) return undefined;
    throw thrown;
  }
}

function expand(vim: Editor, text: Bytes, keepAll?: Value, list?: Value): Value {
  const asList = lenientFlag(vim, list);
  if (!/^[%#<]/.test(text)) {
    const options = { keepUnmatched: true, keepAll: lenientFlag(vim, keepAll), ignoreCase: vim.options.wildignorecase };
    return namesAs(expandWildcards(vim, text, options), asList);
  }
  const read = (): Bytes | undefined => readSpecialName(vim, text, 0, true)?.text;
  const name = vim.options.verbose > 0 ? attempt(vim, '', read) : quietly(read);
  return namesAs(name ? [name] : [], asList);
}

function globbed(vim: Editor, patterns: Bytes[], keepAll?: Value, list?: Value, allLinks?: Value): Value {
  const { errorCount } = vim.flow;
  const asList = lenientFlag(vim, list);
  const options: WildcardOptions = {
    keepAll: lenientFlag(vim, keepAll),
    allLinks: lenientFlag(vim, allLinks),
    ignoreCase: vim.options.wildignorecase,
  };
  const withSpecial = (pattern: Bytes): Bytes => {
    const name = quietly(() => readSpecialName(vim, pattern, 0));
    return name ? name.text + pattern.slice(name.end) : pattern;
  };
  const valid = vim.flow.errorCount === errorCount ? patterns : [];
  return namesAs(
    valid.flatMap((pattern) => expandWildcards(vim, withSpecial(pattern), options)),
    asList,
  );
}

function finding(directories: boolean): FunctionRow {
  return ofText([1, 3], (vim, name, path = '', given = 1) => {
    const count = toIndex(given);
    const found = findInPath(vim, name, toText(path) || effectiveOption(vim, 'path'), {
      directories,
      limit: count < 0 ? undefined : count || 1,
    });
    return count < 0 ? new List(found) : (found[(count || 1) - 1] ?? '');
  });
}

/** Follows the links in a name, which stays relative if it and they are. */
function resolveLinks(vim: Editor, name: Bytes): Bytes {
  if (realPath(vim, name) === undefined) fail(655);
  const waiting = name.split('/').reverse();
  let path = name[0] === '/' ? '/' : '';
  while (waiting.length > 0) {
    const part = waiting.pop()!;
    const target = part === '' ? undefined : vim.host.files.readLink(hostPath(vim, joinPath(path, part)));
    if (target === undefined) path = part === '' ? path : joinPath(path, part);
    else {
      if (target[0] === '/') path = '/';
      waiting.push(...target.split('/').reverse());
    }
  }
  const resolved = simplifyName(vim, name.startsWith('./') ? path : path.replace(/^(\.\/)+/, ''));
  return name.endsWith('/') ? joinPath(resolved, '') : resolved;
}

function getcwd(vim: Editor, number?: Value, tabValue?: Value): Bytes {
  const global = workspace(vim).globalDirectory ?? vim.directory;
  if (number === undefined) return vim.directory;
  if (number === -1) {
    const tab = tabValue === undefined ? undefined : tabArgument(vim, tabValue);
    return tab ? (tabState(tab).directory ?? global) : tabValue === undefined ? global : '';
  }
  const window = windowInTab(vim, number, tabValue);
  return window ? (windowState(window).directory ?? tabState(tabOf(vim, window)!).directory ?? global) : '';
}

function hasLocalDirectory(vim: Editor, number?: Value, tabValue?: Value): number {
  const [window, tab] = [number === -1 ? undefined : windowInTab(vim, number, tabValue), tabArgument(vim, tabValue)];
  if (window && windowState(window).directory !== undefined) return 1;
  return tab && (window || number === -1) && tabState(tab).directory !== undefined ? 2 : 0;
}

function chdir(vim: Editor, name: Value): Bytes {
  const old = vim.directory;
  if (typeof name !== 'string') return '';
  changeDirectory(vim, name, (['global', 'window', 'tabpage'] as const)[hasLocalDirectory(vim)]);
  return old;
}

export const fileNameFunctions: FunctionTable = {
  expand: ofText([1, 3], expand),
  expandcmd: ofText([1, 2], (vim, text, options) => {
    const work = (): Bytes =>
      expandEnvironment(vim, expandFileArgument(vim, text, 'many'), true).replace(/\\(.)/gs, '$1');
    const isLoud = options instanceof Dict && lenientFlag(vim, options.get('errmsg'));
    return isLoud ? attempt(vim, text, work) : (quietly(work) ?? text);
  }),
  fnamemodify: ofText([2, 2], (vim, name, modifiers) => modifyName(vim, name, toText(modifiers), 0).name),
  fnameescape: ofText([1, 1], (_, name) => escapeFileName(name)),
  glob: ofText([1, 4], (vim, pattern, ...flags) => globbed(vim, [pattern], ...flags)),
  globpath: {
    ...ofText([2, 5], (vim, path, pattern, ...flags) =>
      globbed(
        vim,
        optionItems(path).map((item) => joinPath(item, toText(pattern))),
        ...flags,
      ),
    ),
    base: 2,
  },
  glob2regpat: ofText([1, 1], (_, glob) => patternOfGlob(glob)),
  findfile: finding(false),
  finddir: finding(true),
  simplify: ofText([1, 1], simplifyName),
  resolve: ofText([1, 1], resolveLinks),
  pathshorten: ofText([1, 2], (vim, path, length = 1) =>
    shortenPath(path, Math.max(1, Math.min(attempt(vim, 1, toIndex, length), path.length))),
  ),
  isabsolutepath: { args: [1, 1], run: (_, name) => isAbsolutePath(toText(name)) },
  getcwd: { args: [0, 2], onError: emptyString, run: getcwd },
  haslocaldir: { args: [0, 2], run: hasLocalDirectory },
  test_autochdir: { args: [0, 0], base: 0, run: (vim) => void (workspace(vim).followsAtStart = true) },
  chdir: { args: [1, 1], onError: emptyString, run: chdir },
};
