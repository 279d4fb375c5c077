// Reads what the driver wrote down.
import type { Bytes } from '../../impl/index.ts';
import type { CaseInput } from '../cases/case.ts';
import { bytesOf, textOf } from '../text/lossless.ts';
import { END_OF_LOG, type Folders } from './driver.ts';
import { driverHeadings, normaliser, type Rule } from './normalise.ts';
import type { Observation, Outcome, Position } from './target.ts';

/** What is left when an editor has exited. */
export interface Remains {
  readonly folders: Folders;
  readonly exitCode: number;
  /** The files in the case's folder, by relative path. */
  readonly home: ReadonlyMap<string, Bytes>;
  readWork(name: string): Bytes | undefined;
}

export const NUMBERED_ERROR = /^E\d+:/;
/** Vim remembers no more messages than this (`:help :messages`). */
const HISTORY_LENGTH = 200;
const MARK_ROW = /^\S( -?\d+){4}$/;

/** `writefile()` writes a String's newlines as NULs. */
const withNewlines = (item: string): string => item.replaceAll('\0', '\n');

/** None if a count is missing. */
function sectionsOf(state: string): string[][] {
  const lines = state.split('\n');
  const sections: string[][] = [];
  for (let at = 0; at < lines.length - 1; at += Number(lines[at]) + 1) {
    if (!/^\d+$/.test(lines[at])) return [];
    sections.push(lines.slice(at + 1, at + 1 + Number(lines[at])));
  }
  return sections;
}

function positionOf(getpos: string): Position {
  const [line, column, offset] = getpos.split(' ').slice(-3).map(Number);
  return offset ? [line, column, offset] : [line, column];
}

/** After a prompt, `:redir` pads the next message out to the column where the answer ended. */
function beforeEnd(log: Bytes): Bytes {
  let end = log.lastIndexOf(END_OF_LOG);
  if (end < 0) return log;
  while (log[end - 1] === ' ') end--;
  return log.slice(0, log[end - 1] === '\n' ? end - 1 : log.lastIndexOf(END_OF_LOG));
}

function outputOf({ readWork }: Remains, normalise: Rule): string[] {
  const redirected = readWork('redirected') ?? '';
  const second = redirected.includes(END_OF_LOG) ? '' : (readWork('verbose') ?? '');
  const log = second.includes(END_OF_LOG) ? second : redirected;
  const text = driverHeadings(normalise(textOf(beforeEnd(log))));
  return text === '' ? [] : text.replace(/^\n/, '').split('\n');
}

/** `:redir` also sees the errors that `:silent!` hides; the message history does not, but it can overflow. */
function errorsOf(history: string, output: readonly string[]): string[] {
  const remembered = withNewlines(history).split('\n');
  return (remembered.length > HISTORY_LENGTH ? output : remembered).filter((line) => NUMBERED_ERROR.test(line));
}

function filesOf({ home }: Remains, { files }: CaseInput, normalise: Rule): Observation['files'] {
  const names = [...new Set([...home.keys(), ...Object.keys(files)])].sort();
  const isUntouched = (name: string): boolean => Object.hasOwn(files, name) && home.get(name) === bytesOf(files[name]);
  const contents = (bytes: Bytes | undefined): string | null => (bytes === undefined ? null : normalise(textOf(bytes)));
  return Object.fromEntries(names.filter((name) => !isUntouched(name)).map((name) => [name, contents(home.get(name))]));
}

/** `undefined` where the driver did not reach its end. */
export function observe(remains: Remains, input: CaseInput): Outcome | undefined {
  const state = remains.readWork('state');
  const firstScript = /^5\n.*\n(?:<SNR>(\d+)_)?/.exec(state ?? '');
  if (!state || !firstScript) return undefined;
  const normalise = normaliser(remains.folders, input, Number(firstScript[1] ?? 1));
  const sections = sectionsOf(normalise(textOf(state)));
  if (sections.length < 5) return undefined;
  const [[quit, , mode, cursor, selection], text, marks] = sections;
  // Vim that runs out of input drops its text before VimLeavePre, but still counts the lines: the sections then slip.
  if (!marks.every((row) => MARK_ROW.test(row))) return undefined;
  const [results, [history]] = sections.slice(-2);
  const registers = sections.slice(3, -2).map(([head, ...lines]) => [head[0], { type: head.slice(1), lines }]);
  const output = outputOf(remains, normalise);
  const observation: Observation = {
    errors: errorsOf(history, output),
    output,
    text,
    cursor: positionOf(cursor),
    mode,
    selection: /^[vVsS\x16\x13]/.test(mode) ? positionOf(selection) : null,
    eval: results.map((result) =>
      withNewlines(result.startsWith('=') ? result.slice(1) : `throws ${result.replace(/^!(Vim\(call\):)?/, '')}`),
    ),
    registers: Object.fromEntries(registers),
    marks: Object.fromEntries(marks.map((row) => [row[0], positionOf(row)])),
    files: filesOf(remains, input, normalise),
    exit: quit ? remains.exitCode : null,
  };
  return { kind: 'observed', observation };
}

/** Why there is no observation, from how the editor ended and the last that it said. */
export function unobserved(
  { readWork, folders, exitCode }: Remains,
  input: CaseInput,
  stderr: Bytes,
  signal?: string,
): Outcome {
  const ending = signal ? `was ended by ${signal}` : `exited with ${exitCode}`;
  const hint = !signal && exitCode === 1 ? ', as Vim does when it waits for a key and none is left' : '';
  const said = normaliser(folders, input, 1)(textOf(stderr.trim() || (readWork('redirected') ?? '').trim()));
  const last = said.slice(-600).split(/\r?\n/).slice(-8).join('\n');
  return { kind: 'crashed', detail: `${ending} before the case could be observed${hint}${last && `:\n${last}`}` };
}

export const lacking = (features: readonly string[]): Outcome => ({
  kind: 'unsupported',
  detail: [...new Set(features)].map(textOf).join(', '),
});
