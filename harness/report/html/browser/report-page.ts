// The script of the HTML report.
import type { PageData } from '../page-data.ts';
import { playground } from '../playground/playground.ts';
import { type Address, currentAddress, linkTo } from './address.ts';
import { caseView } from './case-view.ts';
import { element, embedded, fill } from './dom.ts';
import { Overview } from './overview.ts';

const data: PageData = JSON.parse(embedded('report'));
const overview = new Overview(data);
const main = element('main');
let shown: Address | undefined;

function showOverview(address: Address): void {
  const isComingBack = !overview.root.isConnected;
  if (isComingBack) fill(main, overview.root);
  overview.show(address);
  if (isComingBack && shown) overview.focusCase(shown.case);
}

function show(): void {
  const address = currentAddress();
  const item = data.cases.find(({ id }) => id === address.case);
  document.title = `${item?.name ?? (address.play ? 'Playground' : data.totals)} · vimparity`;
  if (address.case && !item) {
    const advice = element('a', { href: '#' }, 'See all cases.');
    fill(main, element('p', { class: 'empty' }, `This report has no case "${address.case}". `, advice));
  } else if (address.play) {
    const back = element(
      'a',
      { class: 'button', href: linkTo({ ...address, play: '' }) },
      `← ${item?.name ?? 'Cases'}`,
    );
    fill(main, element('nav', {}, back), playground(item?.input));
  } else if (item) fill(main, caseView(data, item, address));
  else showOverview(address);
  if (shown && !overview.root.isConnected) {
    if (!main.contains(document.activeElement)) main.querySelector('h2')?.focus();
    scrollTo(0, 0);
  }
  shown = address;
}

function focusSearch(event: KeyboardEvent): void {
  const isTyping = (event.target as Element).matches('input, textarea, select');
  if (event.key !== '/' || event.ctrlKey || event.metaKey || isTyping || !overview.root.isConnected) return;
  event.preventDefault();
  overview.search.focus();
}

const title = element('h1', {}, element('a', { href: '#' }, 'vimparity'));
const totals = element('span', { class: `badge ${data.passes ? 'agrees' : 'fails'}` }, data.totals);
const play = element('a', { class: 'last', href: linkTo({ play: '{}' }) }, 'Playground');
document.body.prepend(element('header', {}, title, totals, play), main);
addEventListener('hashchange', show);
addEventListener('keydown', focusSearch);
show();
