import t from 'tap';
import { parseCases } from '../cases/parse.ts';
import { REFERENCE_VIM } from '../run/reference.ts';
import { findProgram, openTarget } from '../targets/spec.ts';
import { readCensus } from './census.ts';
import { classify, coveragePage, lostSince, verifiedIn } from './coverage.ts';
import { verifiedAsProcesses } from './processes.ts';
import { measureReach } from './reach.ts';

const OPTIONS = { timeout: 60 };
const vim = findProgram('vim') ? await openTarget('vim', OPTIONS) : undefined;
const withVim = { skip: vim?.id !== REFERENCE_VIM && `needs ${REFERENCE_VIM}` };

t.test('the census has each item once, under its kind', withVim, async (t) => {
  const census = await readCensus(vim);
  const kinds = new Map(census.map(({ tag, kind }) => [tag, kind]));
  t.equal(kinds.size, census.length);
  t.match(Object.fromEntries(kinds), {
    'strlen()': 'function',
    ':substitute': 'command',
    'CTRL-W_CTRL-B': 'normal',
    v_aw: 'visual',
    'i_CTRL-M': 'insert',
    'c_CTRL-F': 'cmdline',
    '/\\zs': 'pattern',
    "'tabstop'": 'option',
    'v:count': 'variable',
    BufReadPost: 'event',
  });
  t.notOk(['i_<CR>', 'BufRead', '/atom', 'g'].some((tag) => kinds.has(tag)));
});

t.test('only what an agreeing case reaches is counted, and not what the driver does', withVim, async (t) => {
  const source = `cases:
  - {name: agrees, text: a b, script: "echo toupper('a') =~ '\\\\u'", keys: vwd}
  - {name: differs, script: "echo tolower('A') getpid()"}`;
  const { cases } = parseCases(source, '/cases.yaml', '/');
  const { tags, agreeing } = await measureReach(cases, vim, OPTIONS);
  t.equal(agreeing, 1);
  t.strictSame(
    ['toupper()', ':echo', '/\\u', 'w', 'v_d'].filter((tag) => !tags.has(tag)),
    [],
  );
  t.strictSame(
    ['tolower()', 'writefile()', 'feedkeys()', ':redir'].filter((tag) => tags.has(tag)),
    [],
  );
});

t.test('tsvim fires the events of start-up, of waiting and of a signal as Vim does', withVim, async (t) => {
  t.strictSame(await verifiedAsProcesses(vim, OPTIONS.timeout), [
    'VimEnter',
    'BufEnter',
    'StdinReadPre',
    'StdinReadPost',
    'SafeState',
    'SafeStateAgain',
    'CursorHold',
    'SigUSR1',
  ]);
});

t.test('each item gets its status, and a lost one is noticed', async (t) => {
  const census = [':copy', ':move', ':redraw', ':join', ':diffget'].map((tag) => ({ kind: 'command', tag }));
  const keys = ['``', 'bar'].map((tag) => ({ kind: 'normal', tag }));
  const inventory = ['copy', 'move', 'redraw'].map((name) => ({ kind: 'command', name, noEffect: name === 'redraw' }));
  const entries = classify([...census, ...keys], inventory, new Set([':copy', ':redraw', '``', 'bar']));
  t.strictSame(
    entries.slice(0, 5).map(({ status }) => status),
    ['verified', 'untested', 'no effect', 'missing', 'out of scope'],
  );
  const page = coveragePage(entries, 'vim');
  t.match(page, '**out of scope (diff mode)**');
  t.strictSame(verifiedIn(page), [':copy', '``', 'bar']);
  t.strictSame(lostSince(verifiedIn(page), entries), []);
  t.match(lostSince(verifiedIn(page), classify(census, inventory, new Set())), [{ tag: ':copy', status: 'untested' }]);
});
