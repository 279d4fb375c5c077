import { Command, InvalidArgumentError } from 'commander';
import { accept } from '../run/accept.ts';
import { UNEXPLAINED } from '../store/known.ts';
import { plural, visibleLines } from '../text/visible.ts';
import { type CaseFlags, runOptions, withComparisonOptions } from './options.ts';

function reason(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('A reason cannot be empty.');
  return text;
}

export function acceptCommand(): Command {
  return withComparisonOptions(new Command('accept'))
    .description('list the differences that a run finds as known, keeping the reasons already written')
    .option('--reason <text>', 'the reason for the differences that have none yet', reason)
    .action(async (paths: string[], flags: CaseFlags) => {
      const { lists, added, changed, removed, unexplained, problems } = await accept(runOptions(paths, flags));
      const lines = [...problems, `${lists.join(', ')}: ${added} added, ${changed} changed, ${removed} removed.`];
      if (unexplained > 0)
        lines.push(`Replace "${UNEXPLAINED}" there with the reason, for ${plural(unexplained, 'difference')}.`);
      console.log(visibleLines(lines.join('\n')));
      if (problems.size > 0) process.exitCode = 1;
    });
}
