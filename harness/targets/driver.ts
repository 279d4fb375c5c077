// The Vim script that runs a case inside an editor and writes down what it left behind. Our engine runs it too, so
// that every target is observed in one way. It defines no function, lambda or global variable, and uses no pattern
// and no line continuation: it neither shows in what a case lists nor depends on the options that a case sets.
import type { Bytes, RunOptions } from '../../impl/index.ts';
import type { CaseInput } from '../cases/case.ts';
import { bytesOf } from '../text/lossless.ts';
import type { TargetOptions } from './target.ts';
import { dirname } from 'node:path';

/** Where a run lives: `work` holds the driver's files, and `home` is the case's own folder. */
export interface Folders {
  readonly home: string;
  readonly work: string;
}

/** The last message of a run. A log that lacks it was closed by the case. */
export const END_OF_LOG = '<vimparity: end>';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const listOf = (names: readonly string[]): string =>
  `[${names.map((name) => `'${name.replaceAll("'", "''")}'`).join()}]`;
const marks = (names: string): string[] => [...names].map((name) => `'${name}`);

// Few cases use the marks and registers that are rare here, and one expression rules them out sooner than a filter does.
const RARE_MARKS = marks(LETTERS + LETTERS.toUpperCase());
const RARE_REGISTERS = [...`23456789${LETTERS}`];
const HAS_RARE_MARK = `count([${RARE_MARKS.map((mark) => `line("${mark}")`).join()}], 0) < ${RARE_MARKS.length}`;
const HAS_RARE_REGISTER = `join([${RARE_REGISTERS.map((name) => `@${name}`).join()}], '') !=# ''`;
const MARKS = `${listOf(marks("'.^[]<>"))} + (${HAS_RARE_MARK} ? ${listOf(RARE_MARKS)} : [])`;
const REGISTERS = `${listOf([...'"-/.:=01'])} + (${HAS_RARE_REGISTER} ? ${listOf(RARE_REGISTERS)} : [])`;
const IS_MARK = 'getpos(v:val)[1]';
const MARK_ROW = 'v:val[1] . " " . join(getpos(v:val))';
const IS_FILLED = 'getreg(v:val, 1) !=# ""';

// Messages are logged twice. `:redir` leaves out what execute() captures, but ends at a case's own `:redir`, which
// 'verbosefile' survives. Setting 'highlight' stands in for the first redraw, before which Visual mode gives a warning.
// 'modeline' is off by default for root alone.
const START = `set nomore modeline highlight& encoding=utf-8 undolevels=-1
let s:input = readfile($VIMPARITY_WORK . '/input', 'b')
keepjumps call setline(1, s:input[3:])
set undolevels=1000 nomodified
call cursor(s:input[0] + 0, s:input[1] + 0)
let &runtimepath = s:input[2] . ',' . &runtimepath
let $VIMPARITY_SCRIPT = expand('<SID>')
augroup vimparity
autocmd VimLeavePre * let $VIMPARITY_QUIT = 'quit' | source $VIMPARITY_WORK/finish.vim
augroup END
let &verbosefile = $VIMPARITY_WORK . '/verbose'
redir > $VIMPARITY_WORK/redirected
`;

// The state file is a row of sections, each a count and that many lines.
const READ_STATE = `let s:state = [5, $VIMPARITY_QUIT, $VIMPARITY_SCRIPT, mode(1), join(getpos('.')), join(getpos('v'))]
let s:state += [line('$')] + getline(1, '$')
let s:rows = filter(${MARKS}, '${IS_MARK}')
let s:state += [len(s:rows)] + map(s:rows, '${MARK_ROW}')
for s:name in filter(${REGISTERS}, '${IS_FILLED}')
  let s:rows = [s:name . getregtype(s:name)] + getreg(s:name, 1, 1)
  let s:state += [len(s:rows)] + s:rows
endfor
let s:rows = []
`;

const EVALUATE = `for s:expression in $VIMPARITY_QUIT ==# '' ? readfile($VIMPARITY_WORK . '/expressions') : []
  try
    call add(s:rows, '=' . string(eval(s:expression)))
  catch
    call add(s:rows, '!' . v:exception)
  endtry
endfor
`;

const WRITE_STATE = `echo '${END_OF_LOG}'
redir END
set verbosefile=
call writefile(s:state + [len(s:rows)] + s:rows + [1, execute('messages')], $VIMPARITY_WORK . '/state', 'S')
`;

const FINISH = READ_STATE + WRITE_STATE;
const EVALUATE_AND_FINISH = READ_STATE + EVALUATE + WRITE_STATE;

const QUIT = 'noautocmd qall!';

const KEY_OR_SPECIAL = /<(?:(?:[SCMADT]-)+[^\x00-\x1f]|[a-z][\w-]*)>|["\\\x00-\x1f]/giu;

/** A Vim String that holds the keys. What is no key name, such as `<div>`, Vim takes as its characters. */
export function keysLiteral(keys: string): string {
  const escaped = keys.replace(KEY_OR_SPECIAL, (item) => {
    if (item === '\0') return '\\<Nul>';
    if (item < ' ') return `\\x${item.charCodeAt(0).toString(16).padStart(2, '0')}`;
    return `\\${item.length > 1 ? item.replace('"', '\\"') : item}`;
  });
  return `"${escaped}"`;
}

const typing = (keys: string): Bytes => bytesOf(`call feedkeys(${keysLiteral(keys)}, 'tx')\n`);

/** The files of the work folder, by name. */
export function driverFiles(input: CaseInput, { home }: Folders): Record<string, Bytes> {
  const runtimepath = [home, ...(input.runtimepath ?? [])].map((folder) => folder.replaceAll(',', '\\,')).join(',');
  const text = input.text.length === 1 && input.text[0] === '' ? [] : input.text;
  const files: Record<string, Bytes> = {
    'start.vim': START,
    input: bytesOf([...input.cursor, runtimepath, ...text].join('\n')),
    'case.vim': bytesOf(input.script ?? ''),
    'keys.vim': typing(input.keys ?? ''),
    'finish.vim': input.eval.length > 0 ? EVALUATE_AND_FINISH : FINISH,
  };
  if (input.setup !== undefined) files['setup.vim'] = bytesOf(input.setup);
  if (input.eval.length > 0)
    files.expressions = bytesOf(input.eval.map((expression) => `${expression.replaceAll('\n', ' ')}\n`).join(''));
  return files;
}

export const START_FLAGS = ['-N', '-u', 'NONE', '-i', 'NONE', '-n'];
const STEPS = ['start', 'setup', 'case', 'keys', 'finish'];

/** Each step is an argument of its own, since an uncaught exception ends every script above it. */
export function driverArguments(input: CaseInput, { work }: Folders): string[] {
  const args = [...START_FLAGS];
  for (const step of STEPS) if (step !== 'setup' || input.setup !== undefined) args.push('-S', `${work}/${step}.vim`);
  args.push('-c', QUIT);
  return args;
}

/** What is the same for every case, which the engine need parse only once. */
export function fixedTexts({ work }: Folders): RunOptions['shared'] {
  const ofArguments = ['set viminfofile=NONE', 'set updatecount=0', ...STEPS.map((step) => `so ${work}/${step}.vim`)];
  return {
    scripts: [START, typing(''), FINISH, EVALUATE_AND_FINISH],
    commands: [...ofArguments.map(bytesOf), 'messages', QUIT],
    expressions: [IS_MARK, MARK_ROW, IS_FILLED],
  };
}

export function driverEnvironment({ home, work }: Folders, { confined }: TargetOptions): Record<string, string> {
  return {
    // An editor's launcher may be a Node script, as tsvim is.
    PATH: `/usr/local/bin:/usr/bin:/bin:${dirname(process.execPath)}`,
    HOME: home,
    TMPDIR: work,
    XDG_CACHE_HOME: work,
    XDG_DATA_HOME: work,
    XDG_STATE_HOME: work,
    VIMPARITY_WORK: work,
    SHELL: confined ? `${work}/no-shell` : '/bin/sh',
    TERM: 'ansi',
    LINES: '24',
    COLUMNS: '80',
    LC_ALL: 'C.UTF-8',
    TZ: 'UTC',
  };
}
