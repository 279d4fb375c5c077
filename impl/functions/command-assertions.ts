// The assertions that run a command.
import type { Editor } from '../editor/editor.ts';
import { attempt } from '../editor/error-flow.ts';
import { matchesText } from '../editor/patterns.ts';
import { setVimVariable, vimVariable } from '../editor/vim-variables.ts';
import { fail } from '../errors/errors.ts';
import { keyStream } from '../modes/key-stream.ts';
import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import { executeText } from '../script/services.ts';
import type { Bytes } from '../text/bytes.ts';
import { toText } from '../values/convert.ts';
import { display } from '../values/format.ts';
import { isNumber, List, type Value } from '../values/value.ts';
import { lenientText, requireNumber, requireString } from './arguments.ts';
import { captionOf, mismatch, recordFailure, shown } from './assertion-messages.ts';

interface Failure {
  readonly first: Bytes;
  readonly line: number;
  readonly context: Bytes;
  last: Bytes;
}

/** Runs a command as if no `:try` were round it, and leaves no trace of its errors but their messages. */
function failureOf(vim: Editor, command: Bytes): Failure | undefined {
  const { flow } = vim;
  const { tryDepth, observer } = flow;
  let failure: Failure | undefined;
  flow.tryDepth = 0;
  flow.observer = (text) =>
    void (failure ??= { first: text, last: text, line: vim.context.line, context: vim.context.name });
  try {
    executeText(vim, command);
  } finally {
    [flow.tryDepth, flow.observer] = [tryDepth, observer];
  }
  if (failure) failure.last = vimVariable(vim, 'errmsg') as Bytes;
  flow.failed = flow.interrupted = flow.halted = flow.neverThrows = false;
  flow.updateAborting();
  vim.messages.column = 0;
  setVimVariable(vim, 'errmsg', '');
  return failure;
}

const matches = (vim: Editor, pattern: Bytes, text: Bytes): boolean =>
  attempt(vim, false, matchesText, vim, pattern, text, false);

function wrongError(vim: Editor, { first, last }: Failure, expected: Value): Bytes | undefined {
  if (typeof expected === 'string') return first.includes(expected) ? undefined : mismatch(shown(expected), first);
  if (!(expected instanceof List) || expected.items.length < 1 || expected.items.length > 2) fail(856);
  for (const [at, item] of expected.items.entries()) {
    const [pattern, actual] = [toText(item), at === 0 ? first : last];
    if (!matches(vim, pattern, actual)) return mismatch(shown(pattern), actual);
  }
  return undefined;
}

function wrongPlace(vim: Editor, failure: Failure, line?: Value, context?: Value): Bytes | undefined {
  if (line === undefined) return undefined;
  if (!isNumber(line)) fail(1115);
  if (line >= 0 && line !== failure.line) return mismatch(shown(line), failure.line);
  if (context === undefined) return undefined;
  if (typeof context !== 'string') fail(1116);
  return matches(vim, context, failure.context) ? undefined : mismatch(shown(context), failure.context);
}

function fails(vim: Editor, command: Value, error?: Value, message?: Value, line?: Value, context?: Value): number {
  if (typeof command !== 'string' && !isNumber(command)) fail(1220, 1);
  if (error !== undefined && typeof error !== 'string' && !(error instanceof List)) fail(1222, 2);
  if (line !== undefined) requireNumber(line, 4);
  if (context !== undefined) requireString(context, 5);
  const failure = failureOf(vim, String(command));
  const subject = display(message ?? command);
  if (!failure) return recordFailure(vim, `command did not fail: ${subject}`);
  const wrong =
    error === undefined ? undefined : (wrongError(vim, failure, error) ?? wrongPlace(vim, failure, line, context));
  return wrong === undefined ? 0 : recordFailure(vim, `${captionOf(message)}${wrong}: ${subject}`);
}

const beeping = (wanted: boolean): FunctionRow => ({
  args: [1, 1],
  run(vim, source) {
    const command = lenientText(vim, source);
    const before = keyStream(vim).beeps;
    executeText(vim, command);
    if (keyStream(vim).beeps > before === wanted) return 0;
    return recordFailure(vim, `command did ${wanted ? 'not ' : ''}beep: ${command}`);
  },
});

export const commandAssertionFunctions: FunctionTable = {
  assert_fails: { args: [1, 5], run: fails },
  assert_beeps: beeping(true),
  assert_nobeep: beeping(false),
};
