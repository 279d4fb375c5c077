// Fills paragraphs: their lines are joined and then wrapped (`:help gq`).
import { cursorLine } from '../../editor/cursor.ts';
import { prepareEdit, writeText } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { adjustMarkColumns } from '../../editor/marks.ts';
import { startsParagraph } from '../../editor/paragraphs.ts';
import { isWhite, skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { previousChar } from '../../text/characters.ts';
import { continuesComment, findLeader, hasFormatOption, type Leader } from '../comments.ts';
import { indentOf, setIndent } from '../indent.ts';
import { lineCommentStart } from '../indenting/brackets.ts';
import { lispIndent } from '../indenting/lisp.ts';
import { codeIndent, hasCodeIndent } from '../indenting/reindent.ts';
import { joinLines } from '../join.ts';
import { listIndent, runFormatExpression, textWidth, wrapLine } from './wrap.ts';

interface LineRole {
  readonly leader: Leader | undefined;
  /** Blank, a leader alone, the end of a comment or an nroff macro: it is left as it is. */
  readonly separates: boolean;
}

const NO_LINE: LineRole = { leader: undefined, separates: true };
/** A paragraph is wrapped as it is joined, whenever it gets this many times too long. */
const MAX_PENDING_WIDTHS = 3;

const endsInWhite = (text: Bytes): boolean => isWhite(text.charCodeAt(text.length - 1));

function roleOf(vim: Editor, line: number): LineRole {
  if (line < 1 || line > vim.buffer.lines.count) return NO_LINE;
  const text = vim.buffer.lines.get(line);
  const leader = hasFormatOption(vim, 'q') ? findLeader(vim, text) : undefined;
  const isBlank = skipWhite(text, leader?.length ?? 0) === text.length;
  return { leader, separates: isBlank || (leader?.part.flags.includes('e') ?? false) || startsParagraph(vim, text) };
}

function runsOn(vim: Editor, line: number, role: LineRole, next: LineRole): boolean {
  if (role.separates || next.separates) return false;
  return !hasFormatOption(vim, 'w') || endsInWhite(vim.buffer.lines.get(line));
}

function startsListItem(vim: Editor, line: number): boolean {
  return hasFormatOption(vim, 'n') && listIndent(vim, line) > 0;
}

function sharesLeader(vim: Editor, line: number, role: LineRole, next: LineRole): boolean {
  const { lines } = vim.buffer;
  return continuesComment(lines.get(line), role.leader, lines.get(line + 1), next.leader);
}

export function isParagraphStart(vim: Editor, line: number): boolean {
  const [above, role] = [roleOf(vim, line - 1), roleOf(vim, line)];
  return !runsOn(vim, line - 1, above, role) || startsListItem(vim, line) || !sharesLeader(vim, line - 1, above, role);
}

/** A `//` comment goes on with one that follows code in the line before. */
function continuesTrailingComment(vim: Editor, { leader }: LineRole): boolean {
  return leader?.part.flags === '' && leader.part.text.startsWith('//') && lineCommentStart(vim, cursorLine(vim)) >= 0;
}

class Filler {
  private readonly firstLine: number;
  private readonly width: number;
  private secondIndent = -1;
  private isListInComment = false;
  private needsIndent = true;

  constructor(
    private readonly vim: Editor,
    /** Infinity for the cursor's paragraph alone, whose lines are then saved for undo one by one. */
    private readonly count: number,
    private readonly usesExpression: boolean,
  ) {
    this.firstLine = vim.window.cursor.line;
    this.width = textWidth(vim, true);
  }

  run(): void {
    const { vim, count, firstLine } = this;
    const { window } = vim;
    let role = roleOf(vim, firstLine);
    let followsEnd = !runsOn(vim, firstLine - 1, roleOf(vim, firstLine - 1), role);
    let isFirst = true;
    for (let left = count; left > 0; left--) {
      vim.budget.spend(1);
      const { line } = window.cursor;
      const next = left === 1 ? NO_LINE : roleOf(vim, line + 1);
      const ends = !this.goesOn(line, role, next);
      if (!role.separates) {
        if (isFirst && followsEnd && line < vim.buffer.lines.count) this.chooseSecondIndent(line, role, next);
        if (ends || (!isFirst && cursorLine(vim).length > this.width * MAX_PENDING_WIDTHS)) this.wrap(ends);
      }
      isFirst = ends;
      if (!ends) this.joinNext(next);
      else if (count === Infinity || left === 1 || window.cursor.line >= vim.buffer.lines.count) return;
      else [role, followsEnd, window.cursor.line] = [next, true, window.cursor.line + 1];
    }
  }

  private goesOn(line: number, role: LineRole, next: LineRole): boolean {
    const { vim } = this;
    if (!runsOn(vim, line, role, next) || startsListItem(vim, line + 1)) return false;
    return sharesLeader(vim, line, role, next) || continuesTrailingComment(vim, next);
  }

  private chooseSecondIndent(line: number, role: LineRole, next: LineRole): void {
    const { vim } = this;
    const isComment = role.leader !== undefined || next.leader !== undefined;
    if (hasFormatOption(vim, '2') && vim.buffer.lines.get(line + 1) !== '') {
      this.secondIndent = isComment ? (next.leader?.length ?? 0) : indentOf(vim, line + 1);
    } else if (hasFormatOption(vim, 'n')) this.secondIndent = listIndent(vim, line);
    else return;
    this.isListInComment ||= isComment;
  }

  private paragraphIndent(): number {
    const { vim } = this;
    if (vim.window.cursor.line === this.firstLine) return indentOf(vim);
    if (vim.buffer.options.lisp) return lispIndent(vim);
    return hasCodeIndent(vim) ? codeIndent(vim) : indentOf(vim);
  }

  private wrap(endsParagraph: boolean): void {
    const { vim, width, secondIndent, isListInComment } = this;
    const { mode } = vim;
    if (this.needsIndent) setIndent(vim, this.paragraphIndent());
    const text = cursorLine(vim);
    vim.window.cursor.col = previousChar(text, text.replace(/[\t-\r ]+$/, '').length);
    vim.window.cursor.extra = 0;
    vim.mode = 'insert';
    try {
      const byExpression = this.usesExpression && vim.buffer.options.formatexpr !== '';
      if (!byExpression || !runFormatExpression(vim, vim.window.cursor.line, 1, '')) {
        wrapLine(vim, { width, typed: '', comments: hasFormatOption(vim, 'q'), secondIndent, isListInComment });
      }
    } finally {
      vim.mode = mode;
    }
    this.secondIndent = -1;
    this.needsIndent = endsParagraph;
  }

  private joinNext(next: LineRole): void {
    const { vim } = this;
    const line = vim.window.cursor.line + 1;
    if (this.count === Infinity) prepareEdit(vim, line, 1);
    const dropped = next.leader?.length ?? (this.secondIndent > 0 ? skipWhite(vim.buffer.lines.get(line)) : 0);
    if (dropped > 0) {
      writeText(vim, line, 0, dropped, '');
      adjustMarkColumns(vim, line, 0, 0, -dropped);
    }
    joinLines(vim, 2, { spaces: true, isSaved: true });
  }
}

/** Formats `count` lines from the cursor's on, which the caller has saved for undo, and ends in the last of them. */
export function fillLines(vim: Editor, count: number, usesExpression: boolean): void {
  new Filler(vim, count, usesExpression).run();
}
