// One command of a line, parsed as far as that can be done before it runs.
import type { Editor } from '../../editor/editor.ts';
import type { Modifiers } from '../../editor/modifiers.ts';
import type { VimError } from '../../errors/errors.ts';
import { skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import type { Expression } from '../expressions/syntax.ts';
import type { AssignOperator } from '../variables/assign.ts';
import type { Targets } from '../variables/targets.ts';
import type { Line } from './body.ts';
import type { CommandForm } from './command-form.ts';
import type { WrittenCommand } from './dispatch.ts';
import type { Runner } from './runner.ts';

export type BlockWord = 'else' | 'endif' | 'endwhile' | 'endfor' | 'break' | 'continue' | 'try' | 'finally' | 'endtry';

export type ControlAction =
  | { readonly kind: BlockWord }
  | { readonly kind: 'if' | 'elseif' | 'while'; readonly condition: Expression }
  | { readonly kind: 'for'; readonly targets: Targets | VimError; readonly source: Expression | undefined }
  | {
      readonly kind: 'catch';
      readonly pattern: Bytes | undefined;
      readonly quoted: Bytes;
      readonly error: VimError | undefined;
    };

export interface OtherAction {
  readonly kind: 'other';
  run(vim: Editor, runner: Runner, statement: Statement): void;
  /** For a command of the tables. */
  readonly written?: { readonly command: WrittenCommand; readonly form: CommandForm };
  /** It is a user command, which a `|` may or may not end. */
  readonly mayEndEarly?: true;
  /** For a command that takes the lines after it, or whose end is not known ahead: what to do in its place. */
  skip?(vim: Editor, runner: Runner, statement: Statement): void;
}

/** The compiler knows all kinds but `other`. */
export type Action =
  | ControlAction
  | OtherAction
  | { readonly kind: 'nothing' }
  | { readonly kind: 'let'; readonly targets: Targets; readonly operator: AssignOperator; readonly value: Expression }
  | { readonly kind: 'call' | 'eval'; readonly value: Expression }
  | { readonly kind: 'return'; readonly value: Expression | undefined };

export interface WrittenModifiers extends Modifiers {
  /** Where the range of `:tab` starts. */
  readonly tabAt?: number;
  readonly names: readonly Bytes[];
}

export interface Statement {
  readonly line: Line;
  readonly start: number;
  /** The full name; empty for a user command or none. */
  readonly name: Bytes;
  readonly modifiers: WrittenModifiers | undefined;
  readonly action: Action;
  /** Of the `|` or newline before the next command; -1 where there is none. */
  readonly end: number;
  /** A fault in the command's form, which is reported even where the command is skipped. */
  readonly error: VimError | undefined;
  /** The text that a CommandError shows. */
  readonly shown: Bytes;
  readonly inSandbox: boolean;
  readonly endsLineWhenSkipped: boolean;
  readonly expressions: Parsed['expressions'];
  /** For a loop: how often it has gone round, or -1 once compiling was tried; and its compiled form. */
  rounds: number;
  compiled: ((vim: Editor, runner: Runner) => void) | undefined;
}

/** A command of the language itself, from its name on. */
export interface CommandText {
  readonly text: Bytes;
  /** Where the argument starts. */
  readonly at: number;
  readonly name: Bytes;
  readonly bang: boolean;
  /** Where the range starts; -1 for none. */
  readonly rangeAt: number;
  readonly version: number;
}

export interface Parsed {
  readonly action: Action;
  /** How far the command reaches. Another follows only if a `|` or a newline stands there. */
  readonly end: number;
  /** Those that it holds. */
  readonly expressions?: readonly (Expression | undefined)[];
}

/** A command that parses its own argument, since it holds expressions. */
export interface StatementRow {
  readonly bang?: true;
  readonly range?: true;
  /** With `none` it ends at a bar or a comment, as most commands do. */
  readonly argument?: 'none' | 'required';
  readonly notInSandbox?: true;
  parse(command: CommandText): Parsed;
}

/** The index of the `|` or newline at `at`, past any white space; else -1. */
export function separatorAt(text: Bytes, at: number): number {
  const end = skipWhite(text, at);
  return text[end] === '|' || text[end] === '\n' ? end : -1;
}

export function endsCommand(text: Bytes, at: number): boolean {
  return at >= text.length || text[at] === '|' || text[at] === '\n' || text[at] === '"';
}
