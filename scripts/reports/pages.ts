// The pages of reports/, drawn from one run of the bundled cases on the engine and every recorded editor.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { jsonSchema } from '../../harness/cases/schema.ts';
import { BUNDLED_CASES } from '../../harness/locations.ts';
import { page } from '../../harness/report/markdown-text.ts';
import { featureTable } from '../../harness/report/markdown.ts';
import type { Report } from '../../harness/report/report.ts';
import { REFERENCE_VIM } from '../../harness/run/reference.ts';
import { run } from '../../harness/run/run.ts';
import { emulatorColumn, withEmulator } from '../codemirror-vim/results.ts';
import { differencesOf } from '../matrix/classes.ts';
import { claimsPage, type Source } from './claims.ts';
import { differencesPage } from './differences.ts';
import { emulatorPage } from './emulator.ts';
import { errataPage } from './errata.ts';
import { GENERATED } from './example.ts';

export const readSources = (): Source[] => parse(readFileSync(join(BUNDLED_CASES, 'claims.yaml'), 'utf8')).sources;

export const runMatrix = (): Promise<Report> =>
  run({ targets: ['impl', 'recorded'], reference: `recorded:${REFERENCE_VIM}` });

function conformancePage(report: Report): string {
  const lead =
    `The bundled cases on our engine (impl), each recorded editor and codemirror-vim, held against ${REFERENCE_VIM}. ` +
    '[differences.md](differences.md) explains each difference that is `known`. ' +
    'codemirror-vim is given only the cases that need nothing but keys: [its own page](codemirror-vim.md) has its score.';
  return page(['# Conformance', GENERATED, lead, featureTable(report)]);
}

/** Every generated file, by its path from the root. */
export function generatedFiles(matrix: Report): Record<string, string> {
  const report = { ...matrix, targets: matrix.targets.filter(({ id }) => id !== REFERENCE_VIM) };
  const sources = readSources();
  const wider = withEmulator(report);
  return {
    'reports/conformance.md': conformancePage(wider),
    'reports/differences.md': differencesPage(report, differencesOf(report)),
    'reports/codemirror-vim.md': emulatorPage(wider, emulatorColumn()),
    'reports/errata.md': errataPage(report, sources),
    'reports/claims.md': claimsPage(report, sources),
    'cases/schema.json': `${JSON.stringify(jsonSchema(), undefined, 2)}\n`,
  };
}
