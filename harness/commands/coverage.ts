import { Command, InvalidArgumentError } from 'commander';
import { selectCases } from '../cases/select.ts';
import { KINDS, readCensus } from '../census/census.ts';
import {
  classify,
  counts,
  coveragePage,
  type Entry,
  lostSince,
  STATUSES,
  verifiedIn,
  wrappedTags,
} from '../census/coverage.ts';
import { engineRows } from '../census/inventory.ts';
import { verifiedAsProcesses } from '../census/processes.ts';
import { measureReach } from '../census/reach.ts';
import { UsageError } from '../failure.ts';
import { BUNDLED_CASES } from '../locations.ts';
import { writeWhole } from '../store/write-file.ts';
import { openTarget } from '../targets/spec.ts';
import { readText } from '../text/read-text.ts';
import { plural } from '../text/visible.ts';
import { timeoutOption } from './options.ts';
import { progressBar } from './terminal.ts';

interface Flags {
  readonly list?: string[];
  readonly kind?: string[];
  readonly out?: string;
  readonly check?: string;
  readonly reference: string;
  readonly timeout: number;
}

const dashed = (status: string): string => status.replaceAll(' ', '-');
const STATUS_NAMES = STATUSES.map(dashed);

const someOf =
  (choices: readonly string[]) =>
  (text: string): string[] => {
    const words = text.split(',');
    if (words.every((word) => choices.includes(word))) return words;
    throw new InvalidArgumentError(`Give any of ${choices.join(', ')}.`);
  };

function countsText(entries: readonly Entry[]): string {
  const rows = counts(entries);
  const width = Math.max(...rows.map(([heading]) => heading.length));
  const line = ([heading, ...cells]: string[]): string =>
    [heading.padEnd(width), ...cells.map((cell, index) => cell.padStart(rows[0][index + 1].length))].join('  ');
  return rows.map(line).join('\n');
}

function listsText(entries: readonly Entry[], statuses: readonly string[], kinds: readonly string[]): string {
  const lists = kinds.flatMap((kind) =>
    statuses.flatMap((status) => {
      const some = entries.filter((entry) => entry.kind === kind && dashed(entry.status) === status);
      return some.length > 0 ? `${kind}, ${status} (${some.length}):\n${wrappedTags(some)}\n` : [];
    }),
  );
  return lists.join('\n') || 'None.';
}

function verifiedBefore(path: string): string[] {
  const verified = verifiedIn(readText(path, 1));
  if (!verified) throw new UsageError(`${path}: not a page that \`vimparity coverage --out\` wrote`);
  return verified;
}

async function cover(paths: string[], flags: Flags): Promise<void> {
  const before = flags.check === undefined ? [] : verifiedBefore(flags.check);
  const { cases } = selectCases({ paths: paths.length > 0 ? paths : [BUNDLED_CASES] });
  const vim = await openTarget(flags.reference, flags);
  if (vim.kind !== 'editor') throw new UsageError('the census is read from a real Vim');
  const census = await readCensus(vim);
  const { tags, agreeing } = await measureReach(cases, vim, { ...flags, onProgress: progressBar() });
  const beside = paths.length > 0 ? [] : await verifiedAsProcesses(vim, flags.timeout);
  const entries = classify(census, await engineRows(census, flags.timeout), new Set([...tags, ...beside]));
  const listed = flags.list ?? (flags.kind && ['missing', 'untested']);
  console.log(listed ? listsText(entries, listed, flags.kind ?? KINDS) : countsText(entries));
  console.log(`\nThe engine agrees with Vim on ${agreeing} of ${plural(cases.length, 'case')}.`);
  const lost = lostSince(before, entries);
  if (lost.length > 0) {
    console.log(`Verified in ${flags.check}, and no longer:\n${wrappedTags(lost)}`);
    process.exitCode = 1;
  } else if (flags.out !== undefined) writeWhole(flags.out, coveragePage(entries, vim.id));
}

export function coverageCommand(): Command {
  return new Command('coverage')
    .description(
      "count Vim's functions, commands, keys, pattern items, options, variables and events that the engine has",
    )
    .argument('[paths...]', "the cases that count (default: the bundled ones and the engine's)")
    .option('--list <statuses>', `name the items that are any of ${STATUS_NAMES.join(',')}`, someOf(STATUS_NAMES))
    .option(
      '--kind <kinds>',
      `list only these (by default what is missing or untested): ${KINDS.join(',')}`,
      someOf(KINDS),
    )
    .option('--out <path>', 'write the whole census as Markdown')
    .option('--check <path>', 'fail, and write nothing, if something that this page has as verified no longer is')
    .option('--reference <spec>', 'the Vim that the census is read from', 'vim')
    .addOption(timeoutOption())
    .action(cover);
}
