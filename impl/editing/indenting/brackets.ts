import type { Editor } from '../../editor/editor.ts';
import type { Bytes } from '../../text/bytes.ts';
import type { Position } from '../../text/position.ts';
import { lineCommentCol, lispCommentCol } from '../motions/c-comments.ts';
import { findUnmatched } from '../motions/match-pair.ts';

/** The unclosed bracket before `from`. */
export function findOpener(vim: Editor, from: Position, open: '(' | '[' | '{'): Position | undefined {
  return findUnmatched(vim, from, open);
}

/** Where a comment that runs to the end of the line starts, or -1. */
export function lineCommentStart(vim: Editor, text: Bytes): number {
  const col = vim.buffer.options.lisp ? lispCommentCol(text) : lineCommentCol(text);
  return col === Infinity ? -1 : col;
}
