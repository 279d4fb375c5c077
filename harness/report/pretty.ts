import { diffWordsWithSpace } from 'diff';
import picocolors from 'picocolors';
import { visible } from '../text/visible.ts';
import type { DiffLine } from './field-lines.ts';
import { type FieldDiff, type Finding, newFindings, placeOf, staleEntryText } from './findings.ts';
import { type CaseReport, passes, type Report } from './report.ts';
import { byFeature, notes, tallyText, targetLabel, totalsLine } from './summary.ts';

export type Colours = ReturnType<typeof picocolors.createColors>;

/** How many differences of the targets that only inform are shown. */
const INFORMING_SHOWN = 3;

const indent = (text: string): string => text.replace(/^/gm, '  ');

/** Where one line stands against one other, the words that differ stand out. */
function markedWords(lines: readonly DiffLine[], index: number, colours: Colours): string {
  const { sign, text } = lines[index];
  const at = sign === '-' ? index : index - 1;
  const signs = [-1, 0, 1, 2].map((step) => lines[at + step]?.sign ?? ' ').join('');
  if (!colours.isColorSupported || !/^[^-]-\+[^+]$/.test(signs)) return text;
  return diffWordsWithSpace(lines[at].text, lines[at + 1].text)
    .filter((part) => !(sign === '-' ? part.added : part.removed))
    .map((part) => (part.added || part.removed ? colours.inverse(part.value) : part.value))
    .join('');
}

export function prettyDiff({ field, lines }: FieldDiff, sides: Finding['sides'], colours: Colours): string {
  const drawn = lines.map(({ sign, text }, index) => {
    if (sign !== '-' && sign !== '+') return colours.dim(`  ${sign} ${text}`);
    return (sign === '-' ? colours.red : colours.green)(`  ${sign} ${markedWords(lines, index, colours)}`);
  });
  return [`${field} (${colours.red(`- ${sides[0]}`)}, ${colours.green(`+ ${sides[1]}`)})`, ...drawn].join('\n');
}

function prettyFinding({ fails, headline, detail, sides, diffs, rerun }: Finding, colours: Colours): string {
  const body = [detail, ...diffs.map((diff) => prettyDiff(diff, sides, colours)), rerun && colours.dim(rerun)];
  const head = fails ? colours.red(`✗ ${headline}`) : colours.yellow(`· ${headline} (informs)`);
  return [head, ...body.flatMap((part) => (part ? [indent(part)] : []))].join('\n');
}

function differences(report: Report, colours: Colours): string[] {
  let informing = 0;
  return report.cases.flatMap((item) => {
    const findings = newFindings(report, item).filter(({ fails }) => fails || informing++ < INFORMING_SHOWN);
    if (findings.length === 0) return [];
    const body = findings.map((finding) => indent(prettyFinding(finding, colours)));
    return [[`${colours.cyan(placeOf(item))} ${colours.bold(visible(item.name))}`, ...body].join('\n')];
  });
}

function table({ cases, targets }: Report, colours: Colours): string {
  const groups: [string, readonly CaseReport[]][] = [...byFeature(cases), ['all', cases]];
  const head = ['feature', 'cases', ...targets.map(targetLabel)];
  const rows = groups.map(([feature, members]) => [
    visible(feature),
    String(members.length),
    ...targets.map(({ name }) => tallyText(members, name)),
  ]);
  const widths = head.map((_, column) => [head, ...rows].reduce((most, row) => Math.max(most, row[column].length), 0));
  const pad = (cell: string, column: number): string =>
    column === 1 ? cell.padStart(widths[1]) : column === head.length - 1 ? cell : cell.padEnd(widths[column]);
  const paint = (members: readonly CaseReport[], column: number): ((text: string) => string) => {
    if (column < 2) return String;
    const results = members.map((item) => item.results[targets[column - 2].name]);
    if (results.some(({ fails }) => fails)) return colours.red;
    return results.every(({ verdict }) => verdict === 'same') ? colours.green : colours.yellow;
  };
  const lines = rows.map((row, at) => row.map((cell, column) => paint(groups[at][1], column)(pad(cell, column))));
  return [colours.bold(head.map(pad).join('  ')), ...lines.map((line) => line.join('  '))].join('\n');
}

export function prettyReport(report: Report, colour = false): string {
  const colours = picocolors.createColors(colour);
  const stale = report.staleEntries.map((entry) => colours.red(`✗ ${staleEntryText(entry)}`));
  const totals = (passes(report) ? colours.green : colours.red)(totalsLine(report));
  const ending = [...notes(report), colours.bold(totals)].join('\n');
  return `${[...differences(report, colours), ...stale, table(report, colours), ending].join('\n\n')}\n`;
}
