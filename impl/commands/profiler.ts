// `:help profiling`
import type { Editor } from '../editor/editor.ts';
import { defineState } from '../editor/feature-state.ts';
import { expandEnvironment, hostPath } from '../editor/file-paths.ts';
import { scriptsOf, shownScriptName } from '../editor/scripts.ts';
import type { SourceContext } from '../editor/source-context.ts';
import { setVimVariable } from '../editor/vim-variables.ts';
import { fail } from '../errors/errors.ts';
import type { CommandTable, Invocation } from '../script/command-table.ts';
import type { Body } from '../script/lines/body.ts';
import { interpreterOf } from '../script/state.ts';
import type { Watcher } from '../script/watcher.ts';
import type { Bytes } from '../text/bytes.ts';
import { isInside, parsePoint, removePoint, type Point } from './breakpoints.ts';

/** Milliseconds. `inner` is the part of `total` that went to other functions and scripts. */
class Tally {
  count = 0;
  total = 0;
  inner = 0;
}

class Subject extends Tally {
  readonly lines = new Map<number, Tally>();

  constructor(
    readonly context: SourceContext,
    readonly body: Body,
  ) {
    super();
  }
}

/** A script or function that is running. It has no subject if it is not profiled. */
interface Visit {
  readonly subject: Subject | undefined;
  readonly start: number;
  line: Tally | undefined;
  lineStart: number;
}

const MOST_RANKED = 20;

const profileState = defineState(() => ({
  file: undefined as Bytes | undefined,
  points: [] as (Point & { readonly withFunctions: boolean })[],
  subjects: new Map<Bytes, Subject>(),
  visits: [] as Visit[],
  pausedAt: undefined as number | undefined,
  pausedFor: 0,
}));

function now(vim: Editor): number {
  const { pausedAt, pausedFor } = profileState(vim);
  return (pausedAt ?? vim.host.clock.now()) - pausedFor;
}

function isProfiled(vim: Editor, context: SourceContext): boolean {
  const script = { kind: 'script', name: scriptsOf(vim)[context.scriptId - 1]?.path ?? '' } as const;
  return profileState(vim).points.some(
    (point) => isInside(vim, point, context) || (point.withFunctions && isInside(vim, point, script)),
  );
}

function endLine(visit: Visit, time: number): void {
  if (visit.line) visit.line.total += time - visit.lineStart;
  visit.line = undefined;
}

const PROFILER: Watcher = {
  enter(vim, body) {
    const { subjects, visits, pausedAt } = profileState(vim);
    const { context } = vim;
    if (!subjects.has(context.name) && isProfiled(vim, context)) subjects.set(context.name, new Subject(context, body));
    visits.push({
      subject: pausedAt === undefined ? subjects.get(context.name) : undefined,
      start: now(vim),
      line: undefined,
      lineStart: 0,
    });
  },
  leave(vim) {
    const { visits } = profileState(vim);
    const visit = visits.pop();
    if (!visit) return;
    const spent = now(vim) - visit.start;
    endLine(visit, visit.start + spent);
    if (visit.subject)
      [visit.subject.count, visit.subject.total] = [visit.subject.count + 1, visit.subject.total + spent];
    for (const tally of [visits.at(-1)?.subject, visits.at(-1)?.line]) if (tally) tally.inner += spent;
  },
  before(vim, { line, start, action }, isSkipped) {
    const visit = profileState(vim).visits.at(-1);
    if (!visit?.subject || line.number === 0 || start > 0) return;
    const time = now(vim);
    endLine(visit, time);
    visit.lineStart = time;
    if (action.kind === 'nothing' || (isSkipped && !/^(?:end|else)/.test(action.kind))) return;
    visit.line = visit.subject.lines.get(line.number) ?? new Tally();
    visit.line.count++;
    visit.subject.lines.set(line.number, visit.line);
  },
};

const seconds = (milliseconds: number): Bytes => (milliseconds / 1000).toFixed(6).padStart(10);

/** Where the two times are equal, only the one that is `preferred` is shown. */
function row(tally: Tally | undefined, preferred: 'total' | 'self'): Bytes {
  if (!tally?.count) return ' '.repeat(28);
  const shown = (time: number, column: typeof preferred): Bytes =>
    tally.inner === 0 && column !== preferred ? ' '.repeat(10) : seconds(time);
  return `${String(tally.count).padStart(5)} ${shown(tally.total, 'total')} ${shown(tally.total - tally.inner, 'self')} `;
}

function section(vim: Editor, subject: Subject): Bytes[] {
  const { kind, name, scriptId, definedAt } = subject.context;
  const times = `${subject.count} time${subject.count === 1 ? '' : 's'}`;
  const defined = scriptId > 0 ? [`    Defined: ${shownScriptName(vim, scriptId)}:${definedAt}`] : [];
  return [
    ...(kind === 'script'
      ? [`SCRIPT  ${name}`, `Sourced ${times}`]
      : [`FUNCTION  ${name}()`, ...defined, `Called ${times}`]),
    `Total time: ${seconds(subject.total)}`,
    ` Self time: ${seconds(subject.total - subject.inner)}`,
    '',
    'count  total (s)   self (s)',
    ...subject.body.lines.map(({ number, text }) => row(subject.lines.get(number), 'self') + text),
    '',
  ];
}

function ranking(functions: readonly Subject[], by: 'total' | 'self'): Bytes[] {
  const time = ({ total, inner }: Subject): number => (by === 'total' ? total : total - inner);
  const first = functions.toSorted((a, b) => time(b) - time(a)).slice(0, MOST_RANKED);
  const rows = first.map((subject) => `${row(subject, by)} ${subject.context.name}()`);
  return [`FUNCTIONS SORTED ON ${by.toUpperCase()} TIME`, 'count  total (s)   self (s)  function', ...rows, ''];
}

/** Also when the editor ends. */
export function writeProfile(vim: Editor): void {
  const { file, subjects } = profileState(vim);
  if (file === undefined) return;
  const ofKind = (kind: Bytes): Subject[] => [...subjects.values()].filter(({ context }) => context.kind === kind);
  const functions = ofKind('function');
  const rankings = functions.length > 0 ? [...ranking(functions, 'total'), ...ranking(functions, 'self')] : [];
  const lines = [...[...ofKind('script'), ...functions].flatMap((subject) => section(vim, subject)), ...rankings];
  if (!vim.host.files.write(hostPath(vim, file), lines.map((line) => `${line}\n`).join(''))) fail(484, file);
}

function setFile(vim: Editor, file: Bytes | undefined): void {
  const interpreter = interpreterOf(vim);
  Object.assign(profileState(vim), { file, subjects: new Map(), visits: [], pausedAt: undefined });
  interpreter.watchers = [
    ...interpreter.watchers.filter((each) => each !== PROFILER),
    ...(file === undefined ? [] : [PROFILER]),
  ];
  setVimVariable(vim, 'profiling', Number(file !== undefined));
}

function profile(vim: Editor, { argument, bang }: Invocation): void {
  const state = profileState(vim);
  const file = /^start[ \t]+([^]+)/.exec(argument)?.[1];
  if (file !== undefined) return setFile(vim, expandEnvironment(vim, file));
  if (state.file === undefined) fail(750);
  if (argument === 'pause') state.pausedAt ??= vim.host.clock.now();
  else if (argument === 'continue') {
    if (state.pausedAt !== undefined) state.pausedFor += vim.host.clock.now() - state.pausedAt;
    state.pausedAt = undefined;
  } else if (argument === 'dump' || argument === 'stop') {
    writeProfile(vim);
    if (argument === 'stop') setFile(vim, undefined);
  } else state.points.push({ ...parsePoint(vim, argument, true), withFunctions: bang });
}

export const profilerCommands: CommandTable = {
  profile: { bang: true, argument: 'optional', run: profile },
  profdel: {
    argument: 'optional',
    run: (vim, { argument }) =>
      void (profileState(vim).points = removePoint(vim, profileState(vim).points, argument, true)),
  },
};
