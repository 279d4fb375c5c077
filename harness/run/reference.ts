// What each case's targets are held against.
import type { Case } from '../cases/case.ts';
import { disagreement } from '../compare/fields.ts';
import type { ReferenceReport } from '../report/report.ts';
import type { Recordings } from '../store/recordings.ts';
import type { Observation, Outcome, Target } from '../targets/target.ts';

/** The Vim that the engine follows. Where it has recorded a case, it is the reference for every target. */
export const REFERENCE_VIM = 'vim-9.0.1378';

export interface ReferenceRule {
  readonly live?: Target;
  /** Only this editor will do, live or recorded. Otherwise a recording of another Vim comes before `live`. */
  readonly only?: string;
}

export const recordingProblem = (editor: string, found: 'stale' | undefined): string =>
  found
    ? `the recording of ${editor} is stale, since the case has changed: run \`vimparity record\``
    : `no recording of ${editor}: run \`vimparity record\` where that editor is installed`;

function editorFor(item: Case, { live, only }: ReferenceRule, recordings: Recordings): string {
  if (only) return only;
  const vims = recordings.editorsOf(item.file).filter((id) => id.startsWith('vim-'));
  const preferred = [REFERENCE_VIM, live?.id ?? ''].filter((id) => vims.includes(id));
  return [...preferred, ...vims].find((id) => recordings.find(item, id)) ?? live?.id ?? REFERENCE_VIM;
}

export class Reference {
  readonly id: string;
  /** Missing where a recording is the reference. */
  readonly live: Target | undefined;
  observation: Observation | undefined;
  /** Why the case is invalid. */
  problem: string | undefined;
  private readonly recording: Outcome | 'stale' | undefined;
  private isConfirmed = false;

  constructor(
    private readonly item: Case,
    rule: ReferenceRule,
    recordings: Recordings,
  ) {
    this.id = editorFor(item, rule, recordings);
    this.live = rule.live?.id === this.id ? rule.live : undefined;
    this.recording = recordings.find(item, this.id);
  }

  async establish(): Promise<void> {
    const { recording } = this;
    const outcome = this.live ? await this.live.run(this.item) : recording;
    if (typeof outcome !== 'object') return this.refuse(recordingProblem(this.id, outcome));
    if (outcome.kind !== 'observed')
      return this.refuse(`${this.id} cannot run it (${outcome.kind}): ${outcome.detail}`);
    this.observation = outcome.observation;
    if (!this.live || typeof recording !== 'object') return;
    const fields = disagreement(recording, outcome);
    if (fields) this.refuse(`${this.id} does not repeat its recording (${fields}): mend the case, or record again`);
    this.isConfirmed = true;
  }

  /** Makes sure that the live reference does the same twice. Its agreeing with its recording is proof enough. */
  async confirm(): Promise<void> {
    const { live, observation } = this;
    if (this.isConfirmed || !live || !observation) return;
    this.isConfirmed = true;
    const fields = disagreement({ kind: 'observed', observation }, await live.run(this.item));
    if (fields) this.refuse(`${this.id} does not repeat itself (${fields})`);
  }

  report(): ReferenceReport {
    const { id, live, observation } = this;
    const isStale = live && this.recording === 'stale';
    return { id, recorded: !live, ...(observation && { observation }), ...(isStale && { staleRecording: true }) };
  }

  private refuse(problem: string): void {
    this.problem = problem;
    this.observation = undefined;
  }
}
