import { execa } from 'execa';

export interface Tally {
  readonly passed: number;
  readonly failed: number;
  /** What was not checked, and why. */
  readonly skipped?: readonly string[];
  /** Shown where something failed. */
  readonly log?: string;
}

export interface Step {
  /** Its first word chooses it: `npm test -- lint`. */
  readonly name: string;
  /** It only waits for a tool that uses one processor, so it runs beside the other steps. */
  readonly aside?: true;
  run(): Promise<Tally>;
}

export const skip = (why: string): Tally => ({ passed: 0, failed: 0, skipped: [why] });

/** One check, which fails if there are any problems. */
export const check = (problems: readonly string[]): Tally => ({
  passed: Number(problems.length === 0),
  failed: Number(problems.length > 0),
  log: problems.join('\n'),
});

export const sum = (tallies: readonly Tally[]): Tally => ({
  passed: tallies.reduce((total, { passed }) => total + passed, 0),
  failed: tallies.reduce((total, { failed }) => total + failed, 0),
  skipped: tallies.flatMap(({ skipped = [] }) => skipped),
  log: tallies.flatMap(({ failed, log }) => (failed > 0 && log ? [log] : [])).join('\n'),
});

/** A program among the development dependencies. */
export async function tool(command: string, ...args: string[]): Promise<Tally> {
  const { failed, all, shortMessage } = await execa(command, args, { preferLocal: true, all: true, reject: false });
  return check(failed ? [all || `${shortMessage}`] : []);
}
