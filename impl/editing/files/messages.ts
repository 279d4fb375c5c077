// The parts of the messages about files, which 'shortmess' abbreviates.
import type { Editor } from '../../editor/editor.ts';
import { withTilde } from '../../editor/file-paths.ts';
import { isMessageFiltered } from '../../editor/message-filter.ts';
import { message, put, putRaw, remember, startMessage } from '../../editor/messages.ts';
import { setVimVariable } from '../../editor/vim-variables.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength } from '../../text/characters.ts';
import { displayWidth } from '../../text/width.ts';

export function abbreviates(vim: Editor, flag: string): boolean {
  const { shortmess } = vim.options;
  return shortmess.includes(flag) || (shortmess.includes('a') && 'filmnrwx'.includes(flag));
}

export const newFileLabel = (vim: Editor): Bytes => (abbreviates(vim, 'n') ? '[New]' : '[New File]');
export const readOnlyLabel = (vim: Editor): Bytes => (abbreviates(vim, 'r') ? '[RO]' : '[readonly]');
export const noBreakLabel = (vim: Editor): Bytes => (abbreviates(vim, 'i') ? '[noeol]' : '[Incomplete last line]');
export const quotedName = (vim: Editor, name: Bytes): Bytes => `"${withTilde(vim, name)}" `;

export function formatLabel(vim: Editor, format: Bytes): Bytes {
  return format === 'unix' ? '' : `[${format}${abbreviates(vim, 'x') ? '' : ' format'}]`;
}

/** The name, the labels that apply, and the size. */
export function fileSummary(vim: Editor, name: Bytes, labels: (Bytes | false)[], lines: number, bytes: number): Bytes {
  const shown = labels.filter((label) => label).join('');
  const counted = (count: number, noun: string): Bytes => `${count} ${noun}${count === 1 ? '' : 's'}`;
  const size = abbreviates(vim, 'l') ? `${lines}L, ${bytes}B` : `${counted(lines, 'line')}, ${counted(bytes, 'byte')}`;
  return `${quotedName(vim, name)}${shown}${shown && ' '}${size}`;
}

/** With `t` in 'shortmess', a message that is too long loses its start. */
function fitted(vim: Editor, text: Bytes): Bytes {
  const room = vim.options.cmdheight * vim.options.columns - 1;
  if (!abbreviates(vim, 't') || vim.exMode || displayWidth(text, 8) <= room) return text;
  let at = Math.max(0, text.length - 4 * room);
  while (displayWidth(text.slice(at), 8) >= room) at += charLength(text, at);
  return `<${text.slice(at)}`;
}

export function fileMessage(vim: Editor, text: Bytes): void {
  if (isMessageFiltered(vim, text)) return remember(vim.messages, text);
  if (fitted(vim, text) === text) return message(vim, text);
  setVimVariable(vim, 'statusmsg', fitted(vim, text));
  remember(vim.messages, text);
  startMessage(vim);
  put(vim, fitted(vim, text));
}

/** A note on the file that is being read or written, which the next message overwrites. It is not remembered. */
export function progressMessage(vim: Editor, name: Bytes, note: Bytes = ''): void {
  if (vim.messages.silent > 0) return;
  const overwrites = vim.messages.column > 0;
  startMessage(vim);
  if (overwrites) putRaw(vim, '\r');
  put(vim, fitted(vim, quotedName(vim, name) + note));
}
