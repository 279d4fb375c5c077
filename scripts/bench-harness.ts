// Times the harness on copies of the bundled cases.
// Usage, after `npm run build`: node scripts/run.mjs scripts/bench-harness.ts [impl | vim | nvim]...
import { execa } from 'execa';
import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { selectCases } from '../harness/cases/select.ts';
import { BUNDLED_CASES, ENGINE_CASES } from '../harness/locations.ts';
import { defaultJobs } from '../harness/run/pool.ts';
import { driverEnvironment, START_FLAGS } from '../harness/targets/driver.ts';
import { foldersIn } from '../harness/targets/scratch.ts';
import { findProgram } from '../harness/targets/spec.ts';

const JOBS = defaultJobs();
const HEADLESS = { vim: '--not-a-term', nvim: '--headless' };
const ROUNDS = 3;
const PEAK = 'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';

const scratch = mkdtempSync(join(tmpdir(), 'vimparity-bench-'));
const bundled = selectCases({}).cases.length;

/** A folder of at least `size` cases, with their recordings, and how many it holds. */
function suiteOf(size: number): [string, number] {
  const copies = Math.ceil(size / bundled);
  const filter = (path: string): boolean => path !== ENGINE_CASES && !path.endsWith('claims.yaml');
  for (let copy = 0; copy < copies; copy++) {
    cpSync(BUNDLED_CASES, join(scratch, `${size}/${copy}`), { recursive: true, filter });
  }
  return [join(scratch, `${size}`), copies * bundled];
}

interface Timing {
  readonly seconds: number;
  readonly remark?: string;
}

async function timed(work: () => Promise<string | void>): Promise<Timing> {
  const start = performance.now();
  const remark = (await work()) ?? undefined;
  return { seconds: (performance.now() - start) / 1000, remark };
}

/** The median of each, taken in turns so that a busy spell falls on all of them. */
async function medians(...works: (() => Promise<string | void>)[]): Promise<Timing[]> {
  const timings = works.map((): Timing[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, work] of works.entries()) timings[index].push(await timed(work));
  }
  return timings.map((each) => each.sort((one, other) => one.seconds - other.seconds)[ROUNDS >> 1]);
}

/** The whole command, which must pass. Gives what it used itself, without the editors. */
async function harness(folder: string, target: string): Promise<string> {
  const command = ['--import', PEAK, 'dist/vimparity.js', 'run', folder, '--target', target, '--reference', 'recorded'];
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse((await execa(process.execPath, command)).stderr);
  return `${((userCPUTime + systemCPUTime) / 1e6).toFixed(1)} s of its own processor time, ${Math.round(maxRSS / 1024)} MB`;
}

/** Starts an editor that only quits, from one shell loop for each job, with the flags and environment of a case. */
async function startAlone(name: keyof typeof HEADLESS, count: number): Promise<void> {
  const folders = foldersIn(join(scratch, name));
  for (const folder of Object.values(folders)) mkdirSync(folder, { recursive: true });
  const env = driverEnvironment(folders, { timeout: 0 });
  const argv = [findProgram(name) ?? name, HEADLESS[name], ...START_FLAGS, '-c', 'q'];
  const loop = (job: number): Promise<unknown> => {
    const script = `for i in $(seq ${Math.floor((count + job) / JOBS)}); do "$@" || exit; done`;
    return execa('/bin/sh', ['-c', script, 'sh', ...argv], {
      cwd: folders.home,
      env,
      extendEnv: false,
      stdio: 'ignore',
    });
  };
  await Promise.all(Array.from({ length: JOBS }, (_, job) => loop(job)));
}

const isChosen = (name: string): boolean => process.argv.length < 3 || process.argv.includes(name);

try {
  const small = suiteOf(2000);
  for (const [folder, count] of isChosen('impl') ? [small, suiteOf(20_000)] : []) {
    const [{ seconds, remark }] = await medians(() => harness(folder, 'impl'));
    console.log(`impl, ${count} cases: ${seconds.toFixed(2)} s, ${Math.round(count / seconds)} a second, ${remark}`);
  }
  const [folder, count] = small;
  for (const name of (['vim', 'nvim'] as const).filter(isChosen)) {
    const [run, alone] = await medians(
      () => harness(folder, name),
      () => startAlone(name, count),
    );
    const ratio = (run.seconds / alone.seconds).toFixed(2);
    console.log(`${name}, ${count} cases: ${run.seconds.toFixed(2)} s, ${run.remark}`);
    console.log(
      `  starting it alone, ${JOBS} at once: ${alone.seconds.toFixed(2)} s; the run takes ${ratio} times that`,
    );
  }
} finally {
  rmSync(scratch, { recursive: true });
}
