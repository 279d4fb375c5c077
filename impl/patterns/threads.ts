// The threads of the matcher: where each stands in the program, and what it has captured.
import { LimitError } from '../errors/errors.ts';
import { Op, type Step } from './program.ts';

/** Start and end of the match and of each group as indexes into the subject, -1 where unset. Never changed once shared. */
export type Registers = number[];

export const MAX_THREADS = 1_000_000;

export class Threads {
  readonly steps: Step[] = [];
  readonly registers: Registers[] = [];
  /** Where a thread that took several characters at once goes on. */
  readonly resumeAt: number[] = [];
  count = 0;

  add(step: Step, registers: Registers, resumeAt: number): void {
    const index = this.count++;
    if (index > MAX_THREADS) throw new LimitError('A pattern has too many ways to match');
    this.steps[index] = step;
    this.registers[index] = registers;
    this.resumeAt[index] = resumeAt;
  }
}

export function withRegister(registers: Registers, slot: number, value: number): Registers {
  const copy = registers.slice();
  copy[slot] = value;
  return copy;
}

/** The last register keeps the start that `\zs` does not move. */
export function startingAt(unset: Registers, at: number): Registers {
  const registers = withRegister(unset, 0, at);
  registers[registers.length - 1] = at;
  return registers;
}

/** Marks the steps that the threads reach at this place without passing a check (see `hasRivalBranches`). */
export function claimSteps(threads: Threads, at: number, visit: number): void {
  const waiting: [Step, Registers][] = [];
  for (let index = threads.count - 1; index >= 0; index--) {
    if (threads.resumeAt[index] <= at) waiting.push([threads.steps[index], threads.registers[index]]);
  }
  claimFrom(waiting, at, visit, 0);
}

/** Marks the steps, not yet claimed, that lie before any further check. */
export function claimFrom(waiting: [Step, Registers][], at: number, visit: number, check: number): void {
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [step, registers] = next;
    if (step.claimVisit === visit) continue;
    step.claimVisit = visit;
    step.claim = registers;
    step.claimCheck = check;
    if (step.op === Op.Fork) waiting.push([step.other, registers]);
    if (step.op === Op.Fork || step.op === Op.Close) waiting.push([step.next, registers]);
    if (step.op === Op.Open)
      waiting.push([step.next, step.slot < 0 ? registers : withRegister(registers, step.slot, at)]);
  }
}

/** A thread that passed a check gives way to an earlier claim whose groups start where its own do. */
export function isClaimed(
  { claim, claimVisit, claimCheck }: Step,
  registers: Registers,
  visit: number,
  check: number,
): boolean {
  return (
    claimVisit === visit &&
    claimCheck !== check &&
    registers.every((start, slot) => slot % 2 === 1 || start === claim![slot])
  );
}
