// The targets of a run, live or recorded.
import type { Case } from '../cases/case.ts';
import { UsageError } from '../failure.ts';
import type { TargetReport } from '../report/report.ts';
import { byVersion, type Recordings } from '../store/recordings.ts';
import { findProgram, openTarget } from '../targets/spec.ts';
import type { Target, TargetOptions } from '../targets/target.ts';

export interface Column extends TargetReport {
  /** Missing for a recorded editor. */
  readonly live?: Target;
  /** Found on PATH, and not asked for. */
  readonly found?: true;
}

function liveColumn(live: Target, spec: string): Column {
  const { name, id, kind, scope } = live;
  return { name, id, kind, spec, recorded: false, ...(scope && { scope }), live };
}

/** The editor in `recorded:EDITOR`, '' for `recorded` alone, and `undefined` for any other spec. */
export const recordedEditor = (spec: string): string | undefined => /^recorded(?::|$)(.*)/.exec(spec)?.[1];

export function recordedColumns(editor: string, cases: readonly Case[], recordings: Recordings): Column[] {
  const all = [...new Set(cases.flatMap((item) => recordings.editorsOf(item.file)))].sort(byVersion);
  const ids = all.filter((id) => editor === '' || id === editor);
  if (ids.length === 0) {
    const there = all.length > 0 ? `there are ${all.join(', ')}` : 'make some with `vimparity record`';
    throw new UsageError(`these cases have no recordings${editor && ` of ${editor}`}: ${there}`);
  }
  return ids.map((id) => ({ name: id, id, kind: 'editor', spec: `recorded:${id}`, recorded: true }));
}

/** Opens each spec once, and closes them all at the end. */
export class Targets {
  private readonly opened = new Map<string, Target>();

  constructor(private readonly options: TargetOptions) {}

  async open(spec: string): Promise<Target> {
    const target = this.opened.get(spec) ?? (await openTarget(spec, this.options));
    this.opened.set(spec, target);
    return target;
  }

  /** With no specs: impl, and the editors on PATH. `recorded` gives the columns for a recorded editor. */
  async columns(specs: readonly string[], recorded: (editor: string) => Column[]): Promise<Column[]> {
    const columns: Column[] = [];
    for (const spec of new Set(specs.length > 0 ? specs : ['impl'])) {
      const editor = recordedEditor(spec);
      columns.push(...(editor === undefined ? [liveColumn(await this.open(spec), spec)] : recorded(editor)));
    }
    for (const spec of specs.length > 0 ? [] : ['vim', 'nvim'].filter(findProgram)) {
      columns.push({ ...liveColumn(await this.open(spec), spec), found: true });
    }
    const twin = columns.find(({ name }, index) => columns.findIndex((other) => other.name === name) < index);
    if (twin) throw new UsageError(`two targets are named "${twin.name}"`);
    return columns;
  }

  async close(): Promise<void> {
    await Promise.all([...this.opened.values()].map((target) => target.close?.()));
  }
}
