// Runs the playground's input on a new instance of the engine, in the order of a case.
import {
  createVim,
  encodeUtf8,
  LimitError,
  memoryHost,
  type Outcome,
  ScriptError,
  type Vim,
} from '../../../../impl/index.ts';
import type { CaseInput } from '../../../cases/case.ts';
import type { Observation } from '../../../targets/target.ts';

export interface Session {
  readonly observation: Partial<Observation>;
  readonly unsupported: readonly string[];
  /** Why it did not reach the end of the input. */
  readonly stopped?: string;
}

const HOME = '/home';
const SETUP = '/tmp/setup.vim';
const REGISTERS = '"-/.:=0123456789abcdefghijklmnopqrstuvwxyz';
/** A worker cannot see its heap, so the limit on memory does not hold there, and these are below the defaults. */
const LIMITS = { milliseconds: 3000, size: 2 ** 24 };

function instanceFor({ text, cursor, files, setup = '' }: CaseInput): Vim {
  const named = [...Object.entries(files).map(([name, contents]) => [`${HOME}/${name}`, contents]), [SETUP, setup]];
  const bytes = named.map(([path, contents]) => [encodeUtf8(path), encodeUtf8(contents)] as const);
  const host = memoryHost({ files: bytes, directory: HOME, environment: [['HOME', HOME]] });
  const vim = createVim({ text, host, limits: LIMITS });
  vim.run(`set runtimepath^=${HOME} modeline`);
  vim.cursor = cursor;
  return vim;
}

function stateOf(vim: Vim): Partial<Observation> {
  const { lines: text, cursor, mode } = vim;
  const selection = /^[vVsS\x16\x13]/.test(mode) ? (vim.call('getpos', 'v') as number[]).slice(1, 3) : null;
  const linesIn = (register: string): string[] =>
    (vim.call('getreg', register, 1, 1) as string[]).map((line) => line.replaceAll('\n', '\0'));
  const registers = [...REGISTERS]
    .filter((name) => vim.call('getreg', name, 1) !== '')
    .map((name) => [name, { type: vim.call('getregtype', name), lines: linesIn(name) }]);
  return { text, cursor, mode, selection, registers: Object.fromEntries(registers) };
}

function valueOf(vim: Vim, expression: string): string {
  try {
    return vim.evaluate(`string(eval('${expression.replaceAll("'", "''").replaceAll('\n', ' ')}'))`) as string;
  } catch (thrown) {
    if (thrown instanceof ScriptError) return `throws ${thrown.errors[0]}`;
    throw thrown;
  }
}

export function runSession(input: CaseInput): Session {
  const vim = instanceFor(input);
  const { setup, script = '', keys = '' } = input;
  const steps = [
    () => vim.run(setup ? `source ${SETUP}` : ''),
    () => vim.run(script),
    () => vim.type(keys),
    () => vim.timeout(),
  ];
  const outcomes: Outcome[] = [];
  const values: string[] = [];
  let state: Partial<Observation> | undefined;
  let exit: number | undefined;
  let stopped: string | undefined;
  try {
    for (const step of steps) {
      outcomes.push(step());
      exit = outcomes.at(-1)?.quit;
      if (exit !== undefined) break;
    }
    state = stateOf(vim);
    if (exit === undefined) for (const expression of input.eval) values.push(valueOf(vim, expression));
  } catch (thrown) {
    if (!(thrown instanceof LimitError)) throw thrown;
    stopped = thrown.message;
  }
  const all = (part: 'messages' | 'errors' | 'unsupported'): string[] => outcomes.flatMap((outcome) => outcome[part]);
  const observation = {
    ...(state ?? stateOf(vim)),
    output: all('messages'),
    errors: all('errors'),
    eval: values,
    exit,
  };
  return { observation, unsupported: [...new Set(all('unsupported'))], stopped };
}
