// The steps of `npm test` that run cases.
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { ENGINE_CASES } from '../../harness/locations.ts';
import { placeOf } from '../../harness/report/findings.ts';
import { prettyReport } from '../../harness/report/pretty.ts';
import { caseFails, type Report } from '../../harness/report/report.ts';
import { REFERENCE_VIM } from '../../harness/run/reference.ts';
import { run, type RunOptions } from '../../harness/run/run.ts';
import { UNEXPLAINED } from '../../harness/store/known.ts';
import { findProgram, HOW_TO_GET_EDITORS, openTarget } from '../../harness/targets/spec.ts';
import { differencesOf, unmentioned } from '../matrix/classes.ts';
import { generatedFiles, readSources, runMatrix } from '../reports/pages.ts';
import { check, skip, type Step, sum, type Tally, tool } from './step.ts';

/** Generous, since a busy machine must not fail a run. */
const TIMEOUT = 60;
const RECORDED = `recorded:${REFERENCE_VIM}`;

function tallyOf(report: Report): Tally {
  const failing = report.cases.filter(caseFails).length;
  const skipped = [...new Set(report.skipped.map(({ requires }) => `the cases that require ${requires}`))];
  const failed = failing + report.staleEntries.length;
  return { passed: report.cases.length - failing, failed, skipped, log: failed > 0 ? prettyReport(report) : '' };
}

const cases = async (options: RunOptions): Promise<Tally> => tallyOf(await run({ timeout: TIMEOUT, ...options }));

/** Another version than the recorded ones has no list of known differences to be held to. */
async function live(editor: string, paths: readonly string[], recorded: readonly string[]): Promise<Tally> {
  if (!findProgram(editor)) return skip(`live ${editor}, which is not on PATH. ${HOW_TO_GET_EDITORS}`);
  const { id } = await openTarget(editor, { timeout: TIMEOUT });
  if (!recorded.includes(id)) return skip(`live ${editor}, since these cases have no recording of ${id}`);
  return cases({ paths, targets: [editor], reference: id === REFERENCE_VIM ? RECORDED : undefined });
}

function unexplained({ cases: all, targets }: Report): string[] {
  return all.flatMap((item) =>
    targets.flatMap(({ name }) => {
      const { verdict, reason } = item.results[name];
      if (name === 'impl' && verdict !== 'same' && reason) return [`${placeOf(item)}: the engine may not differ here`];
      return reason === UNEXPLAINED ? [`${placeOf(item)}: the difference of ${name} has no reason`] : [];
    }),
  );
}

const incompleteReasons = (report: Report): string[] =>
  differencesOf(report).flatMap((it) =>
    unmentioned(it).map((name) => `${placeOf(it.item)}: the reason for ${it.target.id} does not mention ${name}`),
  );

function claimProblems(report: Report): string[] {
  const listed = new Set(readSources().flatMap(({ claims }) => Object.keys(claims)));
  const cited = new Set(report.cases.flatMap(({ claims }) => claims));
  return [
    ...[...listed].filter((id) => !cited.has(id)).map((id) => `no case cites the claim ${id}`),
    ...[...cited].filter((id) => !listed.has(id)).map((id) => `cases/claims.yaml lacks ${id}`),
  ];
}

function staleFiles(files: Readonly<Record<string, string>>): string[] {
  return Object.entries(files)
    .filter(([path, text]) => !existsSync(path) || readFileSync(path, 'utf8') !== text)
    .map(([path]) => `${path} is stale: run \`npm run reports\``);
}

const hasReferenceVim = async (): Promise<boolean> =>
  !!findProgram('vim') && (await openTarget('vim', { timeout: TIMEOUT })).id === REFERENCE_VIM;

const engineOnImpl = (): Promise<Tally> => cases({ paths: [ENGINE_CASES], targets: ['impl'], reference: RECORDED });

function engineCompiled(): Promise<Tally> {
  process.env.TSVIM_COMPILE_AFTER = '0';
  return engineOnImpl().finally(() => delete process.env.TSVIM_COMPILE_AFTER);
}

async function runtimeScripts(): Promise<Tally> {
  if (!(await hasReferenceVim())) return skip(`Vim's runtime scripts, which need live ${REFERENCE_VIM}`);
  const [file, known] = ['.cache/runtime-cases.yaml', 'scripts/test/runtime-known-differences.yaml'];
  mkdirSync('.cache', { recursive: true });
  const written = await tool(process.execPath, 'scripts/run.mjs', 'scripts/runtime-cases.ts', file);
  return written.failed > 0 ? written : cases({ paths: [file], targets: ['impl'], reference: 'vim', known });
}

async function census(): Promise<Tally> {
  if (!(await hasReferenceVim())) return skip(`reports/coverage.md, which needs live ${REFERENCE_VIM}`);
  const [committed, fresh] = ['reports/coverage.md', '.cache/coverage.md'];
  const flags = ['--timeout', String(TIMEOUT), '--check', committed, '--out', fresh];
  const tally = await tool(process.execPath, 'dist/vimparity.js', 'coverage', ...flags);
  return tally.failed > 0 ? tally : check(staleFiles({ [committed]: readFileSync(fresh, 'utf8') }));
}

export function conformanceSteps(): Step[] {
  let started: Promise<Report> | undefined;
  const matrix = (): Promise<Report> => (started ??= runMatrix());
  const bundledLive = async (editor: string): Promise<Tally> =>
    live(
      editor,
      [],
      (await matrix()).targets.map(({ id }) => id),
    );
  async function reports(): Promise<Tally> {
    const report = await matrix();
    if (report.skipped.length > 0) return skip(`reports/, which need ${report.skipped[0].requires}`);
    return sum(
      [unexplained(report), incompleteReasons(report), claimProblems(report), staleFiles(generatedFiles(report))].map(
        check,
      ),
    );
  }
  return [
    { name: 'bundled cases, on impl and the recorded editors', run: async () => tallyOf(await matrix()) },
    { name: 'bundled cases, on live vim', run: () => bundledLive('vim') },
    { name: 'bundled cases, on live nvim', run: () => bundledLive('nvim') },
    { name: 'engine cases, on impl', run: engineOnImpl },
    { name: 'compiled at once: the engine cases, on impl with TSVIM_COMPILE_AFTER=0', run: engineCompiled },
    { name: 'engine cases, on live vim', run: () => live('vim', [ENGINE_CASES], [REFERENCE_VIM]) },
    { name: 'runtime scripts of Vim, on impl against live vim', run: runtimeScripts },
    {
      name: 'tsvim, driven as an editor through every tenth bundled case',
      run: () => cases({ targets: ['tsvim=dist/tsvim.cjs'], reference: RECORDED, shard: { index: 1, count: 10 } }),
    },
    { name: 'reports, reasons and claims', run: reports },
    { name: 'coverage of Vim by the engine', run: census, aside: true },
  ];
}
