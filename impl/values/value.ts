import type { Bytes } from '../text/bytes.ts';
import { Dict } from './dict.ts';
import { List, Lock } from './list.ts';

export { Dict, List, Lock };

/** A 64-bit integer: a JavaScript number wherever that is exact, and a bigint only beyond. */
export type VimNumber = number | bigint;

export class Float {
  constructor(readonly value: number) {}
}

export class Special {
  constructor(
    readonly name: Bytes,
    readonly number: 0 | 1,
    readonly isBool: boolean,
  ) {}
}

export const TRUE = new Special('v:true', 1, true);
export const FALSE = new Special('v:false', 0, true);
export const NULL = new Special('v:null', 0, false);
export const NONE = new Special('v:none', 0, false);

export class Blob {
  lock: Lock = Lock.None;
  /** Made by `test_null_blob()`. */
  isNull = false;
  constructor(public bytes: number[] = []) {}
}

/** A function defined in script. The interpreter knows the rest of it. */
export interface Definition {
  readonly name: Bytes;
  /** Its name no longer leads to it. */
  readonly unlisted: boolean;
}

export interface Binding {
  readonly args: readonly Value[];
  readonly self: Dict | undefined;
  /** `self` came from reading the function out of a Dictionary, so a later such read replaces it. */
  readonly automatic: boolean;
}

export class Funcref {
  /** What the name led to at the last call. */
  found: Definition | undefined = undefined;
  /** The script in which it did so, for a name that starts with `s:`; else 0. */
  foundIn = 0;
  /** The built-in function that the name has led to. */
  builtin: object | undefined = undefined;

  constructor(
    /** As stored: a script-local name starts with `<SNR>`. Empty for a null function. */
    readonly name: Bytes,
    /** Set for a lambda, a numbered function or by `funcref()`; otherwise the name is looked up at each call. */
    readonly definition: Definition | undefined = undefined,
    /** Present in what Vim calls a partial. */
    readonly binding: Binding | undefined = undefined,
  ) {}
}

/** A Job or a Channel. */
export abstract class Handle {
  abstract readonly kind: 'job' | 'channel';
  /** As `string()` shows it. */
  abstract describe(): Bytes;
  /** Running, or open. */
  abstract isActive(): boolean;
}

export type Value = VimNumber | Bytes | Float | List | Dict | Funcref | Blob | Special | Handle;

/** What `type()` gives. */
export const Type = {
  Number: 0,
  String: 1,
  Funcref: 2,
  List: 3,
  Dict: 4,
  Float: 5,
  Bool: 6,
  None: 7,
  Job: 8,
  Channel: 9,
  Blob: 10,
} as const;
export type Type = (typeof Type)[keyof typeof Type];

export function isNumber(value: Value | undefined): value is VimNumber {
  return typeof value === 'number' || typeof value === 'bigint';
}

export function typeOf(value: Value): Type {
  if (typeof value === 'string') return Type.String;
  if (typeof value !== 'object') return Type.Number;
  if (value instanceof List) return Type.List;
  if (value instanceof Dict) return Type.Dict;
  if (value instanceof Float) return Type.Float;
  if (value instanceof Funcref) return Type.Funcref;
  if (value instanceof Blob) return Type.Blob;
  if (value instanceof Special) return value.isBool ? Type.Bool : Type.None;
  return value.kind === 'job' ? Type.Job : Type.Channel;
}
