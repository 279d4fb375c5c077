// Moving about and erasing on the command line (`:help cmdline-editing`).
import type { Editor } from '../../editor/editor.ts';
import { keywordSet } from '../../editor/word-at.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength, previousChar } from '../../text/characters.ts';
import { charClass, isKeywordChar } from '../../text/classes.ts';
import { ctrl, isSpecialKey, KEY, keyName, Modifier } from '../../text/key-notation.ts';
import { codePointAt } from '../../text/utf8.ts';
import { readDigraph, readLiteral, readPaste } from '../char-entry.ts';
import { keyStream } from '../key-stream.ts';
import type { Keyed } from '../key-table.ts';
import { expandAbbreviation, isSpace } from '../mappings/abbreviations.ts';
import { hasLanguageMappings } from '../mappings/table.ts';
import type { CommandLine, LineKey, LineKeys, LineOutcome } from './line.ts';

/** An abbreviation may follow a range of the selection without a blank. */
export function expandsAbbreviation(vim: Editor, line: CommandLine, key: Bytes, acts: boolean): boolean {
  const limit = /^[ \t]*'.,'.(?=.)/s.exec(line.text)?.[0].length ?? 0;
  return expandAbbreviation(vim, key, acts, line.text, line.col, limit);
}

function putKey(vim: Editor, line: CommandLine, key: Bytes): 'changed' {
  const { modifiers } = keyStream(vim);
  vim.budget.checkBytes(line.text.length + 1);
  line.put(key === KEY.Nul ? '\n' : isSpecialKey(key) || modifiers !== 0 ? keyName(key, modifiers) : key);
  return 'changed';
}

/** A key that has no other meaning. */
export function typeKey(vim: Editor, line: CommandLine, key: Bytes): 'changed' {
  const endsWord = isSpecialKey(key) || !isKeywordChar(codePointAt(key, 0), keywordSet(vim));
  if (endsWord && (expandsAbbreviation(vim, line, key, false) || key === ctrl(']'))) return 'changed';
  if (!isSpecialKey(key)) keyStream(vim).modifiers &= ~Modifier.Shift;
  return putKey(vim, line, key);
}

/** Backspacing over nothing leaves the command line. */
function eraseChar(vim: Editor, line: CommandLine, key: Bytes): LineOutcome {
  if (key === KEY.Del || key === KEY.kDel) line.col += charLength(line.text, line.col);
  if (line.col > 0) line.replace(previousChar(line.text, line.col), line.col, '');
  else if (line.text === '' && line.prompt === undefined) return vim.exMode ? undefined : 'cancel';
  return 'changed';
}

function eraseWord(vim: Editor, line: CommandLine): LineOutcome {
  const { text, col } = line;
  const classAt = (at: number): number => charClass(codePointAt(text, at), keywordSet(vim));
  let start = previousChar(text, col);
  while (start > 0 && isSpace(text[start])) start = previousChar(text, start);
  const kind = classAt(start);
  while (start > 0 && classAt(previousChar(text, start)) === kind) start = previousChar(text, start);
  line.replace(start, col, '');
  return 'changed';
}

function moving(name: string, to: (line: CommandLine) => number): LineKey {
  return { tag: `c_${name}`, run: (_vim, line) => void (line.col = to(line)) };
}

const wordLeft = ({ text, col }: CommandLine): number =>
  col < 2 ? 0 : text.lastIndexOf(' ', previousChar(text, col) - 1) + 1;
const wordRight = ({ text, col }: CommandLine): number => Math.min(text.length, `${text}  `.indexOf(' ', col + 1));
const toStart = (): number => 0;
const toEnd = ({ text }: CommandLine): number => text.length;

function* quote(vim: Editor, line: CommandLine): Keyed<LineOutcome> {
  return putKey(vim, line, yield* readLiteral(vim));
}

function* digraph(vim: Editor, line: CommandLine): Keyed<LineOutcome> {
  const char = yield* readDigraph(vim);
  return char === undefined ? undefined : typeKey(vim, line, char);
}

function* paste(vim: Editor, line: CommandLine): Keyed<LineOutcome> {
  line.put(yield* readPaste(vim));
  return 'changed';
}

function toggleLanguage(vim: Editor, line: CommandLine): void {
  if (!hasLanguageMappings(vim)) return;
  const stream = keyStream(vim);
  const { options } = vim.buffer;
  stream.language = !stream.language;
  const name = options.imsearch === -1 ? 'iminsert' : 'imsearch';
  if ('/?@'.includes(line.type)) vim.options[name] = options[name] = Number(stream.language);
}

const overstrike: LineKey = { tag: 'c_<Insert>', run: (_vim, line) => void (line.overstrikes = !line.overstrikes) };

export const editingKeys: LineKeys = {
  [KEY.BS]: { tag: 'c_<BS>', run: eraseChar },
  [ctrl('H')]: { tag: 'c_CTRL-H', run: eraseChar },
  [KEY.Del]: { tag: 'c_<Del>', run: eraseChar },
  [KEY.kDel]: { tag: 'c_<Del>', run: eraseChar },
  [ctrl('W')]: { tag: 'c_CTRL-W', run: eraseWord },
  [ctrl('U')]: {
    tag: 'c_CTRL-U',
    run(_vim, line) {
      line.replace(0, line.col, '');
      return 'changed';
    },
  },
  [KEY.Left]: moving('<Left>', ({ text, col }) => previousChar(text, col)),
  [KEY.Right]: moving('<Right>', ({ text, col }) => col + charLength(text, col)),
  [KEY.ShiftLeft]: moving('<S-Left>', wordLeft),
  [KEY.CtrlLeft]: moving('<C-Left>', wordLeft),
  [KEY.ShiftRight]: moving('<S-Right>', wordRight),
  [KEY.CtrlRight]: moving('<C-Right>', wordRight),
  [ctrl('B')]: moving('CTRL-B', toStart),
  [ctrl('E')]: moving('CTRL-E', toEnd),
  ...Object.fromEntries(
    [KEY.Home, KEY.kHome, KEY.ShiftHome, KEY.CtrlHome].map((key) => [key, moving('<Home>', toStart)]),
  ),
  ...Object.fromEntries([KEY.End, KEY.kEnd, KEY.ShiftEnd, KEY.CtrlEnd].map((key) => [key, moving('<End>', toEnd)])),
  [KEY.Insert]: overstrike,
  [KEY.kInsert]: overstrike,
  [ctrl('V')]: { tag: 'c_CTRL-V', run: quote },
  [ctrl('Q')]: { tag: 'c_CTRL-Q', run: quote },
  [ctrl('K')]: { tag: 'c_CTRL-K', run: digraph },
  [ctrl(']')]: { tag: 'c_CTRL-]', run: () => 'text' },
  [ctrl('^')]: { tag: 'c_CTRL-^', run: toggleLanguage },
  [ctrl('_')]: { tag: 'c_CTRL-_', run: (vim) => (vim.options.allowrevins ? undefined : 'text') },
  [KEY.PasteStart]: { tag: 'xterm-bracketed-paste', run: paste },
  [KEY.Select]: { tag: 'Select-mode-mapping', run: () => {} },
};
