// Nothing is drawn, but scripts ask which highlight groups exist, so their names are kept.
import type { Editor } from '../editor/editor.ts';
import { defineState } from '../editor/feature-state.ts';
import { fail } from '../errors/errors.ts';
import { skipPattern } from '../patterns/delimiter.ts';
import type { CommandTable } from '../script/command-table.ts';
import { executeText, sourceRuntime } from '../script/services.ts';
import { skipToWhite, skipWhite } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';

const BUILT_IN = `SpecialKey EndOfBuffer NonText Directory ErrorMsg IncSearch Search CurSearch MoreMsg ModeMsg LineNr
  LineNrAbove LineNrBelow CursorLineNr CursorLineSign CursorLineFold Question StatusLine StatusLineNC VertSplit Title
  Visual VisualNOS WarningMsg WildMenu Folded FoldColumn DiffAdd DiffChange DiffDelete DiffText SignColumn Conceal
  SpellBad SpellCap SpellRare SpellLocal Pmenu PmenuSel PmenuSbar PmenuThumb TabLine TabLineSel TabLineFill CursorColumn
  CursorLine ColorColumn QuickFixLine StatusLineTerm StatusLineTermNC Normal MatchParen ToolbarLine ToolbarButton`;
const SETTING = /^(?:none$|(?:term|start|stop|cterm(?:fg|bg|ul)?|gui(?:fg|bg|sp)?|font)=)/i;

/** The names in order of id, from 1. */
export const highlightGroups = defineState<Bytes[]>(() => BUILT_IN.split(/\s+/));

function isGroup(vim: Editor, name: Bytes): boolean {
  return highlightGroups(vim).some(
    (group) => group.length === name.length && group.toUpperCase() === name.toUpperCase(),
  );
}

function addGroup(vim: Editor, name: Bytes | undefined): void {
  if (name && name !== 'NONE' && !isGroup(vim, name)) highlightGroups(vim).push(name);
}

function highlight(vim: Editor, argument: Bytes): void {
  const words = argument.replace(/\s*=\s*/g, '=').match(/(?:'[^']*'|\S)+/g) ?? ([] as Bytes[]);
  if (words.length > 1 && 'default'.startsWith(words[0])) words.shift();
  const [first, ...rest] = words;
  if (first === undefined) return;
  if ('clear'.startsWith(first))
    return rest.length > 0 ? addGroup(vim, rest[0]) : void vim.globals.delete('colors_name');
  if ('link'.startsWith(first)) {
    if (rest.length !== 2) fail(rest.length < 2 ? 412 : 413, rest.join(' '));
    for (const name of rest) addGroup(vim, name);
  } else if (rest.length > 0) {
    addGroup(vim, first);
    const wrong = rest.find((word) => !SETTING.test(word));
    if (wrong) fail(wrong.includes('=') ? 423 : 416, wrong);
  } else if (!isGroup(vim, first)) fail(411, first);
}

/** A bar inside a pattern of `:syntax match`, `region` or `sync` does not end the command. */
function syntaxEnd(line: Bytes, start: number): number {
  const kind = line.slice(start, skipToWhite(line, start));
  if (kind === 'keyword' || kind === 'iskeyword') return line.length;
  let at = skipWhite(line, start + kind.length);
  while (at < line.length && line[at] !== '|' && line[at] !== '\n') {
    const opening = /^(?:(?:start|skip|end)\s*=\s*(?=\S)|(?=[^\w\s@]))/i.exec(line.slice(at));
    if (opening && kind !== 'cluster')
      at = skipPattern(line, at + opening[0].length + 1, line[at + opening[0].length], true) + 1;
    at = skipWhite(line, at + /^[^\s|]*/.exec(line.slice(at))![0].length);
  }
  return Math.min(at, line.length);
}

/** `:syntax on` also turns on the detection of file types, which scripts do notice. */
function syntax(vim: Editor, argument: Bytes): void {
  const [kind, name] = argument.split(/\s+/);
  if (kind === 'keyword' || kind === 'match' || kind === 'region') addGroup(vim, name);
  else if (kind === 'off') vim.globals.delete('syntax_on');
  else if (kind === 'on' || kind === 'enable' || kind === 'manual') {
    vim.globals.set('syntax_on', 1);
    sourceRuntime(vim, 'syntax/syncolor.vim', true);
    if (!vim.globals.has('did_load_filetypes')) executeText(vim, 'filetype on');
  }
}

export const highlightCommands: CommandTable = {
  highlight: {
    bang: true,
    argument: 'optional',
    inSandbox: true,
    noEffect: true,
    run: (vim, { argument }) => highlight(vim, argument),
  },
  syntax: { argument: 'optional', ends: syntaxEnd, noEffect: true, run: (vim, { argument }) => syntax(vim, argument) },
};
