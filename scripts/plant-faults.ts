// Plants each fault of faults/list.ts in a copy of the engine, and gives the fuzzer a minute to find it.
// Usage: node scripts/run.mjs scripts/plant-faults.ts [--check] [--seed SEED] [NUMBER...]
import { isDeepStrictEqual, parseArgs } from 'node:util';
import type { CaseInput } from '../harness/cases/case.ts';
import { readCensus } from '../harness/census/census.ts';
import { type Campaign, runCampaign } from '../harness/fuzz/campaign.ts';
import { Comparison } from '../harness/fuzz/comparison.ts';
import { Generator, GENERATOR_NAMES, grammarFor } from '../harness/fuzz/generators.ts';
import { fieldsOf, yamlOf } from '../harness/fuzz/written-cases.ts';
import { openTarget } from '../harness/targets/spec.ts';
import type { Outcome, Target } from '../harness/targets/target.ts';
import { FAULTS } from './faults/list.ts';
import { engineWith, whyNotPlantable } from './faults/plant.ts';

const SECONDS = 60;
const MOST_MISSED = 2;
const PROGRAMS_A_TURN = 100;
const OPTIONS = { timeout: 3, confined: true };
const NOT_THE_FAULT: Outcome = { kind: 'unsupported', detail: 'as without the fault', declared: true };

/** The same programs come up for every fault. */
const soundOutcomes = new Map<string, Outcome>();

async function soundOutcome(sound: Target, input: CaseInput): Promise<Outcome> {
  const key = JSON.stringify(input);
  const outcome = soundOutcomes.get(key) ?? (await sound.run(input));
  soundOutcomes.set(key, outcome);
  return outcome;
}

/** Where the fault changes nothing the program is set aside, so that no other difference passes for it. */
function whereFaultShows(faulty: Target, sound: Target): Target {
  async function run(input: CaseInput): Promise<Outcome> {
    const [outcome, usual] = [await faulty.run(input), await soundOutcome(sound, input)];
    const isAlike = outcome.kind === 'observed' ? isDeepStrictEqual(outcome, usual) : outcome.kind === usual.kind;
    return isAlike ? NOT_THE_FAULT : outcome;
  }
  return { ...faulty, run };
}

interface Hunt {
  /** The one that found the fault. */
  readonly campaign?: Campaign;
  readonly spent: number;
  readonly programs: number;
}

/** The generators take turns, with no hint of where the fault is. */
async function hunt(generators: Generator[], comparison: Comparison, seed: string): Promise<Hunt> {
  let [spent, programs] = [0, 0];
  for (let turn = 0; spent < SECONDS; turn++) {
    const limits = { count: PROGRAMS_A_TURN, seconds: SECONDS - spent, jobs: 1, shrink: 1, bail: true };
    const campaign = await runCampaign(generators[turn % generators.length], comparison, {
      ...limits,
      seed: `${seed}-${turn}`,
    });
    spent += campaign.seconds;
    programs += campaign.tally.programs;
    if (campaign.findings.length > 0 && spent <= SECONDS) return { campaign, spent, programs };
  }
  return { spent, programs };
}

async function countMissed(chosen: typeof FAULTS, seed: string): Promise<number> {
  const [vim, sound] = [await openTarget('vim', OPTIONS), await openTarget('impl', OPTIONS)];
  const census = await readCensus(vim);
  const grammar = grammarFor(census);
  const generators = GENERATOR_NAMES.map((name) => new Generator(name, grammar, census));
  let missed = 0;
  for (const fault of chosen) {
    const target = whereFaultShows(await engineWith(fault, OPTIONS), sound);
    const { campaign, spent, programs } = await hunt(
      generators,
      new Comparison({ target: vim, guarded: true }, { target, guarded: false }),
      seed,
    );
    const heading = `${FAULTS.indexOf(fault) + 1}. ${fault.name}`;
    if (!campaign) {
      console.log(`${heading}: MISSED in ${programs} programs`);
      missed++;
      continue;
    }
    const { generator, findings } = campaign;
    const example = yamlOf(fieldsOf(findings[0].example.program.input)).trimEnd().replace(/^/gm, '     ');
    console.log(`${heading}: found by ${generator.name} in ${spent.toFixed(1)} s and ${programs} programs\n${example}`);
  }
  return missed;
}

const { values, positionals } = parseArgs({
  options: { check: { type: 'boolean' }, seed: { type: 'string', default: 'planted' } },
  allowPositionals: true,
});
const chosen = FAULTS.filter((_, index) => positionals.length === 0 || positionals.includes(String(index + 1)));
const plantable = chosen.filter((fault) => {
  const problem = whyNotPlantable(fault);
  if (problem) console.log(`${FAULTS.indexOf(fault) + 1}. ${fault.name}: NO LONGER APPLIES: ${problem}`);
  return !problem;
});
const missed = values.check ? 0 : await countMissed(plantable, values.seed);
if (values.check) console.log(`${plantable.length} of ${chosen.length} faults can be planted.`);
else console.log(`Found ${plantable.length - missed} of the ${plantable.length} planted, within ${SECONDS} s each.`);
if (plantable.length < chosen.length) console.log('Mend the others in scripts/faults/list.ts.');
process.exitCode = chosen.length === 0 || plantable.length < chosen.length || missed > MOST_MISSED ? 1 : 0;
