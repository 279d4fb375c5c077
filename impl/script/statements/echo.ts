// The commands that take any number of expressions: `:echo` and its kin, and `:execute`.
import type { Editor } from '../../editor/editor.ts';
import { report, reportText } from '../../editor/error-flow.ts';
import { message, put, putRaw, shortened, startMessage } from '../../editor/messages.ts';
import { isAscii, type Bytes } from '../../text/bytes.ts';
import { splitChars } from '../../text/characters.ts';
import { toText } from '../../values/convert.ts';
import { display, represent } from '../../values/format.ts';
import { Blob, Dict, Float, Funcref, List, type Value } from '../../values/value.ts';
import { concatenate } from '../expressions/operators.ts';
import { parseExpression } from '../expressions/parser.ts';
import type { Expression } from '../expressions/syntax.ts';
import { executeWithin } from '../lines/execute.ts';
import type { Runner } from '../lines/runner.ts';
import type { StatementRow } from '../lines/statement.ts';

type Values = (take: (value: Value) => void) => void;

function parseAll(text: Bytes, at: number, version: number): Expression[] {
  const expressions: Expression[] = [];
  while (at < text.length && text[at] !== '|' && text[at] !== '\n' && !expressions.at(-1)?.broken) {
    expressions.push(parseExpression(text, at, version));
    at = expressions[expressions.length - 1].end;
  }
  return expressions;
}

function evaluateAll(
  vim: Editor,
  runner: Runner,
  expressions: readonly Expression[],
  take: (value: Value) => void,
): void {
  const { name } = runner.statement!;
  // These two do not add E15 to an error in an earlier expression.
  const errorCount = name === 'echo' || name === 'echon' ? vim.flow.errorCount : undefined;
  for (const expression of expressions) {
    let rest: Bytes | undefined;
    take(runner.evaluatePart(expression, (text) => (rest = text), errorCount));
    const { text } = expression;
    if (rest !== undefined)
      return evaluateAll(vim, runner, parseAll(text, text.length - rest.length, vim.context.version), take);
  }
}

/** With no expression such a command does nothing. */
function withExpressions(use: (vim: Editor, values: Values, runner: Runner) => void): StatementRow {
  return {
    parse({ text, at, version }) {
      const expressions = parseAll(text, at, version);
      const run = (vim: Editor, runner: Runner): void => {
        if (expressions.length > 0) use(vim, (take) => evaluateAll(vim, runner, expressions, take), runner);
      };
      return { action: { kind: 'other', run }, end: expressions.at(-1)?.end ?? at, expressions };
    },
  };
}

/** Line breaks and tabs act as such, and other control characters are spelt out. */
export function putText(vim: Editor, text: Bytes): void {
  for (const [index, piece] of text.split(/([\n\r\t]+)/).entries()) {
    if (index % 2 === 1) putRaw(vim, piece);
    else for (const part of isAscii(piece) ? [piece] : splitChars(piece)) put(vim, part);
  }
}

function echo(startsLine: boolean): StatementRow {
  return withExpressions((vim, values) => {
    let count = 0;
    values((value) => {
      const text = display(value, () => report(vim, 724));
      if (startsLine && count++ > 0) putRaw(vim, ' ');
      else if (startsLine) startMessage(vim);
      putText(vim, text);
    });
  });
}

function joined(vim: Editor, values: Values, convert: (value: Value) => Bytes): Bytes {
  let text = '';
  values((value) => (text = concatenate(vim, text && `${text} `, convert(value))));
  return text;
}

function messageText(value: Value): Bytes {
  const isWritten = [List, Dict, Blob, Funcref, Float].some((kind) => value instanceof kind);
  return isWritten ? represent(value) : toText(value);
}

function showing(show: (vim: Editor, text: Bytes, isTyped: boolean) => void): StatementRow {
  return withExpressions((vim, values, runner) => show(vim, joined(vim, values, messageText), runner.isTyped));
}

/** It is an error for `:try` and `v:errmsg`, but the commands after it run. */
function echoError(vim: Editor, text: Bytes): void {
  const { failed } = vim.flow;
  reportText(vim, text);
  vim.flow.failed = failed;
}

export const echoStatements: Readonly<Record<string, StatementRow>> = {
  echo: echo(true),
  echon: echo(false),
  echomsg: showing((vim, text, isTyped) =>
    message(vim, text, isTyped || vim.messages.overwrites ? shortened(vim, text) : text),
  ),
  echowindow: { ...showing((vim, text) => message(vim, text)), range: true },
  echoconsole: showing((vim, text) => vim.host.writeOutput('stdout', `${text}\r\n`)),
  echoerr: showing(echoError),
  execute: withExpressions((vim, values, runner) => executeWithin(vim, runner, joined(vim, values, toText))),
};
