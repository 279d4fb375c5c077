import { put, startMessage } from '../editor/messages.ts';
import { fail } from '../errors/errors.ts';
import type { CommandTable } from '../script/command-table.ts';

const MAINTAINER = 'Messages maintainer: Bram Moolenaar <Bram@vim.org>';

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
      const shown = addresses > 0 ? newest : history;
      const hasLanguage = shown.length === history.length && vim.environment.get('LANG');
      for (const text of hasLanguage ? [MAINTAINER, ...shown] : shown) {
        startMessage(vim);
        put(vim, text);
      }
    },
  },
};
