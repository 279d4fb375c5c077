// Turns a tutorial's code blocks into a case file.
import { basename, extname } from 'node:path';
import { stringify } from 'yaml';
import { UsageError } from '../failure.ts';
import { type Block, fencedBlocks } from './blocks.ts';
import { readExample } from './remarks.ts';

const LANGUAGES = ['vim', 'viml', 'vimscript', 'vim-script', 'vimrc', 'vim9', 'vim9script'];
const DEFINITION = /^[\s:]*(?:(?:let|const)\s+(?:[gs]:)?(\w+)\s*=|(?:fun\w*|command)!?\s+(?:-\S+\s+)*(?:[gs]:)?(\w+))/;

interface Names {
  readonly mentioned: Set<string>;
  /** Those that the block gives a value before it uses them. */
  readonly defined: Set<string>;
}

function namesIn({ code }: Block): Names {
  const names: Names = { mentioned: new Set(), defined: new Set() };
  for (const line of code.filter((text) => !/^\s*"/.test(text))) {
    const [head = '', variable, command] = DEFINITION.exec(line) ?? [];
    for (const word of line.slice(head.length).match(/\w+/g) ?? []) names.mentioned.add(word);
    const name = variable ?? command;
    if (name && !names.mentioned.has(name)) names.defined.add(name);
    if (name) names.mentioned.add(name);
  }
  return names;
}

/** The earlier blocks that a block builds on: each that mentions one of its names, back to the name's definition. */
function groundwork(names: readonly Names[], index: number): number[] {
  const wanted = new Set<string>();
  function want(at: number): void {
    const { mentioned, defined } = names[at];
    const isDefinedEarlier = (name: string): boolean =>
      names.some((other, when) => when < at && other.defined.has(name));
    for (const name of mentioned) {
      if (defined.has(name)) wanted.delete(name);
      else if (isDefinedEarlier(name)) wanted.add(name);
    }
  }
  const needed: number[] = [];
  want(index);
  for (let at = index - 1; at >= 0 && wanted.size > 0; at--) {
    if (![...wanted].some((name) => names[at].mentioned.has(name))) continue;
    needed.unshift(at);
    want(at);
  }
  return needed;
}

const asScript = (lines: readonly string[]): string => `${lines.join('\n')}\n`;

function draftsOf(blocks: readonly Block[], path: string): object[] {
  const names = blocks.map(namesIn);
  const counts = new Map<string, number>();
  return blocks.map(({ line, heading, code }, index) => {
    const title = heading || basename(path);
    counts.set(title, (counts.get(title) ?? 0) + 1);
    const setup = groundwork(names, index).flatMap((at) => readExample(blocks[at].code, false).script);
    const { script, expect } = readExample(code, setup.length > 0);
    const name = `${title}, example ${counts.get(title)}`;
    return {
      name,
      source: `${path}:${line}`,
      setup: setup.length > 0 ? asScript(setup) : undefined,
      script: asScript(script),
      expect,
    };
  });
}

export interface Drafts {
  readonly yaml: string;
  readonly count: number;
  /** How many blocks that name no language were left out. */
  readonly untagged: number;
}

/** Blocks that name no language are taken if `untagged`, or where no block names Vim script. */
export function draftCases(markdown: string, path: string, untagged: boolean): Drafts {
  const all = fencedBlocks(markdown).filter(({ code }) => code.some((line) => line.trim() !== ''));
  const isVim = ({ language }: Block): boolean => LANGUAGES.includes(language);
  const takesUntagged = untagged || !all.some(isVim);
  const blocks = all.filter((block) => isVim(block) || (takesUntagged && block.language === ''));
  if (blocks.length === 0) throw new UsageError(`${path}: no fenced block of Vim script (\`\`\`vim) is there`);
  const file = { feature: basename(path, extname(path)), cases: draftsOf(blocks, path) };
  const yaml = stringify(file, { lineWidth: 0, aliasDuplicateObjects: false });
  return { yaml, count: blocks.length, untagged: takesUntagged ? 0 : all.filter(({ language }) => !language).length };
}
