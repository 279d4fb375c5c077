import { Command } from 'commander';
import { mergeReports, readReport } from '../report/merge.ts';
import { deliver, type ReportFlags, withReportOptions } from './deliver.ts';

export function mergeCommand(): Command {
  return withReportOptions(new Command('merge'))
    .description('join the JSON reports of shards, or show one JSON report in another form')
    .argument('<reports...>', 'files written by --reporter json')
    .action((paths: string[], flags: ReportFlags) => deliver(mergeReports(paths.map(readReport)), flags));
}
