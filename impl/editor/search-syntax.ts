// Reads what follows `/` or `?`: patterns with their offsets, chained by `;` (`:help search-offset`, `:help //;`).
import { fail } from '../errors/errors.ts';
import { readPattern } from '../patterns/delimiter.ts';
import type { Bytes } from '../text/bytes.ts';
import type { Editor } from './editor.ts';
import { patternFlags } from './patterns.ts';
import { NO_OFFSET, type SearchOffset } from './search-memory.ts';

/** One search of a chain. An empty `source` and a missing `offset` stand for the last ones. */
export interface Link {
  readonly forward: boolean;
  readonly source: Bytes;
  readonly offset: SearchOffset | undefined;
  /** The index after it. */
  readonly end: number;
}

const OFFSET = /([esb]?)([-+]\d*|\d+)?/y;

function readOffset(text: Bytes, at: number, inRange: boolean): { offset: SearchOffset; end: number } {
  OFFSET.lastIndex = at;
  const [whole, letter, number = ''] = OFFSET.exec(text)!;
  if (whole === '' || (inRange && letter !== '')) return { offset: NO_OFFSET, end: at };
  const distance = Number(number === '+' || number === '-' ? `${number}1` : number) || 0;
  return {
    offset: { from: letter === '' ? 'line' : letter === 'e' ? 'end' : 'start', distance },
    end: at + whole.length,
  };
}

/** Each is read only when the one before has been found, so a fault in it comes after that. A range takes no chain. */
export function* linksOf(vim: Editor, delimiter: Bytes, text: Bytes, inRange: boolean): Generator<Link> {
  for (let at = 0; ;) {
    const forward = delimiter === '/';
    if (at >= text.length) return yield { forward, source: '', offset: undefined, end: at };
    const { source, end: closing } = readPattern(text, at, delimiter, vim.options.magic, patternFlags(vim));
    const { offset, end } = readOffset(text, Math.min(closing + 1, text.length), inRange);
    yield { forward, source, offset, end };
    if (inRange || text[end] !== ';') return;
    delimiter = text[end + 1];
    if (delimiter !== '/' && delimiter !== '?') fail(386);
    at = end + 2;
  }
}
