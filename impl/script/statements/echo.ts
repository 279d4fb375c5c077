// The commands that take any number of expressions: `:echo` and its kin, and `:execute`.
import type { Editor } from '../../editor/editor.ts';
import { report, reportText } from '../../editor/error-flow.ts';
import { message, put, putRaw, startMessage } from '../../editor/messages.ts';
import { isAscii, type Bytes } from '../../text/bytes.ts';
import { splitChars } from '../../text/characters.ts';
import { toText } from '../../values/convert.ts';
import { display, represent } from '../../values/format.ts';
import { Blob, Dict, Float, Funcref, Handle, List, type Value } from '../../values/value.ts';
import { concatenate } from '../expressions/operators.ts';
import { parseExpression } from '../expressions/parser.ts';
import type { Expression } from '../expressions/syntax.ts';
import { executeWithin } from '../lines/execute.ts';
import type { Runner } from '../lines/runner.ts';
import type { StatementRow } from '../lines/statement.ts';

function withExpressions(run: (vim: Editor, runner: Runner, expressions: readonly Expression[]) => void): StatementRow {
  return {
    parse({ text, at, version }) {
      const expressions: Expression[] = [];
      while (at < text.length && text[at] !== '|' && text[at] !== '\n' && !expressions.at(-1)?.broken) {
        expressions.push(parseExpression(text, at, version));
        at = expressions[expressions.length - 1].end;
      }
      return { action: { kind: 'other', run: (vim, runner) => run(vim, runner, expressions) }, end: at, expressions };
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
  return withExpressions((vim, runner, expressions) => {
    for (const [index, expression] of expressions.entries()) {
      const text = display(runner.evaluatePart(expression), () => report(vim, 724));
      if (startsLine && index > 0) putRaw(vim, ' ');
      else if (startsLine) startMessage(vim);
      putText(vim, text);
    }
  });
}

function joined(
  vim: Editor,
  runner: Runner,
  expressions: readonly Expression[],
  convert: (value: Value) => Bytes,
): Bytes {
  let text = '';
  for (const expression of expressions)
    text = concatenate(vim, text && `${text} `, convert(runner.evaluatePart(expression)));
  return text;
}

function messageText(value: Value): Bytes {
  const isWritten = [List, Dict, Blob, Funcref, Float].some((kind) => value instanceof kind);
  return isWritten ? represent(value) : toText(value);
}

function showing(show: (vim: Editor, text: Bytes) => void): StatementRow {
  return withExpressions((vim, runner, expressions) => {
    if (expressions.length > 0) show(vim, joined(vim, runner, expressions, messageText));
  });
}

/** It is an error for `:try` and `v:errmsg`, but the commands after it run. */
function echoError(vim: Editor, text: Bytes): void {
  const { failed } = vim.flow;
  reportText(vim, text);
  if (!vim.flow.aborting) vim.flow.failed = failed;
}

export const echoStatements: Readonly<Record<string, StatementRow>> = {
  echo: echo(true),
  echon: echo(false),
  echomsg: showing(message),
  echowindow: { ...showing(message), range: true },
  echoconsole: showing((vim, text) => vim.host.writeOutput('stdout', `${text}\r\n`)),
  echoerr: showing(echoError),
  execute: withExpressions((vim, runner, expressions) => {
    const convert = (value: Value): Bytes => (value instanceof Handle ? value.describe() : toText(value));
    if (expressions.length > 0) executeWithin(vim, runner, joined(vim, runner, expressions, convert));
  }),
};
