import { Command, InvalidArgumentError } from 'commander';
import { randomInt } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { UsageError } from '../failure.ts';
import { fuzz } from '../fuzz/fuzz.ts';
import { GENERATOR_NAMES, type GeneratorName } from '../fuzz/generators.ts';
import { summaryOf } from '../fuzz/summary.ts';
import { caseFileOf } from '../fuzz/written-cases.ts';
import { writeWhole } from '../store/write-file.ts';
import { repeated, seconds, targetOption, timeoutOption, wholeNumber } from './options.ts';
import { progressBar, wantsColour } from './terminal.ts';

interface Flags {
  readonly generator?: GeneratorName[];
  readonly target?: string[];
  readonly reference: string;
  readonly seed?: string;
  readonly count?: number;
  readonly time?: number;
  readonly focus?: string[];
  readonly shrink: number | 'all';
  readonly bail?: boolean;
  readonly out: string;
  readonly jobs?: number;
  readonly timeout: number;
}

const DEFAULT_COUNT = 500;

function generatorNames(text: string, earlier: readonly string[] = []): string[] {
  const names = text.split(',');
  if (names.every((name) => GENERATOR_NAMES.includes(name as GeneratorName)))
    return [...new Set([...earlier, ...names])];
  throw new InvalidArgumentError(`Give any of ${GENERATOR_NAMES.join(', ')}.`);
}

/** It becomes part of a file's name. */
function seedName(text: string): string {
  if (!/^[\w-]{1,40}$/.test(text)) throw new InvalidArgumentError('Give up to 40 letters and digits.');
  return text;
}

function shrinkLimit(text: string): number | 'all' {
  if (text === 'all') return text;
  if (!/^(?:0|[1-9]\d{0,8})$/.test(text)) throw new InvalidArgumentError('Give a whole number, or `all`.');
  return Number(text);
}

async function runFuzz(flags: Flags): Promise<void> {
  const campaigns = fuzz({
    ...flags,
    generators: flags.generator ?? GENERATOR_NAMES,
    targets: flags.target ?? ['impl'],
    seed: flags.seed ?? String(randomInt(1e6)),
    count: flags.count ?? (flags.time ? Infinity : DEFAULT_COUNT),
    seconds: flags.time ?? Infinity,
    // A comma that follows nothing, or that nothing follows, is the key of that name.
    focus: (flags.focus ?? []).flatMap((words) => words.split(/(?<=[^,]),(?=.)/)),
    jobs: flags.jobs ?? availableParallelism(),
    onProgress: progressBar(),
  });
  let compared = 0;
  for await (const campaign of campaigns) {
    const { generator, comparison, seed, tally, findings } = campaign;
    process.stdout.write(summaryOf(campaign, wantsColour()));
    compared += tally.compared;
    if (tally.same < tally.compared) process.exitCode = 1;
    if (findings.length === 0) continue;
    const path = join(flags.out, `${comparison.subject.target.name}-${generator.name}-${seed}.yaml`);
    writeWhole(path, caseFileOf(campaign));
    process.stdout.write(`  cases: ${path}\n\n`);
    if (flags.bail) break;
  }
  if (compared === 0) throw new UsageError('every program was set aside, so nothing was compared');
}

export function fuzzCommand(): Command {
  return new Command('fuzz')
    .description('hold a target against real Vim on generated programs, and shrink each difference to a case')
    .option('-g, --generator <names>', `any of ${GENERATOR_NAMES.join(',')} (default: all)`, generatorNames)
    .addOption(targetOption('impl'))
    .option('--reference <spec>', 'the real editor that the targets are held against', 'vim')
    .option('--seed <seed>', 'one seed always gives the same programs (default: a new one)', seedName)
    .option('--count <n>', `programs from each generator (default: ${DEFAULT_COUNT})`, wholeNumber)
    .option('--time <seconds>', 'stop comparing after this long; shrinking comes on top', seconds)
    .option('--focus <words>', 'each program uses one of these names or help tags, such as sort,gU,i_CTRL-W', repeated)
    .option(
      '--shrink <n>',
      'how many differences to shrink for each generator; `all` also shrinks those that resemble a finding',
      shrinkLimit,
      10,
    )
    .option('--bail', 'stop at the first difference')
    .option('--out <folder>', 'where the cases are written', 'fuzz-findings')
    .option('-j, --jobs <n>', 'how many editors run at once (default: one for each processor)', wholeNumber)
    .addOption(timeoutOption())
    .action(runFuzz);
}
