// The report's front: notes, the heat map, and the cases under their filters.
import { plural } from '../../../text/visible.ts';
import { VERDICTS } from '../../report.ts';
import type { PageData } from '../page-data.ts';
import { type Address, amendAddress, currentAddress, linkTo } from './address.ts';
import { caseList } from './case-list.ts';
import { element, fill, labelled, prose } from './dom.ts';
import { heatMap, legend } from './heat-map.ts';
import { FAILING, featureOf, groupOf, NOT_SAME, selectCases } from './selection.ts';

type Choice = readonly [value: string, label: string];

function menu(name: keyof Address, choices: readonly Choice[]): HTMLSelectElement {
  const options = [['', 'any'], ...choices].map(([value, label]) => element('option', { value }, label));
  const select = element('select', { name }, options);
  select.addEventListener('change', () => {
    location.hash = linkTo({ ...currentAddress(), [name]: select.value, page: '' });
  });
  return select;
}

function menusOf({ cases, targets }: PageData): HTMLSelectElement[] {
  const plain = (values: readonly string[]): Choice[] => values.map((value) => [value, value]);
  const verdicts = VERDICTS.filter((it) => cases.some(({ results }) => results.some(({ verdict }) => verdict === it)));
  const features = [...new Set(cases.map(featureOf).flatMap((feature) => [groupOf(feature), feature]))].sort();
  const labels = targets.map(({ name, label }): Choice => [name, label]);
  return [
    menu('verdict', [[FAILING, 'fails the run'], [NOT_SAME, 'not the same'], ...plain(verdicts)]),
    menu('target', labels),
    menu('feature', plain(features)),
  ];
}

function remarks({ notes, staleEntries }: PageData): HTMLElement {
  const stale = staleEntries.map((text) => element('li', { class: 'problem' }, '✗ ', prose(text)));
  return element(
    'ul',
    { class: 'notes' },
    stale,
    notes.map((note) => element('li', {}, prose(note))),
  );
}

export class Overview {
  readonly root: HTMLElement;
  readonly search = element('input', { type: 'search', placeholder: 'name, input, output, reason' });
  private readonly map = element('div', { class: 'scrolls' });
  private readonly list = element('div');
  private readonly count = element('h2', { 'aria-live': 'polite', tabindex: -1 });
  private readonly clear = element('a', { href: '#' }, 'Clear the filters');
  private readonly menus: HTMLSelectElement[];

  constructor(private readonly data: PageData) {
    this.menus = menusOf(data);
    const controls = [labelled('search', this.search, '(press /)'), this.menus.map((it) => labelled(it.name, it))];
    const filters = element('div', { class: 'filters', role: 'search' }, controls);
    const features = element('section', {}, element('h2', {}, 'Features'), this.map, legend(data));
    const cases = element('section', {}, element('div', { class: 'bar' }, this.count, this.clear), filters, this.list);
    this.root = element('div', {}, remarks(data), element('div', { class: 'overview' }, features, cases));
    this.search.addEventListener('input', () => {
      amendAddress({ q: this.search.value, page: '' });
      this.showCases(currentAddress());
    });
  }

  show(address: Address): void {
    this.search.value = address.q;
    for (const select of this.menus) select.value = address[select.name as keyof Address];
    const hadFocus = this.root.contains(document.activeElement);
    const wasOnCell = document.activeElement?.matches('.heat td a');
    fill(this.map, heatMap(this.data, address));
    this.showCases(address);
    if (hadFocus && !this.root.contains(document.activeElement)) this.count.focus();
    else if (wasOnCell && this.count.getBoundingClientRect().top > innerHeight / 2) this.count.scrollIntoView();
  }

  /** Puts the reader back where they left the list. */
  focusCase(id: string): void {
    const links = [...this.list.querySelectorAll<HTMLElement>('[data-key]')];
    (links.find((link) => link.dataset.key === id) ?? this.count).focus();
  }

  private showCases(address: Address): void {
    const cases = selectCases(this.data, address);
    const all = plural(this.data.cases.length, 'case');
    fill(this.count, cases.length < this.data.cases.length ? `${cases.length} of ${all}` : all);
    this.clear.hidden = !(address.q || address.verdict || address.target || address.feature);
    fill(this.list, caseList(this.data, cases, address));
  }
}
