// Typing text: abbreviations, InsertCharPre, wrapping, comments and line breaks.
import { findLeader, hasFormatOption } from '../../editing/comments.ts';
import { autoFormat } from '../../editing/formatting/auto-format.ts';
import { textWidth } from '../../editing/formatting/margin.ts';
import { autoIndentState, isInIndent, keepIndent } from '../../editing/indent.ts';
import { hasCodeIndent } from '../../editing/indenting/reindent.ts';
import { smartIndentTyped } from '../../editing/indenting/smart.ts';
import { hasHandlers } from '../../editor/autocommands.ts';
import { cursorLine, cursorStartScreenCol, isVirtual, toScreenCol } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { keywordSet } from '../../editor/word-at.ts';
import { isDigit } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { splitChars } from '../../text/characters.ts';
import { isKeywordChar } from '../../text/classes.ts';
import { isSpecialKey, KEY, keyName } from '../../text/key-notation.ts';
import { codePointAt, encodeCodePoint } from '../../text/utf8.ts';
import { backspaceDigraphs } from '../char-entry.ts';
import { hebrewKey } from '../hebrew-keys.ts';
import { keyStream, noteLookAhead, peekKey, pollKey, takePlainKeys } from '../key-stream.ts';
import { expandAbbreviation } from '../mappings/abbreviations.ts';
import { globalMappings } from '../mappings/table.ts';
import { appendRedo, appendRedoText } from '../redo.ts';
import { insertText, typingScreenCol } from './cursor-edits.ts';
import { replacementFor } from './events.ts';
import { penOf } from './pens.ts';
import { insertState } from './state.ts';
import { beforeChange } from './stretch.ts';
import { noteBlank, wrapBefore } from './wrapping.ts';

/** So many characters that wait are inserted as one change, which shows in `b:changedtick` and the `.` mark. */
const MAX_BATCH = 100;
/** Printable ASCII, but for the two characters that a CTRL-D may follow. */
const BATCHED = new Uint8Array(256).fill(1, 0x20, 0x7f).fill(0, 0x30, 0x31).fill(0, 0x5e, 0x5f);

export function isKeywordKey(vim: Editor, key: Bytes): boolean {
  return !isSpecialKey(key) && isKeywordChar(codePointAt(key, 0), keywordSet(vim));
}

export function expandsAbbreviation(vim: Editor, key: Bytes, acts = true): boolean {
  if (!globalMappings(vim).hadAbbreviation) return false;
  const { hasEnded, start } = insertState(vim).stretch;
  const { line, col } = vim.window.cursor;
  return !hasEnded && expandAbbreviation(vim, key, acts, cursorLine(vim), col, line === start.line ? start.col : 0);
}

/** `x` in 'comments': the last character of the end part turns the middle part into the end. */
function closeComment(vim: Editor, char: Bytes): void {
  const text = cursorLine(vim);
  const part = findLeader(vim, text)?.part;
  if (!part?.flags.includes('m') || !part.next?.text.endsWith(char)) return;
  const start = text.slice(0, vim.window.cursor.col).replace(/[ \t]+$/, '').length - part.text.trimEnd().length;
  if (start < 0) return;
  penOf(vim).takeBackTo(start);
  penOf(vim).putAll(part.next.text.slice(0, -1));
}

function isBatched(key: Bytes | undefined): key is Bytes {
  return key !== undefined && BATCHED[key.charCodeAt(0)] === 1;
}

/** `first` and the plain characters that wait after it. */
function takeBatch(vim: Editor, first: Bytes, width: number): Bytes {
  const room = width === 0 ? MAX_BATCH : Math.min(MAX_BATCH, width - typingScreenCol(vim));
  const stopsAtWordEnd = globalMappings(vim).hadAbbreviation;
  let batch = stopsAtWordEnd ? first : first + takePlainKeys(vim, BATCHED, room - 1);
  let last = batch[batch.length - 1];
  for (let key; isBatched((key = peekKey(vim))) && batch.length < room; batch += last = key) {
    if (stopsAtWordEnd && !isKeywordKey(vim, key) && isKeywordKey(vim, last)) break;
    pollKey(vim);
    // Of a Hebrew letter in a batch Vim keeps only the lowest byte.
    if (vim.options.hkmap && keyStream(vim).wasTyped)
      key = String.fromCharCode(codePointAt(hebrewKey(vim, key), 0) & 0xff);
  }
  if (batch.length === 1) noteLookAhead(vim);
  noteLookAhead(vim);
  backspaceDigraphs(vim).reset(last);
  return batch;
}

/** `quoted` follows CTRL-V, and `copied` comes from CTRL-E or CTRL-Y, which never wrap. */
type CharSource = 'typed' | 'quoted' | 'copied';

function insertChar(vim: Editor, char: Bytes, source: CharSource): void {
  const indent = autoIndentState(vim);
  const width = source === 'copied' ? 0 : textWidth(vim);
  if (width > 0) wrapBefore(vim, char, width);
  if (indent.isUntouched && char === indent.revisions.commentEnd) closeComment(vim, char);
  keepIndent(vim);
  let text = char;
  const mayBatch =
    vim.mode === 'insert' && !vim.options.revins && !hasCodeIndent(vim) && !hasHandlers(vim, 'InsertCharPre');
  if (mayBatch && isBatched(char)) {
    insertText(vim, (text = takeBatch(vim, char, width)));
    if (vim.options.hkmap) text = text.replace(/[\x80-\xff]/g, (byte) => encodeCodePoint(byte.charCodeAt(0)));
  } else {
    if (isBatched(char)) noteLookAhead(vim);
    penOf(vim).put(char);
  }
  const isNumber = source === 'quoted' && isDigit(char.charCodeAt(0));
  appendRedo(vim, isNumber ? `0${char.charCodeAt(0)}${text.slice(1)}` : text === '\x80' ? KEY.Byte80 : text);
}

/** A special key is inserted as its name. */
export function insertKey(vim: Editor, key: Bytes, source: CharSource, modifiers = 0): void {
  const state = insertState(vim);
  beforeChange(vim);
  if (modifiers !== 0 || isSpecialKey(key)) {
    const name = keyName(key, modifiers).slice(0, -1);
    insertText(vim, name);
    appendRedoText(vim, name);
    insertChar(vim, '>', 'typed');
  } else insertChar(vim, key, source);
  state.growBackwardText(1);
}

export function breakLine(vim: Editor): void {
  const state = insertState(vim);
  beforeChange(vim);
  if (vim.window.cursor.extra > 0 && isVirtual(vim)) toScreenCol(vim, cursorStartScreenCol(vim));
  if (state.reversed) vim.window.cursor.col = cursorLine(vim).length;
  appendRedo(vim, '\n');
  penOf(vim).breakLine({ comments: hasFormatOption(vim, 'r') });
  state.hasOwnIndent = false;
}

function typeReplacement(vim: Editor, text: Bytes): void {
  if (text === '') return;
  beforeChange(vim);
  for (const char of splitChars(text)) {
    if (char === '\r' || char === '\n') breakLine(vim);
    else penOf(vim).put(char);
  }
  appendRedoText(vim, text);
}

/** A key that has no other meaning. */
export function typeKey(vim: Editor, key: Bytes): void {
  const state = insertState(vim);
  const replacement = vim.options.paste ? undefined : replacementFor(vim, key);
  if (replacement !== undefined) return typeReplacement(vim, replacement);
  if (vim.buffer.options.smartindent) smartIndentTyped(vim, key);
  if (key === ' ') {
    if (hasCodeIndent(vim) && isInIndent(vim)) state.hasOwnIndent = true;
    noteBlank(vim);
  }
  const mayExpand = globalMappings(vim).hadAbbreviation && !isKeywordKey(vim, key);
  if (!(mayExpand && expandsAbbreviation(vim, key, false)) && key !== '\x1d')
    insertKey(vim, key, 'typed', isSpecialKey(key) ? keyStream(vim).modifiers : 0);
  if (key === ' ') state.stretch.endsInSpace = true;
  autoFormat(vim, false, true);
}
