// What gets compiled to JavaScript once it has run often: a function, a loop, or an expression given as a String.
import type { Editor } from '../../editor/editor.ts';
import type { Value } from '../../values/value.ts';
import { currentFrame, type CompiledFunction, type Frame } from '../calls/user-function.ts';
import { evaluateExpression } from '../expressions/evaluate.ts';
import type { Expression } from '../expressions/syntax.ts';
import type { Block } from '../lines/blocks.ts';
import type { Runner } from '../lines/runner.ts';
import type { Statement } from '../lines/statement.ts';
import { interpreterOf } from '../state.ts';
import { FramedExpressions } from './framed-expressions.ts';
import { runtime } from './runtime.ts';
import { IRREGULAR } from './statement-stream.ts';
import { StatementCompiler } from './statements.ts';
import { Writer } from './writer.ts';

/** The code is bound to the function and the script that it was compiled in, and declines any other. */
function openUnit(vim: Editor, out: Writer): void {
  const frame = currentFrame(vim);
  const isOther = `frame.scriptId !== ${vim.context.scriptId} || frame.code !== ${out.constant(frame?.code)} || vim.sandbox > 0`;
  out.write(`const frame = vim.context; if (${isOther}) return undefined;`, 'const { flow, budget } = vim;');
  if (!frame) return;
  out.write('const { slots, args, definition } = frame;');
  out.write(`if (args.length < ${frame.code.signature.parameters.length}) return undefined;`);
  out.declareLocalsHere();
}

/** `body` writes the commands, and the way out for when nothing has gone wrong. */
function compileCommands<Unit>(
  vim: Editor,
  parameters: string,
  make: (out: Writer) => StatementCompiler,
  body: (compiler: StatementCompiler, out: Writer) => void,
): Unit | undefined {
  const out = new Writer(runtime());
  const compiler = make(out);
  const isLoop = parameters.includes('runner');
  openUnit(vim, out);
  out.write(
    isLoop ? 'const base = runner.index;' : 'const base = 1; let runner;',
    'let failure, returned; unit: try {',
  );
  try {
    body(compiler, out);
  } catch (thrown) {
    if (thrown === IRREGULAR) return undefined;
    throw thrown;
  }
  const walks = Array.from({ length: compiler.walks }, (_, index) => `w${index}`);
  const rounds = Array.from({ length: compiler.loops }, (_, index) => `r${index}`);
  const loops = `{ walks: [${walks.join(', ')}], rounds: [${rounds.join(', ')}] }`;
  out.write('} catch (thrown) { failure = thrown; }', ...[...walks, ...rounds].map((name) => `var ${name};`));
  out.write(
    `return resume(vim, runner, ${out.constant(compiler.sites)}[at], base, ${loops}, ${isLoop}, failure, returned);`,
  );
  return out.finish<Unit>(parameters);
}

function compileLambda(vim: Editor, frame: Frame, { root }: Expression): void {
  const { code } = frame;
  const out = new Writer(runtime());
  openUnit(vim, out);
  out.write('frame.line = 1; try {');
  out.write(
    `return ${new FramedExpressions(vim, out, frame).value(root)}; } catch (thrown) { return lambdaFailed(vim, thrown); }`,
  );
  code.compiled = out.finish<CompiledFunction>('vim');
}

/** The census counts what the dispatchers reach, so nothing is compiled while it is taken. */
export function compileFunction(vim: Editor, frame: Frame): void {
  const { code } = frame;
  if (vim.trace || code.expression?.broken) return;
  if (code.expression) return compileLambda(vim, frame, code.expression);
  const make = (out: Writer): StatementCompiler => new StatementCompiler(vim, out, code.body.lines, 0, false);
  code.compiled = compileCommands<CompiledFunction>(vim, 'vim', make, (compiler, out) => {
    if (compiler.sequence()) throw IRREGULAR;
    out.write('return 0;');
  });
}

/** For a loop that has just gone back to its start. The unit leaves the runner after the loop, or where it gave up. */
export function compileLoop(vim: Editor, runner: Runner, { statement, index }: Block): Statement['compiled'] {
  // A line with no number may be followed by other lines the next time that it runs.
  const lines = statement.line.number > 0 ? runner.body.lines.slice(index - 1) : [statement.line];
  if (vim.trace || statement.modifiers || lines[0] !== statement.line) return undefined;
  const make = (out: Writer): StatementCompiler => new StatementCompiler(vim, out, lines, statement.start, true);
  return compileCommands<Statement['compiled']>(vim, 'vim, runner', make, (compiler, out) => {
    out.write(
      'runner.blocks[runner.blocks.length - 1].repeating = false; runner.blocks[runner.blocks.length - 1].active = true;',
    );
    const { statement: last, offset } = compiler.loop(compiler.stream.next()!, true);
    out.write(
      `runner.closeBlocks(runner.blocks.length - 1); runner.moveTo(base + ${offset}, ${out.constant(last.line)}, 0);`,
    );
    out.write(`runner.begin(${out.constant(last)}); return;`);
  });
}

function compileExpression(vim: Editor, expression: Expression): void {
  if (vim.trace || expression.broken) return;
  const out = new Writer(runtime());
  openUnit(vim, out);
  out.write(`return ${new FramedExpressions(vim, out, currentFrame(vim)).value(expression.root)};`);
  expression.compiled = out.finish<Expression['compiled']>('vim');
}

/** For an expression that is no part of a larger unit. */
export function evaluateRepeated(vim: Editor, expression: Expression): Value {
  if (!expression.compiled && expression.uses++ === interpreterOf(vim).compileAfter) compileExpression(vim, expression);
  return expression.compiled?.(vim) ?? evaluateExpression(vim, expression);
}
