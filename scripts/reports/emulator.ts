import { fieldDiffs } from '../../harness/report/findings.ts';
import { fenced, inline, page, table } from '../../harness/report/markdown-text.ts';
import type { CaseReport, Report, TargetReport } from '../../harness/report/report.ts';
import { byFeature } from '../../harness/report/summary.ts';
import { REFERENCE_VIM } from '../../harness/run/reference.ts';
import { isKeysOnly } from '../codemirror-vim/results.ts';
import { caseLink, diffText, example, GENERATED } from './example.ts';

const METHOD = `[The adapter](../scripts/codemirror-vim/adapter.ts) types real key events in Chromium, into a page that
is loaded anew for each case. The \`pcre\` option is off, and CodeMirror is set up as Vim is: 80 by 23 cells, tabs of 8
and no indenting of its own. No language is loaded, and the clipboard is shut off. It is compared on text, cursor, mode
and selection alone.

The cases were written to find corners, so this is no measure of everyday use. Some of them type commands or keys that
codemirror-vim does not claim to have, or leaves to the application; those count as differences too.`;

function scoreTable(cases: readonly CaseReport[], { name }: TargetReport): string {
  const row = (label: string, members: readonly CaseReport[]): string[] => {
    const results = members.map((item) => item.results[name]);
    const same = results.filter(({ verdict }) => verdict === 'same').length;
    const sameText = same + results.filter(({ observed }) => observed && !observed.text).length;
    return [label, ...[members.length, same, `${Math.round((100 * same) / members.length)}%`, sameText].map(String)];
  };
  const rows = [...byFeature(cases)].map(([feature, members]) => row(inline(feature), members));
  return table(['Feature', 'Cases', 'Same', 'Score', 'Same text'], [...rows, row('**All**', cases)]);
}

function caseSection(item: CaseReport, { name, scope }: TargetReport): string[] {
  const { verdict, observed } = item.results[name];
  const { observation } = item.reference;
  if (verdict === 'same') return [];
  const result = observation && observed ? diffText(fieldDiffs(observation, observed, scope)) : verdict;
  return [`### ${caseLink(item)}`, example(item), fenced(result, 'diff')];
}

export function emulatorPage(report: Report, target: TargetReport): string {
  const cases = report.cases.filter(({ input }) => isKeysOnly(input));
  const sections = [...byFeature(cases)].flatMap(([feature, members]) => {
    const blocks = members.flatMap((item) => caseSection(item, target));
    return blocks.length > 0 ? [`## ${inline(feature)}`, ...blocks] : [];
  });
  return page([
    `# ${target.id} against Vim`,
    GENERATED,
    `@replit/codemirror-vim on the ${cases.length} bundled cases that need nothing but keys, held against ${REFERENCE_VIM}.`,
    METHOD,
    scoreTable(cases, target),
    "In a result, `-` lines are Vim's and `+` lines the emulator's.",
    ...sections,
  ]);
}
