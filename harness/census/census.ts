// All that Vim has, read from an installed Vim: its own completion lists and its help.
import { readFileSync } from 'node:fs';
import { UsageError } from '../failure.ts';
import type { Target } from '../targets/target.ts';

export const KINDS = [
  'function',
  'command',
  'normal',
  'visual',
  'insert',
  'cmdline',
  'pattern',
  'option',
  'variable',
  'event',
] as const;
export type Kind = (typeof KINDS)[number];

export interface Item {
  readonly kind: Kind;
  /** Its help tag, which no item of another kind shares. */
  readonly tag: string;
  /** For a function, its groups in `:help function-list`, such as `string`. */
  readonly groups?: readonly string[];
}

/** Tags that name the same bytes or the same thing as another. */
const SYNONYMS: Readonly<Record<string, string>> = {
  '<Tab>': 'CTRL-I',
  '<NL>': 'CTRL-J',
  '<CR>': 'CTRL-M',
  '<Esc>': 'CTRL-[',
  c_wildchar: 'c_CTRL-I',
  'netrw-gx': 'gx',
  BufCreate: 'BufAdd',
  BufRead: 'BufReadPost',
  BufWrite: 'BufWritePre',
  FileEncoding: 'EncodingChanged',
};

/** They only begin other keys. */
const PREFIXES = ['g', 'z', '[', ']', 'CTRL-W', 'i_CTRL-X'];

/** The tags of pattern.txt that stand for a concept, or for an item that has another tag. */
const NO_PATTERN_ITEM = /^\/(?:|<CR>|\/;|(?!star$)[a-z-]{3,}|\\|\\[\\.$^~)]|\\star|\\\[\]|\\%?\(\\\))$/;

/** The one that the census keeps, where an item has two tags. */
export function censusTag(tag: string): string {
  const [, mode, key] = /^([vic]_(?=<)|)(.*)$/s.exec(tag)!;
  return Object.hasOwn(SYNONYMS, key) ? mode + SYNONYMS[key] : tag;
}

const DECORATIONS: Readonly<Record<string, readonly [string, string]>> = {
  function: ['', '()'],
  command: [':', ''],
  option: ["'", "'"],
  variable: ['v:', ''],
};

/** The tag of the item that the engine, or Vim's completion, calls `name`. */
export function tagOf(kind: string, name: string): string {
  const [before, after] = DECORATIONS[kind] ?? ['', ''];
  return censusTag(before + name + after);
}

function keysIn(index: string): Item[] {
  const [, insert, normal, visual, cmdline] = index.split(/^\d\. .*\*$/m);
  const sections = { normal, visual, insert, cmdline };
  const tags = Object.entries(sections).flatMap(([kind, text]) =>
    [...text.replace(/^\|'cedit'\|/m, '|c_CTRL-F|').matchAll(/^\|([^|\s]+)\|/gm)].map(
      ([, tag]) => [censusTag(tag), kind as Kind] as const,
    ),
  );
  // Text objects are listed under both Normal and Visual mode; the later kind stays.
  return [...new Map(tags)].filter(([tag]) => !PREFIXES.includes(tag)).map(([tag, kind]) => ({ kind, tag }));
}

function patternItemsIn(help: string): Item[] {
  const tags = [...help.matchAll(/(?<=\s)\*(\/[^\s*]*|\[:\w+:\]|patterns-composing)\*(?=\s)/g)].map(([, tag]) => tag);
  return tags.filter((tag) => !NO_PATTERN_ITEM.test(tag)).map((tag) => ({ kind: 'pattern', tag }));
}

function functionGroupsIn(manual: string): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  let group = '';
  for (const [, heading, tag] of manual.matchAll(/\*([a-z-]+)-functions?\*$|^\t(\w+\(\))/gm)) {
    if (heading) group = heading;
    else groups.set(tag, [...(groups.get(tag) ?? []), group]);
  }
  return groups;
}

const COMPLETIONS = {
  function: "'', 'function'",
  command: "'', 'command'",
  option: "'', 'option'",
  variable: "'v:', 'var'",
  event: "'', 'event'",
};

async function ask(editor: Target): Promise<{ runtime: string; lists: string[][] }> {
  const lists = Object.values(COMPLETIONS).map((what) => `join(getcompletion(${what}))`);
  const outcome = await editor.run({
    text: [''],
    cursor: [1, 1],
    files: {},
    script: '',
    eval: ['$VIMRUNTIME', ...lists],
  });
  if (outcome.kind !== 'observed') throw new UsageError(`${editor.name} did not list what it has: ${outcome.detail}`);
  const [runtime, ...texts] = outcome.observation.eval.map((text) => text.slice(1, -1));
  return { runtime, lists: texts.map((text) => text.split(' ')) };
}

function readHelp(editor: Target, path: string): string {
  try {
    return readFileSync(path, 'latin1');
  } catch {
    throw new UsageError(`${editor.name} has no help file ${path}: install its runtime files`);
  }
}

export async function readCensus(editor: Target): Promise<Item[]> {
  const { runtime, lists } = await ask(editor);
  const help = (name: string): string => readHelp(editor, `${runtime}/doc/${name}.txt`);
  const groups = functionGroupsIn(help('usr_41'));
  const listed = (Object.keys(COMPLETIONS) as Kind[]).flatMap((kind, index) => {
    const names = lists[index].filter((name) => kind !== 'option' || !['all', 'termcap'].includes(name));
    const tags = names.map((name) => tagOf(kind, name.replace(/^v:|\(\)?$/, '')));
    return [...new Set(tags)].map((tag) => ({ kind, tag, groups: groups.get(tag) }));
  });
  const items = [...listed, ...keysIn(help('index')), ...patternItemsIn(help('pattern'))];
  return KINDS.flatMap((kind) => items.filter((item) => item.kind === kind));
}
