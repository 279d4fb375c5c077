// Fills paragraphs: the lines of each are joined and then wrapped (`:help gq`).
import { cursorLine } from '../../editor/cursor.ts';
import { prepareEdit, writeText } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { adjustMarkColumns } from '../../editor/marks.ts';
import { isWhite, skipWhite } from '../../text/ascii.ts';
import { previousChar } from '../../text/characters.ts';
import { hasFormatOption } from '../comments.ts';
import { indentOf, setIndent } from '../indent.ts';
import { lispIndent } from '../indenting/lisp.ts';
import { codeIndent, hasCodeIndent } from '../indenting/reindent.ts';
import { joinLines } from '../join.ts';
import { textWidth } from './margin.ts';
import { followsProse, hangingOf, proseAt, sequelsOf, type Prose } from './paragraphs.ts';
import { moveTextDown, runFormatExpression, wrapLine, type Hanging } from './wrap.ts';

/** A paragraph is wrapped as it is joined, whenever it gets this many times too long. */
const MAX_PENDING_WIDTHS = 3;

interface Job {
  /** The line that the formatting began in, which keeps its indent. */
  readonly firstLine: number;
  readonly usesExpression: boolean;
  /** The caller has not saved the lines for undo. */
  readonly savesLines: boolean;
  /** After one hanging indent inside a comment, Vim gives none to text outside comments. */
  hasHungComment?: boolean;
}

function indentFor(vim: Editor, { firstLine }: Job): number {
  if (vim.window.cursor.line === firstLine) return indentOf(vim);
  if (vim.buffer.options.lisp) return lispIndent(vim);
  return hasCodeIndent(vim) ? codeIndent(vim) : indentOf(vim);
}

/** As if its last character had just been typed. */
function wrapJoined(vim: Editor, { usesExpression }: Job, hanging: Hanging | undefined): void {
  const { mode, window } = vim;
  const text = cursorLine(vim);
  let end = text.length;
  while (isWhite(text.charCodeAt(end - 1)) || (text[end - 1] >= '\n' && text[end - 1] <= '\r')) end--;
  window.cursor.col = previousChar(text, end);
  window.cursor.extra = 0;
  vim.mode = 'insert';
  try {
    const hasExpression = usesExpression && vim.buffer.options.formatexpr !== '';
    if (hasExpression && runFormatExpression(vim, window.cursor.line, 1, '')) return;
    const [width, comments] = [textWidth(vim, true), hasFormatOption(vim, 'q')];
    wrapLine(vim, { width, typed: '', text: true, comments, hanging, breaker: moveTextDown });
  } finally {
    vim.mode = mode;
  }
}

/** Joins the next line to the cursor's, without its first `dropped` bytes. */
function pullUp(vim: Editor, { savesLines }: Job, dropped: number): void {
  const line = vim.window.cursor.line + 1;
  if (savesLines) prepareEdit(vim, line, 1);
  if (dropped > 0) {
    writeText(vim, line, 0, dropped, '');
    adjustMarkColumns(vim, line, 0, 0, -dropped);
  }
  joinLines(vim, 2, { spaces: true, isSaved: true });
}

/** Fills the paragraph that starts in the cursor's line, and ends in its last. Gives how many lines it had. */
function fillParagraph(vim: Editor, job: Job, first: Prose, limit: number): number {
  const { lines } = vim.buffer;
  const sequels = sequelsOf(vim, first, limit);
  const pendingLimit = textWidth(vim, true) * MAX_PENDING_WIDTHS;
  const isWhole = first.line !== job.firstLine || !followsProse(vim, first.line);
  let hanging = isWhole ? hangingOf(vim, first, limit) : undefined;
  job.hasHungComment ||= hanging?.isInComment;
  if (job.hasHungComment) hanging = { column: hanging?.column ?? -1, isInComment: true };
  let isBegun = false;
  const wrap = (): void => {
    if (!isBegun) setIndent(vim, indentFor(vim, job));
    wrapJoined(vim, job, hanging);
    // From here on each line takes after the one above it.
    [isBegun, hanging] = [true, hanging && { ...hanging, column: -1 }];
  };
  sequels.forEach((leader, index) => {
    if (index > 0 && cursorLine(vim).length > pendingLimit) wrap();
    const below = vim.window.cursor.line + 1;
    if (below <= lines.count)
      pullUp(vim, job, leader ?? (hanging && hanging.column > 0 ? skipWhite(lines.get(below)) : 0));
  });
  wrap();
  return sequels.length + 1;
}

/** Formats `count` lines from the cursor's on, which the caller has saved for undo, and ends in the last of them. */
export function fillLines(vim: Editor, count: number, usesExpression: boolean): void {
  const { window } = vim;
  const job: Job = { firstLine: window.cursor.line, usesExpression, savesLines: false };
  for (let left = count; ; window.cursor.line++) {
    vim.budget.spend(1);
    const first = proseAt(vim, window.cursor.line);
    left -= first ? fillParagraph(vim, job, first, first.line + left - 1) : 1;
    if (left <= 0 || window.cursor.line >= vim.buffer.lines.count) return;
  }
}

/** From the cursor's line to the end of its paragraph. */
export function fillRestOfParagraph(vim: Editor): void {
  const first = proseAt(vim, vim.window.cursor.line);
  if (first) fillParagraph(vim, { firstLine: first.line, usesExpression: true, savesLines: true }, first, Infinity);
}
