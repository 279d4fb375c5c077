import type { DiffCell, DiffRow, PageDiff } from '../page-data.ts';
import { drawn } from './code.ts';
import { type Child, element } from './dom.ts';

function cell(line: DiffCell | undefined, change: 'del' | 'ins' | undefined): Child {
  if (!line) return element('td', { class: 'absent' });
  const pieces = line[1].map((piece, at) =>
    at % 2 && change && piece ? element(change, {}, drawn(piece)) : drawn(piece),
  );
  const note = !!change && line[1].join('') === '' && element('i', { class: 'gap' }, 'empty line');
  return element('td', { class: change }, element('div', { 'data-line': line[0] }, pieces, note));
}

function tableRow(row: DiffRow): Child {
  if (typeof row === 'number') return element('tr', {}, element('td', { class: 'gap', colspan: 2 }, `… ${row} more`));
  return element('tr', {}, cell(row.left, row.same ? undefined : 'del'), cell(row.right, row.same ? undefined : 'ins'));
}

export function diffTable(diffs: readonly PageDiff[], sides: readonly [string, string]): Child {
  const heads = sides.map((side) => element('th', { scope: 'col' }, side));
  const bodies = diffs.map(({ field, rows }) => {
    const heading = element('tr', {}, element('th', { scope: 'rowgroup', colspan: 2 }, field));
    return element('tbody', { class: 'code' }, heading, rows.map(tableRow));
  });
  return (
    diffs.length > 0 && element('table', { class: 'diff' }, element('thead', {}, element('tr', {}, heads)), bodies)
  );
}
