// Times the harness on copies of the bundled cases. Usage: node scripts/run.mjs scripts/bench-harness.ts
import { execa } from 'execa';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { selectCases } from '../harness/cases/select.ts';
import { BUNDLED_CASES, ENGINE_CASES } from '../harness/locations.ts';
import { mapPooled } from '../harness/run/pool.ts';

const JOBS = availableParallelism();
const BARE = ['-N', '-u', 'NONE', '-i', 'NONE', '-n', '-c', 'q'];
const EDITORS = { vim: ['vim', '--not-a-term', ...BARE], nvim: ['nvim', '--headless', ...BARE] };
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

async function timed<T>(work: () => Promise<T>): Promise<[number, T]> {
  const start = performance.now();
  const result = await work();
  return [(performance.now() - start) / 1000, result];
}

/** Gives the seconds that the whole command takes, and its last line with what it used. */
function harness(...args: string[]): Promise<[number, string]> {
  return timed(async () => {
    const command = ['--import', PEAK, 'dist/vimparity.js', 'run', ...args];
    const { stdout, stderr } = await execa(process.execPath, command, { reject: false });
    const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(stderr);
    const processor = ((userCPUTime + systemCPUTime) / 1e6).toFixed(1);
    return `${processor} s of its own processor time, ${Math.round(maxRSS / 1024)} MB; ${stdout.split('\n').at(-1)}`;
  });
}

async function fromNode([command, ...args]: string[], count: number): Promise<unknown> {
  return mapPooled(Array.from({ length: count }), JOBS, () => execa(command, args, { stdio: 'ignore' }));
}

async function fromShell(argv: string[], count: number): Promise<unknown> {
  const loop = `for i in $(seq ${Math.ceil(count / JOBS)}); do "$@"; done`;
  return Promise.all(Array.from({ length: JOBS }, () => execa('sh', ['-c', loop, 'sh', ...argv], { stdio: 'ignore' })));
}

try {
  const [small, large] = [2000, 20_000].map(suiteOf);
  for (const [folder, count] of [small, large]) {
    const [seconds, ending] = await harness(folder, '--target', 'impl', '--reference', 'recorded');
    console.log(`impl, ${count} cases: ${seconds.toFixed(1)} s, ${Math.round(count / seconds)} a second, ${ending}`);
  }
  const [folder, count] = small;
  for (const [name, argv] of Object.entries(EDITORS)) {
    const [seconds, ending] = await harness(folder, '--target', name, '--reference', 'recorded');
    console.log(`${name}, ${count} cases: ${seconds.toFixed(1)} s, ${ending}`);
    for (const [how, start] of Object.entries({ 'through execa': fromNode, 'from a shell loop': fromShell })) {
      const [alone] = await timed(() => start(argv, count));
      console.log(
        `  starting it ${how}: ${alone.toFixed(1)} s; the run takes ${(seconds / alone).toFixed(2)} times that`,
      );
    }
  }
} finally {
  rmSync(scratch, { recursive: true });
}
