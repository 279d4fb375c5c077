// The forms of the commands that steer: what they do is in ../lines/control.ts.
import { attempt } from '../../editor/error-flow.ts';
import { errorText, fail, VimError } from '../../errors/errors.ts';
import { skipPattern } from '../../patterns/delimiter.ts';
import { isWhite, skipWhite } from '../../text/ascii.ts';
import { toText } from '../../values/convert.ts';
import { parseExpression } from '../expressions/parser.ts';
import type { Expression } from '../expressions/syntax.ts';
import { throwValue } from '../lines/exceptions.ts';
import { endsCommand, type BlockWord, type CommandText, type Parsed, type StatementRow } from '../lines/statement.ts';
import { parseTargets } from '../variables/targets.ts';

/** After a syntax error, a `|` may be half of a `||`, and is then no end of the command. */
export function endAfter({ text, end, broken }: Expression): number {
  return broken && text.startsWith('||', skipWhite(text, end)) ? text.length : end;
}

export function expressionOf({ text, at, version }: CommandText): Expression {
  return parseExpression(text, at, version);
}

function word(kind: BlockWord): StatementRow {
  return { argument: 'none', parse: ({ at }) => ({ action: { kind }, end: at }) };
}

function conditional(kind: 'if' | 'elseif' | 'while'): StatementRow {
  return {
    parse(command) {
      const condition = expressionOf(command);
      return { action: { kind, condition }, end: endAfter(condition), expressions: [condition] };
    },
  };
}

function parseFor({ text, at, version }: CommandText): Parsed {
  const targets = parseTargets(text, at, version) ?? new VimError(errorText(690));
  const word = targets instanceof VimError ? -1 : skipWhite(text, targets.end);
  const hasIn =
    word > 0 && text.startsWith('in', word) && (word + 2 === text.length || isWhite(text.charCodeAt(word + 2)));
  const source = hasIn ? parseExpression(text, skipWhite(text, word + 2), version) : undefined;
  return {
    action: { kind: 'for', targets, source },
    end: source ? endAfter(source) : text.length,
    expressions: [source],
  };
}

function parseCatch({ text, at }: CommandText): Parsed {
  const nextCommand = (from: number): number => from + text.slice(from).search(/[|\n]|$/);
  if (endsCommand(text, at))
    return { action: { kind: 'catch', pattern: undefined, quoted: '', error: undefined }, end: nextCommand(at) };
  const end = skipPattern(text, at + 1, text[at], true);
  const error =
    end === text.length
      ? new VimError(errorText(654, text.slice(at + 1)))
      : endsCommand(text, skipWhite(text, end + 1))
        ? undefined
        : new VimError(errorText('488b', text.slice(end)));
  return {
    action: { kind: 'catch', pattern: text.slice(at + 1, end), quoted: text.slice(at + 1), error },
    end: nextCommand(end),
  };
}

const WORDS = ['else', 'endif', 'endwhile', 'endfor', 'break', 'continue', 'try', 'finally', 'endtry'] as const;

export const flowStatements: Readonly<Record<string, StatementRow>> = {
  ...Object.fromEntries(WORDS.map((kind) => [kind, word(kind)])),
  if: conditional('if'),
  elseif: conditional('elseif'),
  while: conditional('while'),
  for: { parse: parseFor },
  catch: { parse: parseCatch },
  eval: {
    parse(command) {
      const value = expressionOf(command);
      return { action: { kind: 'eval', value }, end: endAfter(value), expressions: [value] };
    },
  },
  return: {
    parse(command) {
      const { text, at } = command;
      const value = at === text.length || text[at] === '|' || text[at] === '\n' ? undefined : expressionOf(command);
      return { action: { kind: 'return', value }, end: value ? endAfter(value) : at, expressions: [value] };
    },
  },
  throw: {
    argument: 'required',
    parse(command) {
      const value = expressionOf(command);
      const isEmpty = command.text[command.at] === '|' || command.text[command.at] === '\n';
      return {
        action: {
          kind: 'other',
          run: (vim, runner) => throwValue(vim, isEmpty ? fail(471) : attempt(vim, '', toText, runner.evaluate(value))),
        },
        end: isEmpty ? command.text.length : endAfter(value),
        expressions: [value],
      };
    },
  },
  finish: {
    argument: 'none',
    parse: ({ at }) => ({
      action: {
        kind: 'other',
        run(_, runner) {
          if (runner.source !== 'script') fail(168);
          runner.jump = { kind: 'finish', value: 0 };
        },
      },
      end: at,
    }),
  },
};
