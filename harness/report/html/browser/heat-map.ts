// The table of features by targets. A group of features opens while the filter is on it or in it.
import { VERDICTS } from '../../report.ts';
import type { PageCase, PageData, PageResult } from '../page-data.ts';
import { type Address, linkTo } from './address.ts';
import { type Child, element } from './dom.ts';
import { featureOf, groupOf, isUnder } from './selection.ts';

/** The least percentage of each shade, palest first. */
const SHADES = [100, 95, 80, 50, 0];
const STEPS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

interface Row {
  readonly feature: string;
  readonly label: string;
  readonly kind: 'all' | 'open' | 'closed' | 'single' | 'member';
  readonly cases: readonly PageCase[];
}

function rowsOf({ cases }: PageData, chosen: string): Row[] {
  const named = cases.map(featureOf);
  const features = [...new Set(named)].sort();
  const groups = [...new Set(features.map(groupOf))];
  const row = (feature: string, label: string, kind: Row['kind']): Row => {
    return { feature, label, kind, cases: cases.filter((_, at) => isUnder(named[at], feature)) };
  };
  const groupRows = (group: string): Row[] => {
    const members = features.filter((feature) => feature !== group && groupOf(feature) === group);
    if (members.length === 0) return [row(group, group, 'single')];
    if (groups.length > 1 && groupOf(chosen) !== group) return [row(group, group, 'closed')];
    return [row(group, group, 'open'), ...members.map((it) => row(it, it.slice(group.length + 1), 'member'))];
  };
  return [{ feature: '', label: 'All', kind: 'all', cases }, ...groups.flatMap(groupRows)];
}

function heatOf(results: readonly PageResult[]): { shade: string; text: Child; title: string } {
  const count = (verdict: string): number => results.filter((result) => result.verdict === verdict).length;
  // Rounded down, so that 100% means all.
  const percent = Math.floor((100 * count('same')) / Math.max(1, results.length));
  const failed = results.filter(({ fails }) => fails).length;
  const tally = VERDICTS.filter(count).map((verdict) => `${count(verdict)} ${verdict}`);
  return {
    shade: `shade-${SHADES.findIndex((least) => percent >= least)}`,
    text: [`${percent}%`, failed > 0 && [' ', element('b', { class: 'fails' }, `✗${failed}`)]],
    title: tally.join(', ') + (failed > 0 ? `; ${failed} failing` : ''),
  };
}

function tableRow({ targets }: PageData, { feature, label, kind, cases }: Row, address: Address): HTMLElement {
  const link = (target: string, attributes: Record<string, string>, text: Child): HTMLElement => {
    const isChosen = feature === address.feature && target === address.target;
    const place = { href: linkTo({ feature, target }), 'data-key': `${feature} ${target}` };
    return element('a', { ...attributes, ...place, tabindex: -1, 'aria-current': isChosen && 'true' }, text);
  };
  const cells = targets.map(({ name }, column) => {
    const { shade, text, title } = heatOf(cases.map(({ results }) => results[column]));
    return element('td', {}, link(name, { class: shade, title, 'aria-label': `${label}, ${name}: ${title}` }, text));
  });
  const count = element('td', { class: 'count' }, String(cases.length));
  return element('tr', { class: kind }, element('th', { scope: 'row' }, link('', {}, label)), count, cells);
}

function moveFocus(body: HTMLTableSectionElement, event: KeyboardEvent): void {
  if (!Object.hasOwn(STEPS, event.key) || event.altKey || event.metaKey) return;
  const grid = [...body.rows].map((row) => [...row.querySelectorAll('a')]);
  const from = event.target as HTMLAnchorElement;
  const row = grid.findIndex((links) => links.includes(from));
  const [down, right] = STEPS[event.key];
  const to = grid[row + down]?.[grid[row].indexOf(from) + right];
  event.preventDefault();
  if (!to) return;
  [from.tabIndex, to.tabIndex] = [-1, 0];
  to.focus();
}

export function legend({ targets }: PageData): HTMLElement {
  const swatch = (shade: string, text: string): Child => element('span', { class: `swatch ${shade}` }, text);
  const shades = SHADES.map((least, at) => swatch(`shade-${at}`, at === 0 ? '100%' : least ? `≥ ${least}` : 'less'));
  const partly = targets.map(({ scope }) => scope && element('p', {}, `† ${scope}`));
  const meaning = 'The share of cases that are the same as the reference. Arrow keys move, and Enter lists the cases.';
  const key = element('p', {}, shades, swatch('fails', '✗ fail the run'));
  return element('div', { class: 'legend' }, key, element('p', {}, meaning), partly);
}

/** It is one stop for Tab. */
export function heatMap(data: PageData, address: Address): Child {
  const column = (text: string, title?: string): Child => element('th', { scope: 'col', title }, text);
  const heads = data.targets.map(({ name, label, scope }) => column(scope ? `${name}\u00a0†` : name, scope ?? label));
  const head = element('thead', {}, element('tr', {}, column('Feature'), column('Cases'), heads));
  const rows = rowsOf(data, address.feature).map((row) => tableRow(data, row, address));
  const body = element('tbody', {}, rows);
  (body.querySelector('[aria-current]') ?? body.querySelector('a'))?.setAttribute('tabindex', '0');
  body.addEventListener('keydown', (event) => moveFocus(body, event));
  return element('table', { class: 'heat' }, head, body);
}
