// The arguments that several commands share.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_TIMEOUT, type RunOptions } from '../run/run.ts';
import { SPEC_HELP } from '../targets/spec.ts';
import { progressBar } from './terminal.ts';

/** Timers overflow after 24 days. */
const MAX_SECONDS = 86_400;

export function wholeNumber(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1.');
  return Number(text);
}

export function seconds(text: string): number {
  const value = Number(text);
  if (!(value > 0 && value <= MAX_SECONDS))
    throw new InvalidArgumentError(`Give seconds, above 0 and up to ${MAX_SECONDS}.`);
  return value;
}

export const repeated = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

export const targetOption = (byDefault: string): Option =>
  new Option('-t, --target <spec>', `${SPEC_HELP}; repeatable (default: ${byDefault})`).argParser(repeated);

export const timeoutOption = (): Option =>
  new Option('--timeout <seconds>', 'for one case on one target').argParser(seconds).default(DEFAULT_TIMEOUT);

export const ALL_FOUND = 'impl, and the vim and nvim on PATH';

export function withCaseOptions(command: Command, defaultTargets: string): Command {
  return command
    .argument('[paths...]', 'files, folders or FILE:LINE (default: the bundled cases)')
    .addOption(targetOption(defaultTargets))
    .option('--feature <prefix>', 'only the features that begin with this')
    .option('--filter <text>', 'only the cases whose name holds this')
    .option('-j, --jobs <n>', 'how many editors run at once (default: two for each processor)', wholeNumber)
    .addOption(timeoutOption());
}

export function withComparisonOptions(command: Command): Command {
  return withCaseOptions(command, ALL_FOUND)
    .option('--reference <spec>', 'what the targets are held against: a target, `recorded` or `recorded:EDITOR`')
    .option('--known <file>', 'a known-differences file (default: the nearest known-differences.yaml)');
}

export type CaseFlags = Omit<RunOptions, 'paths' | 'targets' | 'onProgress'> & { readonly target?: string[] };

export function runOptions<Flags extends CaseFlags>(paths: string[], flags: Flags): Flags & RunOptions {
  return { ...flags, paths, targets: flags.target, onProgress: progressBar() };
}
