import { isDeepStrictEqual } from 'node:util';
import type { Result } from '../report/report.ts';
import type { KnownEntry } from '../store/known.ts';
import type { Observation, Outcome, Scope } from '../targets/target.ts';
import { differingFields, narrowed } from './fields.ts';

/** What a target did, before anything is known about it. */
function compare(reference: Observation, outcome: Outcome, scope: Scope | undefined): Result {
  if (outcome.kind !== 'observed') {
    const { kind, detail, declared } = outcome;
    return { verdict: kind, fails: !declared, detail, ...(declared && { declared }) };
  }
  const fields = differingFields(reference, outcome.observation, scope);
  if (fields.length === 0) return { verdict: 'same', fails: false };
  const observation = narrowed(outcome.observation, scope);
  const observed = Object.fromEntries(fields.map((field) => [field, observation[field]]));
  return { verdict: 'differs', fails: true, observed };
}

function withEntry(result: Result, { reason, verdict, observed }: KnownEntry): Result {
  if (result.verdict === 'same') return { verdict: 'fixed', fails: true, reason };
  if (result.verdict === verdict) return { ...result, fails: false, reason };
  if (result.verdict !== 'differs') return result;
  if (isDeepStrictEqual(result.observed, observed)) return { ...result, verdict: 'known', fails: false, reason };
  return { ...result, detail: 'not the difference that is listed as known' };
}

export function judge(reference: Observation, outcome: Outcome, scope?: Scope, entry?: KnownEntry): Result {
  const result = compare(reference, outcome, scope);
  return entry ? withEntry(result, entry) : result;
}

export const invalid = (detail: string): Result => ({ verdict: 'invalid', fails: true, detail });
