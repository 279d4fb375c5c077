import type { Editor } from '../../editor/editor.ts';
import type { CompiledFunction, Frame } from '../calls/user-function.ts';
import type { Block } from '../lines/blocks.ts';
import type { Runner } from '../lines/runner.ts';
import type { Statement } from '../lines/statement.ts';

export const compileFunction = (_vim: Editor, _frame: Frame): CompiledFunction | undefined => undefined;
export const compileLoop = (_vim: Editor, _runner: Runner, _block: Block): Statement['compiled'] => undefined;
