import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import t from 'tap';

const TSVIM = [process.execPath, resolve('dist/tsvim.cjs')];
const PLAIN = ['-N', '-u', 'NONE', '-i', 'NONE', '-n', '--not-a-term'];
const hasVim = /patches: 1-1378\b/.test(spawnSync('vim', ['--version'], { encoding: 'utf8' }).stdout ?? '');
const note = (expression) => ['-c', `call writefile([string(${expression})], 'note')`, '-c', 'qall!'];

function start([program, ...head], { args, input = '', files = {} }) {
  const cwd = mkdtempSync(join(tmpdir(), 'tsvim-'));
  for (const [name, text] of Object.entries({ a: 'one\ntwo\nthree\n', b: 'other\n', ...files })) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
  const env = { PATH: process.env.PATH, HOME: cwd, LC_ALL: 'C.UTF-8', TERM: 'ansi' };
  const { status, stdout, stderr } = spawnSync(program, [...head, ...args], {
    cwd,
    env,
    input,
    encoding: 'latin1',
    timeout: 60_000,
  });
  const names = readdirSync(cwd, { withFileTypes: true }).filter(
    (entry) => entry.isFile() && entry.name !== '.viminfo',
  );
  const left = Object.fromEntries(
    names.map(({ name }) => [name, readFileSync(join(cwd, name), 'latin1').replaceAll(cwd, '~')]),
  );
  rmSync(cwd, { recursive: true });
  return { status, left, stdout, stderr };
}

const RUNS = {
  'a script on a file': { args: [...PLAIN, '-S', 's.vim', 'a'], files: { 's.vim': 'sort\nnope\nwq' } },
  'the order of --cmd, + and -c': {
    args: [...PLAIN, '+let x .= 2', '--cmd', 'let x = 1', '-clet x .= 3', ...note('x')],
  },
  'a line and a pattern to start at': { args: [...PLAIN, '+', '+-', '+s/$/!/', '+wq', 'a'] },
  'a pattern in the first line': { args: [...PLAIN, '+/o', '+d', '+wq', 'a'] },
  'the status of :cquit': { args: [...PLAIN, '-c', 'cquit 7'] },
  'keys from a file': { args: [...PLAIN, '-s', 'keys', 'a'], files: { keys: 'ddpAx\x1bu\x12:wq\r' } },
  'input that ends': { args: [...PLAIN, 'a'], input: 'x' },
  'text from standard input': { args: [...PLAIN, '-', '-c', 'sort', '-c', 'wq out'], input: 'b\r\na\r\n' },
  'several files': { args: [...PLAIN, '-c', 'argdo s/e/E/e|update', ...note('argv()'), 'a', '--', 'b', '-c'] },
  'a window for each file': { args: [...PLAIN, '-O', 'a', 'b', ...note('[winlayout()[0], bufname(), argv()]')] },
  'compatible by default': { args: ['-u', 'NONE', '--not-a-term', ...note('[&cp, &cpo, &ul]')] },
  'a vimrc': {
    args: ['-N', '-u', 'rc', '--noplugin', '--not-a-term', ...note('[&ts, &lpl]')],
    files: { rc: 'set ts=3' },
  },
  "the user's vimrc and plugins": {
    args: ['--not-a-term', ...note('[&cp, g:order, $MYVIMRC, exists(":MatchDebug"), exists("loaded_gzip")]')],
    files: {
      '.vimrc': 'let order = [1]',
      '.vim/plugin/p.vim': 'let order += [2]',
      '.vim/after/plugin/p.vim': 'let order += [4]',
      '.vim/pack/x/start/y/plugin/p.vim': 'let order += [3]',
    },
  },
  "Vim's defaults": { args: ['--clean', '--not-a-term', 'c.py', ...note('[&cp, &so, &ft, &sw, &rtp]')] },
  'binary and read-only': { args: [...PLAIN, '-b', '-R', 'a', ...note('[&bin, &ro, &eol]')] },
  'events at the start and the end': {
    args: [
      ...PLAIN,
      '--cmd',
      'au VimEnter,BufEnter,BufRead,BufWinEnter,VimLeave * call writefile([expand("<amatch>") . v:vim_did_enter], "log", "a")',
      '-s',
      'keys',
      'a',
    ],
    files: { keys: ':q\r' },
  },
  'events around standard input': {
    args: [
      ...PLAIN,
      '--cmd',
      'let log = [] | for e in ["StdinReadPre", "StdinReadPost"] | exe "au" e "* let log += [" string(e) ", getline(1)]" | endfor',
      '-',
      ...note('log'),
    ],
    input: 'piped\n',
  },
  'an unknown argument': { args: ['--nope'] },
  'an argument that lacks its value': { args: ['-c'] },
  'silent Ex mode prints': {
    args: ['-N', '-u', 'NONE', '-es', 'a', '-c', '%print', '-c', '2number', '-c', 'echo 1', '-c', 'set ts?', '-c', 'q'],
    shows: true,
  },
  'Ex commands from standard input': {
    args: ['-N', '-u', 'NONE', '-es', 'a'],
    input: '1d\na\nnew\n.\n%p\ns/e/E/p\nwq\n',
    shows: true,
  },
  'an error in Ex mode sets the status': { args: ['-N', '-u', 'NONE', '-es', '-c', 'nope', '-c', 'q'], shows: true },
  'Ex mode ends with its input': { args: ['-N', '-u', 'NONE', '-e', '-s', 'a'], input: '$p\n', shows: true },
  'a filter through Ex mode': {
    args: ['-N', '-u', 'NONE', '-es', '+%s/a/b/g', '+%p', '+q!', '/dev/stdin'],
    input: 'banana\n',
    shows: true,
  },
};

for (const [name, run] of Object.entries(RUNS)) {
  t.test(name, { skip: !hasVim && 'Vim 9.0.1378 is not installed' }, async (t) => {
    const [ours, vims] = [start(TSVIM, run), start(['vim'], run)];
    t.same([ours.status, ours.left], [vims.status, vims.left]);
    if (run.shows) t.equal(ours.stdout, vims.stdout);
  });
}

// Vim itself may see the end of a pipe before it has used the keys, so it is no reference here.
t.test('standard input is the keyboard', async (t) => {
  t.match(start(TSVIM, { args: [...PLAIN, 'a'], input: 'xjxu:wq\r' }), { status: 0, left: { a: 'ne\ntwo\nthree\n' } });
});

t.test('a recursion 5,000 deep finishes, and repeats no effect', async (t) => {
  const script = `call writefile(['once'], 'log', 'a')
    set maxfuncdepth=10000
    function Down(n)
      return a:n == 0 ? 0 : 1 + eval('Down(a:n - 1)')
    endfunction`;
  const { status, left } = start(TSVIM, {
    args: [...PLAIN, '-S', 's.vim', ...note('Down(5000)')],
    files: { 's.vim': script },
  });
  t.same([status, left.note, left.log], [0, '5000\n', 'once\n']);
});

t.test('what it lacks or refuses is told in one line', async (t) => {
  t.equal(
    start(TSVIM, { args: [...PLAIN, '-c', 'vim9cmd echo 1', '-c', 'q'] }).stderr,
    'tsvim: not supported: Vim9 script\n',
  );
  t.match(start(TSVIM, { args: [...PLAIN, '-c', 'call repeat("x", 1 << 40)'] }), {
    status: 1,
    stderr: /^tsvim: \d+ bytes is past the limit of \d+\n$/,
  });
});
