// 'smartindent'.
import type { Editor } from '../../editor/editor.ts';
import { optionItems } from '../../editor/options/access.ts';
import { skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charSet } from '../../text/classes.ts';
import { position } from '../../text/position.ts';
import { leaderLength } from '../comments.ts';
import { autoIndentState, indentOf, isInIndent, setIndent, shiftedIndent } from '../indent.ts';
import { findCommentStart } from '../motions/c-comments.ts';
import { findOpener } from './brackets.ts';

export interface SmartIndent {
  /** Where it is not that of the old line. */
  indent?: number;
  /** Why the new line goes one level deeper. */
  deeper?: 'brace' | 'word';
}

export function hasSmartIndent(vim: Editor): boolean {
  const { smartindent, cindent, indentexpr } = vim.buffer.options;
  return smartindent && !cindent && indentexpr === '' && !vim.options.paste;
}

export function isKeywordByte(vim: Editor, text: Bytes, at: number): boolean {
  return charSet(vim.buffer.options.iskeyword)?.[text.charCodeAt(at)] === 1;
}

/** Whether a line starts with one of 'cinwords'. */
export function startsWithIndentWord(vim: Editor, text: Bytes): boolean {
  const start = skipWhite(text);
  return optionItems(vim.buffer.options.cinwords).some((word) => {
    const end = start + word.length;
    return text.startsWith(word, start) && !(isKeywordByte(vim, text, end) && isKeywordByte(vim, text, end - 1));
  });
}

const ENDS_CONDITION = /\)(?=[ \t]*[{;]?[ \t]*$)/;
const ENDS_COMMENT = /^[ \t]*\/?(?=\*).*?(?=\*\/)/;

/** The line where the parenthesis opens that closes at `col`; for a `col` of -1 the line itself. */
function openingLine(vim: Editor, line: number, col: number): number {
  return (col < 0 ? undefined : findOpener(vim, position(line, col), '('))?.line ?? line;
}

/** The nearest line, in one direction, that is not part of a preprocessor directive. */
function lineOfCode(vim: Editor, direction: 1 | -1): number {
  const { lines } = vim.buffer;
  const isDirective = (line: number): boolean =>
    lines.get(line)[0] === '#' ||
    (direction > 0 && line > vim.window.cursor.line && lines.get(line - 1).endsWith('\\'));
  let { line } = vim.window.cursor;
  while (isDirective(line) && line !== (direction > 0 ? lines.count : 1)) line += direction;
  return line;
}

/** For a new line beside the cursor's, whose text is `before`. */
export function smartIndentOf(vim: Editor, before: Bytes, above: boolean, comments: boolean): SmartIndent {
  const { lines } = vim.buffer;
  const isComment = (text: Bytes): boolean => comments && leaderLength(vim, text) > 0;
  const own = vim.window.cursor.line;
  const code = isComment(before) ? own : lineOfCode(vim, above ? 1 : -1);
  const textOf = (line: number): Bytes => (line === own ? before : lines.get(line));
  const indentAt = (line: number): number | undefined =>
    line === own && before[0] !== '#' ? undefined : indentOf(vim, line);
  const text = textOf(code);
  if (above) {
    const closes = text[skipWhite(text)] === '}';
    return { indent: indentAt(code), deeper: closes ? 'word' : undefined };
  }
  if (isComment(text)) {
    const end = ENDS_COMMENT.exec(text)?.[0].length;
    return {
      indent: indentAt((end === undefined ? undefined : findCommentStart(lines, position(code, end)))?.line ?? code),
    };
  }
  const start = openingLine(vim, code, text.search(ENDS_CONDITION));
  const isOpenHead = !/[;}][ \t]*$/.test(text) && startsWithIndentWord(vim, textOf(start));
  return { indent: indentAt(start), deeper: /\{[ \t]*$/.test(text) ? 'brace' : isOpenHead ? 'word' : undefined };
}

/** The indent of the line that opens the block round the cursor, or of the `(` of a condition before its `{`. */
function blockIndent(vim: Editor): number | undefined {
  const brace = findOpener(vim, vim.window.cursor, '{');
  const head = brace && vim.buffer.lines.get(brace.line).slice(0, brace.col + 1);
  return brace && indentOf(vim, openingLine(vim, brace.line, head!.search(ENDS_CONDITION)));
}

function isDeeperThanCodeAbove(vim: Editor): boolean {
  let line = vim.window.cursor.line - 1;
  while (line > 1 && /^[ \t]*(#|$)/.test(vim.buffer.lines.get(line))) line--;
  return line < 1 || indentOf(vim, line) < indentOf(vim);
}

/** Call before `char` is inserted: `{`, `}` and `#` may change the indent of the line. */
export function smartIndentTyped(vim: Editor, char: Bytes): void {
  const state = autoIndentState(vim);
  const { cursor } = vim.window;
  const { opener, closers } = state.revisions;
  const opens = char === '{' && opener !== 'never';
  if (opens || (char === '}' && closers && isInIndent(vim))) {
    const indent = opens ? undefined : blockIndent(vim);
    if (indent !== undefined) setIndent(vim, indent);
    else if (cursor.col > 0 && (!opens || opener === 'always' || isDeeperThanCodeAbove(vim))) {
      setIndent(vim, shiftedIndent(vim, -1, false));
    }
  }
  if (char === '#' && cursor.col > 0 && closers && isInIndent(vim)) {
    state.suspendedIndent = indentOf(vim);
    setIndent(vim, 0);
  }
  state.col = Math.min(state.col, cursor.col);
}
