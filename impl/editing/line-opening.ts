// What a new line begins with: the indent of 'autoindent' or 'smartindent', and then what a comment makes of it.
import type { Editor } from '../editor/editor.ts';
import { tabStopsOf } from '../editor/screen-columns.ts';
import { skipWhite } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import { position } from '../text/position.ts';
import { findLeader, hasFormatOption, type Leader } from './comments.ts';
import { autoIndentState, indentOf, indentText, indentWidth, shiftWidth, type Revisions } from './indent.ts';
import { lineCommentStart } from './indenting/brackets.ts';
import { hasSmartIndent, smartIndentOf } from './indenting/smart.ts';
import { findCommentStart } from './motions/c-comments.ts';
import { nextLeader } from './next-leader.ts';

/** The cursor's line, which the new one is modelled on. */
export interface Model {
  /** The text that stays in it, and that which moves to the new line. */
  readonly kept: Bytes;
  readonly moved: Bytes;
  readonly above: boolean;
  /** Where a comment is looked for, if it is to go on: `anywhere` includes a `//` after code. */
  readonly comments: 'none' | 'at-start' | 'anywhere';
  /** In a list inside a comment, the column that the leader is padded out to. */
  readonly listIndent: number | undefined;
}

export interface Opening {
  /** In screen cells. */
  readonly indent: number;
  /** 'smartindent' goes one level deeper than that. */
  readonly isDeeper: boolean;
  readonly leader: Bytes | undefined;
  /** The leader came from a comment that follows code. */
  readonly followsCode: boolean;
  readonly revisions: Revisions;
}

const autoIndents = (vim: Editor): boolean => vim.buffer.options.autoindent || hasSmartIndent(vim);

/** With 'cindent', a `//` comment after code counts as a leader too. */
export function leaderAfterCode(vim: Editor, line: Bytes): { leader: Leader; start: number } | undefined {
  const start = vim.buffer.options.cindent ? lineCommentStart(vim, line) : -1;
  const found = start < 0 ? undefined : findLeader(vim, line.slice(start));
  return found && { leader: { part: found.part, length: found.length + start }, start };
}

/** A line that is still as it was opened hands on its indent, and the chance that a `{` has to take a level back. */
function indented(vim: Editor, { kept, moved, above, comments, listIndent }: Model): Opening {
  const { isUntouched, suspendedIndent, revisions: earlier } = autoIndentState(vim);
  const isSmart = hasSmartIndent(vim);
  const own = indentWidth(kept, tabStopsOf(vim.buffer)) || (listIndent === undefined ? suspendedIndent : 0);
  const looksAtCode = isSmart && (above || !isUntouched) && kept !== '' && moved[skipWhite(moved)] !== '{';
  const smart = looksAtCode ? smartIndentOf(vim, kept, above, comments !== 'none') : undefined;
  const mayBeTooDeep = earlier.opener === 'if-deeper' || (above && smart !== undefined);
  return {
    indent: autoIndents(vim) ? (smart?.indent ?? own) : 0,
    isDeeper: smart?.deeper !== undefined,
    leader: undefined,
    followsCode: false,
    revisions: {
      opener: smart?.deeper === 'word' ? 'always' : mayBeTooDeep ? 'if-deeper' : 'never',
      closers: isSmart,
      commentEnd: '',
    },
  };
}

/** After the end of a C comment the indent is that of its start. */
function afterComment(vim: Editor, opening: Opening, line: Bytes, end: number | undefined): Opening {
  const isEnded = end !== undefined && autoIndents(vim) && line.startsWith('*/', end);
  const start = isEnded ? findCommentStart(vim.buffer.lines, position(vim.window.cursor.line, end)) : undefined;
  return start ? { ...opening, indent: indentOf(vim, start.line) } : opening;
}

function commented(vim: Editor, opening: Opening, { kept: line, above, comments }: Model): Opening {
  const leader = findLeader(vim, line, { above });
  const found = leader ? { leader, start: 0 } : comments === 'anywhere' ? leaderAfterCode(vim, line) : undefined;
  if (!found) return opening;
  const next = nextLeader(vim, { ...found, line, above, autoIndents: autoIndents(vim), indent: opening.indent });
  const { text, indent } = next;
  if (text === undefined) return afterComment(vim, { ...opening, indent, followsCode: !leader }, line, next.endedAt);
  const opener = opening.revisions.opener === 'if-deeper' ? 'if-deeper' : 'never';
  return {
    indent,
    isDeeper: false,
    leader: indent > 0 || opening.isDeeper ? text.slice(skipWhite(text)) : text,
    followsCode: !leader,
    revisions: { opener, closers: false, commentEnd: next.commentEnd ?? '' },
  };
}

export function openingFor(vim: Editor, model: Model): Opening {
  const opening = indented(vim, model);
  return model.comments === 'none' ? opening : commented(vim, opening, model);
}

/** A comment after code goes on only in C, and there `/` in 'formatoptions' keeps that to wrapping. */
export function commentReach(vim: Editor, isCode: boolean, wraps: boolean): Model['comments'] {
  return isCode && (wraps || !hasFormatOption(vim, '/')) ? 'anywhere' : 'at-start';
}

/** The white space, after the manner of `like` under 'copyindent', and the leader. */
export function spell(vim: Editor, opening: Opening, like: Bytes, listIndent = 0): [white: Bytes, leader: Bytes] {
  const { indent, isDeeper, leader } = opening;
  const step = isDeeper ? shiftWidth(vim.buffer) : 0;
  const width = indent + (isDeeper && vim.options.shiftround ? step - (indent % step) : step);
  const white = indentText(vim, width, vim.buffer.options.copyindent ? like : '');
  return [white, leader ? leader.padEnd(listIndent - indent) : ''];
}
