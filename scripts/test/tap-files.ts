// Runs the *.test.ts files. Each is bundled first, since tap takes seconds to start a TypeScript file.
import { build } from 'esbuild';
import { execa } from 'execa';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Parser, type Result } from 'tap-parser';
import { mapPooled } from '../../harness/run/pool.ts';
import { sum, type Tally } from './step.ts';

const TIMEOUT_SECONDS = 600;

export function testFiles(): string[] {
  const under = (folder: string): string[] =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name));
  return ['harness', 'impl', 'scripts']
    .flatMap(under)
    .filter((path) => path.endsWith('.test.ts'))
    .sort();
}

async function bundle(file: string): Promise<string> {
  const outfile = join('.cache/tests', file.replace(/\.ts$/, '.js'));
  const define = { 'import.meta.url': JSON.stringify(pathToFileURL(file).href) };
  const format = { bundle: true, platform: 'node', format: 'esm', packages: 'external', sourcemap: true } as const;
  await build({ ...format, entryPoints: [file], outfile, define });
  return outfile;
}

async function runFile(file: string): Promise<Tally> {
  const env = { TAP_TIMEOUT: String(TIMEOUT_SECONDS), GITHUB_ACTIONS: undefined };
  const options = { env, stdin: 'ignore', reject: false, timeout: TIMEOUT_SECONDS * 1000 } as const;
  const { stdout, stderr, failed: died } = await execa(process.execPath, [await bundle(file)], options);
  const points: Result[] = [];
  new Parser().on('result', (point: Result) => points.push(point)).end(`${stdout}\n`);
  const failures = points.filter(({ ok }) => !ok);
  const passed = points.filter(({ ok, skip }) => ok && !skip).length;
  const skipped = points.filter(({ skip }) => skip).map(({ name, skip }) => `${file}: ${name}: ${skip}`);
  const failed = failures.length || Number(died || points.length === 0);
  return { passed, failed, skipped, log: `${file}\n${stdout.replace(/^ *ok .*\n/gm, '')}\n${stderr}` };
}

export async function runTapFiles(files: readonly string[]): Promise<Tally> {
  return sum(await mapPooled(files, availableParallelism(), runFile));
}
