import type { Host } from '../host/host.ts';
import type { Bytes } from '../text/bytes.ts';
import { CellRules } from '../text/cell-rules.ts';
import { scopeDict } from '../values/scope.ts';
import type { Dict, Value } from '../values/value.ts';
import { Budget, type Limits } from './budget.ts';
import { Buffer } from './buffer.ts';
import { ErrorFlow } from './error-flow.ts';
import { MessageArea } from './messages.ts';
import { type Modifiers, NO_MODIFIERS } from './modifiers.ts';
import { defaultOptions, type GlobalOptions } from './options/values.ts';
import { SourceContext } from './source-context.ts';
import { createVimVariables } from './vim-variables.ts';
import { VisualState } from './visual-state.ts';
import { Tab, Window } from './window.ts';

/** What the editor state needs from the layers above it. The entry supplies it. */
export interface Services {
  /** `undefined` after an error, which has been reported. */
  evaluate(vim: Editor, expression: Bytes): Value | undefined;
  call(vim: Editor, callee: Value, args: Value[]): Value | undefined;
  /** Runs command lines as one script. */
  execute(vim: Editor, lines: readonly Bytes[]): void;
  /** The same for lines that are handed over one by one. `nextLine` may change `vim.context`. */
  executeFrom(vim: Editor, nextLine: () => Bytes | undefined): void;
  /** Runs `work` as a function is run: it leaves the search patterns and `.` as they were. */
  keepingRepeats<T>(vim: Editor, work: () => T): T;
  /** The keys that `.` replays, which a function must put back. */
  redoOf(vim: Editor): { last: unknown; previous: unknown };
  /** False after an error, which has been reported. */
  jumpToFile(vim: Editor, target: Buffer, jump: { line: number; setsJumpMark: boolean }): boolean;
  /** An error ends the running mapping, register or `:normal`. */
  abandonKeys(vim: Editor): void;
  /** Shows the question with ` (y/n)?` after it, and waits for one of those keys. */
  askYesNo(vim: Editor, question: Bytes): boolean;
}

export type TraceKind =
  | 'function'
  | 'command'
  | 'normal'
  | 'visual'
  | 'operator-pending'
  | 'insert'
  | 'cmdline'
  | 'pattern'
  | 'option'
  | 'variable'
  | 'event';

/** Told of each row of a table that a dispatcher reaches. Keys and pattern items go by their help tags. */
export type Trace = (kind: TraceKind, name: string) => void;

/** Visual and Select mode are in `visual`, since they last while other modes run. */
export type Mode = 'normal' | 'operator-pending' | 'insert' | 'replace' | 'virtual-replace' | 'cmdline';

/** The state that many features share. It has no behaviour, and what one feature alone needs is in `defineState`. */
export class Editor {
  /** The global value of every option. */
  readonly options: GlobalOptions = defaultOptions();
  readonly cells = new CellRules(this.options);
  readonly messages = new MessageArea();
  readonly flow = new ErrorFlow();
  readonly visual = new VisualState();
  readonly globals: Dict = scopeDict('g');
  readonly vimVariables: Dict = createVimVariables();
  readonly environment: Map<Bytes, Bytes>;
  readonly budget: Budget;
  /** The features that were asked for and that the engine lacks. */
  readonly unsupported = new Set<string>();
  readonly featureStates: unknown[] = [];

  /** In order of number. */
  readonly buffers: Buffer[];
  readonly tabs: Tab[];
  tab: Tab;
  window: Window;
  directory: Bytes;
  mode: Mode = 'normal';
  context = new SourceContext(undefined, 'top', '', 0);
  /** Those of the running Ex command. */
  modifiers: Modifiers = NO_MODIFIERS;
  /** Each of these counts how many reasons there are for it. */
  sandbox = 0;
  textLock = 0;
  inCommandWindow = false;
  /** Above 0 while `:global` runs its command. An error raises it, which ends the `:global`. */
  inGlobal = 0;
  /** True until the start-up arguments have all run. */
  starting = true;
  /** Set by the `-e` argument (`ex`) and by `Q` (`ex`) or `gQ` (`improved`). */
  exMode: 'ex' | 'improved' | undefined = undefined;
  trace: Trace | undefined = undefined;

  constructor(
    readonly host: Host,
    readonly services: Services,
    limits: Limits = {},
  ) {
    this.environment = new Map(host.environment);
    this.directory = host.directory;
    this.budget = new Budget(limits);
    this.buffers = [new Buffer(1, this.options, this.cells)];
    this.window = new Window(1000, this.buffers[0], this.options);
    this.tab = new Tab(this.window);
    this.tabs = [this.tab];
  }

  get buffer(): Buffer {
    return this.window.buffer;
  }
}
