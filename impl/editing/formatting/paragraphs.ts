// Which lines belong together when text is formatted (`:help gq`, `:help format-comments`).
import type { Editor } from '../../editor/editor.ts';
import { startsParagraph } from '../../editor/paragraphs.ts';
import { isWhite, skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { continuesComment, findLeader, hasFormatOption, type Leader } from '../comments.ts';
import { indentOf } from '../indent.ts';
import { lineCommentStart } from '../indenting/brackets.ts';
import { listIndent } from './margin.ts';
import type { Hanging } from './wrap.ts';

/** A line that can be part of a paragraph. */
export interface Prose {
  readonly line: number;
  readonly text: Bytes;
  readonly leader: Leader | undefined;
}

/** `undefined` for one that is left as it is: blank, a leader alone, the end of a comment or an nroff macro. */
export function proseAt(vim: Editor, line: number): Prose | undefined {
  if (line < 1 || line > vim.buffer.lines.count) return undefined;
  const text = vim.buffer.lines.get(line);
  const leader = hasFormatOption(vim, 'q') ? findLeader(vim, text) : undefined;
  const isBlank = skipWhite(text, leader?.length ?? 0) === text.length;
  return isBlank || leader?.part.flags.includes('e') || startsParagraph(vim, text) ? undefined : { line, text, leader };
}

/** With `w` in 'formatoptions' only a line that ends in white space has a sequel. */
function isOpenEnded(vim: Editor, prose: Prose | undefined): prose is Prose {
  return prose !== undefined && (!hasFormatOption(vim, 'w') || isWhite(prose.text.charCodeAt(prose.text.length - 1)));
}

const startsItem = (vim: Editor, line: number): boolean => hasFormatOption(vim, 'n') && listIndent(vim, line) > 0;
const sharesLeader = (one: Prose, next: Prose): boolean =>
  continuesComment(one.text, one.leader, next.text, next.leader);
const isLineComment = ({ leader }: Prose): boolean => leader?.part.flags === '' && leader.part.text.startsWith('//');

export function isParagraphStart(vim: Editor, line: number): boolean {
  const [above, own] = [proseAt(vim, line - 1), proseAt(vim, line)];
  return !own || !isOpenEnded(vim, above) || startsItem(vim, line) || !sharesLeader(above, own);
}

/** For each line after `first` in its paragraph, up to `limit`, the length of its leader if it has one. */
export function sequelsOf(vim: Editor, first: Prose, limit: number): (number | undefined)[] {
  const leaders: (number | undefined)[] = [];
  // A `//` comment goes on with one that follows code.
  let endsInComment = false;
  for (let last = first; last.line < limit && isOpenEnded(vim, last);) {
    vim.budget.spend(1);
    const next = proseAt(vim, last.line + 1);
    if (!next || startsItem(vim, next.line)) break;
    endsInComment ||= last.text.includes('/') && lineCommentStart(vim, last.text) >= 0;
    if (!sharesLeader(first, next) && !(endsInComment && isLineComment(next))) break;
    leaders.push(next.leader?.length);
    last = next;
  }
  return leaders;
}

/** The line below `first` counts even where it is not formatted, but then its leader is not looked at. */
export function hangingOf(vim: Editor, first: Prose, limit: number): Hanging | undefined {
  const { lines } = vim.buffer;
  const { line } = first;
  if (line === lines.count) return undefined;
  const below = lines.get(line + 1);
  const leader = line < limit && hasFormatOption(vim, 'q') ? findLeader(vim, below) : undefined;
  const isInComment = first.leader !== undefined || leader !== undefined;
  if (hasFormatOption(vim, '2') && below !== '')
    return { column: isInComment ? (leader?.length ?? 0) : indentOf(vim, line + 1), isInComment };
  return hasFormatOption(vim, 'n') ? { column: listIndent(vim, line), isInComment } : undefined;
}

/** Whether formatting that starts at this line starts in the middle of the text above. */
export function followsProse(vim: Editor, line: number): boolean {
  return isOpenEnded(vim, proseAt(vim, line - 1));
}
