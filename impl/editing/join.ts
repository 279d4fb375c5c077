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

function takesNoSpace(vim: Editor, last: number, first: number): boolean {
  if (last < 0x100 && first < 0x100) return false;
  if (hasFormatOption(vim, 'M')) return true;
  return (
    hasFormatOption(vim, 'B') && (first >= 0x100 || bringsOwnSpace(last)) && (last >= 0x100 || bringsOwnSpace(first))
  );
}

/** The spaces between two pieces of a joined line. */
function gapBetween(vim: Editor, before: Bytes, after: Bytes): Bytes {
  const lastAt = previousChar(before, before.length);
  const last = before.charAt(lastAt);
  if (after === '' || after[0] === ')' || last === '\t') return '';
  if (takesNoSpace(vim, codePointAt(before, lastAt), codePointAt(after, 0))) return '';
  const ending = last === ' ' && lastAt > 0 ? before[previousChar(before, lastAt)] : last;
  const endsSentence = ending === '.' || ((ending === '?' || ending === '!') && !vim.options.cpoptions.includes('j'));
  return (last === ' ' ? '' : ' ') + (endsSentence && vim.options.joinspaces ? ' ' : '');
}

/** How much of a line that continues a comment is its leader. The end of a comment is kept. */
function repeatedLeader(vim: Editor, previous: Bytes, text: Bytes, spaces: boolean): number {
  const leader = endsInComment(vim, previous) ? findLeader(vim, text, { bare: !spaces }) : undefined;
  return leader && !leader.part.flags.includes('e') ? leader.length : 0;
}

/** Joins `count` lines from the cursor's on. */
export function joinLines(vim: Editor, count: number, { spaces = false, isCommand, isSaved }: JoinOptions = {}): void {
  const { lines } = vim.buffer;
  const { cursor } = vim.window;
  const { line } = cursor;
  if (!isSaved) prepareEdit(vim, line, count);
  const dropsLeaders = isCommand && hasFormatOption(vim, 'j');
  let joined = lines.get(line);
  let piece = joined;
  const firstLength = joined.length;
  let lastJoint = 0;
  for (let offset = 1; offset < count; offset++) {
    const text = lines.get(line + offset);
    const leader = dropsLeaders ? repeatedLeader(vim, lines.get(line + offset - 1), text, spaces) : 0;
    const dropped = spaces ? skipWhite(text, leader) : leader;
    const next = text.slice(dropped);
    const gap = spaces && joined !== '' ? gapBetween(vim, piece, next) : '';
    lastJoint = joined.length;
    adjustMarkColumns(vim, line + offset, 0, -offset, lastJoint + gap.length - dropped, dropped - gap.length);
    joined += gap + (piece = next);
  }
  writeLine(vim, line, joined);
  if (isCommand) setChangeMarks(vim, line, firstLength, line, joined.length);
  finishEdit(vim, line, firstLength);
  if (count > 1) {
    writeLines(vim, line + 1, count - 1, []);
    finishDelete(vim, line + 1, count - 1);
  }
  cursor.col = vim.options.cpoptions.includes('q') ? firstLength : lastJoint;
  clampCursorCol(vim);
  cursor.extra = 0;
  vim.window.wantsCursorCol = true;
}
