// Puts text as whole lines.
import { cursorLine, firstNonBlank } from '../../editor/cursor.ts';
import { finishInsert, prepareEdit, writeLines } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { closedFoldAt } from '../../editor/folds.ts';
import type { Register } from '../../editor/registers.ts';
import { charLength } from '../../text/characters.ts';
import { copyPosition, position } from '../../text/position.ts';
import { indentOf } from '../indent.ts';
import { lastCharOf, matchIndent, repeated, type Placement, type PutOptions } from './placement.ts';

/** The room between two lines. */
interface Gap {
  /** The number that the first new line gets. */
  readonly first: number;
  /** 1 where a line was split to make it. */
  readonly made: number;
}

/** A closed fold counts as one line. */
function gapBeside(vim: Editor, line: number, above: boolean): Gap {
  const edge = closedFoldAt(vim, line)?.[above ? 0 : 1] ?? line;
  return { first: above ? edge : edge + 1, made: 0 };
}

/** In place of selected characters, lines go between the two halves of the cursor's (`:help v_p`). */
function gapInLine(vim: Editor, before: boolean): Gap {
  const { line, col } = vim.window.cursor;
  const text = cursorLine(vim);
  const at = col + (before ? 0 : charLength(text, col));
  prepareEdit(vim, line, 1);
  writeLines(vim, line, 1, [text.slice(0, at), text.slice(at)]);
  return { ...gapBeside(vim, line, false), made: 1 };
}

function gapFor(vim: Editor, { kind }: Register, { before = false, replaces }: PutOptions): Gap {
  const { cursor } = vim.window;
  if (kind === 'lines' && replaces?.kind === 'v') return gapInLine(vim, before);
  if (kind !== 'lines' || replaces?.linesBelow === undefined) return gapBeside(vim, cursor.line, before);
  vim.window.cursor = copyPosition(replaces.linesBelow);
  return gapBeside(vim, replaces.linesBelow.line, false);
}

export function putLines(vim: Editor, register: Register, options: PutOptions): Placement {
  const { lines } = vim.buffer;
  const indent = options.matchesIndent ? indentOf(vim) : 0;
  const { first, made } = gapFor(vim, register, options);
  const { extra } = vim.window.cursor;
  const isBlank = lines.count === 1 && lines.get(1) === '';
  prepareEdit(vim, isBlank ? 1 : first, isBlank ? 1 : 0);
  const added = repeated(vim, register.lines, options.count);
  const last = first + added.length - 1;
  writeLines(vim, first, 0, added);
  if (options.matchesIndent) matchIndent(vim, first, last, indent);
  finishInsert(vim, first, added.length + made);
  const lastPiece = added[added.length - 1];
  const line = options.cursor === 'after' ? Math.min(last + 1, lines.count) : options.cursor ? last : first;
  return {
    start: position(first, 0, extra),
    end: position(last, lastCharOf(lastPiece, lines.get(last).length - lastPiece.length), extra),
    cursor: options.cursor === 'after' ? position(line, 0, extra) : position(line, firstNonBlank(lines.get(line))),
    addedLines: added.length + made,
  };
}
