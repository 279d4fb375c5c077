// Every check of the project. Usage: npm test [-- [--no-skips] [STEP | FILE.test.ts]...]
import { messageOf } from '../harness/failure.ts';
import { mapPooled } from '../harness/run/pool.ts';
import { conformanceSteps } from './test/conformance.ts';
import { check, type Step, sum, type Tally, tool } from './test/step.ts';
import { runTapFiles, testFiles } from './test/tap-files.ts';

const NO_SKIPS = '--no-skips';
const words = process.argv.slice(2).filter((word) => word !== NO_SKIPS);

/** Each tool looks again only at what has changed since it last ran. */
const CACHE = '.cache/checks';
const cached = (name: string): string[] => [
  '--cache',
  '--cache-strategy=content',
  `--cache-location=${CACHE}/${name}.json`,
];

async function lint(): Promise<Tally> {
  const sources = '{impl,harness,scripts}/**/*.{ts,mjs}';
  const formatting = await tool('prettier', '--check', '--log-level', 'warn', ...cached('prettier'), sources);
  return sum([await tool('eslint', ...cached('eslint'), '.'), formatting]);
}

function types(): Promise<Tally> {
  const incremental = ['--incremental', '--tsBuildInfoFile', `${CACHE}/tsc.json`];
  return tool('tsc', '--noEmit', '--emitDeclarationOnly', 'false', ...incremental);
}

const steps: Step[] = [
  { name: 'lint, with the direction of imports and the formatting', run: lint, aside: true },
  { name: 'types', run: types, aside: true },
  { name: 'tap tests', run: () => runTapFiles(testFiles()) },
  ...conformanceSteps(),
];

function stepsFor(word: string): Step[] {
  if (word.endsWith('.test.ts')) return [{ name: word, run: () => runTapFiles([word]) }];
  const named = steps.filter(({ name }) => name.split(/\W/)[0] === word);
  return named.length > 0 ? named : [{ name: word, run: async () => check([`no step begins with "${word}"`]) }];
}

async function runStep({ name, run }: Step): Promise<Tally> {
  const start = performance.now();
  const tally = await run().catch((error): Tally => check([messageOf(error)]));
  const { passed, failed, skipped = [], log } = tally;
  if (failed > 0) console.log(log);
  const seconds = ((performance.now() - start) / 1000).toFixed(0);
  const state = failed > 0 ? 'FAIL' : passed > 0 ? 'ok  ' : 'skip';
  console.log(`${state} ${name} (${passed} of ${passed + failed}, ${seconds} s)`);
  for (const why of new Set(skipped)) console.log(`     skipped ${why}`);
  return tally;
}

process.on('SIGINT', () => process.exit(130));
const chosen = words.length > 0 ? words.flatMap(stepsFor) : steps;
const lanes = [chosen.filter(({ aside }) => aside), chosen.filter(({ aside }) => !aside)];
const tallies = (await Promise.all(lanes.map((lane) => mapPooled(lane, 1, runStep)))).flat();
const { passed, failed, skipped = [] } = sum(tallies);
const refused = process.argv.includes(NO_SKIPS) ? skipped.length : 0;
if (refused > 0) console.log(`FAIL ${NO_SKIPS} counts each skipped check as a failure`);
console.log(`${passed} passed, ${failed + refused} failed`);
process.exitCode = failed + refused > 0 ? 1 : 0;
