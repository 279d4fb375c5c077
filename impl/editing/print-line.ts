// Shows a line of the buffer as a message, as `:print`, `:number` and `:list` do.
import type { Editor } from '../editor/editor.ts';
import { isFilteredOut } from '../editor/message-filter.ts';
import { printing, putRaw, startMessage } from '../editor/messages.ts';
import { optionItems } from '../editor/options/access.ts';
import { tabStopsOf } from '../editor/screen-columns.ts';
import { skipWhite } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import { charLength, splitChars } from '../text/characters.ts';
import { encodeCodePoint } from '../text/utf8.ts';
import { charWidth, codePointWidth, printable } from '../text/width.ts';

export { isFilteredOut };

type ListChars = Partial<Record<string, Bytes[]>>;

const NO_BREAK_SPACES = ['\xc2\xa0', '\xe2\x80\xaf'];

function listCharsOf(vim: Editor): ListChars {
  const decode = (text: Bytes): Bytes =>
    text.replace(/\\(x..|u.{4}|U.{8})/g, (_, code: Bytes) => encodeCodePoint(parseInt(code.slice(1), 16)));
  const items = optionItems(vim.window.options.listchars || vim.options.listchars);
  return Object.fromEntries(
    items.map((item) => [item.split(':')[0], splitChars(decode(item.slice(item.indexOf(':') + 1)))]),
  );
}

function shownTab([first, middle, last]: Bytes[], width: number): Bytes {
  if (last === undefined) return first + middle.repeat(width - 1);
  return width === 1 ? last : first + middle.repeat(width - 2) + last;
}

function shownSpace(text: Bytes, at: number, chars: ListChars): Bytes {
  let runStart = at;
  while (text[runStart - 1] === ' ') runStart--;
  const cycled = (run: Bytes[] | undefined): Bytes | undefined =>
    runStart < at || text[at + 1] === ' ' ? run?.[(at - runStart) % run.length] : undefined;
  const isTrailing = skipWhite(text, at) === text.length;
  const leading = !isTrailing && at < skipWhite(text) ? (cycled(chars.leadmultispace) ?? chars.lead?.[0]) : undefined;
  return leading ?? (isTrailing ? chars.trail?.[0] : undefined) ?? cycled(chars.multispace) ?? chars.space?.[0] ?? ' ';
}

/** A line with its Tabs expanded, or with `asList` as 'listchars' has it. */
export function shownLine(vim: Editor, text: Bytes, asList: boolean): Bytes {
  const chars = asList ? listCharsOf(vim) : { tab: [' ', ' '] };
  const stops = tabStopsOf(vim.buffer);
  let shown = '';
  for (let at = 0, screenCol = 0; at < text.length; at += charLength(text, at)) {
    const char = text.slice(at, at + charLength(text, at));
    const isInvalid = char.length === 1 && char >= '\x80';
    const width = isInvalid
      ? 1
      : char === '\t' && !chars.tab
        ? codePointWidth(9, vim.cells)
        : charWidth(text, at, screenCol, stops);
    if (char === '\t' && chars.tab) shown += shownTab(chars.tab, width);
    else if (char === ' ' && asList) shown += shownSpace(text, at, chars);
    else if (isInvalid) shown += encodeCodePoint(char.charCodeAt(0));
    else if (char.length === 1) shown += printable(char, vim.cells);
    else shown += (NO_BREAK_SPACES.includes(char) && chars.nbsp?.[0]) || char;
    screenCol += width;
  }
  return shown + (chars.eol?.[0] ?? '') || ' ';
}

function numberWidth({ window, buffer }: Editor): number {
  const { number, relativenumber, numberwidth } = window.options;
  return Math.max(String(relativenumber && !number ? window.height : buffer.lines.count).length, numberwidth - 1);
}

/** `flags` may hold `#` for the line number and `l` for the form of `:list`. */
export function printedLine(vim: Editor, line: number, flags: Bytes): Bytes {
  const { number, list } = vim.window.options;
  const label = number || flags.includes('#') ? `${String(line).padStart(numberWidth(vim))} ` : '';
  return label + shownLine(vim, vim.buffer.lines.get(line), list || flags.includes('l'));
}

export function printLine(vim: Editor, line: number, flags: Bytes): void {
  if (isFilteredOut(vim, vim.buffer.lines.get(line))) return;
  printing(vim.messages, () => {
    startMessage(vim);
    putRaw(vim, printedLine(vim, line, flags));
  });
}

/** For a command that takes `:help ex-flags`. */
export function printIfAsked(vim: Editor, flags: Bytes): void {
  if (flags !== '') printLine(vim, vim.window.cursor.line, flags);
}
