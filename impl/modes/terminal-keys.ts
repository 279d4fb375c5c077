// What a terminal sends for some special keys. Vim reads those bytes as the key wherever they could be mapped.
import type { Bytes } from '../text/bytes.ts';
import { KEY } from '../text/key-notation.ts';

export interface TerminalKeys {
  readonly erase: Bytes | undefined;
  /** From the bytes to the key. `:set` adds to them. */
  readonly sequences: Map<Bytes, Bytes>;
}

// prettier-ignore
const ANSI_KEYS = {
  A: KEY.Up, B: KEY.Down, C: KEY.Right, D: KEY.Left, F: KEY.End, H: KEY.Home, L: KEY.Insert, Z: KEY.ShiftTab,
  P: KEY.F1, Q: '\x80k2', R: '\x80k3', S: '\x80k4',
};

/** Of the terminals that `$TERM` can name, only `ansi` has its sequences here. */
export function terminalKeys(terminal: Bytes = ''): TerminalKeys {
  const erase = /^(?:xterm|screen|tmux|linux)/.test(terminal)
    ? '\x7f'
    : /^(?:ansi|vt\d)/.test(terminal)
      ? '\b'
      : undefined;
  const rows = terminal === 'ansi' ? Object.entries(ANSI_KEYS) : [];
  return { erase, sequences: new Map(rows.map(([letter, key]) => [`\x1b[${letter}`, key])) };
}

/** A prompt maps nothing, but knows the terminal's two keys that erase. */
export function erasingKey({ erase }: TerminalKeys, key: Bytes): Bytes {
  if (key === erase) return KEY.BS;
  return key === '\x7f' && erase === '\b' ? KEY.Del : key;
}
