// :help file-searching
import type { Editor } from '../../editor/editor.ts';
import { report } from '../../editor/error-flow.ts';
import {
  expandEnvironment,
  isDirectory,
  realPath,
  shortName,
  simplifyName,
  statFile,
} from '../../editor/file-paths.ts';
import { optionItems } from '../../editor/options/access.ts';
import { expandWildcards } from '../../editor/wildcards.ts';
import type { Bytes } from '../../text/bytes.ts';
import { escapeFileName, headOf, isAbsolutePath, isUrl, joinPath } from '../../text/paths.ts';

export interface PathSearch {
  /** Look for directories, and not for files. */
  readonly directories?: boolean;
  /** Either kind will do. */
  readonly anyKind?: boolean;
  /** Stop after so many. */
  readonly limit?: number;
  /** The file whose directory `.` stands for; by default that of the current buffer. */
  readonly relativeTo?: Bytes;
  /** A name that starts with `./` is looked for beside that file first. */
  readonly nearFileFirst?: boolean;
}

const DEFAULT_DEPTH = 30;

function subdirectories(vim: Editor, directory: Bytes, glob: Bytes): Bytes[] {
  const names = expandWildcards(vim, joinPath(escapeFileName(directory), glob), { keepAll: true });
  return names.filter((name) => isDirectory(vim, name));
}

/** The directories that the remaining `parts` of an item name, each before those below it. */
function* downward(vim: Editor, directory: Bytes, parts: readonly Bytes[]): Generator<Bytes> {
  const [part, ...rest] = parts;
  if (part === undefined) return yield directory;
  const depth = /^\*\*(\d*)$/.exec(part);
  if (!depth) {
    const next = part.includes('*') ? subdirectories(vim, directory, part) : [joinPath(directory, part)];
    for (const each of next) yield* downward(vim, each, rest);
    return;
  }
  yield* downward(vim, directory, rest);
  const left = depth[1] === '' ? DEFAULT_DEPTH : +depth[1];
  for (const each of left > 0 ? subdirectories(vim, directory, '*') : [])
    yield* downward(vim, each, [`**${left - 1}`, ...rest]);
}

/** The directories of one item of 'path'. After a `;` the search goes upward too, as far as the directories named. */
function* directoriesOf(vim: Editor, item: Bytes, file: Bytes): Generator<Bytes> {
  const [path, ...stops] = item.replaceAll('\\ ', ' ').split(';');
  if (/\*\*\d*[^\d/]/.test(path)) return report(vim, 343, '/');
  const isNearFile = /^\.(\/|$)/.test(path) && file !== '';
  const relative = isNearFile ? path.slice(2) : path;
  const parts = relative.split('/').filter((part) => part !== '');
  const wild = parts.findIndex((part) => part.includes('*'));
  const fixed = path[0] === '/' ? parts.splice(0, wild < 0 ? parts.length : wild) : [];
  let start = path[0] === '/' ? `/${fixed.join('/')}` : isNearFile ? headOf(file) : vim.directory;
  const stopsHere = (): boolean => stops.some((stop) => stop.startsWith(joinPath(start, '')));
  for (;;) {
    yield* downward(vim, start, parts);
    // A stop without a final slash lets the search go one level further.
    if (stops.length === 0 || stopsHere() || headOf(start) === start) return;
    start = headOf(start);
  }
}

function* candidates(vim: Editor, name: Bytes, path: Bytes, search: PathSearch): Generator<Bytes> {
  const file = search.relativeTo ?? vim.buffer.path;
  const isRelative = /^\.\.?(\/|$)/.test(name);
  if (isRelative && search.nearFileFirst && file !== '') yield joinPath(headOf(file), name);
  if (isRelative || isAbsolutePath(name)) return yield name;
  for (const item of optionItems(path.replace(/(?<!\\) +/g, ','))) {
    for (const directory of directoriesOf(vim, item, file))
      yield shortName(vim, simplifyName(vim, joinPath(directory, name)));
  }
}

/** The files of a name in the directories of `path`, which is as 'path'. 'suffixesadd' applies to files. */
export function findInPath(vim: Editor, given: Bytes, path: Bytes, search: PathSearch = {}): Bytes[] {
  const name = expandEnvironment(vim, given);
  if (name === '' || isUrl(name)) return name === '' ? [] : [name];
  const suffixes = search.directories ? [''] : ['', ...optionItems(vim.buffer.options.suffixesadd)];
  const found = new Map<Bytes | undefined, Bytes>();
  for (const candidate of candidates(vim, name, path, search)) {
    for (const suffix of suffixes) {
      const kind = statFile(vim, candidate + suffix)?.kind;
      if (!kind || (!search.anyKind && (kind === 'dir') !== !!search.directories)) continue;
      const identity = realPath(vim, candidate + suffix);
      if (!found.has(identity)) found.set(identity, candidate + suffix);
      if (found.size === search.limit) return [...found.values()];
    }
  }
  return [...found.values()];
}
