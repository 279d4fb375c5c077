// The text of a `:function`: its parameters, its attributes, and the lines up to `:endfunction`.
import { errorText, fail, VimError } from '../../errors/errors.ts';
import { isDigit, isLetter, isWhite, skipWhile, skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import type { Signature } from '../calls/user-function.ts';
import { parseExpression } from '../expressions/parser.ts';
import type { Expression } from '../expressions/syntax.ts';
import { Line } from '../lines/body.ts';
import { readCommandName } from '../lines/command-name.ts';
import { skipColons } from '../lines/modifiers.ts';
import { skipRange } from '../lines/ranges.ts';
import { isKeyByte } from '../variables/name.ts';
import { endsHeredoc, indentOfLine, parseHeredoc } from './let.ts';

const MAX_NESTING = 50;
const ATTRIBUTE = /[ \t]*(range|dict|abort|closure)/y;
const NESTED_HEADER = /^fu(?:n(?:c(?:t(?:i(?:on?)?)?)?)?)?(?![a-zA-Z])[ \t]*!?[ \t]*[^\s(/"|][^\s(]*[ \t]*\(/;
const TEXT_COMMANDS = new Set<Bytes | undefined>(['append', 'change', 'insert']);
const FOREIGN_HEREDOC = /^(?:py|pe|tc|lua|rub|mz)\w*[ \t]*<<[ \t]*(trim\b)?[ \t]*(\S*)/;
const LET_HEREDOC = /^(?:let?|const?)[ \t]+(?:\[[^\]]*\]|\S+?)[ \t]*=<</;

/** A bad number, subscript or list of arguments is noticed only when it is evaluated. */
function faultInForm({ fault, text, end }: Expression): Bytes {
  const message = fault?.message ?? '';
  return message.startsWith('E111:') || (message.startsWith('E15:') && isDigit(text.charCodeAt(end))) ? '' : message;
}

/** Among the parameters a comment starts with a `#` that has white space before it. */
const endsLine = (text: Bytes, at: number): boolean =>
  at === text.length || (text[at] === '#' && isWhite(text.charCodeAt(at - 1)));

export interface HeaderReading {
  readonly version: number;
  /** The parameters may go on in the next line, with no backslash. */
  nextLine(): Bytes | undefined;
  /** Hears of a syntax error in a default value. */
  onFault(message: Bytes): void;
}

/** `at` is past the parenthesis. `rest` is what follows the attributes. */
export function parseSignature(
  text: Bytes,
  at: number,
  { version, nextLine, onFault }: HeaderReading,
): { signature: Signature; rest: Bytes } {
  const written = text.slice(at);
  const skipGap = (): void => {
    for (at = skipWhite(text, at); endsLine(text, at); at = skipWhite(text)) {
      const next = nextLine();
      if (next === undefined) return;
      text = next;
    }
  };
  const parameters: Bytes[] = [];
  const defaults: Expression[] = [];
  let takesMore = false;
  let mustEnd = false;
  for (skipGap(); text[at] !== ')'; skipGap()) {
    if (mustEnd) fail(475, written);
    if (text.startsWith('...', at)) {
      takesMore = mustEnd = true;
      at += 3;
      continue;
    }
    const end = skipWhile(text, at, isKeyByte);
    const name = text.slice(at, end);
    if (name === '' || isDigit(name.charCodeAt(0)) || name === 'firstline' || name === 'lastline')
      fail(125, text.slice(at));
    if (parameters.includes(name)) fail(853, name);
    parameters.push(name);
    at = end;
    if (text[skipWhite(text, at)] === '=') {
      const value = parseExpression(text, skipWhite(text, skipWhite(text, at) + 1), version);
      if (value.hasShift) throw new VimError(errorText(1282), [errorText(475, written)]);
      if (faultInForm(value) !== '') onFault(faultInForm(value));
      // Parsed again by itself, so that an error in it quotes no more of the line.
      defaults.push(value.broken ? value : parseExpression(text.slice(value.start, value.end), 0, version));
      mustEnd = value.broken;
      at = value.end;
    } else if (defaults.length > 0) fail(989);
    else if (text[at] !== ',' && text[skipWhite(text, at)] === ',') fail(1068, ',', text.slice(at));
    if (text[at] === ',') at++;
    else mustEnd = true;
  }
  const attributes: Record<Bytes, boolean> = {};
  ATTRIBUTE.lastIndex = ++at;
  for (let match = ATTRIBUTE.exec(text); match; match = ATTRIBUTE.exec(text))
    [attributes[match[1]], at] = [true, ATTRIBUTE.lastIndex];
  const { range = false, dict = false, abort = false, closure = false } = attributes;
  return {
    signature: { parameters, defaults, takesMore, range, dict, abort, closure },
    rest: text.slice(skipWhite(text, at)),
  };
}

interface PlainText {
  endsAt(line: Bytes): boolean;
  readonly marker: Bytes;
}

/** For a command that is followed by plain text. */
function textAfter(line: Bytes, command: Bytes): PlainText | undefined {
  if (TEXT_COMMANDS.has(readCommandName(command, skipRange(command, 0)).name))
    return { endsAt: (each) => each === '.', marker: '.' };
  const foreign = FOREIGN_HEREDOC.exec(command);
  const assignment = LET_HEREDOC.exec(command);
  const heredoc = foreign
    ? { marker: foreign[2] || '.', trims: foreign[1] !== undefined, evaluates: false }
    : assignment && parseHeredoc(command, assignment[0].length);
  return heredoc && !(heredoc instanceof VimError)
    ? { endsAt: (each) => endsHeredoc(each, heredoc, indentOfLine(line)), marker: heredoc.marker }
    : undefined;
}

export interface FunctionText {
  readonly lines: Line[];
  /** What follows `:endfunction` on its line. */
  readonly after: Bytes;
}

/** `nextLine` gives each line with its number in the script, or 0; those of the result count from the header. */
export function readFunctionBody(nextLine: (raw: boolean) => Line | undefined, headerLine: number): FunctionText {
  const lines: Line[] = [];
  let nesting = 0;
  let plain: PlainText | undefined;
  for (;;) {
    const { text, number } = nextLine(plain !== undefined) ?? (plain ? fail(1145, plain.marker) : fail(126));
    const start = skipColons(text, 0);
    const word = text.slice(start, skipWhile(text, start, isLetter));
    if (plain) plain = plain.endsAt(text) ? undefined : plain;
    else if (word.length >= 4 && 'endfunction'.startsWith(word)) {
      if (nesting-- === 0) return { lines, after: text.slice(skipWhite(text, start + word.length)) };
    } else if (NESTED_HEADER.test(text.slice(start))) {
      if (++nesting === MAX_NESTING) throw new VimError(errorText(1058));
    } else plain = textAfter(text, text.slice(start));
    lines.push(new Line(text, Math.max(number - headerLine, (lines.at(-1)?.number ?? 0) + 1)));
  }
}
