// Recognises comment leaders by the 'comments' option (`:help format-comments`).
import type { Editor } from '../editor/editor.ts';
import { optionItems } from '../editor/options/access.ts';
import { isWhite, skipWhite } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';

export interface CommentPart {
  readonly flags: Bytes;
  readonly text: Bytes;
  /** Its neighbours in the option, which for a three-piece comment are its other pieces. */
  previous?: CommentPart;
  next?: CommentPart;
}

export interface Leader {
  /** In bytes from the start of the line. */
  readonly length: number;
  /** The outermost part. */
  readonly part: CommentPart;
}

const MAX_CACHED = 32;
const cachedParts = new Map<Bytes, CommentPart[]>();

function parseParts(value: Bytes): CommentPart[] {
  const parts = optionItems(value).flatMap((item): CommentPart[] => {
    const colon = item.indexOf(':');
    return colon < 0 ? [] : [{ flags: item.slice(0, colon), text: item.slice(colon + 1) }];
  });
  parts.forEach((part, index) => Object.assign(part, { previous: parts[index - 1], next: parts[index + 1] }));
  return parts;
}

export function commentParts(vim: Editor): CommentPart[] {
  const value = vim.buffer.options.comments;
  let parts = cachedParts.get(value);
  if (!parts) {
    if (cachedParts.size >= MAX_CACHED) cachedParts.clear();
    cachedParts.set(value, (parts = parseParts(value)));
  }
  return parts;
}

/** Whether 'formatoptions' has the flag. 'paste' switches them all off. */
export function hasFormatOption(vim: Editor, flag: string): boolean {
  return !vim.options.paste && vim.buffer.options.formatoptions.includes(flag);
}

/** How many bytes of the part stand at `at`, or -1. White space at its start asks for any white space before. */
function matchLength({ flags, text }: CommentPart, line: Bytes, at: number): number {
  const white = skipWhite(text);
  if (white > 0 && !isWhite(line.charCodeAt(at - 1))) return -1;
  const end = at + text.length - white;
  if (!line.startsWith(text.slice(white), at)) return -1;
  return flags.includes('b') && end < line.length && !isWhite(line.charCodeAt(end)) ? -1 : end - at;
}

/** The first part that stands at `at`. The `*` of a middle part does not hide the longer end part that follows it. */
function partAt(parts: readonly CommentPart[], line: Bytes, at: number): Leader | undefined {
  const first = parts.find((part) => matchLength(part, line, at) >= (part.flags.includes('m') ? 1 : 0));
  if (!first) return undefined;
  const end = first.flags.includes('m') && first.next?.flags.includes('e') ? first.next : first;
  const part = matchLength(end, line, at) > matchLength(first, line, at) ? end : first;
  return { length: at + matchLength(part, line, at), part };
}

export interface LeaderOptions {
  /** For `O`, which passes over the parts with that flag. */
  readonly above?: boolean;
  /** Leave out the white space that follows. */
  readonly bare?: boolean;
}

/** The comment leader that a line starts with, nested ones included. */
export function findLeader(vim: Editor, line: Bytes, { above, bare }: LeaderOptions = {}): Leader | undefined {
  let parts = commentParts(vim);
  if (above) parts = parts.filter((part) => !part.flags.includes('O'));
  let leader: Leader | undefined;
  for (let at = skipWhite(line); at < line.length;) {
    const found = partAt(parts, line, at);
    if (!found) break;
    const next = skipWhite(line, found.length);
    leader = { length: bare ? found.length : next, part: leader?.part ?? found.part };
    if (!found.part.flags.includes('n') || next === at) break;
    parts = parts.filter((part) => part.flags.includes('n'));
    at = next;
  }
  return leader?.length ? leader : undefined;
}

export function leaderLength(vim: Editor, line: Bytes): number {
  return findLeader(vim, line)?.length ?? 0;
}

/** Whether the last comment part in the line is one that leaves the comment open. */
export function endsInComment(vim: Editor, line: Bytes): boolean {
  const parts = commentParts(vim);
  const inner = parts.filter((part) => !part.flags.includes('m'));
  let last: CommentPart | undefined;
  for (let at = skipWhite(line), allowed = parts; at < line.length; allowed = inner) {
    const found = partAt(allowed, line, at);
    last = found?.part ?? last;
    at = Math.max(at + 1, found?.length ?? 0);
  }
  return last !== undefined && !last.flags.includes('e');
}

/** Whether a line with `next` as its leader goes on with the comment paragraph of the line before. */
export function continuesComment(
  line: Bytes,
  leader: Leader | undefined,
  nextLine: Bytes,
  next: Leader | undefined,
): boolean {
  if (!leader) return !next;
  const flag = /[fes]/.exec(leader.part.flags)?.[0];
  if (flag === 'f') return !next;
  if (flag === 'e') return false;
  if (flag === 's') return line.length > leader.length && next !== undefined && next.part.flags.includes('m');
  const [own, other] = [line.slice(skipWhite(line), leader.length), nextLine.slice(0, next?.length ?? 0)];
  // The next leader may have more white space than this one, but not less.
  return new RegExp(
    `^${other.replace(/[ \t]+|\W/g, (item) => (isWhite(item.charCodeAt(0)) ? '[ \\t]*' : `\\${item}`))}$`,
  ).test(own);
}
