// The events that no case can see, since they come at start-up, while the editor waits for a key, or with a signal.
// Each is verified by running `tsvim` and Vim with the same command line, and comparing what its handler noted.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { PACKAGE_ROOT } from '../locations.ts';
import type { Target } from '../targets/target.ts';

interface Run {
  readonly events: readonly string[];
  /** After the arguments that all runs have. */
  readonly args: readonly string[];
  /** Without it standard input stays open, and nothing comes. */
  readonly input?: string;
}

const RUNS: readonly Run[] = [
  { events: ['VimEnter', 'BufEnter'], args: ['-c', 'normal j', '-c', 'autocmd VimEnter * qall!', 'file'] },
  { events: ['StdinReadPre', 'StdinReadPost'], args: ['-', '-c', 'qall!'], input: 'piped\ntext\n' },
  { events: ['SafeState', 'SafeStateAgain'], args: ['-c', 'autocmd SafeStateAgain * qall!', 'file'] },
  {
    events: ['CursorHold'],
    args: [
      '-c',
      'set updatetime=300 | autocmd CursorHold * qall!',
      '-c',
      `call timer_start(1, {-> feedkeys('jx')})`,
      'file',
    ],
  },
  {
    events: ['SigUSR1'],
    args: ['-c', 'autocmd SigUSR1 * qall!', '-c', `call system('kill -USR1 ' . getpid())`, 'file'],
  },
];

const NOTED = `string([expand('<amatch>:t'), expand('<abuf>'), v:vim_did_enter, getline(1, '$'), line('.'), mode(1)])`;

/** The exit status, and a line for each event, which begins with its name. */
async function logOf([program, ...head]: readonly string[], run: Run, timeout: number): Promise<string> {
  const cwd = mkdtempSync(join(tmpdir(), 'vimparity-'));
  const handlers = run.events.map((event) => `autocmd ${event} * call writefile(['${event} ' . ${NOTED}], 'log', 'a')`);
  try {
    writeFileSync(join(cwd, 'file'), 'one\ntwo\n');
    writeFileSync(join(cwd, 'vimrc'), handlers.join('\n'));
    const args = [...head, '-N', '-u', 'vimrc', '--noplugin', '-i', 'NONE', '-n', '--not-a-term', ...run.args];
    const options = { cwd, input: run.input, timeout: timeout * 1000, killSignal: 'SIGKILL', reject: false } as const;
    const { exitCode } = await execa(program, args, {
      ...options,
      env: { HOME: cwd, TERM: 'ansi', LC_ALL: 'C.UTF-8' },
    });
    return `${exitCode}\n${existsSync(join(cwd, 'log')) ? readFileSync(join(cwd, 'log'), 'latin1') : ''}`;
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

/** The events that both fired, in a run on which they agree. */
export async function verifiedAsProcesses(vim: Target, timeout: number): Promise<string[]> {
  const asked = await vim.run({ text: [''], cursor: [1, 1], files: {}, eval: ['exepath(v:progpath)'] });
  if (asked.kind !== 'observed') return [];
  const program = asked.observation.eval[0].slice(1, -1).replaceAll("''", "'");
  const verified: string[] = [];
  for (const run of RUNS) {
    const expected = await logOf([program], run, timeout);
    const got = await logOf([process.execPath, join(PACKAGE_ROOT, 'dist', 'tsvim.cjs')], run, timeout);
    if (got === expected) verified.push(...run.events.filter((event) => got.includes(`\n${event} `)));
  }
  return verified;
}
