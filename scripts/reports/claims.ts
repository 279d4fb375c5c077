import { inline, page, prose } from '../../harness/report/markdown-text.ts';
import type { CaseReport, Report } from '../../harness/report/report.ts';
import { caseLink, GENERATED } from './example.ts';

/** One text in cases/claims.yaml. */
export interface Source {
  readonly title: string;
  readonly author: string;
  readonly url?: string;
  readonly part: string;
  /** Each statement by its id. */
  readonly claims: Readonly<Record<string, string>>;
}

export const sourceHeading = ({ title, part }: Source): string => `## ${inline(title)}, ${inline(part)}`;

export const credit = ({ author, url }: Source): string => `By ${inline(author)}${url ? `: <${url}>` : '.'}`;

const citation = (item: CaseReport): string => `  - ${caseLink(item)}${item.erratum ? ' (**erratum**)' : ''}`;

export function claimsPage({ cases }: Report, sources: readonly Source[]): string {
  const entry = ([id, claim]: [string, string]): string =>
    [`- \`${id}\`: ${prose(claim)}`, ...cases.filter(({ claims }) => claims.includes(id)).map(citation)].join('\n');
  const count = sources.flatMap(({ claims }) => Object.keys(claims)).length;
  return page([
    '# Claims and their cases',
    GENERATED,
    `${count} claims, in our words, each with the cases that check it. Those that Vim contradicts are in [errata.md](errata.md).`,
    ...sources.flatMap((source) => [
      sourceHeading(source),
      credit(source),
      Object.entries(source.claims).map(entry).join('\n'),
    ]),
  ]);
}
