// Many functions only work out a value. Such a one is compiled to a plain JavaScript function, with no frame and with
// JavaScript's own variables. It may change nothing but the containers that it has made, so that at an error, or at any
// command with an effect, it can be abandoned and run again in the ordinary way.
import type { Editor } from '../../editor/editor.ts';
import { ABANDONED } from '../../editor/error-flow.ts';
import { VimError } from '../../errors/errors.ts';
import type { Dict, Value } from '../../values/value.ts';
import type { FunctionCode, UserFunction } from '../calls/user-function.ts';
import { FramelessExpressions } from './frameless-expressions.ts';
import { abandon } from './frameless-runtime.ts';
import { FramelessStatements } from './frameless-statements.ts';
import { runtime } from './runtime.ts';
import { IRREGULAR } from './statement-stream.ts';
import { Writer } from './writer.ts';

/** `depth` is how many calls may yet be open, this one among them. */
type Way<Arguments extends unknown[]> = (
  vim: Editor,
  definition: UserFunction,
  self: Dict | undefined,
  depth: number,
  ...rest: Arguments
) => Value;

/** How long a chain of callees is compiled in one go. */
const MAX_CHAIN = 20;

export class FramelessForm {
  start: Way<[args: Value[]]> = abandon;
  /** The same with the arguments one by one. `args` may be left out unless it `needsArguments`. */
  run: Way<[args: Value[] | undefined, ...each: Value[]]> = abandon;
  readonly needsArguments: boolean;
  private readonly least: number;
  private readonly most: number;

  constructor(
    { signature, isLambda }: FunctionCode,
    readonly scriptId: number,
  ) {
    this.needsArguments = signature.takesMore && !isLambda;
    this.least = signature.parameters.length - signature.defaults.length;
    this.most = signature.takesMore ? Infinity : signature.parameters.length;
  }

  takes(count: number): boolean {
    return count >= this.least && count <= this.most;
  }
}

function writeBody(vim: Editor, out: Writer, definition: UserFunction): void {
  const { signature, expression, body } = definition.code;
  const expressions = new FramelessExpressions(vim, out, definition);
  for (const [index, { root }] of signature.defaults.entries()) {
    const parameter = `a${signature.parameters.length - signature.defaults.length + index}`;
    if (root.kind !== 'literal') throw IRREGULAR;
    out.write(`if (${parameter} === undefined || ${parameter} === NONE) ${parameter} = ${out.constant(root.value)};`);
  }
  if (!expression) return new FramelessStatements(vim, out, expressions, body.lines).writeAll();
  if (expression.broken) throw IRREGULAR;
  out.write(`return ${expressions.value(expression.root)};`);
  if (expressions.obstacles > 0) throw IRREGULAR;
}

function isCandidate(vim: Editor, { code, inSandbox }: UserFunction): boolean {
  const { signature, body, version } = code;
  if (signature.range || signature.closure || (signature.takesMore && signature.defaults.length > 0)) return false;
  // Lines are parsed by the rules of the script that is running. A function with none is the embedder's.
  return !vim.trace && !inSandbox && body.lines.length > 0 && version === vim.context.version;
}

/** Compiles it when first asked. */
export function framelessFormOf(vim: Editor, definition: UserFunction): FramelessForm | undefined {
  const { code, state } = definition;
  if (code.triedFrameless) return code.frameless?.scriptId === definition.scriptId ? code.frameless : undefined;
  if (state.compiling >= MAX_CHAIN || !isCandidate(vim, definition)) return undefined;
  code.triedFrameless = true;
  // It is there for recursive calls to find.
  const form = (code.frameless = new FramelessForm(code, definition.scriptId));
  const out = new Writer(runtime());
  const { parameters } = code.signature;
  const fixed = 'vim, definition, self, depth, args';
  let made: Pick<FramelessForm, 'start' | 'run'> | undefined;
  state.compiling++;
  try {
    writeBody(vim, out, definition);
    const start = `(${fixed}) => run(${fixed}${parameters.map((_, index) => `, args[${index}]`).join('')})`;
    made = out.finish(fixed + parameters.map((_, index) => `, a${index}`).join(''), `{ run, start: ${start} }`);
  } catch (thrown) {
    if (thrown !== IRREGULAR) throw thrown;
  } finally {
    state.compiling--;
  }
  return (code.frameless = made && Object.assign(form, made));
}

/** For what a run has thrown. From then on the function gets a frame. */
export function giveUpFrameless({ flow }: Editor, { state, code }: UserFunction, thrown: unknown): void {
  flow.isTentative = false;
  if (thrown !== ABANDONED && !(thrown instanceof VimError)) throw thrown;
  state.failedNode = code.frameless = undefined;
}
