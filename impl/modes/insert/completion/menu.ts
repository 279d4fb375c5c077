// Starting a completion, moving through its matches, and ending it.
import { autoFormat } from '../../../editing/formatting/auto-format.ts';
import { textWidth } from '../../../editing/formatting/margin.ts';
import { triggersIndent } from '../../../editing/indenting/indent-keys.ts';
import { hasCodeIndent, reindentLine } from '../../../editing/indenting/reindent.ts';
import { isInIndent, keepIndent } from '../../../editing/indent.ts';
import { splitAtCursor } from '../../../editing/open-line.ts';
import { fireEvent, hasHandlers } from '../../../editor/autocommands.ts';
import { cursorLine } from '../../../editor/cursor.ts';
import type { Editor } from '../../../editor/editor.ts';
import { attempt } from '../../../editor/error-flow.ts';
import { put, startMessage } from '../../../editor/messages.ts';
import { backward as stepBackward } from '../../../editor/stepping.ts';
import { setVimVariable } from '../../../editor/vim-variables.ts';
import { skipWhite } from '../../../text/ascii.ts';
import type { Bytes } from '../../../text/bytes.ts';
import { charLength, countChars, previousChar } from '../../../text/characters.ts';
import { KEY } from '../../../text/key-notation.ts';
import { commonStart } from '../../cmdline/matches.ts';
import { keyStream } from '../../key-stream.ts';
import { noteModeChange } from '../../mode-name.ts';
import { appendRedo, appendRedoText } from '../../redo.ts';
import { fireInsertEvent } from '../events.ts';
import { penOf } from '../pens.ts';
import { insertState, isReplacing } from '../state.ts';
import { beforeChange } from '../stretch.ts';
import { wrapBefore } from '../wrapping.ts';
import { describeMenu, previewInfo } from './popup.ts';
import { findItems, startOf } from './sources.ts';
import {
  Completion,
  completionState,
  describeItem,
  forgetCompletion,
  isMenuShown,
  type CompletionKind,
  type Item,
} from './state.ts';
import { functionFor, itemsByFunction, startByFunction } from './user-functions.ts';

const TITLES: Readonly<Record<CompletionKind, string>> = {
  keyword: 'Keyword completion (^N^P)',
  local: 'Keyword Local completion (^N^P)',
  whole_line: 'Whole line completion (^L^N^P)',
  files: 'File name completion (^F^N^P)',
  tags: 'Tag completion (^]^N^P)',
  path_defines: 'Definition completion (^D^N^P)',
  path_patterns: 'Path pattern completion (^N^P)',
  dictionary: 'Dictionary completion (^K^N^P)',
  thesaurus: 'Thesaurus completion (^T^N^P)',
  cmdline: 'Command-line completion (^V^N^P)',
  function: 'User defined completion (^U^N^P)',
  omni: 'Omni completion (^O^N^P)',
  eval: '',
};
const MODE_TITLES: Readonly<Record<string, string>> = {
  insert: 'INSERT',
  replace: 'REPLACE',
  'virtual-replace': 'VREPLACE',
};

export const hasCompleteOption = (vim: Editor, word: string): boolean => vim.options.completeopt.includes(word);

export function typedText(vim: Editor, { start }: Completion): Bytes {
  return cursorLine(vim).slice(start, vim.window.cursor.col);
}

/** Puts `text` in place of what has been completed so far. */
export function showText(vim: Editor, completion: Completion, text: Bytes): void {
  beforeChange(vim);
  const { adds, original, start } = completion;
  const kept =
    adds && text.startsWith(original) && typedText(vim, completion).startsWith(original) ? original.length : 0;
  penOf(vim).takeBackTo(start + kept);
  penOf(vim).putAll(text.slice(kept));
}

function statusOf({ items, selected, countsBackward, adds }: Completion): string {
  if (items.length === 0) return adds ? 'Hit end of paragraph' : 'Pattern not found';
  if (!selected) return 'Back at original';
  if (selected.spansLines) return 'Word from other line';
  const index = items.indexOf(selected);
  return items.length === 1
    ? 'The only match'
    : `match ${countsBackward ? items.length - index : index + 1} of ${items.length}`;
}

function modeTitle(vim: Editor, kind: CompletionKind): string {
  const { revins, paste } = vim.options;
  const { recording } = keyStream(vim);
  const recorded = recording && kind === 'eval' ? `recording @${recording.register}` : '';
  const name = (revins && vim.mode === 'insert' ? 'REVERSE ' : '') + MODE_TITLES[vim.mode];
  return `${name}${keyStream(vim).language ? ' (lang)' : ''}${paste ? ' (paste)' : ''} --${recorded}`;
}

function showLine(vim: Editor, text: Bytes): void {
  startMessage(vim);
  put(vim, text);
}

export function noteMenuChange(vim: Editor, completion: Completion): void {
  if (!isMenuShown(vim)) return;
  // The screen is drawn for the menu, which puts back what messages had pushed up.
  vim.messages.scrolled = false;
  previewInfo(vim, completion);
  if (!hasHandlers(vim, 'CompleteChanged')) return;
  vim.textLock++;
  try {
    fireEvent(vim, 'CompleteChanged', {
      data: { completed_item: describeItem(completion.selected), ...describeMenu(vim, completion) },
    });
  } finally {
    vim.textLock--;
  }
}

/** Nothing is drawn, but the mode that goes with the menu reaches `:redir`. */
export function announce(vim: Editor, completion: Completion, drawsMode: boolean): void {
  const { showmode, shortmess } = vim.options;
  const { kind, selected, adds } = completion;
  const isQuiet = shortmess.includes('c') || kind === 'eval';
  if (selected && drawsMode) completion.countsBackward ??= completion.backward;
  if (selected?.file) showLine(vim, `match in file ${selected.file}`);
  if (!showmode && !isQuiet) showLine(vim, statusOf(completion));
  if (showmode && drawsMode && keyStream(vim).wasTyped && isMenuShown(vim) && vim.messages.silent === 0) {
    const title = isQuiet ? modeTitle(vim, kind) : `${adds ? 'Adding ' : ''}${TITLES[kind]} ${statusOf(completion)}`;
    vim.messages.column = 0;
    put(vim, `-- ${title}`);
    vim.messages.column = 0;
  }
  noteMenuChange(vim, completion);
}

/** Without `inserts` the text stays as it is. With no item it becomes `typed`. */
export function select(
  vim: Editor,
  completion: Completion,
  item: Item | undefined,
  inserts: boolean,
  typed = completion.original,
): void {
  completion.selected = item;
  completion.isInserted = inserts && item !== undefined;
  completion.enterAccepts = !inserts && isMenuShown(vim);
  if (!inserts) return;
  showText(vim, completion, item?.word ?? typed);
  setVimVariable(vim, 'completed_item', describeItem(item ?? { word: completion.original }));
}

/** Goes down the menu, or up for a negative `count`. The original text lies between its two ends. */
export function step(vim: Editor, completion: Completion, count: number, inserts: boolean): void {
  const { shown, selected } = completion;
  const at = selected ? shown.indexOf(selected) : -1;
  const from = at < 0 && count < 0 ? shown.length : at;
  completion.backward = count < 0;
  const isAtEnd = at >= 0 && at === (count < 0 ? 0 : shown.length - 1);
  select(vim, completion, isAtEnd ? undefined : shown[Math.max(0, Math.min(shown.length - 1, from + count))], inserts);
  announce(vim, completion, true);
}

export function setItems(completion: Completion, found: Item[]): void {
  const seen = new Set<Bytes>();
  const items = found.filter(({ word, mayRepeat }) => (mayRepeat || !seen.has(word)) && seen.add(word));
  completion.items = completion.backward ? items.reverse() : items;
}

/** What was typed is taken back, so that it is not found itself, but not for a second search. The caller shows it again. */
export function search(vim: Editor, completion: Completion, typed: Bytes): void {
  const callee = functionFor(vim, completion.kind);
  const erased =
    completion.adds || (callee === undefined && completion.leader !== undefined) ? '' : typedText(vim, completion);
  [completion.searchedLength, completion.countsBackward] = [typed.length, undefined];
  if (erased !== '') penOf(vim).takeBackTo(completion.start);
  try {
    setItems(
      completion,
      callee === undefined ? findItems(vim, completion, typed) : itemsByFunction(vim, callee, completion, typed),
    );
  } catch (thrown) {
    penOf(vim).putAll(erased);
    throw thrown;
  }
}

/** Makes a completion the current one, and selects what 'completeopt' asks for. */
export function open(vim: Editor, completion: Completion): void {
  const { items, backward } = completion;
  completionState(vim).current = completion;
  keyStream(vim).completionMode = 'c';
  noteModeChange(vim);
  const first = backward ? items.at(-1) : items[0];
  if (hasCompleteOption(vim, 'longest') && completion.kind !== 'eval' && first) {
    const words = (backward ? items.toReversed() : items).map(({ word }) => word);
    showText(vim, completion, first.word);
    completion.leader = commonStart(words, first.ignoresCase ?? false);
    select(vim, completion, undefined, true, completion.leader);
  } else if (hasCompleteOption(vim, 'noselect')) select(vim, completion, undefined, true);
  else if (hasCompleteOption(vim, 'noinsert')) {
    if (completion.kind !== 'eval') showText(vim, completion, completion.original);
    select(vim, completion, first, false);
  } else select(vim, completion, first, true);
  completion.enterAccepts = hasCompleteOption(vim, 'noinsert') && hasCompleteOption(vim, 'menu');
  announce(vim, completion, functionFor(vim, completion.kind) === undefined);
}

/** The start of the text that a further CTRL-X CTRL-N goes on from. */
function continuedStart(vim: Editor, previous: Completion): number {
  const text = cursorLine(vim);
  if (previous.line !== vim.window.cursor.line) return skipWhite(text);
  return previous.selected?.spansLines ? startOf(vim, 'keyword') : previous.start;
}

/** With `previous`, it adds the words or the line that follow that completion elsewhere. */
export function begin(vim: Editor, kind: CompletionKind, backward: boolean, previous?: Completion): void {
  const callee = attempt(vim, null, functionFor, vim, kind);
  if (callee === null) return fireInsertEvent(vim, 'CompleteDone');
  keepIndent(vim);
  beforeChange(vim);
  let start =
    callee !== undefined ? startByFunction(vim, callee) : previous ? continuedStart(vim, previous) : startOf(vim, kind);
  if (start === undefined) return;
  const typed = cursorLine(vim).slice(start, vim.window.cursor.col);
  const addsLine = previous !== undefined && kind === 'whole_line';
  if (addsLine) {
    appendRedo(vim, '\n');
    splitAtCursor(vim, { comments: false });
    start = vim.window.cursor.col;
  }
  const completion = new Completion(
    kind,
    backward,
    vim.window.cursor.line,
    start,
    addsLine ? '' : typed,
    previous !== undefined && typed !== '',
  );
  search(vim, completion, typed);
  // With 'revins' the Replace modes take back one place too many for a word of one letter.
  const overshoots =
    vim.options.revins && isReplacing(vim) && typed.length === 1 && (kind === 'keyword' || kind === 'local');
  if (overshoots && !previous) stepBackward(vim.buffer.lines, vim.window.cursor);
  open(vim, completion);
}

/** `.` types the outcome, and not the keys that chose it. */
function noteForRedo(vim: Editor, completion: Completion): void {
  const { noted } = completion;
  const text = completion.isInserted ? completion.selected!.word : (completion.leader ?? noted);
  const kept = commonStart([noted, text], false).length;
  appendRedo(vim, KEY.BS.repeat(countChars(noted.slice(kept))));
  appendRedoText(vim, text.slice(kept));
}

/** The line is broken as if the character before the cursor had just been typed. */
function wrapCompleted(vim: Editor): void {
  const width = textWidth(vim);
  const { stretch } = insertState(vim);
  if (width === 0 || stretch.hasEnded || !stretch.isSaved) return;
  const { col } = vim.window.cursor;
  if (col > 0) vim.window.cursor.col = previousChar(cursorLine(vim), col);
  wrapBefore(vim, '', width);
  if (col > 0) vim.window.cursor.col += charLength(cursorLine(vim), vim.window.cursor.col);
}

export function finish(vim: Editor, isCancelled = false): void {
  const { current } = completionState(vim);
  const reindents = !insertState(vim).hasOwnIndent && hasCodeIndent(vim);
  if (current) {
    noteForRedo(vim, current);
    if (!isCancelled && current.kind !== 'whole_line') wrapCompleted(vim);
    autoFormat(vim, false, true);
    fireInsertEvent(vim, 'CompleteDonePre');
  }
  forgetCompletion(vim);
  if (current && reindents && (current.kind === 'whole_line' || triggersIndent(vim, 'completed', ' ', isInIndent(vim))))
    reindentLine(vim);
  if (current) fireInsertEvent(vim, 'CompleteDone');
  noteModeChange(vim);
}
