// The keys that search (:help search-commands).
import { goToDeclaration } from '../editing/declaration.ts';
import { mayReport } from '../editing/line-report.ts';
import { selectMatch } from '../editing/select-match.ts';
import { clampCursor } from '../editor/cursor.ts';
import type { Editor } from '../editor/editor.ts';
import { openFoldsFor } from '../editor/folds.ts';
import { addHistory, useHistory } from '../editor/history.ts';
import { setJumpMark } from '../editor/marks.ts';
import { echoSpace, put, startMessage, warning, withoutMiddle } from '../editor/messages.ts';
import { modeState } from '../editor/mode-state.ts';
import { countMatches, DEFAULT_MAX_COUNT, describeCount } from '../editor/search-count.ts';
import { runSearch, type SearchOutcome, type SearchRequest, type SearchStep } from '../editor/search.ts';
import { keywordSet, wordAtCursor } from '../editor/word-at.ts';
import { executeText } from '../script/services.ts';
import type { Bytes } from '../text/bytes.ts';
import { isCombining, previousChar, splitChars } from '../text/characters.ts';
import { isKeywordChar } from '../text/classes.ts';
import { comparePositions, copyPosition, type Position } from '../text/position.ts';
import { codePointAt } from '../text/utf8.ts';
import { CommandLine, commandLines } from './cmdline/line.ts';
import { editCommandLine } from './cmdline/read.ts';
import { keyStream, literalKeys } from './key-stream.ts';
import type { KeyCommand, Keyed, KeyResult, KeyRow, KeyTable, Motion } from './key-table.ts';
import { startsSelectMode } from './normal/select-mode.ts';

/** The room that an echoed search leaves for the count. */
const COUNT_ROOM = 12;

function openFolds(vim: Editor): void {
  if (keyStream(vim).wasTyped) openFoldsFor(vim, 'search');
}

function echoOf(vim: Editor, { forward, source, offset: { from, distance } }: SearchStep): Bytes {
  const delimiter = forward ? '/' : '?';
  const number = distance !== 0 || from === 'line' ? `${distance > 0 || from === 'line' ? '+' : ''}${distance}` : '';
  const letter = from === 'end' ? 'e' : from === 'start' && number !== '' ? 's' : '';
  const base = isCombining(codePointAt(source, 0)) ? ' ' : '';
  const typed = delimiter + base + source + (letter || number ? delimiter + letter + number : '');
  const { rightleft, rightleftcmd } = vim.window.options;
  const text = rightleft && rightleftcmd !== '' ? splitChars(typed).reverse().join('') : typed;
  if (vim.options.shortmess.includes('S')) return base ? text : `${text} `;
  return text.padEnd(Math.max(echoSpace(vim) - 1, text.length + COUNT_ROOM + 1));
}

/** There is more room after a command line that was too long for its row. */
function fittedEcho(vim: Editor, text: Bytes): Bytes {
  const { columns, cmdheight } = vim.options;
  if (text.length < columns / 4) return text;
  const rows = Math.max(commandLines(vim).rows, cmdheight);
  const hasScrolled = rows > cmdheight || vim.messages.scrolled;
  return withoutMiddle(text, (rows - 1) * columns + (hasScrolled ? columns - 1 : echoSpace(vim)));
}

/** Shows the search as it starts, and which match it found unless 'shortmess' has `S`. */
function searchMessages(vim: Editor): Pick<SearchRequest, 'onStart' | 'onFound'> {
  if (vim.messages.silent > 0 || keyStream(vim).wasSilent || !mayReport(vim)) return {};
  let echo = '';
  const onStart = (step: SearchStep): void => {
    startMessage(vim);
    put(vim, (echo = fittedEcho(vim, echoOf(vim, step))));
    startMessage(vim);
  };
  const onFound = ({ forward, pattern }: SearchStep, place: Position, match: Position): void => {
    const { cursor } = vim.window;
    const tally = countMatches(vim, pattern, place, DEFAULT_MAX_COUNT);
    if (tally.current <= 0) return;
    const wrapped = !vim.options.shortmess.includes('s') && comparePositions(match, cursor) * (forward ? 1 : -1) < 0;
    const text = (wrapped ? 'W ' : '') + describeCount(tally);
    const { history } = vim.messages;
    vim.messages.history = [];
    warning(vim, echo.slice(0, -text.length) + text);
    vim.messages.history = history;
  };
  return vim.options.shortmess.includes('S') ? { onStart } : { onStart, onFound };
}

function search(vim: Editor, command: KeyCommand, request: SearchRequest, marks = true): SearchOutcome {
  const { window } = vim;
  const { count = command.count1 } = request;
  window.wantsCursorCol = true;
  const outcome = runSearch(vim, window.cursor, { ...request, count, ...searchMessages(vim) });
  if (marks) setJumpMark(vim);
  window.cursor = copyPosition(outcome.place);
  if (!command.operator) openFolds(vim);
  clampCursor(vim);
  return outcome;
}

function motionOf({ offset, inclusive }: SearchOutcome, redoKeys?: Bytes): Motion {
  const kind = offset.from === 'line' ? 'lines' : inclusive ? 'inclusive' : 'exclusive';
  return { kind, numberedRegister: true, redoKeys };
}

function* typedSearch(vim: Editor, command: KeyCommand): Keyed<KeyResult> {
  const delimiter = command.keys === '/' ? '/' : '?';
  const before = copyPosition(vim.window.cursor);
  const line = new CommandLine(delimiter, undefined);
  line.count = command.count1;
  const text = yield* editCommandLine(vim, line);
  if (text === undefined) return void (modeState(vim).operator = undefined);
  if (text === '') vim.trace?.('normal', `${delimiter}<CR>`);
  const outcome = search(
    vim,
    command,
    { typed: { delimiter, text } },
    comparePositions(before, vim.window.cursor) === 0,
  );
  return motionOf(outcome, `${vim.options.cpoptions.includes('r') ? '' : literalKeys(text)}\n`);
}

function repeatSearch(vim: Editor, command: KeyCommand, reverse: boolean): Motion {
  const before = copyPosition(vim.window.cursor);
  const outcome = search(vim, command, { reverse });
  // An offset can lead back to where the cursor was, as at the end of the last line.
  const isStuck =
    !outcome.wrapped && outcome.offset.from !== 'line' && comparePositions(before, vim.window.cursor) === 0;
  return motionOf(isStuck ? search(vim, command, { reverse, count: command.count1 + 1 }) : outcome);
}

function wordSearch(tag: string, delimiter: '/' | '?', whole: boolean): KeyRow {
  return {
    tag,
    run(vim, command) {
      const { col, text } = wordAtCursor(vim, 'keyword-or-other');
      const edge = (at: number, item: Bytes): Bytes =>
        whole && isKeywordChar(codePointAt(text, at), keywordSet(vim)) ? item : '';
      const special = `/^$\\${vim.options.magic ? '.*~[' : ''}${delimiter}`;
      const escaped = text.replace(/[^\w]/g, (char) => (special.includes(char) ? `\\${char}` : char));
      const source = edge(0, '\\<') + escaped + edge(previousChar(text, text.length), '\\>');
      setJumpMark(vim);
      vim.window.cursor.col = col;
      useHistory(vim);
      addHistory(vim, 'search', source);
      return motionOf(search(vim, command, { typed: { delimiter, text: source }, forWord: true }, false));
    },
  };
}

function declaration(tag: string, local: boolean): KeyRow {
  return {
    tag,
    run(vim, { count, operator }) {
      const { text } = wordAtCursor(vim, 'keyword');
      if (!goToDeclaration(vim, text, { local, thisBlock: count > 0, quiet: false })) return false;
      if (!operator) openFolds(vim);
      return undefined;
    },
  };
}

function matchSelection(tag: string, forward: boolean): KeyRow {
  return {
    tag,
    run(vim, { count1 }) {
      if (!selectMatch(vim, forward, count1)) return false;
      openFolds(vim);
      vim.visual.select = startsSelectMode(vim, 'cmd');
    },
  };
}

export const searchKeys: KeyTable = {
  motions: {
    '/': { tag: '/', run: typedSearch },
    '?': { tag: '?', run: typedSearch },
    n: { tag: 'n', run: (vim, command) => repeatSearch(vim, command, false) },
    N: { tag: 'N', run: (vim, command) => repeatSearch(vim, command, true) },
    '*': wordSearch('star', '/', true),
    '#': wordSearch('#', '?', true),
    '\xc2\xa3': wordSearch('#', '?', true),
    'g*': wordSearch('gstar', '/', false),
    'g#': wordSearch('g#', '?', false),
    gd: declaration('gd', true),
    gD: declaration('gD', false),
    // After an operator it counts as a motion to wherever it leaves the cursor.
    'g&': { tag: 'g&', run: (vim) => executeText(vim, '%s//~/&') },
    gn: matchSelection('gn', true),
    gN: matchSelection('gN', false),
  },
  normal: {
    '&': { tag: '&', alias: ':s\r' },
  },
};
