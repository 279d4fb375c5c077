// Commands that only draw, and those that Debian's Vim is built without.
import { failCommand, unsupported } from '../errors/errors.ts';
import type { CommandRow, CommandTable } from '../script/command-table.ts';

const rows = (names: string, row: CommandRow): CommandTable =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, row]));
const drawing = (row: Partial<CommandRow>): CommandRow => ({ ...row, noEffect: true, run: () => undefined });
const absent: CommandRow = {
  range: 'other',
  bang: true,
  argument: 'optional',
  ends: 'line',
  inSandbox: true,
  run: () => failCommand(319),
};

/** A script in another language is passed over where it is skipped, as after `if has('python')`. */
const foreignScript: CommandRow = {
  ...absent,
  skip(_, argument, nextLine) {
    const heredoc = /^<<\s*(trim\b)?\s*(\S*)/.exec(argument);
    if (!heredoc) return;
    for (let line = nextLine(); line !== undefined; line = nextLine()) {
      if ((heredoc[1] ? line.trimStart() : line) === (heredoc[2] || '.')) return;
    }
  },
};

const MENUS = `menu amenu cmenu imenu nmenu omenu smenu tlmenu tmenu vmenu xmenu noremenu anoremenu cnoremenu inoremenu
  nnoremenu onoremenu snoremenu tlnoremenu vnoremenu xnoremenu unmenu aunmenu cunmenu iunmenu nunmenu ounmenu sunmenu
  tlunmenu tunmenu vunmenu xunmenu menutranslate`;
const ABSENT = `luado luafile mzfile perldo py3do py3file pydo pyfile pyxdo pyxfile rubydo rubyfile tcldo tclfile tearoff simalt
  promptfind promptrepl xrestore helpfind`;

export const undrawnCommands: CommandTable = {
  ...rows('redraw redrawstatus', drawing({ bang: true })),
  ...rows('redrawtabline intro', drawing({})),
  ...rows('mode ownsyntax syntime', drawing({ argument: 'optional' })),
  echohl: drawing({ argument: 'optional', inSandbox: true }),
  sign: drawing({ range: 'other', argument: 'required', ends: 'line' }),
  ...rows(
    MENUS,
    drawing({ range: 'other', zero: true, bang: true, argument: 'optional', ends: 'bar-only', keepsCtrlV: true }),
  ),
  ...rows('lua mzscheme perl py3 python python3 pythonx pyx ruby tcl', foreignScript),
  ...rows(ABSENT, absent),
  ...rows('gui gvim', { bang: true, argument: 'optional', run: () => failCommand(25) }),
  vim9cmd: { argument: 'optional', ends: 'line', run: () => unsupported('Vim9 script') },
};
