// 'smartindent'.
import type { Editor } from '../../editor/editor.ts';
import { optionItems } from '../../editor/options/access.ts';
import { isWhite, skipWhite } from '../../text/ascii.ts';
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

function backOverWhite(text: Bytes, at: number): number {
  while (at > 0 && isWhite(text.charCodeAt(at))) at--;
  return at;
}

/** After the end of a comment the indent is that of its start. */
function indentAfterComment(vim: Editor, text: Bytes, line: number): number | undefined {
  const start = skipWhite(text);
  const star = text.startsWith('/*', start) ? start + 1 : start;
  const end = text[star] === '*' ? text.indexOf('*/', star) : -1;
  const opener = end < 0 ? undefined : findCommentStart(vim.buffer.lines, position(line, end));
  return opener && indentOf(vim, opener.line);
}

function indentBelow(vim: Editor, before: Bytes, comments: boolean): SmartIndent {
  const { lines } = vim.buffer;
  const isComment = (text: Bytes): boolean => comments && leaderLength(vim, text) > 0;
  const found: SmartIndent = {};
  let { line } = vim.window.cursor;
  let text = before;
  if (text[0] === '#' && !isComment(text)) {
    while (text[0] === '#' && line > 1) text = lines.get(--line);
    found.indent = indentOf(vim, line);
  }
  if (isComment(text)) return { indent: indentAfterComment(vim, text, line) ?? found.indent };
  const lastAt = backOverWhite(text, text.length - 1);
  const last = text[lastAt];
  const at = last === '{' || last === ';' ? backOverWhite(text, Math.max(0, lastAt - 1)) : lastAt;
  const opener = text[at] === ')' ? findOpener(vim, position(line, at), '(') : undefined;
  if (opener) [text, found.indent] = [lines.get(opener.line), indentOf(vim, opener.line)];
  if (last === '{') found.deeper = 'brace';
  else if (last !== ';' && last !== '}' && startsWithIndentWord(vim, text)) found.deeper = 'word';
  return found;
}

function indentAbove(vim: Editor, before: Bytes, comments: boolean): SmartIndent {
  const { lines } = vim.buffer;
  const found: SmartIndent = {};
  let text = before;
  if (text[0] === '#' && !(comments && leaderLength(vim, text) > 0)) {
    let { line } = vim.window.cursor;
    let isContinued = false;
    while ((text[0] === '#' || isContinued) && line < lines.count) {
      isContinued = text.endsWith('\\');
      text = lines.get(++line);
    }
    found.indent = isContinued ? 0 : indentOf(vim, line);
  }
  if (text[skipWhite(text)] === '}') found.deeper = 'word';
  else autoIndentState(vim).smartBack = true;
  return found;
}

/** For a new line beside the cursor's, whose text is `before`. */
export function smartIndentOf(vim: Editor, before: Bytes, above: boolean, comments: boolean): SmartIndent {
  return above ? indentAbove(vim, before, comments) : indentBelow(vim, before, comments);
}

/** The indent of the line that opens the block round the cursor, or of the `(` of a condition before its `{`. */
function blockIndent(vim: Editor): number | undefined {
  const brace = findOpener(vim, vim.window.cursor, '{');
  if (!brace) return undefined;
  const text = vim.buffer.lines.get(brace.line);
  const at = backOverWhite(text, Math.max(0, brace.col - 1));
  const parenthesis = text[at] === ')' ? findOpener(vim, position(brace.line, at), '(') : undefined;
  return indentOf(vim, (parenthesis ?? brace).line);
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
  const opens = char === '{' && (state.smartAdded || state.smartBack);
  if (opens || (char === '}' && state.smartPending && isInIndent(vim))) {
    const indent = opens ? undefined : blockIndent(vim);
    if (indent !== undefined) setIndent(vim, indent);
    else if (cursor.col > 0 && (!opens || !state.smartBack || isDeeperThanCodeAbove(vim))) {
      setIndent(vim, shiftedIndent(vim, -1, false));
    }
  }
  if (char === '#' && cursor.col > 0 && state.smartPending && isInIndent(vim)) {
    state.suspendedIndent = indentOf(vim);
    setIndent(vim, 0);
  }
  state.col = Math.min(state.col, cursor.col);
}
