// The indent of a line inside a comment.
import type { Editor } from '../../../editor/editor.ts';
import { skipWhite } from '../../../text/ascii.ts';
import type { Bytes } from '../../../text/bytes.ts';
import { commentParts, type CommentPart } from '../../comments.ts';
import { lineCommentCol } from '../../motions/c-comments.ts';
import type { Source } from './source.ts';
import type { Spot } from './tokens.ts';

const trimmed = (text: Bytes): Bytes => text.slice(skipWhite(text));

/** A `//` comment lines up with one in the line above, or with one that has a line to itself above empty ones. */
export function underLineComment(source: Source): number | undefined {
  let line = source.line - 1;
  while (line > 1 && trimmed(source.text(line)) === '') line--;
  const text = source.text(line);
  const offset = lineCommentCol(text) - skipWhite(text);
  return offset === 0 || (offset < Infinity && line === source.line - 1) ? source.column({ line, offset }) : undefined;
}

function partOffset(start: CommentPart, { flags }: CommentPart): number {
  const given = Number(/-?\d+/.exec(flags)?.[0] ?? 0);
  return given || (flags.includes('r') ? start.text.length - start.next!.text.length : 0);
}

/** For a line that starts with the middle or the end of a three-piece comment in 'comments'. */
function byCommentParts(vim: Editor, source: Source, opener: Spot, text: Bytes): number | undefined {
  const above = trimmed(source.text(source.line - 1));
  const aboveIndent = source.indent(source.line - 1);
  for (const start of commentParts(vim)) {
    const [middle, end] = [start.next, start.next?.next];
    if (!start.flags.includes('s') || !middle || !end || text.startsWith(middle.text) === text.startsWith(end.text))
      continue;
    if (text.startsWith(end.text)) return aboveIndent + partOffset(start, end);
    if (above.startsWith(start.text)) return aboveIndent + partOffset(start, start);
    if (above.startsWith(middle.text)) return aboveIndent;
    if (trimmed(source.text(opener.line)).startsWith(start.text, opener.offset))
      return source.column(opener) + partOffset(start, start);
  }
  return undefined;
}

export function indentInComment(vim: Editor, source: Source, opener: Spot, text: Bytes): number {
  const { commentText, forcesCommentText } = source.settings;
  const byParts = byCommentParts(vim, source, opener, text);
  if (byParts !== undefined) return byParts;
  if (text[0] === '*') return source.column(opener) + 1;
  for (let line = source.line - 1; line > opener.line; line--)
    if (trimmed(source.text(line)) !== '') return source.indent(line);
  const first = trimmed(source.text(opener.line));
  if (forcesCommentText || opener.offset + 2 === first.length) return source.column(opener) + commentText;
  return source.column({ line: opener.line, offset: skipWhite(first, opener.offset + 2) });
}
