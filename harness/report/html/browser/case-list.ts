import { plural } from '../../../text/visible.ts';
import type { PageCase, PageData, PageResult } from '../page-data.ts';
import { type Address, linkTo } from './address.ts';
import { type Child, element } from './dom.ts';

export const PAGE_SIZE = 50;

export function badge({ verdict, fails }: PageResult, subject?: string): HTMLElement {
  const tone = fails ? 'fails' : verdict === 'same' ? 'agrees' : 'parts';
  return element('span', { class: `badge ${tone}` }, fails && '✗ ', subject && `${subject} `, verdict);
}

/** A badge for each verdict but `same`, naming the targets that have it. */
function badges({ targets }: PageData, { results, expectation }: PageCase, target: string): Child {
  const isOnOne = targets.some(({ name }) => name === target);
  const shown = targets
    .map(({ name }, at) => ({ name, ...results[at] }))
    .filter((it) => !isOnOne || it.name === target);
  const parting = shown.filter(({ verdict }) => verdict !== 'same');
  const kinds = parting.map((result) =>
    parting.filter((it) => it.verdict === result.verdict && it.fails === result.fails),
  );
  const subject = (kind: typeof parting): string =>
    `${kind.length > 2 ? plural(kind.length, 'target') : kind.map(({ name }) => name).join(', ')}:`;
  return [
    !!expectation?.problem && element('span', { class: 'badge fails' }, '✗ expect'),
    kinds.filter((kind, at) => kind[0] === parting[at]).map((kind) => badge(kind[0], subject(kind))),
    parting.length === 0 && badge({ verdict: 'same' }),
  ];
}

export function caseList(data: PageData, cases: readonly PageCase[], address: Address): Child {
  if (cases.length === 0) return element('p', { class: 'empty' }, 'No case matches.');
  const pages = Math.ceil(cases.length / PAGE_SIZE);
  const page = Math.max(1, Math.min(pages, parseInt(address.page) || 1));
  const rows = cases.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map((item) => {
    const title = element('span', { class: 'title' }, item.name, element('small', {}, item.feature));
    const verdicts = element('span', { class: 'badges' }, badges(data, item, address.target));
    const link = { href: linkTo({ ...address, page: '', case: item.id }), 'data-key': item.id };
    return element('li', {}, element('a', link, title, verdicts));
  });
  const turn = (to: number, text: string): Child =>
    element('a', { class: 'button', href: to >= 1 && to <= pages && linkTo({ ...address, page: String(to) }) }, text);
  const pager = [
    turn(page - 1, '← Previous'),
    element('span', {}, `Page ${page} of ${pages}`),
    turn(page + 1, 'Next →'),
  ];
  return [element('ul', { class: 'cases' }, rows), pages > 1 && element('nav', { 'aria-label': 'Pages' }, pager)];
}
