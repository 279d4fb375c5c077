// `:command` and its kin (`:help user-commands`).
import type { Editor } from '../editor/editor.ts';
import { warnWithPlace } from '../editor/error-flow.ts';
import { isFilteredOut } from '../editor/message-filter.ts';
import { message, put, putRaw } from '../editor/messages.ts';
import { lastSetMessage, scriptLine, scriptsOf } from '../editor/scripts.ts';
import { errorText, fail, unsupported } from '../errors/errors.ts';
import { fullFunctionName } from '../script/calls/registry.ts';
import type { AddressKind, CommandTable } from '../script/command-table.ts';
import {
  bufferCommands,
  globalCommands,
  userCommands,
  type Attributes,
  type UserCommand,
} from '../script/user-commands/table.ts';
import { skipToWhite, skipWhite } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import { keyAt, keyLength, keysFromNotation, keysToNotation } from '../text/key-notation.ts';
import { displayWidth } from '../text/width.ts';

/** Each with its name in the listing. */
const ADDRESSES: readonly (readonly [Bytes, AddressKind, Bytes])[] = [
  ['arguments', 'arguments', 'arg'],
  ['lines', 'lines', ''],
  ['loaded_buffers', 'loaded-buffers', 'load'],
  ['tabs', 'tabs', 'tab'],
  ['buffers', 'buffers', 'buf'],
  ['windows', 'windows', 'win'],
  ['quickfix', 'quickfix', 'qf'],
  ['other', 'other', '?'],
];

export const COMPLETIONS = `arglist augroup behave breakpoint buffer color command compiler cscope custom customlist
  diff_buffer dir environment event expression file file_in_path filetype function help highlight history locale mapclear
  mapping menu messages option packadd runtime scriptnames shellcmd sign syntax syntime tag tag_listfiles user var`.split(
  /\s+/,
);

function setCount(attributes: Attributes, value: Bytes): void {
  if (attributes.defaultCount !== undefined) fail(177);
  attributes.defaultCount = /^\d+$/.test(value) ? Number(value) : fail(178);
}

function setCompletion(vim: Editor, attributes: Attributes, value: Bytes, rest: Bytes): void {
  const [kind, ...names] = value.split(',');
  const isCustom = kind === 'custom' || kind === 'customlist';
  if (!COMPLETIONS.includes(kind)) fail(180, rest.slice(rest.indexOf('=') + 1));
  if (isCustom !== names.length > 0) fail(isCustom ? 467 : 468);
  attributes.complete = kind;
  attributes.completer = fullFunctionName(vim, names.join(',')) ?? names.join(',');
}

const FLAGS = { bang: 'bang', buffer: 'buffer', register: 'register', keepscript: 'keepScript', bar: 'bar' } as const;

/** A name may be cut short. `rest` goes on to the end of the line. */
function readAttribute(vim: Editor, attributes: Attributes, word: Bytes, rest: Bytes): void {
  if (word === '') fail(175);
  const flag = Object.entries(FLAGS).find(([name]) => name.startsWith(word.toLowerCase()));
  if (flag) return void (attributes[flag[1]] = true);
  const [, key, value] = /^([^=]*)(?:=([^]*))?$/.exec(word)! as (Bytes | undefined)[];
  switch (['nargs', 'range', 'count', 'complete', 'addr'].find((name) => name.startsWith(key!.toLowerCase()))) {
    case 'nargs':
      attributes.nargs = /^[01*?+]$/.test(value ?? '') ? (value as Attributes['nargs']) : fail(176);
      return;
    case 'range':
      attributes.range = value === undefined ? 'line' : value === '%' ? '%' : 'count';
      if (attributes.range === 'count') setCount(attributes, value!);
      attributes.address ??= 'lines';
      return;
    case 'count':
      attributes.count = true;
      attributes.address ??= 'other';
      if (value !== undefined) setCount(attributes, value);
      attributes.defaultCount ??= 0;
      return;
    case 'complete':
      return setCompletion(vim, attributes, value ?? fail(179, '-complete'), rest);
    case 'addr':
      if (value === undefined) fail(179, '-addr');
      attributes.address = ADDRESSES.find(([name]) => name === value)?.[1] ?? fail('180b', value);
      attributes.range ??= 'line';
      return;
    default:
      fail(181, word);
  }
}

/** Pads to a column, and always adds a space. */
const column = (text: Bytes, width: number): Bytes => `${text} `.padEnd(width);

function describe(command: UserCommand): Bytes {
  const flags = `${command.bang ? '!' : ''}${command.register ? '"' : ''}${command.buffer ? 'b' : ''}${command.bar ? '|' : ''}`;
  const { range, count, defaultCount } = command;
  const shownRange = count
    ? `${defaultCount}c`
    : range === 'line'
      ? '.'
      : range === 'count'
        ? String(defaultCount)
        : (range ?? '');
  const address = ADDRESSES.find(([, kind]) => kind === command.address)?.[2] ?? '';
  const name = column(flags.padEnd(4) + command.name, 22);
  return column(column(column(column(name + command.nargs, 27) + shownRange, 30) + address, 35) + command.complete, 47);
}

/** As much as fits, with no key's name cut short. */
function shownDefinition(replacement: Bytes, width: number): Bytes {
  let shown = '';
  for (let at = 0; at < replacement.length; at += keyLength(replacement, at)) {
    const longer = shown + keysToNotation(keyAt(replacement, at), '');
    if (displayWidth(longer, 8) > width) break;
    shown = longer;
  }
  return shown;
}

function list(vim: Editor, prefix: Bytes): void {
  const commands = userCommands(vim).filter(({ name }) => name.startsWith(prefix) && !isFilteredOut(vim, name));
  if (commands.length === 0) return message(vim, 'No user-defined commands found');
  putRaw(vim, '\n    Name              Args Address Complete    Definition');
  for (const command of commands) {
    putRaw(vim, `\n${describe(command)}`);
    put(vim, shownDefinition(command.replacement, prefix === '' ? vim.options.columns - 48 : Infinity));
    if (vim.options.verbose > 0) lastSetMessage(vim, command.scriptId, command.line);
  }
}

function withKeys(vim: Editor, replacement: Bytes): Bytes {
  const text = replacement.replace(/<SID>/gi, () =>
    vim.context.scriptId > 0 ? `<SNR>${vim.context.scriptId}_` : fail(81),
  );
  return text.replace(/<(?!SNR>|lt>)[^<>\s]+>/gi, (name) => keysFromNotation(name));
}

function define(vim: Editor, argument: Bytes, bang: boolean): void {
  // prettier-ignore
  const attributes: Attributes = {
    nargs: '0', bang: false, bar: false, register: false, buffer: false, keepScript: false, range: undefined,
    count: false, defaultCount: undefined, address: undefined, complete: '', completer: '',
  };
  let at = 0;
  for (; argument[at] === '-'; at = skipWhite(argument, skipToWhite(argument, at))) {
    readAttribute(vim, attributes, argument.slice(at + 1, skipToWhite(argument, at)), argument.slice(at + 1));
  }
  const name = /^(?:[a-z][a-z\d]*)?/i.exec(argument.slice(at))![0];
  if (!/^(?:$|[ \t|"\n])/.test(argument.slice(at + name.length))) fail(182);
  const text = argument.slice(skipWhite(argument, at + name.length));
  if (at === 0 && /^(?:$|[|"\n])/.test(text)) return list(vim, name);
  if (!/^[A-Z]/.test(name)) fail(183);
  if (name === 'X' || 'Next'.startsWith(name)) fail(841);
  if (attributes.complete !== '' && attributes.nargs === '0') warnWithPlace(vim, errorText(1208));
  if (/^\{[ \t]*$/.test(text)) unsupported('Vim9 script');
  const commands = attributes.buffer ? bufferCommands(vim.buffer) : globalCommands(vim);
  const { scriptId } = vim.context;
  const scriptRun = scriptsOf(vim)[scriptId - 1]?.runs ?? 0;
  const old = commands.get(name);
  if (old && !bang && (old.scriptId !== scriptId || old.scriptRun === scriptRun)) fail(174, argument.slice(at));
  commands.set(name, {
    ...attributes,
    name,
    replacement: withKeys(vim, text),
    scriptId,
    scriptRun,
    line: scriptLine(vim),
  });
}

export const userCommandCommands: CommandTable = {
  command: {
    bang: true,
    argument: 'optional',
    ends: 'line',
    run: (vim, { argument, bang }) => define(vim, argument, bang),
  },
  delcommand: {
    argument: 'required',
    run(vim, { argument }) {
      const local = /^-buffer[ \t]+(.*)/.exec(argument)?.[1];
      if (bufferCommands(vim.buffer).delete(local ?? argument)) return;
      if (local !== undefined) fail(1237, local);
      if (!globalCommands(vim).delete(argument)) fail(184, argument);
    },
  },
  comclear: {
    run(vim) {
      globalCommands(vim).clear();
      bufferCommands(vim.buffer).clear();
    },
  },
};
