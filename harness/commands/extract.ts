import { Command } from 'commander';
import { existsSync } from 'node:fs';
import { UsageError } from '../failure.ts';
import { writeWhole } from '../store/write-file.ts';
import { readText } from '../text/read-text.ts';
import { plural } from '../text/visible.ts';

const MAX_MEGABYTES = 8;

interface Flags {
  readonly out?: string;
  readonly force?: boolean;
  readonly untagged?: boolean;
}

async function extract(path: string, { out, force = false, untagged = false }: Flags): Promise<void> {
  if (out !== undefined && existsSync(out) && !force) throw new UsageError(`${out} exists: add --force to replace it`);
  const { draftCases } = await import('../extract/drafts.ts');
  const drafts = draftCases(readText(path, MAX_MEGABYTES), path, untagged);
  if (out === undefined) process.stdout.write(drafts.yaml);
  else writeWhole(out, drafts.yaml);
  if (out !== undefined) console.error(`Wrote ${plural(drafts.count, 'draft case')} to ${out}.`);
  if (drafts.untagged > 0)
    console.error(`Left out ${plural(drafts.untagged, 'block')} with no language: see --untagged.`);
}

export function extractCommand(): Command {
  return new Command('extract')
    .description("turn a tutorial's fenced Vim script into draft cases")
    .argument('<file>', 'a Markdown file')
    .option('--out <path>', 'write the cases there, and not to stdout')
    .option('--force', 'replace that file if it exists')
    .option('--untagged', 'also take the blocks that name no language')
    .action(extract);
}
