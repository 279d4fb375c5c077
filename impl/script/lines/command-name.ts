import { isAlphanumeric, isLetter, isUpper, skipWhile } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { commandNamed } from '../vim-names.ts';

/** `:s` may have its flags right after it, unless they spell the start of another command (`:help :sc`). */
const SUBSTITUTE_WITH_FLAGS = /s(?:c(?!s|r|..p)|g|i(?![mlg])|I|r(?!e))/y;
/** `:dl` and `:dp` are `:delete` with a flag. */
const DELETE_WITH_FLAG = /^(?:d|de|del|dele|delet|delete)[lp]$/;

/** `name` is the full name of a built-in command; `undefined` for a user command or an unknown word. */
export function readCommandName(text: Bytes, at: number): { name: Bytes | undefined; end: number } {
  if (text[at] === 'k') return { name: 'k', end: at + 1 };
  SUBSTITUTE_WITH_FLAGS.lastIndex = at;
  if (text[at] === 's' && SUBSTITUTE_WITH_FLAGS.test(text)) return { name: 'substitute', end: at + 1 };
  const mayHaveDigits = text.startsWith('py', at) || text.startsWith('vim9', at);
  const end = skipWhile(text, at, mayHaveDigits ? isAlphanumeric : isLetter);
  if (end === at) return { name: commandNamed(text[at] ?? ''), end: at + 1 };
  const word = text.slice(at, end);
  if (word[0] === 'd' && word !== 'del' && DELETE_WITH_FLAG.test(word)) return { name: 'delete', end: end - 1 };
  const name = commandNamed(word);
  return { name, end: !name && isUpper(text.charCodeAt(at)) ? skipWhile(text, at, isAlphanumeric) : end };
}
