// A line as Vi reads it: it is echoed as it comes, and only its end and its indent can be changed.
import { autoIndentState, indentText, shiftWidth } from '../editing/indent.ts';
import type { Editor } from '../editor/editor.ts';
import { put, putRaw, startMessage } from '../editor/messages.ts';
import { skipWhite } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import { previousChar } from '../text/characters.ts';
import { ctrl, isSpecialKey, KEY } from '../text/key-notation.ts';
import { displayWidth } from '../text/width.ts';
import { keyStream, nextKey } from './key-stream.ts';
import type { Keyed } from './key-table.ts';

const TAB_WIDTH = 8;

const indentWidth = (text: Bytes): number => displayWidth(text.slice(0, skipWhite(text)), TAB_WIDTH);

/** As much of the old white space stays as fits. */
function withIndent(text: Bytes, width: number): Bytes {
  let white = text.slice(0, skipWhite(text));
  while (indentWidth(white) > width) white = white.slice(0, -1);
  return white + ' '.repeat(width - indentWidth(white)) + text.slice(skipWhite(text));
}

function shifted(vim: Editor, text: Bytes, by: 1 | -1): Bytes {
  const steps = indentWidth(text) / shiftWidth(vim.buffer);
  return withIndent(text, Math.max(0, (by > 0 ? Math.floor(steps) : Math.ceil(steps)) + by) * shiftWidth(vim.buffer));
}

/** After `0` or `^` all indent goes, after `^` for this line only. */
function unindented(vim: Editor, text: Bytes): Bytes {
  if (!/[0^]$/.test(text)) return shifted(vim, text, -1);
  autoIndentState(vim).offersAgain = text.endsWith('^');
  return withIndent(text.slice(0, -1), 0);
}

const withoutLast = (_vim: Editor, text: Bytes): Bytes => text.slice(0, previousChar(text, text.length));

/** After each of these the whole line is echoed again. */
const EDITS = new Map<Bytes, (vim: Editor, text: Bytes) => Bytes>([
  ...[KEY.BS, KEY.Del, KEY.kDel, ctrl('H'), '\x7f'].map((key) => [key, withoutLast] as const),
  [ctrl('U'), () => ''],
  [ctrl('T'), (vim, text) => shifted(vim, text, 1)],
  [ctrl('D'), unindented],
]);

function echo(vim: Editor, text: Bytes): void {
  for (const part of text.split(/(\t)/)) {
    if (part === '\t') putRaw(vim, ' '.repeat(TAB_WIDTH - (vim.messages.column % TAB_WIDTH)));
    else put(vim, part);
  }
}

/** Goes on from `text`, which has been shown. A backslash before <CR> makes that part of the line. */
export function* readRestOfLine(vim: Editor, text: Bytes): Keyed<Bytes> {
  const stream = keyStream(vim);
  for (let isQuoted = false; ;) {
    const key = yield* nextKey(vim, 'unmapped');
    const ends = stream.ranOut || (!isQuoted && (key === KEY.CR || key === KEY.NL));
    const edit = isQuoted ? undefined : EDITS.get(key);
    isQuoted = !isQuoted && (key === ctrl('V') || key === ctrl('Q'));
    if (ends) {
      startMessage(vim);
      if (stream.ranOut || !/(?<!\\)(?:\\\\)*\\$/.test(text)) return text.replace(/(\\+)\1$/, '$1');
      text = `${text.slice(0, -1)}\n`;
    } else if (edit) {
      vim.messages.column = 0;
      echo(vim, (text = edit(vim, text)));
    } else if (!isQuoted && !isSpecialKey(key)) {
      text += key;
      echo(vim, key);
    }
  }
}

/** With no prompt it is text for `:append`, which starts with the indent that is offered. */
export function readExLine(vim: Editor, prompt: Bytes, indent = 0): Keyed<Bytes> {
  if (vim.messages.column > 0) startMessage(vim);
  if (prompt === ':') put(vim, (vim.options.prompt ? ':' : '') + ' '.repeat(indent));
  const text = prompt === '' ? indentText(vim, autoIndentState(vim).offeredIndent) : '';
  echo(vim, text);
  return readRestOfLine(vim, text);
}
