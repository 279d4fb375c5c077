import type { Editor } from '../editor/editor.ts';
import type { Value } from '../values/value.ts';

/** A built-in function. Its help tag is its name with `()`. */
export interface FunctionRow {
  /** The least and the most arguments. */
  readonly args: readonly [number, number];
  /** Which argument the base of `base->name()` becomes, from 1, which is the default; 0 where it is no method. */
  readonly base?: number;
  /** The result when `run` throws a VimError, which is then reported. The default is 0. */
  readonly onError?: () => Value;
  /** It only draws, or acts on something else that the engine has no need of. */
  readonly noEffect?: true;
  /** No result is 0, and a boolean is 0 or 1. */
  run(vim: Editor, ...args: Value[]): Value | boolean | void;
}

export type FunctionTable = Readonly<Record<string, FunctionRow>>;
