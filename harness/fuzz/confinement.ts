// Keeps generated input inside its folder. The rules name no shell command, address or outside path, but keys that are
// read in an unexpected mode can spell one: `w/foo<CR>` is two motions, or `:write /foo`. So there are three more fences:
// the editor has no shell, a program is searched before it runs, and autocommands stop it at the last moment.
import type { CaseInput } from '../cases/case.ts';
import type { Outcome } from '../targets/target.ts';

const OUTWARD_FUNCTIONS =
  'system|systemlist|job_start|ch_open|ch_logfile|term_[a-z]+|libcall|libcallnr|remote_[a-z]+|sound_[a-z]+|debugbreak|jobstart|sockconnect|termopen';
const FILE_FUNCTIONS =
  /\b(?:read(?:file|blob|dir|direx)|writefile|delete|rename|mkdir|chdir|[gs]etfperm|glob|globpath|find(?:file|dir)|assert_equalfile)\(/;

/** Those that start a program or touch a file with no autocommand event to stop them. */
const OUTWARD_COMMANDS =
  /(?:^|\||(?<![\w[]):|\bexe\w* ['"])[ \t]*(?:!|\d*\$?hide?!|ter|sh|st(?:op?)?\b|sus|mk|wu|wv|rv|rund|ha|nb|prof|helpt|spe|l?mak|l?gr|redir?!? *>)/m;
const OUTWARD_OPTIONS =
  /\b(?:shell|sh|verbosefile|vfile|viminfofile|\w+dir|directory|\w+prg)[+^]?=|\b(?:eventignore|ei)=all/;

/** What in the input could lead out of its folder, if anything. */
export function escapeRoute({ script = '', keys = '' }: CaseInput): string | undefined {
  const all = `${script}\n${keys}`;
  const routes = [
    new RegExp(`\\b(?:${OUTWARD_FUNCTIONS})\\b`).exec(all),
    FILE_FUNCTIONS.test(all) ? /['"](?:[/~]|\$(?!FRUIT)\w|[^'"\s]*(?:\.\.\/|`)|\.\.['"])/.exec(all) : null,
    OUTWARD_COMMANDS.exec(script),
    OUTWARD_OPTIONS.exec(all),
    // CTRL-Z suspends the editor, and Ex mode has no events for its command lines.
    /<C-Z>|\x1a|(?<!<C-|<C-N>Z)Q(?!uick|uit|.*?<CR>(?:\\?<CR>)?visual)/.exec(all),
  ];
  return routes.find((route) => route)?.[0];
}

const REFUSED = 77;
const REFUSAL = 'vimparity refuses this';

const TYPED_COMMANDS = `
  d[elete] dl dp y[ank] m[ove] co[py] t j[oin] pu[t] p[rint] P[rint] nu[mber] l[ist] z ce[nter] ri[ght] le[ft] ret[ab] sor[t]
  s[ubstitute] sm[agic] sno[magic] ma[rk] k delm[arks] go[to] u[ndo] red[o] ea[rlier] lat[er] undoj[oin] as[cii] noh[lsearch]
  cle[arjumps] fo[ld] foldo[pen] foldc[lose] norm[al] echo q visual tabnew`;

function typedCommandPattern(): string {
  const names = TYPED_COMMANDS.trim().split(/\s+/).join('|').replaceAll('[', '%[');
  const range = String.raw`%([-+,;.$%*0-9: \t]|''.|\\[/?&]|/%([^/\\]|\\.)*/|\?%([^?\\]|\\.)*\?)*`;
  return String.raw`\v\C^%(${range})@>%($|["<>=&~#]|%(${names})\a@!|%(edit one|split two)\.txt$|set hidden$)`;
}

const FILE_EVENTS = 'BufNew,BufFilePost,BufReadPre,FileReadPre,BufWritePre,FileWritePre,FileAppendPre,SourcePre';
const IS_OUTSIDE = `stridx(simplify(fnamemodify(expand('<afile>'), ':p')), s:root) != 0`;
const IS_UNKNOWN_LINE = String.raw`match(split(getcmdline(), '\\\@<!|\|\n'), '\v%(' . s:typed . ')@!^') >= 0`;

// The command-line window cannot be quit. There an exception stops Vim's command, and `v:event.abort` Neovim's.
const REFUSE = `exe 'silent! cquit ${REFUSED}' | exe 'silent! let v:event.abort = v:true' | throw '${REFUSAL}'`;
const tripwire = (events: string, condition: string): string =>
  `autocmd ${events} ++nested if ${condition} | ${REFUSE} | endif`;

/** Run before each program in a real editor. It defines nothing that a program lists, and cuts Vim's pauses short. */
export const GUARD = String.raw`set path=.,,
if exists('*test_override') | call test_override('ui_delay', 1) | endif
let s:root = fnamemodify($HOME, ':h') . '/'
let s:typed = '${typedCommandPattern()}'
augroup confinement
${tripwire(`${FILE_EVENTS} *`, IS_OUTSIDE)}
if exists('##DirChangedPre')
  ${tripwire('DirChangedPre *', IS_OUTSIDE)}
endif
${tripwire('CmdlineLeave *', `getcmdline() =~# '\\v<(${OUTWARD_FUNCTIONS})>'`)}
${tripwire('CmdlineLeave :', IS_UNKNOWN_LINE)}
augroup END
`;

/** What a program can see of the guard: it takes a script number, and running any autocommand resets v:hlsearch. */
export const GUARD_TRACES = 'let v:hlsearch = 0\n';

/** Whether the guard stopped the program, or it asked for the shell that is not there. */
export function wasRefused(outcome: Outcome): boolean {
  if (outcome.kind !== 'observed') return outcome.detail.startsWith(`exited with ${REFUSED} `);
  return (
    outcome.observation.exit === REFUSED ||
    outcome.observation.output.some((line) => line.includes(REFUSAL) || line.includes('no-shell'))
  );
}
