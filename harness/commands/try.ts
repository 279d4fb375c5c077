import { Command, InvalidArgumentError } from 'commander';
import { text as readStream } from 'node:stream/consumers';
import { type CaseInput, linesOf } from '../cases/case.ts';
import { cursorProblem } from '../cases/parse.ts';
import { UsageError } from '../failure.ts';
import { sideBySide } from '../report/side-by-side.ts';
import { Targets } from '../run/columns.ts';
import { mapPooled } from '../run/pool.ts';
import { ALL_FOUND, repeated, targetOption, timeoutOption } from './options.ts';
import { wantsColour } from './terminal.ts';

interface Flags {
  readonly script?: string;
  readonly keys?: string;
  readonly text?: string[];
  readonly cursor?: [number, number];
  readonly eval?: string[];
  readonly target?: string[];
  readonly timeout: number;
}

const PIPE_WIDTH = 200;

function position(text: string): [number, number] {
  const match = /^([1-9]\d*)[,: ]+([1-9]\d*)$/.exec(text);
  if (!match) throw new InvalidArgumentError('Give LINE,COLUMN from 1, such as 2,5.');
  return [Number(match[1]), Number(match[2])];
}

async function inputFrom(lines: readonly string[], flags: Flags): Promise<CaseInput> {
  const { keys, cursor = [1, 1] as const, text = [''], eval: expressions = [] } = flags;
  const written = [flags.script ?? [], lines].flat().join('\n');
  const script = written === '-' ? await readStream(process.stdin) : written || undefined;
  if (!script && !keys && expressions.length === 0) throw new UsageError('give a script, --keys or --eval');
  const input = { script, keys, cursor, text: text.flatMap(linesOf), files: {}, eval: expressions };
  const problem = cursorProblem(input);
  if (problem) throw new UsageError(problem);
  return input;
}

function noRecordings(): never {
  throw new UsageError('`try` runs on live targets only');
}

async function tryOut(lines: string[], flags: Flags): Promise<void> {
  const input = await inputFrom(lines, flags);
  const targets = new Targets(flags);
  try {
    const live = (await targets.columns(flags.target ?? [], noRecordings)).flatMap((column) => column.live ?? []);
    live.sort((one, other) => Number(other.name === 'vim') - Number(one.name === 'vim'));
    const attempts = await mapPooled(live, 1, async (target) => ({ target, outcome: await target.run(input) }));
    process.stdout.write(sideBySide(attempts, input, process.stdout.columns || PIPE_WIDTH, wantsColour()));
  } finally {
    await targets.close();
  }
}

export function tryCommand(): Command {
  return new Command('try')
    .description('run one snippet or key sequence on every target, side by side')
    .argument('[lines...]', 'lines of Vim script, or - to read them from stdin')
    .option('-s, --script <script>', 'the same, as an option')
    .option('-k, --keys <keys>', "keys to type after the script, in Vim's <> notation")
    .option('--text <line>', "the buffer's text; repeatable, for more lines", repeated)
    .option('--cursor <line,column>', 'where the cursor starts', position)
    .option('-e, --eval <expression>', 'evaluated at the end; repeatable', repeated)
    .addOption(targetOption(ALL_FOUND))
    .addOption(timeoutOption())
    .action(tryOut);
}
