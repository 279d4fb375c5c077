import { clampCursorCol } from '../editor/cursor.ts';
import { finishDelete, finishEdit, prepareEdit, setChangeMarks, writeLine, writeLines } from '../editor/edit.ts';
import type { Editor } from '../editor/editor.ts';
import { adjustMarkColumns } from '../editor/marks.ts';
import { skipWhite } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import { previousChar } from '../text/characters.ts';
import { codePointAt } from '../text/utf8.ts';
import { endsInComment, findLeader, hasFormatOption } from './comments.ts';
import { bringsOwnSpace } from './formatting/line-breaks.ts';

export interface JoinOptions {
  /** Put a space in place of the line break and the indent, as `J` does. */
  readonly spaces?: boolean;
  /** It is a join that the user asked for: `j` in 'formatoptions' applies, and the marks `[` and `]` are set. */
  readonly isCommand?: boolean;
  /** The caller has saved the lines for undo. */
  readonly isSaved?: boolean;
}

/** The options that decide what stands where a line break was. */
interface JoinStyle {
  readonly spaces: boolean;
  readonly dropsLeaders: boolean;
  /** The characters that get two spaces after them. */
  readonly sentenceEnds: Bytes;
}

/** Where a line went: it lost `dropped` bytes, and the rest follows `gap` spaces that begin at `col`. */
interface Seam {
  readonly col: number;
  readonly gap: number;
  readonly dropped: number;
}

function styleOf(vim: Editor, { spaces = false, isCommand = false }: JoinOptions): JoinStyle {
  const { joinspaces, cpoptions } = vim.options;
  const sentenceEnds = !joinspaces ? '' : cpoptions.includes('j') ? '.' : '.?!';
  return { spaces, dropsLeaders: isCommand && hasFormatOption(vim, 'j'), sentenceEnds };
}

/** `:help fo-M`, `:help fo-B` */
function meetWithoutSpace(vim: Editor, left: number, right: number): boolean {
  if (left < 0x100 && right < 0x100) return false;
  if (hasFormatOption(vim, 'M')) return true;
  return hasFormatOption(vim, 'B') && (Math.min(left, right) >= 0x100 || bringsOwnSpace(Math.max(left, right)));
}

/** A word is followed by one space and a sentence by two, of which the line may have one already. */
function gapBetween(vim: Editor, left: Bytes, right: Bytes, { sentenceEnds }: JoinStyle): number {
  const lastAt = previousChar(left, left.length);
  if (right === '' || right[0] === ')' || left[lastAt] === '\t') return 0;
  if (meetWithoutSpace(vim, codePointAt(left, lastAt), codePointAt(right, 0))) return 0;
  const present = left[lastAt] === ' ' ? 1 : 0;
  const ending = left.charAt(present ? previousChar(left, lastAt) : lastAt);
  return (ending !== '' && sentenceEnds.includes(ending) ? 2 : 1) - present;
}

/** The bytes that a line loses: its indent, and the leader of a comment that it continues but does not end. */
function droppedFrom(vim: Editor, text: Bytes, above: Bytes, { spaces, dropsLeaders }: JoinStyle): number {
  const leader = dropsLeaders && endsInComment(vim, above) ? findLeader(vim, text, { bare: !spaces }) : undefined;
  const length = leader && !leader.part.flags.includes('e') ? leader.length : 0;
  return spaces ? skipWhite(text, length) : length;
}

function joined(vim: Editor, lines: readonly Bytes[], style: JoinStyle): { text: Bytes; seams: Seam[] } {
  const seams: Seam[] = [];
  let text = lines[0];
  for (let index = 1, left = text; index < lines.length; index++) {
    const dropped = droppedFrom(vim, lines[index], lines[index - 1], style);
    const right = lines[index].slice(dropped);
    const gap = style.spaces && text !== '' ? gapBetween(vim, left, right, style) : 0;
    seams.push({ col: text.length, gap, dropped });
    text += ' '.repeat(gap) + (left = right);
  }
  return { text, seams };
}

export function joinedText(vim: Editor, lines: readonly Bytes[], options: JoinOptions): Bytes {
  return joined(vim, lines, styleOf(vim, options)).text;
}

/** Joins `count` lines from the cursor's on. The cursor goes to the last seam, or the first (`:help cpo-q`). */
export function joinLines(vim: Editor, count: number, options: JoinOptions = {}): void {
  const { cursor } = vim.window;
  const { line } = cursor;
  if (!options.isSaved) prepareEdit(vim, line, count);
  const lines = vim.buffer.lines.slice(line, line + count - 1);
  const { text, seams } = joined(vim, lines, styleOf(vim, options));
  const firstSeam = lines[0].length;
  seams.forEach(({ col, gap, dropped }, index) =>
    adjustMarkColumns(vim, line + index + 1, 0, -1 - index, col + gap - dropped, dropped - gap),
  );
  writeLine(vim, line, text);
  if (options.isCommand) setChangeMarks(vim, line, firstSeam, line, text.length);
  finishEdit(vim, line, firstSeam);
  if (count > 1) {
    writeLines(vim, line + 1, count - 1, []);
    finishDelete(vim, line + 1, count - 1);
  }
  cursor.col = vim.options.cpoptions.includes('q') ? firstSeam : (seams.at(-1)?.col ?? 0);
  clampCursorCol(vim);
  cursor.extra = 0;
  vim.window.wantsCursorCol = true;
}
