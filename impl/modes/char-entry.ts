// The ways to enter a character that has no key: CTRL-V, CTRL-K, and <BS> under 'digraph'.
import { digraphOf } from '../editor/digraphs.ts';
import type { Editor } from '../editor/editor.ts';
import { defineState } from '../editor/feature-state.ts';
import type { Bytes } from '../text/bytes.ts';
import { isSpecialKey, KEY, Modifier } from '../text/key-notation.ts';
import { encodeCodePoint } from '../text/utf8.ts';
import { keyStream, nextKey, ungetKey } from './key-stream.ts';
import type { Keyed } from './key-table.ts';

/** The next key as it is, but for those that only pass time. */
export function* plainKey(vim: Editor): Keyed<Bytes> {
  for (;;) {
    const key = yield* nextKey(vim, 'unmapped');
    if (key !== KEY.Ignore) return key;
  }
}

const MAX_BYTE = 255;

/** What follows CTRL-V: a key, or the number of a character (`:help i_CTRL-V_digit`). NUL is given as a newline. */
export function* readLiteral(vim: Editor, onNumber?: () => void): Keyed<Bytes> {
  const stream = keyStream(vim);
  let [hex, octal, unicode, digits, code] = [false, false, '', 0, 0];
  for (;;) {
    const key = yield* plainKey(vim);
    const base = hex || unicode ? 16 : octal ? 8 : 10;
    const isPlain = key.length === 1 && (stream.modifiers & ~Modifier.Shift) === 0;
    const digit = isPlain ? parseInt(key, base) : NaN;
    if (isPlain && 'xX'.includes(key)) hex = true;
    else if (isPlain && 'oO'.includes(key)) octal = true;
    else if (isPlain && 'uU'.includes(key)) unicode = key;
    else if (!Number.isNaN(digit)) {
      code = code * base + digit;
      digits++;
      onNumber?.();
    } else if (digits === 0) return key === KEY.Nul ? '\n' : key;
    else {
      ungetKey(vim, key);
      stream.modifiers = 0;
      break;
    }
    if (unicode === '') code = Math.min(code, MAX_BYTE);
    if (digits >= (hex ? 2 : unicode === 'u' ? 4 : unicode === 'U' ? 8 : 3)) break;
  }
  return code === 0 ? '\n' : encodeCodePoint(code & 0x7fffffff);
}

/** What follows CTRL-K. A special key stands for itself, and <Esc> cancels. */
export function* readDigraph(vim: Editor): Keyed<Bytes | undefined> {
  const first = yield* plainKey(vim);
  if (first === KEY.Esc) return undefined;
  if (isSpecialKey(first)) return first;
  const second = yield* plainKey(vim);
  return second === KEY.Esc ? undefined : digraphOf(vim, first, second, true);
}

/** Under 'digraph', `{char1}<BS>{char2}` is a digraph too. */
export class BackspaceDigraphs {
  last: Bytes = '';
  /** The character that was just backspaced over. */
  erased: Bytes | undefined = undefined;

  reset(last: Bytes = ''): void {
    this.erased = undefined;
    this.last = last;
  }

  /** The key that `key` stands for. */
  take(vim: Editor, key: Bytes): Bytes {
    if (vim.options.digraph) {
      if (this.erased !== undefined) {
        key = digraphOf(vim, this.erased, key, false);
        vim.trace?.(vim.mode === 'cmdline' ? 'cmdline' : 'insert', vim.mode === 'cmdline' ? 'c_digraph' : 'i_digraph');
      }
      const erases = (key === KEY.BS || key === '\b') && this.last !== '' && !isSpecialKey(this.last);
      this.erased = erases ? this.last : undefined;
    }
    return (this.last = key);
  }
}

export const backspaceDigraphs = defineState(() => new BackspaceDigraphs());
