// What the engine has, whether or not a case reaches it.
import { inventory } from '../../impl/index.ts';
import { engineTarget } from '../targets/engine.ts';
import type { Item, Kind } from './census.ts';

export interface EngineRow {
  readonly kind: string;
  readonly name: string;
  readonly noEffect?: boolean;
}

/** These are no rows of a dispatcher's table, so the engine is asked with `exists()` and this prefix. */
const PREFIXES: Partial<Record<Kind, string>> = { option: '+', variable: 'v:', event: '##' };

export async function engineRows(census: readonly Item[], timeout: number): Promise<EngineRow[]> {
  const asked = census
    .filter(({ kind }) => PREFIXES[kind])
    .map(({ kind, tag }) => ({ kind, name: tag.replace(/^v:|'/g, '') }));
  const questions = asked.map(({ kind, name }) => `exists('${PREFIXES[kind]}${name}')`);
  const outcome = await engineTarget('impl', { timeout }).run({
    text: [''],
    cursor: [1, 1],
    files: {},
    eval: questions,
  });
  if (outcome.kind !== 'observed') throw new Error(`the engine did not say what it has: ${outcome.detail}`);
  return [...asked.filter((_, index) => outcome.observation.eval[index] === '1'), ...inventory()];
}
