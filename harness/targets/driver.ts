// The Vim script that runs a case inside an editor and writes down what it left behind. Our engine runs it too, so
// that every target is observed in one way.
import type { CaseInput } from '../cases/case.ts';
import type { Observation } from './target.ts';

/** Where a run lives: `home` is the case's own folder, `work` holds the driver's files. */
export interface Folders {
  readonly home: string;
  readonly work: string;
}

const FINISH = String.raw`
call writefile([mode(1), string(getpos('.')[1:2])], $VIMPARITY_WORK . '/state')
redir END
call writefile(getline(1, '$'), $VIMPARITY_WORK . '/text')
let s:registers = []
for s:name in split('"-/.:0123456789abcdefghijklmnopqrstuvwxyz', '\zs')
  if getreg(s:name) !=# ''
    let s:registers += [s:name, getregtype(s:name), getreg(s:name)]
  endif
endfor
call writefile(s:registers, $VIMPARITY_WORK . '/registers')
let s:marks = []
for s:name in split("'.^[]<>abcdefghijklmnopqrstuvwxyz", '\zs')
  if line("'" . s:name) > 0
    call add(s:marks, s:name . ' ' . join(getpos("'" . s:name)[1:2]))
  endif
endfor
call writefile(s:marks, $VIMPARITY_WORK . '/marks')
let s:results = []
for s:expression in readfile($VIMPARITY_WORK . '/expressions')
  try
    call add(s:results, string(eval(s:expression)))
  catch
    call add(s:results, v:exception)
  endtry
endfor
call writefile(s:results, $VIMPARITY_WORK . '/eval')
qall!
`;

function keysLiteral(keys: string): string {
  return `"${keys.replace(/<[A-Za-z][\w-]*(?:-.)?>|["\\\n]/g, (item) => (item === '\n' ? '\\n' : `\\${item}`))}"`;
}

export function driverFiles(input: CaseInput): Record<string, string> {
  return {
    'start.vim': `call setline(1, readfile($VIMPARITY_WORK . '/input'))
let &undolevels = &undolevels
let &runtimepath = $HOME . ',' . &runtimepath
call cursor(${input.cursor[0]}, ${input.cursor[1]})
execute 'redir >' $VIMPARITY_WORK . '/output'
`,
    input: input.text.map((line) => `${line}\n`).join(''),
    expressions: input.eval.map((line) => `${line}\n`).join(''),
    'case.vim': input.script ?? '',
    'keys.vim': `call feedkeys(${keysLiteral(input.keys ?? '')}, 'tx')\n`,
    'finish.vim': FINISH,
  };
}

/** Each step is an argument of its own, since an uncaught exception ends every script above it. */
export function driverArguments({ work }: Folders): string[] {
  const steps = ['start', 'case', 'keys', 'finish'].flatMap((step) => ['-S', `${work}/${step}.vim`]);
  return ['-N', '-u', 'NONE', '-i', 'NONE', '-n', '--cmd', 'set nomore', ...steps];
}

export function driverEnvironment({ home, work }: Folders): Record<string, string> {
  return { HOME: home, VIMPARITY_WORK: work, TERM: 'ansi', LINES: '24', COLUMNS: '80', LC_ALL: 'C.UTF-8', TZ: 'UTC' };
}

/** `undefined` where the driver did not reach its end. */
export function readObservation(
  read: (name: string) => string | undefined,
  files: Record<string, string>,
  { home, work }: Folders,
): Observation | undefined {
  if (read('eval') === undefined) return undefined;
  const lines = (name: string): string[] =>
    (read(name) ?? '').replaceAll(`${work}/`, '').replaceAll(home, '~').replace(/\n$/, '').split('\n');
  const filled = (name: string): string[] => (read(name) ? lines(name) : []);
  const [mode, cursor] = lines('state');
  const output = filled('output')
    .slice(1)
    .map((line) => line.replace(/\d+ seconds? ago/, '0 seconds ago'));
  const parts = filled('registers');
  const registers: Record<string, { type: string; lines: string[] }> = {};
  for (let at = 0; at < parts.length; at += 3) {
    registers[parts[at]] = { type: parts[at + 1], lines: parts[at + 2].split('\0') };
  }
  const marks: Record<string, [number, number]> = {};
  for (const [name, line, column] of filled('marks').map((row) => row.split(' '))) marks[name] = [+line, +column];
  const errors = output.filter((line) => /^E\d+:/.test(line));
  const text = lines('text');
  return { output, errors, text, cursor: JSON.parse(cursor), mode, registers, marks, eval: filled('eval'), files };
}
