import { Command } from 'commander';
import type { CaseInput } from '../cases/case.ts';
import { differingFields } from '../compare/fields.ts';
import { editorTarget } from '../targets/editor.ts';

export function tryCommand(): Command {
  return new Command('try')
    .description('run one snippet or key sequence on every target')
    .argument('[script]')
    .option('--keys <keys>')
    .option('--text <text>', "the buffer's text", '')
    .action(async (script: string | undefined, { keys, text }: { keys?: string; text: string }) => {
      const input: CaseInput = { script, keys, text: text.split('\n'), cursor: [1, 1], files: {}, eval: [] };
      const [vim, nvim] = await Promise.all(
        (['vim', 'nvim'] as const).map((x) => editorTarget(x, x, x, 10).run(input)),
      );
      console.log('vim', JSON.stringify(vim));
      if (vim.kind !== 'observed' || nvim.kind !== 'observed') return;
      for (const field of differingFields(vim.observation, nvim.observation)) {
        console.log('nvim', field, JSON.stringify(nvim.observation[field]));
      }
    });
}
