// Splits lines of C into words and punctuation, leaving out comments and preprocessor lines.
import { skipWhite } from '../../../text/ascii.ts';
import type { Bytes } from '../../../text/bytes.ts';

/** A place that stays right when its line is indented anew. */
export interface Spot {
  readonly line: number;
  /** Bytes after the line's indent. */
  readonly offset: number;
}

export interface Token extends Spot {
  /** Any string or character constant is `"`. */
  readonly text: Bytes;
}

const TOKEN = /\/\/.*|\/\*|R"([^(\s]*)\(|"(?:\\.|[^"\\])*"?|'(?:\\.\w*|[^\\])'|[\w\x80-\xff]+|::|[^ \t]/gs;
const CLOSED_STRING = /^"(?:\\.|[^"\\])*"$/s;

export const isWord = (token: Token | undefined): boolean => token !== undefined && /^[\w\x80-\xff]/.test(token.text);

/** A quote that its line never closes hides no brace, no final semicolon, and no parenthesis that closes one from before it. */
function* bracketsAfterQuote(rest: Bytes, { line, offset }: Spot): Generator<Token> {
  let depth = 0;
  for (const { 0: text, index } of rest.matchAll(/[(){}]|;$/g)) {
    if (text === '(') depth++;
    else if (text === ')' && depth > 0) depth--;
    else yield { line, offset: offset + index, text };
  }
}

export class Lexer {
  /** Where the comment began that is still open after the last line read. */
  comment: Spot | undefined = undefined;
  /** What closes the raw string that is still open. */
  rawStringEnd: Bytes = '';

  constructor(private readonly hashIsComment: boolean) {}

  clone(): Lexer {
    return Object.assign(new Lexer(this.hashIsComment), this);
  }

  read(text: Bytes, line: number): Token[] {
    const indent = skipWhite(text);
    const tokens: Token[] = [];
    for (let at = 0; (at = this.passOpenText(text, at)) >= 0; at = TOKEN.lastIndex) {
      TOKEN.lastIndex = at;
      const match = TOKEN.exec(text);
      if (!match || match[0].startsWith('//')) break;
      const [found, delimiter] = match;
      const offset = match.index - indent;
      if (found === '#' && this.hashIsComment && /[ \t]/.test(text[match.index - 1])) break;
      if (found === '/*') this.comment = { line, offset };
      else tokens.push({ line, offset, text: /^(R?"|'.)/s.test(found) ? '"' : found });
      if (delimiter !== undefined) this.rawStringEnd = `)${delimiter}"`;
      else if (found[0] === '"' && !CLOSED_STRING.test(found) && !text.endsWith('\\'))
        for (const token of bracketsAfterQuote(found, { line, offset })) tokens.push(token);
    }
    return tokens;
  }

  /** The byte after an open comment or raw string, or -1 if the line does not close it. */
  private passOpenText(text: Bytes, at: number): number {
    const closer = this.comment ? '*/' : this.rawStringEnd;
    const end = text.indexOf(closer, at);
    if (end < 0) return -1;
    [this.comment, this.rawStringEnd] = [undefined, ''];
    return end + closer.length;
  }
}
