import { fireEvent, hasHandlers } from '../../editor/autocommands.ts';
import type { Editor } from '../../editor/editor.ts';
import { fail } from '../../errors/errors.ts';
import type { CommandTable } from '../../script/command-table.ts';
import { sendNewLines } from './buffer-streams.ts';
import { serveChannels, serveJobs } from './delivery.ts';
import { jobState, readOutput } from './handles.ts';
import { hasTimers, serveTimers } from './timers.ts';

/** The longest wait between looks at the budget. */
const SLICE = 100;

/** Lets time pass, and serves timers, Channels and Jobs meanwhile. */
export function sleep(vim: Editor, milliseconds: number): void {
  const { clock } = vim.host;
  const { jobs, channels } = jobState(vim);
  const deadline = clock.now() + milliseconds;
  for (let left = milliseconds; left > 0 && !vim.flow.interrupted; left = deadline - clock.now()) {
    const wait = Math.max(0, Math.min(serveTimers(vim), deadline - clock.now(), SLICE));
    vim.budget.spend(1);
    vim.budget.refuel();
    sendNewLines(vim);
    if (jobs.size + channels.size === 0) clock.sleep(wait);
    else readOutput(vim, wait);
    serveChannels(vim);
    serveJobs(vim);
    if (hasHandlers(vim, 'SigUSR1') && vim.host.takeSignal?.()) fireEvent(vim, 'SigUSR1');
  }
}

export function hasThingsToServe(vim: Editor): boolean {
  const { jobs, channels } = jobState(vim);
  return jobs.size + channels.size > 0 || hasTimers(vim);
}

export const sleepCommands: CommandTable = {
  sleep: {
    range: 'other',
    bang: true,
    count: true,
    argument: 'optional',
    run(vim, { argument, addresses, last }) {
      if (argument !== '' && argument[0] !== 'm') fail(475, argument);
      sleep(vim, (addresses > 0 ? last : 1) * (argument === '' ? 1000 : 1));
    },
  },
};
