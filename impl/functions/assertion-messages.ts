import type { Editor } from '../editor/editor.ts';
import { describeContext } from '../editor/source-context.ts';
import { setVimVariable, vimVariable } from '../editor/vim-variables.ts';
import type { Bytes } from '../text/bytes.ts';
import { codePointLength } from '../text/utf8.ts';
import { display, represent } from '../values/format.ts';
import { List, type Value } from '../values/value.ts';

const ESCAPES: Readonly<Record<Bytes, Bytes>> = {
  '\b': 'b',
  '\x1b': 'e',
  '\f': 'f',
  '\n': 'n',
  '\t': 't',
  '\r': 'r',
  '\\': '\\',
};
const LONGEST_RUN = 20;

function escaped(char: Bytes): Bytes {
  if (char in ESCAPES) return `\\${ESCAPES[char]}`;
  return char < ' ' || char === '\x7f' ? `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}` : char;
}

/** A value with its long runs shortened. Vim moves on by one byte, so the tail of a multibyte character comes twice. */
export function shown(value: Value): Bytes {
  const text = represent(value);
  let result = '';
  for (let at = 0; at < text.length;) {
    const char = text.substr(at, codePointLength(text, at));
    let count = 1;
    while (text.startsWith(char, at + count * char.length)) count++;
    result += count > LONGEST_RUN ? `\\[${escaped(char)} occurs ${count} times]` : escaped(char);
    at += count > LONGEST_RUN ? count * char.length : 1;
  }
  return result;
}

export const mismatch = (expected: Bytes, actual: Value): Bytes => `Expected ${expected} but got ${shown(actual)}`;

/** The caller's own message, which goes in front. */
export function captionOf(message: Value | undefined, evenIfEmpty = false): Bytes {
  return message === undefined || (message === '' && !evenIfEmpty) ? '' : `${display(message)}: `;
}

export function recordFailure(vim: Editor, text: Bytes): 1 {
  const { context } = vim;
  const place = [describeContext(context), context.line > 0 ? `line ${context.line}` : ''].filter(Boolean).join(' ');
  const errors = vimVariable(vim, 'errors');
  const line = place ? `${place}: ${text}` : text;
  if (errors instanceof List && !errors.isNull) errors.items.push(line);
  else setVimVariable(vim, 'errors', new List([line]));
  return 1;
}
