// The commands that bring back the buffers, tab pages and windows (`:help :mksession`).
import { lastPosition } from '../../editing/buffers/window-memory.ts';
import { withWindow } from '../../editing/windows/focus.ts';
import { tabNumber } from '../../editing/windows/tabs.ts';
import { bufferFile } from '../../editor/buffer-file.ts';
import type { Editor } from '../../editor/editor.ts';
import type { Tab, Window } from '../../editor/window.ts';
import { topFrame, type Frame } from '../../editor/windows/frames.ts';
import { placedWindows, tabState, windowCount, workspace } from '../../editor/windows/state.ts';
import type { Bytes } from '../../text/bytes.ts';
import { escapeFileName } from '../../text/paths.ts';
import { represent } from '../../values/format.ts';
import { Float, isNumber } from '../../values/value.ts';
import { argumentLines, fileArgument, hasFile, viewLines, type SaveRules } from './view.ts';

/** Those with a capital first and a small letter somewhere, that hold a String or a number. */
function variableLines(vim: Editor): Bytes[] {
  const saved = vim.globals
    .entries()
    .filter(
      ({ key, value }) =>
        /^[A-Z].*[a-z]/.test(key) && (typeof value === 'string' || isNumber(value) || value instanceof Float),
    );
  return saved.map(({ key, value }) => `let g:${key} = ${represent(value).replaceAll('\n', `' . "\\n" . '`)}`);
}

/** Starts in the window that will be the frame's first, and ends in its last. */
function splitLines(frame: Frame, isSaved: (window: Window) => boolean): Bytes[] {
  const children = frame.children.filter((child) => child.windows().some(isSaved));
  const [size, split] =
    frame.kind === 'col' ? ['resize', 'belowright split'] : ['vertical resize', 'belowright vsplit'];
  const own =
    children.length < 2
      ? []
      : [...children.slice(1).flatMap(() => [size, split]), `execute (winnr() - ${children.length - 1}) 'wincmd w'`];
  return [
    ...own,
    ...children.flatMap((child, index) => [...(index > 0 ? ['wincmd w'] : []), ...splitLines(child, isSaved)]),
  ];
}

function tabLines(vim: Editor, rules: SaveRules, tab: Tab): Bytes[] {
  const { parts } = rules;
  const isSaved = ({ buffer }: Window): boolean =>
    bufferFile(buffer).isHelp ? parts.has('help') : hasFile(buffer) || parts.has('blank');
  const windows = placedWindows(tab).filter(isSaved);
  const sizes = windows.map(
    ({ height, width }, index) => `${index + 1}resize ${height} | vertical ${index + 1}resize ${width}`,
  );
  const keepsSizes = parts.has('winsize') && windows.length > 1 && windows.length === tab.windows.length;
  const { directory } = tabState(tab);
  // A local directory changes what the names of later windows mean, so those are absolute.
  const absolute = { parts: new Set([...parts, 'cursor']), base: undefined };
  const views = windows.flatMap((window, index) => [
    `${index + 1}wincmd w`,
    ...withWindow(vim, window, () =>
      viewLines(vim, parts.has('sesdir') ? { ...absolute, base: rules.base } : absolute, true),
    ),
  ]);
  return [
    ...splitLines(topFrame(tab), isSaved),
    ...(directory !== undefined && parts.has('curdir') ? [`tcd ${escapeFileName(directory)}`] : []),
    ...(keepsSizes ? [...sizes, ...sizes] : ['wincmd =']),
    ...views,
    `${Math.max(0, windows.indexOf(tab.current)) + 1}wincmd w`,
  ];
}

export function sessionLines(vim: Editor, rules: SaveRules): Bytes[] {
  const { parts, base } = rules;
  const { lines, columns } = vim.options;
  const tabs = parts.has('tabpages') ? vim.tabs : [vim.tab];
  const buffers = vim.buffers.filter(
    (buffer) => hasFile(buffer) && buffer.options.buflisted && (parts.has('buffers') || windowCount(vim, buffer) > 0),
  );
  return [
    'let v:this_session = expand("<sfile>:p")',
    ...(parts.has('globals') ? variableLines(vim) : []),
    parts.has('tabpages') ? 'silent only | silent tabonly' : 'silent only',
    ...(base === undefined
      ? []
      : [parts.has('sesdir') ? 'execute "cd" fnameescape(expand("<sfile>:p:h"))' : `cd ${escapeFileName(base)}`]),
    ...(parts.has('resize') ? [`set lines=${lines} columns=${columns}`] : []),
    `let s:unused = bufname() == '' && !&modified && getline(1, '$') == [''] ? bufnr() : 0`,
    'let s:outer = [&shortmess, &winheight, &winwidth]',
    'set shortmess+=F winheight& winwidth&',
    ...buffers.map((buffer) => `badd +${lastPosition(vim, buffer).line} ${fileArgument(rules, buffer.path)}`),
    ...argumentLines(vim, rules, 'argglobal', workspace(vim).argumentList),
    ...tabs.slice(1).map(() => 'tab split'),
    ...tabs.flatMap((tab, index) => [
      ...(tabs.length > 1 ? [`tabnext ${index + 1}`] : []),
      ...tabLines(vim, rules, tab),
    ]),
    ...(tabs.length > 1 ? [`tabnext ${tabNumber(vim)}`] : []),
    `if s:unused && empty(win_findbuf(s:unused)) | silent! execute 'bwipeout' s:unused | endif`,
    'let [&shortmess, &winheight, &winwidth] = s:outer',
    `let s:extra = expand('<sfile>:p:r') . 'x.vim'`,
    `if filereadable(s:extra) | execute 'source' fnameescape(s:extra) | endif`,
  ];
}
