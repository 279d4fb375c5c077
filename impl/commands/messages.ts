import { put, startMessage } from '../editor/messages.ts';
import { setVimVariable } from '../editor/vim-variables.ts';
import { fail } from '../errors/errors.ts';
import type { CommandTable } from '../script/command-table.ts';

export const messageCommands: CommandTable = {
  // Reached only where the modifier lacks its pattern or its command.
  filter: {
    bang: true,
    argument: 'required',
    ends: 'line',
    run(_, { text, argument }) {
      const shown =
        /^\W/.test(argument) && argument.length > 1 && text.endsWith(argument[0]) ? text.slice(0, -1) : text;
      fail('476b', `${shown}: ${shown}`);
    },
  },
  messages: {
    range: 'other',
    zero: true,
    argument: 'optional',
    run(vim, { argument, addresses, last }) {
      const { history } = vim.messages;
      const newest = history.slice(Math.max(0, history.length - last));
      if (argument === 'clear') {
        vim.messages.history = addresses > 0 ? newest : [];
        return;
      }
      if (argument !== '') fail(474);
      for (const { text, plain } of addresses > 0 ? newest : history.slice()) {
        if (plain) setVimVariable(vim, 'statusmsg', text);
        startMessage(vim);
        put(vim, text);
      }
    },
  },
};
