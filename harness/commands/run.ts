import { Command, InvalidArgumentError } from 'commander';
import { setFlagsFromString } from 'node:v8';
import { run, type RunOptions } from '../run/run.ts';
import { deliver, type ReportFlags, withReportOptions } from './deliver.ts';
import { type CaseFlags, runOptions, withComparisonOptions } from './options.ts';

function shard(text: string): RunOptions['shard'] {
  const [index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).slice(1).map(Number);
  if (!(index >= 1 && index <= count)) throw new InvalidArgumentError('Give I/N with I from 1 to N, such as 2/3.');
  return { index, count };
}

export function runCommand(): Command {
  const command = new Command('run').description('run cases on targets, and hold each against real Vim');
  return withReportOptions(withComparisonOptions(command))
    .option('--shard <I/N>', 'only the Ith of N even parts', shard)
    .action(async (paths: string[], flags: CaseFlags & ReportFlags) => {
      // Without the engine this process mostly waits, and V8's optimiser would only take processors from the editors.
      if (flags.target && ![...flags.target, flags.reference].includes('impl')) setFlagsFromString('--no-turbofan');
      deliver(await run(runOptions(paths, flags)), flags);
    });
}
