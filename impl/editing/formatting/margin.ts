// The measures that text is formatted to: the right margin, and where a list item's text starts.
import { isInserting } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { attempt } from '../../editor/error-flow.ts';
import { matchContext, patternOf } from '../../editor/patterns.ts';
import { tabStopsOf } from '../../editor/screen-columns.ts';
import { screenColOf } from '../../text/width.ts';
import { hasFormatOption, leaderLength } from '../comments.ts';

const MAX_DEFAULT_WIDTH = 79;

/** 'textwidth', or what 'wrapmargin' leaves. Formatting has a default where they give none. */
export function textWidth(vim: Editor, formats = false): number {
  const { textwidth, wrapmargin } = vim.buffer.options;
  const { width, options } = vim.window;
  const margins =
    options.foldcolumn + (options.signcolumn === 'yes' ? 1 : 0) + (options.number || options.relativenumber ? 8 : 0);
  const set = textwidth || (wrapmargin === 0 ? 0 : Math.max(0, width - wrapmargin - margins));
  return set === 0 && formats ? Math.min(width - 1, MAX_DEFAULT_WIDTH) : set;
}

/** The screen column of the text after a list item's number ('formatlistpat'), or -1. */
export function listIndent(vim: Editor, line: number): number {
  const text = vim.buffer.lines.get(line);
  const leader = isInserting(vim) || hasFormatOption(vim, 'q') ? leaderLength(vim, text) : 0;
  const pattern = attempt(vim, undefined, patternOf, vim, vim.buffer.options.formatlistpat, true);
  const end = pattern?.matchString(text.slice(leader), 0, false, matchContext(vim))?.end;
  return end === undefined || leader + end >= text.length
    ? -1
    : screenColOf(text, leader + end, tabStopsOf(vim.buffer));
}
