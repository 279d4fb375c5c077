// The ways to enter a character that has no key: CTRL-V, CTRL-K, and <BS> under 'digraph'.
import { digraphOf } from '../editor/digraphs.ts';
import type { Editor } from '../editor/editor.ts';
import { defineState } from '../editor/feature-state.ts';
import type { Bytes } from '../text/bytes.ts';
import { isSpecialKey, KEY, Modifier } from '../text/key-notation.ts';
import { encodeCodePoint } from '../text/utf8.ts';
import { keyStream, nextKey, pollKey, ungetKey } from './key-stream.ts';
import type { Keyed } from './key-table.ts';
import { isKeyed } from './normal/operator.ts';

/** The next key as it is, but for those that only pass time. */
export function* plainKey(vim: Editor): Keyed<Bytes> {
  for (;;) {
    const key = yield* nextKey(vim, 'unmapped');
    if (key !== KEY.Ignore) return key;
  }
}

type KeyUser<T> = (vim: Editor, key: Bytes) => T | Keyed<T>;

function* awaitPlainKey<T>(vim: Editor, use: KeyUser<T>): Keyed<T> {
  const result = use(vim, yield* plainKey(vim));
  return isKeyed(result) ? yield* result : result;
}

/** Hands that key to `use`, with no generator where it is there already. */
export function withPlainKey<T>(vim: Editor, use: KeyUser<T>): T | Keyed<T> {
  const key = pollKey(vim, 'unmapped');
  return key === undefined || key === KEY.Ignore ? awaitPlainKey(vim, use) : use(vim, key);
}

/** The keys up to the end of a paste (`:help xterm-bracketed-paste`). */
export function* readPaste(vim: Editor): Keyed<Bytes> {
  let text = '';
  for (let key; (key = yield* plainKey(vim)) !== KEY.PasteEnd && !keyStream(vim).ranOut;) text += key;
  return text;
}

/** The ways to write a number (`:help i_CTRL-V_digit`). A letter switches to its way if that is further down. */
const NUMBER_FORMS = [
  { letters: '', base: 10, digits: 3, max: 0xff },
  { letters: 'oO', base: 8, digits: 3, max: 0xff },
  { letters: 'u', base: 16, digits: 4, max: 0xffff },
  { letters: 'U', base: 16, digits: 8, max: 0x7fffffff },
  { letters: 'xX', base: 16, digits: 2, max: 0xff },
];

/** What follows CTRL-V: a key, or the number of a character. NUL is given as a newline. */
export function* readLiteral(vim: Editor, onNumber?: () => void): Keyed<Bytes> {
  const stream = keyStream(vim);
  let [rank, digits, code] = [0, 0, 0];
  while (digits < NUMBER_FORMS[rank].digits) {
    const key = yield* plainKey(vim);
    const char = key.length === 1 && (stream.modifiers & ~Modifier.Shift) === 0 ? key : '?';
    const named = NUMBER_FORMS.findIndex(({ letters }) => letters.includes(char));
    const { base, max } = NUMBER_FORMS[(rank = Math.max(rank, named))];
    if (named >= 0) continue;
    const digit = parseInt(char, base);
    if (Number.isNaN(digit)) {
      if (digits === 0) return key === KEY.Nul ? '\n' : key;
      ungetKey(vim, key);
      break;
    }
    code = Math.min(max, code * base + digit);
    digits++;
  }
  onNumber?.();
  stream.modifiers = 0;
  return code === 0 ? '\n' : encodeCodePoint(code);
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
  /** The two keys before this one. */
  private older: Bytes = '';
  last: Bytes = '';

  reset(last: Bytes = ''): void {
    this.older = '';
    this.last = last;
  }

  /** The character that was just typed and backspaced over. */
  get erased(): Bytes | undefined {
    const { older, last } = this;
    return (last === KEY.BS || last === '\b') && older !== '' && !isSpecialKey(older) ? older : undefined;
  }

  /** The key that `key` stands for. */
  take(vim: Editor, key: Bytes): Bytes {
    const first = vim.options.digraph ? this.erased : undefined;
    if (first !== undefined) {
      key = digraphOf(vim, first, key, false);
      vim.trace?.(vim.mode === 'cmdline' ? 'cmdline' : 'insert', vim.mode === 'cmdline' ? 'c_digraph' : 'i_digraph');
    }
    this.older = vim.options.digraph ? this.last : '';
    return (this.last = key);
  }
}

export const backspaceDigraphs = defineState(() => new BackspaceDigraphs());
