// The arguments of `:set`.
import type { Editor } from '../../editor/editor.ts';
import { expandEnvironment } from '../../editor/file-paths.ts';
import { put, startMessage } from '../../editor/messages.ts';
import { assignOption, isTerminalOption, setTerminalCode } from '../../editor/options/access.ts';
import { defaultValue } from '../../editor/options/initial.ts';
import { allOptions, optionSpec, type OptionSpec } from '../../editor/options/specs.ts';
import {
  originOf,
  readOption,
  terminalCodes,
  unsetValue,
  writeOption,
  type OptionValue,
  type Scope,
} from '../../editor/options/store.ts';
import { lastSetMessage } from '../../editor/scripts.ts';
import { fitToScreen } from '../../editor/windows/sizes.ts';
import { fail, Unsupported, VimError } from '../../errors/errors.ts';
import { skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { keysFromNotation, MODIFIER_PREFIX, readKeyName } from '../../text/key-notation.ts';
import { printable } from '../../text/width.ts';
import { scanNumber } from '../../values/number.ts';
import { combineStrings, type Operator } from './combine.ts';
import { numberOfKey } from './key-numbers.ts';
import { listOptions, listTerminalCodes, optionText, terminalCodeText } from './listing.ts';

export interface SetMode {
  readonly scope?: Scope;
  readonly oneColumn?: boolean;
  readonly modeline?: boolean;
  readonly windowOnly?: boolean;
}

/** One argument, such as `invlist` or `path+=src`. */
interface Setting {
  readonly prefix: Bytes;
  readonly name: Bytes;
  readonly operator: Operator;
  /** One of `=:?!&<`, or any other character that follows the name; empty for none. */
  readonly action: Bytes;
  /** What follows that, up to white space. */
  readonly rest: Bytes;
  readonly end: number;
}

const SETTING = /(no(?!vice)|inv)?(<t_..>|<[^>]*>|t_..|\w*)(?:[ \t]*([-+^]?)([=:])|[ \t]*([?!&<]))?((?:\\.|[^ \t])*)/sy;
const KEPT_BY_RESET_ALL = /^(term|ttytype|lines|columns|encoding|cryptmethod|key|ttyfast)$/;
const OLD_BACKSPACE = ['', 'indent,eol', 'indent,eol,start', 'indent,eol,nostop'];

function readSetting(text: Bytes, at: number): Setting {
  SETTING.lastIndex = at;
  const [, prefix = '', name, operator = '', assignment, query, rest] = SETTING.exec(text)!;
  const action = assignment ?? query ?? rest.slice(0, 1);
  return { prefix, name, operator: operator as Operator, action, rest, end: SETTING.lastIndex };
}

function numberFrom(spec: OptionSpec, text: Bytes): number {
  if (spec.name.startsWith('wildchar') && /^[<^]|^\D$/.test(text))
    return numberOfKey(text) || (spec.name === 'wildchar' ? fail(474) : 0);
  const { value, end } = scanNumber(text);
  return /^-?\d/.test(text) && end === text.length ? Number(value) : fail(521);
}

function combineNumbers(old: number, operator: Operator, given: number): number {
  return { '': given, '+': old + given, '-': old - given, '^': old * given }[operator];
}

function stringFrom(vim: Editor, spec: OptionSpec, scope: Scope, { operator, rest }: Setting): Bytes {
  let given = rest.replace(/\\(.)/gs, '$1');
  let old = readOption(vim, spec, spec.shared ? (scope === 'local' ? undefined : 'global') : scope) as Bytes;
  if (spec.name === 'keywordprg' && given === '' && scope !== 'local') given = ':help';
  if (spec.name === 'backspace' && /^\d/.test(old)) old = OLD_BACKSPACE[+old[0]];
  if (spec.name === 'whichwrap' && /^\d/.test(given)) {
    given = ['b', 's', 'h,l', '<,>', '[,]'].filter((_, bit) => parseInt(given, 10) & (1 << bit)).join(',');
  }
  if (spec.name === 'pastetoggle') given = keysFromNotation(given);
  if ((spec.is('path') || /^(filetype|spell(lang|file))$/.test(spec.name)) && (operator === '' || spec.is('list')))
    given = expandEnvironment(vim, given, spec.name === 'tags');
  return combineStrings(spec, old, operator, given);
}

function newValue(vim: Editor, spec: OptionSpec, scope: Scope, setting: Setting): OptionValue {
  const { prefix, action, operator, rest } = setting;
  const old = readOption(vim, spec, scope);
  if (action === '&') return defaultValue(vim, spec, rest === '' ? undefined : rest === 'vi');
  if (action === '<')
    return spec.shared && scope === 'local' && /^(autoread|undolevels)$/.test(spec.name)
      ? unsetValue(spec)
      : readOption(vim, spec, 'global');
  if (spec.type === 'boolean') {
    if (action === '=' || action === ':') fail(474);
    if (action !== '' && action !== '!') fail(488);
    return action === '!' || prefix === 'inv' ? !old : prefix === '';
  }
  if (prefix !== '' || (action !== '=' && action !== ':')) fail(474);
  return spec.type === 'number'
    ? combineNumbers(old as number, operator, numberFrom(spec, rest))
    : stringFrom(vim, spec, scope, setting);
}

function show(vim: Editor, spec: OptionSpec, scope: Scope): void {
  vim.trace?.('option', spec.name);
  vim.messages.keepsColumn = false;
  startMessage(vim);
  put(vim, optionText(vim, spec, scope));
  const origin = vim.options.verbose > 0 ? originOf(vim, spec, scope) : undefined;
  if (origin) lastSetMessage(vim, origin.scriptId, origin.line);
}

/** `t_ku` for `<Up>`. A key with no such name keeps its own, and one that has a modifier left over can have no code. */
function terminalCodeName(name: Bytes): Bytes | undefined {
  const code = name.replace(/^<(t_..)>$/s, '$1');
  if (code[0] !== '<') return isTerminalOption(code) ? code : undefined;
  const key = readKeyName(code, 0)?.keys;
  if (key === undefined || key.startsWith(MODIFIER_PREFIX)) return undefined;
  return /^\x80[!-~]{2}$/.test(key) && !/^<[xz]/i.test(code) ? `t_${key.slice(1)}` : code;
}

function applyToTerminalCode(vim: Editor, code: Bytes, { action, rest }: Setting): void {
  const codes = terminalCodes(vim);
  if (action === '=' || action === ':') setTerminalCode(vim, code, rest.replace(/\\(.)/gs, '$1'));
  else if (!codes.has(code)) {
    if (action !== '&') startMessage(vim);
    fail(action === '&' ? 522 : 846);
  } else if (action !== '&') {
    startMessage(vim);
    put(vim, terminalCodeText(code, codes.get(code)!));
  }
}

function checkAllowed(vim: Editor, spec: OptionSpec, mode: SetMode): void {
  if (mode.modeline && (spec.is('secure') || spec.is('noModeline'))) fail(520);
  if (mode.modeline && spec.is('expression') && !vim.options.modelineexpr) fail(992);
  if (vim.sandbox > 0 && spec.is('secure')) fail(48);
}

function apply(vim: Editor, setting: Setting, mode: SetMode): void {
  const { name, prefix, action, rest } = setting;
  const spec = optionSpec(name);
  if (!spec) {
    const code = terminalCodeName(name);
    return code ? applyToTerminalCode(vim, code, setting) : fail(name === '' && rest[0] === '<' ? 474 : 518);
  }
  if (spec.is('absent')) {
    if (!/[=:!&<]/.test(action) && (spec.type !== 'boolean' || action === '?')) fail(519);
    return;
  }
  if (mode.windowOnly && spec.scope !== 'window') return;
  checkAllowed(vim, spec, mode);
  if (/[?!&<]/.test(action) && rest !== '' && !(action === '&' && /^vim?$/.test(rest))) fail(488);
  if (action === '?' || (prefix === '' && !/[=:&<]/.test(action) && spec.type !== 'boolean')) {
    show(vim, spec, mode.scope);
    if (action !== '' && action !== '?') fail(488);
  } else assignOption(vim, spec, mode.scope, newValue(vim, spec, mode.scope, setting), mode);
}

function resetAll(vim: Editor, scope: Scope): void {
  for (const spec of allOptions()) {
    if (spec.is('absent') || KEPT_BY_RESET_ALL.test(spec.name)) continue;
    if (spec.shared && scope !== 'global') writeOption(vim, spec, 'local', unsetValue(spec));
    writeOption(vim, spec, scope, defaultValue(vim, spec));
  }
  vim.window.options.scroll = Math.max(1, vim.window.height >> 1);
  fitToScreen(vim);
}

/** Throws at the first argument that is in error, and names it. */
export function applySettings(vim: Editor, text: Bytes, mode: SetMode): void {
  if (text === '') return listOptions(vim, mode.scope, false, !!mode.oneColumn);
  for (let at = skipWhite(text); at < text.length;) {
    const word = mode.modeline ? undefined : /^(?:all&|(?:all|termcap)(?![A-Za-z]))/.exec(text.slice(at, at + 8))?.[0];
    const setting = readSetting(text, at);
    const end = word ? at + word.length : setting.end;
    try {
      if (word === 'all&') resetAll(vim, mode.scope);
      else if (word === 'all') listOptions(vim, mode.scope, true, !!mode.oneColumn);
      else if (word) listTerminalCodes(vim);
      else apply(vim, setting, mode);
    } catch (thrown) {
      if (!(thrown instanceof VimError) || thrown instanceof Unsupported || thrown.message === '') throw thrown;
      const messages = [thrown.message, ...(thrown.followUps ?? [])];
      messages[messages.length - 1] += `: ${printable(text.slice(at, skipWhite(text, end)))}`;
      throw new VimError(messages[0], messages.slice(1));
    }
    at = skipWhite(text, end);
  }
}
