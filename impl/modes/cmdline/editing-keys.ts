// Moving about and erasing on the command line (`:help cmdline-editing`).
import type { Editor } from '../../editor/editor.ts';
import { keywordSet } from '../../editor/word-at.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength, previousChar } from '../../text/characters.ts';
import { charClass, isKeywordChar } from '../../text/classes.ts';
import { ctrl, isSpecialKey, KEY, keyName } from '../../text/key-notation.ts';
import { codePointAt } from '../../text/utf8.ts';
import { readDigraph, readLiteral, readPaste } from '../char-entry.ts';
import { keyStream } from '../key-stream.ts';
import type { Keyed } from '../key-table.ts';
import { expandAbbreviation, isSpace } from '../mappings/abbreviations.ts';
import { hasLanguageMappings } from '../mappings/table.ts';
import type { LineBinding, LineOutcome } from './bindings.ts';
import { commandLines, type CommandLine } from './line.ts';

/** An abbreviation may follow a range of the selection without a blank. */
export function expandsAbbreviation(vim: Editor, line: CommandLine, key: Bytes, acts: boolean): boolean {
  const limit = /^[ \t]*'.,'.(?=.)/s.exec(line.text)?.[0].length ?? 0;
  return expandAbbreviation(vim, key, acts, line.text, line.col, limit);
}

function putKey(vim: Editor, line: CommandLine, key: Bytes): 'changed' {
  const { modifiers } = keyStream(vim);
  vim.budget.checkBytes(line.text.length + 1);
  return line.put(key === KEY.Nul ? '\n' : isSpecialKey(key) || modifiers !== 0 ? keyName(key, modifiers) : key);
}

/** A key that has no other meaning. */
export function typeKey(vim: Editor, line: CommandLine, key: Bytes): 'changed' {
  const endsWord = isSpecialKey(key) || !isKeywordChar(codePointAt(key, 0), keywordSet(vim));
  if (endsWord && (expandsAbbreviation(vim, line, key, false) || key === ctrl(']'))) return 'changed';
  if (!isSpecialKey(key)) keyStream(vim).modifiers = 0;
  return putKey(vim, line, key);
}

/** A place in the line, from the cursor. Keys move to it, or erase up to it. */
type Place = (line: CommandLine, vim: Editor) => number;

const lineStart: Place = () => 0;
const lineEnd: Place = ({ text }) => text.length;
const charLeft: Place = ({ text, col }) => previousChar(text, col);
const charRight: Place = ({ text, col }) => col + charLength(text, col);
const blankLeft: Place = ({ text, col }) => (col < 2 ? 0 : text.lastIndexOf(' ', previousChar(text, col) - 1) + 1);
const blankRight: Place = ({ text, col }) => Math.min(text.length, `${text}  `.indexOf(' ', col + 1));

const wordLeft: Place = ({ text, col }, vim) => {
  const classAt = (at: number): number => charClass(codePointAt(text, at), keywordSet(vim));
  let start = previousChar(text, col);
  while (start > 0 && isSpace(text[start])) start = previousChar(text, start);
  const kind = classAt(start);
  while (start > 0 && classAt(previousChar(text, start)) === kind) start = previousChar(text, start);
  return start;
};

/** At the end of the line <Del> erases backwards. */
const charUnder: Place = (line, vim) => (line.col < line.text.length ? charRight : charLeft)(line, vim);

function moving(keys: LineBinding['keys'], to: Place, continues?: 'recall'): LineBinding {
  return { keys, continues, run: (vim, line) => void (line.col = to(line, vim)) };
}

function erasing(keys: LineBinding['keys'], to: Place): LineBinding {
  return {
    keys,
    run(vim, line) {
      const other = to(line, vim);
      return line.replace(Math.min(other, line.col), Math.max(other, line.col), '');
    },
  };
}

function* quote(vim: Editor, line: CommandLine): Keyed<LineOutcome> {
  return putKey(vim, line, yield* readLiteral(vim));
}

function* digraph(vim: Editor, line: CommandLine): Keyed<LineOutcome> {
  const char = yield* readDigraph(vim);
  return char === undefined ? undefined : typeKey(vim, line, char);
}

function* paste(vim: Editor, line: CommandLine): Keyed<LineOutcome> {
  return line.put(yield* readPaste(vim));
}

function toggleLanguage(vim: Editor, line: CommandLine): void {
  if (!hasLanguageMappings(vim)) return;
  const stream = keyStream(vim);
  const { options } = vim.buffer;
  stream.language = !stream.language;
  const name = options.imsearch === -1 ? 'iminsert' : 'imsearch';
  if (line.kind.isProse) vim.options[name] = options[name] = Number(stream.language);
}

function toggleHebrew(vim: Editor): void {
  commandLines(vim).isHebrew = !commandLines(vim).isHebrew;
}

const BACKSPACE = { [KEY.BS]: 'c_<BS>', [ctrl('H')]: 'c_CTRL-H' };
const DELETE = { [KEY.Del]: 'c_<Del>', [KEY.kDel]: 'c_<Del>' };
const tagged = (tag: string, ...keys: Bytes[]): LineBinding['keys'] =>
  Object.fromEntries(keys.map((key) => [key, tag]));
const nothing = (): void => {};

export const editingBindings: readonly LineBinding[] = [
  // Erasing where there is nothing leaves the command line.
  {
    keys: { ...BACKSPACE, ...DELETE },
    when: (_vim, line) => line.text === '' && line.prompt === undefined,
    run: (vim) => (vim.exMode ? undefined : 'cancel'),
  },
  erasing(BACKSPACE, charLeft),
  erasing(DELETE, charUnder),
  erasing({ [ctrl('W')]: 'c_CTRL-W' }, wordLeft),
  erasing({ [ctrl('U')]: 'c_CTRL-U' }, lineStart),
  moving({ [KEY.Left]: 'c_<Left>' }, charLeft, 'recall'),
  moving({ [KEY.Right]: 'c_<Right>' }, charRight, 'recall'),
  moving({ [KEY.ShiftLeft]: 'c_<S-Left>', [KEY.CtrlLeft]: 'c_<C-Left>' }, blankLeft),
  moving({ [KEY.ShiftRight]: 'c_<S-Right>', [KEY.CtrlRight]: 'c_<C-Right>' }, blankRight),
  moving(
    { [ctrl('B')]: 'c_CTRL-B', ...tagged('c_<Home>', KEY.Home, KEY.kHome, KEY.ShiftHome, KEY.CtrlHome) },
    lineStart,
  ),
  moving({ [ctrl('E')]: 'c_CTRL-E', ...tagged('c_<End>', KEY.End, KEY.kEnd, KEY.ShiftEnd, KEY.CtrlEnd) }, lineEnd),
  {
    keys: tagged('c_<Insert>', KEY.Insert, KEY.kInsert),
    run: (_vim, line) => void (line.overstrikes = !line.overstrikes),
  },
  { keys: { [ctrl('V')]: 'c_CTRL-V', [ctrl('Q')]: 'c_CTRL-Q' }, run: quote },
  { keys: { [ctrl('K')]: 'c_CTRL-K' }, run: digraph },
  { keys: { [ctrl(']')]: 'c_CTRL-]' }, run: () => 'pass' },
  { keys: { [ctrl('^')]: 'c_CTRL-^' }, run: toggleLanguage },
  { keys: { [ctrl('_')]: 'c_CTRL-_' }, when: (vim) => vim.options.allowrevins, run: toggleHebrew },
  { keys: { [KEY.PasteStart]: 'xterm-bracketed-paste' }, run: paste },
  { keys: { [KEY.Select]: 'Select-mode-mapping' }, run: nothing },
];
