import type { Editor } from '../editor/editor.ts';
import type { Body } from './lines/body.ts';
import type { Statement } from './lines/statement.ts';

/** Follows the interpreter, as the debugger and the profiler do. While there is one, no compiled code runs. */
export interface Watcher {
  /** A script or function begins, which is `vim.context` now. */
  enter(vim: Editor, body: Body): void;
  leave(vim: Editor): void;
  before(vim: Editor, statement: Statement, isSkipped: boolean): void;
}
