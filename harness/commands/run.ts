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

/**
 * V8's optimiser works on another processor, and left alone takes as long as a few thousand cases do. Without the
 * engine this process mostly waits, and has no use for it. With it, code that is begun early and not inlined is ready
 * sooner. The flags that limit the size of what is inlined will not do: V8 aborts if one changes while it compiles.
 */
function tuneV8({ target = ['impl'], reference }: CaseFlags): void {
  // Other versions have other flags, and complain of one that they lack.
  if (!process.versions.node.startsWith('20.')) return;
  const forEngine = '--no-turbo-inlining --interrupt-budget=30000';
  setFlagsFromString([...target, reference].includes('impl') ? forEngine : '--no-turbofan');
}

export function runCommand(): Command {
  const command = new Command('run').description('run cases on targets, and hold each against real Vim');
  return withReportOptions(withComparisonOptions(command))
    .option('--shard <I/N>', 'only the Ith of N even parts', shard)
    .action(async (paths: string[], flags: CaseFlags & ReportFlags) => {
      tuneV8(flags);
      deliver(await run(runOptions(paths, flags)), flags);
    });
}
