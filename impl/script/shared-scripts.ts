// Script that one instance after another runs, and that is parsed once for all of them.
import type { Editor } from '../editor/editor.ts';
import { defineState } from '../editor/feature-state.ts';
import type { Bytes } from '../text/bytes.ts';
import { parseExpression } from './expressions/parser.ts';
import type { Expression } from './expressions/syntax.ts';
import { Line } from './lines/body.ts';
import type { Statement } from './lines/statement.ts';
import { interpreterOf } from './state.ts';

const VIM_CPOPTIONS = 'aABceFs';

/**
 * A parsed name remembers the user function that it led to, so none of these may define or call one. Nor may a script
 * have a continuation line or a heredoc, or change anything that bears on how it is parsed.
 */
export interface SharedTexts {
  /** The contents of files. */
  readonly scripts: readonly Bytes[];
  readonly commands: readonly Bytes[];
  /** Those that are given as Strings, as to `map()`. */
  readonly expressions: readonly Bytes[];
}

interface Parsed {
  readonly scripts: readonly (readonly [text: Bytes, lines: readonly Line[]])[];
  readonly commands: readonly Line[];
  readonly expressions: readonly Expression[];
}

const parsedTexts = new WeakMap<SharedTexts, Parsed>();
const sharing = defineState(() => ({ scripts: [] as Parsed['scripts'] }));

function parse({ scripts, commands, expressions }: SharedTexts): Parsed {
  const linesOf = (script: Bytes): Line[] =>
    script
      .replace(/\n$/, '')
      .split('\n')
      .map((text, index) => new Line(text, index + 1));
  return {
    scripts: scripts.map((text) => [text, linesOf(text)]),
    commands: commands.map((text) => new Line(text, 0)),
    expressions: expressions.map((text) => parseExpression(text, 0, 1)),
  };
}

/** Compiled code is bound to the instance that it ran in. */
function forgetRounds(statement: Statement | undefined): void {
  if (!statement) return;
  statement.rounds = 0;
  statement.compiled = undefined;
  statement.expressions?.forEach(forgetUses);
}

function forgetUses(expression: Expression | undefined): void {
  if (!expression) return;
  expression.uses = 0;
  expression.compiled = undefined;
}

function afresh(line: Line): Line {
  forgetRounds(line.first);
  line.later?.forEach(forgetRounds);
  return line;
}

/** For a new instance. The one that had `texts` before it must have ended. */
export function shareTexts(vim: Editor, texts: SharedTexts): void {
  const parsed = parsedTexts.get(texts) ?? parse(texts);
  parsedTexts.set(texts, parsed);
  const { lines, expressions } = interpreterOf(vim);
  for (const line of parsed.commands) lines.offer(line.text, afresh(line));
  for (const expression of parsed.expressions) {
    forgetUses(expression);
    expressions.offer(expression.text, expression);
  }
  sharing(vim).scripts = parsed.scripts;
}

/** The lines of a script, where it is a shared one. */
export function sharedLines(vim: Editor, script: Bytes): Line[] | undefined {
  // How a command is parsed depends on these two options.
  if (!vim.options.magic || vim.options.cpoptions !== VIM_CPOPTIONS) return undefined;
  return sharing(vim)
    .scripts.find(([text]) => text === script)?.[1]
    .map(afresh);
}
