import type { Editor } from '../editor/editor.ts';
import { fail } from '../errors/errors.ts';
import { addEntry } from '../modes/mappings/define.ts';
import { MODE_LETTERS, modeLetters } from '../modes/mappings/listing.ts';
import { mappedKeys, shownLhs } from '../modes/mappings/notation.ts';
import { bufferMappings, entriesOf, globalMappings, MAP_MODES, mappingTables } from '../modes/mappings/table.ts';
import { TEXT_MODES, type Mapping } from '../modes/mappings/table.ts';
import type { FunctionTable } from '../script/function-table.ts';
import type { Bytes } from '../text/bytes.ts';
import { KEY, keysToNotation } from '../text/key-notation.ts';
import { toIndex, toText } from '../values/convert.ts';
import { Dict, List, type Value } from '../values/value.ts';
import {
  eagerFlag,
  emptyList,
  emptyString,
  lenientFlag,
  lenientText,
  requireDict,
  requireString,
} from './arguments.ts';

interface Found {
  readonly entry: Mapping;
  readonly isLocal: boolean;
}

const modesOfLetter = (letter: Bytes): number | undefined => MODE_LETTERS.find((row) => row[0] === letter)?.[1];

function allEntries(vim: Editor, abbreviations: boolean, modes: number): Found[] {
  return mappingTables(vim).flatMap((table, index) =>
    entriesOf(table, abbreviations)
      .filter((entry) => entry.modes & modes)
      .map((entry) => ({ entry, isLocal: index === 0 })),
  );
}

function describe(vim: Editor, { entry, isLocal }: Found, abbreviation: boolean): Dict {
  const lhs = shownLhs(entry.lhs);
  const merged = entry.lhs.includes('\x80\xfc') ? mappedKeys(vim, lhs, 'lhs') : entry.lhs;
  // prettier-ignore
  const fields = {
    lhs, lhsraw: entry.lhs, ...(merged !== entry.lhs && { lhsrawalt: merged }), rhs: entry.written,
    noremap: entry.remap !== 'all', script: entry.remap === 'script', expr: entry.expr, silent: entry.silent,
    sid: entry.scriptId, scriptversion: 1, lnum: entry.line, buffer: isLocal, nowait: entry.nowait,
    mode: modeLetters(entry.modes), abbr: abbreviation, mode_bits: entry.modes,
  };
  const dict = new Dict();
  for (const [key, value] of Object.entries(fields)) dict.set(key, typeof value === 'boolean' ? Number(value) : value);
  return dict;
}

function find(vim: Editor, args: (Value | undefined)[], test: (lhs: Bytes, keys: Bytes) => boolean): Found | undefined {
  const [name, mode = '', abbreviation] = args;
  const written = lenientText(vim, name!);
  const modes = modesOfLetter(toText(mode).charAt(0).replace('!', '')) ?? MAP_MODES;
  const entries = written === '' ? [] : allEntries(vim, eagerFlag(vim, abbreviation), modes);
  const [apart, merged] = [mappedKeys(vim, written, 'apart', false), mappedKeys(vim, written, 'lhs', false)];
  const found = entries.find(({ entry }) => test(entry.lhs, merged));
  return found && !found.entry.isTwin ? found : (entries.find(({ entry }) => test(entry.lhs, apart)) ?? found);
}

const rhsOf = (found: Found | undefined): Bytes => (found ? keysToNotation(found.entry.rhs, '') || '<Nop>' : '');

/** A script's own mapping is looked at without its `<SNR>`, unless that is asked for. */
function overlaps(lhs: Bytes, keys: Bytes): boolean {
  const rest = lhs.startsWith(KEY.SNR) && !keys.startsWith(KEY.SNR) ? lhs.slice(KEY.SNR.length) : lhs;
  return rest.startsWith(keys) || keys.startsWith(rest);
}

function modesOfText(letters: Bytes, abbreviation: boolean): number {
  const parts = [...(letters || ' ')].map(modesOfLetter);
  const modes = parts.reduce<number>((all, part) => all | (part ?? 0), 0);
  const isOneGroup =
    (modes & ~TEXT_MODES) === 0 || (!abbreviation && ((modes & ~MAP_MODES) === 0 || (modes & (modes - 1)) === 0));
  return parts.includes(undefined) || !isOneGroup ? fail(1276, letters) : modes;
}

function restore(vim: Editor, mode: Bytes, abbreviations: boolean, given: Value): void {
  const modes = modesOfText(mode, abbreviations);
  const dict = requireDict(given, 3);
  const text = (key: Bytes): Bytes => toText(dict.get(key) ?? fail(460));
  const number = (key: Bytes): number => toIndex(dict.get(key) ?? 0);
  const [, lhs, written] = ['lhs', 'lhsraw', 'rhs'].map(text);
  const { context } = vim;
  const { scriptId } = context;
  context.scriptId = number('sid') || scriptId;
  const rhs = written.toLowerCase() === '<nop>' ? '' : mappedKeys(vim, written, 'rhs');
  context.scriptId = scriptId;
  const [silent, nowait, expr] = ['silent', 'nowait', 'expr'].map((key) => number(key) !== 0);
  const remap = number('script') ? 'script' : number('noremap') ? 'none' : 'all';
  const table = number('buffer') ? bufferMappings(vim.buffer) : globalMappings(vim);
  const entry: Mapping = {
    lhs,
    rhs,
    written,
    modes,
    remap,
    silent,
    nowait,
    expr,
    isTwin: false,
    scriptId: number('sid'),
    line: number('lnum'),
  };
  if (lhs !== '') addEntry(vim, { table, abbreviations }, entry, toText(dict.get('lhsrawalt') ?? '') || lhs, false);
}

export const mappingFunctions: FunctionTable = {
  maparg: {
    args: [1, 4],
    onError: emptyString,
    run(vim, name, mode, abbreviation, wantsDict) {
      if (name === '') return '';
      const isAbbreviation = eagerFlag(vim, abbreviation);
      const found = find(vim, [name, mode, Number(isAbbreviation)], (lhs, keys) => lhs === keys);
      if (!eagerFlag(vim, wantsDict)) return rhsOf(found);
      return found ? describe(vim, found, isAbbreviation) : new Dict();
    },
  },
  mapcheck: { args: [1, 3], onError: emptyString, run: (vim, ...args) => rhsOf(find(vim, args, overlaps)) },
  hasmapto: {
    args: [1, 3],
    run(vim, what, mode = 'nvo', abbreviation) {
      const keys = mappedKeys(vim, lenientText(vim, what), 'rhs', false);
      const modes = [...lenientText(vim, mode).replace(/[ !t]/g, '')].reduce(
        (all, letter) => all | (modesOfLetter(letter) ?? 0),
        0,
      );
      return allEntries(vim, eagerFlag(vim, abbreviation), modes).some(({ entry }) => entry.rhs.includes(keys));
    },
  },
  maplist: {
    args: [0, 1],
    base: 0,
    onError: emptyList,
    run(vim, abbreviation) {
      const abbreviations = lenientFlag(vim, abbreviation);
      const entries = allEntries(vim, abbreviations, -1).filter(({ entry }) => !entry.isTwin);
      entries.sort((a, b) => Number(a.isLocal) - Number(b.isLocal));
      return new List(entries.map((found) => describe(vim, found, abbreviations)));
    },
  },
  mapset: {
    args: [1, 3],
    run(vim, mode, abbreviation, dict = 0) {
      if (!(mode instanceof Dict)) return restore(vim, toText(mode), lenientFlag(vim, abbreviation), dict);
      restore(vim, toText(mode.get('mode') ?? fail(460)), lenientFlag(vim, mode.get('abbr') ?? fail(460)), mode);
    },
  },
  keytrans: { args: [1, 1], onError: emptyString, run: (_vim, keys) => keysToNotation(requireString(keys, 1)) },
};
