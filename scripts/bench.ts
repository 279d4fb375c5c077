// Times tsvim beside every editor that is found, and prints Markdown tables. The method is in docs/performance.md.
import { Command } from 'commander';
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { findPeers, TSVIM, type Contender } from './bench/editors.ts';
import { benchInput } from './bench/input.ts';
import { editorCommand, measure, secondsOf, TABULAR, type Measurement } from './bench/measure.ts';

const options = new Command('npm run bench --')
  .argument('[filter]', 'only the workloads whose name holds this', '')
  .option('--runs <count>', 'runs of each, of which the fastest counts', Number, 3)
  .option('--lines <count>', 'the size of the input', Number, 200_000)
  .option('--peers <text>', 'only the editors whose name holds this', '')
  .option('--scale', 'in place of the race, time the editing workloads on ten times the input')
  .parse();
const [filter] = options.processedArgs as string[];
const {
  runs,
  lines,
  scale,
  peers: peerFilter,
} = options.opts<{ runs: number; lines: number; scale?: true; peers: string }>();
const peers = findPeers().filter(({ name }) => name.includes(peerFilter));
const folder = mkdtempSync(join(tmpdir(), 'bench-'));

const printRow = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);
const printHead = (...cells: string[]): void =>
  [cells, cells.map((_, index) => (index === 0 ? '---' : '---:'))].forEach((row) => printRow(...row));
const pathOf = (workload: string): string => resolve('scripts/bench', `${workload}.vim`);

function workloadsOf(group: string): string[] {
  const names = readdirSync(`scripts/bench/${group}`).map((file) => `${group}/${file.replace(/\.vim$/, '')}`);
  return names.filter((name) => name.includes(filter));
}

/** The runs take turns, so that a busy moment does not fall on one editor. All must leave the same bytes. */
function race(entries: readonly (readonly [Contender, string])[], count: number): Measurement[] {
  const rounds = Array.from({ length: count }, () =>
    entries.map(([contender, workload]) => measure(contender, pathOf(workload), folder)),
  );
  for (const [index, { digest }] of rounds.flat().entries()) {
    const [contender, workload] = entries[index % entries.length];
    if (digest !== rounds[0][0].digest)
      throw new Error(`${workload}: the results of ${contender.name} and ${entries[0][0].name} differ`);
  }
  return entries.map((_, index) => rounds.map((round) => round[index]).sort((a, b) => a.seconds - b.seconds)[0]);
}

function compareGroup(group: string): void {
  const rivals = peers.filter(({ kind }) => group !== 'vim9' || kind === 'vim');
  const workloads = workloadsOf(group);
  if (workloads.length === 0) return;
  printHead(group, 'tsvim', ...rivals.map(({ name }) => name), 'Times as fast');
  const ratios = workloads.map((workload) => {
    const [ours, ...theirs] = race(
      [[TSVIM, workload.replace('vim9/', 'language/')], ...rivals.map((rival) => [rival, workload] as const)],
      runs,
    );
    const ratio = Math.min(...theirs.map(({ seconds }) => seconds)) / ours.seconds;
    printRow(
      workload.split('/')[1],
      ...[ours, ...theirs].map(({ seconds }) => seconds.toFixed(2)),
      rivals.length > 0 ? ratio.toFixed(1) : '',
    );
    return ratio;
  });
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  if (rivals.length > 0) printRow('geometric mean', '', ...rivals.map(() => ''), `**${mean.toFixed(1)}**`);
  console.log();
}

function compareScale(): void {
  const workloads = workloadsOf('editing');
  const small = workloads.map((workload) => race([[TSVIM, workload]], runs)[0]);
  const vim = peers.find(({ kind }) => kind === 'vim');
  const megabytes = ({ peakMegabytes }: Measurement): string => peakMegabytes?.toFixed(0) ?? '?';
  writeFileSync(join(folder, 'input.txt'), benchInput(lines * 10));
  printHead(
    `${lines * 10} lines`,
    'tsvim',
    'Times as long',
    'tsvim, MB',
    ...(vim ? [vim.name, `${vim.name}, MB`] : []),
  );
  for (const [index, workload] of workloads.entries()) {
    const [ours, ...theirs] = race(
      [TSVIM, ...(vim ? [vim] : [])].map((contender) => [contender, workload]),
      1,
    );
    const growth = (ours.seconds / small[index].seconds).toFixed(1);
    printRow(
      workload.split('/')[1],
      ours.seconds.toFixed(2),
      growth,
      megabytes(ours),
      ...theirs.flatMap((each) => [each.seconds.toFixed(2), megabytes(each)]),
    );
  }
  console.log();
}

async function compareStart(): Promise<void> {
  const commands = [[process.execPath, '-e', '0'], editorCommand(TSVIM, 'q')];
  const rounds = Array.from({ length: 20 }, () => commands.map((command) => secondsOf(command, folder) * 1000));
  const [node, tsvim] = commands.map((_, index) => Math.min(...rounds.map((round) => round[index])));
  const { createVim } = (await import(resolve('dist/engine.js'))) as typeof import('../impl/index.ts');
  const start = performance.now();
  for (let count = 0; count < 2000; count++) createVim({ text: 'one line' });
  const instance = (performance.now() - start) / 2000;
  printHead('start-up', 'ms');
  printRow('`node -e 0`', node.toFixed(0));
  printRow('`tsvim -c q`', tsvim.toFixed(0));
  printRow('a new instance in process', instance.toFixed(2));
  console.log();
}

async function compareAll(): Promise<void> {
  if (!existsSync(TABULAR)) console.error(`No plugin is timed: install vim-tabular, or set $TABULAR to its folder.\n`);
  for (const group of ['language', 'vim9', 'editing', ...(existsSync(TABULAR) ? ['plugin'] : [])]) compareGroup(group);
  if ('start-up'.includes(filter)) await compareStart();
}

try {
  writeFileSync(join(folder, 'input.txt'), benchInput(lines));
  if (scale) compareScale();
  else await compareAll();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}
