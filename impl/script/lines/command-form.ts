// Takes the argument of a command apart as its row says: options, where it ends, a register, a count and flags.
import { isRegisterName } from '../../editor/registers.ts';
import { CommandError, errorText, type VimError } from '../../errors/errors.ts';
import { isDigit, isWhite, skipDigits, skipToWhite, skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import type { CommandRow } from '../command-table.ts';
import { parseExpression } from '../expressions/parser.ts';

export type FormRules = Omit<CommandRow, 'run'>;

export interface CommandForm {
  argument: Bytes;
  register: Bytes;
  count: number | undefined;
  printFlags: Bytes;
  plusCommand: Bytes | undefined;
  plusOptions: Bytes[];
  /** Of the bar or newline that ends it; else the length of the line. */
  end: number;
  /** The line up to the end of the argument. */
  shown: Bytes;
  error: VimError | undefined;
}

const PLUS_OPTION = /\+\+((?:no)?bin(?:ary)?|edit|(?:ff|fileformat|enc|encoding|bad)=(?:\\.|\S)*)[ \t]*/y;
const CTRL_V = '\x16';

function readPlusArguments(text: Bytes, at: number, rules: FormRules, form: CommandForm): number {
  while (rules.plusOptions && text.startsWith('++', at)) {
    PLUS_OPTION.lastIndex = at;
    const option = PLUS_OPTION.exec(text);
    if (!option) {
      form.error = new CommandError(errorText(474));
      return at;
    }
    form.plusOptions.push(option[1]);
    at += option[0].length;
  }
  if (!rules.plusCommand || text[at] !== '+') return at;
  const command = /^(?:\\.|\S)*/.exec(text.slice(at + 1))![0];
  form.plusCommand = command.replace(/\\(.)/g, '$1') || '$';
  return skipWhite(text, at + 1 + command.length);
}

function trimEnd(argument: Bytes): Bytes {
  let end = argument.length;
  while (end > 1 && isWhite(argument.charCodeAt(end - 1)) && argument[end - 2] !== '\\' && argument[end - 2] !== CTRL_V)
    end--;
  return argument.slice(0, end);
}

/** `:help :bar` and `:help :comment`. */
function readToBar(
  text: Bytes,
  start: number,
  name: Bytes,
  rules: FormRules,
  cpoptions: Bytes,
): { argument: Bytes; end: number } {
  const hasComments = rules.ends !== 'bar-only';
  const quoteAt = name === '@' || name === '*' ? start : name === 'redir' && text[start] === '@' ? start + 1 : -1;
  let argument = '';
  let at = start;
  for (; at < text.length; at++) {
    const char = text[at];
    if (char === CTRL_V) argument += (rules.keepsCtrlV || rules.files ? char : '') + (text[++at] ?? '');
    else if (char === '`' && text[at + 1] === '=' && rules.files) {
      const { end } = parseExpression(text, at + 2, 1);
      argument += text.slice(at, end + 1);
      at = end;
    } else if (char !== '|' && char !== '\n' && !(char === '"' && hasComments && at !== quoteAt)) argument += char;
    else if (argument.endsWith('\\') && !(rules.keepsCtrlV && cpoptions.includes('b')))
      argument = argument.slice(0, -1) + char;
    else break;
  }
  return {
    argument: hasComments ? trimEnd(argument) : argument,
    end: text[at] === '"' ? text.length : Math.min(at, text.length),
  };
}

function readArgument(
  text: Bytes,
  at: number,
  name: Bytes,
  rules: FormRules,
  options: ParsingOptions,
): { argument: Bytes; end: number } {
  const { ends } = rules;
  if (ends === undefined || ends === 'bar-only') return readToBar(text, at, name, rules, options.cpoptions);
  if (ends === 'shell') {
    const argument = /^(?:\\\n|[^\n])*/.exec(text.slice(at))![0];
    return { argument: argument.replaceAll('\\\n', '\n'), end: at + argument.length };
  }
  const end = ends === 'line' ? text.length : ends(text, at, options.magic);
  return { argument: text.slice(at, end), end };
}

function readPrefixes(name: Bytes, rules: FormRules, form: CommandForm): void {
  const { argument } = form;
  let at = 0;
  if (rules.register && argument !== '' && !(rules.count && isDigit(argument.charCodeAt(0)))) {
    const isExpression = argument[0] === '=' && name === 'put';
    // There is no clipboard.
    if (argument[0] === '*' || argument[0] === '+') return void (form.error ??= new CommandError(errorText(850)));
    if (isExpression || (argument[0] !== '=' && isRegisterName(argument[0], rules.register === 'write'))) {
      form.register = argument[0];
      at = skipWhite(argument, 1);
      if (isExpression) return void (form.argument = argument.slice(1));
    }
  }
  const digitsEnd = skipDigits(argument, at);
  if (rules.count && digitsEnd > at && (rules.count === true || digitsEnd === skipToWhite(argument, at))) {
    form.count = Number(argument.slice(at, digitsEnd));
    if (form.count === 0 && !rules.zero) form.error ??= new CommandError(errorText(939));
    at = skipWhite(argument, digitsEnd);
  }
  for (; rules.printFlags && at < argument.length && 'lp#'.includes(argument[at]); at = skipWhite(argument, at + 1)) {
    form.printFlags += argument[at];
  }
  form.argument = argument.slice(at);
}

export interface ParsingOptions {
  readonly magic: boolean;
  readonly cpoptions: Bytes;
}

/** The command starts at `start`, and its argument at `argumentAt`. */
export function parseForm(
  text: Bytes,
  start: number,
  argumentAt: number,
  name: Bytes,
  rules: FormRules,
  options: ParsingOptions,
): CommandForm {
  // prettier-ignore
  const form: CommandForm = {
    argument: '', register: '', count: undefined, printFlags: '', plusCommand: undefined, plusOptions: [],
    end: text.length, shown: text.slice(start), error: undefined,
  };
  if (name === 'delete' && /^[a-z][lp]/.test(text.slice(argumentAt - 1))) {
    form.printFlags = text[argumentAt];
    argumentAt = skipWhite(text, argumentAt + 1);
  }
  const at = readPlusArguments(text, argumentAt, rules, form);
  if (form.error) return form;
  ({ argument: form.argument, end: form.end } = readArgument(text, at, name, rules, options));
  form.shown = text.slice(start, at) + form.argument;
  if (rules.argument === 'required' && form.argument === '') form.error = new CommandError(errorText(471));
  readPrefixes(name, rules, form);
  if (!rules.argument && form.argument !== '' && form.argument[0] !== '"') {
    form.error ??= new CommandError(errorText('488b', form.argument));
  }
  return form;
}

/** Where a command takes no range, Vim refuses an address that is no number before it looks the line up. */
export function namesLine(text: Bytes, rangeAt: number, nameAt: number): boolean {
  return rangeAt >= 0 && /[.$'/?\\]/.test(text.slice(rangeAt, nameAt));
}
