import type { Editor, Services } from '../editor/editor.ts';
import { report, type VimException } from '../editor/error-flow.ts';
import { defineState } from '../editor/feature-state.ts';
import type { Bytes } from '../text/bytes.ts';
import { Guard, looseEntry } from '../values/dict.ts';
import type { Value } from '../values/value.ts';
import type { UserFunction } from './calls/user-function.ts';
import type { Expression, Node } from './expressions/syntax.ts';
import type { Line } from './lines/body.ts';
import type { Runner } from './lines/runner.ts';
import { ParseCache } from './parse-cache.ts';
import type { Watcher } from './watcher.ts';

export class Interpreter {
  /** By full name, such as `<SNR>3_Name`; numbered functions too. */
  readonly functions = new Map<Bytes, UserFunction>();
  /** The latest lambdas, by number modulo the length, for the few scripts that look one up by name. */
  readonly lambdas: UserFunction[] = [];
  lambdaCount = 0;
  numberedCount = 0;
  callDepth = 0;
  /** How many scripts, functions and `:execute`s are running inside one another. */
  commandDepth = 0;
  /** The runner of the command that is running, if it is not compiled. */
  runner: Runner | undefined = undefined;
  /** Those whose `:catch` clauses are running, innermost last. */
  readonly caught: VimException[] = [];
  /** To be thrown again when the next command ends. */
  postponed: VimException | undefined = undefined;
  /** The autoload scripts that were looked for, and whether each was found. */
  readonly autoloaded = new Map<Bytes, boolean>();

  readonly expressions = new ParseCache<Expression>();
  readonly lines = new ParseCache<Line>();
  /** How often a function, loop or callback runs before it is compiled. */
  compileAfter = 50;
  /** How many functions are being compiled, each for the one before. */
  compiling = 0;

  /** `v:key` and `v:val`, which count as removed except while `map()` or one of its kin runs. */
  readonly itemKey = looseEntry('key', 0, Guard.Removed);
  readonly itemValue = looseEntry('val', 0, Guard.Removed);

  watchers: Watcher[] = [];

  failedNode: Node | undefined = undefined;
  /** The error in a default value, after which the function threw an exception too. */
  overtaking: object | undefined = undefined;
  failedAt = 0;
  sumSoFar: Value = 0;

  constructor(readonly redo: ReturnType<Services['redoOf']>) {}
}

export const interpreterOf = defineState((vim) => new Interpreter(vim.services.redoOf(vim)));

/** Commands may run inside one another this deep, and deeper only as far as 'maxfuncdepth' says. */
export const USUAL_DEPTH = 200;

/** Parsing an expression takes about ten calls for each bracket that is open. */
export function prepareForBrackets(vim: Editor, text: Bytes): void {
  if (text.length < 2 * USUAL_DEPTH) return;
  for (let at = 0, depth = 0; at < text.length; at++) {
    depth += '([{'.includes(text[at]) ? 1 : ')]}'.includes(text[at]) ? -1 : 0;
    if (depth === 2 * USUAL_DEPTH) return vim.host.growStack?.();
  }
}

/** For the depths from `USUAL_DEPTH` on. */
export function mayNestDeeper(vim: Editor): boolean {
  const isAllowed = interpreterOf(vim).commandDepth < vim.options.maxfuncdepth;
  if (isAllowed) vim.host.growStack?.();
  else report(vim, 169);
  return isAllowed;
}
