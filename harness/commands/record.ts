import { Command } from 'commander';
import { record } from '../run/record.ts';
import { plural } from '../text/visible.ts';
import { type CaseFlags, runOptions, withCaseOptions } from './options.ts';

export function recordCommand(): Command {
  return withCaseOptions(new Command('record'), 'vim')
    .description('store what real editors do, in recordings/ beside each case file')
    .option('--changed', 'only the cases that are new, or changed since they were recorded')
    .action(async (paths: string[], flags: CaseFlags) => {
      for (const { editor, count, problems } of await record(runOptions(paths, flags))) {
        console.log([...problems, `Recorded ${plural(count, 'case')} on ${editor}.`].join('\n'));
        if (problems.length > 0) process.exitCode = 1;
      }
    });
}
