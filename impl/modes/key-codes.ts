// Reads the bytes that a terminal sends for a key as that key, and follows `:set <F5>=...` (`:help :set-termcap`).
import { onTerminalCodeSet } from '../editor/options/hooks.ts';
import { terminalDefaults } from '../editor/options/values.ts';
import type { Bytes } from '../text/bytes.ts';
import { SPECIAL } from '../text/key-names.ts';
import { readKeyName } from '../text/key-notation.ts';
import { keyStream, type KeyStream } from './key-queue.ts';

/** `undefined` for a code that is sent to the terminal. */
function keyOfCode(name: Bytes): Bytes | undefined {
  if (name[0] === '<') return readKeyName(name, 0)?.keys;
  const isOutput = Object.hasOwn(terminalDefaults(), name) && !/^t_k[^es]$/.test(name);
  return isOutput ? undefined : SPECIAL + name.slice(2);
}

onTerminalCodeSet((vim, name, old, code) => {
  const { terminal, mappable } = keyStream(vim);
  const key = keyOfCode(name);
  if (key === undefined) return;
  if (terminal.sequences.get(old) === key) terminal.sequences.delete(old);
  if (code === '') return;
  terminal.sequences.set(code, key);
  mappable[code.charCodeAt(0)] = 1;
});

/**
 * The code that the keys start with, and its key. The rest of one is never waited for: it is `partial` only if it has
 * arrived, and has yet to be taken from the keyboard.
 */
export function codeAtFront({ queue, terminal, keyboard, closed }: KeyStream): [Bytes, Bytes] | 'partial' | undefined {
  const start = queue.front(2);
  for (const row of terminal.sequences) {
    const code = row[0];
    if (code.length > 1 && !code.startsWith(start)) continue;
    const keys = queue.front(code.length);
    if (keys === code) return row;
    if (closed === 0 && keys + keyboard.front(code.length - keys.length) === code) return 'partial';
  }
  return undefined;
}

/** For a prompt that maps nothing: the code that the keys which wait start with, and its key. */
export function codeAhead({ queue, terminal, keyboard, closed }: KeyStream): [Bytes, Bytes] | undefined {
  const ahead = (length: number): Bytes => queue.front(length) + (closed === 0 ? keyboard.front(length) : '');
  return [...terminal.sequences].find(([code]) => ahead(code.length).startsWith(code));
}
