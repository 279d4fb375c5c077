import type { Editor } from '../../editor/editor.ts';
import type { SourceContext } from '../../editor/source-context.ts';
import type { Bytes } from '../../text/bytes.ts';
import { Guard, looseEntry, type Entry } from '../../values/dict.ts';
import { scopeDict } from '../../values/scope.ts';
import { List, Lock, type Dict, type Funcref, type Value } from '../../values/value.ts';
import type { FramelessForm } from '../compiler/frameless.ts';
import type { Expression } from '../expressions/syntax.ts';
import { Body, Line } from '../lines/body.ts';
import { interpreterOf, type Interpreter } from '../state.ts';

export interface Signature {
  readonly parameters: readonly Bytes[];
  /** For the last parameters. */
  readonly defaults: readonly Expression[];
  readonly takesMore: boolean;
  readonly range?: boolean;
  readonly dict?: boolean;
  readonly abort?: boolean;
  readonly closure?: boolean;
}

/** Runs a whole function on its frame. It gives `undefined`, having done nothing, where it does not fit the call. */
export type CompiledFunction = (vim: Editor, frame: Frame) => Value | undefined;

/** What all the closures of one definition share. */
export class FunctionCode {
  /** Where in a frame each local variable lives. It grows as names turn up, since `:execute` may bring new ones. */
  readonly slots = new Map<Bytes, number>();
  slotCount = 0;
  readonly isLambda: boolean;
  calls = 0;
  compiled: CompiledFunction | undefined = undefined;
  triedCompiling = false;
  frameless: FramelessForm | undefined = undefined;
  triedFrameless = false;

  constructor(
    readonly signature: Signature,
    readonly body: Body,
    readonly version: number,
    /** A lambda has this in place of a body. */
    readonly expression?: Expression,
  ) {
    this.isLambda = expression !== undefined;
    if (signature.dict) this.slotOf('self');
  }

  static ofLambda(parameters: readonly Bytes[], expression: Expression, version: number): FunctionCode {
    const body = new Body([new Line(`return ${expression.text.slice(expression.start, expression.end)}`, 1)]);
    return new FunctionCode({ parameters, defaults: [], takesMore: true }, body, version, expression);
  }

  slotOf(key: Bytes): number {
    if (!this.slots.has(key)) this.slots.set(key, this.slotCount++);
    return this.slots.get(key)!;
  }
}

export class UserFunction {
  readonly scriptId: number;
  readonly definedAt: number;
  readonly inSandbox: boolean;
  readonly state: Interpreter;
  /** The run of its script in which it was defined. */
  scriptRun = 0;
  /** Another function has taken its name, or it was deleted. `funcref()` may still hold it. */
  unlisted = false;
  deleted = false;

  constructor(
    vim: Editor,
    readonly name: Bytes,
    public code: FunctionCode,
    /** The call whose variables a closure sees. */
    readonly outer: Frame | undefined,
  ) {
    this.scriptId = vim.context.scriptId;
    this.definedAt = vim.context.definedAt + vim.context.line;
    this.state = interpreterOf(vim);
    this.inSandbox = vim.sandbox > 0;
  }
}

export interface Deferred {
  readonly callee: Funcref;
  readonly args: Value[];
}

/** The line of a call while its default values are evaluated. It is not in the call stack until then. */
export const IN_DEFAULTS = -1;

const FIXED = Guard.ReadOnly | Guard.Permanent;

/** One call of a user function. Its `l:` and `a:` become Dictionaries only when a script asks for them. */
export class Frame implements SourceContext {
  line = 0;
  callRange: SourceContext['callRange'] = undefined;
  scriptId: number;
  version: number;
  readonly code: FunctionCode;
  readonly slots: (Entry | undefined)[];
  locals: Dict | undefined = undefined;
  deferred: Deferred[] | undefined = undefined;
  private argumentDict: Dict | undefined = undefined;
  private extras: List | undefined = undefined;

  constructor(
    readonly parent: SourceContext,
    readonly definition: UserFunction,
    readonly args: Value[],
    readonly firstLine: number,
    readonly lastLine: number,
  ) {
    const { code } = definition;
    this.scriptId = definition.scriptId;
    this.version = code.version;
    this.code = code;
    this.slots = code.slotCount === 0 ? [] : new Array<Entry | undefined>(code.slotCount);
  }

  // A call should cost little, so these are not stored.
  get kind(): 'function' {
    return 'function';
  }

  get name(): Bytes {
    return this.line === IN_DEFAULTS ? '' : this.definition.name;
  }

  get definedAt(): number {
    return this.definition.definedAt;
  }

  findLocal(key: Bytes): Entry | undefined {
    if (this.locals) return this.locals.entry(key);
    if (this.code.isLambda && this.code.signature.parameters.includes(key)) return this.localDict().entry(key);
    return this.slots[this.code.slots.get(key) ?? this.code.slots.size];
  }

  addLocal(key: Bytes, value: Value): Entry {
    return (this.slots[this.code.slotOf(key)] = this.locals ? this.locals.add(key, value) : looseEntry(key, value, 0));
  }

  removeLocal(key: Bytes): void {
    const slot = this.code.slotOf(key);
    this.locals?.delete(key);
    // Compiled code may have kept the entry.
    if (this.slots[slot]) this.slots[slot].guards |= Guard.Removed;
    this.slots[slot] = undefined;
  }

  bindSelf(self: Dict): void {
    this.slots[0] = looseEntry('self', self, FIXED);
  }

  localDict(): Dict {
    if (this.locals) return this.locals;
    const locals = (this.locals = scopeDict('l'));
    if (this.code.isLambda) {
      this.code.signature.parameters.forEach((key, index) => (locals.add(key, this.args[index]).guards = FIXED));
    }
    for (const entry of this.slots) if (entry) locals.adopt(entry);
    return locals;
  }

  /** `a:000` */
  extraArguments(): List {
    if (this.extras) return this.extras;
    const { parameters } = this.code.signature;
    const extras = new List(this.args.slice(parameters.length));
    extras.lock = Lock.Fixed;
    extras.itemLocks = extras.items.map(() => Lock.Fixed);
    return (this.extras = extras);
  }

  /** For when a default value has been added. */
  forgetArguments(): void {
    this.argumentDict = this.extras = undefined;
  }

  /** While default values are evaluated, the later parameters are not there yet. */
  argumentsAsDict(): Dict {
    if (this.argumentDict) return this.argumentDict;
    const dict = scopeDict('a');
    const add = (key: Bytes, value: Value): void => void (dict.set(key, value).guards = FIXED | Guard.FixedValue);
    const { parameters } = this.code.signature;
    const more = this.extraArguments();
    dict.lock = Lock.Fixed;
    add('0', more.items.length);
    add('000', more);
    add('firstline', this.firstLine);
    add('lastline', this.lastLine);
    if (!this.code.isLambda) parameters.slice(0, this.args.length).forEach((key, index) => add(key, this.args[index]));
    more.items.forEach((value, index) => add(String(index + 1), value));
    return (this.argumentDict = dict);
  }
}

export function currentFrame(vim: Editor): Frame | undefined {
  return vim.context instanceof Frame ? vim.context : undefined;
}
