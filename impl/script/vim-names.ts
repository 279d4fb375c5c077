// The names that Vim has, whether or not the engine has them too.
import type { Bytes } from '../text/bytes.ts';
import { COMMAND_LIST, FUNCTION_LIST } from './name-lists.ts';

const SIGNS = ['!', '#', '&', '*', '<', '=', '>', '@', '~'];
const words = (list: string): Bytes[] => list.trim().split(/\s/);
const fullNames = new Map<Bytes, Bytes>();
let commands: Bytes[] | undefined;

export function vimCommands(): Bytes[] {
  return [...SIGNS, ...words(COMMAND_LIST).map((entry) => entry.replace('[', ''))];
}

export function vimFunctions(): Bytes[] {
  return words(FUNCTION_LIST);
}

/** The full name of the built-in command that a word abbreviates. */
export function commandNamed(word: Bytes): Bytes | undefined {
  const known = fullNames.get(word);
  if (known !== undefined || word === '') return known;
  if (SIGNS.includes(word)) return word;
  if (word === 'fina' || word === 'final') return 'finally';
  const abbreviates = (entry: Bytes): boolean =>
    entry[0] === word[0] &&
    (entry === word || (entry.replace('[', '').startsWith(word) && entry.lastIndexOf('[', word.length) > 0));
  const name = (commands ??= words(COMMAND_LIST)).find(abbreviates)?.replace('[', '');
  if (name) fullNames.set(word, name);
  return name;
}

export function isVimFunction(name: Bytes): boolean {
  return vimFunctions().includes(name);
}
