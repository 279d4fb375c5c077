// `gd` and `gD`: the first mention of a name in the function or the file, outside comments and strings.
import type { Editor } from '../editor/editor.ts';
import { findMatch } from '../editor/find-match.ts';
import { setJumpMark } from '../editor/marks.ts';
import { findParagraph } from '../editor/paragraphs.ts';
import { givenOrLast, queryOf, rememberPattern, updateSearchMemory, type Query } from '../editor/search-memory.ts';
import { keywordSet } from '../editor/word-at.ts';
import { skipWhite } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import { isKeywordChar } from '../text/classes.ts';
import { position, type Position } from '../text/position.ts';
import { codePointAt } from '../text/utf8.ts';
import { leaderLength } from './comments.ts';
import { findUnmatched } from './motions/match-pair.ts';

export interface DeclarationSearch {
  readonly local: boolean;
  /** Passes over matches in a block that ends before the cursor. */
  readonly thisBlock: boolean;
  /** Leaves the last search pattern alone, and skips a match at the very start, as `searchdecl()` does. */
  readonly quiet: boolean;
}

const CLOSED_NON_CODE = /\/\*.*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|(\/[/*]|["'])/g;

/** Whether C's strings and comments are all closed by the end of `text`. */
function endsInCode(text: Bytes): boolean {
  return ![...text.matchAll(CLOSED_NON_CODE)].some(([, opening]) => opening !== undefined);
}

/** The mentions from line `first` to the one above the cursor, leaving out comment lines and closed blocks. */
function* mentions(vim: Editor, query: Query, first: number, how: DeclarationSearch): Generator<Position> {
  const limit = vim.window.cursor.line;
  let found = findMatch(vim, query, position(first, 0), { wrap: false, acceptHere: !how.quiet });
  for (; found && found.place.line < limit; found = findMatch(vim, query, found.place, { wrap: false })) {
    const isOutOfScope = how.thisBlock && (findUnmatched(vim, found.place, '}')?.line ?? limit) < limit;
    if (!isOutOfScope && leaderLength(vim, vim.buffer.lines.get(found.place.line)) === 0) yield found.place;
  }
}

/** The last of a run of mentions above line `body`, which is a parameter, or else the first from there on. */
function choose(vim: Editor, places: Iterable<Position>, body: number): Position | undefined {
  let parameter: Position | undefined;
  for (const place of places) {
    const isCode = endsInCode(vim.buffer.lines.get(place.line).slice(0, place.col));
    if (isCode && place.line < body) parameter = place;
    else if (isCode || parameter) return parameter ?? place;
  }
  return parameter;
}

export function goToDeclaration(vim: Editor, name: Bytes, how: DeclarationSearch): boolean {
  const { lines } = vim.buffer;
  const pattern = givenOrLast(
    vim,
    isKeywordChar(codePointAt(name, 0), keywordSet(vim)) ? `\\V\\<${name}\\>` : `\\V${name}`,
  );
  const body = (how.local && findParagraph(vim, -1, 1, '{')?.to.line) || 1;
  let first = body;
  while (first > 1 && skipWhite(lines.get(first)) < lines.get(first).length) first--;
  setJumpMark(vim);
  if (!how.quiet) rememberPattern(vim, 'search', pattern);
  const place = choose(vim, mentions(vim, queryOf(vim, { ...pattern, smartCase: false }), first, how), body);
  if (!place) return false;
  vim.window.cursor = place;
  vim.window.wantsCursorCol = true;
  updateSearchMemory(vim, { forward: true });
  return true;
}
