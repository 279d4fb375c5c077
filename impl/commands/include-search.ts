// `:ilist`, `:djump`, `[I` and their kin, and `:checkpath` (:help include-search).
import { bufferForFile } from '../editing/buffers/list.ts';
import { jumpToFile } from '../editing/buffers/switching.ts';
import { leaderLength } from '../editing/comments.ts';
import { type SourceFile, type SourceLine, sourceLines } from '../editing/includes.ts';
import { shownLine } from '../editing/print-line.ts';
import { enterWindow } from '../editing/windows/focus.ts';
import { enterPreviewWindow, splitWindow } from '../editing/windows/split.ts';
import type { Buffer } from '../editor/buffer.ts';
import { clampCursor } from '../editor/cursor/resting.ts';
import type { Editor } from '../editor/editor.ts';
import { withTilde } from '../editor/file-paths.ts';
import { setJumpMark } from '../editor/marks.ts';
import { message, put, putRaw, startMessage } from '../editor/messages.ts';
import { effectiveOption } from '../editor/options/access.ts';
import { ignoresCase, matchContext, patternOf } from '../editor/patterns.ts';
import { wordAtCursor } from '../editor/word-at.ts';
import { fail } from '../errors/errors.ts';
import type { KeyRow, KeyTable } from '../modes/key-table.ts';
import { skipPattern } from '../patterns/delimiter.ts';
import type { CommandRow, CommandTable } from '../script/command-table.ts';
import type { Bytes } from '../text/bytes.ts';
import { position } from '../text/position.ts';

type Action = 'search' | 'list' | 'jump' | 'split' | 'preview';

interface Lookup {
  readonly text: Bytes;
  readonly wholeWord: boolean;
  /** Only the names that 'define' lines define count. */
  readonly defines: boolean;
  readonly inComments: boolean;
  readonly first: number;
  readonly last: number;
}

type Match = SourceLine & { readonly col: number };

/** The column of the match in a line, or -1. */
type LineTest = (text: Bytes) => number;

function isCommented(vim: Editor, text: Bytes, col: number): boolean {
  const before = text.slice(0, col);
  if (leaderLength(vim, text) > 0 && !/^#[ \t]*define/.test(text)) {
    return (
      !/^[ \t]*\/?\*/.test(text) || !before.includes('*/') || /\/[/*]/.test(before.replace(/^.*?\*\/|\/\*.*?\*\//g, ''))
    );
  }
  return /\/[/*]/.test(before.replace(/\/\*.*?\*\//g, ''));
}

function lineTest(vim: Editor, { text: wanted, wholeWord, defines, inComments }: Lookup): LineTest {
  const context = matchContext(vim);
  if (defines) {
    const define = patternOf(vim, effectiveOption(vim, 'define'));
    const name = patternOf(
      vim,
      `^\\%(\\k\\@!.\\)*\\zs\\%(\\k\\|$\\)\\@=\\V${wanted.replaceAll('\\', '\\\\')}${wholeWord ? '\\k\\@!' : ''}`,
      true,
    );
    return (text) => {
      const end = define.matchString(text, 0, false, context)?.end;
      const match =
        end === undefined ? undefined : name.matchString(text.slice(end), 0, vim.options.ignorecase, context);
      return match ? end! + match.start : -1;
    };
  }
  const source = wholeWord ? `\\<${wanted}\\>` : wanted;
  const pattern = patternOf(vim, source);
  const ignoreCase = ignoresCase(vim, source);
  return (text) => {
    const col = pattern.matchString(text, 0, ignoreCase, context)?.start ?? -1;
    return col >= 0 && !inComments && isCommented(vim, text, col) ? -1 : col;
  };
}

function showLine(vim: Editor, text: Bytes): void {
  startMessage(vim);
  put(vim, text);
}

/** A definition goes on over the lines that end in a backslash. */
function showMatch(vim: Editor, { file, line }: SourceLine, defines: boolean, number?: number): void {
  for (; line <= file.lines.count; line++) {
    const text = file.lines.get(line);
    startMessage(vim);
    if (number !== undefined) putRaw(vim, `${String(number).padStart(3)}: ${String(line).padStart(4)} `);
    putRaw(vim, shownLine(vim, text, vim.window.options.list));
    if (!defines || !text.endsWith('\\')) break;
  }
}

function listMatches(vim: Editor, lookup: Lookup): void {
  const test = lineTest(vim, lookup);
  const withMatch = new Set<SourceFile | undefined>();
  let heading: SourceFile | undefined;
  let count = 0;
  for (const at of sourceLines(vim, lookup.first, lookup.last)) {
    if (at.include?.isRepeat && withMatch.has(at.include.file)) {
      showLine(vim, `${withTilde(vim, at.include.file!.name)} (includes previously listed match)`);
      heading = undefined;
    }
    if (at.include || test(at.file.lines.get(at.line)) < 0) continue;
    if (heading !== at.file && (at.file.name !== '' || count > 0)) showLine(vim, withTilde(vim, at.file.name));
    else if (count === 0) startMessage(vim);
    heading = at.file;
    showMatch(vim, at, lookup.defines, ++count);
    for (let file: SourceFile | undefined = at.file; file; file = file.includer) withMatch.add(file);
  }
  if (count === 0) fail(lookup.defines ? 388 : 389);
}

function nthMatch(vim: Editor, lookup: Lookup, count: number): Match {
  const test = lineTest(vim, lookup);
  for (const at of sourceLines(vim, lookup.first, lookup.last)) {
    const col = at.include ? -1 : test(at.file.lines.get(at.line));
    if (col >= 0 && --count <= 0) return { ...at, col };
  }
  return fail(lookup.defines ? 388 : 389);
}

function act(vim: Editor, action: Action, lookup: Lookup, count: number): void {
  if (action === 'list') return listMatches(vim, lookup);
  const match = nthMatch(vim, lookup, count);
  const { file, line, col } = match;
  if (action === 'preview') return preview(vim, match);
  if (!file.includer && line === vim.window.cursor.line) {
    if (action !== 'search') [vim.window.cursor.col, vim.window.wantsCursorCol] = [col, true];
    fail(387);
  }
  if (action === 'search') return showMatch(vim, match, lookup.defines);
  if (action === 'split') splitWindow(vim);
  goToMatch(vim, match, targetOf(vim, file));
}

const targetOf = (vim: Editor, file: SourceFile): Buffer =>
  file.includer ? bufferForFile(vim, file.name) : vim.buffer;

function preview(vim: Editor, match: Match): void {
  const { window: origin } = vim;
  const target = targetOf(vim, match.file);
  enterPreviewWindow(vim);
  goToMatch(vim, match, target);
  if (vim.tab.windows.includes(origin)) enterWindow(vim, origin);
}

function goToMatch(vim: Editor, { line, col }: Match, target: Buffer): void {
  if (target === vim.buffer) setJumpMark(vim);
  else if (!jumpToFile(vim, target, { line, setsJumpMark: true })) return;
  vim.window.cursor = position(line, col);
  vim.window.wantsCursorCol = true;
  clampCursor(vim);
}

const COUNT = /\d*[ \t]*/y;

function readArgument(
  line: Bytes,
  at: number,
  magic: boolean,
): { count: number; text: Bytes; wholeWord: boolean; end: number } {
  COUNT.lastIndex = at;
  const count = parseInt(COUNT.exec(line)![0], 10) || 1;
  const start = COUNT.lastIndex;
  if (line[start] !== '/') return { count, text: line.slice(start), wholeWord: true, end: line.length };
  const end = skipPattern(line, start + 1, '/', magic);
  const bar = line.slice(end).search(/(?<=^\/[ \t]*)[|\n]/);
  return { count, text: line.slice(start + 1, end), wholeWord: false, end: bar < 0 ? line.length : end + bar };
}

function command(action: Action, defines: boolean): CommandRow {
  return {
    switchesWindow: action === 'search' || action === 'list' ? undefined : true,
    range: 'lines',
    wholeByDefault: true,
    bang: true,
    argument: 'optional',
    ends: (line, at, magic) => readArgument(line, at, magic).end,
    run(vim, { argument, bang, first, last }) {
      const { count, text, wholeWord } = readArgument(argument, 0, vim.options.magic);
      act(vim, action, { text, wholeWord, defines, inComments: bang, first, last }, count);
    },
  };
}

function checkPath(vim: Editor, showsAll: boolean): void {
  /** The included files whose heading stands above the next line. */
  let headed: SourceFile[] | undefined;
  for (const { file, include } of sourceLines(vim, 1, Infinity)) {
    if (!include || (include.file && !showsAll)) continue;
    if (!headed) showLine(vim, `--- Included files ${showsAll ? '' : 'not found '}in path ---`);
    const chain: SourceFile[] = [];
    for (let link = file; link.includer; link = link.includer) chain.unshift(link);
    chain.forEach((link, depth) => {
      if (headed?.[depth] !== link) showLine(vim, `${'  '.repeat(depth)}${withTilde(vim, link.name)} -->`);
    });
    headed = chain;
    const remark = !showsAll ? '' : include.isRepeat ? '  (Already listed)' : '  NOT FOUND';
    showLine(
      vim,
      '  '.repeat(chain.length) + (include.file && !include.isRepeat ? include.file.name : include.written + remark),
    );
  }
  if (!headed) message(vim, showsAll ? 'No included files' : 'All included files were found');
}

const ACTIONS = ['search', 'list', 'jump', 'split'] as const;

export const includeSearchCommands: CommandTable = {
  ...Object.fromEntries(ACTIONS.map((action) => [`i${action}`, command(action, false)])),
  ...Object.fromEntries(ACTIONS.map((action) => [`d${action}`, command(action, true)])),
  psearch: command('preview', false),
  checkpath: { bang: true, run: (vim, { bang }) => checkPath(vim, bang) },
};

function key(tag: string, action: Action, defines: boolean): KeyRow {
  return {
    tag,
    run(vim, { count, count1 }) {
      const { text } = wordAtCursor(vim, 'keyword');
      const first = tag[0] === ']' ? vim.window.cursor.line + 1 : 1;
      const inComments = count > 0 || action === 'list';
      vim.window.wantsCursorCol = true;
      act(vim, action, { text, wholeWord: true, defines, inComments, first, last: Infinity }, count1);
    },
  };
}

function bracketKeys(bracket: '[' | ']'): Record<Bytes, KeyRow> {
  return {
    [`${bracket}i`]: key(`${bracket}i`, 'search', false),
    [`${bracket}I`]: key(`${bracket}I`, 'list', false),
    [`${bracket}\t`]: key(`${bracket}_CTRL-I`, 'jump', false),
    [`${bracket}d`]: key(`${bracket}d`, 'search', true),
    [`${bracket}D`]: key(`${bracket}D`, 'list', true),
    [`${bracket}\x04`]: key(`${bracket}_CTRL-D`, 'jump', true),
  };
}

export const includeSearchKeys: KeyTable = {
  motions: { ...bracketKeys('['), ...bracketKeys(']') },
  normal: {
    '\x17i': key('CTRL-W_i', 'split', false),
    '\x17\t': key('CTRL-W_CTRL-I', 'split', false),
    '\x17d': key('CTRL-W_d', 'split', true),
    '\x17\x04': key('CTRL-W_CTRL-D', 'split', true),
  },
};
