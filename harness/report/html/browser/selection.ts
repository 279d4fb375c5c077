// Which cases the search and the filters leave.
import { visible } from '../../../text/visible.ts';
import type { PageCase, PageData, PageResult } from '../page-data.ts';
import type { Address } from './address.ts';

export const FAILING = 'failing';
export const NOT_SAME = 'not-same';

const searchTexts = new WeakMap<PageCase, string>();

function searchText(item: PageCase): string {
  const { name, feature, place, facts, input, observed, results } = item;
  const said = results.flatMap(({ reason = '', detail = '', diffs = [] }) => [
    reason,
    detail,
    ...diffs.flatMap(({ rows }) => rows.map((row) => (typeof row === 'number' ? '' : row.right?.[1].join('')))),
  ]);
  const messages = observed.filter(([field]) => field === 'output').flatMap(([, lines]) => lines);
  const given = [input.text, input.setup, input.script, input.keys, input.eval].flat();
  const parts = [name, feature, place, ...facts.map(([, text]) => text), ...given, ...messages, ...said];
  return visible(parts.join(' ')).toLowerCase();
}

function holdsWords(item: PageCase, words: readonly string[]): boolean {
  if (words.length === 0) return true;
  const text = searchTexts.get(item) ?? searchText(item);
  searchTexts.set(item, text);
  return words.every((word) => text.includes(word));
}

/** A feature as the page and its links spell it. */
export const featureOf = (item: PageCase): string => visible(item.feature);

export const groupOf = (feature: string): string => feature.split('/')[0] || feature;

export const isUnder = (feature: string, prefix: string): boolean =>
  feature.startsWith(prefix) && (feature[prefix.length] ?? '/') === '/';

/** Those that fail the run come first. */
export function selectCases({ cases, targets }: PageData, { q, verdict, target, feature }: Address): PageCase[] {
  const words = q.toLowerCase().split(/\s+/).filter(Boolean);
  const column = targets.findIndex(({ name }) => name === target);
  const fits = (result: PageResult): boolean =>
    verdict === FAILING
      ? !!result.fails
      : verdict === NOT_SAME
        ? result.verdict !== 'same'
        : result.verdict === verdict;
  const hasVerdict = (item: PageCase): boolean =>
    column >= 0 ? fits(item.results[column]) : verdict === FAILING ? item.fails : item.results.some(fits);
  const rank = ({ fails, results }: PageCase): number => {
    if (column < 0) return fails ? 0 : results.some((result) => result.verdict !== 'same') ? 1 : 2;
    return results[column].fails ? 0 : results[column].verdict !== 'same' ? 1 : 2;
  };
  return cases
    .filter((item) => !feature || isUnder(featureOf(item), feature))
    .filter((item) => (!verdict || hasVerdict(item)) && holdsWords(item, words))
    .sort((one, other) => rank(one) - rank(other));
}
