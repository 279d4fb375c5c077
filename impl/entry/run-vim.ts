import { writeProfile } from '../commands/profiler.ts';
import { flushRedirections } from '../commands/redirection.ts';
import type { Limits } from '../editor/budget.ts';
import type { Editor, Trace } from '../editor/editor.ts';
import { attempt } from '../editor/error-flow.ts';
import { setVimVariable } from '../editor/vim-variables.ts';
import { Exit, LimitError } from '../errors/errors.ts';
import type { Host } from '../host/host.ts';
import { type SharedTexts, shareTexts } from '../script/shared-scripts.ts';
import { interpreterOf } from '../script/state.ts';
import type { Bytes } from '../text/bytes.ts';
import { List, Lock } from '../values/value.ts';
import { parseArguments, UsageError, type StartArguments } from './arguments.ts';
import { createEditor } from './instance.ts';
import { readKeys, startUp } from './startup.ts';

export interface RunOptions {
  readonly trace?: Trace;
  readonly limits?: Limits;
  /** How often a function or loop runs before it is compiled to JavaScript. `Infinity` turns the compiler off. */
  readonly compileAfter?: number;
  /** @internal For the harness: what is parsed once for all the runs that are given this same object. */
  readonly shared?: SharedTexts;
}

export interface Ending {
  readonly exitCode: number;
  /** What was asked for that the engine lacks. */
  readonly unsupported: string[];
  /** The budget or limit that ended the run. */
  readonly limit?: string;
  /** A fault of the engine's own, with its stack. */
  readonly fault?: string;
}

const VERSION = 'VIM - Vi IMproved 9.0 (tsvim, the engine of vimparity)\nIncluded patches: 1-1378\n';
const USAGE = `Usage: tsvim [arguments] [file ...]    a stand-in for headless Vim
  -N, -C               'nocompatible', 'compatible'
  -u FILE|NONE         the vimrc; --clean takes Vim's defaults; --noplugin loads no plugins
  --cmd COMMAND        run before the vimrc
  -c COMMAND, +COMMAND run after the first file is read; -S FILE sources a script
  -s FILE              type the keys in FILE
  -e, -es              Ex mode, and silent Ex mode
  -                    edit standard input
  -n, -i FILE, --not-a-term are accepted; there is no swap file, viminfo file or screen
`;

/** JavaScript's own limits on the stack and on the length of a string or array count as ours. */
export function limitOf(thrown: unknown): string | undefined {
  if (thrown instanceof LimitError) return thrown.message;
  if (!(thrown instanceof RangeError)) return undefined;
  if (/call stack/.test(thrown.message)) return 'the nesting is past the limit of the stack';
  return /^Invalid (string|array) length|maximum size/.test(thrown.message)
    ? 'a value is past the limit on size'
    : undefined;
}

/** What a person would see goes to standard output, and in silent Ex mode only if 'verbose' asks for it. */
function connectScreen(vim: Editor, { silent, settings }: StartArguments): () => void {
  const isVerbose = settings.some((setting) => setting.startsWith('verbose='));
  let shown = '';
  const flush = (): void => {
    if (shown !== '') vim.host.writeOutput(silent && isVerbose ? 'stderr' : 'stdout', shown);
    shown = '';
  };
  const show = (text: Bytes): void => void ((shown += text).length > 1 << 16 && flush());
  vim.messages[silent && !isVerbose ? 'batch' : 'screen'] = show;
  return () => {
    if (shown !== '' && !shown.endsWith('\n')) shown += '\n';
    flush();
  };
}

function endingOf(thrown: unknown, host: Host): Omit<Ending, 'unsupported'> {
  if (thrown instanceof Exit) return { exitCode: thrown.code };
  const limit = limitOf(thrown);
  if (limit !== undefined) return { exitCode: 1, limit };
  if (!(thrown instanceof UsageError))
    return { exitCode: 1, fault: thrown instanceof Error ? thrown.stack : JSON.stringify(thrown) };
  host.writeOutput('stderr', `${thrown.message}\nMore info with: "tsvim -h"\n`);
  return { exitCode: 1 };
}

/** Runs the editor as its command line says, from start to exit. */
export function runVim(args: readonly Bytes[], host: Host, options: RunOptions = {}): Ending {
  const vim = createEditor(host, options.limits);
  let flushScreen: (() => void) | undefined;
  try {
    const start = parseArguments(args);
    if (start.version || start.help) {
      host.writeOutput('stdout', start.help ? USAGE : VERSION);
      throw new Exit(0);
    }
    vim.trace = options.trace;
    if (options.shared) shareTexts(vim, options.shared);
    vim.budget.reset();
    if (options.compileAfter !== undefined) interpreterOf(vim).compileAfter = options.compileAfter;
    setVimVariable(
      vim,
      'argv',
      Object.assign(new List(['vim', ...args]), {
        lock: Lock.Fixed,
        itemLocks: [Lock.Fixed, ...args.map(() => Lock.Fixed)],
      }),
    );
    flushScreen = connectScreen(vim, start);
    startUp(vim, start);
    return readKeys(vim);
  } catch (thrown) {
    attempt(vim, undefined, writeProfile, vim);
    flushRedirections(vim);
    flushScreen?.();
    return Object.assign(endingOf(thrown, host), { unsupported: [...vim.unsupported] });
  }
}
