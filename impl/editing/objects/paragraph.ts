// `ap` and `ip`.
import type { Editor } from '../../editor/editor.ts';
import { startsParagraph } from '../../editor/paragraphs.ts';
import type { Motion } from '../../modes/key-table.ts';
import { skipWhite } from '../../text/ascii.ts';
import { position } from '../../text/position.ts';
import { SELECTED, type TextObject } from './selecting.ts';

function isBlank(vim: Editor, line: number): boolean {
  const { lines } = vim.buffer;
  const text = line <= lines.count ? lines.get(line) : '';
  return skipWhite(text) === text.length;
}

/** The far end of the paragraph, or of the run of blank lines, that holds `line`. */
function endOfRun(vim: Editor, line: number, direction: 1 | -1, blank = isBlank(vim, line)): number {
  const { lines } = vim.buffer;
  const edge = direction > 0 ? lines.count : 1;
  while (line !== edge && isBlank(vim, line + direction) === blank) {
    if (!blank && startsParagraph(vim, lines.get(direction > 0 ? line + 1 : line))) break;
    line += direction;
  }
  return line;
}

function extend(vim: Editor, line: number, count: number, around: boolean): Motion | false {
  const { cursor, buffer } = vim.window;
  const direction = line < vim.visual.anchor.line ? -1 : 1;
  const edge = direction > 0 ? buffer.lines.count : 1;
  for (; count > 0 && line !== edge; count--) {
    const blank = isBlank(vim, line + direction);
    line = endOfRun(vim, line + direction, direction);
    if (around && line !== edge && isBlank(vim, line + direction) !== blank)
      line = endOfRun(vim, line + direction, direction);
  }
  [cursor.line, cursor.col] = [line, 0];
  return count === 0 && SELECTED;
}

/** The last line of `count` paragraphs from `first` on, or 0 if there are fewer. */
function lastLineOf(vim: Editor, first: number, count: number, around: boolean): number {
  const startsBlank = isBlank(vim, first);
  let last = startsBlank ? endOfRun(vim, first, 1) : first - 1;
  for (let left = !around && startsBlank ? count - 1 : count; left > 0; left--) {
    if (last === vim.buffer.lines.count) return 0;
    if (!around) last = endOfRun(vim, last + 1, 1);
    else {
      last = endOfRun(vim, last + 1, 1, false);
      if (left > 1 || !startsBlank) last = endOfRun(vim, last, 1, true);
    }
  }
  return last;
}

export const paragraphObject: TextObject = (vim, count, around) => {
  const { visual } = vim;
  const { cursor } = vim.window;
  if (visual.active && cursor.line !== visual.anchor.line) return extend(vim, cursor.line, count, around);
  let first = endOfRun(vim, cursor.line, -1);
  const last = lastLineOf(vim, first, count, around);
  if (last === 0) return false;
  if (around && !isBlank(vim, first) && !isBlank(vim, last)) first = endOfRun(vim, first, -1, true);
  if (visual.active) {
    if (visual.kind === 'V' && first === cursor.line) return extend(vim, first, count, around);
    if (visual.anchor.line !== first) visual.anchor = position(first, 0, visual.anchor.extra);
    visual.kind = 'V';
  }
  [cursor.line, cursor.col] = [last, 0];
  return { kind: 'lines', start: position(first, 0, cursor.extra) };
};
