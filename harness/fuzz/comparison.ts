import type { CaseInput } from '../cases/case.ts';
import { differingFields, disagreement } from '../compare/fields.ts';
import type { Observation, Outcome, Target } from '../targets/target.ts';
import { runBatch } from './shared-process.ts';
import { escapeRoute, GUARD, GUARD_TRACES, wasRefused } from './confinement.ts';
import type { Program } from './generators.ts';

export interface Disagreement {
  readonly program: Program;
  readonly reference: Observation;
  readonly outcome: Outcome;
}

/**
 * `unrepeatable`: the reference hung, crashed or did not repeat itself. `refused`: the program could have left its
 * folder. `declined`: an adapter has declared that it takes no such input.
 */
export type SetAside = 'unrepeatable' | 'refused' | 'declined';

export type Trial =
  | { readonly kind: 'same'; readonly reference: Observation }
  | ({ readonly kind: 'disagrees' } & Disagreement)
  | { readonly kind: SetAside };

export interface Side {
  readonly target: Target;
  /** It can reach real files, so it needs the guard. */
  readonly guarded: boolean;
}

const observed = (observation: Observation): Outcome => ({ kind: 'observed', observation });

function runFresh({ target, guarded }: Side, input: CaseInput): Promise<Outcome> {
  return target.run(target.kind === 'adapter' ? input : { ...input, setup: guarded ? GUARD : GUARD_TRACES });
}

async function runTogether(
  { target }: Side,
  programs: readonly Program[],
): Promise<Map<Program, Observation | undefined>> {
  const sociable = target.kind === 'editor' ? programs.filter(({ alone }) => !alone) : [];
  const observations = await runBatch(
    target,
    sociable.map(({ input }) => input),
  );
  return new Map(sociable.map((program, index) => [program, observations[index]]));
}

/** Holds a target against a reference, in as few processes as will do. */
export class Comparison {
  constructor(
    readonly reference: Side,
    readonly subject: Side,
  ) {}

  /** One trial for each program, in order. Fresh processes are started only as the trials are asked for. */
  async *trials(programs: readonly Program[]): AsyncGenerator<Trial> {
    const safe = programs.filter(({ input }) => escapeRoute(input) === undefined);
    const ofReference = await runTogether(this.reference, safe);
    const ofSubject = await runTogether(this.subject, safe);
    for (const program of programs) {
      yield safe.includes(program)
        ? this.trial(program, ofReference.get(program), ofSubject.get(program))
        : { kind: 'refused' };
    }
  }

  private agree(reference: Observation, outcome: Outcome): boolean {
    const { scope } = this.subject.target;
    return outcome.kind === 'observed' && differingFields(reference, outcome.observation, scope).length === 0;
  }

  private async trial(program: Program, batched?: Observation, subjectBatched?: Observation): Promise<Trial> {
    const { input } = program;
    const first = batched ? observed(batched) : await runFresh(this.reference, input);
    if (wasRefused(first)) return { kind: 'refused' };
    if (first.kind !== 'observed') return { kind: 'unrepeatable' };
    const reference = first.observation;
    if (subjectBatched && this.agree(reference, observed(subjectBatched))) return { kind: 'same', reference };
    const outcome = await runFresh(this.subject, input);
    if (this.agree(reference, outcome)) return { kind: 'same', reference };
    if (outcome.kind !== 'observed' && outcome.declared) return { kind: 'declined' };
    if (outcome.kind !== 'observed' && !batched) return { kind: 'disagrees', program, reference, outcome };
    return this.confirm(program, first, batched !== undefined, outcome);
  }

  /** A difference counts once the reference has done the same twice, at least once in a fresh process. */
  private async confirm(program: Program, earlier: Outcome, wasBatched: boolean, outcome: Outcome): Promise<Trial> {
    const fresh = await runFresh(this.reference, program.input);
    if (wasRefused(fresh)) return { kind: 'refused' };
    if (fresh.kind !== 'observed') return { kind: 'unrepeatable' };
    const reference = fresh.observation;
    if (disagreement(earlier, fresh) === undefined) return { kind: 'disagrees', program, reference, outcome };
    if (!wasBatched) return { kind: 'unrepeatable' };
    return this.agree(reference, outcome) ? { kind: 'same', reference } : this.confirm(program, fresh, false, outcome);
  }

  /** What sets a disagreement apart at first sight: the fields that differ, or the start of the failure. */
  symptoms({ reference, outcome }: Disagreement): string[] {
    if (outcome.kind === 'observed') return differingFields(reference, outcome.observation, this.subject.target.scope);
    return [`${outcome.kind}: ${outcome.detail.split(outcome.kind === 'unsupported' ? ', ' : '\n')[0]}`];
  }
}
