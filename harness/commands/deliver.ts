// Prints or writes a report, for the commands that make one.
import { type Command, Option } from 'commander';
import { passes, type Report } from '../report/report.ts';
import { formatReport, REPORTER_NAMES, type ReporterName } from '../report/reporters.ts';
import { totalsLine } from '../report/summary.ts';
import { writeWhole } from '../store/write-file.ts';
import { wantsColour } from './terminal.ts';

export interface ReportFlags {
  readonly reporter: ReporterName;
  readonly out?: string;
}

export function withReportOptions(command: Command): Command {
  return command
    .addOption(new Option('--reporter <name>', 'the form of the report').choices(REPORTER_NAMES).default('pretty'))
    .option('--out <path>', 'write the report there, and not to stdout');
}

export function deliver(report: Report, { reporter, out }: ReportFlags): void {
  if (out === undefined) {
    process.stdout.write(formatReport(report, reporter, { colour: wantsColour() }));
  } else {
    writeWhole(out, formatReport(report, reporter));
    process.stderr.write(`${totalsLine(report)}; wrote ${out}\n`);
  }
  // GitHub reads workflow commands on stderr too, so a report on stdout stays as it is.
  if (process.env.GITHUB_ACTIONS === 'true' && reporter !== 'github')
    process.stderr.write(formatReport(report, 'github'));
  process.exitCode = passes(report) ? 0 : 1;
}
