// The matches for what has been typed.
import { COMPLETIONS } from '../../../commands/user-commands.ts';
import { shownName } from '../../../editor/buffer-file.ts';
import type { Editor } from '../../../editor/editor.ts';
import { expandFileArgument } from '../../../editor/file-names.ts';
import { optionItems, optionValue } from '../../../editor/options/access.ts';
import { optionSpec } from '../../../editor/options/specs.ts';
import { matchesText } from '../../../editor/patterns.ts';
import { expandWildcards } from '../../../editor/wildcards.ts';
import { unsupported, VimError } from '../../../errors/errors.ts';
import { fuzzyMatcher } from '../../../patterns/fuzzy.ts';
import { callValue } from '../../../script/services.ts';
import type { Bytes } from '../../../text/bytes.ts';
import { toText } from '../../../values/convert.ts';
import { List } from '../../../values/value.ts';
import { expressionPlace, placeOf, type Place } from './place.ts';
import { SOURCES } from './sources.ts';

export interface Completions {
  readonly start: number;
  readonly items: readonly Bytes[];
  readonly isFile: boolean;
}

const FILE_KINDS = ['file', 'dir', 'file_in_path', 'shellcmd', 'runtime', 'buffer'];
const UNSORTED = ['option', 'boolean option', 'scriptnames'];
const ANY_CASE = ['event', 'augroup', 'highlight', 'highlight or', 'highlight or none', 'history'];

export const isCompletionKind = (kind: Bytes): boolean => COMPLETIONS.includes(kind.split(',')[0]);

/** `*` and `?` are wildcards in what was typed. */
function patternOfTyped(typed: Bytes): Bytes {
  return typed.replace(/[*?.~[\\]/g, (char) => (char === '*' ? '.*' : char === '?' ? '.' : `\\${char}`));
}

/** Names of script-local functions, and other keys in angle brackets, come last. */
function byName(a: Bytes, b: Bytes): number {
  return Number(a.startsWith('<SNR>')) - Number(b.startsWith('<SNR>')) || (a < b ? -1 : a > b ? 1 : 0);
}

function choose(vim: Editor, names: Bytes[], typed: Bytes, kind: Bytes): Bytes[] {
  const sorted = UNSORTED.includes(kind) || kind === 'custom' ? names : [...new Set(names)].sort(byName);
  if (typed !== '' && vim.options.wildoptions.includes('fuzzy')) {
    const match = fuzzyMatcher(typed, false);
    const scored = sorted
      .map((name) => ({ name, score: match(name)?.score }))
      .filter(({ score }) => score !== undefined);
    return scored.sort((a, b) => b.score! - a.score!).map(({ name }) => name);
  }
  const ignoresCase =
    ANY_CASE.includes(kind) || (vim.options.ignorecase && !(vim.options.smartcase && /[A-Z]/.test(typed)));
  const pattern = `^${patternOfTyped(typed)}`;
  const matches = (name: Bytes): boolean => matchesText(vim, pattern, name, ignoresCase);
  const hidesScope = (kind === 'var' || kind === 'expression') && !typed.startsWith('g:');
  const shortName = (name: Bytes): Bytes => (kind.endsWith('option') ? (optionSpec(name)?.short ?? '') : '');
  return sorted.filter(
    (name) =>
      !(hidesScope && name.startsWith('g:')) && (matches(name) || (shortName(name) !== '' && matches(shortName(name)))),
  );
}

/** What `%`, `#` or `<cword>` stand for. That they stand for nothing is no error here. */
function specialName(vim: Editor, typed: Bytes): Bytes | undefined {
  try {
    return expandFileArgument(vim, typed, 'many');
  } catch (thrown) {
    if (thrown instanceof VimError) return undefined;
    throw thrown;
  }
}

function files(vim: Editor, typed: Bytes, isFiltered: boolean): Bytes[] {
  const pattern = /^[%#<]/.test(typed) ? specialName(vim, typed) : typed;
  if (pattern === undefined) return [];
  const glob = /[*`]$/.test(pattern) || pattern === '~' ? pattern : `${pattern}*`;
  const found = expandWildcards(vim, glob, {
    markDirectories: true,
    keepAll: !isFiltered,
    ignoreCase: vim.options.wildignorecase,
  });
  if (found.length === 0 && /^[%#]/.test(typed)) return [pattern];
  const home = vim.environment.get('HOME');
  return typed.startsWith('~/') && home ? found.map((path) => path.replace(home, '~')) : found;
}

/** What is found below any of the folders, named from there. */
function filesBelow(vim: Editor, folders: Bytes[], typed: Bytes, test: (path: Bytes) => boolean = () => true): Bytes[] {
  const names = folders.flatMap((folder) =>
    files(vim, `${folder}/${typed}`, true)
      .filter(test)
      .map((path) => path.slice(folder.length + 1)),
  );
  return [...new Set(names)].sort(byName);
}

/** `before` may end in a word that says where to look, and else such a word can be completed too (`:help :runtime`). */
function runtimeFiles(vim: Editor, typed: Bytes, before: Bytes): Bytes[] {
  const where = /\b(START|OPT|PACK|ALL)\s+$/.exec(before)?.[1];
  const packages = (kind: Bytes, ...words: Bytes[]): Bytes[] =>
    words.includes(where ?? '')
      ? optionItems(vim.options.packpath).flatMap((root) => expandWildcards(vim, `${root}/pack/*/${kind}/*`))
      : [];
  const own = where === undefined || where === 'ALL' ? optionItems(vim.options.runtimepath) : [];
  const folders = [...own, ...packages('start', 'START', 'PACK', 'ALL'), ...packages('opt', 'OPT', 'PACK', 'ALL')];
  const words = where ? [] : ['ALL', 'OPT', 'PACK', 'START'].filter((word) => word.startsWith(typed));
  return [...filesBelow(vim, folders, typed, (path) => /\/$|\.vim$/.test(path)), ...words];
}

/** In the order of `$PATH`, unless a folder is named. */
function programs(vim: Editor, typed: Bytes): Bytes[] {
  const isProgram = (path: Bytes): boolean => vim.host.files.can(path, 'execute');
  if (/^\.{0,2}\//.test(typed)) return files(vim, typed, true).filter(isProgram);
  const folders = (vim.environment.get('PATH') ?? '').split(':');
  return [...new Set(folders.flatMap((folder) => filesBelow(vim, [folder || '.'], typed, isProgram)))];
}

/** A match at the start of the name or of a part of it is preferred to one anywhere. */
function buffers(vim: Editor, typed: Bytes): Bytes[] {
  const names = vim.buffers
    .filter(({ name, options }) => name !== '' && options.buflisted)
    .map((buffer) => shownName(vim, buffer));
  const matching = (lead: Bytes): Bytes[] =>
    names.filter((name) => matchesText(vim, lead + patternOfTyped(typed), name, vim.options.fileignorecase));
  const atStart = matching('\\(^\\|/\\)');
  return atStart.length > 0 ? atStart : matching('');
}

function custom(
  vim: Editor,
  kind: Bytes,
  detail: Bytes,
  line: Bytes,
  { start, col }: { start: number; col: number },
): Bytes[] {
  const [callee, scriptId] = detail.split(',');
  const typed = line.slice(start, col);
  const result = callValue(vim, scriptId ? callee.replace(/^(?:s:|<SID>)/i, `<SNR>${scriptId}_`) : callee, [
    typed,
    line,
    col,
  ]);
  if (kind === 'customlist')
    return result instanceof List ? result.items.filter((item) => typeof item === 'string') : [];
  return choose(
    vim,
    toText(result ?? '')
      .split('\n')
      .filter((name) => name !== ''),
    typed,
    kind,
  );
}

function itemsAt(vim: Editor, place: Place, line: Bytes, col: number, isFiltered: boolean): Bytes[] {
  const [kind, detail = ''] = place.kind.split(/,(.*)/s);
  const typed = line.slice(place.start, col);
  if (kind.startsWith('custom')) return custom(vim, kind, detail, line, { start: place.start, col });
  if (kind === 'option value') return [toText(optionValue(vim, detail)!).replace(/[ \t\\|"]/g, '\\$&')];
  if (kind === 'buffer') return buffers(vim, typed);
  if (kind === 'file' || kind === 'dir')
    return files(vim, typed, isFiltered).filter((path) => kind === 'file' || path.endsWith('/'));
  if (kind === 'file_in_path')
    return filesBelow(
      vim,
      optionItems(toText(optionValue(vim, 'path')!)).map((folder) => folder || '.'),
      typed,
    );
  if (kind === 'runtime') return runtimeFiles(vim, typed, line.slice(0, place.start));
  if (kind === 'shellcmd') return programs(vim, typed);
  return Object.hasOwn(SOURCES, kind)
    ? choose(vim, SOURCES[kind](vim, detail), typed, kind)
    : unsupported(`completion of ${kind}`);
}

function placeFor(vim: Editor, text: Bytes, kind: Bytes): Place | undefined {
  return kind === 'cmdline' ? placeOf(vim, text) : kind === 'expression' ? expressionPlace(text) : { kind, start: 0 };
}

/** For the text before `col`; `undefined` where nothing can be completed. File names have backslashes as a command needs them. */
export function completionsAt(vim: Editor, line: Bytes, col: number, kind: Bytes): Completions | undefined {
  const place = placeFor(vim, line.slice(0, col), kind);
  if (!place) return undefined;
  const isFile = FILE_KINDS.includes(place.kind);
  const items = itemsAt(vim, place, line, col, true);
  const escapes = isFile && kind === 'cmdline';
  return {
    start: place.start,
    isFile,
    items: escapes ? items.map((name) => name.replace(/[ \t\n*?[{`$\\%#'"|!<]/g, '\\$&')) : items,
  };
}

/** As `getcompletion()`. */
export function completionsOfKind(vim: Editor, typed: Bytes, kind: Bytes, isFiltered: boolean): Bytes[] {
  const hasWords = kind === 'sign' || kind === 'cscope';
  const line = hasWords ? `${kind} ${typed}` : typed;
  const place: Place | undefined = hasWords || kind === 'cmdline' ? placeOf(vim, line) : { kind, start: 0 };
  return place && !place.isNested ? itemsAt(vim, place, line, line.length, isFiltered) : [];
}
