// A replacement that is computed (:help sub-replace-expression), and the match that submatch() sees meanwhile.
import type { Editor } from '../../editor/editor.ts';
import { attempt, report } from '../../editor/error-flow.ts';
import { defineState } from '../../editor/feature-state.ts';
import type { Groups } from '../../patterns/pattern.ts';
import { evaluateText } from '../../script/services.ts';
import type { Bytes } from '../../text/bytes.ts';
import { toText } from '../../values/convert.ts';
import { display } from '../../values/format.ts';
import { List } from '../../values/value.ts';

const MAX_NESTING = 4;

export const submatches = defineState(() => ({ groups: undefined as Groups | undefined, depth: 0 }));

/** Gives `undefined` where substitutions nest too deep. */
export function withSubmatches<A, R>(
  vim: Editor,
  groups: Groups,
  work: (vim: Editor, argument: A) => R,
  argument: A,
): R | undefined {
  const state = submatches(vim);
  if (state.depth === MAX_NESTING) {
    report(vim, 1290);
    return undefined;
  }
  const outer = state.groups;
  state.groups = groups;
  state.depth++;
  try {
    return work(vim, argument);
  } finally {
    state.groups = outer;
    state.depth--;
  }
}

/** Calls of functions that neither look at the editor nor change anything. */
const PLAIN_CALL =
  /(?<![\w.:])(?:submatch|printf|str2nr|str2float|float2nr|nr2char|char2nr|toupper|tolower|trim|tr|escape|repeat|string|strlen|strchars|strpart|strcharpart|len|abs|min|max|get|split|join)\(/g;

/**
 * Whether an expression is sure to run no other script and to see nothing of the buffer. Inside a `:try` an error would
 * end the substitution at its match, so there the answer is no.
 */
export function isSelfContained(vim: Editor, expression: Bytes): boolean {
  return vim.flow.tryDepth === 0 && !/[\w)\]}]\s*\(|#/.test(expression.replace(PLAIN_CALL, '+('));
}

/** Each item of a List is ended by a newline. After an error the text is empty. */
export function evaluateToText(vim: Editor, expression: Bytes): Bytes {
  const value = evaluateText(vim, expression) ?? '';
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return String(value);
  if (value instanceof List)
    return value.items.map((item) => `${display(item, () => report(vim, 724), true)}\n`).join('');
  return attempt(vim, '', toText, value);
}
