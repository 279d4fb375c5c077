// Mappings and options as the commands that make them.
import type { Editor } from '../../editor/editor.ts';
import { isChanged, valueText } from '../../editing/settings/listing.ts';
import { allOptions, type OptionSpec } from '../../editor/options/specs.ts';
import { readOption, type Scope } from '../../editor/options/store.ts';
import { modeLetters } from '../../modes/mappings/listing.ts';
import { entriesOf, type Mapping, type MappingTable } from '../../modes/mappings/table.ts';
import type { Bytes } from '../../text/bytes.ts';
import { isSpecialKey, keyAt, keysToNotation, MODIFIER_PREFIX } from '../../text/key-notation.ts';

/** They describe the terminal or the text, and are not for a later start. */
const NOT_SAVED = /^(term|ttytype|ttyfast|lines|columns|encoding|key|scroll|modified|endofline|endoffile|compatible)$/;
/** Their global values are never used. */
const ONLY_LOCAL = /^(bufhidden|buflisted|buftype|filetype|readonly|syntax|previewwindow|diff)$/;

function keysAsText(keys: Bytes, isLeft: boolean): Bytes {
  let text = '';
  for (let at = 0, key; at < keys.length; at += key.length) {
    key = keyAt(keys, at);
    if (key.startsWith(MODIFIER_PREFIX)) key += keyAt(keys, at + key.length);
    const needsQuote = /^[\x00-\x1f\x7f-\xff|]/.test(key) || (key === ' ' && (isLeft || at === 0)) || key === '<';
    text += isSpecialKey(key) || key === '\n' ? keysToNotation(key) : (needsQuote ? '\x16' : '') + key;
  }
  return text || '<Nop>';
}

function mappingCommands(entry: Mapping, verb: Bytes, isLocal: boolean): Bytes[] {
  const flags = Object.entries({ buffer: isLocal, nowait: entry.nowait, silent: entry.silent, expr: entry.expr });
  const words = [
    ...flags.filter(([, isOn]) => isOn).map(([name]) => `<${name}>`),
    keysAsText(entry.lhs, true),
    keysAsText(entry.rhs, false),
  ];
  return [...modeLetters(entry.modes)].map((letter) => {
    const name = `${letter.replace(/[ !]/, '')}${entry.remap === 'none' ? 'nore' : ''}${verb}${letter === '!' && verb === 'map' ? '!' : ''}`;
    return [name, ...words].join(' ');
  });
}

/** Those that need their script are left out. */
export function mappingLines(table: MappingTable, isLocal: boolean): Bytes[] {
  const isPortable = (entry: Mapping): boolean =>
    !entry.isTwin && entry.remap !== 'script' && !/<SNR>/.test(keysToNotation(entry.rhs, ''));
  const lines = [false, true].flatMap((abbreviations) =>
    entriesOf(table, abbreviations)
      .filter(isPortable)
      .flatMap((entry) => mappingCommands(entry, abbreviations ? 'abbr' : 'map', isLocal)),
  );
  const firstNamed = lines.findIndex((line) => /(?<!\x16)<(?!buffer|nowait|silent|expr)/.test(line));
  if (firstNamed < 0) return lines;
  const [plain, named] = [lines.slice(0, firstNamed), lines.slice(firstNamed)];
  return [...plain, 'let s:cpo_save=&cpo', 'set cpo&vim', ...named, 'let &cpo=s:cpo_save', 'unlet s:cpo_save'];
}

function optionLine(vim: Editor, spec: OptionSpec, scope: Scope): Bytes {
  const command = scope === 'local' ? 'setlocal' : 'set';
  if (spec.type === 'boolean') return `${command} ${readOption(vim, spec, scope) ? '' : 'no'}${spec.name}`;
  const line = `${command} ${spec.name}=${valueText(vim, spec, scope).replace(/[ \t"\\|]/g, '\\$&')}`;
  const isType = spec.name === 'filetype' || spec.name === 'syntax';
  return isType ? `if &${spec.name} != '${valueText(vim, spec, scope)}' | ${line} | endif` : line;
}

const savedOptions = (): OptionSpec[] =>
  allOptions().filter((spec) => !spec.is('absent') && !NOT_SAVED.test(spec.name));

export function globalOptionLines(vim: Editor): Bytes[] {
  const specs = savedOptions().filter((spec) => spec.scope !== 'window' || spec.shared);
  return specs
    .filter((spec) => !ONLY_LOCAL.test(spec.name) && isChanged(vim, spec, 'global'))
    .map((spec) => optionLine(vim, spec, 'global'));
}

export function localOptionLines(vim: Editor, isWanted: (name: Bytes) => boolean): Bytes[] {
  const specs = savedOptions().filter((spec) => spec.scope !== 'global' && isWanted(spec.name));
  return specs
    .filter((spec) => readOption(vim, spec, 'local') !== undefined)
    .map((spec) => optionLine(vim, spec, 'local'));
}
