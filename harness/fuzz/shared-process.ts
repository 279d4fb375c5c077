// Runs many programs in one editor process, as one case that sources the driver's scripts again for each. An editor
// cannot be reset fully, so what a batch observes may prove agreement, but never a difference.
import type { CaseInput } from '../cases/case.ts';
import { driverFiles, type Folders } from '../targets/driver.ts';
import { observe } from '../targets/observe.ts';
import type { Observation, Target } from '../targets/target.ts';
import { bytesOf, textOf } from '../text/lossless.ts';
import { GUARD, wasRefused } from './confinement.ts';

/** Paths have already been taken out of what the batch leaves. */
const NO_FOLDERS: Folders = { home: '<batch>/home', work: '<batch>/work' };
const RESULTS = '.results/';

const RESET_OPTIONS = 'set all& path=.,, viminfofile=NONE updatecount=0 noloadplugins\n';
const RESET = String.raw`autocmd! vimparity
silent! autocmd! fuzz
mapclear | mapclear! | lmapclear | abclear | comclear
call feedkeys("\<C-\>\<C-N>", 'nx')
silent! setlocal modifiable noreadonly
silent! normal! i
silent! call setline(1, 'Vim would use an empty buffer again')
silent! %bwipeout!
clearjumps
normal! m'
delmarks a-zA-Z<>^.[]
call map(split('abcdefghijklmnopqrstuvwxyz0123456789-', '\zs'), 'setreg(v:val, [])')
let [@/, @=, v:errors] = ['', '', []]
call map(['cmd', 'search', 'expr', 'input'], 'histdel(v:val)')
call setcharsearch({'char': '', 'forward': 1, 'until': 1})
call visualmode(1) | call clearmatches() | call timer_stopall()
call map(keys(g:), 'execute("unlet! g:" . v:val)')
unlet! w:y t:y $FRUIT
delfunction! F
set runtimepath&
" Vim names the script of an error only where it differs from that of the error before.
echoerr 'reset'
let v:errmsg = ''
messages clear
`;

function literal(bytes: string): string {
  const escaped = bytes.replace(/[^ -~]|["\\]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`);
  return `"${escaped}"`;
}

function writeStep(name: string, bytes: string): string {
  return `call writefile([${bytes.split('\n').map(literal).join(', ')}], $VIMPARITY_WORK . '/${name}', 'bS')\n`;
}

const source = (...names: string[]): string => names.map((name) => `source $VIMPARITY_WORK/${name}.vim\n`).join('');

/** One command a line and no loop, since an error in a program would end a loop around it. */
function batchScript(inputs: readonly CaseInput[]): string {
  const steps = inputs.map((input, index) => {
    const files = driverFiles(input, { home: '.', work: '' });
    const writes = ['input', 'case.vim', 'keys.vim', 'expressions'].map((name) => writeStep(name, files[name] ?? ''));
    const setsOptions =
      index > 0 && /\b(?:se|setl|setg|set\w*|be|behave)\b|&|z5/.test(JSON.stringify(inputs[index - 1]));
    const keep = ['state', 'redirected'].map(
      (name) => `call rename($VIMPARITY_WORK . '/${name}', '${RESULTS}${index}.${name}')\n`,
    );
    const reset = index === 0 ? '' : `${setsOptions ? RESET_OPTIONS : ''}${source('reset')}`;
    const lambda = `call writefile([string({-> 0})], '${RESULTS}${index}.lambda', 'S')\n`;
    return [...writes, reset, lambda, source('start', 'case', 'keys', 'finish'), ...keep].join('');
  });
  const first = `call mkdir('${RESULTS}')\nredir END\ncall delete($VIMPARITY_WORK . '/redirected')\n${writeStep('reset.vim', RESET)}`;
  return GUARD + first + steps.join('') + writeStep('case.vim', '') + writeStep('keys.vim', '');
}

function observationAt(files: Observation['files'], index: number, input: CaseInput): Observation | undefined {
  const lambdasBefore = Number(/\d+/.exec(files[`${RESULTS}${index}.lambda`] ?? '')?.[0]);
  const readWork = (name: string): string =>
    bytesOf(files[`${RESULTS}${index}.${name}`] ?? '')
      .replace(/setup\.vim\[\d+\]\.\.(?:script )?/g, '')
      .replace(/(?<=<lambda>)\d+/g, (number) => String(Number(number) - lambdasBefore));
  const outcome = observe({ folders: NO_FOLDERS, exitCode: 0, home: new Map(), readWork }, input);
  return outcome?.kind === 'observed' && !wasRefused(outcome) ? outcome.observation : undefined;
}

/** Nothing clears the register `:`, so a value that the program before had too is taken as left over. */
function withoutLeftover(observation: Observation, previous: Observation | undefined): Observation {
  const { ':': typed, ...registers } = observation.registers;
  return typed && typed.lines[0] === previous?.registers[':']?.lines[0] ? { ...observation, registers } : observation;
}

/** An observation for each input, or `undefined` where the batch could not make one. */
export async function runBatch(editor: Target, inputs: readonly CaseInput[]): Promise<(Observation | undefined)[]> {
  if (inputs.length < 2) return inputs.map(() => undefined);
  const setup = textOf(batchScript(inputs));
  const outcome = await editor.run({ text: [''], cursor: [1, 1], files: {}, setup, script: '', eval: [] });
  const files = outcome.kind === 'observed' ? outcome.observation.files : {};
  if (outcome.kind !== 'observed' || Object.keys(files).some((name) => !name.startsWith(RESULTS))) {
    // One of them hung, crashed or wrote a file.
    const half = inputs.length >> 1;
    if (outcome.kind === 'timeout' || half < 4) return inputs.map(() => undefined);
    return [...(await runBatch(editor, inputs.slice(0, half))), ...(await runBatch(editor, inputs.slice(half)))];
  }
  const seen = inputs.map((input, index) => observationAt(files, index, input));
  const results = seen.map((observation, index) => observation && withoutLeftover(observation, seen[index - 1]));
  // A program that quits, or throws and does not catch, ends the batch.
  const stop = seen.indexOf(undefined);
  return stop < 0 ? results : [...results.slice(0, stop + 1), ...(await runBatch(editor, inputs.slice(stop + 1)))];
}
