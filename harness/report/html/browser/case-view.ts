// One case: its input, what the reference did, and how each target parts from that.
import { linesOf } from '../../../cases/case.ts';
import type { PageCase, PageData, PageResult, PageTarget } from '../page-data.ts';
import { type Address, linkTo } from './address.ts';
import { badge, PAGE_SIZE } from './case-list.ts';
import { codeBlock } from './code.ts';
import { diffTable } from './diff-table.ts';
import { type Child, element, fields, prose } from './dom.ts';
import { featureOf, selectCases } from './selection.ts';

interface Party {
  readonly result: PageResult;
  readonly targets: PageTarget[];
}

const card = (heading: Child, ...body: Child[]): HTMLElement =>
  element('section', { class: 'card' }, element('h3', {}, heading), body);

function inputCard({ input }: PageCase): Child {
  const { text, cursor, files, runtimepath = [], setup, script, keys } = input;
  const block = (source?: string): Child => source !== undefined && codeBlock(linesOf(source));
  const rows = fields([
    ['text', (text.length > 1 || !!text[0]) && codeBlock(text, cursor)],
    ...Object.entries(files).map(([name, contents]) => [`file ${name}`, block(contents)] as const),
    ['runtimepath', runtimepath.length > 0 && codeBlock(runtimepath)],
    ['setup', block(setup)],
    ['script', block(script)],
    ['keys', keys !== undefined && codeBlock([keys])],
    ['eval', input.eval.length > 0 && codeBlock(input.eval)],
  ]);
  return card('Input', rows);
}

function referenceCard({ reference, observed, cursor }: PageCase): Child {
  const rows = observed.map(([field, lines]): [string, Child] => {
    if (field === 'marks') return [field, codeBlock([lines.join(', ')])];
    return [field, codeBlock(lines, field === 'text' ? cursor : undefined)];
  });
  return card(`What ${reference} did`, rows.length > 0 ? fields(rows) : element('p', {}, 'It gave no result.'));
}

/** Targets that did the same for the same reason share a card. */
function partiesOf({ targets }: PageData, { results }: PageCase, chosen: string): Party[] {
  const parties = new Map<string, Party>();
  results.forEach((result, at) => {
    const key = JSON.stringify({ ...result, rerun: undefined });
    parties.set(key, parties.get(key) ?? { result, targets: [] });
    parties.get(key)?.targets.push(targets[at]);
  });
  const rank = ({ result, targets: members }: Party): number =>
    members.some(({ name }) => name === chosen) ? 0 : result.fails ? 1 : result.verdict === 'same' ? 3 : 2;
  return [...parties.values()].sort((one, other) => rank(one) - rank(other));
}

function partyCard(item: PageCase, { result, targets }: Party): Child {
  const { reason, detail, diffs = [], rerun } = result;
  return card(
    [badge(result), ' ', targets.map(({ label }) => label).join(', ')],
    reason !== undefined && element('p', { class: 'reason' }, element('b', {}, 'Reason: '), prose(reason)),
    detail !== undefined && codeBlock(detail.split('\n')),
    diffTable(diffs, [item.reference, targets.map(({ name }) => name).join(', ')]),
    targets.map(({ scope }) => scope && element('p', { class: 'aside' }, `† ${scope}`)),
    rerun && element('p', { class: 'aside' }, 'Run it again: ', element('code', { class: 'command' }, rerun)),
  );
}

function expectationCard({ expectation, reference }: PageCase): Child {
  if (!expectation) return undefined;
  const { problem, diffs } = expectation;
  const mark = element('span', { class: `badge ${problem ? 'fails' : 'parts'}` }, problem ? '✗ expect' : 'erratum');
  const heading = [mark, ' ', prose(problem ?? 'the reference does not meet `expect`')];
  return card(heading, diffTable(diffs, ['expect', reference]));
}

function navigation(data: PageData, item: PageCase, address: Address): Child {
  const cases = selectCases(data, address);
  const at = cases.indexOf(item);
  const page = at < PAGE_SIZE ? '' : String(Math.floor(at / PAGE_SIZE) + 1);
  const button = (key: string, to: Address | undefined, text: string): Child =>
    element('a', { class: 'button', 'data-key': key, href: to && linkTo(to) }, text);
  const neighbour = (other?: PageCase): Address | undefined => other && { ...address, case: other.id };
  const steps = [
    button('previous', neighbour(cases[at - 1]), 'Previous'),
    element('span', {}, `${at + 1} of ${cases.length}`),
    button('next', neighbour(cases[at + 1]), 'Next'),
  ];
  const back = button('list', { ...address, case: '', page }, '← Cases');
  return element('nav', { 'aria-label': 'Cases' }, back, at >= 0 && element('span', { class: 'steps' }, steps));
}

export function caseView(data: PageData, item: PageCase, address: Address): Child {
  const play = { class: 'button primary', href: linkTo({ ...address, play: '{}' }) };
  const feature = element('a', { href: linkTo({ feature: featureOf(item) }) }, item.feature);
  const facts = item.facts.map(([label, text]) => [` · ${label}: `, prose(text)]);
  const results = partiesOf(data, item, address.target).map((party) => partyCard(item, party));
  return [
    navigation(data, item, address),
    element(
      'div',
      { class: 'bar' },
      element('h2', { tabindex: -1 }, item.name),
      element('a', play, 'Open in the playground'),
    ),
    element('p', { class: 'aside' }, feature, ` · ${item.place}`, facts),
    element(
      'div',
      { class: 'case' },
      inputCard(item),
      element('div', {}, expectationCard(item), results),
      referenceCard(item),
    ),
  ];
}
