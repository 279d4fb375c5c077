import { onOptionSet } from '../../editor/options/hooks.ts';
import type { Editor } from '../../editor/editor.ts';
import { errorText, VimError } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { codePointLength } from '../../text/utf8.ts';
import { keyStream } from '../key-queue.ts';

interface Langmap {
  readonly value: Bytes;
  readonly pairs: Map<Bytes, Bytes>;
  readonly error?: Bytes;
}

/** The pairs of a value of 'langmap', as far as it is valid, and the error that it gives. */
function parseLangmap(value: Bytes): Langmap {
  const pairs = new Map<Bytes, Bytes>();
  let at = 0;
  const readChars = (ends: string): Bytes[] => {
    const chars: Bytes[] = [];
    while (at < value.length && !ends.includes(value[at])) {
      if (value[at] === '\\' && at + 1 < value.length) at++;
      chars.push(value.slice(at, (at += codePointLength(value, at))));
    }
    return chars;
  };
  for (; at < value.length; at++) {
    const chars = readChars(',;');
    const isSplit = value[at] === ';';
    const from = isSplit ? chars : chars.filter((_, index) => index % 2 === 0);
    const start = isSplit ? ++at : at;
    const to = isSplit ? readChars(',') : chars.filter((_, index) => index % 2 === 1);
    from.slice(0, to.length).forEach((char, index) => pairs.set(char, to[index]));
    if (from.length > to.length) return { value, pairs, error: errorText(357, from[to.length]) };
    const used = to.slice(0, from.length).join('').length;
    if (from.length < to.length) return { value, pairs, error: errorText(358, value.slice(start + used)) };
  }
  return { value, pairs };
}

let parsed: Langmap | undefined;

/** The command key that `key` stands for by 'langmap'. */
export function langmapKey(vim: Editor, key: Bytes, typed = keyStream(vim).wasTyped): Bytes {
  const { langmap, langremap } = vim.options;
  if (langmap === '' || keyStream(vim).wasStuffed || !(typed || langremap)) return key;
  if (parsed?.value !== langmap) parsed = parseLangmap(langmap);
  return parsed.pairs.get(key) ?? key;
}

onOptionSet('langmap', (vim) => {
  const { error } = parseLangmap(vim.options.langmap);
  if (error !== undefined) throw new VimError(error);
});
