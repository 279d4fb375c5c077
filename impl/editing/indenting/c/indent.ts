// The indent of the 'cindent' option (`:help C-indenting`).
import { cursorLine, isInserting } from '../../../editor/cursor.ts';
import type { Editor } from '../../../editor/editor.ts';
import { skipWhite } from '../../../text/ascii.ts';
import type { Bytes } from '../../../text/bytes.ts';
import { indentInComment, underLineComment } from './comment.ts';
import { indentAtTopLevel } from './declarations.ts';
import { labelAt, type Block, type Paren } from './outline.ts';
import { indentInParens } from './parentheses.ts';
import { sourceBefore, type Source } from './source.ts';
import { indentInBlock, indentInMacro } from './statements.ts';
import { Lexer, type Token } from './tokens.ts';

/** The open parentheses that are near enough to count. Without `j` in 'cinoptions' a brace does not hide them. */
function openParens({ outline, macro, settings, line }: Source, opener: Bytes): Paren[] {
  const parens: Paren[] = [];
  for (
    let block: Block | undefined = (macro ?? outline).block;
    block;
    block = settings.java ? undefined : block.parent
  ) {
    parens.unshift(
      ...block.parens.filter(({ open }) => open.text === opener && line - open.line <= settings.parenReach),
    );
  }
  return parens;
}

function isJumpLabel({ outline }: Source, row: readonly Token[]): boolean {
  const { statement, heads, parens } = outline.block;
  const [first, last] = [outline.lastRow[0], outline.lastRow.at(-1)];
  // No label follows unfinished text after a brace, unless a brace starts that line.
  if (last && last.line === outline.block.open?.line && !';{}'.includes(last.text) && !'{}'.includes(first.text))
    return false;
  return labelAt(row, 0, outline.dialect)?.[0] === 'jump' && !statement && heads.length === 0 && parens.length === 0;
}

function codeIndent(source: Source, row: readonly Token[], text: Bytes): number {
  const { settings, outline } = source;
  const next = row[0]?.offset === 0 ? row[0].text : '';
  const bracket = next === ']' ? openParens(source, '[').pop() : undefined;
  if (bracket) return source.indent(bracket.open.line);
  const comment = /^\/[/*]/.test(text) ? settings.comment : 0;
  const parens = openParens(source, '(');
  if (parens.length > 0) return indentInParens(source, parens, next === ')') + comment;
  if (source.macro?.block.parent) return indentInMacro(source, source.macro.block, next) + comment;
  if (!outline.block.parent) return indentAtTopLevel(source, row, next) + comment;
  return (
    indentInBlock(source, outline.block, row, next) + comment - (isJumpLabel(source, row) ? settings.jumpLabel : 0)
  );
}

function isDirective(vim: Editor, source: Source, whole: Bytes): boolean {
  if (!/^[ \t]*#/.test(whole) || (source.settings.pragma && /^[ \t]*#[ \t]*pragma/.test(whole))) return false;
  return whole[0] === '#' || /(^|,)0?#(,|$)/.test(vim.buffer.options.cinkeys);
}

/** For the cursor's line; -1 inside a raw string, whose text is left alone. */
export function cIndent(vim: Editor): number {
  const { line, col } = vim.window.cursor;
  if (line === 1) return 0;
  const source = sourceBefore(vim.buffer, line);
  const { settings, lexer } = source;
  // A `)` after the cursor is about to be pushed along by what is typed.
  const whole = isInserting(vim) && cursorLine(vim)[col] === ')' ? cursorLine(vim).slice(0, col) : cursorLine(vim);
  const text = whole.slice(skipWhite(whole));
  const row = source.rowAhead(line, whole);
  if (lexer.rawStringEnd !== '') return -1;
  if (isDirective(vim, source, whole)) return Math.max(0, settings.hash);
  if (settings.jumpLabel < 0 && isJumpLabel(source, lexer.comment ? new Lexer(false).read(text, line) : row)) return 0;
  const aligned = text.startsWith('//') ? underLineComment(source) : undefined;
  const isInComment = lexer.comment && !/^\/[/*]/.test(text);
  return Math.max(
    0,
    aligned ?? (isInComment ? indentInComment(vim, source, lexer.comment!, text) : codeIndent(source, row, text)),
  );
}

/** Whether the cursor's line is a label, or was one until a second colon was typed. */
export function endsLabel(vim: Editor): boolean {
  const { line, col } = vim.window.cursor;
  const text = cursorLine(vim);
  const source = sourceBefore(vim.buffer, line);
  const row = source.rowAhead(
    line,
    text.startsWith('::', col - 2) ? `${text.slice(0, col - 1)} ${text.slice(col)}` : text,
  );
  const kind = labelAt(row, 0, source.outline.dialect)?.[0];
  return kind === 'case' || kind === 'scope' || isJumpLabel(source, row);
}
