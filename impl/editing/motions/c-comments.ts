// Finding the other end of a C comment or preprocessor conditional.
import type { Bytes } from '../../text/bytes.ts';
import type { LineTree } from '../../text/line-tree.ts';
import { position, type Position } from '../../text/position.ts';

const DIRECTIVE = /^([ \t]*)#[ \t]*(if|el|endif)?/;
const STRING_OR_CHAR = /'(?:\\.[0-9]*|[^\\])'|"(?:\\.|[^"\\])*"?/sy;

/** Whether byte `col` lies in a C string or character constant. */
export function isInString(text: Bytes, col: number): boolean {
  let at = 0;
  while (at < col && at < text.length) {
    STRING_OR_CHAR.lastIndex = at;
    at = STRING_OR_CHAR.test(text) ? STRING_OR_CHAR.lastIndex : at + 1;
  }
  return at > col;
}

/** Where a `//` comment starts in the line, or Infinity. */
export function lineCommentCol(text: Bytes): number {
  for (let at = text.indexOf('//'); at >= 0; at = text.indexOf('//', at + 1))
    if (!(text[at - 1] === '*' && text[at + 2] === '*') && !isInString(text, at)) return at;
  return Infinity;
}

/** Where a `;` comment starts in a line of Lisp, or Infinity. */
export function lispCommentCol(text: Bytes): number {
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const isCharacter = text[at - 1] === '\\' && text[at - 2] === '#';
    if (text[at] === '"') inString = inString ? text[at - 1] === '\\' : at === 0 || (at > 1 && !isCharacter);
    else if (text[at] === ';' && !inString && !isCharacter && !isInString(text, at)) return at;
  }
  return Infinity;
}

/** The slash that closes a comment, searching from just after `from`. */
export function findCommentEnd(lines: LineTree, from: Position): Position | undefined {
  for (let line = from.line; line <= lines.count; line++) {
    const col = lines.get(line).indexOf('*/', line === from.line ? from.col + 1 : 0);
    if (col >= 0) return position(line, col + 1);
  }
  return undefined;
}

export interface CommentSearch {
  /** Goes on past the end of an earlier comment, as `[/` does. */
  readonly passesEnds?: boolean;
  readonly maxLines?: number;
}

/** The slash that opens the comment which `from` is in or ends. */
export function findCommentStart(lines: LineTree, from: Position, search: CommentSearch = {}): Position | undefined {
  let earliest: Position | undefined;
  for (let line = from.line; line >= Math.max(1, from.line - (search.maxLines || Infinity)); line--) {
    const text = lines.get(line);
    if (!text.includes('*')) continue;
    const commentCol = lineCommentCol(text);
    for (let col = (line === from.line ? from.col : text.length) - 1; col > 0; col--) {
      if (text.startsWith('/*', col - 1) && text[col - 2] !== '*' && col < commentCol)
        earliest = position(line, col - 1);
      else if (text.startsWith('*/', col - 1)) {
        if (earliest) return earliest;
        if (text[col - 2] === '/' && col <= commentCol) return position(line, col - 2);
        if (!search.passesEnds) return undefined;
      }
    }
  }
  return earliest;
}

/** For a line that starts with `#`: where that is, and which part of a conditional it is, if any. */
export function directiveOf(text: Bytes): { col: number; word: string | undefined } | undefined {
  const match = DIRECTIVE.exec(text);
  return match ? { col: match[1].length, word: match[2] } : undefined;
}

/** The next `#else` or `#endif` of this level, or going back its `#if`, and with `stopsAtElse` an `#else` too. */
export function findDirective(
  lines: LineTree,
  from: number,
  direction: 1 | -1,
  stopsAtElse: boolean,
): Position | undefined {
  const [opener, closer] = direction > 0 ? ['if', 'endif'] : ['endif', 'if'];
  let depth = 0;
  for (let line = from + direction; line >= 1 && line <= lines.count; line += direction) {
    const directive = directiveOf(lines.get(line));
    if (!directive) continue;
    const { word, col } = directive;
    if (depth === 0 && (word === closer || (word === 'el' && stopsAtElse))) return position(line, col);
    depth += word === opener ? 1 : word === closer ? -1 : 0;
  }
  return undefined;
}
