// Which brackets of a line lie in a string or a character constant, as a search in one direction sees it.
import type { Bytes } from '../../text/bytes.ts';

export function isEscaped(text: Bytes, col: number): boolean {
  let start = col;
  while (text[start - 1] === '\\') start--;
  return (col - start) % 2 === 1;
}

/** A backslash hides the byte after it, and `'"'` is no quote. */
function hasOddQuotes(text: Bytes, end = text.length): boolean {
  if (!text.includes('"')) return false;
  let isOdd = false;
  for (let at = 0; at < Math.min(end, text.length); at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === '"' && (text[at - 1] !== "'" || text[at + 1] !== "'")) isOdd = !isOdd;
  }
  return isOdd;
}

/** How far the other quote of a constant such as `'('` or `'\('` is from the one at `col`; 0 if it is none. */
export function charConstantLength(text: Bytes, col: number, direction: 1 | -1): number {
  const isEscape = text[col + 3 * direction] === "'" && text[direction > 0 ? col + 1 : col - 2] === '\\';
  const isPlain = text[col + 2 * direction] === "'";
  return isEscape && (direction > 0 || !isPlain) ? 3 : isPlain ? 2 : 0;
}

/**
 * Where the search is: in `code`, in a `string` that it entered, or in its `own` string, the continued one that it
 * began in. Only an entered string hides brackets. Quotes count where they pair up or a backslash continues them.
 */
export class StringTracker {
  private place: 'code' | 'string' | 'own' | undefined = undefined;
  private countsQuotes = false;

  constructor(private readonly direction: 1 | -1) {}

  get hidesBrackets(): boolean {
    return this.place === 'string';
  }

  enterLine(text: Bytes, above: Bytes, col: number): void {
    const isOdd = hasOddQuotes(text);
    const [goesOn, comesFromAbove] = [isOdd && text.endsWith('\\'), isOdd && above.endsWith('\\')];
    this.countsQuotes = !isOdd || goesOn || comesFromAbove;
    if (this.place === undefined) {
      const isBeforeClosing = comesFromAbove && (col >= text.length || !hasOddQuotes(text, col));
      this.place = goesOn || isBeforeClosing ? 'own' : 'code';
    } else if (isOdd) {
      const arrivesInside = this.direction > 0 ? comesFromAbove : goesOn;
      this.place = !arrivesInside ? 'code' : this.place === 'own' ? 'own' : 'string';
    }
  }

  passQuote(text: Bytes, col: number): void {
    if (this.countsQuotes && !isEscaped(text, col)) this.place = this.place === 'code' ? 'string' : 'code';
  }

  passLineEnd(text: Bytes): void {
    if (!text.endsWith('\\')) this.place = 'code';
  }
}
