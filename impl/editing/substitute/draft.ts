// The new text of a line while replacements are still being added to it. Until it is committed, patterns and
// expressions see the old text.
import { finishEdit, saveForUndo, writeLine, writeLines } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { adjustMarks, DELETED } from '../../editor/marks.ts';
import type { LinesMatch } from '../../patterns/pattern.ts';
import { LINE_BREAK } from '../../patterns/replacement.ts';
import type { Bytes } from '../../text/bytes.ts';
import { flattened } from '../../values/flat-text.ts';

/** Gathers the commits of one command, which count as a single change unless each is confirmed. */
export class ChangeSpan {
  private first = 0;
  private last = 0;
  private grown = 0;

  constructor(
    private readonly vim: Editor,
    public stepByStep: boolean,
  ) {}

  /** `count` lines from `line` on have become `count + grown`. */
  add(line: number, count: number, grown: number): void {
    if (this.stepByStep) return finishEdit(this.vim, line, 0, count, grown);
    this.first ||= line;
    this.last = line + count + grown - 1;
    this.grown += grown;
  }

  close(): void {
    if (this.first > 0) finishEdit(this.vim, this.first, 0, this.last - this.first + 1 - this.grown, this.grown);
  }
}

export class Draft {
  private text: Bytes = '';
  /** The old text is used up to this column, so many lines further down. */
  private usedCol = 0;
  private usedLines = 0;

  constructor(
    private readonly vim: Editor,
    private readonly span: ChangeSpan,
    /** It moves down as finished lines are put above it. */
    public line: number,
  ) {}

  /** Where an old column that is still ahead will end up. */
  newCol(col: number): number {
    return this.text.length + col - this.usedCol;
  }

  add({ start, end }: LinesMatch, replacement: Bytes): void {
    const { vim } = this;
    this.text += vim.buffer.lines.get(this.line).slice(this.usedCol, start.col) + replacement;
    if (this.text.length > vim.budget.maxBytes) vim.budget.checkBytes(this.text.length);
    this.usedCol = end.col;
    this.usedLines = end.line - start.line;
    if (replacement.includes(LINE_BREAK)) this.releaseLines();
  }

  /** In place of all the old text. */
  rewrite(text: Bytes): void {
    this.text = text;
    this.usedCol = this.vim.buffer.lines.get(this.line).length;
    if (text.includes(LINE_BREAK)) this.releaseLines();
  }

  /** Writes the line, and gives the column just after the last replacement. */
  commit(): number {
    const { vim, line } = this;
    const { lines } = vim.buffer;
    const swallowed = Math.min(this.usedLines, lines.count - line);
    saveForUndo(vim, line, 1);
    writeLine(vim, line, flattened(this.text + lines.get(line + this.usedLines).slice(this.usedCol)));
    if (swallowed > 0) {
      saveForUndo(vim, line + 1, swallowed);
      writeLines(vim, line + 1, swallowed, []);
      adjustMarks(vim, vim.buffer, line + 1, line + swallowed, DELETED, -swallowed);
      if (this.span.stepByStep) this.span.add(line + 1, swallowed, -swallowed);
    }
    if (this.span.stepByStep) this.span.add(line, 1, 0);
    // Not `-swallowed`: a negative zero would make V8 hold every number that it reaches as a float.
    else this.span.add(line, 1 + swallowed, 0 - swallowed);
    return this.text.length;
  }

  /** The marks of a line that is split stay on its first piece. */
  private releaseLines(): void {
    const { vim } = this;
    const pieces = this.text.split(LINE_BREAK);
    this.text = pieces.pop()!;
    for (const piece of pieces) {
      saveForUndo(vim, this.line, 0);
      writeLines(vim, this.line, 0, [piece]);
      adjustMarks(vim, vim.buffer, this.line + 1, Infinity, 1, 0);
      this.span.add(this.line++, 0, 1);
    }
  }
}
