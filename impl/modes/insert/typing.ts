// Typing text: abbreviations, InsertCharPre, wrapping, comments and line breaks.
import { findLeader, hasFormatOption } from '../../editing/comments.ts';
import { autoFormat } from '../../editing/formatting/auto-format.ts';
import { textWidth, wrapBeforeInsert } from '../../editing/formatting/wrap.ts';
import { autoIndentState, isInIndent } from '../../editing/indent.ts';
import { hasCodeIndent } from '../../editing/indenting/reindent.ts';
import { smartIndentTyped } from '../../editing/indenting/smart.ts';
import { openLine } from '../../editing/open-line.ts';
import { fireEvent, hasHandlers } from '../../editor/autocommands.ts';
import { cursorLine, cursorStartScreenCol, isVirtual, toScreenCol } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { setVimVariable, vimVariable } from '../../editor/vim-variables.ts';
import { keywordSet } from '../../editor/word-at.ts';
import { isDigit } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { splitChars } from '../../text/characters.ts';
import { isKeywordChar } from '../../text/classes.ts';
import { isSpecialKey, KEY, keyName } from '../../text/key-notation.ts';
import { MAX_COL } from '../../text/position.ts';
import { codePointAt } from '../../text/utf8.ts';
import { toText } from '../../values/convert.ts';
import { backspaceDigraphs } from '../char-entry.ts';
import { keyStream, peekKey, pollKey, takePlainKeys } from '../key-stream.ts';
import { expandAbbreviation } from '../mappings/abbreviations.ts';
import { globalMappings } from '../mappings/table.ts';
import { appendRedo, appendRedoText } from '../redo.ts';
import { insertState, isReplacing } from './state.ts';
import { beforeChange, keepIndent } from './stretch.ts';
import {
  eraseBackTo,
  insertText,
  splitLine,
  typeChar,
  typeChars,
  typingScreenCol,
  wrapReplacing,
} from './text-changes.ts';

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

/** What InsertCharPre puts in place of the character, if it changes it. */
export function replacementFor(vim: Editor, char: Bytes): Bytes | undefined {
  if (char === '\x1d' || !hasHandlers(vim, 'InsertCharPre')) return undefined;
  const { mode } = vim;
  vim.textLock++;
  setVimVariable(vim, 'char', char);
  try {
    fireEvent(vim, 'InsertCharPre');
    const text = toText(vimVariable(vim, 'char'));
    return text === char ? undefined : text;
  } finally {
    setVimVariable(vim, 'char', '');
    vim.textLock--;
    vim.mode = mode;
  }
}

export function noteBlank(vim: Editor): void {
  const state = insertState(vim);
  const isFirst = state.firstBlankScreenCol === MAX_COL && vim.window.cursor.line === state.stretch.start.line;
  if (isFirst && hasFormatOption(vim, 'b')) state.firstBlankScreenCol = typingScreenCol(vim);
}

/** `x` in 'comments': the last character of the end part turns the middle part into the end. */
function closeComment(vim: Editor, char: Bytes): void {
  const text = cursorLine(vim);
  const part = findLeader(vim, text)?.part;
  if (!part?.flags.includes('m') || !part.next?.text.endsWith(char)) return;
  const start = text.slice(0, vim.window.cursor.col).replace(/[ \t]+$/, '').length - part.text.trimEnd().length;
  if (start < 0) return;
  eraseBackTo(vim, start);
  typeChars(vim, part.next.text.slice(0, -1));
}

function wrap(vim: Editor, char: Bytes): void {
  const { stretch, firstBlankScreenCol } = insertState(vim);
  const { start, startWidth } = stretch;
  const { col } = vim.window.cursor;
  const breakLine = isReplacing(vim) ? wrapReplacing.bind(undefined, vim) : undefined;
  const typing = { start, startWidth, firstBlankScreenCol };
  const usedExpression = wrapBeforeInsert(
    vim,
    char,
    breakLine
      ? {
          ...typing,
          breakLine: (at, open) => breakLine(at, open, vim.mode === 'replace' ? col : vim.window.cursor.col),
        }
      : typing,
  );
  if (usedExpression) insertState(vim).stretch.isSaved = false;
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
  }
  backspaceDigraphs(vim).reset(last);
  return batch;
}

/** `quoted` follows CTRL-V, and `copied` comes from CTRL-E or CTRL-Y, which never wrap. */
export type CharSource = 'typed' | 'quoted' | 'copied';

function insertChar(vim: Editor, char: Bytes, source: CharSource): void {
  const indent = autoIndentState(vim);
  const width = source === 'copied' ? 0 : textWidth(vim);
  if (width > 0) wrap(vim, char);
  if (indent.isUntouched && char === indent.commentEnd) closeComment(vim, char);
  indent.commentEnd = '';
  keepIndent(vim);
  let text = char;
  const mayBatch =
    vim.mode === 'insert' && !vim.options.revins && !hasCodeIndent(vim) && !hasHandlers(vim, 'InsertCharPre');
  if (mayBatch && isBatched(char)) insertText(vim, (text = takeBatch(vim, char, width)));
  else typeChar(vim, char);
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

export function breakLine(vim: Editor, key: Bytes): void {
  if (expandsAbbreviation(vim, key)) return;
  const state = insertState(vim);
  beforeChange(vim);
  if (vim.mode === 'replace') state.stretch.overwritten.add('');
  if (vim.window.cursor.extra > 0 && isVirtual(vim)) toScreenCol(vim, cursorStartScreenCol(vim));
  if (state.reversed) vim.window.cursor.col = cursorLine(vim).length;
  appendRedo(vim, '\n');
  splitLine(vim, (options) => openLine(vim, { ...options, comments: hasFormatOption(vim, 'r') }));
  state.mayReindent = true;
}

function typeReplacement(vim: Editor, text: Bytes): void {
  if (text === '') return;
  beforeChange(vim);
  for (const char of splitChars(text)) {
    if (char === '\r' || char === '\n') breakLine(vim, char);
    else typeChar(vim, char);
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
    state.typedSpace = true;
    if (hasCodeIndent(vim) && isInIndent(vim)) state.mayReindent = false;
    noteBlank(vim);
  }
  const mayExpand = globalMappings(vim).hadAbbreviation && !isKeywordKey(vim, key);
  if (!(mayExpand && expandsAbbreviation(vim, key, false)) && key !== '\x1d')
    insertKey(vim, key, 'typed', isSpecialKey(key) ? keyStream(vim).modifiers : 0);
  autoFormat(vim, false, true);
}
