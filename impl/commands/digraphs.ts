import { builtInDigraphs, digraphOf, userDigraphs } from '../editor/digraphs.ts';
import type { Editor } from '../editor/editor.ts';
import { advanceTo, put, startMessage } from '../editor/messages.ts';
import { fail } from '../errors/errors.ts';
import { emptyList, emptyString, lenientFlag } from '../functions/arguments.ts';
import type { CommandTable } from '../script/command-table.ts';
import type { FunctionTable } from '../script/function-table.ts';
import { encodeUtf8, type Bytes } from '../text/bytes.ts';
import { charLength, isCombining } from '../text/characters.ts';
import { codePointAt, codePointLength, encodeCodePoint } from '../text/utf8.ts';
import { codePointWidth } from '../text/width.ts';
import { toText } from '../values/convert.ts';
import { FALSE, List, TRUE, type Value } from '../values/value.ts';

const COLUMN_WIDTH = 13;
/** The headings of `:digraphs!`, by the first character under each. */
const HEADINGS = `¡Latin supplement,ΆGreek and Coptic,ЁCyrillic,אHebrew,،Arabic,ḂLatin extended,ἀGreek extended,\u2002Punctuation,\
⁰Super- and subscripts,₤Currency,℃Other,ⅠRoman numbers,←Arrows,∀Mathematical operators,⌂Technical,␣Other,─Box drawing,\
▀Block elements,■Geometric shapes,★Symbols,✓Dingbats,\u3000CJK symbols and punctuation,ぁHiragana,ァKatakana,ㄅBopomofo,㈠Other`;

function showDigraph(vim: Editor, keys: Bytes, code: number): void {
  const { column } = vim.messages;
  if (column > vim.options.columns - COLUMN_WIDTH) startMessage(vim);
  else advanceTo(vim, Math.ceil(column / COLUMN_WIDTH) * COLUMN_WIDTH);
  const char = (isCombining(code) ? ' ' : '') + encodeCodePoint(code);
  put(vim, `${keys} `);
  put(vim, char);
  put(vim, `${codePointWidth(code) === 1 ? ' ' : ''} ${String(code).padStart(3)}`);
}

function showHeading(vim: Editor, text: Bytes): void {
  if (vim.messages.column > 0) startMessage(vim);
  put(vim, text);
  startMessage(vim);
}

function listDigraphs(vim: Editor, withHeadings: boolean): void {
  const headings = withHeadings ? HEADINGS.split(',') : [];
  const own = userDigraphs(vim);
  let previous = 0;
  startMessage(vim);
  for (const [keys, builtIn] of builtInDigraphs()) {
    const code = own.get(keys) ?? builtIn;
    const heading = headings.findLast((row) => row.charCodeAt(0) <= code);
    if (heading && previous < heading.charCodeAt(0)) showHeading(vim, encodeUtf8(heading.slice(1)));
    previous = code;
    if (code !== 0) showDigraph(vim, keys, code);
  }
  if (withHeadings && own.size > 0) showHeading(vim, 'Custom');
  for (const [keys, code] of own) if (code !== 0) showDigraph(vim, keys, code);
}

function checkedKeys(keys: Bytes): [Bytes, Bytes] {
  const split = codePointLength(keys, 0);
  if (split === keys.length || split + codePointLength(keys, split) !== keys.length) fail(1214, keys);
  return keys.includes('\x1b') ? fail(104) : [keys.slice(0, split), keys.slice(split)];
}

function defineDigraphs(vim: Editor, argument: Bytes): void {
  for (const [, keys, number] of argument.matchAll(/([^ \t][^]?)[ \t]*(\d*)/g)) {
    if (keys.length < 2 || keys.includes('\x1b')) checkedKeys(keys);
    userDigraphs(vim).set(keys, number === '' ? fail(39) : Math.min(Number(number), 0x7fffffff));
  }
}

export const digraphCommands: CommandTable = {
  digraphs: {
    bang: true,
    argument: 'optional',
    run: (vim, { argument, bang }) => (argument === '' ? listDigraphs(vim, bang) : defineDigraphs(vim, argument)),
  },
};

function setDigraph(vim: Editor, keys: Value, char: Value): Value {
  const [pair, text] = [checkedKeys(toText(keys)).join(''), toText(char)];
  if (charLength(text, 0) !== text.length) fail(1215, text);
  userDigraphs(vim).set(pair, codePointAt(text, 0));
  return TRUE;
}

const pairOf = (item: Value): Value[] => (item instanceof List && item.items.length === 2 ? item.items : fail(1216));

export const digraphFunctions: FunctionTable = {
  digraph_get: {
    args: [1, 1],
    onError: emptyString,
    run(vim, value) {
      const keys = toText(value);
      return keys.length === 2 ? digraphOf(vim, keys[0], keys[1], false) : fail(1214, keys);
    },
  },
  digraph_set: { args: [2, 2], onError: () => FALSE, run: setDigraph },
  digraph_getlist: {
    args: [0, 1],
    onError: emptyList,
    run(vim, all) {
      const own = userDigraphs(vim);
      const builtIn = lenientFlag(vim, all) ? [...builtInDigraphs()] : [];
      const rows = [...builtIn.map(([keys, code]) => [keys, own.get(keys) ?? code] as const), ...own];
      return new List(
        rows.filter(([, code]) => code !== 0).map(([keys, code]) => new List([keys, encodeCodePoint(code)])),
      );
    },
  },
  digraph_setlist: {
    args: [1, 1],
    onError: () => FALSE,
    run(vim, rows) {
      for (const row of rows instanceof List ? rows.items : fail(1216)) setDigraph(vim, pairOf(row)[0], pairOf(row)[1]);
      return TRUE;
    },
  },
};
