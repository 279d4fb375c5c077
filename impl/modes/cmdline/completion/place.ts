// What can be completed at the end of a command line, and where it starts.
import type { Editor } from '../../../editor/editor.ts';
import { optionSpec } from '../../../editor/options/specs.ts';
import { readCommandName } from '../../../script/lines/command-name.ts';
import { modifierNamed } from '../../../script/lines/modifiers.ts';
import { skipRange } from '../../../script/lines/ranges.ts';
import { tablesOf } from '../../../script/services.ts';
import { userCommandsNamed } from '../../../script/user-commands/table.ts';
import { skipWhite } from '../../../text/ascii.ts';
import type { Bytes } from '../../../text/bytes.ts';
import { SUBCOMMANDS } from './subcommands.ts';

/** `kind` is one of `:help command-completion`, or one of our own in `sources.ts`. */
export interface Place {
  readonly kind: Bytes;
  readonly start: number;
  /** It is in a command that follows a modifier or is the argument of another. */
  readonly isNested?: boolean;
}

/** The commands whose last word is of one kind. */
const WORD_KINDS: Readonly<Record<string, string>> = {
  augroup: 'augroup',
  arglist: 'argdelete',
  behave: 'behave',
  buffer: 'buffer sbuffer bdelete bwipeout bunload checktime',
  color: 'colorscheme',
  compiler: 'compiler',
  dir: 'cd chdir lcd lchdir tcd tchdir',
  file_in_path: 'find sfind tabfind',
  filetype: 'setfiletype ownsyntax',
  file: `diffpatch diffsplit grep grepadd lgrep lgrepadd vimgrep vimgrepadd lvimgrep lvimgrepadd make lmake gui gvim helptags
    loadview luafile mzfile mkspell pyfile py3file pyxfile rubyfile tclfile read write update wqall recover redir rviminfo
    wviminfo source`,
  'highlight or none': 'echohl match',
  history: 'history',
  messages: 'messages',
  packadd: 'packadd',
  runtime: 'runtime',
  scriptnames: 'scriptnames',
  shellcmd: '! terminal',
  tag: 'tag stag ptag ltag tselect stselect ptselect tjump stjump ptjump',
  'user command': 'delcommand',
  'user function': 'function delfunction',
  var: 'unlet',
};
const TAKES_EXPRESSION =
  'let const var final if elseif while for echo echon execute echomsg echoerr call return cexpr caddexpr cgetexpr lexpr laddexpr lgetexpr';
const TAKES_COMMAND = 'argdo bufdo tabdo windo cdo cfdo ldo lfdo folddoopen folddoclosed debug';
const isIn = (names: string, name: Bytes): boolean => names.split(/\s+/).includes(name);

const lastWord = (text: Bytes, kind: Bytes): Place => ({ kind, start: text.search(/(?:\\.|[^ \t])*$/) });

function fileArgument(text: Bytes, at: number, kind: Bytes): Place {
  const variable = /\$\w*$/.exec(text);
  if (variable) return { kind: 'environment', start: variable.index + 1 };
  return { kind, start: Math.max(at, lastWord(text, kind).start) };
}

const shellPlace = (text: Bytes, at: number): Place =>
  fileArgument(text, at, /\s/.test(text.slice(at)) ? 'file' : 'shellcmd');

function subcommandPlace(name: Bytes, text: Bytes, at: number): Place | undefined {
  const start = Math.max(at, lastWord(text, '').start);
  const before = text.slice(at, start).trim();
  const kind = SUBCOMMANDS[name].find(([lead]) => lead.test(before))?.[1];
  return kind === undefined ? undefined : { kind, start };
}

export function expressionPlace(text: Bytes, at = 0): Place | undefined {
  const unquoted = text.slice(at).replace(/"(?:\\.|[^"\\])*"|'[^']*'/g, (quoted) => ' '.repeat(quoted.length));
  if (/["']/.test(unquoted)) return undefined;
  const [, sign, name] = /(&(?:[gl]:)?|\$)?([\w:#]*)$/.exec(unquoted)!;
  return {
    kind: sign === undefined ? 'expression' : sign === '$' ? 'environment' : 'option',
    start: text.length - name.length,
  };
}

/** Only a space parts one option from the next here. */
function setArgument(text: Bytes, at: number): Place | undefined {
  const start = Math.max(at, text.search(/(?:\\.|[^ ])*$/));
  const [, negation, name, operator, value] = /^(no(?!vice)|inv)?(\w*)([-+^]?[=:])?(.*)$/s.exec(text.slice(start))!;
  if (operator === undefined)
    return value === ''
      ? {
          kind: negation ? 'boolean option' : name.startsWith('t_') ? 'terminal code' : 'option',
          start: start + (negation?.length ?? 0),
        }
      : undefined;
  const spec = optionSpec(name);
  if (!spec || spec.type === 'boolean') return undefined;
  if (value === '') return { kind: `option value,${spec.name}`, start: text.length };
  const kind =
    spec.name === 'filetype'
      ? 'filetype'
      : /path$|dir(ectory)?$/.test(spec.name)
        ? 'dir'
        : /file$|^tags$|^dictionary$|^thesaurus$/.test(spec.name)
          ? 'file'
          : undefined;
  return kind && { kind, start: text.length - /[^,]*$/.exec(value)![0].length };
}

function autocommandArgument(vim: Editor, name: Bytes, text: Bytes, at: number): Place | undefined {
  const words = /^(\S+\s+)?(\S+\s+)?/.exec(text.slice(at))!;
  if (words[1] === undefined || (words[2] === undefined && !/^[A-Z][a-z]+[A-Z]|,|\*/.test(words[1])))
    return { kind: 'event', start: text.search(/[^\s,]*$/) };
  if (name !== 'autocmd') return fileArgument(text, at, 'file');
  return words[2] === undefined ? undefined : placeOf(vim, text, at + words[0].length);
}

function definitionArgument(vim: Editor, text: Bytes, at: number): Place | undefined {
  const attribute = /(?:^|\s)-(\w*)(?:=(\S*))?$/.exec(text.slice(at));
  if (attribute)
    return {
      kind: `attribute,${attribute[2] === undefined ? '' : attribute[1]}`,
      start: text.length - (attribute[2] ?? attribute[1]).length,
    };
  const [head, rest] = /^(?:-\S+\s+)*\S*(\s+)?/.exec(text.slice(at))!;
  return rest === undefined ? lastWord(text, 'user command') : placeOf(vim, text, at + head.length);
}

function argumentPlace(vim: Editor, name: Bytes, text: Bytes, at: number): Place | undefined {
  const argument = text.slice(at);
  if (isIn(TAKES_COMMAND, name)) return placeOf(vim, text, at);
  if (isIn(TAKES_EXPRESSION, name)) {
    const isName = isIn('let const var final', name) && !/[=&$]/.test(argument);
    const place = isName ? lastWord(text, 'var') : expressionPlace(text, at);
    return place && name === 'call' && !argument.includes('(') ? { ...place, kind: 'function' } : place;
  }
  if (isIn('set setlocal setglobal', name)) return setArgument(text, at);
  if (isIn('autocmd doautocmd doautoall', name)) return autocommandArgument(vim, name, text, at);
  if (name === 'command') return definitionArgument(vim, text, at);
  if (name === 'unlet' && /\$\w*$/.test(argument)) return fileArgument(text, at, '');
  if (isIn('global vglobal', name)) {
    const pattern = /^(.)(?:\\.|(?!\1).)*\1/.exec(argument);
    return pattern ? placeOf(vim, text, at + pattern[0].length) : undefined;
  }
  if (isIn('read write', name) && argument[0] === '!') return shellPlace(text, at + 1);
  if (name === 'read' && text[at - 1] === '!') return shellPlace(text, at);
  if (Object.hasOwn(SUBCOMMANDS, name)) return subcommandPlace(name, text, at);
  if (name.endsWith('mapclear')) return { kind: 'mapclear', start: at };
  if (/(?<!key)map$|abbrev/.test(name))
    return {
      kind: `mapping,${name}`,
      start:
        at + /^(?:<\w+>\s*(?<=(?:buffer|nowait|silent|special|script|expr|unique)>\s*))*/.exec(argument)![0].length,
    };
  const kind = Object.keys(WORD_KINDS).find((candidate) => isIn(WORD_KINDS[candidate], name));
  if (kind === 'shellcmd') return shellPlace(text, at);
  if (kind === 'buffer' && name.endsWith('buffer')) return { kind, start: at };
  if (kind === 'dir' || kind === 'file') return fileArgument(text, at + /^(?:>>|>)?/.exec(argument)![0].length, kind);
  if (kind) return { kind, start: Math.max(at, lastWord(text, kind).start) };
  const row = tablesOf(vim).commands.get(name);
  if (row?.plusCommand && /^\+(?!\+)(?:\\.|\S)*$/.test(argument)) return placeOf(vim, text, at + 1);
  return row?.files ? fileArgument(text, at, 'file') : undefined;
}

/** The index after a bar that ends the command, or -1. */
function nextCommand(vim: Editor, name: Bytes | undefined, text: Bytes, at: number): number {
  const ends = name === undefined ? undefined : tablesOf(vim).commands.get(name)?.ends;
  if (ends === 'line' || ends === 'shell' || isIn(`${TAKES_COMMAND} autocmd command global vglobal`, name ?? ''))
    return -1;
  const end = typeof ends === 'function' ? ends(text, at, vim.options.magic) : -1;
  if (typeof ends === 'function') return end < text.length ? end + 1 : -1;
  const skipped = isIn(TAKES_EXPRESSION, name ?? '')
    ? /^(?:"(?:\\.|[^"\\])*"|'[^']*'|\|\||[^|])*\|(?!\|)/
    : /^(?:[\\\x16].|[^|])*\|/;
  const found = skipped.exec(text.slice(at));
  return found && !found[0].endsWith('||') ? at + found[0].length : -1;
}

/** `undefined` where nothing can be completed, as in a comment. */
export function placeOf(vim: Editor, text: Bytes, from = 0): Place | undefined {
  for (let isNested = from > 0; ;) {
    vim.budget.spend(1);
    const start = skipWhite(text, skipRange(text, from + /^[ \t:]*/.exec(text.slice(from))![0].length));
    const word = /^(?:[A-Z][\w*]*|[a-z][a-zA-Z*]*\d?$|[a-z]*)/.exec(text.slice(start))![0];
    if (start + word.length === text.length) return { kind: 'command', start, isNested };
    if (text[start] === '"') return undefined;
    const modifier = modifierNamed(word);
    isNested ||= modifier !== undefined;
    const { name, end } = modifier ? { name: modifier, end: start + word.length } : readCommandName(text, start);
    const at = skipWhite(text, text[end] === '!' && name !== '!' ? end + 1 : end);
    const user = name === undefined ? userCommandsNamed(vim, word)[0] : undefined;
    if (modifier)
      from =
        modifier === 'filter'
          ? at + (/^(?:\/(?:\\.|[^/])*\/|\S+\s)/.exec(text.slice(at))?.[0].length ?? text.length)
          : at;
    else from = user && !user.bar ? -1 : nextCommand(vim, name, text, at);
    if (from > text.length) return undefined;
    if (from >= 0) continue;
    if (name !== undefined) return argumentPlace(vim, name, text, at);
    // The key is not inserted after a command that does not exist, although nothing matches.
    if (!user) return { kind: 'unknown command', start: text.length };
    if (!user.complete || user.nargs === '0') return undefined;
    if (user.complete === 'command') return placeOf(vim, text, at);
    if (user.complete === 'expression') return expressionPlace(text, at);
    const kind = user.complete.startsWith('custom')
      ? `${user.complete},${user.completer},${user.scriptId}`
      : user.complete;
    return { kind, start: Math.max(at, lastWord(text, kind).start) };
  }
}
