// CTRL-R and CTRL-\ on the command line.
import { fileNameAtCursor } from '../../editor/cursor-names.ts';
import { cursorLine } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { aborting, attempt } from '../../editor/error-flow.ts';
import { evaluateExpressionRegister, isRegisterName, isSpecialRegister } from '../../editor/registers.ts';
import { readRegister, requireSpecialRegister } from '../../editor/registers.ts';
import { keywordSet, wordAtCursor } from '../../editor/word-at.ts';
import { fail } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { toLower } from '../../text/case.ts';
import { previousChar } from '../../text/characters.ts';
import { isKeywordChar } from '../../text/classes.ts';
import { ctrl, KEY } from '../../text/key-notation.ts';
import { codePointAt } from '../../text/utf8.ts';
import { toText } from '../../values/convert.ts';
import { plainKey } from '../char-entry.ts';
import { Sender } from '../key-runs.ts';
import { beep, keyStream, stuffKeys, ungetKey } from '../key-stream.ts';
import type { Keyed } from '../key-table.ts';
import type { LineBinding, LineOutcome } from './bindings.ts';
import { echoTyped, redrawLine } from './echo.ts';
import type { CommandLine } from './line.ts';
import { withShownCursor } from './preview.ts';
import { readExpression } from './read.ts';

const fileName = (vim: Editor): Bytes => fileNameAtCursor(vim)?.name ?? fail(446);

function fileInPath(vim: Editor): Bytes {
  const name = fileName(vim);
  return toText(vim.services.call(vim, 'findfile', [name]) ?? '') || fail(447, name);
}

/** Under 'incsearch', the part of the word that has been typed already is left out. */
function restOfWord(vim: Editor, { text, col }: CommandLine): Bytes {
  const word = wordAtCursor(vim, 'keyword-or-other').text;
  let start = col;
  while (start > 0 && isKeywordChar(codePointAt(text, previousChar(text, start)), keywordSet(vim)))
    start = previousChar(text, start);
  const fold = vim.options.ignorecase ? toLower : String;
  return vim.options.incsearch && fold(word).startsWith(fold(text.slice(start, col))) ? word.slice(col - start) : word;
}

const AT_CURSOR = new Map<Bytes, (vim: Editor, line: CommandLine) => Bytes>([
  [ctrl('W'), restOfWord],
  [ctrl('A'), (vim) => wordAtCursor(vim, 'non-blank').text],
  [ctrl('F'), fileName],
  [ctrl('P'), fileInPath],
  [ctrl('L'), cursorLine],
]);

function withTextLocked<T>(vim: Editor, work: () => T): T | undefined {
  vim.textLock++;
  try {
    return attempt(vim, undefined, work);
  } finally {
    vim.textLock--;
  }
}

function textOf(vim: Editor, line: CommandLine, name: Bytes): Bytes | undefined {
  const atCursor = AT_CURSOR.get(name);
  if (atCursor) return withTextLocked(vim, () => withShownCursor(vim, line, () => atCursor(vim, line)));
  if (isSpecialRegister(name)) return withTextLocked(vim, () => requireSpecialRegister(vim, name));
  const register = isRegisterName(name) ? readRegister(vim, name) : undefined;
  return register && register.lines.join('\r') + (register.kind === 'lines' ? '\r' : '');
}

/** Text as keys: what would end the command line gets a CTRL-V. */
function quoteEnders(text: Bytes): Bytes {
  return text.replace(/\x16[^]|[\x16\x1b\x03\r\n\x0c]|\x1c(?=\x0e)/g, (item) =>
    item.length > 1 ? item : `\x16${item}`,
  );
}

const letterOf = (key: Bytes): string => `CTRL-${String.fromCharCode(key.charCodeAt(0) + 0x40)}`;

function* insertRegister(vim: Editor, line: CommandLine): Keyed<LineOutcome> {
  let name = yield* plainKey(vim);
  const literally = name === ctrl('R') || name === ctrl('O');
  if (literally || AT_CURSOR.has(name)) vim.trace?.('cmdline', `c_CTRL-R_${letterOf(name)}`);
  if (literally) name = yield* plainKey(vim);
  if (name === '=' && (line.type === '=' || line.isSecret)) return beep(vim);
  if (name === KEY.Esc) return;
  if (name === '=' && !(yield* readExpression(vim))) return redrawLine(vim, line);
  line.wantedCol = undefined;
  const text = textOf(vim, line, name) ?? '';
  if (literally && name === '=' && !keyStream(vim).wasSilent) echoTyped(vim, line, text);
  if (literally) line.put(text);
  else stuffKeys(vim, quoteEnders(text));
  if (aborting(vim)) return 'cancel';
  keyStream(vim).treatAs({ sender: Sender.Script });
  line.col = Math.min(line.wantedCol ?? line.col, line.text.length);
  if (name === '=') redrawLine(vim, line);
  return literally ? 'changed' : undefined;
}

/** `:help c_CTRL-\_e` */
function* replaceByExpression(vim: Editor, line: CommandLine): Keyed<LineOutcome> {
  vim.trace?.('cmdline', 'c_CTRL-\\_e');
  const keptCol = line.col === line.text.length ? Infinity : line.col;
  const isGiven = yield* readExpression(vim);
  line.wantedCol = keptCol;
  const text = isGiven ? withTextLocked(vim, () => evaluateExpressionRegister(vim)) : undefined;
  if (text === undefined) beep(vim);
  else line.set(text);
  redrawLine(vim, line);
  if (text === undefined) return;
  line.col = Math.min(line.wantedCol, text.length);
  keyStream(vim).treatAs({ sender: Sender.Script });
  return 'changed';
}

function* afterCtrlBackslash(vim: Editor, line: CommandLine): Keyed<LineOutcome> {
  const key = yield* plainKey(vim);
  if (key === 'e' && line.type !== '=' && !line.isSecret) return yield* replaceByExpression(vim, line);
  if (key !== ctrl('N') && key !== ctrl('G')) {
    ungetKey(vim, key);
    return 'pass';
  }
  vim.trace?.('cmdline', `c_CTRL-\\_${letterOf(key)}`);
  return 'cancel';
}

export const registerBindings: readonly LineBinding[] = [
  { keys: { [ctrl('R')]: 'c_CTRL-R' }, run: insertRegister },
  { keys: { [ctrl('\\')]: 'c_CTRL-\\' }, run: afterCtrlBackslash },
];
