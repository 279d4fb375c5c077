// `:map`, `:abbreviate` and all their kin.
import type { Editor } from '../editor/editor.ts';
import { scriptLine } from '../editor/scripts.ts';
import { fail } from '../errors/errors.ts';
import { MAX_LHS_LENGTH } from '../modes/mappings/apply.ts';
import { addEntry, checkAbbreviation, existingEntry, removeWhere, type Shelf } from '../modes/mappings/define.ts';
import { listEntries } from '../modes/mappings/listing.ts';
import { mappedKeys } from '../modes/mappings/notation.ts';
import {
  bufferMappings,
  globalMappings,
  MAP_MODES,
  mappingTables,
  MapMode,
  TEXT_MODES,
} from '../modes/mappings/table.ts';
import type { CommandRow, CommandTable } from '../script/command-table.ts';
import type { Bytes } from '../text/bytes.ts';

const ARGUMENTS = /^(?:<(?:buffer|nowait|silent|special|script|expr|unique)>[ \t]*)*/;

/** What a command's name says. */
interface Target {
  readonly modes: number;
  readonly abbreviations: boolean;
}

/** A command's argument, taken apart. */
class Request {
  readonly shelf: Shelf;
  readonly rest: Bytes;
  private readonly flags: Bytes;

  constructor(
    private readonly vim: Editor,
    readonly target: Target,
    argument: Bytes,
  ) {
    this.flags = ARGUMENTS.exec(argument)![0];
    this.rest = argument.slice(this.flags.length);
    const table = this.has('buffer') ? bufferMappings(vim.buffer) : globalMappings(vim);
    this.shelf = { table, abbreviations: target.abbreviations };
  }

  has(flag: string): boolean {
    return this.flags.includes(`<${flag}>`);
  }

  /** With CTRL and Alt apart from the character, and merged into it. */
  lhsForms(written: Bytes): [apart: Bytes, merged: Bytes] {
    const apart = mappedKeys(this.vim, written, 'apart', this.has('special'));
    return [apart, apart.includes('\x80\xfc') ? mappedKeys(this.vim, written, 'lhs', this.has('special')) : apart];
  }
}

function refuseExisting(vim: Editor, { shelf, target }: Request, lhs: Bytes): void {
  const { abbreviations, modes } = target;
  const global = { table: globalMappings(vim), abbreviations };
  if (shelf.table !== global.table && existingEntry(global, modes, lhs)) fail(abbreviations ? 224 : 225, lhs);
  if (existingEntry(shelf, modes, lhs)) fail(abbreviations ? 226 : 227, lhs);
}

function map(vim: Editor, request: Request, remaps: boolean): void {
  const { shelf, target, rest } = request;
  const lhsPattern = vim.options.cpoptions.includes('B')
    ? /^((?:\x16[^]|[^ \t])*)[ \t]*/
    : /^((?:[\x16\\][^]|[^ \t])*)[ \t]*/;
  const [whole, writtenLhs] = lhsPattern.exec(rest)!;
  const written = rest.slice(whole.length);
  const [lhs, merged] = request.lhsForms(writtenLhs);
  if (merged.length > MAX_LHS_LENGTH) fail(474);
  if (written === '')
    return listEntries(
      vim,
      request.has('buffer') ? [shelf.table] : mappingTables(vim),
      shelf.abbreviations,
      target.modes,
      lhs,
    );
  if (shelf.abbreviations) checkAbbreviation(vim, merged);
  if (request.has('unique')) refuseExisting(vim, request, merged);
  const entry = {
    lhs,
    written,
    modes: target.modes,
    rhs: written.toLowerCase() === '<nop>' ? '' : mappedKeys(vim, written, 'rhs', request.has('special')),
    remap: request.has('script') ? 'script' : remaps ? 'all' : 'none',
    silent: request.has('silent'),
    nowait: request.has('nowait'),
    expr: request.has('expr'),
    isTwin: false,
    scriptId: vim.context.scriptId,
    line: scriptLine(vim),
  } as const;
  addEntry(vim, shelf, { ...entry }, merged);
}

/** Failing a left-hand side, the argument is taken for a right-hand one (`:help :unabbreviate`). */
function unmap(request: Request): void {
  const { shelf, target, rest } = request;
  if (rest === '') fail(474);
  const [apart, merged] = request.lhsForms(rest);
  if (merged.length > MAX_LHS_LENGTH) fail(474);
  const names = (keys: Bytes): boolean =>
    keys === apart || (shelf.abbreviations && keys === apart.replace(/[ \t]+$/, ''));
  const isRemoved =
    removeWhere(shelf, target.modes, ({ lhs, isTwin }) => names(lhs) || (isTwin && lhs === merged)) ||
    removeWhere(shelf, target.modes, ({ rhs }) => names(rhs) || rhs === merged);
  if (!isRemoved) fail(shelf.abbreviations ? 24 : 31);
}

function clear({ shelf, target, rest }: Request, argument: Bytes): void {
  if (rest !== '' || (argument !== '' && argument.trimEnd() !== '<buffer>')) fail(474);
  removeWhere(shelf, target.modes, () => true);
}

type Action = 'map' | 'noremap' | 'unmap' | 'clear';

function row(action: Action, modes: number, abbreviations: boolean): CommandRow {
  return {
    argument: 'optional',
    ...(modes === MAP_MODES && { bang: true }),
    ...(action !== 'clear' && { ends: 'bar-only', keepsCtrlV: true }),
    run(vim, { argument, bang }) {
      const request = new Request(vim, { modes: bang ? TEXT_MODES : modes, abbreviations }, argument);
      if (action === 'clear') return clear(request, argument);
      if (action === 'unmap') return unmap(request);
      map(vim, request, action === 'map');
    },
  };
}

const { Normal, Visual, Select, Pending, Insert, Cmdline, Language, Terminal } = MapMode;
// prettier-ignore
const MAP_PREFIXES = {
  '': MAP_MODES, n: Normal, v: Visual | Select, x: Visual, s: Select, o: Pending, i: Insert, c: Cmdline, l: Language, t: Terminal,
};
const ABBREVIATION_PREFIXES = { '': TEXT_MODES, i: Insert, c: Cmdline };

export const mappingCommands: CommandTable = Object.fromEntries([
  ...Object.entries(MAP_PREFIXES).flatMap(([prefix, modes]) => [
    [`${prefix}map`, row('map', modes, false)],
    [`${prefix}noremap`, row('noremap', modes, false)],
    [`${prefix}unmap`, row('unmap', modes, false)],
    [`${prefix}mapclear`, row('clear', modes, false)],
  ]),
  ...Object.entries(ABBREVIATION_PREFIXES).flatMap(([prefix, modes]) => [
    [prefix === '' ? 'abbreviate' : `${prefix}abbrev`, row('map', modes, true)],
    [`${prefix}noreabbrev`, row('noremap', modes, true)],
    [prefix === '' ? 'unabbreviate' : `${prefix}unabbrev`, row('unmap', modes, true)],
    [`${prefix}abclear`, row('clear', modes, true)],
  ]),
]);
