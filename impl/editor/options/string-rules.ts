// What the string options accept.
import { errorText, fail, VimError } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charSet } from '../../text/classes.ts';
import { printable } from '../../text/width.ts';
import { eventNamed } from '../events.ts';
import * as formats from './string-formats.ts';
import type { OptionName } from './specs.ts';

export interface StringRule {
  /** How `+=`, `^=` and `-=` treat the value: as items between commas, as single letters, or as both. */
  readonly items?: 'list' | 'flags' | 'flag-list';
  /** An item may be in the list twice. */
  readonly repeats?: true;
  /** Gives `false` for E474, or throws another error. */
  accepts(value: Bytes): boolean | void;
}

/** A trailing comma is allowed. */
const itemsOf = (value: Bytes): Bytes[] => (value === '' ? [] : value.replace(/,$/, '').split(','));

function isOneOf(choices: string): (value: Bytes) => boolean {
  let pattern: RegExp | undefined;
  return (value) => (pattern ??= new RegExp(`^(?:${choices.replaceAll(' ', '|')})$`)).test(value);
}

/** Each of these takes alternatives of a regular expression, separated by spaces. */
function oneOf(choices: string): StringRule {
  return { accepts: isOneOf(choices) };
}

function listOf(choices: string, also: (items: Bytes[]) => boolean = () => true): StringRule {
  const isItem = isOneOf(choices);
  return { items: 'list', accepts: (value) => itemsOf(value).every(isItem) && also(itemsOf(value)) };
}

function flagsOf(letters: string, items: StringRule['items'] = 'flags'): StringRule {
  return {
    items,
    accepts(value) {
      for (const letter of value) if (!letters.includes(letter)) fail(539, printable(letter));
    },
  };
}

const list = (accepts: StringRule['accepts']): StringRule => ({ items: 'list', accepts });
const count = (items: Bytes[], ...wanted: Bytes[]): number =>
  new Set(items.filter((item) => wanted.includes(item))).size;
const characters: StringRule = { accepts: (value) => charSet(value) !== undefined };
const plainName = oneOf('[\\w.-]*');
const fileName: StringRule = { accepts: (value) => !/[/\\*?[|<>\r\n]/.test(value) };
const directoryNames: StringRule = { accepts: (value) => !/[*?[|;&<>\r\n]/.test(value) };
const statusLine: StringRule = { accepts: formats.checkStatusLine };
const tabStops: StringRule = { ...list(formats.checkTabStops), repeats: true };
const namedValues = list((value) => itemsOf(value).every((item) => item.includes(':') || fail(550)));
const SESSION_PARTS =
  'buffers winpos resize winsize localoptions options help blank globals slash unix sesdir curdir folds cursor ' +
  'tabpages terminal skiprtp';
const POPUP = 'height:\\d+ width:\\d+ highlight:.* border:(on|off)';
const WILD_MODE = '(longest|full|list|lastused)';

function commentString(value: Bytes): void {
  if (value !== '' && !value.includes('%s')) throw new VimError(errorText(537, '%s'));
}

function foldMarker(value: Bytes): boolean {
  const comma = value.indexOf(',');
  if (comma < 0) fail(536);
  return comma > 0 && comma < value.length - 1;
}

const createRules = (): Partial<Record<OptionName, StringRule>> => ({
  ambiwidth: oneOf('single double '),
  background: oneOf('light dark '),
  backspace: list((value) =>
    /^\d/.test(value) ? /^[0-3]$/.test(value) : listOf('indent eol start nostop').accepts(value),
  ),
  backupcopy: listOf('yes auto no breaksymlink breakhardlink', (items) => count(items, 'yes', 'auto', 'no') === 1),
  backupext: fileName,
  belloff: listOf(
    'all backspace cursor complete copy ctrlg error esc ex hangul insertmode lang mess showmatch operator register ' +
      'shell spell term wildmode',
  ),
  breakat: { items: 'flags', accepts: () => true },
  breakindentopt: listOf('shift:-?\\d+ min:\\d+ sbr list:-?\\d* column:-?\\d*'),
  bufhidden: oneOf('hide unload delete wipe '),
  buftype: oneOf('nofile nowrite quickfix help terminal acwrite prompt popup '),
  casemap: listOf('internal keepascii'),
  cedit: { accepts: (value) => /^(?:$|[^ -~]|\^.|<[^>]+>)/s.test(value) },
  colorcolumn: list((value) => /^([+-]?\d+(,[+-]?\d+)*)?$/.test(value)),
  comments: list(formats.checkComments),
  commentstring: { accepts: commentString },
  complete: list(formats.checkComplete),
  completeopt: listOf('menu menuone longest preview popup popuphidden noinsert noselect'),
  completepopup: listOf(`${POPUP} align:(item|menu)`),
  concealcursor: { accepts: flagsOf('nvic').accepts },
  cpoptions: flagsOf('aAbBcCdDeEfFgHiIjJkKlLmMnoOpPqrRsStuvwWxXyZ$!%*-+<>#{|&/\\.;'),
  cryptmethod: oneOf('zip blowfish blowfish2 xchacha20 '),
  cscopequickfix: listOf('[sgdctefia][-+0]'),
  cursorlineopt: listOf(
    'line screenline number both',
    (items) => items.length > 0 && !(items.includes('screenline') && count(items, 'line', 'both') > 0),
  ),
  debug: { accepts: listOf('msg throw beep').accepts },
  dictionary: directoryNames,
  diffopt: listOf(
    'filler context:\\d+ iblank icase iwhiteall iwhiteeol iwhite horizontal vertical foldcolumn:\\d+ hiddenoff ' +
      'closeoff followwrap indent-heuristic internal algorithm:(myers|minimal|patience|histogram)',
    (items) => count(items, 'horizontal', 'vertical') < 2,
  ),
  display: listOf('lastline truncate uhex'),
  eadirection: oneOf('both ver hor '),
  eventignore: list((value) => itemsOf(value).every((item) => /^all$/i.test(item) || eventNamed(item) !== undefined)),
  fileencoding: oneOf('[^,]*'),
  fileformat: oneOf('unix dos mac '),
  fileformats: listOf('unix dos mac'),
  filetype: plainName,
  fillchars: list(formats.checkFillChars),
  foldclose: listOf('all'),
  foldmarker: list(foldMarker),
  foldmethod: oneOf('manual expr marker indent syntax diff'),
  foldopen: listOf('all block hor mark percent quickfix search tag insert undo jump'),
  formatoptions: flagsOf('tcro/q2vlb1mMBn,aw]jp'),
  guicursor: list(formats.checkCursorShapes),
  helplang: { ...list((value) => /^(..(,..)*)?$/s.test(value)), repeats: true },
  highlight: listOf('.(:.*|[bi\\-nrsuc2d=t\\x20]+)'),
  isfname: characters,
  isident: characters,
  iskeyword: characters,
  isprint: characters,
  keymap: plainName,
  keymodel: listOf('startsel stopsel'),
  keyprotocol: listOf('[^:]+:(none|mok2|kitty)'),
  langmap: list(() => true),
  langmenu: fileName,
  lispoptions: { items: 'list', accepts: oneOf('expr:[01] ').accepts },
  listchars: list(formats.checkListChars),
  matchpairs: list(formats.checkMatchPairs),
  mkspellmem: oneOf('[1-9]\\d*,[1-9]\\d*,[1-9]\\d*'),
  mouse: flagsOf('anvichr'),
  mousemodel: oneOf('extend popup popup_setpos mac '),
  nrformats: listOf('bin octal hex alpha unsigned'),
  patchmode: fileName,
  previewpopup: listOf(POPUP),
  printmbfont: { accepts: namedValues.accepts },
  printoptions: namedValues,
  rightleftcmd: oneOf('search '),
  rulerformat: statusLine,
  scrollopt: listOf('ver hor jump'),
  selection: oneOf('inclusive exclusive old'),
  selectmode: listOf('mouse key cmd'),
  sessionoptions: listOf(SESSION_PARTS, (items) => count(items, 'curdir', 'sesdir') < 2),
  shortmess: flagsOf('rmfixlnwaWtToOsAIcCqFS'),
  showbreak: { accepts: formats.checkShowBreak },
  showcmdloc: oneOf('last statusline tabline '),
  signcolumn: oneOf('yes no auto number '),
  spellfile: { ...listOf('.+\\.add'), repeats: true },
  spelllang: { ...list((value) => /^[\w.,@-]*$/.test(value)), repeats: true },
  spelloptions: { items: 'list', accepts: oneOf('camel ').accepts },
  spellsuggest: {
    ...listOf(
      'best fast double \\d+ expr:.* file:.* timeout:-?\\d+',
      (items) => items.filter((item) => /^\w+\D$/.test(item)).length < 2,
    ),
    repeats: true,
  },
  splitkeep: oneOf('cursor screen topline '),
  statusline: statusLine,
  swapsync: oneOf('fsync sync '),
  switchbuf: listOf('useopen usetab split newtab vsplit uselast'),
  syntax: plainName,
  tabline: statusLine,
  tagcase: oneOf('followic ignore match followscs smart'),
  term: { accepts: (value) => value !== '' || fail(529) },
  termwinsize: oneOf('\\d+[x*]\\d* '),
  thesaurus: directoryNames,
  ttymouse: oneOf('xterm xterm2 dec netterm jsbterm pterm urxvt sgr '),
  varsofttabstop: tabStops,
  vartabstop: tabStops,
  viewoptions: listOf(SESSION_PARTS),
  viminfo: list(formats.checkViminfo),
  virtualedit: listOf('block insert all onemore none NONE'),
  whichwrap: flagsOf('bshl<>[],~', 'flag-list'),
  wildmode: listOf(`${WILD_MODE}(:${WILD_MODE})* `, (items) => items.length <= 4),
  wildoptions: listOf('fuzzy tagfile pum'),
});

let rules: Partial<Record<OptionName, StringRule>> | undefined;

export function stringRule(name: OptionName): StringRule | undefined {
  return (rules ??= createRules())[name];
}
