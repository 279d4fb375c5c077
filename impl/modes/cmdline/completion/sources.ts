// The names of each kind that completion chooses from (`:help command-completion`).
import { highlightGroups } from '../../../commands/highlight.ts';
import { COMPLETIONS } from '../../../commands/user-commands.ts';
import { autocommands } from '../../../editor/autocommands.ts';
import type { Editor } from '../../../editor/editor.ts';
import { report } from '../../../editor/error-flow.ts';
import { eventLabel, EVENT_SYNONYMS, EVENTS } from '../../../editor/events.ts';
import { HISTORY_NAMES } from '../../../editor/history.ts';
import { optionItems } from '../../../editor/options/access.ts';
import { allOptions } from '../../../editor/options/specs.ts';
import { terminalCodes } from '../../../editor/options/store.ts';
import { scriptsOf, shownScriptName } from '../../../editor/scripts.ts';
import { expandWildcards } from '../../../editor/wildcards.ts';
import { argumentListOf } from '../../../editor/windows/state.ts';
import { tablesOf, userFunctions } from '../../../script/services.ts';
import { userCommands } from '../../../script/user-commands/table.ts';
import { vimCommands, vimFunctions } from '../../../script/vim-names.ts';
import type { Bytes } from '../../../text/bytes.ts';
import { keysToNotation } from '../../../text/key-notation.ts';
import type { Dict } from '../../../values/value.ts';
import { tagNames } from '../../insert/completion/sources.ts';
import { MODE_LETTERS } from '../../mappings/listing.ts';
import { entriesOf, MAP_MODES, mappingTables, TEXT_MODES } from '../../mappings/table.ts';

/** `detail` is what follows a comma in the kind. */
type Source = (vim: Editor, detail: Bytes) => Bytes[];

const words = (text: string) => (): Bytes[] => text.split(' ');
const MAP_ARGUMENTS = '<buffer> <expr> <nowait> <script> <silent> <special> <unique>';

/** The names of the scripts in some folders of 'runtimepath', and for colour schemes of any package. */
function runtimeNames(...folders: Bytes[]): Source {
  return (vim) => {
    const packages = folders.includes('colors') ? optionItems(vim.options.packpath) : [];
    return [...optionItems(vim.options.runtimepath), ...packages.map((root) => `${root}/pack/*/*/*`)]
      .flatMap((root) =>
        folders.flatMap((folder) => expandWildcards(vim, `${root}/${folder}/*.vim`, { keepAll: true })),
      )
      .map((path) => path.slice(path.lastIndexOf('/') + 1, -'.vim'.length));
  };
}

function tags(vim: Editor): Bytes[] {
  const names = tagNames(vim);
  if (!names) report(vim, 433);
  return names ?? [];
}

function variables(vim: Editor): Bytes[] {
  const scopes: [Bytes, Dict][] = [
    ['', vim.globals],
    ['g:', vim.globals],
    ['b:', vim.buffer.variables],
    ['w:', vim.window.variables],
    ['t:', vim.tab.variables],
    ['v:', vim.vimVariables],
  ];
  return scopes.flatMap(([prefix, dict]) => dict.entries().map(({ key }) => prefix + key));
}

function definedFunctions(vim: Editor, withParenthesis: boolean): Bytes[] {
  return userFunctions(vim)
    .filter(({ name }) => !/^(?:\d|<lambda>)/.test(name))
    .map(
      ({ name, code: { signature } }) =>
        name + (!withParenthesis ? '' : signature.takesMore || signature.parameters.length > 0 ? '(' : '()'),
    );
}

function functions(vim: Editor): Bytes[] {
  const rows = tablesOf(vim).functions;
  return [
    ...vimFunctions().map((name) => name + (rows.get(name)?.args[1] === 0 ? '()' : '(')),
    ...definedFunctions(vim, true),
  ];
}

function mappings(vim: Editor, command: Bytes): Bytes[] {
  const abbreviations = command.includes('abbrev');
  const letter = /^([nvxsoiclt])(?:map|nore|un|ab)/.exec(command)?.[1];
  const ownModes = MODE_LETTERS.find((row) => row[0] === letter)?.[1] ?? (abbreviations ? TEXT_MODES : MAP_MODES);
  // Only a command that removes one keeps to its own modes.
  const modes = command.includes('un') ? ownModes : TEXT_MODES | MAP_MODES;
  const entries = mappingTables(vim).flatMap((table) => entriesOf(table, abbreviations));
  return [
    ...MAP_ARGUMENTS.split(' '),
    ...entries.filter((entry) => entry.modes & modes && !entry.isTwin).map(({ lhs }) => keysToNotation(lhs, ' ')),
  ];
}

function attributes(_vim: Editor, name: Bytes): Bytes[] {
  if (name === '') return 'addr bang bar buffer complete count keepscript nargs range register'.split(' ');
  if ('nargs'.startsWith(name)) return [...'01*?+'];
  if ('addr'.startsWith(name)) return 'arguments buffers lines loaded_buffers other quickfix tabs windows'.split(' ');
  return 'complete'.startsWith(name) ? [...COMPLETIONS] : [];
}

const groups: Source = (vim) =>
  autocommands(vim).groups.flatMap((group) => (group?.name && !group.deleted ? [group.name] : []));
const options: Source = () =>
  allOptions()
    .filter((spec) => spec.type !== undefined && !spec.is('absent'))
    .map(({ name }) => name);

export const SOURCES: Readonly<Record<string, Source>> = {
  arglist: (vim) => argumentListOf(vim).items.map(({ name }) => name),
  attribute: attributes,
  augroup: (vim) => [...groups(vim, ''), 'END'],
  behave: words('mswin xterm'),
  'boolean option': (vim) => options(vim, '').filter((name) => typeof vim.options[name as 'list'] === 'boolean'),
  breakpoint: words('expr file func here'),
  color: runtimeNames('colors'),
  command: (vim) => [...vimCommands(), ...userCommands(vim).map(({ name }) => name)],
  compiler: runtimeNames('compiler'),
  cscope: words('add find help kill reset show'),
  diff_buffer: () => [],
  environment: (vim) => [...vim.environment.keys()],
  event: (vim) => [...groups(vim, ''), ...EVENTS, ...EVENTS.map(eventLabel), ...Object.keys(EVENT_SYNONYMS)],
  expression: (vim) => [...functions(vim), ...variables(vim)],
  filetype: runtimeNames('syntax', 'indent', 'ftplugin'),
  function: functions,
  highlight: (vim) => highlightGroups(vim),
  'highlight or none': (vim) => [...highlightGroups(vim), 'none'],
  'highlight or': (vim, list) => [...highlightGroups(vim), ...list.split(' ')],
  'one of': (_vim, list) => list.split(' '),
  'terminal code': (vim) => [...terminalCodes(vim).keys()],
  'unknown command': () => [],
  history: () => [...':=@>?/', 'all', ...HISTORY_NAMES],
  mapclear: words('<buffer>'),
  mapping: mappings,
  messages: words('clear'),
  option: (vim) => ['all', 'termcap', ...options(vim, '')],
  packadd: (vim) =>
    optionItems(vim.options.packpath)
      .flatMap((root) => expandWildcards(vim, `${root}/pack/*/opt/*`))
      .map((path) => path.slice(path.lastIndexOf('/') + 1)),
  scriptnames: (vim) => scriptsOf(vim).map(({ id }) => shownScriptName(vim, id)),
  sign: words('define jump list place undefine unplace'),
  syntax: runtimeNames('syntax'),
  tag: tags,
  tag_listfiles: tags,
  syntime: words('clear off on report'),
  'user command': (vim) => userCommands(vim).map(({ name }) => name),
  'user function': (vim) => definedFunctions(vim, false),
  var: variables,
};
